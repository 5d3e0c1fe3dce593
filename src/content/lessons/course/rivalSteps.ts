import { conicLines } from "../../../figures/method/metric";
import { distance, dot as inner, sub, type Vec } from "../../../math/vector";
import { apply } from "../../../math/matrix";
import { pointAt, stepAt } from "../../../solver/run";
import { dashed, dot, pointer } from "../pictures/marks";
import {
  bothGraphs,
  graphPointDot,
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
import { outcome, point, short } from "../wording";
import { setOf, work, type Worked } from "../worked";

const STEP_SIZE = { start: 0.5, stops: [0.3, 0.5, 0.7, 0.8, 0.9, 1, 1.1, 1.2], label: "$γ$" };

const chambollePock = (gamma: number) =>
  work(KINK_AND_BOWL, {
    start: START,
    method: "chambollePock",
    parameters: { gamma, sigma: gamma },
  });

const picture = (title: string, worked: Worked, ...parts: PicturePart[]) =>
  plane(title, ...bothGraphs(worked), setZ(worked), ...parts, guess(worked));

/** The points that are as far from a centre as one of them, in the metric of Chambolle–Pock with L = 1. */
const ellipse =
  (gamma: number, center: Vec, through: Vec, role: "Z" | "muted"): PicturePart =>
  (viewport) => {
    const gram = [
      [1 / gamma, -1],
      [-1, 1 / gamma],
    ];
    const way = sub(through, center);
    return conicLines(gram, inner(way, apply(gram, way)), center, viewport).flatMap((half) =>
      dashed("ellipse", half, role),
    );
  };

const striding = card({
  text: "The rivals have half-spaces too. Tseng's method, also called forward–backward–forward, finds the very graph points that ours finds with $μ = 1/γ$. It too heads for the projection. But it does not measure the way there: the length of its step is simply $γ$ times the residual.",
  knobs: { gamma: STEP_SIZE },
  task: {
    prompt: "Make the step go more than twice the way to the projection.",
    hint: "Raise $γ$ beyond the rivals' limit, which is $1/‖L‖$.",
    solution: { gamma: 1.2 },
  },
  show({ gamma }) {
    const worked = work(KINK_AND_BOWL, {
      start: START,
      method: "forwardBackwardForward",
      parameters: { gamma },
    });
    const { z, next, projection, delta } = stepAt(worked.run, 0);
    const times = distance(z, next) / delta;
    const step = [
      halfSpace(worked),
      sightLine(worked, "A"),
      sightLine(worked, "B"),
      pointer("step", z, next, "ink"),
      dot("projection", projection, "H", "projection"),
      guess(worked, 1),
    ];
    return {
      worked,
      pictures: [picture("A step of Tseng's method", worked, ...step)],
      reading: `The step goes ${short(times)} times the way to the projection.`,
      success:
        gamma > 1 &&
        "That is a relaxation above 2, so the step may lose ground. The limit on $γ$ is there to keep the relaxation below 2.",
    };
  },
});

const SLANTED = 0.5;

const slanting = card({
  text: "Chambolle–Pock finds its blue graph point as we do. It uses that news at once, and starts the orange sight line from another place. Any two graph points give a half-space that holds $Z$, and the picture shows theirs.",
  prediction: {
    question: "Where does its step end?",
    options: [
      ["At the projection", "That is where our method would go from these two graph points."],
      [
        "On the boundary, but not at the projection",
        "It takes its $x$ from the blue graph point and its $v*$ from the orange one. That is where an ellipse around the guess just touches the half-space, as a circle does at the projection.",
      ],
      ["Short of the half-space", "It always reaches the boundary, and never goes beyond it."],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = chambollePock(SLANTED);
    const { z, next, projection } = stepAt(worked.run, 0);
    const found = [halfSpace(worked), graphPointDot(worked, "A"), graphPointDot(worked, "B")];
    const step = [
      ellipse(SLANTED, z, next, "muted"),
      pointer("step", z, next, "ink"),
      dot("projection", projection, "H", "projection"),
      guess(worked, 1),
    ];
    return {
      worked,
      pictures: [picture("A step of Chambolle–Pock", worked, ...found, ...(revealed ? step : []))],
      reading: revealed
        ? `The step ends at ${point(next)}. The projection is ${point(projection)}.`
        : undefined,
    };
  },
});

const opening = card({
  introduces: ["metric"],
  text: "So Chambolle–Pock does project, but in a metric of its own: a way to measure distance in which the points equally far from $Z$ form an ellipse. No step leaves the ellipse that it starts on. The shape depends on the two step sizes, and the slider sets both.",
  knobs: { gamma: STEP_SIZE },
  task: {
    prompt: "Change the step sizes until the ellipses break open.",
    hint: "They grow longer as the step sizes rise. Go on.",
    solution: { gamma: 1 },
  },
  show({ gamma }) {
    const worked = chambollePock(gamma);
    const { run } = worked;
    const { anchor } = setOf(worked);
    const ellipses = [0, 2, 4].map((n) => ellipse(gamma, anchor, pointAt(run, n), "Z"));
    const shape =
      gamma < 1
        ? `The ellipses are ${short(Math.sqrt((1 + gamma) / (1 - gamma)))} times as long as they are wide.`
        : "The curves are open.";
    return {
      worked,
      pictures: [
        picture("Equally far from $Z$", worked, ...ellipses, path("run", pointsOf(run), "ink")),
      ],
      reading: `${shape} The run ${outcome(run)}.`,
      success:
        gamma >= 1 &&
        "They open at the limit $1/‖L‖$, and an open curve cannot hold the guess in. This run is lucky and still converges. Our circles never open, whatever $L$ is.",
    };
  },
});

export const rivalSteps: Lesson = {
  id: "rival-steps",
  title: "The rivals step to half-spaces too",
  summary: "Where Tseng and Chambolle–Pock get their limit on the step size.",
  cards: [striding, slanting, opening],
};
