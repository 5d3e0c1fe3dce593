// A point (x, v*) in the person's names and units.
import { filled, maxAbs, norm, pick, type Vec } from "../../math/vector";
import { attempt, InputError } from "../../problem/inputError";
import type { Problem } from "../../problem/problem";
import { sourceMapOf, type MultiplierChoice } from "../../problem/source";
import { affineAt, valueAt, type Sum } from "../analyse/algebra";
import { compiledOf } from "./interpretation";
import { modelOf } from "../analyse/model";
import { multiplierChoice } from "./multiplierChoice";
import { ACTIVE, dualVectors, multipliersAt, type Multiplier } from "./multipliers";

/** A number, a vector, or the rows of a matrix. */
export type Quantity = number | Vec | readonly Vec[];

export interface Answer {
  variables: { name: string; value: Quantity }[];
  /** With the person's sign. Null for an inclusion or a feasibility problem. */
  objective: number | null;
  /** Null where the blocks are from another splitting. */
  multipliers: Multiplier[] | null;
}

/** A solution on the edge of a root's domain may be outside it by rounding. */
function valueNear(objective: Sum, x: Vec): number {
  const parts = objective.parts.map((part) => {
    const { atom } = part;
    if (atom.type === "other") {
      const values = atom.args.map((arg) => valueNear(arg, x));
      const step = ACTIVE ** 2 * (1 + norm(x));
      const moved = (to: number, from = 0) =>
        values.map((value, k) => (k >= from && Math.abs(value) <= step ? to : value));
      // The last argument is a quotient's denominator, so 0/0 is taken as 0.
      const tries = [values, moved(0), moved(step, values.length - 1), moved(step)];
      const value = tries.map((args) => atom.apply(args)).find(Number.isFinite) ?? NaN;
      return { ...part, atom: { ...atom, apply: () => value } };
    }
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
  const sourceMap = sourceMapOf(problem);
  const compiled = compiledOf(problem);
  const model =
    compiled?.model ??
    (sourceMap && attempt(() => modelOf(problem.source?.text ?? "", problem.source?.dialect)));
  if (!sourceMap || !model || model instanceof InputError) return null;
  const places = model.coordinates.map((name) => sourceMap.coordinates.indexOf(name));
  const isInOrder = model.coordinates.join() === sourceMap.coordinates.join();
  if (places.includes(-1)) return null;
  const x = isInOrder ? z.slice(0, places.length) : pick(z, places);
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
    multipliers:
      compiled && multipliersAt(compiled, x, dualVectors(compiled, x, z.slice(x.length))),
  };
}

/** At a point `z` of Z. `isOnlyV` says that Z has no other v*. */
export function multiplierChoiceAt(problem: Problem, z: Vec, isOnlyV: boolean): MultiplierChoice {
  const compiled = compiledOf(problem);
  if (!compiled) return isOnlyV ? "one" : "many";
  const { coordinates, terms } = compiled.model;
  const [x, v] = [z.slice(0, coordinates.length), z.slice(coordinates.length)];
  return multiplierChoice(terms, x, dualVectors(compiled, x, v), isOnlyV);
}

/** An entry of a unit direction of Z that is smaller than this is the error of finding it. */
const STILL = 1e-6;

/** Z, with its x called unique also where only auxiliary variables differ between its points. */
export function inOwnVariables<Set extends { basis: Vec[]; unique: { x: boolean } }>(
  problem: Problem,
  set: Set,
): Set {
  const model = compiledOf(problem)?.model;
  const own = model?.variables.flatMap(({ coordinates }) => coordinates) ?? [];
  if (!model || own.length === model.coordinates.length) return set;
  const x = set.basis.every((direction) => maxAbs(pick(direction, own)) < STILL);
  return { ...set, unique: { ...set.unique, x } };
}
