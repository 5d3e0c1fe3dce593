import { range, type Vec } from "../../../math/vector";
import { resolvent } from "../../../operators/evaluate";
import type { Role } from "../../../plot/palette";
import type { BuiltBlock } from "../../../methods/system";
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
import { card, type Lesson, type Picture, type PicturePart } from "../types";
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

/** A step as an arrow under the curve, with its landing place on the curve. */
const stepUnder = (term: BuiltBlock, name: string, [x, level]: Vec, to: number, role: Role) => [
  ...pointer(name, [x, level], [to, level], role, name),
  ...dashed(`under ${name}`, [[to, level], onCurve(term, to)], role),
  ...dot(`end of ${name}`, onCurve(term, to), role),
];

const bothSteps = (term: BuiltBlock, gamma: number, x: number, depth: number): PicturePart[] => [
  stepUnder(term, "prox", [x, -depth], proxStep(term, gamma, x), "A"),
  stepUnder(term, "gradient step", [x, -2.2 * depth], gradientStep(term, gamma, x), "other1"),
];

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
  text: "The prox is a more careful step. It lands at the place $a$ that makes $f(a) + (a − x)^2/(2γ)$ smallest: low on $f$, but near the start $x$. That is the bottom of the grey curve. It needs no search, as a simple term has a ready formula. For $|x|$: move $x$ toward 0 by $γ$, but not past 0. Here $γ = 1$.",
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
        "That is the gradient step. Try it in the rule: the slope there is −1, and $2.5 − 10 · (−1)$ is 12.5, not −7.5.",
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

const readyFormula = card({
  text: "The rule gives other terms their formulas. This one has the slope $a − 2$ at $a$. So $a = x − γ(a − 2)$, which solves to $a = (x + 2γ)/(1 + γ)$. Books list such formulas for many simple terms. A sum of terms seldom has one, and that is why our method will keep its two terms apart.",
  prediction: {
    question: "With $γ = 1$, where does the prox land from 5?",
    options: [
      ["At 2", "That is the gradient step, which uses the slope 3 of the start."],
      ["At 3.5", "The formula gives $7/2$. The slope there is 1.5, and indeed $5 − 1.5 = 3.5$."],
      ["At 4", "That is the formula of $|x|$. Each term has its own."],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work("minimize (x - 2)^2/2");
    const term = termOf(worked);
    const x = 5;
    return {
      worked,
      pictures: [
        valuePicture(
          "The orange term of the first lesson",
          [-0.5, 6],
          [-1.6, 5.5],
          termCurve(term, "B"),
          revealed && stepUnder(term, "prox", [x, -0.6], proxStep(term, 1, x), "B"),
          dot("start", onCurve(term, x), "ink", "start"),
        ),
      ],
    };
  },
});

const SMOOTH = "minimize x^2/2";
const SIGHT_FROM = 1.5;
const ALONG_SIGHT = [-1.4, 2.4];

/** Where a step from the start lands if it uses this slope. */
const landing = (gamma: number, slope: number): Vec => [SIGHT_FROM - gamma * slope, slope];

const sightPicture = (term: BuiltBlock, gamma: number, ...more: PicturePart[]): Picture => ({
  ...slopePicture(
    "The slope graph, and the dashed sight line",
    ALONG_SIGHT,
    [-0.7, 1.9],
    slopeGraph(term, "A"),
    dashed("sight", [landing(gamma, 0), landing(gamma, 3)], "A"),
    dot("start", landing(gamma, 0), "muted", "start"),
    ...more,
  ),
  axes: [{ name: "landing place $a$" }, { name: "slope" }],
});

const trying = card({
  introduces: ["sightLine"],
  text: "The rule can be drawn. Start at 1.5 with $γ = 2$, try a slope, and mark where it lands you. Slope 0 leaves you at 1.5, and slope 1 takes you to −0.5. All these marks make the resolvent line, which we also call a sight line. A height on it is a trial slope, and the blue graph gives the true slope there.",
  knobs: { slope: between(0, 1.2, 1, 0.05) },
  task: {
    prompt: "Drag the dot along the sight line, until the trial slope is the true one.",
    hint: "The two agree where the sight line crosses the blue graph.",
    solution: { slope: 0.5 },
  },
  show({ slope }) {
    const worked = work(SMOOTH);
    const term = termOf(worked);
    const gamma = 2;
    const tried = landing(gamma, slope);
    const [a] = tried;
    const [actual] = slopesOf(term, a);
    const move = (to: Vec) => ({ slope: ((SIGHT_FROM - to[0]) / gamma + to[1]) / 2 });
    return {
      worked,
      pictures: [
        {
          ...sightPicture(
            term,
            gamma,
            dashed("mismatch", [tried, [a, actual]], "muted"),
            dot("tried", tried, "ink"),
          ),
          handles: [{ name: "Dot on the sight line", at: tried, role: "ink", move }],
        },
      ],
      reading: `The slope ${short(slope)} lands you at $a = ${short(a)}$. The true slope there is ${short(actual)}.`,
      success:
        short(actual) === short(slope) &&
        "This step uses the slope where it lands, so it is the prox: the place where the sight line meets the graph.",
    };
  },
});

const NEAR = 0.3;

const looking = card({
  introduces: ["resolvent"],
  text: "Finding where a sight line meets an operator's graph is called its resolvent. For a slope graph that is just the prox, so the ready formula finds the place with no drawing. The step size sets the slant of the line.",
  knobs: { gamma: { start: 0.5, stops: STEP_SIZES, label: "$γ$" } },
  task: {
    prompt: `Turn the sight line with $γ$, until the prox lands within ${NEAR} of the solution.`,
    hint: "A larger $γ$ makes the line flatter, so that it meets the graph lower down.",
    solution: { gamma: 5 },
  },
  show({ gamma }) {
    const worked = work(SMOOTH);
    const term = termOf(worked);
    const a = proxStep(term, gamma, SIGHT_FROM);
    return {
      worked,
      pictures: [
        valuePicture(
          "A smooth term",
          ALONG_SIGHT,
          [-1.3, 2.2],
          termCurve(term, "A"),
          stepUnder(term, "prox", [SIGHT_FROM, -0.4], a, "A"),
          dot("start", onCurve(term, SIGHT_FROM), "muted", "start"),
        ),
        sightPicture(term, gamma, dot("met", [a, (SIGHT_FROM - a) / gamma], "A", "prox")),
      ],
      reading: `From ${SIGHT_FROM} the prox lands at ${short(a)}.`,
      success:
        a < NEAR &&
        "However flat the line gets, it meets the graph before the solution. A resolvent is safe with any step size.",
    };
  },
});

export const prox: Lesson = {
  id: "prox",
  title: "A step that can land on a kink",
  summary: "The usual step downhill, and a more careful one.",
  cards: [bouncing, beside, longStep, readyFormula, trying, looking],
};
