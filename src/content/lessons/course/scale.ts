import { count } from "../../../math/numerals";
import { significant } from "../../../math/rounding";
import { bothGraphs, guess, path, plane, pointsOf, setZ } from "../pictures/plane";
import { raceChart } from "../pictures/charts";
import { KINK_AND_BOWL } from "../problems";
import { card, type Lesson } from "../types";
import { outcome, point } from "../wording";
import { setOf, work, type Worked } from "../worked";

/** v* starts at 0, which means the same at every scale. */
const SETTINGS = { start: [-1, 0], maxIterations: 2000 };

/** The same objective for every L. */
const writtenWith = (L: number) =>
  work(`minimize |x| + (${L}x - ${2 * L})^2/${significant(2 * L * L, 6)}`, SETTINGS);

const runPicture = (worked: Worked, withRun: boolean) =>
  plane(
    "The primal–dual plane",
    ...bothGraphs(worked),
    withRun && setZ(worked),
    withRun && path("run", pointsOf(worked.run, 300), "ink"),
    guess(worked),
  );

const rewriting = card({
  text: "The first lesson's term $(x − 2)^2/2$ can also be written $(10x − 20)^2/200$. It is the very same function, but now $L = 10$. Written the first way, the run from this start converges in 26 steps.",
  prediction: {
    question: "The method never uses $‖L‖$. How many steps does it need now?",
    options: [
      [
        "Just as many",
        "The solution is the same, but the graphs are not. The method steps at right angles, and squashing a picture changes its angles.",
      ],
      [
        "Far more",
        "The graphs are squashed flat, and the run creeps along them in tiny steps. It is as safe as ever, but slow.",
      ],
      [
        "It no longer converges",
        "$Z$ is still in every half-space, so it does converge. Only the speed is lost.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = writtenWith(10);
    const picture = runPicture(worked, revealed);
    if (!revealed) return { worked, pictures: [picture] };
    return {
      worked,
      pictures: [picture, raceChart(setOf(worked).anchor, 1500, [worked.run, "ink", ""])],
      reading: `The run ${outcome(worked.run)}.`,
    };
  },
});

const QUICK = 50;

const rescaling = card({
  introduces: ["scale"],
  text: "The sizes in which a problem is written are its scale. The slider rewrites the orange term without changing its values, so the solution stays at 1. Only the multiplier and the shape of the graphs change.",
  knobs: { L: { start: 10, stops: [0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5, 10], label: "$L$" } },
  task: {
    prompt: `Find a scale at which the run converges in fewer than ${QUICK} steps.`,
    hint: "Look for graphs that are neither squashed flat nor drawn out tall.",
    solution: { L: 1 },
  },
  show({ L }) {
    const worked = writtenWith(L);
    const { run } = worked;
    const goal = setOf(worked).anchor;
    return {
      worked,
      pictures: [runPicture(worked, true), raceChart(goal, 400, [run, "ink", ""])],
      reading: `$Z$ is at ${point(goal)}${goal[1] < -2.5 ? ", far below" : ""}. The run ${outcome(run)}.`,
      success:
        run.iterations < QUICK &&
        "A step treats $x$ and $v*$ alike, so it does best when they are of like size. You need not know $‖L‖$ exactly, but it should not be huge or tiny.",
    };
  },
});

const inOtherUnits = card({
  text: "The objective has a scale too. Say that it is a weight, and that we now give it in grams instead of kilograms. That multiplies it by 1000.",
  prediction: {
    question: "What happens to $Z$, which was at (1, −1)?",
    options: [
      [
        "It stays there",
        "The solution stays. But the multiplier is a slope of a term, and every slope has grown.",
      ],
      [
        "It moves to (1000, −1000)",
        "The slopes grow, but the lowest point of a curve stays where it is when the curve is made taller.",
      ],
      [
        "It moves to (1, −1000)",
        "So the run has a long way down, and is slow again. That is why the lab scales a problem that you type, and gives the answer in your own units.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = work("minimize 1000 |x| + 500 (x - 2)^2", SETTINGS);
    const before = work(KINK_AND_BOWL, SETTINGS);
    if (!revealed)
      return { worked: before, pictures: [{ ...runPicture(before, true), title: "In kilograms" }] };
    const frame = [
      [-3.6, -2600],
      [4.1, 1500],
    ] as const;
    const picture = plane(
      "In grams. The two axes now have different scales.",
      ...bothGraphs(worked),
      setZ(worked),
      path("run", pointsOf(worked.run), "ink"),
    );
    return {
      worked,
      pictures: [{ ...picture, frame, stretched: true }],
      reading: `The run needs ${count(worked.run.iterations)} steps instead of ${before.run.iterations}.`,
    };
  },
});

export const scale: Lesson = {
  id: "scale",
  title: "Why sizes still matter",
  summary: "One problem can be quick or slow, by the units in which it is written.",
  cards: [rewriting, rescaling, inOtherUnits],
};
