import { perObject } from "../../math/memo";
import { allFinite, distance, range, type Vec } from "../../math/vector";
import { label, spot, type Graphic, type Style } from "../../plot/graphics";
import { succeeded } from "../../methods/driver";
import { hasBegun, pointAt, sampledSteps, type Run } from "../../solver/run";
import { revealed, type Moment } from "../figure";
import { lastShown } from "../keptBack";

/** From z to a figure's coordinates. */
export type ToView = (z: Vec) => Vec;

/** Steps this near the start or the current one are joined. Of the rest a sample is dotted. */
const JOINED = 300;

const samplePoints = perObject((trail: Run) =>
  sampledSteps(trail.iterations).map((n) => pointAt(trail, n)),
);

/** A run that ends this many times farther off than steps like its first would take it is growing without bound. */
const RUNAWAY = 10;

export const diverges = perObject((run: Run): boolean => {
  const [start, second, last] = [0, 1, run.iterations].map((n) => pointAt(run, n));
  const drift = run.iterations * distance(start, second);
  return run.status === "diverged" || (!succeeded(run) && distance(start, last) > RUNAWAY * drift);
});

/**
 * The points that an overview must include: those of the run and the compared runs, but not of a
 * preview. A run that diverges counts only as far as the current step.
 */
export const coursesOf = ({ run, step, comparisons }: Moment): Vec[] => [
  ...(diverges(run)
    ? [...sampledSteps(step.n).map((n) => pointAt(run, n)), step.next].filter(allFinite)
    : samplePoints(run)),
  ...comparisons
    .filter(({ trail, passing }) => !passing && succeeded(trail))
    .flatMap(({ trail }) => samplePoints(trail)),
];

/** Iterates `from` to `to`. Only consecutive ones are joined: a chord would be a step never taken. */
function stretch(
  trail: Run,
  from: number,
  to: number,
  n: number,
  toView: ToView,
  style: Style,
  speck: number,
): Graphic[] {
  const between = (low: number, high: number) =>
    range(Math.max(0, Math.min(high, to) - Math.max(low, from) + 1), Math.max(low, from));
  const joined =
    n <= 2 * JOINED
      ? [between(0, n + JOINED)]
      : [between(0, JOINED), between(n - JOINED, n + JOINED)];
  const inView = (k: number) => toView(pointAt(trail, k));
  const lines = joined.map((steps) => steps.map(inView));
  const loose = sampledSteps(trail.iterations).filter(
    (k) => k > JOINED && Math.abs(k - n) > JOINED && k >= from && k <= to,
  );
  return [
    { type: "lines", lines, ...style },
    {
      type: "specks",
      points: [...lines.flat(), ...loose.map(inView)],
      ...style,
      name: undefined,
      dash: undefined,
      width: speck,
    },
  ];
}

/** The path so far in ink, and the rest of it faint. */
export function pathGraphics(moment: Moment, toView: ToView): Graphic[] {
  const { run, step } = moment;
  const ahead = step.n + (revealed(moment, 4) === 1 ? 1 : 0);
  return [
    ...stretch(
      run,
      Math.min(ahead, run.iterations),
      lastShown(moment),
      step.n,
      toView,
      { layer: "path", role: "muted", name: "ahead", width: 1.1, opacity: 0.6 },
      4.5,
    ),
    ...stretch(
      run,
      0,
      step.n,
      step.n,
      toView,
      { layer: "path", role: "ink", name: "behind", width: 1.3, opacity: 0.75 },
      5.5,
    ),
  ];
}

/** Pinned runs and rivals, each with a dot on its own iterate n. */
export function comparisonGraphics(moment: Moment, toView: ToView): Graphic[] {
  const { comparisons, step } = moment;
  return comparisons.flatMap(({ trail, name, role, dash }) => {
    if (!hasBegun(trail)) return [];
    const style: Style = { layer: "comparisons", role, name };
    const n = Math.min(step.n, trail.iterations);
    const last = lastShown(moment, trail);
    const anchors = [1, 2, 3, 0].map((ahead) => toView(pointAt(trail, Math.min(n + ahead, last))));
    return [
      ...stretch(trail, n, last, n, toView, { ...style, dash, width: 1.4, opacity: 0.6 }, 4),
      ...stretch(trail, 0, n, n, toView, { ...style, name: undefined, dash, width: 2 }, 5),
      spot(toView(pointAt(trail, n)), 4.5, { ...style, name: undefined }),
      label(name, anchors, style, true),
    ];
  });
}
