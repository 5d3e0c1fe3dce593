import { STEP_SIZES } from "../knobs";
import { raceChart } from "../pictures/charts";
import { bothGraphs, guess, path, plane, pointsOf, setZ } from "../pictures/plane";
import { START } from "../problems";
import { card, type Lesson } from "../types";
import { point } from "../wording";
import { setOf, work } from "../worked";

const WAYS = ["Kink in $B$", "Kink in $A$"];

const ROLES = ["ink", "other1"] as const;

const split = (way: number, both = 1) =>
  work("minimize (x - 2)^2/2 + |2x - 2|", {
    start: START,
    gamma: both,
    mu: both,
    placements: way === 0 ? undefined : { "term:x": "B", "term:x#2": "A" },
  });

const picture = (way: number, both?: number) => {
  const worked = split(way, both);
  return plane(
    `${WAYS[way]}, with $L = ${worked.system.L[0][0]}$`,
    ...bothGraphs(worked),
    setZ(worked),
    both !== undefined && path("run", pointsOf(worked.run), ROLES[way]),
    both !== undefined && guess(worked),
  );
};

const swapping = card({
  introduces: ["split"],
  text: "Which term is blue and which is orange is our own choice, called the split. Only the orange term has an $L$. At first that is the one with the kink, and $L = 2$ is the factor of its $x$. Now swap them. That factor becomes part of the blue term, and the smooth term has a plain $x$, so $L = 1$.",
  prediction: {
    question: "$Z$ was at (1, 0.5). What does the swap change?",
    options: [
      [
        "Nothing",
        "The objective is the same. But the multiplier is a slope of $g$, and $g$ now comes from the other term.",
      ],
      [
        "The multiplier, but not the solution",
        "$Z$ is now at (1, −1). The solution belongs to the problem, while the multiplier belongs to the split.",
      ],
      [
        "Both the solution and the multiplier",
        "The order of a sum does not change its values, so its lowest point stays.",
      ],
    ],
    right: 1,
  },
  show: (_, revealed) => ({
    worked: split(revealed ? 1 : 0),
    pictures: revealed ? [picture(0), picture(1)] : [picture(0)],
  }),
});

const comparing = card({
  text: "Other graphs mean other graph points, and so another run. The buttons switch the upper picture between the two splits. The slider sets $γ$ and $μ$ together.",
  knobs: {
    way: { start: 0, stops: [0, 1], label: "Split", names: WAYS },
    both: { start: 1, stops: STEP_SIZES, label: "$γ$, $μ$" },
  },
  task: {
    prompt: "Find step sizes for which the split with the kink in $A$ needs fewer steps.",
    hint: "The lead changes hands several times along the slider. Try its smallest value.",
    solution: { both: 0.1 },
  },
  show({ way, both }) {
    const worked = split(way, both);
    const goal = setOf(worked).anchor;
    const races = [0, 1].map((one) => {
      const { run } = split(one, both);
      return { run, goal: setOf(split(one, both)).anchor, role: ROLES[one], text: WAYS[one] };
    });
    const [inB, inA] = races.map(({ run }) => run.iterations);
    const charts = races.map(({ goal, run, role, text }) =>
      raceChart(goal, 120, [run, role, text]),
    );
    const race = { ...charts[0], parts: charts.flatMap(({ parts }) => parts) };
    return {
      worked,
      pictures: [picture(way, both), race],
      reading: `$Z$ is at ${point(goal)}. Steps to converge: ${inB} with the kink in $B$, ${inA} with it in $A$.`,
      success:
        inA < inB &&
        "Neither split is always better. What matters most is that each side has a ready formula. So a term with a matrix inside is made orange, where only the formula of $g$ is needed.",
    };
  },
});

export const splitting: Lesson = {
  id: "splitting",
  title: "One problem, split in two ways",
  summary: "Swap the colours of the terms, and see what stays.",
  cards: [swapping, comparing],
};
