import { addScaled, distance, greatest, range, unit } from "../../../math/vector";
import { boundsOf } from "../../../plot/bounds";
import { label, line } from "../../../plot/graphics";
import { PHASE_NAMES } from "../../../problem/document";
import { succeeded } from "../../../methods/driver";
import { stepAt } from "../../../solver/run";
import { between, stepKnob } from "../knobs";
import { chart, distancesTo, series } from "../pictures/charts";
import { dashed, dot, pointer, styled } from "../pictures/marks";
import {
  bothGraphs,
  circle,
  guess,
  halfSpace,
  path,
  perpendicular,
  plane,
  pointsOf,
  setZ,
  sightLine,
} from "../pictures/plane";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson, type Picture } from "../types";
import { outcome, point, short, size } from "../wording";
import { setOf, work, type Worked } from "../worked";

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
  text: "A step may stop short of the projection, or go past it. It goes $λ$, “lambda”, times the way, and $λ$ is called the relaxation. For any $λ$ between 0 and 2, the next guess $z_1$ is inside the circle: no step loses ground. This is called Fejér monotonicity.",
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
          perpendicular(worked),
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

/** The boundaries of the two steps before step n, each as a line longer than the frame. */
const lastBoundaries = ({ run }: Worked, n: number) =>
  range(Math.min(n, 2), Math.max(n - 2, 0)).map((k) => {
    const { half, projection } = stepAt(run, k);
    const along = unit([-half.normal[1], half.normal[0]]);
    const ends = [-20, 20].map((length) => addScaled(projection, length, along));
    return line(ends, { ...styled("boundary", "H", "half-space"), width: 2 });
  });

/** Where the label of Z stands, clear of a run that circles it. */
const ASIDE = [-1, -0.6];

const WHOLE_RUN: Picture["frame"] = [
  [-2.2, -2.6],
  [2.4, 2.4],
];
const ROUND_Z: Picture["frame"] = [
  [-1.2, -2.6],
  [2.1, 0.2],
];

function wholeRun(worked: Worked, steps: number, frame = WHOLE_RUN) {
  const goal = setOf(worked).anchor;
  const distances = distancesTo(goal, worked.run).slice(0, steps + 1);
  const aside = addScaled(goal, 1, ASIDE);
  const picture = plane(
    `The run, and in violet its last ${steps > 1 ? "two boundaries" : "boundary"}`,
    ...bothGraphs(worked),
    lastBoundaries(worked, distances.length - 1),
    setZ(worked).filter(({ type }) => type !== "label"),
    [
      line([goal, aside], { ...styled("to Z", "Z"), width: 1 }),
      label("$Z$", [aside], styled("Z", "Z")),
    ],
    path("run", pointsOf(worked.run, steps), "ink"),
    guess(worked),
  );
  return [
    { ...picture, frame },
    chart("", ["step", "distance to $Z$"], [0, STEPS], [0, 3], series("distance", distances, "Z")),
  ];
}

const mirroring = card({
  introduces: ["converge"],
  text: "We want a run to converge: to settle on a point of $Z$. As long as $Z$ has a point, a tiny residual is our sign of that, and we stop below a millionth. Now try $λ = 2$, on a new problem. The boundary then acts as a mirror: each guess is the mirror image of the last.",
  prediction: {
    question: "What does this run do?",
    options: [
      [
        "It converges twice as fast",
        "A mirror image is just as far from every point of the mirror. With $Z$ on the boundary, nothing is gained.",
      ],
      [
        "It circles $Z$ and never arrives",
        "After a few steps every boundary passes through $Z$, as the violet ones do, and mirroring keeps the distance. So $λ$ must stay below 2.",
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
      pictures: revealed ? wholeRun(worked, STEPS, ROUND_Z) : wholeRun(worked, 1),
      reading: revealed ? `The run ${outcome(worked.run)}.` : undefined,
    };
  },
});

/** Rounding alone can add this much to a distance. */
const ROUNDING = 1e-9;

const breaking = card({
  text: "Here is what has been proved. If $Z$ has any point, and $λ$ is between 0 and 2, then the distance to $Z$ never grows, and in the end the run converges. The next card tells why. First, use the slider to break the second condition.",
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

/** No step's length may round to this, or the reading would contradict the verdict. */
const SHORT_STEP = 0.15;

const arriving = card({
  text: "Why does coming closer mean arriving? Take $λ = 1$. The dashed triangle has a right or wider angle at the next guess. By Pythagoras, the squared distance to $Z$ falls by at least the step's length squared. All those squares together cannot exceed it, so the steps shrink to nothing. And a step is short only if the graph points nearly agree.",
  knobs: { n: stepKnob(7) },
  task: {
    prompt: `Go on until a step is shorter than ${SHORT_STEP}. Compare its length with the residual.`,
    hint: "Move the slider farther to the right.",
    solution: { n: 7 },
  },
  show({ n }) {
    const worked = work(KINK_AND_BOWL, { start: START });
    const { z, next, delta, sigma } = stepAt(worked.run, n);
    const goal = setOf(worked).anchor;
    const [low, high] = boundsOf([z, next, goal]);
    const margin = 0.35 * distance(z, goal);
    const picture = plane(
      "One step and $Z$, seen ever closer",
      halfSpace(worked, n),
      dashed("triangle", [z, goal, next], "Z"),
      setZ(worked),
      pointer("step", z, next, "ink"),
      guess(worked, n),
      guess(worked, n + 1),
    );
    const frame = [low.map((x) => x - margin), high.map((x) => x + margin)] as const;
    return {
      worked,
      pictures: [{ ...picture, frame }],
      reading: `The step's length is ${size(delta)}, and the residual is ${size(sigma)}.`,
      success:
        delta < SHORT_STEP &&
        "Here a step is always half the residual. So the residual shrinks to nothing too, and graph points that agree are in $Z$.",
    };
  },
});

const byHand = card({
  text: "You can now finish a step by hand. The graph points of the guess (−1, 2) gave the sum $1.5x − 3.5v* + 1.25$, which is −7.25 at the guess. The numbers before $x$ and $v*$ make the arrow (1.5, −3.5). The sum rises fastest that way, at a right angle to the boundary. Moving by the whole arrow raises it by $1.5^2 + 3.5^2 = 14.5$.",
  prediction: {
    question: "The projection is where the sum has risen to 0. Where is that?",
    options: [
      ["At (0.5, −1.5)", "That is the whole move, which takes the sum to 7.25: the mirror image."],
      [
        "At (−0.25, 0.25)",
        "Half of that move is just enough. With $λ = 1$ this is the next guess.",
      ],
      ["At (1, −1)", "That is $Z$. One step comes closer to it, but seldom arrives."],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work(KINK_AND_BOWL, { start: START });
    const { z, next } = stepAt(worked.run, 0);
    return {
      worked,
      pictures: [
        plane(
          "The first step",
          revealed && halfSpace(worked),
          sightLine(worked, "A"),
          sightLine(worked, "B"),
          revealed && [
            ...pointer("step", z, next, "ink"),
            ...dot("next", next, "ink", point(next)),
          ],
          guess(worked),
        ),
      ],
    };
  },
});

const PHASE_WORDS = [
  "The resolvent of $A$ finds the blue graph point.",
  "The resolvent of $B$ finds the orange graph point.",
  "The two graph points give a half-space that holds $Z$.",
  "The projection is its nearest point to the guess.",
  "The relaxation goes $λ$ times the way there, to the next guess.",
];
const LAST_MOVE = 3 * PHASE_NAMES.length;

const wholeMethod = card({
  introduces: ["lab"],
  text: "You now know the whole method, which is called projective splitting. Each step has five parts: two resolvents, a half-space, a projection and a relaxation. The rest of this site is the lab, which shows them for any problem that you type. The ☰ menu of a card opens its problem there.",
  knobs: { move: { ...between(1, LAST_MOVE, 1, 1), label: "part" } },
  task: {
    prompt: "Go through three whole steps, and name each part before you see it.",
    hint: "Move the slider on, one notch at a time, to its end.",
    solution: { move: LAST_MOVE },
  },
  show({ move }) {
    const [gamma, lambda] = [0.3, 0.8];
    const worked = work(KINK_AND_BOWL, { start: [-2.5, 2.5], gamma, lambda });
    const [n, phase] = [
      Math.floor((move - 1) / PHASE_NAMES.length),
      (move - 1) % PHASE_NAMES.length,
    ];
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
          `Part by part, with $γ = ${gamma}$ and $λ = ${lambda}$`,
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
  cards: [nearer, relaxing, mirroring, breaking, arriving, byHand, wholeMethod],
};
