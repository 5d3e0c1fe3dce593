// A point (x, v*) in the person's names and units.
import { applyTransposed, dampedLeastSquares } from "../math/matrix";
import { addScaled, dot, filled, greatest, norm, pick, scale, sub, type Vec } from "../math/vector";
import { attempt, InputError } from "../problem/inputError";
import type { Problem } from "../problem/problem";
import { namingOf } from "../problem/source";
import { affineAt, coordinatesOf, ROUNDING, valueAt, type Sum } from "./algebra";
import type { Compiled } from "./compile";
import { compiledOf } from "./interpretation";
import { modelOf } from "./model";
import { onlyCoordinate } from "./terms";

/** A number, a vector, or the rows of a matrix. */
export type Quantity = number | Vec | readonly Vec[];

export interface Answer {
  variables: { name: string; value: Quantity }[];
  /** With the person's sign. Null for an inclusion or a feasibility problem. */
  objective: number | null;
  /**
   * λ ≥ 0 for an inequality: the rate at which the optimal value improves as it is loosened. An
   * equation has the sign that it would have with ≤. Null where the blocks are from another splitting.
   */
  multipliers: { label: string; term: string; value: number | Vec }[] | null;
}

/** A bound counts as met within this share of the numbers in it. */
const ACTIVE = 1e-6;
/** Too small to change a multiplier's digits, but it keeps dependent faces apart. */
const DAMPING = 1e-9;

/** Nonnegative weights with Σ weightⱼ·directionⱼ nearest to `target`, by Lawson and Hanson's method. */
function nonnegativeWeights(directions: readonly Vec[], target: Vec): number[] {
  const lengths = directions.map((direction) => norm(direction) || 1);
  const units = directions.map((direction, j) => scale(direction, 1 / lengths[j]));
  let weights = filled(units.length);
  for (let round = 0; round < 3 * units.length; round++) {
    const rest = units.reduce<Vec>((left, unit, j) => addScaled(left, -weights[j], unit), target);
    const best = greatest([...units.keys()], (j) =>
      weights[j] > 0 ? -Infinity : dot(units[j], rest),
    );
    if (weights[best] > 0 || !(dot(units[best], rest) > DAMPING * norm(target))) break;
    for (
      let used = [...units.keys()].filter((j) => weights[j] > 0 || j === best);
      used.length > 0;
    ) {
      const solved = dampedLeastSquares(
        used.map((j) => units[j]),
        DAMPING,
      )(target);
      const shares = used.map((j, k) =>
        solved[k] > 0 ? 1 : weights[j] / (weights[j] - solved[k]) || 0,
      );
      const share = Math.min(...shares);
      weights = weights.map((weight, j) => {
        const k = used.indexOf(j);
        return k < 0 || (share < 1 && shares[k] === share)
          ? 0
          : weight + share * (solved[k] - weight);
      });
      used = share === 1 ? [] : used.filter((j) => weights[j] > 0);
    }
  }
  return weights.map((weight, j) => weight / lengths[j]);
}

/** Each term's dual vector. In A it comes from what is left of z − L*v* on the term's coordinates. */
function dualVectors({ A, L, model, naming }: Compiled, x: Vec, v: Vec): Vec[] {
  const force = scale(
    sub(
      A.flatMap(({ shift }) => shift),
      applyTransposed(L, v),
    ),
    1 / naming.objectiveScale,
  );
  const duals = model.terms.map(({ core, rows }, k) => {
    const { side, rows: own } = naming.terms[k];
    if (side === "B")
      return own.map(
        (row) =>
          (Math.abs(v[row]) < ROUNDING * (1 + norm(v)) ? 0 : v[row] * naming.rowScales[row]) /
          naming.objectiveScale,
      );
    return rows.map((row) =>
      core.type === "bounds" ? 0 : force[onlyCoordinate(row)] / row.linear[onlyCoordinate(row)],
    );
  });
  const faces = model.terms.flatMap(({ core, rows }, k) =>
    core.type !== "bounds" || naming.terms[k].side !== "A"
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

function multipliersAt(compiled: Compiled, x: Vec, v: Vec): Answer["multipliers"] {
  const duals = dualVectors(compiled, x, v);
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

/** A solution on the edge of a root's domain may be outside it by rounding. */
function valueNear(objective: Sum, x: Vec): number {
  const parts = objective.parts.map((part) => {
    const { atom } = part;
    if (atom.type !== "curve") return part;
    const step =
      ACTIVE ** 2 * (1 + Math.abs(affineAt(atom.of, x)) + norm(atom.of.linear) * norm(x));
    const moved = [0, step, -step, 1e4 * step, -1e4 * step].map((by) => ({
      ...part,
      atom: { ...atom, of: { ...atom.of, constant: atom.of.constant + by } },
    }));
    return (
      moved.find((near) => !Number.isNaN(valueAt({ linear: [], constant: 0, parts: [near] }, x))) ??
      part
    );
  });
  return valueAt({ ...objective, parts }, x);
}

/** `z` is x and then v*. Null where the problem has no text, or its blocks have been edited since. */
export function answerAt(problem: Problem, z: Vec): Answer | null {
  const naming = namingOf(problem);
  const model = naming && attempt(() => modelOf(problem.source?.text ?? ""));
  if (!model || model instanceof InputError) return null;
  const places = model.coordinates.map((name) => naming.coordinates.indexOf(name));
  const isInOrder = model.coordinates.join() === naming.coordinates.join();
  if (places.includes(-1)) return null;
  const x = isInOrder ? z.slice(0, places.length) : pick(z, places);
  const compiled = compiledOf(problem);
  return {
    variables: model.variables.map(({ name, shape: [rows, columns], coordinates }) => {
      const values = pick(x, coordinates);
      const value = columns
        ? filled(rows).map((_, i) => values.slice(i * columns, (i + 1) * columns))
        : rows
          ? values
          : values[0];
      return { name, value };
    }),
    objective: model.objective && valueNear(model.objective, x),
    multipliers: compiled && multipliersAt(compiled, x, z.slice(x.length)),
  };
}
