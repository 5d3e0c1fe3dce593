import { distance, greatest, lerp, sub, type Vec } from "../../../math/vector";
import { stepAt } from "../../../solver/run";
import { STEP_SIZES } from "../knobs";
import { dashed, dot, named } from "../pictures/marks";
import {
  bothGraphs,
  graph,
  guess,
  graphPointsOf,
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
  introduces: ["guess", "graphPoint"],
  text: "Back to two terms. The method keeps a guess of where $Z$ is, called the iterate: $z_0 = (x, v*)$. It treats $v*$ as the orange slope, and takes a gradient step to $x − γv*$. Then it takes the blue prox. In the picture, this is a sight line from the guess, flipped like the blue graph. They meet at the blue graph point. Here $γ = 1$.",
  knobs: pointKnobs(START),
  task: {
    prompt: "Drag the guess until its graph point is on the vertical piece.",
    hint: "The sight line keeps its slant. Slide the guess until the line points at the vertical piece.",
    solution: { x: 1.5, v: 2 },
  },
  show({ x, v }) {
    const worked = work(KINK_AND_BOWL, { start: [x, v] });
    const { A } = graphPointsOf(worked);
    // The sight line, carried on to height 0, starts where the prox does.
    const level = [x - v, 0];
    return {
      worked,
      pictures: [
        {
          ...plane(
            "The blue graph is flipped, and so is its sight line",
            graph(worked, "A"),
            v * A[1] > 0 &&
              dashed(
                "to level",
                [greatest([[x, v], A], (end) => -Math.abs(end[1])), level],
                "muted",
              ),
            dot("level", level, "muted", "$x − γv*$"),
            sightLine(worked, "A", "blue graph point"),
            guess(worked),
          ),
          handles: [pointHandle("Guess", [x, v])],
        },
      ],
      reading: `Guess ${point([x, v])}. The prox from ${short(level[0])} lands at ${short(A[0])}. Graph point ${point(A)}.`,
      success:
        A[0] === 0 &&
        "One resolvent gives one point of the graph. That point is all that the method learns of the operator $A$.",
    };
  },
});

const orangeLine = card({
  introduces: ["mu"],
  text: "A second sight line looks for the orange graph. That graph is not flipped, so this line leans the other way: it falls to the right. It has a step size of its own, $μ$, read “mu”.",
  prediction: {
    question:
      "The hidden orange graph is monotone, with no gaps or ends. How often does the line meet it?",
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
        "The line goes on for ever both ways, and so does the graph. It has no gap to slip through.",
      ],
    ],
    right: 0,
  },
  show(_, revealed) {
    const worked = work(KINK_AND_BOWL, { start: START });
    const { B } = graphPointsOf(worked);
    const wholeLine = [-5, 5].map((share) => lerp(START, B, share));
    return {
      worked,
      pictures: [
        plane(
          "Two sight lines",
          graph(worked, "A"),
          sightLine(worked, "A", "blue graph point"),
          revealed && graph(worked, "B"),
          revealed
            ? sightLine(worked, "B", "orange graph point")
            : dashed("sight-B", wholeLine, "B"),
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
    prompt: "Turn the blue sight line until its graph point is on the vertical piece.",
    hint: "Drag the blue ring, or move $γ$. The line should point at the vertical piece.",
    solution: { gamma: 0.7 },
  },
  show({ gamma, mu }) {
    const start = [1.5, 2.5];
    const worked = work(KINK_AND_BOWL, { start, gamma, mu });
    const { A, B } = graphPointsOf(worked);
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
      reading: `The blue graph point is ${point(A)}, and the orange one is ${point(B)}.`,
      success:
        A[0] === 0 &&
        `With $γ = ${short(gamma)}$ the graph point is exactly on the kink. A whole range of $γ$ does that.`,
    };
  },
});

const byFormula = card({
  text: "You can find graph points by hand. Take the guess (−1, 2), and both step sizes 1. Blue starts from $x − γv* = −3$, and lands at −2. Its slope there is −1, drawn flipped. Slopes should cancel, so orange steps by $−v*$: it starts from $x + μv* = 1$. Its formula goes halfway to 2.",
  prediction: {
    question: "The orange graph point's height is its slope, not flipped. Where is that point?",
    options: [
      ["At (1, −1)", "That is $Z$. The prox only starts from 1, and then moves on."],
      [
        "At (1.5, 2)",
        "The place is right, but that height is the guess's. The point must lie on the orange graph.",
      ],
      [
        "At (1.5, −0.5)",
        "It lands at 1.5, where the orange slope is $1.5 − 2$. No graph was needed.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = work(KINK_AND_BOWL, { start: START });
    const { A, B } = graphPointsOf(worked);
    return {
      worked,
      pictures: [
        plane(
          "Graph points from the formulas alone",
          sightLine(worked, "A", point(A)),
          revealed && sightLine(worked, "B", point(B)),
          guess(worked),
        ),
      ],
    };
  },
});

const NEAR = 0.5;

const agreeing = card({
  introduces: ["residual"],
  text: "The formulas give the method two graph points, but never a whole graph, or $Z$. How does it know whether its guess is good? It measures how far apart the two graph points are. That distance is the residual.",
  knobs: pointKnobs(START),
  task: {
    prompt: `Drag the guess until the residual is below ${NEAR}. Only then do the graphs show.`,
    hint: "Move the guess toward the middle of the two graph points, look again, and repeat.",
    solution: { x: 1, v: -0.9 },
  },
  show({ x, v }) {
    const worked = work(KINK_AND_BOWL, { start: [x, v] });
    const { A, B } = graphPointsOf(worked);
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
        "There they are. Two graph points that agree lie on both graphs, and so in $Z$. What we still lack is a rule for moving the guess.",
    };
  },
});

export const sightLines: Lesson = {
  id: "sight-lines",
  title: "A resolvent is a sight line",
  summary: "The only thing that the method can ask of a graph.",
  cards: [blueLine, orangeLine, turning, byFormula, agreeing],
};
