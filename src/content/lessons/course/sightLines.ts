import { distance, lerp, sub, type Vec } from "../../../math/vector";
import { stepAt } from "../../../solver/run";
import { STEP_SIZES } from "../knobs";
import { dashed, named } from "../pictures/marks";
import {
  bothGraphs,
  graph,
  guess,
  hitsOf,
  plane,
  pointHandle,
  pointKnobs,
  setZ,
  sightLine,
} from "../pictures/plane";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson } from "../types";
import { point, short, size } from "../wording";
import { work } from "../worked";

const blueLine = card({
  introduces: ["guess", "hit"],
  text: "Back to two terms. A resolvent of their sum is as hard as the problem itself, so the method asks each operator on its own. It keeps a point $z_0$, its guess of where $Z$ is. A sight line can start at any height, and now it starts at the guess. Where it meets the blue graph is the blue hit.",
  knobs: pointKnobs(START),
  task: {
    prompt: "Drag the guess until its hit is on the vertical piece.",
    hint: "The sight line keeps its slant. Slide the guess until the line points at the vertical piece.",
    solution: { x: 1.5, v: 2 },
  },
  show({ x, v }) {
    const worked = work(KINK_AND_BOWL, { start: [x, v] });
    const { A } = hitsOf(worked);
    return {
      worked,
      pictures: [
        {
          ...plane(
            "The blue graph is flipped, and so is its sight line",
            graph(worked, "A"),
            sightLine(worked, "A", "blue hit"),
            guess(worked),
          ),
          handles: [pointHandle("Guess", [x, v])],
        },
      ],
      reading: `The guess is ${point([x, v])}, and the blue hit is ${point(A)}.`,
      success:
        A[0] === 0 &&
        "One resolvent gives one point of the graph. That point is all that the method learns of $A$.",
    };
  },
});

const orangeLine = card({
  introduces: ["mu"],
  text: "A second sight line looks for the orange graph. That graph is not flipped, so this line leans the other way: it falls to the right. It has a step size of its own, $μ$, read “mu”.",
  prediction: {
    question: "The orange graph is hidden, but it is monotone. How often does the line meet it?",
    options: [
      [
        "Exactly once",
        "The line always falls and the graph never does, so they cross once. A resolvent always has one answer.",
      ],
      [
        "Perhaps twice",
        "After one meeting the line goes on falling. To meet it again the graph would have to fall too.",
      ],
      [
        "Perhaps never",
        "The line goes on for ever both ways, and vertical pieces leave the graph no gap to slip through.",
      ],
    ],
    right: 0,
  },
  show(_, revealed) {
    const worked = work(KINK_AND_BOWL, { start: START });
    const { B } = hitsOf(worked);
    const wholeLine = [-5, 5].map((share) => lerp(START, B, share));
    return {
      worked,
      pictures: [
        plane(
          "Two sight lines",
          graph(worked, "A"),
          sightLine(worked, "A", "blue hit"),
          revealed && graph(worked, "B"),
          revealed ? sightLine(worked, "B", "orange hit") : dashed("sight-B", wholeLine, "B"),
          guess(worked),
        ),
      ],
    };
  },
});

const turning = card({
  text: "So the step sizes $γ$ and $μ$ are directions. A small one looks almost straight up or down, and a large one looks far to the side.",
  knobs: {
    gamma: { start: 2, stops: STEP_SIZES.filter((gamma) => gamma <= 3), label: "$γ$" },
    mu: { start: 1, stops: STEP_SIZES, label: "$μ$" },
  },
  task: {
    prompt: "Turn the blue sight line until its hit is on the vertical piece.",
    hint: "Drag the blue ring, or move $γ$. The line should point at the vertical piece.",
    solution: { gamma: 0.7 },
  },
  show({ gamma, mu }) {
    const start = [1.5, 2.5];
    const worked = work(KINK_AND_BOWL, { start, gamma, mu });
    const { A, B } = hitsOf(worked);
    const move = (to: Vec) => {
      const [dx, dv] = sub(start, to);
      return { gamma: dx / Math.max(dv, 0.01) };
    };
    return {
      worked,
      pictures: [
        {
          ...plane(
            "Two sight lines",
            ...bothGraphs(worked),
            sightLine(worked, "A"),
            sightLine(worked, "B"),
            guess(worked),
          ),
          handles: [{ name: "Blue ring", at: lerp(start, A, 0.6), role: "A", move }],
        },
      ],
      reading: `The blue hit is ${point(A)}, and the orange hit is ${point(B)}.`,
      success:
        A[0] === 0 &&
        `With $γ = ${short(gamma)}$ the hit is exactly on the kink. A whole range of $γ$ does that.`,
    };
  },
});

const NEAR = 0.5;

const agreeing = card({
  introduces: ["residual"],
  text: "The method cannot see the graphs, or $Z$. How does it know whether its guess is good? It measures how far apart the two hits are. That distance is the residual.",
  knobs: pointKnobs(START),
  task: {
    prompt: `Drag the guess until the residual is below ${NEAR}. Only then do the graphs show.`,
    hint: "Move the guess toward the middle of the two hits, look again, and repeat.",
    solution: { x: 1, v: -0.9 },
  },
  show({ x, v }) {
    const worked = work(KINK_AND_BOWL, { start: [x, v] });
    const { A, B } = hitsOf(worked);
    const { sigma } = stepAt(worked.run, 0);
    const found = sigma < NEAR;
    return {
      worked,
      pictures: [
        {
          ...plane(
            "What the method sees",
            ...(found ? [...bothGraphs(worked), setZ(worked)] : []),
            dashed("residual", [A, B], "muted"),
            distance(A, B) > 1 && named("residual", [lerp(A, B, 0.5)], "muted"),
            sightLine(worked, "A"),
            sightLine(worked, "B"),
            guess(worked),
          ),
          handles: [pointHandle("Guess", [x, v])],
        },
      ],
      reading: `The residual is ${size(sigma)}.`,
      success:
        found &&
        "There they are. Hits that agree lie on both graphs, and so in $Z$. What we still lack is a rule for moving the guess.",
    };
  },
});

export const sightLines: Lesson = {
  id: "sight-lines",
  title: "A resolvent is a sight line",
  summary: "The only thing that the method can ask of a graph.",
  cards: [blueLine, orangeLine, turning, agreeing],
};
