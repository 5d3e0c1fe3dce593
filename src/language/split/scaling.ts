// Scale factors for the rows of L and for the objective, and a start that is in scale with the
// problem. x itself is never scaled, so its picture stays true.
import { apply, eigenpairs, transpose } from "../../math/matrix";
import { niceStep, significant, snap } from "../../math/rounding";
import { addScaled, dot, filled, greatest, norm, sub, type Vec } from "../../math/vector";
import { ProjectiveSplitting } from "../../methods/projectiveSplitting";
import { buildSystem } from "../../methods/system";
import { LIMITS } from "../../problem/limits";
import type { Inclusion, Side } from "../../problem/problem";
import { derivative } from "../../syntax/derivative";
import { functionOf } from "../../syntax/evaluate";
import { affineAt, allArguments } from "../analyse/algebra";
import { estimate } from "./estimate";
import type { Model } from "../analyse/model";
import { split, termsOfB, type Scale } from "./split";
import type { Term } from "../analyse/terms";

/** Rows whose lengths are within this factor of 1 are of ordinary size. */
const ORDINARY_ROW = 4;
/** So is an objective that makes v* and x within this factor of each other. */
const ORDINARY_BALANCE = 4;
/** A slope that changes this many times more on one side has met a pole, as that of √x at 0. */
const LOPSIDED = 16;

/** The nearest of 1, 2, 5, 10, …: a short factor keeps the person's numbers short, and ties exact. */
const roundFactor = (x: number) => niceStep(x * 1.5);
const geometricMean = (values: Vec) =>
  Math.exp(values.reduce((total, x) => total + Math.log(x), 0) / values.length);
const positive = (values: Vec) => values.filter((x) => x > 0 && x < Infinity);

/** The length of each row of L, or of the longest of those that must share a factor. */
const rowLengths = (terms: readonly Term[]) =>
  terms.flatMap(({ core, rows }) => {
    const lengths = rows.map(({ linear }) => (core.type === "operator" ? 1 : norm(linear)));
    return lengths.map((length) => (core.type === "bounds" ? length : Math.max(...lengths)) || 1);
  });

/** How far from the origin the terms' kinks, centres and boundaries lie. */
function landmarks({ terms }: Model): number[] {
  const distances = terms.flatMap(({ core, rows, conditions }) => [
    ...[
      ...rows,
      ...conditions.flatMap(({ g }) => (g.parts.length === 0 ? allArguments(g) : [])),
    ].map(({ linear, constant }) => Math.abs(constant) / norm(linear)),
    ...(core.type === "ball" ? [core.radius / norm(rows[0].linear)] : []),
  ]);
  return positive(distances)
    .filter((x) => x < LIMITS.magnitude)
    .sort((a, b) => a - b);
}

/** The size of a term's slope, within `size` of x. */
function slopeOf({ core, rows, linearPart }: Term, x: Vec, size: number): number {
  const length = Math.max(0, ...rows.map(({ linear }) => norm(linear)));
  switch (core.type) {
    case "linear":
      return norm(linearPart);
    case "squares":
      return (
        2 *
        core.weight *
        geometricMean(positive(rows.map(({ linear }) => norm(linear) ** 2))) *
        size
      );
    case "affine": {
      const columns = transpose(core.matrix);
      const squares = eigenpairs(columns.map((column) => apply(columns, column))).map(
        ({ value }) => value,
      );
      return (
        Math.sqrt(
          geometricMean(squares.filter((value) => value > 1e-12 * squares[squares.length - 1])),
        ) * size
      );
    }
    case "function":
    case "formula": {
      const slope = functionOf(core.type === "function" ? derivative(core.f) : core.f);
      const changes = rows.flatMap((row) => {
        const [t, step] = [affineAt(row, x), (norm(row.linear) * size) / 4];
        const sides = positive([-step, step].map((by) => 4 * Math.abs(slope(t + by) - slope(t))));
        return sides.map((change) => Math.min(change, LOPSIDED * Math.min(...sides)));
      });
      return core.weight * length * geometricMean(positive(changes));
    }
    case "huber":
      return 2 * core.weight * length * Math.min(core.width, length * size);
    default:
      return "weight" in core ? core.weight * length : 0;
  }
}

export interface Proportions {
  /** The factors that scaling would use. All are 1 for a problem of ordinary size. */
  scale: Scale;
  /** Roughly a solution, or the origin where none was found. */
  center: Vec;
  /** A length in x on which the problem's picture is seen. */
  size: number;
}

export const unscaled = (model: Model, sides: readonly Side[]): Scale => ({
  objective: 1,
  rows: filled(Math.max(1, rowLengths(termsOfB(model, sides)).length), 1),
});

export function proportions(model: Model, sides: readonly Side[]): Proportions {
  const lengths = rowLengths(termsOfB(model, sides));
  const isOrdinary = (ratio: number, within: number) => ratio <= within && ratio >= 1 / within;
  const rows = lengths.every((length) => isOrdinary(length, ORDINARY_ROW))
    ? unscaled(model, sides).rows
    : lengths.map((length) => roundFactor(1 / length));
  const marks = landmarks(model);
  const origin = filled(model.coordinates.length);
  const typical = marks[marks.length >> 1] ?? 1;
  const slopeAt = (x: Vec, size: number) =>
    Math.max(0, ...positive(model.terms.map((term) => slopeOf(term, x, size))));

  const rough = estimate(
    split(model, sides, { objective: 1, rows }),
    slopeAt(origin, typical) / typical || 1,
  );
  const center = rough?.x ?? origin;
  const size = Math.min(
    rough ? Math.max(norm(center), marks[0] ?? 1) : typical,
    LIMITS.magnitude / 100,
  );
  // v* may be 0 at the solution. Then the slopes around it tell how large it is on the way.
  const slope = slopeAt(center, size);
  const balance = Math.max(norm(rough?.v ?? []), slope) / size;
  const objective =
    slope > 0 && !isOrdinary(balance, ORDINARY_BALANCE) ? roundFactor(1 / balance) : 1;
  return { scale: { objective, rows }, center, size };
}

/** Not along an axis or a diagonal, so that the path shows no accidental symmetry. */
const HEADING = [1, -0.65, 0.45, 0.8, -0.35, -0.9, 0.6];

/**
 * How good (x, 0) is as a start, by the first step of (3.16) with γ = μ = 1: 0 if it is nearly in Z
 * already, 2 if the slice of H₀ in the space of x holds the solution, and else 1.
 */
function scoreOfStart(stepper: ProjectiveSplitting, x: Vec, { center, size }: Proportions): number {
  stepper.x.set(x);
  stepper.cut();
  if (!(Math.sqrt(stepper.excess.value) > size / 20)) return 0;
  const s = [...stepper.s];
  const projection = addScaled(x, -stepper.theta.value, s);
  return dot(sub(center, projection), s) < -0.05 * size * norm(s) ? 2 : 1;
}

/** A round point about one `size` from the solution, from which the first step tells most. */
export function startOf(blocks: Inclusion, proportions: Proportions): Vec {
  const { center, size } = proportions;
  const candidates = [1.2, -1.2, 3, -3].flatMap((reach) =>
    [0, 2, 4].map((turn) => {
      const heading = center.map((_, i) => HEADING[(i + turn) % HEADING.length]);
      return addScaled(center, (reach * size) / norm(heading), heading).map((entry) =>
        significant(snap(entry, niceStep(size / 5)), 6),
      );
    }),
  );
  const stepper = new ProjectiveSplitting(buildSystem(blocks));
  return greatest(candidates, (x) => scoreOfStart(stepper, x, proportions));
}
