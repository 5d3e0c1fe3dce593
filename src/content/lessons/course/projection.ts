import { projectionGraphics } from "../../../figures/parts/step";
import { distance, greatest, range } from "../../../math/vector";
import { succeeded } from "../../../solver/iterate";
import { stepAt } from "../../../solver/run";
import { between } from "../knobs";
import { chart, distancesTo, series } from "../pictures/charts";
import { dashed, dot, pointer } from "../pictures/marks";
import {
  bothGraphs,
  circle,
  guess,
  halfSpace,
  path,
  plane,
  pointsOf,
  setZ,
} from "../pictures/plane";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson, type PicturePart } from "../types";
import { outcome, short, size } from "../wording";
import { momentOf, setOf, work, type Worked } from "../worked";

const perpendicular =
  (worked: Worked, text: string): PicturePart =>
  (viewport) =>
    projectionGraphics(momentOf(worked, 0, 3), (z) => z, viewport, text);

const nearer = card({
  introduces: ["projection"],
  text: "The method does not know where $Z$ is, only that it lies in $H_0$. So it goes straight to the boundary, at a right angle. It arrives at the nearest point of $H_0$, called the projection of the guess.",
  prediction: {
    question: "$Z$ could be anywhere in $H_0$. Is the projection nearer to it than $z_0$ is?",
    options: [
      [
        "Only if $Z$ lies straight ahead",
        "Even far off to the side it is nearer: the move closes the gap to the boundary, and changes nothing along it.",
      ],
      [
        "Not if $Z$ is on the boundary",
        "Then $z_0$, the projection and $Z$ make a right triangle, and the side from $z_0$ to $Z$ is its longest.",
      ],
      [
        "Yes, wherever $Z$ is",
        "Each circle is drawn round a point of $H_0$ and passes through $z_0$. The projection is inside every one.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = work(KINK_AND_BOWL, { start: START });
    const places = [
      [-2, -0.5],
      [0, -1.5],
      [1.5, 1],
    ];
    return {
      worked,
      pictures: [
        plane(
          "The way to the boundary",
          halfSpace(worked),
          ...(revealed ? places.flatMap((at) => [circle(at, START), dot("place", at, "Z")]) : []),
          perpendicular(worked, "projection"),
          guess(worked),
        ),
      ],
    };
  },
});

const relaxing = card({
  introduces: ["relaxation", "fejer"],
  text: "A step may stop short of the projection, or go past it. It goes $λ$, “lambda”, times the way, and $λ$ is called the relaxation. For any $λ$ between 0 and 2, the next guess $z_1$ is inside the circle: no step loses ground. This is the Fejér property, which gives the lab its name.",
  knobs: { lambda: { ...between(0.1, 1.9, 1), label: "$λ$" } },
  task: {
    prompt: "Choose $λ$ to bring $z_1$ within a distance of 1 from $Z$.",
    hint: "Here $Z$ lies deep inside the half-space, so it pays to go well past the boundary.",
    solution: { lambda: 1.7 },
  },
  show({ lambda }) {
    const worked = work(KINK_AND_BOWL, { start: START, lambda });
    const { next } = stepAt(worked.run, 0);
    const goal = setOf(worked).anchor;
    return {
      worked,
      pictures: [
        plane(
          "The circle round $Z$ through $z_0$",
          halfSpace(worked),
          circle(goal, START),
          setZ(worked),
          perpendicular(worked, ""),
          dashed("left", [next, goal], "Z"),
          pointer("step", START, next, "ink"),
          guess(worked),
          guess(worked, 1),
        ),
      ],
      reading: `The distance to $Z$ falls from ${short(distance(START, goal))} to ${short(distance(next, goal))}.`,
      success:
        distance(next, goal) < 1 &&
        "That is the whole method: two sight lines, a half-space, and a step toward it, again and again.",
    };
  },
});

const STEPS = 40;
const crossing = (lambda: number) =>
  work("minimize 2 |x| + |x - 2|", { start: [-1.3, 1.6], lambda, maxIterations: STEPS });

function wholeRun(worked: Worked, steps: number) {
  const distances = distancesTo(setOf(worked).anchor, worked.run).slice(0, steps + 1);
  return [
    plane(
      "The run",
      ...bothGraphs(worked),
      setZ(worked),
      path("run", pointsOf(worked.run, steps), "ink"),
      guess(worked),
    ),
    chart("", ["step", "distance to $Z$"], [0, STEPS], [0, 3], series("distance", distances, "Z")),
  ];
}

const mirroring = card({
  introduces: ["converge"],
  text: "We want a run to converge: to settle on a point of $Z$. It counts as converged once its residual is below a millionth. Now try $λ = 2$, on a new problem. Each guess is then the mirror image of the last one in the boundary.",
  prediction: {
    question: "What does this run do?",
    options: [
      [
        "It converges twice as fast",
        "A mirror image is just as far from every point of the mirror. With $Z$ on the boundary, nothing is gained.",
      ],
      [
        "It circles $Z$ and never arrives",
        "Near $Z$ each boundary passes through it, and mirroring keeps the distance. So $λ$ must stay below 2.",
      ],
      [
        "It flies off",
        "A mirror image in the boundary is never farther from a point of the half-space. The distance cannot grow.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = crossing(2);
    return {
      worked,
      pictures: wholeRun(worked, revealed ? STEPS : 1),
      reading: revealed ? `The run ${outcome(worked.run)}.` : undefined,
    };
  },
});

/** Rounding alone can add this much to a distance. */
const ROUNDING = 1e-9;

const breaking = card({
  text: "Here is what has been proved. If $Z$ has any point, and $λ$ is between 0 and 2, then the distance to $Z$ never grows, and in the end the run converges. The slider lets you break the second condition.",
  knobs: { lambda: { ...between(0.2, 2.6, 1.4), label: "$λ$" } },
  task: {
    prompt: "Raise $λ$ until some step takes the guess farther from $Z$.",
    hint: "The lower curve must rise somewhere. Go past the mirror image.",
    solution: { lambda: 2.3 },
  },
  show({ lambda }) {
    const worked = crossing(lambda);
    const far = distancesTo(setOf(worked).anchor, worked.run).map(([, length]) => length);
    const worst = greatest(range(far.length - 1), (n) => far[n + 1] - far[n]);
    const grows = far[worst + 1] > far[worst] + ROUNDING;
    return {
      worked,
      pictures: wholeRun(worked, STEPS),
      reading: grows
        ? `From $z_{${worst}}$ to $z_{${worst + 1}}$ the distance grows from ${size(far[worst])} to ${size(far[worst + 1])}.`
        : `The distance never grows. ${succeeded(worked.run) ? `The run ${outcome(worked.run)}` : `After ${STEPS} steps it is ${size(far[STEPS])}`}.`,
      success:
        grows &&
        "$Z$ is still in every half-space. But the step overshoots, and leaves the circle.",
    };
  },
});

export const projection: Lesson = {
  id: "projection",
  title: "Every step comes closer",
  summary: "The move that completes the method, and how far it may go.",
  cards: [nearer, relaxing, mirroring, breaking],
};
