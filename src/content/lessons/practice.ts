// Lessons on using the method.
import { distance } from "../../math/vector";
import type { Room } from "../../problem/document";
import { succeeded } from "../../solver/iterate";
import { variant, type Lesson } from "./types";

const WHOLE_PATH = {
  layers: { construction: false, "half-space": false, "earlier-half-spaces": false },
  figures: { main: { camera: "fit" } },
};
const START = { x: [-2], v: [2.5] };
const crossing = (changes: object) => variant("point", { tolerance: 1e-8, ...changes });

export const stepSizes: Lesson = {
  title: "γ and μ",
  summary: "Any values converge, but not equally fast.",
  steps: [
    {
      file: crossing({
        pins: [
          { start: START, gamma: 0.1, mu: 0.1 },
          { start: START, gamma: 10, mu: 10 },
        ],
        view: { ...WHOLE_PATH, room: "parameters", panes: { parameters: ["chart", "main"] } },
      }),
      pointsAt: "chart",
      withoutPlayer: true,
      text: "The theorem allows any positive $γ$ and $μ$, and all three of these runs converge. With both at 1 it takes 35 iterations. With both at 0.1 (pin 1) it takes 61, and with both at 10 (pin 2) it takes 83.",
    },
    {
      file: crossing({ view: { ...WHOLE_PATH, room: "parameters" } }),
      pointsAt: "map",
      withoutPlayer: true,
      text: "Each cell of the map is a whole run, and bright cells need few iterations. Point at a cell to preview its path, and click or tap to take it.",
      task: {
        prompt: "Find $γ$ and $μ$ that converge in 25 iterations or fewer.",
        after: "The best values depend on the problem and on the start. Safety does not.",
        isDone: ({ run, problem }) =>
          succeeded(run) && run.iterations <= 25 && problem.tolerance <= 1e-8,
      },
    },
    {
      file: crossing({ gamma: [0.3, 3], mu: "1 + 9/(n + 1)" }),
      pointsAt: "gamma",
      text: "They may even change at every step, as long as they keep away from 0 and from infinity. Here $γ$ alternates between 0.3 and 3, while $μ$ settles from 10 toward 1. Play it, and watch the sight lines swing.",
    },
  ],
};

const race = (L: number, rivals: object[], room: Room) => ({
  title: "A race",
  A: { dim: 1, kind: "affine", matrix: [[0.2]] },
  B: { dim: 1, kind: "squaredDistance", set: { shape: "point", center: [2] }, weight: 4 },
  L: [[L]],
  start: { x: [-2], v: [2] },
  rivals,
  view: { ...WHOLE_PATH, room, panes: { [room]: ["chart", "main"] } },
});
const SAFE = [{ method: "forwardBackwardForward" }, { method: "chambollePock" }];
const FIXED = [
  { method: "forwardBackwardForward", gamma: 0.9 },
  { method: "chambollePock", gamma: 0.9, dualStep: 0.9 },
];

export const noNorm: Lesson = {
  title: "No ‖L‖ needed",
  summary: "What the method has over its rivals, and what it has not.",
  steps: [
    {
      file: race(1, SAFE, "parameters"),
      pointsAt: "compare",
      withoutPlayer: true,
      text: "Forward-backward-forward (FBF) and Chambolle–Pock solve the same problem. Their steps must stay below a bound that depends on $‖L‖$, and here they are set to 0.9 of it. With $‖L‖$ known, Chambolle–Pock wins this race.",
    },
    {
      file: race(1, FIXED, "problem"),
      pointsAt: "L",
      withoutPlayer: true,
      text: "In a large problem $‖L‖$ may be hard to find (Remark 3.6). Suppose that you guessed it to be 1 and fixed the rivals' steps at 0.9.",
      task: {
        prompt:
          "The guess was wrong: type 3 for $L$ in the form, or anything else that makes both rivals fail.",
        after:
          "Both rivals have left their bounds. The Fejér iteration measures its own step from the half-space, and never used $‖L‖$.",
        isDone: ({ run, comparisons }) =>
          succeeded(run) &&
          comparisons.filter(({ method, trail }) => method && !succeeded(trail)).length >= 2,
      },
    },
    {
      file: variant("segment", {
        start: { x: [-2], v: [2] },
        lambda: 0.5,
        gamma: 3,
        mu: 0.5,
        rivals: [{ method: "haugazeau" }],
        view: {
          step: 3,
          layers: { construction: false, "earlier-half-spaces": false, handles: false },
          figures: { main: { camera: { center: [-0.5, 0.4], span: 2.1 } } },
        },
      }),
      pointsAt: "Z",
      text: "The plain method ends at some point of $Z$, but Haugazeau's variant (dotted) tends to the one nearest to the start, here $(−1, −1)$. It projects the start onto two dashed half-spaces: one keeps the distance that it has gained, and one is from a plain step. Play on, and see it pay for that in iterations.",
    },
  ],
};

export const higherDimensions: Lesson = {
  title: "Higher dimensions and coupled systems",
  summary: "The same step in three, four and eight coordinates.",
  steps: [
    {
      file: variant("projection"),
      pointsAt: "camera",
      text: "With $x$ in the plane and one multiplier, $z$ has three coordinates and $H_0$ is bounded by a plane. The small arrows point to its inner side, where $Z$ is.",
      task: {
        prompt: "Drag the picture to turn it. Then press Edge-on.",
        after: "Seen along the plane, this is the picture of the earlier lessons.",
        isDone: ({ view }) => view.figures.main?.orbit === "edgeOn",
      },
    },
    {
      file: variant("disc-box", {
        view: { step: 1, panes: { steps: ["main", "primal", "dual"] } },
      }),
      pointsAt: "Z",
      text: "Four coordinates cannot be drawn, but one step can. The points $z_n$, $z_{n+1}$ and the nearest point of $Z$ lie in one plane, and the step plane is that slice, with true lengths. The two circles are the distances to that point before and after the step.",
    },
    {
      file: variant("fermat", { view: { tab: "spaces", blocks: "overlaid" } }),
      pointsAt: "B",
      text: "A coupled system stacks several operators, and the step is still the same (Theorem 4.3). Here three blocks of $B$ each measure the distance to a site, so $z$ has eight coordinates. The solution is the point with the least total distance.",
      task: {
        prompt: "In the primal pane, drag the top site down until the solution sits on it.",
        after: "That happens once the angle at that site reaches 120°.",
        isDone: ({ verdict, problem }) =>
          verdict?.status === "found" &&
          problem.B.some(
            ({ operator }) =>
              Array.isArray(operator.center) &&
              distance(operator.center as number[], verdict.anchor) < 1e-6,
          ),
      },
    },
  ],
};

export const noSolution: Lesson = {
  title: "When there is no Kuhn–Tucker point",
  summary: "The theorem's one hypothesis, and two ways to lose it.",
  steps: [
    {
      file: variant("no-solution", { view: { step: 4, figures: WHOLE_PATH.figures } }),
      pointsAt: "kuhn-tucker",
      text: "No $x$ lies in both $[−2, −0.5]$ and $[0.5, 2]$, so the graphs never meet and $Z$ is empty. Every step can still be taken, but $v*$ runs off for ever. The residual never falls below 1, the gap between the intervals.",
    },
    {
      file: variant("no-multiplier", { view: { tab: "spaces", step: 400 } }),
      pointsAt: "chart",
      text: "This line touches the disc at $(1, 0)$ alone, so that point is the minimiser. But the objective pulls along the line, and no multiplier can balance it, so $Z$ is empty again. The residual creeps down while $v*$ drifts away: a small residual alone proves nothing.",
    },
    {
      file: variant("no-solution", {
        maxIterations: 40,
        view: {
          layers: WHOLE_PATH.layers,
          figures: { main: { camera: { center: [0, 0], span: 2.8 } } },
        },
      }),
      pointsAt: "B",
      withoutPlayer: true,
      text: "Back to the two intervals. The rings on the $x$-axis are their ends.",
      task: {
        prompt: "Drag an end until there is a Kuhn–Tucker point.",
        after:
          "Touching intervals give a ray of multipliers, and overlapping ones a segment of solutions. Either way the theorem applies again.",
        isDone: ({ verdict }) => verdict?.status === "found",
      },
    },
  ],
};
