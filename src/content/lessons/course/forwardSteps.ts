import type { Vec } from "../../../math/vector";
import { succeeded } from "../../../methods/driver";
import type { MethodId } from "../../../problem/problem";
import { raceChart } from "../pictures/charts";
import { dashed, dot, faint, oval, pointer } from "../pictures/marks";
import { path, unknowns } from "../pictures/plane";
import { rotationPicture } from "../pictures/rotation";
import { ROTATION, ROTATION_START } from "../problems";
import { card, type Lesson, type PicturePart } from "../types";
import { outcome, point, short } from "../wording";
import { namedAt, namedUpTo, setOf, work, type Worked } from "../worked";

const FROM = [-1.8, 0.8];

const valley = (method: MethodId, gamma: number) =>
  work("minimize |x| + |y|\n  + (x + y - 2.9)^2/2 + (x - y - 7)^2/100", {
    start: [...FROM, 0, 0],
    method,
    parameters: { gamma },
    maxIterations: 400,
  });

/** Where the orange term is size²/2. */
const levelCurve = (size: number): Vec[] =>
  oval((along, across) => {
    const [sum, difference] = [2.9 + size * across, 7 + Math.sqrt(50) * size * along];
    return [(sum + difference) / 2, (sum - difference) / 2];
  });
const LEVEL_CURVES = [0.7, 1.1, 1.6, 2.4, 3.3, 4.3].flatMap((size) =>
  faint("level-curve", levelCurve(size), "B"),
);

const picture = (worked: Worked, ...parts: PicturePart[]) =>
  unknowns(
    "Along each curve the orange term has one value",
    [
      [-2.4, -1],
      [3.6, 3.4],
    ],
    LEVEL_CURVES,
    dot("solution", setOf(worked).anchor.slice(0, 2), "Z", "solution"),
    ...parts,
    dot("start", FROM, "ink", "start"),
  );

const shrinking = card({
  introduces: ["forwardBackward"],
  text: "The orange term is a smooth valley, so it needs no prox: a gradient step will do. The blue terms have kinks. Forward–backward takes a gradient step on the orange term, called forward, and then the prox of the blue ones, called backward. Here $γ = 0.5$, and the arrow is the gradient step.",
  prediction: {
    question: "The arrow ends at (0.25, 2.65). Where does the prox take that point?",
    options: [
      [
        "To (−0.25, 2.15)",
        "A gradient step on the blue terms would do that. The prox does not jump over a kink.",
      ],
      [
        "To (0, 2.15)",
        "It moves each coordinate toward zero by $γ$, but stops at the kink. That is how this method finds exact zeros.",
      ],
      ["To (0, 0)", "The blue terms are least there, but one prox goes only part of the way."],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = valley("forwardBackward", 0.5);
    const [forward, next] = [namedAt(worked, 0, "y"), namedAt(worked, 1, "x")];
    const backward = [
      ...path("run", namedUpTo(worked, Infinity, "x").slice(1), "muted"),
      ...dashed("backward", [forward, next], "A"),
      ...dot("next", next, "A", "backward"),
    ];
    return {
      worked,
      pictures: [
        picture(worked, pointer("forward", FROM, forward, "B", "forward"), revealed && backward),
      ],
      reading: revealed
        ? `The first step ends at ${point(next)}. The run ${outcome(worked.run)}.`
        : undefined,
    };
  },
});

const overshooting = card({
  text: "A gradient step is cheap, but it trusts the slope at its start. Short steps creep along the valley. Long ones jump across it.",
  knobs: {
    gamma: { start: 0.2, stops: [0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 1.1, 1.3, 1.5], label: "$γ$" },
  },
  task: {
    prompt: "Find a step size for which the run does not converge.",
    hint: "A small one is only slow. Try a large one.",
    solution: { gamma: 1.3 },
  },
  show({ gamma }) {
    const worked = valley("forwardBackward", gamma);
    return {
      worked,
      pictures: [picture(worked, path("run", namedUpTo(worked, gamma > 1 ? 12 : 150, "x"), "ink"))],
      reading: `With $γ = ${short(gamma)}$ the run ${outcome(worked.run)}.`,
      success:
        !succeeded(worked.run) &&
        "In this valley only a step size below 1 is sure to work. With steeper sides the limit would be lower. Our method has no such limit.",
    };
  },
});

const coasting = card({
  introduces: ["fista"],
  text: "FISTA is forward–backward with momentum. Before each step it coasts on in the direction of its last move, like a ball that rolls down the valley. It will race the plain method, and both use $γ = 0.2$.",
  prediction: {
    question: "How does FISTA reach the solution?",
    options: [
      [
        "Sooner, and each step comes nearer",
        "It is sooner here. But a rolling ball does not stop at the bottom.",
      ],
      [
        "Sooner, but it overshoots and swings back",
        "Momentum gives up Fejér monotonicity for speed. Each swing is a bump in the chart.",
      ],
      ["Later", "In a long, flat valley all steps point the same way, so momentum pays."],
    ],
    right: 1,
  },
  show(_, revealed) {
    const [plain, fista] = [valley("forwardBackward", 0.2), valley("fista", 0.2)];
    const shown = (
      [
        [plain, "ink", "Forward–backward"],
        [fista, "other1", "FISTA"],
      ] as const
    ).slice(0, revealed ? 2 : 1);
    const runs = shown.map(([{ run }, role, name]) => [run, role, name] as const);
    const paths = shown.map(([one, role, name]) => path(name, namedUpTo(one, 150, "x"), role));
    return {
      worked: revealed ? fista : plain,
      pictures: [picture(plain, ...paths), raceChart(setOf(plain).anchor, 140, ...runs)],
      reading: runs.map(([run, , name]) => `${name} ${outcome(run)}.`).join(" "),
    };
  },
});

const turning = card({
  introduces: ["rotation"],
  text: "Not every monotone operator is a gradient. This one is a rotation: its value at a point is that point, turned by a right angle. Two players who keep outwitting each other give such an operator. The solution is the centre. The arrows show the way of a forward step.",
  prediction: {
    question: "Which step sizes make forward–backward converge here?",
    options: [
      ["Small ones", "A small step size only makes the spiral grow more slowly."],
      ["Large ones", "The longer the step, the farther out it ends."],
      [
        "None",
        "Each step runs along the tangent of a circle, so it ends outside that circle. Momentum makes it worse. Our method uses the resolvent, and needs no gradient.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const start = ROTATION_START;
    const [plain, fista] = (["forwardBackward", "fista"] as const).map((method) =>
      work(ROTATION, { start, method, parameters: { gamma: 0.5 } }),
    );
    const shown = [
      [plain, "other3", "Forward–backward"],
      [fista, "other1", "FISTA"],
      [work(ROTATION, { start }), "ink", "Our method"],
    ] as const;
    return {
      worked: plain,
      pictures: [rotationPicture(...(revealed ? shown : []))],
      reading: revealed
        ? shown.map(([{ run }, , name]) => `${name} ${outcome(run)}.`).join(" ")
        : undefined,
    };
  },
});

export const forwardSteps: Lesson = {
  id: "forward-steps",
  title: "Gradient steps, and where they fail",
  summary: "Forward–backward, with and without momentum, and an operator that breaks both.",
  cards: [shrinking, overshooting, coasting, turning],
};
