// Why the step comes closer: the triangle of zₙ, zₙ₊₁ and a point w of Z, in its own plane, and (2.1).
import { flat } from "../../math/convex";
import { numeral } from "../../math/numerals";
import {
  addScaled,
  allFinite,
  clamp,
  distance,
  dot,
  maxAbs,
  norm,
  range,
  scale,
  sub,
  sum,
  type Vec,
} from "../../math/vector";
import { lastPhaseOf } from "../../methods/phases";
import { label, spot, type Graphic } from "../../plot/graphics";
import type { Size, Viewport } from "../../plot/viewport";
import { isDeflected, stepAt, type Step } from "../../solver/run";
import {
  FIXED_FRAME,
  isPicking,
  moves,
  type Figure,
  type FigureChoice,
  type Moment,
} from "../figure";
import { iterateName } from "../names";
import { fejerCircles } from "../parts/fejerCircles";
import { currentHalfSpace, traceOn } from "../parts/halfSpaces";
import { absenceOfZ, Z_STYLE } from "../parts/kuhnTucker";
import { lengthOf, letteringOf } from "../parts/lettering";
import { iterateGraphics, projectionGraphics } from "../parts/step";
import { watchedPoint } from "../parts/watched";
import { combine } from "../sketch";
import { basisAlong } from "../stepPlane";

/** A move that leaves the normal of Hₙ by more than this share of its length is no projection on it. */
const ALONG_NORMAL = 1e-7;

/** The λ with zₙ₊₁ = zₙ + λ(Pzₙ − zₙ), or null if the step is no such move. */
export function relaxationOf({ z, next, half, delta, sigma, lambda }: Step): number | null {
  if (!(delta > 0)) return null;
  const [move, toward] = [sub(next, z), scale(half.normal, -delta / sigma)];
  const slack = ALONG_NORMAL * norm(move) + 1e-14 * maxAbs(z);
  const fits = (share: number) => share > 0 && norm(addScaled(move, -share, toward)) <= slack;
  return [lambda, dot(move, toward) / delta ** 2].find(fits) ?? null;
}

/** The columns of the inequality: a formula, and beneath it its number. */
export function inequalityOf(step: Step, w: Vec): [formula: string, value: string][] {
  const { n } = step;
  const [before, after] = [step.z, step.next].map((z) => distance(z, w) ** 2);
  const lambda = relaxationOf(step);
  const gain = lambda === null ? 0 : lambda * (2 - lambda) * step.delta ** 2;
  const apart = (digits: number) => numeral(before, digits) !== numeral(after, digits);
  const digits = range(3, 4).find(apart) ?? 4;
  const written = (value: number) => numeral(value, digits);
  const relation = lambda !== null ? "≤" : !apart(digits) ? "≈" : after < before ? "<" : ">";
  const columns: [string, string][] = [
    [`‖z_{${n + 1}} − w‖^2`, written(after)],
    [relation, relation],
    [`‖z_{${n}} − w‖^2`, written(before)],
  ];
  if (lambda === null) return columns;
  return [
    ...columns,
    ["−", "−"],
    [`λ(2 − λ)Δ_{${n}}^2`, gain < 0 ? `(${written(gain)})` : written(gain)],
  ];
}

function conclusion(step: Step, w: Vec): string {
  const lambda = relaxationOf(step);
  if (isDeflected(step)) return `Memory projects on $C_{${step.n}}$, which holds $Z$ too.`;
  if (lambda === null)
    return moves(step) ? `This step is no projection on $H_{${step.n}}$.` : "The iterate stays.";
  const value = `$λ = ${numeral(lambda, 3)}$`;
  if (lambda < 2)
    return `${value} ${lambda === 1 ? "makes the sure gain greatest" : "is below 2, so the step comes closer"}.`;
  if (lambda === 2) return `${value} reflects, and no gain is sure.`;
  const recedes = distance(step.next, w) > distance(step.z, w);
  return `${value} is past 2, and ${recedes ? "the step moves away" : "no gain is sure"}.`;
}

/** The band has three lines, and about this many ems across. */
const BAND = { across: 23, tall: 4.7 };
const emOf = ({ width, height }: Size) => clamp(Math.min(width / BAND.across, height / 17), 8, 24);
const headroom = (size: Size) => BAND.tall * emOf(size);

function bandGraphics(step: Step, w: Vec, viewport: Viewport): Graphic[] {
  const { text, box } = letteringOf(viewport);
  const { width } = viewport;
  const em = emOf(viewport);
  const columns = inequalityOf(step, w).map((column) => column.map((entry) => `$${entry}$`));
  const widths = columns.map((column) => Math.max(...column.map(lengthOf)) + 0.5);
  const size = Math.min(em, (width - 12) / sum(widths));
  const style = { layer: "labels", role: "ink" } as const;
  const words = conclusion(step, w);
  return [
    box(0, 0, width, headroom(viewport), { ...style, role: "grid", fill: 1 }),
    ...columns.flatMap(([formula, value], i) => {
      const x = width / 2 + size * (sum(widths.slice(0, i)) + (widths[i] - sum(widths)) / 2);
      const look = { ...style, role: (["Z", "ink", "Z", "ink", "H"] as const)[i] };
      return [
        text(formula, x, 1.05 * em, size, look, "middle"),
        text(
          value,
          x,
          2.4 * em,
          size,
          { ...look, name: i % 2 ? undefined : "fejer-number" },
          "middle",
        ),
      ];
    }),
    text(
      words,
      width / 2,
      3.8 * em,
      Math.min(0.88 * em, (width - 12) / lengthOf(words)),
      { ...style, role: "muted" },
      "middle",
    ),
  ];
}

export function triangleFigure(current: Moment, choice: FigureChoice): Figure {
  const { run, view } = current;
  // The triangle needs a whole step, whichever phase is shown. At the end it is the last one that was taken.
  const hasEnded = current.step.n === run.iterations && !isPicking(current);
  const step = hasEnded ? stepAt(run, Math.max(0, run.iterations - 1)) : current.step;
  const moment = { ...current, step, progress: 1, view: { ...view, phase: lastPhaseOf(run) } };
  const w = watchedPoint(current);
  if (!w || (hasEnded && run.iterations === 0) || !allFinite(step.next)) {
    const remark = w ? "No step is taken." : (absenceOfZ(moment) ?? "No point of $Z$ is known.");
    return { ...choice, ...FIXED_FRAME, nature: "", draw: () => combine({ remark }) };
  }
  const projects = relaxationOf(step) !== null && !isDeflected(step);
  const { basis } = basisAlong(
    projects ? scale(step.half.normal, -1) : sub(step.next, step.z),
    sub(w, step.z),
  );
  const along = (direction: Vec) => basis.map((e) => dot(direction, e));
  const toView = (z: Vec) => along(sub(z, step.z));
  const [z, next, center] = [step.z, step.next, w].map(toView);
  // With the reflection in view, the picture holds still while λ goes from 0 to 2.
  const reflections = projects ? [[2 * step.delta, 0]] : [];
  const corners = [z, next, center, ...reflections];
  const mark = { layer: "construction", role: "muted", name: "reflection" } as const;
  return {
    ...choice,
    nature: "True lengths, to a point $w$ of $Z$.",
    dim: 2,
    axes: null,
    defaultCamera: "follow",
    alwaysClose: true,
    headroom,
    overview: [...corners, ...[-1, 1].map((sign) => center.map((x) => x + sign * norm(center)))],
    focus: corners,
    linearViews: [],
    draw: (viewport) =>
      combine(
        bandGraphics(step, w, viewport),
        projects ? currentHalfSpace(moment, traceOn(step.z, z, along), viewport) : [],
        projects ? projectionGraphics(moment, toView, viewport) : [],
        reflections.flatMap((at) => [
          spot(at, 3, mark, true),
          label("$λ = 2$", [at], { ...mark, optional: true }, true),
        ]),
        fejerCircles(center, z, next, viewport),
        [
          {
            type: "body",
            body: flat([z, next, center]),
            ...Z_STYLE,
            name: "triangle",
            width: 0,
            fill: 0.1,
          },
          spot(center, 7, { ...Z_STYLE, name: "nearest" }),
          label("$w$", [center], Z_STYLE),
        ],
        iterateGraphics(moment, toView, iterateName),
      ),
  };
}
