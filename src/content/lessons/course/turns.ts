import { blocksFigure } from "../../../figures/blocks/figure";
import { moves } from "../../../figures/figure";
import { count } from "../../../math/numerals";
import { range } from "../../../math/vector";
import { ALL_AT_ONCE, type Activation } from "../../../problem/problem";
import { stepAt } from "../../../solver/run";
import { SHARED_RIVER } from "../../coupledExamples";
import { between, stepKnob } from "../knobs";
import {
  bothGraphs,
  graphPointDot,
  guess,
  halfSpace,
  plane,
  setZ,
  sightLine,
} from "../pictures/plane";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson, type Picture } from "../types";
import { outcome } from "../wording";
import { momentOf, work, type Worked } from "../worked";

const river = (changes?: Partial<Activation>) =>
  work(SHARED_RIVER.join("\n"), { activation: changes && { ...ALL_AT_ONCE, ...changes } });

/** The lab's own pane, which is set out in pixels and so needs no particular frame. */
function blocksAt(worked: Worked, n: number, title: string): Picture {
  const { draw } = blocksFigure(momentOf(worked, n), { id: "blocks", title });
  return {
    title,
    axes: [],
    frame: [
      [0, 0],
      [1, 1],
    ],
    parts: [(viewport) => draw(viewport, [])],
  };
}

const sharing = card({
  introduces: ["phi"],
  text: "Four users share a river, and two of them a pump. Each user is a blue block, each constraint an orange one, and a line joins those that meet. Each block has its own graph point, and so its own product at the guess. Its number here is minus that product. They add up to $φ$, which is positive when the half-space cuts the guess off.",
  knobs: { n: stepKnob(12) },
  show({ n }) {
    const worked = river();
    return {
      worked,
      pictures: [blocksAt(worked, n, "Each dot below is one resolvent")],
      reading: "Every step takes the resolvent of every block, and no block's number is negative.",
    };
  },
});

const keeping = card({
  introduces: ["refresh"],
  text: "With thousands of blocks, we would like to refresh only a few in each step, and let the others keep their old graph points. Try it on the first lesson's problem. This step refreshes the blue point. The orange one is still that of the step before.",
  prediction: {
    question: "Does the half-space of a new and an old graph point hold $Z$?",
    options: [
      [
        "Only if the guess has hardly moved",
        "The two products never asked where the graph points came from. Any will do.",
      ],
      [
        "Yes, always",
        "An old point is still a point of its graph, and monotonicity needs no more. But the half-space may now hold the guess too, and then the step does not move.",
      ],
      [
        "No, both must be new",
        "New points make sure that the guess is cut off. To hold $Z$, any graph points will do.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const activation = { ...ALL_AT_ONCE, order: "cyclic" } as const;
    const worked = work(KINK_AND_BOWL, { start: START, activation });
    const picture = plane(
      "The primal–dual plane",
      ...bothGraphs(worked),
      revealed && halfSpace(worked, 1),
      setZ(worked),
      sightLine(worked, "A", "new", 1),
      graphPointDot(worked, "B", "old", 1),
      guess(worked, 1),
    );
    return { worked, pictures: [picture] };
  },
});

const ORDERS = [undefined, { order: "cyclic" }, { order: "greedy" }] as const;
/** Far enough into a run for its timeline to show a pattern. */
const SHOWN = 14;

const ordering = card({
  text: "The run converges in any order that keeps coming back to every block. Combettes and Eckstein proved that. The blocks may go in turn. Or a greedy step may refresh the block with the least number, as that one does the least to cut the guess off. Steps now differ in cost, so we count resolvents.",
  knobs: {
    order: { start: 0, stops: [0, 1, 2], label: "Order", names: ["All", "In turn", "Greedy"] },
  },
  task: {
    prompt: "Find the order that needs the fewest resolvents.",
    hint: "Compare the second number under the picture, not the first.",
    solution: { order: 2 },
  },
  show({ order }) {
    const worked = river(ORDERS[order]);
    const { run } = worked;
    return {
      worked,
      pictures: [blocksAt(worked, SHOWN, "A dashed block keeps its old graph point")],
      reading: `The run ${outcome(run)}, and takes ${count(run.resolvents)} resolvents.`,
      success:
        ORDERS.every((other) => river(other).run.resolvents >= run.resolvents) &&
        "It takes more steps than refreshing all blocks, but far less work. That is so here, and need not be on another problem.",
    };
  },
});

const delaying = card({
  text: "A block on a slow computer answers late: its resolvent was taken at an older guess. That too gives a graph point, so the half-space still holds $Z$. Here all blocks are late by the same number of steps. The tail of a dot begins at the guess that it read.",
  knobs: { delay: { ...between(0, 4, 0, 1), label: "delay" } },
  task: {
    prompt: "Make some steps stand still. They are grey.",
    hint: "Any delay will do.",
    solution: { delay: 2 },
  },
  show({ delay }) {
    const worked = river(delay > 0 ? { delay } : undefined);
    return {
      worked,
      pictures: [blocksAt(worked, SHOWN, "Late answers")],
      reading: `The run ${outcome(worked.run)}.`,
      success:
        range(SHOWN).some((n) => !moves(stepAt(worked.run, n))) &&
        "In such a step the old points give a half-space that already holds the guess. Time is lost, but no ground.",
    };
  },
});

export const turns: Lesson = {
  id: "turns",
  title: "Blocks that take turns",
  summary: "Four users share a river, and each step asks only one of them.",
  cards: [sharing, keeping, ordering, delaying],
};
