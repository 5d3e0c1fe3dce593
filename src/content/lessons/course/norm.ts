import type { Rival } from "../../../problem/document";
import { succeeded } from "../../../solver/iterate";
import { between } from "../knobs";
import { raceChart } from "../pictures/charts";
import { graph, plane, setZ } from "../pictures/plane";
import { START } from "../problems";
import { card, type Display, type Lesson } from "../types";
import { outcome, point, short } from "../wording";
import { setOf, work } from "../worked";

const stretched = (L: number) => work(`minimize |x| + (${L}x - 2)^2/2`, { start: START });

const inside = card({
  introduces: ["L"],
  text: "Often the orange term sees $x$ only after it is multiplied by a number $L$: the objective is $f(x) + g(Lx)$. $B$ still gives the slopes of $g$, so the orange condition is $v* ∈ BLx$, which means $B$ at $Lx$. By the chain rule that term's slope is $Lv*$, and blue must cancel it: $−Lv* ∈ Ax$.",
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
        plane(
          "The primal–dual plane",
          graph(worked, "A", "$−Lv* ∈ Ax$"),
          graph(worked, "B", "$v* ∈ BLx$"),
          setZ(worked),
        ),
      ],
      reading: `$Z$ is at ${point(z)}.`,
      success:
        z[0] === 0 &&
        "$L$ stretches both graphs, but one still never falls and the other never rises. So all that you have learned still holds.",
    };
  },
});

const oneLine = card({
  introduces: ["inclusion"],
  text: "Put the orange condition into the blue one, and you get the line that the lab is built on: $0 ∈ Ax + L*BLx$. It is called an inclusion, and says only that the slopes cancel. For one number, $L*$ is the same as $L$. With many unknowns $L$ is a table of numbers, and $L*$ is that table with rows and columns swapped.",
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

/** Just under the bound for ‖L‖ = 1. */
const RIVALS: Rival[] = [
  { method: "forwardBackwardForward", gamma: 0.9 },
  { method: "chambollePock", gamma: 0.9, dualStep: 0.9 },
];

const race = (L: number) =>
  work(`minimize |x| + 2 (${L}x - 2)^2`, { start: START, rivals: RIVALS, maxIterations: 300 });

function raceDisplay(L: number, withRivals: boolean): Display {
  const worked = race(L);
  const runs = (
    [
      [worked.run, "ink", "Ours"],
      [worked.rivals[0], "other1", "Tseng"],
      [worked.rivals[1], "other3", "Chambolle–Pock"],
    ] as const
  ).slice(0, withRivals ? 3 : 1);
  return {
    worked,
    pictures: [
      { ...raceChart(setOf(worked).anchor, 60, ...runs), minor: false, dispensable: false },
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
      ["No, it is always the slowest", "It is not held back either. Here it beats Tseng."],
    ],
    right: 1,
  },
  show: (_, revealed) => raceDisplay(1, revealed),
});

const misjudging = card({
  text: "When $L$ is a table of millions of numbers, $‖L‖$ is hard to find. Suppose that you took it to be 1, and fixed the rivals' step sizes at 0.9. The slider sets what $L$ really is.",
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
  cards: [inside, oneLine, racing, misjudging],
};
