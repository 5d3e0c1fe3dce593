import { answerAt } from "../../../language/report/answer";
import { fromOffset } from "../../../math/halfSpace";
import { lastResults } from "../../../math/memo";
import { dot as inner, lerp, range, type Vec } from "../../../math/vector";
import { line } from "../../../plot/graphics";
import { between } from "../knobs";
import { chart, series } from "../pictures/charts";
import { curveOf, touching, valuePicture } from "../pictures/curves";
import { dashed, dot, named, region, styled } from "../pictures/marks";
import { bothGraphs, plane, setZ } from "../pictures/plane";
import { solutionDot, wallOf } from "../pictures/ruledOut";
import { card, type Lesson, type Picture, type PicturePart } from "../types";
import { point, short } from "../wording";
import { setOf, work, type Worked } from "../worked";

function answerOf(worked: Worked) {
  const answer = answerAt(worked.document.problem, setOf(worked).anchor);
  const [flour, oven] = ["flour", "oven"].map((name) =>
    Number(answer?.multipliers?.find(({ label }) => label === name)?.value),
  );
  return { value: answer?.objective ?? NaN, flour, oven };
}

const wall = card({
  introduces: ["constraint"],
  text: "A constraint is a condition that $x$ must meet, typed after “subject to”. Think of it as an orange term that is 0 where $x$ is allowed, and ends in an upright wall. Its slope graph is 0 up to the wall, and then vertical. The multiplier says how hard the solution presses on the wall.",
  knobs: { wall: between(-0.5, 3.5, 0.5) },
  task: {
    prompt: "Drag the wall until the multiplier is 0.",
    hint: "The solution wants to go right. Move the wall until it is no longer in the way.",
    solution: { wall: 3 },
  },
  show({ wall }) {
    const worked = work(`minimize (x - 2)^2/2\nsubject to x <= ${wall}`);
    const [x, v] = setOf(worked).anchor;
    const value = (at: number) => (at - 2) ** 2 / 2;
    const move = (to: Vec) => ({ wall: to[0] });
    const frame = [
      [-1.5, -1.6],
      [5.4, 3.4],
    ] as const;
    return {
      worked,
      pictures: [
        {
          ...valuePicture(
            "The objective, and the wall",
            [frame[0][0], frame[1][0]],
            [-1, 4.5],
            wallOf({ normal: [1, 0], anchor: [wall, 2] }),
            curveOf("objective", value, "A"),
            solutionDot([x, value(x)], [-1, 0]),
          ),
          handles: [{ name: "Wall", at: [wall, 3.4], role: "B", move }],
        },
        {
          ...plane("The primal–dual plane", ...bothGraphs(worked), setZ(worked)),
          frame,
          stretched: true,
        },
      ],
      reading: `The solution is ${short(x)}, and the multiplier is ${short(v)}.`,
      success:
        v === 0 &&
        "Moving the wall farther would gain nothing. While it is in the way, the multiplier is the rate at which moving it lowers the objective.",
    };
  },
});

const FLOUR = 4;
const PROFITS = [4, 3];

const bakery = (flour: number) =>
  work(
    `maximize 4 bread + 3 cake\nsubject to bread, cake >= 0\nflour: bread + cake <= ${flour}\noven: 2 bread + cake <= 6`,
  );

const limitsOf = (flour: number) => [
  { name: "flour", uses: [1, 1], stock: flour },
  { name: "oven", uses: [2, 1], stock: 6 },
];

/** The part of the line ⟨uses, plan⟩ = total in which neither amount is negative. */
const edge = (uses: Vec, total: number): Vec[] => [
  [total / uses[0], 0],
  [0, total / uses[1]],
];

function plans(flour: number, ...more: PicturePart[]): Picture {
  const limits = limitsOf(flour);
  const halves = limits.map(({ uses, stock }) => fromOffset(uses, stock));
  const allowed = [...halves, fromOffset([-1, 0], 0), fromOffset([0, -1], 0)];
  const lines = limits.flatMap(({ name, uses, stock }) => {
    const [from, to] = edge(uses, stock);
    const shares = name === "flour" ? [0.08, 0.2, 0.4] : [0.75, 0.6, 0.5];
    return [
      line([from, to], { ...styled(name, "B", "operators"), width: 2.6 }),
      ...named(
        name,
        shares.map((share) => lerp(from, to, share)),
        "B",
      ),
    ];
  });
  return {
    title: "The plans in the grey region are allowed",
    axes: [{ name: "bread" }, { name: "cake" }],
    frame: [
      [-0.7, -0.8],
      [5.5, 7.6],
    ],
    stretched: true,
    parts: [region("allowed", allowed, "muted"), lines, ...more],
  };
}

const bestPlan = (flour: number, text = "") =>
  dot("best", setOf(bakery(flour)).anchor.slice(0, 2), "Z", text);

const planning = card({
  introduces: ["linearProgramme"],
  text: "A baker earns 4 from a tray of bread, and 3 from a tray of cake. Each tray takes a bag of flour, and there are 4 bags. Bread takes 2 hours in the oven and cake 1, and there are 6 hours. To maximize the earnings is to minimize minus them, so our method applies. As everything is a sum of multiples, this is called a linear programme.",
  knobs: { bread: between(0, 5, 1, 0.25), cake: between(0, 6, 1, 0.25) },
  task: {
    prompt: "Drag the plan to earn the most. All plans on the dashed line earn the same.",
    hint: "The dashed line should be as far out as it can, touching the grey region at one corner.",
    solution: { bread: 2, cake: 2 },
  },
  show({ bread, cake }) {
    const worked = bakery(FLOUR);
    const plan = [bread, cake];
    const profit = inner(PROFITS, plan);
    const lacking = limitsOf(FLOUR)
      .filter(({ uses, stock }) => inner(uses, plan) > stock)
      .map(({ name }) => `the ${name} constraint`)
      .join(" and ");
    const move = (to: Vec) => ({ bread: to[0], cake: to[1] });
    return {
      worked,
      pictures: [
        {
          ...plans(FLOUR, dashed("profit", edge(PROFITS, profit), "A"), dot("plan", plan, "ink")),
          handles: [{ name: "Plan", at: plan, role: "ink", move }],
        },
      ],
      reading: lacking
        ? `The plan ${point(plan)} breaks ${lacking}.`
        : `The plan ${point(plan)} earns ${short(profit)}.`,
      success:
        !lacking &&
        profit === answerOf(worked).value &&
        "The best plan uses all the flour and all the hours. It presses on both walls, and each has a multiplier.",
    };
  },
});

const oneMoreBag = card({
  text: "The best plan, 2 trays of each, earns 14. A neighbour offers the baker one more bag of flour. The oven still has its 6 hours.",
  prediction: {
    question: "How much more can the baker earn with that bag?",
    options: [
      [
        "4, from another tray of bread",
        "The oven is full, so nothing can simply be added. Something else has to come out.",
      ],
      [
        "2",
        "One tray of bread gives way to two of cake: the same hours, one more bag, and $6 − 4 = 2$ more. The multiplier of the flour constraint is exactly this 2.",
      ],
      [
        "Nothing, as the oven is full",
        "The oven is full, but the plan can change: cake takes half the hours for the same flour.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const flour = revealed ? FLOUR + 1 : FLOUR;
    const before = dashed("old flour", edge([1, 1], FLOUR), "muted");
    const worked = bakery(flour);
    return {
      worked,
      pictures: [
        plans(
          flour,
          revealed && [
            ...before,
            ...dot("old best", setOf(bakery(FLOUR)).anchor.slice(0, 2), "muted", "before"),
          ],
          bestPlan(flour, `earns ${short(answerOf(worked).value)}`),
        ),
      ],
    };
  },
});

const MOST_FLOUR = 8;

/** The best plan changes its corner only at whole bags, so these points make the exact curve. */
const earnings = lastResults(1, () =>
  range(MOST_FLOUR + 1).map((flour) => [flour, answerOf(bakery(flour)).value]),
);

const pricing = card({
  introduces: ["price"],
  text: "So a constraint's multiplier is a price: what one more unit of it is worth. It is the slope of the best earnings against the stock. Here $L$ has a row for the flour used, and one for the hours. Each row has its own wall and multiplier, so $v*$ is a pair of prices. The method finds them along with the plan.",
  knobs: { flour: { ...between(1, MOST_FLOUR, FLOUR, 0.25), label: "bags of flour" } },
  task: {
    prompt: "Change the stock of flour until its price is 0.",
    hint: "Flour is worth nothing once some of it is left over.",
    solution: { flour: 7 },
  },
  show({ flour }) {
    const worked = bakery(flour);
    const { value, ...price } = answerOf(worked);
    const single = setOf(worked).unique.v;
    const at = [flour, value];
    return {
      worked,
      pictures: [
        { ...plans(flour, bestPlan(flour)), title: "The green dot is the best plan" },
        chart(
          "",
          ["bags of flour", "best earnings"],
          [0, MOST_FLOUR],
          [0, 25],
          series("earnings", earnings(), "Z"),
          single && [touching(at, price.flour)],
          dot("now", at, "ink"),
        ),
      ],
      reading: single
        ? `The best plan earns ${short(value)}. Prices: ${short(price.flour)} for a bag, ${short(price.oven)} for an hour.`
        : `The best plan earns ${short(value)}. The lower curve has a kink here, so there is a range of prices.`,
      success:
        single &&
        price.flour === 0 &&
        "The best plan no longer touches the flour's wall. Only the oven holds the baker back, and its price has risen.",
    };
  },
});

const GOODS = ["bread", "cake"];

const bounding = card({
  introduces: ["bound"],
  text: "Prices can prove that a plan is best. Choose them so that no tray earns more than its flour and hours cost. Then no plan earns more than the whole stock costs: 4 bags and 6 hours, each multiplied by its price. Hence the name multiplier. Such a value is a bound: a ceiling here, and a floor when we minimize.",
  knobs: {
    bag: { ...between(0, 4, 3, 0.5), label: "bag" },
    hour: { ...between(0, 2, 1.5, 0.5), label: "hour" },
  },
  task: {
    prompt: "Set the two prices to bring the bound down to 14, which the best plan earns.",
    hint: "Try prices at which each kind of tray costs exactly what it earns.",
    solution: { bag: 2, hour: 1 },
  },
  show({ bag, hour }) {
    const worked = bakery(FLOUR);
    const [flour, oven] = limitsOf(FLOUR);
    const costs = GOODS.map((_, i) => bag * flour.uses[i] + hour * oven.uses[i]);
    const cheap = costs.findIndex((cost, i) => cost < PROFITS[i]);
    const bound = bag * flour.stock + hour * oven.stock;
    const picture = plans(
      FLOUR,
      cheap < 0 && dashed("bound", edge(PROFITS, bound), "A"),
      bestPlan(FLOUR),
    );
    const title = cheap < 0 ? "No allowed plan lies beyond the dashed line" : "No bound";
    return {
      worked,
      pictures: [{ ...picture, title }],
      reading:
        cheap < 0
          ? `No plan earns more than $${flour.stock} · ${bag} + ${oven.stock} · ${hour} = ${bound}$.`
          : `A tray of ${GOODS[cheap]} costs ${costs[cheap]} and earns ${PROFITS[cheap]}, so these prices give no bound.`,
      success:
        cheap < 0 &&
        bound === answerOf(worked).value &&
        "These prices are the multipliers. A plan that reaches a bound is the best, and one that comes near it is nearly so.",
    };
  },
});

export const prices: Lesson = {
  id: "prices",
  title: "What a multiplier is worth",
  summary: "Walls, a bakery, and the value of one more bag of flour.",
  cards: [wall, planning, oneMoreBag, pricing, bounding],
};
