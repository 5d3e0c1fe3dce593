// Lessons on the picture of one step.
import { variant, type Lesson } from "./types";

const GRAPHS_ONLY = {
  "half-space": false,
  "earlier-half-spaces": false,
  construction: false,
  path: false,
  iterates: false,
};
const graphs = (more: object) =>
  variant("segment", { view: { layers: { ...GRAPHS_ONLY, ...more } } });
const atPhase = (phase: number, changes: object = {}) =>
  variant("segment", { view: { phase, layers: { path: false } }, ...changes });
const watched = (lambda: number) =>
  variant("segment", {
    lambda,
    maxIterations: 60,
    view: { layers: { witness: true }, witness: [0.3, -1] },
  });

export const whereGraphsMeet: Lesson = {
  title: "Z is where two graphs meet",
  summary: "One inclusion becomes two conditions on a pair of numbers.",
  steps: [
    {
      file: graphs({ "kuhn-tucker": false, handles: false }),
      pointsAt: "A",
      withoutPlayer: true,
      text: "We want an $x$ with $0 ∈ Ax + L*BLx$. Give the value of $B$ a name, $v*$, and the problem splits in two. The blue graph holds the pairs $(x, v*)$ that meet the first half, $−L*v* ∈ Ax$.",
    },
    {
      file: graphs({ "kuhn-tucker": false, handles: false }),
      pointsAt: "B",
      withoutPlayer: true,
      text: "The orange graph holds the pairs that meet the second half, $v* ∈ BLx$. Both operators are monotone, so here the orange graph never falls and the blue one never rises.",
    },
    {
      file: graphs({}),
      pointsAt: "Z",
      withoutPlayer: true,
      text: "A pair on both graphs solves the problem, and all such pairs make up the Kuhn–Tucker set $Z$. Here it is the segment from $(−1, −1)$ to $(0.5, −1)$, so every $x$ from −1 to 0.5 is a solution.",
      task: {
        prompt: "Drag the blue ring at the corner up or down, until $Z$ is a single point.",
        after: "The graphs now cross. $Z$ may change its shape, but it is always convex.",
        isDone: ({ verdict }) => verdict?.status === "found" && verdict.basis.length === 0,
      },
    },
  ],
};

export const sightLines: Lesson = {
  title: "A resolvent is a sight line",
  summary: "The only thing the method can ask of an operator.",
  steps: [
    {
      file: atPhase(0),
      pointsAt: "a",
      text: "The method never sees a whole graph. From $z_0$ it looks along one line, of slope $1/(γL) = 1.25$, and learns where that line hits the blue graph. That is the resolvent, and here it gives $a_0 = −2.12$.",
    },
    {
      file: atPhase(1),
      pointsAt: "b",
      text: "A second sight line, of slope $−L/μ$, hits the orange graph at $b_0 = 2.875$. A falling line meets a rising graph exactly once, which is why a resolvent always has one value.",
    },
    {
      file: atPhase(1),
      pointsAt: "gamma",
      text: "So $γ$ and $μ$ are directions. A small $γ$ looks almost straight down and keeps $a_0$ near $x_0$, and a large one looks far to the side.",
      task: {
        prompt:
          "Make the blue line hit the vertical part of its graph. Turn it by its diamond, or use the $γ$ slider.",
        after:
          "A whole range of $γ$ gives $a_0 = −1$ exactly. That is how resolvents land on kinks.",
        isDone: ({ step }) => step.n === 0 && step.a[0] === -1,
      },
    },
  ],
};

export const twoPoints: Lesson = {
  title: "Two graph points make a half-space",
  summary: "Monotonicity turns two points into a fence round Z.",
  steps: [
    {
      file: atPhase(2),
      pointsAt: "H",
      text: "Draw the rectangle that has $a_0$ and $b_0$ at opposite corners. Its other diagonal is the boundary of a half-space $H_0$. Because the graphs are monotone, they cannot meet on the far side of it: $Z ⊂ H_0$.",
    },
    {
      file: variant("segment", { byHand: { picks: [[-3.1, 3.5]], picking: true } }),
      pointsAt: "by-hand-bar",
      text: "Any point of each graph will do, by Proposition 2.2. Slide the two points along their graphs: the half-space follows, and $Z$ never leaves it.",
      task: {
        prompt:
          "Find a useless pair, whose half-space contains $z_0$ too. Try $a_0$ on the lower right of the blue graph.",
        after:
          "With $Δ = 0$ nothing moves. Sight lines never waste a step like that, unless $z_n$ is already in $Z$.",
        isDone: ({ step }) => step.byHand && step.delta === 0 && step.tau > 0,
      },
    },
    {
      file: variant("point", {
        view: {
          layers: { intersection: true, construction: false },
          figures: { main: { camera: "fit" } },
        },
      }),
      pointsAt: "player",
      text: "Every step adds a half-space, and the darker region is what they all have in common. Taken over all pairs of graph points, that intersection is exactly $Z$.",
      task: {
        prompt: "Go on to iteration 6 with the » button, and watch the region close in.",
        after: "The method itself keeps only the newest half-space, and that is enough.",
        isDone: ({ step }) => step.n >= 6,
      },
    },
  ],
};

export const relaxation: Lesson = {
  title: "Projection, relaxation and Fejér monotonicity",
  summary: "Why every step comes closer, and what λ = 2 breaks.",
  steps: [
    {
      file: atPhase(3),
      pointsAt: "foot",
      text: "We do not know where $Z$ is, only that it lies in $H_0$. So drop the perpendicular from $z_0$ to $H_0$, which is $Δ_0 = 2.18$ long. Its foot is closer than $z_0$ to every point of $H_0$, and so to every point of $Z$.",
    },
    {
      file: watched(1.4),
      pointsAt: "next",
      text: "The step goes $λ = 1.4$ times that way. For any $λ$ between 0 and 2, $z_1$ lands inside the dashed circle through $z_0$, whichever point $w$ of $Z$ is its centre. That is Fejér monotonicity: drag $w$ and see.",
    },
    {
      file: watched(2),
      pointsAt: "chart",
      text: "At $λ = 2$ the step is a reflection in the boundary. No distance grows, but none has to shrink either. This run bounces about $Z$, and has not converged after 60 iterations.",
    },
    {
      file: watched(1.4),
      pointsAt: "promises",
      uses: "lambda",
      text: "The list of promises checks the theorem against the run on screen. With $λ = 1.4$ all four hold.",
      task: {
        prompt: "Raise $λ$ until one of them breaks.",
        after:
          "$Z$ is still in every $H_n$. But past 2 the step overshoots, and the distance to $w$ grows.",
        isDone: (_, promises) => !!promises?.firstRetreat,
      },
    },
  ],
};
