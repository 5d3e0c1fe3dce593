import { haugazeauGraphics } from "../../../figures/parts/halfSpaces";
import { nearestIn } from "../../../kuhnTucker/projection";
import { distance, type Vec } from "../../../math/vector";
import { haugazeauHalves } from "../../../solver/haugazeau";
import { pointAt, type Run } from "../../../solver/run";
import { usualSettings } from "../../../problem/compared";
import { between } from "../knobs";
import { raceChart } from "../pictures/charts";
import { dashed, dot } from "../pictures/marks";
import { bothGraphs, guess, path, plane, pointsOf, setZ } from "../pictures/plane";
import { wallOf } from "../pictures/ruledOut";
import { KINK_AND_BOWL, START, twoKinks } from "../problems";
import { card, type Lesson, type PicturePart } from "../types";
import { outcome, point, size } from "../wording";
import { momentOf, setOf, work, type Worked } from "../worked";

const FROM = [-3, 2];
const VARIANT = "other1";
const RIVALS = [usualSettings("haugazeau")];

const segment = () => work(twoKinks(), { start: FROM, rivals: RIVALS });
const nearestOf = (worked: Worked): Vec => nearestIn(worked.system, setOf(worked), FROM) ?? [];
const endOf = (trail: Run) => pointAt(trail, trail.iterations);

const picture = (worked: Worked, ...parts: PicturePart[]) =>
  plane("The primal–dual plane", ...bothGraphs(worked), setZ(worked), ...parts, guess(worked));

const anyPoint = card({
  text: "When there are many solutions, we may want a special one: the point of $Z$ that is nearest to the start. The start could be an old plan, say, that we wish to change as little as possible.",
  prediction: {
    question: "Where does our method end, from this start?",
    options: [
      [
        "At the nearest point of $Z$",
        "Each step is the shortest way into its half-space. But the method forgets its start, and the steps add up to a detour.",
      ],
      [
        "In the middle of $Z$",
        "It cannot see $Z$, so it cannot aim at the middle. It stops as soon as it arrives.",
      ],
      [
        "At some point of $Z$, but we cannot say which",
        "It comes closer to all points of $Z$ at once, and stops at whichever it reaches.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = segment();
    const [nearest, end] = [nearestOf(worked), endOf(worked.run)];
    const result = [
      ...path("run", pointsOf(worked.run), "ink"),
      ...dashed("shortest", [FROM, nearest], "Z"),
      ...dot("nearest", nearest, "Z", "nearest"),
      ...dot("end", end, "ink", "end"),
    ];
    return {
      worked,
      pictures: [picture(worked, revealed && result)],
      reading: revealed
        ? `The run ends at ${point(end)}. The nearest point is ${point(nearest)}.`
        : undefined,
    };
  },
});

const twoHalves = card({
  introduces: ["haugazeau"],
  text: "Haugazeau's variant remembers the start. After one usual step, draw the pink line through the guess, at a right angle to the way back to $z_0$. The guess is the nearest point to $z_0$ of a region that holds $Z$, so $Z$ is not on the hatched side. $Z$ is in the violet half-space too. Of what is left, the next guess is the point nearest to $z_0$.",
  knobs: { n: { ...between(1, 4, 1, 1), label: "step" } },
  task: {
    prompt: "Take steps until the variant arrives in $Z$.",
    hint: "Move the slider farther to the right.",
    solution: { n: 4 },
  },
  show({ n }) {
    const worked = segment();
    const [trail] = worked.rivals;
    const z = pointAt(trail, n);
    const arrived = distance(z, nearestOf(worked)) < 1e-6;
    const comparisons = [{ trail, name: "", role: "H" } as const];
    const fromGraphPoints: PicturePart = (viewport) =>
      haugazeauGraphics({ ...momentOf(worked, n), comparisons }, (half) => half, viewport)
        .filter(({ name }) => name?.startsWith("haugazeau-1"))
        .map((part) =>
          part.type === "label"
            ? { ...part, text: "from the graph points" }
            : { ...part, dash: undefined, fill: 0.12 },
        );
    const [beyond] = haugazeauHalves(trail, n);
    return {
      worked,
      pictures: [
        picture(
          worked,
          !arrived && fromGraphPoints,
          !arrived && wallOf(beyond, "", VARIANT),
          path("variant", pointsOf(trail, n), VARIANT),
          dot("present", z, VARIANT, `$z_{${n}}$`),
          !arrived && dashed("next", [FROM, pointAt(trail, n + 1)], "muted"),
          !arrived && dot("next", pointAt(trail, n + 1), "muted", "next"),
        ),
      ],
      reading: `The guess is ${point(z)}, at a distance of ${size(distance(z, FROM))} from the start.`,
      success:
        arrived &&
        "It is at the nearest point. Every region holds $Z$, so no guess can be farther from the start than that point is.",
    };
  },
});

const cost = card({
  text: "Here is the first lesson's problem again, where $Z$ is one point. Both methods must end there. The picture shows our usual run.",
  prediction: {
    question: "The variant uses two half-spaces, not one. Is it faster for that?",
    options: [
      [
        "Yes, it knows more",
        "It uses what it knows to stay near the start, not to get near $Z$. A step may even lose ground.",
      ],
      [
        "It takes the very same steps",
        "Only the first step is the same. After that it stays as near the start as it may.",
      ],
      [
        "No, it is slower here",
        "It stays as near the start as it may, so it zigzags, and a step can lose ground. Use it only when it matters which point of $Z$ you get.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = work(KINK_AND_BOWL, { start: START, rivals: RIVALS });
    const runs = (
      [
        [worked.run, "ink", "The usual run"],
        [worked.rivals[0], VARIANT, "The variant"],
      ] as const
    ).slice(0, revealed ? 2 : 1);
    return {
      worked,
      pictures: [
        picture(
          worked,
          ...runs.map(([trail, role, name]) => path(name, pointsOf(trail, 100), role)),
        ),
        raceChart(setOf(worked).anchor, 100, ...runs),
      ],
      reading: runs.map(([trail, , name]) => `${name} ${outcome(trail)}.`).join(" "),
    };
  },
});

export const haugazeau: Lesson = {
  id: "haugazeau",
  title: "The nearest solution",
  summary: "A variant that remembers where it started, and what that costs.",
  cards: [anyPoint, twoHalves, cost],
};
