// From v* to a multiplier for each constraint as it was written.
import { applyTransposed } from "../../math/matrix";
import { nonnegativeWeights } from "../../math/nonnegative";
import { norm, pick, scale, sub, type Vec } from "../../math/vector";
import { affineAt, coordinatesOf, ROUNDING } from "../analyse/algebra";
import type { Compiled } from "../compile";
import { onlyCoordinate } from "../analyse/terms";

/**
 * λ ≥ 0 for an inequality: the rate at which the optimal value improves as it is loosened. An
 * equation has the sign that it would have with ≤. It is infinite for x² ≤ 0 under a force.
 */
export interface Multiplier {
  label: string;
  term: string;
  value: number | Vec;
}

/** A bound counts as met within this share of the numbers in it. */
export const ACTIVE = 1e-6;

/** Each term's dual vector. In A it comes from what is left of z − L*v* on the term's coordinates. */
export function dualVectors({ A, L, model, sourceMap }: Compiled, x: Vec, v: Vec): Vec[] {
  const [z, pull] = [A.flatMap(({ shift }) => shift), applyTransposed(L, v)];
  const force = sub(z, pull).map((entry, i) =>
    Math.abs(entry) < ROUNDING * Math.abs(z[i]) ? 0 : entry / sourceMap.objectiveScale,
  );
  const duals = model.terms.map(({ core, rows }, k) => {
    const { side, rows: own } = sourceMap.terms[k];
    if (side === "B")
      return own.map(
        (row) =>
          (Math.abs(v[row]) < ROUNDING * (1 + norm(v)) ? 0 : v[row] * sourceMap.rowScales[row]) /
          sourceMap.objectiveScale,
      );
    return rows.map((row) =>
      core.type === "bounds" ? 0 : force[onlyCoordinate(row)] / row.linear[onlyCoordinate(row)],
    );
  });
  const faces = model.terms.flatMap(({ core, rows }, k) =>
    core.type !== "bounds" || sourceMap.terms[k].side !== "A"
      ? []
      : rows.flatMap((row, j) =>
          [core.lower[j], core.upper[j]].flatMap((bound, side) => {
            const isMet =
              Math.abs(affineAt(row, x) - bound) <= ACTIVE * norm(row.linear) * (1 + norm(x));
            return isMet ? { k, j, row, sign: side === 0 ? -1 : 1 } : [];
          }),
        ),
  );
  const coordinates = coordinatesOf(faces.map(({ row }) => row));
  const weights = nonnegativeWeights(
    faces.map(({ row, sign }) => scale(pick(row.linear, coordinates), sign)),
    pick(force, coordinates),
  );
  faces.forEach(({ k, j, sign }, i) => (duals[k][j] += sign * weights[i]));
  return duals;
}

export function multipliersAt(compiled: Compiled, x: Vec, duals: readonly Vec[]): Multiplier[] {
  const found: { label: string; term: string; values: number[]; from: number }[] = [];
  compiled.model.terms.forEach(({ id, conditions, spans }, k) => {
    for (const { label, multiplier } of conditions) {
      const value = multiplier(duals[k], x) + 0;
      const last = found.at(-1);
      if (last?.label === label && last.from === spans[0].from) last.values.push(value);
      else found.push({ label, term: id, values: [value], from: spans[0].from });
    }
  });
  return found.map(({ label, term, values }, i) => {
    const earlier = found.slice(0, i).filter((other) => other.label === label).length;
    return {
      label: earlier ? `${label} (${earlier + 1})` : label,
      term,
      value: values.length > 1 ? values : values[0],
    };
  });
}
