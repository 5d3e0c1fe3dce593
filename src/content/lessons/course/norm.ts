import { RIVAL_LOOKS } from "../../../figures/rivalLooks";
import { excess } from "../../../math/halfSpace";
import { addScaled, dot as inner, range } from "../../../math/vector";
import { usualSettings } from "../../../problem/compared";
import { succeeded } from "../../../methods/driver";
import { stepAt } from "../../../solver/run";
import { between } from "../knobs";
import { raceChart } from "../pictures/charts";
import { dashed, dot, named, pointer } from "../pictures/marks";
import {
  bothGraphs,
  graph,
  guess,
  halfSpace,
  plane,
  setZ,
  sightLine,
  unknowns,
} from "../pictures/plane";
import { START } from "../problems";
import { card, type Display, type Lesson, type PicturePart } from "../types";
import { outcome, point, short } from "../wording";
import { setOf, work } from "../worked";

/** From this start the step with L = 2 has round numbers, and both graph points are in view. */
const stretched = (L: number) => work(`minimize |x| + (${L}x - 2)^2/2`, { start: [-0.5, 1] });

/** The smallest L stretches the blue graph to ±2.5, which must stay clear of the ticks. */
const TALL = [
  [-3.6, -3.5],
  [4.1, 3.2],
] as const;

const inside = card({
  introduces: ["L"],
  text: "Often the orange term sees $x$ only after it is multiplied by a number $L$. From now on $g$ is the outer part alone: the objective is $f(x) + g(Lx)$, and here $g(x) = (x − 2)^2/2$. Now $v*$ is a slope of $g$ at $Lx$, written $v* ∈ BLx$. By the chain rule the whole term's slope is $Lv*$, and blue must cancel it: $−Lv* ∈ Ax$.",
  knobs: { L: { ...between(0.4, 3, 2), label: "$L$" } },
  task: {
    prompt: "Change $L$ until the solution sits on the kink.",
    hint: "A smaller $L$ weakens the pull of the orange term.",
    solution: { L: 0.4 },
  },
  show({ L }) {
    const worked = stretched(L);
    const z = setOf(worked).anchor;
    return {
      worked,
      pictures: [
        {
          ...plane(
            "The primal–dual plane",
            graph(worked, "A", "$−Lv* ∈ Ax$"),
            graph(worked, "B", "$v* ∈ BLx$"),
            setZ(worked),
          ),
          frame: TALL,
        },
      ],
      reading: `$Z$ is at ${point(z)}.`,
      success:
        z[0] === 0 &&
        "$L$ stretches both graphs, but one still never falls and the other never rises. So all that you have learned still holds.",
    };
  },
});

const stepping = card({
  text: "A step hardly changes. Blue now takes $Lv*$ for the orange slope, and orange looks at $Lx$. The blue product becomes $(x − a)(−Lv* − a*)$, and the orange product $(Lx − b)(v* − b*)$. Their curved parts still cancel. To draw a graph point over $x$ and $v*$, we divide $a*$ and $b$ by $L$. Here $L = 2$, the guess is (−0.5, 1), and both step sizes are 1.",
  knobs: { part: { ...between(1, 4, 1, 1), label: "part" } },
  task: {
    prompt: "Go through the step, and check each part by hand.",
    hint: "Move the slider on, one notch at a time, to its end.",
    solution: { part: 4 },
  },
  show({ part }) {
    const worked = stretched(2);
    const { z, next, a, aStar, b, bStar, half } = stepAt(worked.run, 0);
    const parts: [drawn: PicturePart, said: string][] = [
      [
        sightLine(worked, "A", "$(a, −a*/L)$"),
        `Blue starts from $x − γLv* = ${short(a[0] + aStar[0])}$. It lands at $a = ${short(a[0])}$, with slope $a* = ${short(aStar[0])}$.`,
      ],
      [
        sightLine(worked, "B", "$(b/L, b*)$"),
        `Orange starts from $Lx + μv* = ${short(b[0] + bStar[0])}$. It lands at $b = ${short(b[0])}$, with slope $b* = ${short(bStar[0])}$.`,
      ],
      [
        halfSpace(worked),
        `The products add up to $${short(-half.normal[0])}x − ${short(half.normal[1])}v* + ${short(-excess(half, [0, 0]))}$, which is 0 on the boundary.`,
      ],
      [
        [...pointer("step", z, next, "ink"), ...guess(worked, 1)],
        `The projection is the next guess, ${point(next)}.`,
      ],
    ];
    const picture = plane(
      "One step with $L = 2$",
      ...bothGraphs(worked),
      setZ(worked),
      ...parts.slice(0, part).map(([drawn]) => drawn),
      guess(worked),
    );
    const frame = [
      [-2.6, -1.9],
      [2.4, 1.8],
    ] as const;
    return {
      worked,
      pictures: [{ ...picture, frame }],
      reading: parts[part - 1][1],
      success:
        part === parts.length &&
        "The formulas were those of $f$ and $g$ alone. The step only multiplies by $L$: it is the drawing that divides.",
    };
  },
});

const oneLine = card({
  introduces: ["inclusion"],
  text: "The lab puts both conditions in one line, an inclusion: $0 ∈ Ax + L*BLx$. Here $L*$, “L star”, is the chain rule's factor. While $L$ is one number, it is $L$ itself. Read $L*BLx$ from right to left: multiply $x$ by $L$, take a slope of $g$ there, and multiply by $L*$. The line says that some such slope and some blue slope add up to 0.",
  show() {
    const worked = stretched(2);
    const [x, v] = setOf(worked).anchor;
    return {
      worked,
      pictures: [
        plane(
          "The two halves of the inclusion",
          graph(worked, "A", "$−L*v* ∈ Ax$"),
          graph(worked, "B", "$v* ∈ BLx$"),
          setZ(worked),
        ),
      ],
      reading: `Here $L = 2$. At $x = ${short(x)}$, $Ax$ holds ${short(-2 * v)}, and $L*BLx$ holds $2 · (${short(v)})$. They add up to 0.`,
    };
  },
});

const tabling = card({
  introduces: ["matrix", "gradient"],
  text: "With two unknowns, $L$ is a matrix: a table of numbers. The row (1, 2) turns $(x, y)$ into the one number $x + 2y$. A slope is now a pair, the gradient: one slope along $x$, and one along $y$. The chain rule turns the slope $v*$ of $g$ into such a pair. That is the work of $L*$, the matrix with rows and columns swapped.",
  prediction: {
    question: "At the dot, $g$ has the slope 2. What is the gradient of $g(x + 2y)$ there?",
    options: [
      ["(2, 2)", "A move along $y$ changes $x + 2y$ twice as fast as a move along $x$."],
      [
        "(2, 4)",
        "Each unknown gets the slope times its own number in the row. This pair is $L*v*$.",
      ],
      [
        "6",
        "That adds the two slopes. $L$ turns a pair into a number, and $L*$ a number into a pair.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work("minimize |x| + |y| + (x + 2y - 2)^2/2");
    const at = [2, 1];
    const [row] = worked.system.L;
    const tip = addScaled(at, inner(row, at) - 2, row);
    const levels = range(12, -2).flatMap((k) =>
      dashed(
        "level",
        [-20, 20].map((y) => [2 * k - 2 * y, y]),
        "B",
      ),
    );
    const picture = unknowns(
      "Along each dashed line, $x + 2y$ stays the same",
      [
        [-1, -1],
        [6, 5.8],
      ],
      levels,
      revealed && [...pointer("gradient", at, tip, "B"), ...named("$L*v*$", [tip], "B")],
      dot("place", at, "ink"),
    );
    return { worked, pictures: [picture] };
  },
});

/** Just under the bound for ‖L‖ = 1. */
const RIVALS = [
  usualSettings("forwardBackwardForward", { gamma: 0.9 }),
  usualSettings("chambollePock", { gamma: 0.9, sigma: 0.9 }),
];

const race = (L: number) =>
  work(`minimize |x| + 2 (${L}x - 2)^2`, { start: START, rivals: RIVALS, maxIterations: 300 });

/** This chart has the stage to itself, and needs little margin. */
const RACE_FRAME = [
  [-9, -0.5],
  [66, 2.6],
] as const;

function raceDisplay(L: number, withRivals: boolean): Display {
  const worked = race(L);
  const runs = (
    [
      [worked.run, "ink", "Ours"],
      [worked.rivals[0], RIVAL_LOOKS.forwardBackwardForward.role, "Tseng"],
      [worked.rivals[1], RIVAL_LOOKS.chambollePock.role, "Chambolle–Pock"],
    ] as const
  ).slice(0, withRivals ? 3 : 1);
  return {
    worked,
    pictures: [
      {
        ...raceChart(setOf(worked).anchor, 60, ...runs),
        frame: RACE_FRAME,
        minor: false,
        dispensable: false,
      },
    ],
    reading: runs.map(([trail, , name]) => `${name} ${outcome(trail)}.`).join(" "),
  };
}

const racing = card({
  introduces: ["norm", "rival"],
  text: "The norm $‖L‖$ is the most by which $L$ stretches anything: for one number, just $|L|$. Our method has two well-known rivals, called Tseng and Chambolle–Pock. They are safe only with step sizes below $1/‖L‖$. Here $‖L‖ = 1$, and they use 0.9.",
  prediction: {
    question: "Ours has no such limit. Does that make it the fastest?",
    options: [
      [
        "Yes, always",
        "Having no limit makes it safe, not fast. A rival with well-chosen step sizes may need fewer steps.",
      ],
      [
        "Not always",
        "Here Chambolle–Pock wins, and Tseng loses. What our method saves is the need to know $‖L‖$.",
      ],
      ["No, it is always the slowest", "It is not always the slowest. Here it beats Tseng."],
    ],
    right: 1,
  },
  show: (_, revealed) => raceDisplay(1, revealed),
});

const misjudging = card({
  text: "When $L$ is a matrix of millions of numbers, $‖L‖$ is hard to find. Suppose that you took it to be 1, and fixed the rivals' step sizes at 0.9. The slider sets what $L$ really is.",
  knobs: { L: { start: 1, stops: [0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3], label: "$L$" } },
  task: {
    prompt: "Change $L$ until both rivals fail.",
    hint: "Their limit is $1/‖L‖$. A larger $L$ brings it down below their step size.",
    solution: { L: 2 },
  },
  show({ L }) {
    const { run, rivals } = race(L);
    return {
      ...raceDisplay(L, true),
      success:
        succeeded(run) &&
        !rivals.some(succeeded) &&
        "Our method measures each step from its own half-space, so it never needs $‖L‖$.",
    };
  },
});

export const norm: Lesson = {
  id: "norm",
  title: "A factor inside a term",
  summary: "What other methods must know about it, and this one need not.",
  cards: [inside, stepping, oneLine, tabling, racing, misjudging],
};
