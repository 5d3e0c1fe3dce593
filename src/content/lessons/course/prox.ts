import { range, type Vec } from "../../../math/vector";
import { resolvent } from "../../../operators/evaluate";
import type { BuiltBlock } from "../../../solver/system";
import { between, STEP_SIZES } from "../knobs";
import { chart } from "../pictures/charts";
import {
  curveOf,
  slopeGraph,
  slopePicture,
  slopesOf,
  termCurve,
  termOf,
  valueOf,
  valuePicture,
} from "../pictures/curves";
import { dashed, dot, pointer } from "../pictures/marks";
import { path } from "../pictures/plane";
import { card, type Lesson, type PicturePart } from "../types";
import { short } from "../wording";
import { work } from "../worked";

const ABSOLUTE = "minimize |x|";
const FROM = 2.5;

/** At a kink it takes the middle slope. */
function gradientStep(term: BuiltBlock, gamma: number, x: number): number {
  const [low, high] = slopesOf(term, x);
  return x - (gamma * (low + high)) / 2;
}

const proxStep = ({ built }: BuiltBlock, gamma: number, x: number) =>
  resolvent(built, gamma, [x])[0];

const onCurve = (term: BuiltBlock, x: number): Vec => [x, valueOf(term, x)];

/** The two steps as arrows under the curve, each with its landing place on the curve. */
function bothSteps(term: BuiltBlock, gamma: number, x: number, depth: number): PicturePart[] {
  const steps = [
    ["prox", proxStep(term, gamma, x), "A", -depth],
    ["gradient step", gradientStep(term, gamma, x), "other1", -2.2 * depth],
  ] as const;
  return steps.flatMap(([name, to, role, level]) => [
    pointer(name, [x, level], [to, level], role, name),
    dashed(`under ${name}`, [[to, level], onCurve(term, to)], role),
    dot(`end of ${name}`, onCurve(term, to), role),
  ]);
}

const landings = (term: BuiltBlock, gamma: number, x: number) =>
  `From ${short(x)} the gradient step lands at ${short(gradientStep(term, gamma, x))}, and the prox at ${short(proxStep(term, gamma, x))}.`;

const bouncing = card({
  introduces: ["gradientStep", "stepSize"],
  text: "A computer cannot look at a whole graph: it has to feel its way in steps. The best known is the gradient step, from $x$ downhill to $x − γ f^′(x)$. The number $γ$, “gamma”, is the step size. Here $γ = 1$, and the first step goes from 2.5 to 1.5.",
  prediction: {
    question: "What happens if we keep taking such steps?",
    options: [
      [
        "They stop at the kink",
        "The slope stays 1 right up to the kink, so nothing slows them. From 0.5 they jump over it.",
      ],
      [
        "They bounce for ever",
        "Every step has the same length. They jump from 0.5 to −0.5 and back, and never land on the kink.",
      ],
      [
        "They fly farther and farther off",
        "The slope is never steeper than 1, so the steps do not grow. They stay near, but do not arrive.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work(ABSOLUTE);
    const term = termOf(worked);
    const xs = [FROM];
    for (const n of range(revealed ? 10 : 1)) xs.push(gradientStep(term, 1, xs[n]));
    const hops = xs
      .slice(1, 5)
      .flatMap((x, n) => pointer(`hop-${n}`, onCurve(term, xs[n]), onCurve(term, x), "other1"));
    const history = xs.map((x, n) => [n, x]);
    return {
      worked,
      pictures: [
        valuePicture(
          "The term $f$",
          [-3, 3.4],
          [-0.7, 3.2],
          termCurve(term, "A"),
          hops,
          dot("start", onCurve(term, FROM), "ink", "start"),
        ),
        chart("Step by step", ["step", "$x$"], [0, 10], [-0.5, 2.5], path("xs", history, "other1")),
      ],
    };
  },
});

const beside = card({
  introduces: ["prox"],
  text: "The prox is a more careful step. It lands at the place $a$ that makes $f(a) + (a − x)^2/(2γ)$ smallest: low on $f$, but not far from the start $x$. That is the lowest point of the grey curve. Here $γ = 1$ again.",
  knobs: { x: between(-2.6, 2.6, FROM) },
  task: {
    prompt: "Drag the start until the two steps land in different places.",
    hint: "They agree as long as the kink is out of reach. Start closer to it, but not on it.",
    solution: { x: 0.4 },
  },
  show({ x }) {
    const worked = work(ABSOLUTE);
    const term = termOf(worked);
    const pulled = (a: number) => valueOf(term, a) + (a - x) ** 2 / 2;
    const a = proxStep(term, 1, x);
    const start = onCurve(term, x);
    return {
      worked,
      pictures: [
        {
          ...valuePicture(
            "The term $f$, and two steps",
            [-3.2, 3.2],
            [-1.6, 4],
            curveOf("pulled", pulled, "muted"),
            termCurve(term, "A", "$f$"),
            dashed("to lowest", [onCurve(term, a), [a, pulled(a)]], "A"),
            dot("lowest", [a, pulled(a)], "muted", "lowest"),
            ...bothSteps(term, 1, x, 0.45),
            dot("start", start, "ink", "start"),
          ),
          handles: [{ name: "Start", at: start, role: "ink", move: (to) => ({ x: to[0] }) }],
        },
      ],
      reading: landings(term, 1, x),
      success:
        Math.abs(a - gradientStep(term, 1, x)) > 0.01 &&
        "The gradient step jumps over the kink. The prox stops exactly on it.",
    };
  },
});

const longStep = card({
  text: "Set the slope of $f(a) + (a − x)^2/(2γ)$ to 0, and you get $a = x − γ f^′(a)$. So the prox is a gradient step that uses the slope where it lands, not where it starts. At a kink, any of the slopes there may serve as $f^′(a)$.",
  prediction: {
    question: "Take a huge step size, $γ = 10$. Where does the prox land from 2.5?",
    options: [
      [
        "At −7.5",
        "That is the gradient step. The slope there is −1, which would have sent the step to the right.",
      ],
      [
        "At 1.5, as before",
        "That was for $γ = 1$. A larger step size lets the prox go farther from its start.",
      ],
      [
        "At 0, on the kink",
        "The kink has the slope 0.25 among its many, and $2.5 − 10 · 0.25 = 0$. The prox never overshoots.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = work(ABSOLUTE);
    const term = termOf(worked);
    return {
      worked,
      pictures: [
        valuePicture(
          "The term $f$",
          [-9, 4.5],
          [-4, 9],
          termCurve(term, "A"),
          ...(revealed ? bothSteps(term, 10, FROM, 1.1) : []),
          dot("start", onCurve(term, FROM), "ink", "start"),
        ),
      ],
    };
  },
});

const looking = card({
  introduces: ["sightLine", "resolvent"],
  text: "The rule $a = x − γ ·$ slope can be drawn. In the lower picture, the points that obey it make a slanted line from the start: a sight line. The prox is where that line meets the slope graph. Found in this way, from an operator's graph alone, it is called the resolvent.",
  knobs: { gamma: { start: 0.5, stops: STEP_SIZES, label: "$γ$" } },
  task: {
    prompt: "On this smooth term, raise $γ$ until the gradient step ends higher than it began.",
    hint: "Go on to the right: the gradient step must overshoot by more than it had to go.",
    solution: { gamma: 3 },
  },
  show({ gamma }) {
    const worked = work("minimize x^2/2");
    const term = termOf(worked);
    const x = 1.5;
    const a = proxStep(term, gamma, x);
    const met = [a, (x - a) / gamma];
    const across = [-3.8, 2.8];
    return {
      worked,
      pictures: [
        valuePicture(
          "A smooth term",
          across,
          [-3.6, 5.2],
          termCurve(term, "A"),
          ...bothSteps(term, gamma, x, 1),
          dot("start", onCurve(term, x), "ink", "start"),
        ),
        slopePicture(
          "Its slope graph, and the dashed sight line",
          across,
          [-0.9, 2],
          slopeGraph(term, "A"),
          dashed("sight", [[x, 0], met], "A"),
          dot("met", met, "A", "prox"),
          dot("start", [x, 0], "ink", "start"),
        ),
      ],
      reading: landings(term, gamma, x),
      success:
        valueOf(term, gradientStep(term, gamma, x)) > valueOf(term, x) &&
        "The sight line only gets flatter, and still meets the graph before the solution. A resolvent is safe with any step size.",
    };
  },
});

export const prox: Lesson = {
  id: "prox",
  title: "A step that can land on a kink",
  summary: "The usual step downhill, and a more careful one.",
  cards: [bouncing, beside, longStep, looking],
};
