import { orbitFor } from "../../../figures/camera";
import { figureOf } from "../../../figures/figureOf";
import { dropLines } from "../../../figures/wholeSpace";
import { fromOffset } from "../../../math/halfSpace";
import { addScaled, distance, lerp, type Vec } from "../../../math/vector";
import { boundsOf } from "../../../plot/bounds";
import { stepAt } from "../../../solver/run";
import { between, stepKnob } from "../knobs";
import { chart, distancesTo, series } from "../pictures/charts";
import { curve, dashed, dot, named, pointer, region } from "../pictures/marks";
import { guess, halfSpace, path, pointsOf } from "../pictures/plane";
import { card, type Lesson, type Picture, type PicturePart } from "../types";
import { less, point, short, size } from "../wording";
import { momentOf, setOf, work } from "../worked";

const BOWL_AND_WALL = "minimize (x - 2)^2/2 + (y - 1)^2/2\nsubject to x + y <= 1";

const unknowns = (title: string, frame: Picture["frame"], ...parts: PicturePart[]): Picture => ({
  title,
  axes: [{ name: "$x$" }, { name: "$y$" }],
  frame,
  parts,
});

/** Degrees from the view that the card opens with to the one along the boundary. */
const EDGE_ON = 50;
const PIXELS_PER_DEGREE = 3;

const threeCoordinates = card({
  text: "With two unknowns $x$ and $y$ and one multiplier, a guess has three coordinates. The two products still add up to a half-space, but its boundary is now a plane. The small arrows point to the side where $Z$ is.",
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
        "A step may lose ground in $x$ and $y$ to gain more in $v*$. The Fejér property is about the whole guess, not its shadow.",
      ],
      [
        "It leaves for good",
        "The whole guess still converges to $Z$, so its shadow has to return to the solution.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work(BOWL_AND_WALL, { start: [1, 0, 4] });
    const goal = setOf(worked).anchor;
    const solution = goal.slice(0, 2);
    const shadows = pointsOf(worked.run, SHOWN_STEPS).map((z) => z.slice(0, 2));
    const wall = [
      [-5, 6],
      [6, -5],
    ];
    const picture = unknowns(
      "The shadow of the run",
      [
        [-1, -1.6],
        [2.6, 1.2],
      ],
      region("beyond", [fromOffset([-1, -1], -1)], "B"),
      curve("wall", wall, "B"),
      named("not allowed", [[1.7, 0.6]], "B"),
      revealed && path("shadow", shadows, "ink"),
      dot("solution", solution, "Z", "solution"),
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
  text: "This problem has two unknowns and two multipliers, and four coordinates cannot be drawn. But one step can: a guess, the next guess and the point of $Z$ are three points, and three points lie in a plane. This is the step plane. Its lengths are true, and it zooms in as the run goes on.",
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
                .graphics.filter(({ layer }) => layer !== "earlier-half-spaces"),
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

const towns = card({
  introduces: ["block"],
  text: "Where should a well go, for the least total distance to three towns? That makes three terms. One gives $A$, and the other two stand side by side in $B$, as its blocks. Each block has its own resolvent and multipliers, and the step is the same. The arrows show how each town pulls on the well.",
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
                ...dot(`town-${i}`, site, side),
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
  cards: [threeCoordinates, shadowing, cutting, towns],
};
