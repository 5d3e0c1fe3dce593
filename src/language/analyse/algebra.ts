// A real function of the variables, as an affine part and a weighted sum of atoms. The operations
// keep to atoms that have a resolvent wherever that is possible.
import { eigenpairs } from "../../math/matrix";
import { dot, filled, isZero, maxAbs, norm, range, scale, sum, type Vec } from "../../math/vector";
import { cleanSum, ROUNDING, type Tree } from "../../operators/nested/tree";
import { LIMITS } from "../../problem/limits";
import { functionOf, HUGE } from "../../syntax/evaluate";
import type { Expression } from "../../syntax/expression";
import type { Node, Span } from "../../syntax/tree";

/** A number of the text: the constant changes by `factor` times its change. */
export interface Origin {
  span: Span;
  value: number;
  factor: number;
  /** Where it is the number's square that the constant follows. */
  squared?: boolean;
}

export interface Affine {
  /** Empty for a constant. */
  linear: Vec;
  constant: number;
  origin?: Origin;
}

export type Atom =
  | { type: "square" | "abs"; of: Affine }
  | { type: "product"; of: Affine; by: Affine }
  /** t² up to the width, and straight from there on. */
  | { type: "huber"; of: Affine; width: number }
  | { type: "curve"; of: Affine; f: Expression }
  | { type: "norm2" | "normInf" | "max"; rows: Affine[] }
  | { type: "subdifferential"; inner: Sum }
  /** A function of other sums. It has a resolvent if the rules of composition prove its tree convex. */
  | {
      type: "other";
      args: Sum[];
      apply(values: number[]): number;
      tree(args: Tree[]): Tree;
      size: number;
      /** Whether the usual reading takes these values to be in its domain. */
      admits?(values: number[]): boolean;
    };

export interface WeightedAtom {
  weight: number;
  atom: Atom;
  /** The smallest expression that holds it, and its weight there. */
  written?: { node: Node; weight: number };
}

export interface Sum extends Affine {
  parts: readonly WeightedAtom[];
}

export { cleanSum, ROUNDING };

export const constant = (value: number): Sum => ({ linear: [], constant: value, parts: [] });
export const single = (atom: Atom, weight = 1): Sum => ({
  linear: [],
  constant: 0,
  parts: [{ weight, atom }],
});
export const lifted = (affine: Affine): Sum => ({ ...affine, parts: [] });
export const affinePart = ({ linear, constant, origin }: Affine): Affine => ({
  linear,
  constant,
  origin,
});
export const isAffine = ({ parts }: Sum): boolean => parts.length === 0;
export const isConstant = (s: Sum): boolean => isAffine(s) && isZero(s.linear);
export const padded = (linear: Vec, dim: number): number[] =>
  range(dim).map((i) => (linear[i] ?? 0) + 0);

export function supportOf(linear: Vec): number[] {
  const support: number[] = [];
  for (let i = 0; i < linear.length; i++) if (linear[i] !== 0) support.push(i);
  return support;
}

export function plus(a: Sum, b: Sum): Sum {
  const [long, short] =
    a.linear.length < b.linear.length ? [b.linear, a.linear] : [a.linear, b.linear];
  return {
    linear: short.length === 0 ? long : long.map((entry, i) => cleanSum(entry, short[i] ?? 0)),
    constant: cleanSum(a.constant, b.constant),
    origin: b.origin ?? a.origin,
    parts: b.parts.length === 0 ? a.parts : [...a.parts, ...b.parts],
  };
}

export const times = (s: Sum, factor: number): Sum => ({
  linear: scale(s.linear, factor),
  constant: s.constant === 0 ? 0 : s.constant * factor,
  origin: s.origin && factor !== 0 ? { ...s.origin, factor: s.origin.factor * factor } : undefined,
  parts: s.parts.map(({ weight, atom, written }) => ({ weight: weight * factor, atom, written })),
});

export const minus = (a: Sum, b: Sum): Sum => plus(a, times(b, -1));
export const scaledAffine = (a: Affine, factor: number): Affine =>
  affinePart(times(lifted(a), factor));

export function total(sums: readonly Sum[]): Sum {
  const affine = sums.map(lifted).reduce(plus, constant(0));
  return { ...affine, parts: sums.flatMap(({ parts }) => parts) };
}

/** The affine expressions that an atom is a function of. */
export function argumentsOf(atom: Atom): Affine[] {
  if (atom.type === "product") return [atom.of, atom.by];
  if (atom.type === "subdifferential") return allArguments(atom.inner);
  if (atom.type === "other") return atom.args.flatMap(allArguments);
  return "rows" in atom ? atom.rows : [atom.of];
}

export const allArguments = (s: Sum): Affine[] => [
  ...s.parts.flatMap(({ atom }) => argumentsOf(atom)),
  s,
];

/** The coordinates that it depends on. */
export const coordinatesOf = (affines: readonly Affine[]): number[] =>
  [...new Set(affines.flatMap(({ linear }) => supportOf(linear)))].sort((a, b) => a - b);

export const affineAt = ({ linear, constant }: Affine, x: Vec): number => dot(linear, x) + constant;

const functions = new WeakMap<Expression, (t: number) => number>();

function atomAt(atom: Atom, x: Vec): number {
  if (atom.type === "subdifferential") return NaN;
  if (atom.type === "other") return atom.apply(atom.args.map((arg) => valueAt(arg, x)));
  const values = argumentsOf(atom).map((affine) => affineAt(affine, x));
  const [t] = values;
  switch (atom.type) {
    case "square":
      return t * t;
    case "abs":
      return Math.abs(t);
    case "product":
      return t * values[1];
    case "huber":
      return Math.abs(t) <= atom.width ? t * t : atom.width * (2 * Math.abs(t) - atom.width);
    case "curve": {
      if (!functions.has(atom.f)) functions.set(atom.f, functionOf(atom.f));
      const value = functions.get(atom.f)?.(t) ?? NaN;
      // What has left the range of doubles must not pass for a true value.
      return Math.abs(value) >= HUGE ? value * Infinity : Math.abs(value) < 1 / HUGE ? 0 : value;
    }
    case "norm2":
      return norm(values);
    case "normInf":
      return maxAbs(values);
    case "max":
      return Math.max(...values);
  }
}

export const valueAt = (s: Sum, x: Vec): number =>
  affineAt(s, x) + sum(s.parts.map(({ weight, atom }) => weight && weight * atomAt(atom, x)));

export const isQuadratic = ({ atom }: WeightedAtom): boolean =>
  atom.type === "square" || atom.type === "product";

/** ½⟨x, Mx⟩ + ⟨linear, x⟩ + constant, for a sum whose parts are all quadratic. */
export function expanded(s: Sum, dim: number): Affine & { matrix: number[][] } {
  const matrix = range(dim).map(() => filled(dim));
  let rest = lifted(affinePart(s));
  for (const { weight, atom } of s.parts) {
    const [a, b = a] = argumentsOf(atom);
    const columns = supportOf(b.linear);
    for (const i of supportOf(a.linear)) {
      for (const j of columns) {
        const entry = weight * a.linear[i] * b.linear[j];
        matrix[i][j] = matrix[j][i] = cleanSum(matrix[i][j], i === j ? 2 * entry : entry);
      }
    }
    const cross = plus(
      times(lifted(a), b.constant),
      times(lifted({ ...b, constant: 0 }), a.constant),
    );
    rest = plus(rest, times({ ...cross, origin: undefined }, weight));
  }
  return { matrix, linear: padded(rest.linear, dim), constant: rest.constant };
}

/** A convex quadratic as a sum of squares of affine expressions, if it is nowhere negative. */
export function asSquares(s: Sum): Affine[] | null {
  if (!s.parts.every(isQuadratic)) return null;
  const rest = (value: number) => (value > 0 ? [constant(Math.sqrt(value))] : []);
  if (
    isZero(s.linear) &&
    s.constant >= 0 &&
    s.parts.every(({ weight, atom }) => atom.type === "square" && weight >= 0)
  )
    return [
      ...s.parts.map(({ weight, atom }) => scaledAffine(argumentsOf(atom)[0], Math.sqrt(weight))),
      ...rest(s.constant),
    ];
  const dim = Math.max(...allArguments(s).map(({ linear }) => linear.length));
  const { matrix, linear, constant: level } = expanded(s, dim);
  const negligible = 100 * ROUNDING * maxAbs(matrix.flat());
  const rows: Affine[] = [];
  for (const { value, vector } of eigenpairs(matrix)) {
    const [root, along] = [Math.sqrt(value / 2), dot(vector, linear)];
    if (value > negligible)
      rows.push({ linear: scale(vector, root), constant: along / (2 * root) });
    else if (value < -negligible || Math.abs(along) > 100 * ROUNDING * norm(linear)) return null;
  }
  const left = level - sum(rows.map((row) => row.constant ** 2));
  if (Math.abs(left) <= 100 * ROUNDING * Math.abs(level)) return rows;
  return left > 0 ? [...rows, ...rest(left)] : null;
}

/** The affine pieces whose greatest is `s`, if it is such a function with few enough. */
export function asPieces(s: Sum): Affine[] | null {
  let pieces = [lifted(affinePart(s))];
  for (const { weight, atom } of s.parts) {
    if (weight < 0 || !["abs", "normInf", "max"].includes(atom.type)) return null;
    const signs = atom.type === "max" ? [1] : [1, -1];
    const own = argumentsOf(atom).flatMap((row) =>
      signs.map((sign) => times(lifted(row), sign * weight)),
    );
    if (pieces.length * own.length > 2 * LIMITS.coordinates) return null;
    pieces = pieces.flatMap((piece) => own.map((other) => plus(other, piece)));
  }
  return pieces.map(affinePart);
}

/** The factor that makes `direction` into `linear`, if there is one. */
export function ratioTo(direction: Vec, linear: Vec): number | null {
  let [lead, astray] = [0, 0];
  for (let i = 1; i < direction.length; i++)
    if (Math.abs(direction[i]) > Math.abs(direction[lead])) lead = i;
  const ratio = (linear[lead] ?? 0) / direction[lead];
  for (let i = Math.max(direction.length, linear.length) - 1; i >= 0; i--)
    astray = Math.max(astray, Math.abs((linear[i] ?? 0) - ratio * (direction[i] ?? 0)));
  return astray <= ROUNDING * maxAbs(linear) ? ratio : null;
}
