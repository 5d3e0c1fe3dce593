import { lastResults } from "../../../math/memo";
import { addScaled, clamp, range, unit, type Vec } from "../../../math/vector";
import { label } from "../../../plot/graphics";
import { runProblem, stepAt } from "../../../solver/run";
import { raceChart } from "../pictures/charts";
import { cornersOf, dashed, dot, shaded, styled } from "../pictures/marks";
import { bothGraphs, guess, path, plane, pointsOf, setZ } from "../pictures/plane";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson, type Picture } from "../types";
import { outcome, short } from "../wording";
import { setOf, work } from "../worked";

const withSteps = (gamma: number | Vec, mu: number | Vec) =>
  work(KINK_AND_BOWL, { start: START, gamma, mu });

const tooLarge = card({
  text: "A gradient step goes wrong when its step size is too large. Does this method? The run in the picture has $γ$ and $μ$ both at 1.",
  prediction: {
    question: "What happens with both at 10?",
    options: [
      [
        "The run flies off",
        "The step sizes only turn the sight lines. Any two graph points give a half-space that holds $Z$, so no step loses ground.",
      ],
      [
        "It converges, but more slowly",
        "Any positive values are safe. But very flat or very steep sight lines give half-spaces that gain less.",
      ],
      [
        "It converges ten times faster",
        "A step's length is the distance to the boundary, and that does not grow with $γ$ and $μ$.",
      ],
    ],
    right: 1,
  },
  show(_, revealed) {
    const [usual, large, small] = [1, 10, 0.1].map((both) => withSteps(both, both));
    const runs = (
      [
        [usual.run, "ink", "both 1"],
        [large.run, "other1", "both 10"],
        [small.run, "other3", "both 0.1"],
      ] as const
    ).slice(0, revealed ? 3 : 1);
    return {
      worked: usual,
      pictures: [
        plane(
          "The primal–dual plane",
          ...bothGraphs(usual),
          setZ(usual),
          ...runs.map(([run, role, name]) => path(name, pointsOf(run), role)),
          guess(usual),
        ),
        raceChart(setOf(usual).anchor, 100, ...runs),
      ],
      reading: `Steps to converge: ${runs.map(([run, , name]) => `${run.iterations} with ${name}`).join(", ")}.`,
    };
  },
});

const MAPPED = [0.1, 0.2, 0.5, 1, 2, 5, 10];
const CELLS = range(MAPPED.length).flatMap((i) => range(MAPPED.length).map((j) => [i, j]));
const QUICK = 30;

const mapCounts = lastResults(1, () => {
  const { problem } = withSteps(1, 1).document;
  return CELLS.map(
    ([i, j]) => runProblem({ ...problem, gamma: MAPPED[i], mu: MAPPED[j] }).iterations,
  );
});

function mapPicture(gamma: number, mu: number): Picture {
  const counts = mapCounts();
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  const cells = CELLS.map(([i, j], k) => {
    const quickness = Math.log(most / counts[k]) / Math.log(most / least);
    const corners = cornersOf([i - 0.48, j - 0.47], [i + 0.48, j + 0.47]);
    return shaded("cell", corners, "Z", 0.03 + 0.8 * quickness ** 3);
  });
  const at = [MAPPED.indexOf(gamma), MAPPED.indexOf(mu)];
  const ticks = MAPPED.flatMap((value, k) =>
    [
      [k, -0.8],
      [-0.9, k],
    ].map((place, i) =>
      label(short(value), [place], { ...styled(`tick-${i}`, i ? "B" : "A"), centred: true }),
    ),
  );
  const valueAt = (place: number) => MAPPED[clamp(Math.round(place), 0, MAPPED.length - 1)];
  return {
    title: "The map: $γ$ across, $μ$ upward",
    axes: [
      { name: "", items: [] },
      { name: "", items: [] },
    ],
    frame: [
      [-1.5, -1.3],
      [MAPPED.length - 0.3, MAPPED.length - 0.4],
    ],
    stretched: true,
    parts: [cells, ticks, dot("chosen", at, "ink")],
    handles: [
      {
        name: "Chosen cell",
        at,
        role: "ink",
        move: ([i, j]) => ({ gamma: valueAt(i), mu: valueAt(j) }),
      },
    ],
  };
}

const mapping = card({
  introduces: ["map"],
  text: "Which values are best? We can simply try them. Each cell of this map is a whole run with its own $γ$ and $μ$. The stronger its green, the fewer steps it needs.",
  knobs: { gamma: { start: 0.2, stops: MAPPED }, mu: { start: 5, stops: MAPPED } },
  task: {
    prompt: `Move the dot to a run that converges in ${QUICK} steps or fewer.`,
    hint: "Try the cells with the strongest green, near the middle of the map.",
    solution: { gamma: 1, mu: 2 },
  },
  show({ gamma, mu }) {
    const worked = withSteps(gamma, mu);
    const { run } = worked;
    return {
      worked,
      pictures: [mapPicture(gamma, mu), raceChart(setOf(worked).anchor, 280, [run, "ink", ""])],
      reading: `With $γ = ${short(gamma)}$ and $μ = ${short(mu)}$ the run ${outcome(run)}.`,
      success:
        run.iterations <= QUICK &&
        "The best values depend on the problem and on the start. But every cell converges.",
    };
  },
});

const swinging = card({
  text: "Nothing forces us to keep the step sizes fixed. Let $γ$ jump between 0.2 and 5 at every step, so that the blue sight line swings from steep to flat and back.",
  prediction: {
    question: "Does the run still converge?",
    options: [
      [
        "No, each step undoes the last",
        "No step can lose ground: each has its own half-space, and $Z$ lies in every one.",
      ],
      [
        "Only if $μ$ swings with it",
        "The two sight lines have nothing to do with each other. Any blue graph point goes with any orange one.",
      ],
      [
        "Yes",
        "The step sizes may change at will, as long as they do not shrink to nothing or grow without end.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = withSteps([0.2, 5], 1);
    const { run } = worked;
    const picture = plane(
      "The slant of the blue sight line at each guess",
      ...bothGraphs(worked),
      setZ(worked),
      ...range(revealed ? 4 : 2).map((n) => {
        const { z, gamma } = stepAt(run, n);
        const ends = [-1, 1].map((way) => addScaled(z, way, unit([gamma, 1])));
        return dashed(`slant-${n}`, ends, "A");
      }),
      path("run", pointsOf(run, revealed ? Infinity : 1), "ink"),
      guess(worked),
      guess(worked, 1),
    );
    return {
      worked,
      pictures: revealed
        ? [picture, raceChart(setOf(worked).anchor, 100, [run, "ink", ""])]
        : [picture],
      reading: revealed ? `The run ${outcome(run)}.` : undefined,
    };
  },
});

export const stepSizes: Lesson = {
  id: "step-sizes",
  title: "Choosing the step sizes",
  summary: "Any values work, but not equally fast.",
  cards: [tooLarge, mapping, swinging],
};
