import type { Vec } from "../../../math/vector";
import type { Side } from "../../../problem/problem";
import { between } from "../knobs";
import {
  holds,
  objectiveCurve,
  slopeGraph,
  slopePicture,
  slopesOf,
  termOf,
  valuePicture,
} from "../pictures/curves";
import { curve, dot, named } from "../pictures/marks";
import { graph, plane, pointHandle, pointKnobs, setZ } from "../pictures/plane";
import { KINK_AND_BOWL, twoKinks } from "../problems";
import { card, type Lesson } from "../types";
import { oneOrAll, point, short } from "../wording";
import { setOf, work, type Worked } from "../worked";

const CONDITIONS = { A: "$−v* ∈ Ax$", B: "$v* ∈ Bx$" };
const labelled = (worked: Worked, side: Side) => graph(worked, side, CONDITIONS[side]);

/** Whether a pair is on a graph, and why. */
function check(worked: Worked, side: Side, [x, v]: Vec) {
  const slopes = slopesOf(termOf(worked, side), x);
  const [name, value] = side === "A" ? ["−v*", -v] : ["v*", v];
  const met = holds(slopes, value);
  return {
    met,
    words: `$${side}x$ holds ${oneOrAll(slopes)}, and $${name} = ${short(value)}$ is ${met ? "" : "not "}in it.`,
  };
}

/** Coarse enough for a finger to land on a line. */
const QUARTERS = 0.25;

const sourceMap = card({
  introduces: ["operator"],
  text: "A kink has many slopes, so we collect the slopes at $x$ in a set. The blue term's set is $A(x)$, written $Ax$ for short: nothing is multiplied. $A(2)$ holds only 1, and we write $1 ∈ A(2)$, where $∈$ reads “is in”. The orange term's set is $Bx$. Such rules $A$ and $B$ are called operators.",
  prediction: {
    question: "Which of these is true?",
    options: [
      ["$−1 ∈ A(2)$", "At 2 the blue term rises, and its only slope is 1."],
      ["$0.5 ∈ A(0)$", "At the kink, $A(0)$ holds every number from −1 to 1."],
      ["$A(0)$ is empty", "The kink has no derivative, but it has many slopes."],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work(KINK_AND_BOWL);
    const term = termOf(worked, "A");
    const atKink = slopesOf(term, 0).map((slope) => [0, slope]);
    return {
      worked,
      pictures: [
        slopePicture(
          "The blue slope graph, not flipped",
          [-3.6, 4.1],
          [-2.2, 2.2],
          slopeGraph(term, "A"),
          dot("one slope", [2, slopesOf(term, 2)[0]], "ink", "$A(2)$"),
          revealed && [
            ...curve("many slopes", atKink, "ink"),
            ...named("$A(0)$", [[0, 0.5]], "ink"),
          ],
        ),
      ],
    };
  },
});

const blue = card({
  introduces: ["height"],
  text: "Now flip the blue graph again, and call a point's height $v*$, read “v star”. The flip changed every sign. So a point is on the flipped blue graph when minus its height is a blue slope: $−v* ∈ Ax$.",
  knobs: pointKnobs([2, 2], QUARTERS),
  task: {
    prompt: "Drag the dot to a place where $−v* ∈ Ax$ is true, and $Ax$ holds many numbers.",
    hint: "Only the kink has many slopes. Put the dot on the vertical piece.",
    solution: { x: 0, v: 0.5 },
  },
  show({ x, v }) {
    const worked = work(KINK_AND_BOWL);
    const { met, words } = check(worked, "A", [x, v]);
    return {
      worked,
      pictures: [
        {
          ...plane("The flipped blue graph", labelled(worked, "A"), dot("pair", [x, v], "ink")),
          handles: [pointHandle("Dot", [x, v])],
        },
      ],
      reading: `At $x = ${short(x)}$, ${words}`,
      success:
        met && x === 0 && "At a kink $Ax$ holds many slopes. That is why we write $∈$ and not $=$.",
    };
  },
});

const orange = card({
  introduces: ["multiplier"],
  text: "The orange graph is where $v* ∈ Bx$. If both conditions are true, then $v*$ is an orange slope and $−v*$ a blue one, so they cancel. Such a $v*$ proves that $x$ is a solution. It is called a multiplier. For now that is only a name: it will multiply something when we come to a bakery.",
  knobs: pointKnobs([-2, 2], QUARTERS),
  task: {
    prompt: "Drag the dot to make both conditions true.",
    hint: "The dot must lie on both graphs at once.",
    solution: { x: 1, v: -1 },
  },
  show({ x, v }) {
    const worked = work(KINK_AND_BOWL);
    const checks = [check(worked, "A", [x, v]), check(worked, "B", [x, v])];
    const met = checks.every((one) => one.met);
    return {
      worked,
      pictures: [
        {
          ...plane(
            "Both graphs",
            labelled(worked, "A"),
            labelled(worked, "B"),
            met && setZ(worked),
            dot("pair", [x, v], "ink"),
          ),
          handles: [pointHandle("Dot", [x, v])],
        },
      ],
      reading: checks.map(({ words }) => words).join(" "),
      success:
        met &&
        `This is $Z$: the solution is ${short(x)}, and its multiplier is ${short(v)}. The method will look for both together.`,
    };
  },
});

const onePiece = card({
  introduces: ["convex", "monotone"],
  text: "All our terms are convex: they never bend downward, so their slopes never fall. An operator whose graph never falls is called monotone. So the orange graph never falls, and the flipped blue one never rises.",
  prediction: {
    question: "Could a blue graph meet this new orange one, leave it, and meet it again?",
    options: [
      [
        "Yes, if they bend enough",
        "Once orange is above blue, it would have to fall to come back, or blue would have to rise. Neither can.",
      ],
      [
        "No: $Z$ is always in one piece",
        "They can stay together for a while, as they do here. Once they part, they part for good.",
      ],
      [
        "No: $Z$ is always a single point",
        "They cannot meet again, but they can stay together. Here the objective has a flat bottom.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work(twoKinks());
    const objective = valuePicture(
      "The objective",
      [-3.6, 4.1],
      [0, 8],
      objectiveCurve(worked, ""),
    );
    const both = plane("Both graphs", labelled(worked, "A"), labelled(worked, "B"), setZ(worked));
    return {
      worked,
      pictures: revealed
        ? [
            { ...objective, minor: true },
            { ...both, stretched: true },
          ]
        : [plane("The orange graph alone", labelled(worked, "B"))],
    };
  },
});

const shapeOfZ = card({
  introduces: ["kuhnTucker", "primalDual"],
  text: "The full name of $Z$ is the Kuhn–Tucker set, and this plane of pairs $(x, v*)$ is the primal–dual plane. The aim from now on is to find one point of $Z$. The blue ring sets how steep the blue term is.",
  knobs: { weight: between(0.3, 2.2, 1) },
  task: {
    prompt: "Drag the blue ring up or down, until $Z$ is a single point.",
    hint: "Any height will do at which the level parts of the graphs no longer overlap.",
    solution: { weight: 1.6 },
  },
  show({ weight }) {
    const worked = work(twoKinks(weight));
    const { anchor, basis, ends } = setOf(worked);
    const [from, to] = ends.map((end) => point(end ?? anchor));
    const move = ([, v]: Vec) => ({ weight: v });
    return {
      worked,
      pictures: [
        {
          ...plane(
            "The primal–dual plane",
            labelled(worked, "A"),
            labelled(worked, "B"),
            setZ(worked),
          ),
          handles: [{ name: "Blue ring", at: [-1, weight], role: "A", move }],
        },
      ],
      reading:
        basis.length === 0
          ? `$Z$ is the point ${point(anchor)}: there is one solution.`
          : `$Z$ is the segment from ${from} to ${to}: there are many solutions.`,
      success: basis.length === 0 && "The graphs now cross, at the kink of the steeper term.",
    };
  },
});

export const graphs: Lesson = {
  id: "graphs",
  title: "Z is where two graphs meet",
  summary: "Names for what you have seen, and the shapes that the meeting can have.",
  cards: [sourceMap, blue, orange, onePiece, shapeOfZ],
};
