// The functions that a text may call, by the names that CVX, MATLAB, NumPy and R give them.
import { invert } from "../../math/matrix";
import { range, sum } from "../../math/vector";
import { RELATIVE_ENTROPY } from "../../operators/nested/atoms/exponentials";
import * as forms from "../../operators/nested/forms";
import { applied, type Tree } from "../../operators/nested/tree";
import { LIMITS } from "../../problem/limits";
import { binary, call, FUNCTIONS, number } from "../../syntax/expression";
import {
  constant,
  isAffine,
  isConstant,
  lifted,
  minus,
  plus,
  single,
  times,
  total,
  type Sum,
} from "./algebra";
import {
  column,
  entryOf,
  isMatrix,
  isScalar,
  mapped,
  matrixOf,
  matrixProduct,
  numberOf,
  numbersOf,
  paired,
  scalar,
  transposed,
  type Value,
} from "./arrays";
import { asCurves } from "./curves";
import {
  absolute,
  composed,
  greatestOf,
  huber,
  Impossible,
  leastOf,
  logarithm,
  nested,
  normOf,
  power,
  product,
  quotient,
  squareRoot,
  sumOfLargest,
  sumOfSquares,
} from "./operations";

export interface Builtin {
  /** The least and the most arguments. */
  takes: readonly [number, number];
  apply(...args: Value[]): Value;
}

const taking = (least: number, most: number, apply: Builtin["apply"]): Builtin => ({
  takes: [least, most],
  apply,
});
const entrywise = (f: (entry: Sum) => Sum) => taking(1, 1, (value) => mapped(value, f));
const reducing = (f: (entries: readonly Sum[]) => Sum) =>
  taking(1, 1, ({ entries }) => scalar(f(entries)));
const pairing = (f: (a: Sum, b: Sum) => Sum) => taking(2, 2, (a, b) => paired(a, b, f));

/** Of one vector, its greatest entry; of several arguments, the greatest entry by entry. */
const extreme = (f: (entries: readonly Sum[]) => Sum) =>
  taking(1, Infinity, (...args) => {
    if (args.length === 1) return scalar(f(args[0].entries));
    const shape = args.reduce((a, b) => paired(a, b, (entry) => entry));
    return {
      ...shape,
      entries: shape.entries.map((_, k) =>
        f(args.map((arg) => arg.entries[isScalar(arg) ? 0 : k])),
      ),
    };
  });

const filledWith = (entry: (i: number, j: number) => number, square: boolean) =>
  taking(1, 2, (...args) => {
    const [rows, columns = square ? rows : 1] = args.flatMap((arg) => numbersOf(arg, "a size"));
    return matrixOf(rows, columns, (i, j) => constant(entry(i, j)));
  });

export function inverse(value: Value): Value {
  const numbers = numbersOf(value, "a matrix that is inverted");
  const result = invert(
    range(value.rows).map((i) => numbers.slice(i * value.columns, (i + 1) * value.columns)),
  );
  if (!result) throw new Impossible("this matrix has no inverse");
  return matrixOf(value.rows, value.rows, (i, j) => constant(result[i][j]));
}

export const NEEDS_EIGENVALUES =
  "needs the eigenvalues of a matrix of variables, and semidefinite problems cannot be solved here";

/** Of a matrix, the norm of order 1 is its largest column sum, and that of order ∞ its largest row sum. */
export function normOfValue(value: Value, order: number | "fro"): Value {
  if (order === "fro" || !isMatrix(value))
    return scalar(normOf(value.entries, order === "fro" ? 2 : order));
  if (order === 2)
    throw new Impossible(
      `the spectral norm ${NEEDS_EIGENVALUES}. For the root of the sum of squares, write norm(…, fro)`,
    );
  if (order !== 1 && order !== Infinity)
    throw new Impossible("the norm of a matrix has the order 1, inf or fro");
  const { rows, columns, entries } = order === 1 ? transposed(value) : value;
  const sums = range(rows).map((i) => normOf(entries.slice(i * columns, (i + 1) * columns), 1));
  // Each sum has a piece for every choice of signs, and each piece would take a coordinate.
  const isSmall = rows * 2 ** columns + entries.length <= LIMITS.coordinates;
  return scalar(isSmall ? greatestOf(sums) : nested(sums, forms.greatest));
}

const isNonnegative = (s: Sum) =>
  isConstant(lifted(s)) &&
  s.constant >= 0 &&
  s.parts.every(
    ({ weight, atom }) => weight >= 0 && ["abs", "norm2", "normInf", "square"].includes(atom.type),
  );
const positivePart = (s: Sum) => (isNonnegative(s) ? s : greatestOf([s, constant(0)]));
const xLogX = (s: Sum) => composed([s], (t) => binary("*", t, call("log", t)));

/** Whether they are not all functions of one expression, so that no curve can stand for them. */
const areSeveral = (sums: readonly Sum[]) => !sums.every(isConstant) && !asCurves(sums);

/** a log(a/b). */
function relativeEntropy(a: Sum, b: Sum): Sum {
  if (!isConstant(a) && !isConstant(b) && areSeveral([a, b]))
    return nested([a, b], (trees) => applied(RELATIVE_ENTROPY, trees));
  return minus(isConstant(a) && a.constant === 0 ? a : xLogX(a), product(a, logarithm(b)));
}

/** The weights are shares of their sum. */
function geometricMean({ entries }: Value, given?: Value): Value {
  if (!given && !areSeveral(entries)) {
    const root = power(entries.reduce(product), constant(1 / entries.length));
    // The root of a square would be an absolute value, which has another domain.
    if (root.parts.every(({ atom }) => atom.type === "curve")) return scalar(root);
  }
  const weights = given ? numbersOf(given, "a weight") : entries.map(() => 1);
  if (weights.length !== entries.length || weights.some((w) => w < 0) || sum(weights) === 0)
    throw new Impossible("give one nonnegative weight for each entry");
  const tree = (trees: Tree[]) =>
    trees.map((t, i) => forms.powerOnHalfLine(t, weights[i] / sum(weights))).reduce(forms.product);
  return scalar(nested(entries, tree, undefined, (values) => values.every((t) => t >= 0)));
}

/** (Σ tᵢᵖ)^(1/p) for p below 1, which is concave where the entries are positive. */
const meanOfPowers = (entries: readonly Sum[], order: number) =>
  nested(entries, (trees) => forms.normOf(trees, order));

const largest = (sign: number) =>
  taking(2, 2, ({ entries }, k) => {
    const signed = entries.map((entry) => times(entry, sign));
    return scalar(times(sumOfLargest(signed, numberOf(k, "the number of entries")), sign));
  });

/** CVX's and CVXPY's tᵖ, which is not defined below 0. Written as (√t)²ᵖ, it has that domain. */
function powerOnHalfLine(base: Sum, exponent: Sum): Sum {
  const p = exponent.constant;
  if (isConstant(exponent) && p > 1 && areSeveral([base]))
    return power(positivePart(base), exponent);
  if (isConstant(base) || !isConstant(exponent) || !Number.isInteger(p) || p === 0 || p === 1)
    return power(base, exponent);
  // Of a convex function, they take the power of its positive part.
  if (p > 1 && !isAffine(base)) return power(positivePart(base), exponent);
  return composed([base], (t) => binary("^", call("sqrt", t), number(2 * p)));
}

/** Several names of one function are parted by spaces. The first is the one that is offered. */
const LIBRARY: Record<string, Builtin> = {
  ...Object.fromEntries(
    [...FUNCTIONS].map(([name, f]) => [name, entrywise((s) => composed([s], f))]),
  ),
  abs: entrywise(absolute),
  sqrt: entrywise(squareRoot),
  "log ln": entrywise(logarithm),
  "pos relu": entrywise(positivePart),
  square: entrywise((s) => power(s, constant(2))),
  square_pos: entrywise((s) => power(positivePart(s), constant(2))),
  inv_pos: entrywise((s) => powerOnHalfLine(s, constant(-1))),
  entr: entrywise((s) => times(xLogX(s), -1)),
  logistic: entrywise((s) =>
    composed([s], FUNCTIONS.get("softplus") as Parameters<typeof composed>[1]),
  ),
  "power pow": pairing(power),
  pow_p: pairing(powerOnHalfLine),
  rel_entr: pairing(relativeEntropy),
  kl_div: pairing((a, b) => plus(relativeEntropy(a, b), minus(b, a))),
  multiply: pairing(product),
  huber: taking(1, 2, (value, width) =>
    mapped(value, (s) => huber(s, width ? numberOf(width, "the width") : 1)),
  ),
  "max maximum": extreme(greatestOf),
  "min minimum": extreme(leastOf),
  "sum sum_entries": reducing(total),
  mean: reducing((entries) => times(total(entries), 1 / entries.length)),
  "sum_squares sum_square sumsqr": reducing(sumOfSquares),
  "log_sum_exp logsumexp": taking(1, Infinity, (...args) => {
    const entries = args.flatMap((arg) => arg.entries);
    return scalar(logarithm(total(entries.map((s) => composed([s], (t) => call("exp", t))))));
  }),
  norm: taking(1, 2, (value, order) =>
    normOfValue(value, order ? numberOf(order, "a norm's order") : 2),
  ),
  norm1: taking(1, 1, (value) => normOfValue(value, 1)),
  norm2: taking(1, 1, (value) => normOfValue(value, 2)),
  "norm_inf norminf": taking(1, 1, (value) => normOfValue(value, Infinity)),
  hypot: taking(2, 3, (...args) =>
    scalar(
      normOf(
        args.flatMap(({ entries }) => entries),
        2,
      ),
    ),
  ),
  dot: taking(2, 2, (a, b) => matrixProduct(a, b)),
  quad_form: taking(2, 2, (x, matrix) => matrixProduct(x, matrixProduct(matrix, x))),
  quad_over_lin: taking(2, 2, ({ entries }, below) =>
    mapped(below, (s) => quotient(sumOfSquares(entries), s)),
  ),
  "geo_mean geomean": taking(1, 2, geometricMean),
  harmonic_mean: reducing((entries) => times(meanOfPowers(entries, -1), entries.length)),
  pnorm: taking(2, 2, ({ entries }, given) => {
    const order = numberOf(given, "a norm's order");
    return scalar(order < 1 && order !== 0 ? meanOfPowers(entries, order) : normOf(entries, order));
  }),
  sum_largest: largest(1),
  sum_smallest: largest(-1),
  norm_fro: taking(1, 1, (value) => normOfValue(value, "fro")),
  diff: taking(1, 1, ({ entries }) =>
    column(entries.slice(1).map((entry, i) => minus(entry, entries[i]))),
  ),
  "subdifferential subdiff partial grad": reducing(([inner, more]) => {
    if (more) throw new Impossible("∂ is taken of a number, such as a norm or a sum");
    return single({ type: "subdifferential", inner });
  }),
  transpose: taking(1, 1, transposed),
  inv: taking(1, 1, inverse),
  ones: filledWith(() => 1, false),
  zeros: filledWith(() => 0, false),
  "eye identity": filledWith((i, j) => (i === j ? 1 : 0), true),
  diag: taking(1, 1, (value) => {
    if (isMatrix(value))
      return column(range(Math.min(value.rows, value.columns)).map((i) => entryOf(value, i, i)));
    const { entries } = value;
    return matrixOf(entries.length, entries.length, (i, j) => (i === j ? entries[i] : constant(0)));
  }),
  range: taking(1, 2, (...args) => {
    const [from, to] = [0, ...args.map((arg) => numberOf(arg, "an end of a range"))].slice(-2);
    return matrixOf(to - from, 1, (i) => constant(from + i));
  }),
  "array asarray matrix Matrix tensor float float32 float64 int32 int64": taking(
    1,
    1,
    (value) => value,
  ),
};

const BUILTINS = new Map(
  Object.entries(LIBRARY).flatMap(([names, builtin]) =>
    names.split(" ").map((name) => [name, builtin]),
  ),
);

/** Abs, LOG and Sqrt are read too. */
export const builtinNamed = (name: string): Builtin | undefined =>
  BUILTINS.get(name) ?? (name.length > 2 ? BUILTINS.get(name.toLowerCase()) : undefined);

export const BUILTIN_NAMES: readonly string[] = [...BUILTINS.keys()];

export const isFunctionName = (name: string): boolean => builtinNamed(name) !== undefined;

const ARITHMETIC = new Map(
  Object.entries({ "+": plus, "-": minus, "*": product, "/": quotient, "^": power }),
);

/** A sign of arithmetic, or a built-in function that gives one number, of these vectors. */
export function scalarOperation(name: string, args: readonly (readonly Sum[])[]): Sum {
  const arithmetic = ARITHMETIC.get(name);
  if (arithmetic) return arithmetic(args[0][0], args[1][0]);
  return (BUILTINS.get(name) as Builtin).apply(...args.map(column)).entries[0];
}
