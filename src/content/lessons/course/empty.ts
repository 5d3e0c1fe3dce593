import type { Vec } from "../../../math/vector";
import { stepAt } from "../../../solver/run";
import { between } from "../knobs";
import { bothGraphs, guess, path, plane, pointsOf, setZ } from "../pictures/plane";
import { card, type Lesson } from "../types";
import { outcome, short, size } from "../wording";
import { verdictOf, work } from "../worked";

const STEPS = 12;

const intervals = (end: number, maxIterations = STEPS) =>
  work(`find x with\nblue: -2 <= x <= -0.5\norange: ${end} <= x <= 2`, {
    start: [2.5, 2],
    maxIterations,
  });

const apart = card({
  text: "The method's guarantee has one condition: $Z$ must have a point. This problem has only two constraints, each with a wall at both ends, and no $x$ meets both. So the graphs never meet, and $Z$ is empty.",
  prediction: {
    question: "What does the run do?",
    options: [
      [
        "It stops with an error",
        "Each sight line still meets its graph, so there is always a half-space and a next step.",
      ],
      [
        "It settles halfway between the graphs",
        "Its $x$ does. But the graph points stay apart, so every half-space pushes the guess on.",
      ],
      [
        "It goes on for ever",
        "It follows the gap between the graphs downward. The residual never falls below 1, the width of that gap.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = intervals(0.5);
    const frame = [
      [-3.6, -5.5],
      [4.1, 3],
    ] as const;
    const picture = plane(
      "The primal–dual plane",
      ...bothGraphs(worked),
      revealed && path("run", pointsOf(worked.run), "ink"),
      guess(worked),
    );
    return { worked, pictures: [{ ...picture, frame }] };
  },
});

const LONG = 400;

const tooSteep = card({
  text: "The square root needs $x ≥ 0$, and the constraint wants $x ≤ 0$. So the solution is 0. But there the objective is infinitely steep: the blue graph climbs ever closer to the orange wall, and never touches it.",
  prediction: {
    question: "There is a solution. Does the run settle on a point?",
    options: [
      [
        "Yes, as there is a solution",
        "A point of $Z$ needs a multiplier too, and no number can cancel an infinite slope.",
      ],
      [
        "No, though the residual gets small",
        "$Z$ is empty again. While $x$ creeps toward 0, $v*$ climbs for ever. So trust a small residual only if $Z$ has a point. A guess that keeps drifting is the warning.",
      ],
      [
        "No, and the residual stays large",
        "The graphs come as close as you like, and so do the graph points. The residual does shrink.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work("minimize -sqrt(x)\nsubject to x <= 0", {
      start: [2, -1],
      maxIterations: LONG,
    });
    const { run } = worked;
    const { v, sigma } = stepAt(run, LONG);
    const frame = [
      [-1, -1.8],
      [2.6, 6.2],
    ] as const;
    const picture = plane(
      "The primal–dual plane",
      ...bothGraphs(worked),
      revealed && [...path("run", pointsOf(run), "ink"), ...guess(worked, LONG)],
      guess(worked),
    );
    return {
      worked,
      pictures: [{ ...picture, frame, stretched: true }],
      reading: revealed
        ? `After ${LONG} steps $v*$ has reached ${short(v[0])}, and the residual is ${size(sigma)}.`
        : undefined,
    };
  },
});

const mending = card({
  text: "Back to the two constraints. The orange ring is the least $x$ that the orange one allows. You can move it.",
  knobs: { end: between(-1.5, 1.5, 0.5) },
  task: {
    prompt: "Drag the ring until $Z$ has a point.",
    hint: "Close the gap: move the ring left, as far as the blue wall or past it.",
    solution: { end: -1 },
  },
  show({ end }) {
    const worked = intervals(end, 100);
    const verdict = verdictOf(worked);
    const found = verdict.status === "found";
    const move = ([x]: Vec) => ({ end: x });
    return {
      worked,
      pictures: [
        {
          ...plane(
            "The primal–dual plane",
            ...bothGraphs(worked),
            setZ(worked),
            path("run", pointsOf(worked.run), "ink"),
            guess(worked),
          ),
          handles: [{ name: "Orange ring", at: [end, 0], role: "B", move }],
        },
      ],
      reading: `${found ? "The graphs meet" : `The gap is ${short(end + 0.5)} wide, and $Z$ is empty`}. The run ${outcome(worked.run)}.`,
      success:
        found &&
        (verdict.unique.x
          ? "The walls touch: there is one solution, with endlessly many multipliers. The guarantee holds again."
          : "The constraints overlap: there are many solutions, and the guarantee holds again."),
    };
  },
});

export const empty: Lesson = {
  id: "empty",
  title: "When the graphs never meet",
  summary: "The one condition of the method, and two ways to lose it.",
  cards: [apart, tooSteep, mending],
};
