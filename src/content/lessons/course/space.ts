import { orbitFor } from "../../../figures/camera";
import { figureOf } from "../../../figures/figureOf";
import { dropLines } from "../../../figures/wholeSpace";
import { addScaled, distance, dot as inner, lerp, range, type Vec } from "../../../math/vector";
import { boundsOf } from "../../../plot/bounds";
import { stepAt } from "../../../solver/run";
import { between, stepKnob } from "../knobs";
import { chart, distancesTo, series } from "../pictures/charts";
import { dashed, dot, named, pointer } from "../pictures/marks";
import { guess, halfSpace, path, pointsOf, unknowns } from "../pictures/plane";
import { solutionDot, wallOf } from "../pictures/ruledOut";
import { card, type Lesson } from "../types";
import { factor, less, point, short, size } from "../wording";
import { momentOf, setOf, work } from "../worked";

const BOWL_AND_WALL = "minimize (x - 2)^2/2 + (y - 1)^2/2\nsubject to x + y <= 1";

const dotting = card({
  introduces: ["dotProduct"],
  text: "With several unknowns a move is a list of numbers, and so is the change of gradient along it. The blue and orange products multiply two such lists. They are dot products: multiply entry by entry, and add up. Here the term is $x^2/4 + y^2$, with the gradient $(x/2, 2y)$, and the move starts at (0, 0).",
  knobs: { x: between(-3, 3, 2, 0.5), y: between(-1, 1, 1, 0.25) },
  task: {
    prompt: "Drag the end of the move all round. How small can the dot product get?",
    hint: "It will not go negative. Try a shorter move, or none at all.",
    solution: { x: 0, y: 0 },
  },
  show({ x, y }) {
    const [moved, change] = [
      [x, y],
      [x / 2, 2 * y],
    ];
    const product = inner(moved, change);
    const written = moved.map((entry, i) => `${factor(entry)} · ${factor(change[i])}`).join(" + ");
    const picture = unknowns(
      "A move, and the change of gradient along it",
      [
        [-3.6, -2.6],
        [3.6, 2.6],
      ],
      pointer("change", [0, 0], change, "B"),
      product > 0 && named("change of gradient", [change], "B"),
      pointer("move", [0, 0], moved, "ink"),
      dot("end", moved, "ink", "move"),
    );
    const move = (to: Vec) => ({ x: to[0], y: to[1] });
    return {
      worked: work("minimize x^2/4 + y^2"),
      pictures: [
        { ...picture, handles: [{ name: "End of the move", at: moved, role: "ink", move }] },
      ],
      reading: `Move ${point(moved)}, change ${point(change)}. Dot product: $${written} = ${short(product)}$.`,
      success:
        product === 0 &&
        "For a convex term it is never negative. That is all that we used of “monotone”, so two graph points still give a half-space that holds $Z$.",
    };
  },
});

/** The allowed side of x + y ≤ 1. */
const UNDER_WALL = { normal: [1, 1], anchor: [1, 0] };

const counting = card({
  text: "How many multipliers are there? One for each number that $L$ puts out, as the orange term has a slope along each. This wall looks only at $x + y$. So $L$ is the one row (1, 1), there is one multiplier, and a guess is $(x, y, v*)$.",
  prediction: {
    question: "Add a second wall, which looks at $x − y$. How many numbers are in a guess then?",
    options: [
      [
        "Still 3",
        "The solution may press on the two walls with different strengths. Each needs its own multiplier.",
      ],
      [
        "4",
        "$L$ has a second row, (1, −1), and puts out two numbers. That makes two unknowns and two multipliers.",
      ],
      [
        "6",
        "Multipliers go with the rows of $L$, not with the unknowns. Each wall looks at only one number.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work(revealed ? `${BOWL_AND_WALL}\nx - y <= 0` : BOWL_AND_WALL);
    const picture = unknowns(
      "Behind a wall, nothing is allowed",
      [
        [-2, -2],
        [3, 3],
      ],
      wallOf({ ...UNDER_WALL, anchor: [-0.7, 1.7] }, "$x + y > 1$"),
      revealed && wallOf({ normal: [1, -1], anchor: [-0.7, -0.7] }, "$x − y > 0$"),
      solutionDot(setOf(worked).anchor.slice(0, 2), [-1, 0]),
    );
    return { worked, pictures: [picture] };
  },
});

/** Degrees from the view that the card opens with to the one along the boundary. */
const EDGE_ON = 50;
const PIXELS_PER_DEGREE = 3;

const threeCoordinates = card({
  text: "Back to one wall. With two unknowns and one multiplier, a guess has three coordinates. The two products still add up to a half-space, but its boundary is now a plane. The small arrows point to the side where $Z$ is.",
  knobs: { turn: { ...between(0, 60, 0, 2), label: "turn" } },
  task: {
    prompt: "Drag the picture sideways to turn it, until you see the boundary as a line.",
    hint: "The violet plane gets thinner as you come near. Stop when it has no width left.",
    solution: { turn: EDGE_ON },
  },
  show({ turn }) {
    const worked = work(BOWL_AND_WALL, { start: [-2, 1.5, 3] });
    const moment = momentOf(worked);
    const { z, next } = moment.step;
    const goal = setOf(worked).anchor;
    const [yaw, pitch] = orbitFor(figureOf(moment, "main"), "edgeOn");
    const left = EDGE_ON - turn;
    return {
      worked,
      pictures: [
        {
          title: "The first step, in space",
          axes: [{ name: "$x$" }, { name: "$y$" }, { name: "$v*$" }],
          frame: [
            [-2.8, -2, -0.8],
            [2.2, 3, 4.2],
          ],
          orbit: [yaw + (left * Math.PI) / 180, pitch],
          swipe: (pixels) => ({ turn: turn + pixels / PIXELS_PER_DEGREE }),
          parts: [
            halfSpace(worked),
            (viewport) => dropLines([z, next, goal], viewport),
            pointer("step", z, next, "ink"),
            guess(worked),
            guess(worked, 1),
            dot("Z", goal, "Z", "$Z$"),
          ],
        },
      ],
      success:
        Math.abs(left) <= 2 &&
        "Seen along the boundary, this is the picture that you know: a step at a right angle, toward the side where $Z$ is.",
    };
  },
});

const SHOWN_STEPS = 10;
/** Later steps are too short for an arrowhead. */
const POINTED_STEPS = 5;
/** Steeper along y, so that the shadow does not come back along the line on which it left. */
const OVAL_AND_WALL = "minimize (x - 2)^2/2 + 2 (y - 0.25)^2\nsubject to x + y <= 1";

const shadowing = card({
  introduces: ["shadow"],
  text: "Often we draw only $x$ and $y$, and drop the multiplier. What is left of a guess is its shadow. This run starts with its shadow right on the solution, but with a wrong multiplier.",
  prediction: {
    question: "What does the shadow do?",
    options: [
      [
        "It stays on the solution",
        "The method cannot tell which coordinates are right already. It steps straight to the boundary, and that moves all of them.",
      ],
      [
        "It leaves, and comes back",
        "A step may lose ground in $x$ and $y$ to gain more in $v*$. Fejér monotonicity is about the whole guess, not its shadow.",
      ],
      [
        "It leaves for good",
        "The whole guess still converges to $Z$, so its shadow has to return to the solution.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work(OVAL_AND_WALL, { start: [1, 0, 4] });
    const goal = setOf(worked).anchor;
    const solution = goal.slice(0, 2);
    const shadows = pointsOf(worked.run, SHOWN_STEPS).map((z) => z.slice(0, 2));
    const picture = unknowns(
      "The shadow of the run",
      [
        [0, -0.6],
        [1.7, 0.6],
      ],
      wallOf({ ...UNDER_WALL, anchor: [0.9, 0.1] }),
      revealed && path("shadow", shadows, "ink"),
      revealed &&
        range(POINTED_STEPS).flatMap((n) => pointer(`hop-${n}`, shadows[n], shadows[n + 1], "ink")),
      solutionDot(solution, [1, 0]),
    );
    const distances = chart(
      "How far there is to go",
      ["step", "distance"],
      [0, SHOWN_STEPS],
      [0, 3],
      series("whole", distancesTo(goal, worked.run).slice(0, SHOWN_STEPS + 1), "Z", "whole guess"),
      series(
        "shadow",
        shadows.map((at, n) => [n, distance(at, solution)]),
        "ink",
        "shadow",
      ),
    );
    return { worked, pictures: revealed ? [picture, distances] : [picture] };
  },
});

const cutting = card({
  introduces: ["stepPlane"],
  text: "Here $L$ puts out $x$ and $y$ unchanged, so there are two multipliers. Four coordinates cannot be drawn, but one step can: a guess, the next guess and the point of $Z$ are three points, and three points lie in a plane. This is the step plane. Its lengths are true, and it zooms in as the run goes on.",
  knobs: { n: stepKnob(8) },
  task: {
    prompt: "Go through the steps, until one ends within 0.2 of $Z$.",
    hint: "Move the slider farther to the right.",
    solution: { n: 7 },
  },
  show({ n }) {
    const worked = work("minimize |x| + |y| + ((x - 2)^2 + (y - 1)^2)/2", { start: [-2, 2, 1, 2] });
    const verdict = setOf(worked);
    const nearest = { point: verdict.anchor, exact: true };
    const figure = figureOf({ ...momentOf(worked, n), verdict, nearest }, "main");
    const [low, high] = boundsOf(figure.focus);
    const { z, next } = stepAt(worked.run, n);
    const [before, after] = [z, next].map((at) => distance(at, verdict.anchor));
    return {
      worked,
      pictures: [
        {
          title: "The step plane",
          axes: null,
          frame: [lerp(low, high, -0.25), lerp(low, high, 1.25)],
          parts: [
            (viewport) =>
              figure
                .draw(viewport, [])
                .graphics.filter(
                  ({ layer, name }) => layer !== "earlier-half-spaces" && name !== "projection",
                ),
          ],
        },
      ],
      reading: `This step takes the distance to $Z$ from ${size(before)} to ${size(after)}.`,
      success: after < 0.2 && "Every step looks like this, in four coordinates or in a million.",
    };
  },
});

const BASE: Vec[] = [
  [-2, -1],
  [2, -1],
];

const TOWN_NAMES = ["", "one block of $B$", "the other block"];

const towns = card({
  introduces: ["block"],
  text: "Where should a well go, for the least total distance to three towns? That is three terms for two colours. So $L$ puts out two copies of the well's position, one for each orange town. Each such town is a block of $B$: it has its own sight line, and its own pair of multipliers. Arrows show each town's pull: minus its gradient.",
  knobs: { height: between(-0.8, 2.5, 2) },
  task: {
    prompt: "Drag the blue town down, until the best place for the well is in that town.",
    hint: "Go on down: the well stays where it is until the town reaches it.",
    solution: { height: -0.2 },
  },
  show({ height }) {
    const sites = [[0, height], ...BASE];
    const terms = sites.map(([x, y]) => `sqrt((${less("x", x)})^2 + (${less("y", y)})^2)`);
    const worked = work(`minimize ${terms.join("\n  + ")}`.replace("(x - 0)", "x"));
    const [x, y, ...v] = setOf(worked).anchor;
    const well = [x, y];
    const slopes = [[-v[0] - v[2], -v[1] - v[3]], v.slice(0, 2), v.slice(2)];
    const move = (to: Vec) => ({ height: to[1] });
    return {
      worked,
      pictures: [
        {
          ...unknowns(
            "Three towns and a well",
            [
              [-2.8, -1.7],
              [2.8, 3],
            ],
            ...sites.map((site, i) => {
              const side = i === 0 ? "A" : "B";
              return [
                ...dashed("way", [well, site], "muted"),
                ...pointer(`pull-${i}`, well, addScaled(well, -0.8, slopes[i]), side),
                ...dot(`town-${i}`, site, side, TOWN_NAMES[i]),
              ];
            }),
            dot("well", well, "Z", "well"),
          ),
          handles: [{ name: "Blue town", at: sites[0], role: "A", move }],
        },
      ],
      reading: `The well is at ${point(well)}. The blue town pulls with strength ${short(Math.hypot(...slopes[0]))}.`,
      success:
        distance(well, sites[0]) < 1e-6 &&
        "A distance has a kink at its own town, where it can pull with any strength up to 1. Once more a kink has caught the solution.",
    };
  },
});

export const space: Lesson = {
  id: "space",
  title: "More unknowns",
  summary: "The same step in three, four and six coordinates.",
  cards: [dotting, counting, threeCoordinates, shadowing, cutting, towns],
};
