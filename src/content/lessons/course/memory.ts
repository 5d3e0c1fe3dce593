import { rememberedGraphics } from "../../../figures/memory/remembered";
import { distance } from "../../../math/vector";
import { stepAt } from "../../../solver/run";
import { stepKnob } from "../knobs";
import {
  bothGraphs,
  guess,
  halfSpace,
  path,
  perpendicular,
  plane,
  pointsOf,
  setZ,
} from "../pictures/plane";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson, type Picture, type PicturePart } from "../types";
import { outcome } from "../wording";
import { momentOf, setOf, work, type Worked } from "../worked";

const remembering = (memory: number) => (memory > 1 ? memory : undefined);

/** With μ = 1/γ every step turns the guess by one angle. A small γ makes that angle small. */
const programme = (memory = 1) =>
  work("maximize x\nsubject to\nlimit: x <= 1", {
    placements: { "set:limit": "B" },
    start: [1.9, 1],
    gamma: 0.4,
    mu: 2.5,
    memory: remembering(memory),
  });

const picture = (worked: Worked, ...parts: PicturePart[]): Picture => ({
  ...plane("The primal–dual plane", ...bothGraphs(worked), setZ(worked), ...parts),
  frame: [
    [-0.2, -0.2],
    [2.3, 2.1],
  ],
});

const spiralling = card({
  text: "Here is a tiny linear programme: make $x$ as large as a wall allows. Its graphs are made of level and upright pieces, and near $Z$ that puts the edge of every half-space exactly through $Z$. The picture shows the first one, and the projection.",
  prediction: {
    question: "Every edge passes through $Z$. What path does the run take?",
    options: [
      [
        "A straight line to $Z$",
        "A step goes at a right angle to the edge. As $Z$ is on the edge, that is sideways to $Z$.",
      ],
      [
        "A spiral around $Z$",
        "Each step lands on a line through $Z$, at a right angle. That turns the guess around $Z$, and brings it only a little closer.",
      ],
      [
        "A circle around $Z$",
        "Nearly. But the projection is the point of the edge that is nearest to the guess, so each step does come closer.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = programme();
    const first = [halfSpace(worked), perpendicular(worked)];
    const run = path("run", pointsOf(worked.run), "ink");
    return {
      worked,
      pictures: [picture(worked, ...(revealed ? [run] : first), guess(worked))],
      reading: revealed ? `The run ${outcome(worked.run)}.` : undefined,
    };
  },
});

const LONG_MEMORY = 16;
/** The guess has then gone half way round. */
const CLOSING_STEP = 9;
/** A projection this near to Z is Z, but for rounding. */
const ARRIVED = 1e-9;

const pinning = card({
  introduces: ["memory"],
  text: "The run forgets each half-space after one step. With memory it keeps them, and projects on the region that they all share. That region still holds $Z$, so no step loses ground. As the guess goes round, the violet region becomes a narrower and narrower wedge.",
  knobs: { n: stepKnob(CLOSING_STEP) },
  task: {
    prompt: "Take steps until the projection is $Z$ itself.",
    hint: "The wedge must first close. Move the slider farther to the right.",
    solution: { n: CLOSING_STEP },
  },
  show({ n }) {
    const worked = programme(LONG_MEMORY);
    const moment = momentOf(worked, n);
    const arrives = distance(stepAt(worked.run, n).projection, setOf(worked).anchor) < ARRIVED;
    return {
      worked,
      pictures: [
        picture(
          worked,
          (viewport) =>
            rememberedGraphics(moment, (half) => half, viewport).filter(
              ({ type }) => type !== "label",
            ),
          halfSpace(worked, n),
          path("run", pointsOf(worked.run, n), "ink"),
          perpendicular(worked, "", n),
          guess(worked, n),
        ),
      ],
      reading: arrives
        ? "The wedge has closed to its tip."
        : "So far only the newest half-space is in the way.",
      success:
        arrives &&
        "All the edges meet in $Z$, so the tip is $Z$, and the spiral ends at once. In a larger linear programme the same happens after about one turn.",
    };
  },
});

const curving = card({
  text: "Memory is this lab's own addition, and is not in the paper that the method comes from. Each step costs more, as it projects on many half-spaces. Here is the first lesson's problem again, with its usual run. Its orange graph is slanted.",
  prediction: {
    question: "What does memory do for this run?",
    options: [
      [
        "It ends the run at once",
        "That needed edges that meet in $Z$. With a slanted graph they pass it at a distance.",
      ],
      [
        "Little or nothing",
        "This run does not go round $Z$, so it does not run into its old half-spaces again. Memory is for runs that spiral.",
      ],
      [
        "It makes the run fail",
        "Every remembered half-space holds $Z$, so the run still converges.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const [worked, other] = [1, LONG_MEMORY].map((memory) =>
      work(KINK_AND_BOWL, { start: START, memory: remembering(memory) }),
    );
    const runs = (
      [
        [worked.run, "ink", "The usual run"],
        [other.run, "other1", "With memory it"],
      ] as const
    ).slice(0, revealed ? 2 : 1);
    return {
      worked,
      pictures: [
        plane(
          "The primal–dual plane",
          ...bothGraphs(worked),
          setZ(worked),
          ...runs.map(([run, role]) => path(role, pointsOf(run), role)),
          guess(worked),
        ),
      ],
      reading: runs.map(([run, , name]) => `${name} ${outcome(run)}.`).join(" "),
    };
  },
});

export const memory: Lesson = {
  id: "memory",
  title: "Why a linear programme spirals",
  summary: "Edges through the solution, and what remembering them does.",
  cards: [spiralling, pinning, curving],
};
