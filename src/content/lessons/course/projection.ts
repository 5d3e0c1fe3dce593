import { projectionGraphics } from "../../../figures/parts/step";
import { distance, greatest, range } from "../../../math/vector";
import { PHASES } from "../../../problem/document";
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
  sightLine,
} from "../pictures/plane";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson, type PicturePart } from "../types";
import { outcome, short, size } from "../wording";
import { momentOf, setOf, work, type Worked } from "../worked";

const perpendicular =
  (worked: Worked, text: string, n = 0): PicturePart =>
  (viewport) =>
    projectionGraphics(momentOf(worked, n, 3), (z) => z, viewport, text);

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
  text: "A step may stop short of the projection, or go past it. It goes $λ$, “lambda”, times the way, and $λ$ is called the relaxation. For any $λ$ between 0 and 2, the next guess $z_1$ is inside the circle: no step loses ground. This is called the Fejér property.",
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
        "Going past the boundary often pays. It is a bet, since the method does not know how deep $Z$ lies.",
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
  text: "We want a run to converge: to settle on a point of $Z$. It counts as converged once its residual is below a millionth. Now try $λ = 2$, on a new problem. The boundary then acts as a mirror: each guess is the mirror image of the last.",
  prediction: {
    question: "What does this run do?",
    options: [
      [
        "It converges twice as fast",
        "A mirror image is just as far from every point of the mirror. With $Z$ on the boundary, nothing is gained.",
      ],
      [
        "It circles $Z$ and never arrives",
        "After a few steps every boundary passes through $Z$, and mirroring keeps the distance. So $λ$ must stay below 2.",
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
        "$Z$ is still in every half-space. But a step that goes past the mirror image can end farther off than it began.",
    };
  },
});

const PHASE_WORDS = [
  "The resolvent of $A$ finds the blue hit.",
  "The resolvent of $B$ finds the orange hit.",
  "The two hits give a half-space that holds $Z$.",
  "The projection is its nearest point to the guess.",
  "The relaxation goes $λ$ times the way there, to the next guess.",
];
const LAST_MOVE = 3 * PHASES.length;

const wholeMethod = card({
  introduces: ["lab"],
  text: "You now know the whole method. Each step has five parts: two resolvents, a half-space, a projection and a relaxation. The rest of this site is the lab, which shows them for any problem that you type. The ☰ menu of a card opens its problem there.",
  knobs: { move: { ...between(1, LAST_MOVE, 1, 1), label: "part" } },
  task: {
    prompt: "Go through three whole steps, and name each part before you see it.",
    hint: "Move the slider on, one notch at a time, to its end.",
    solution: { move: LAST_MOVE },
  },
  show({ move }) {
    const worked = work(KINK_AND_BOWL, { start: [-2.5, 2.5], gamma: 0.3, lambda: 0.8 });
    const [n, phase] = [Math.floor((move - 1) / PHASES.length), (move - 1) % PHASES.length];
    const { z, next } = stepAt(worked.run, n);
    const parts = [
      sightLine(worked, "A", "", n),
      sightLine(worked, "B", "", n),
      halfSpace(worked, n),
      perpendicular(worked, "", n),
      [...pointer("step", z, next, "ink"), ...guess(worked, n + 1)],
    ];
    return {
      worked,
      pictures: [
        plane(
          "The method, part by part",
          ...bothGraphs(worked),
          setZ(worked),
          path("run", pointsOf(worked.run, n), "ink"),
          ...parts.slice(0, phase + 1),
          guess(worked, n),
        ),
      ],
      reading: PHASE_WORDS[phase],
      success:
        move === LAST_MOVE &&
        "And so it goes on, ever closer to $Z$. The lessons that follow are about using it well.",
    };
  },
});

export const projection: Lesson = {
  id: "projection",
  title: "Every step comes closer",
  summary: "The move that completes the method, and how far it may go.",
  cards: [nearer, relaxing, mirroring, breaking, wholeMethod],
};
