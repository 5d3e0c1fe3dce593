// Products, powers, norms and the rest, on sums. Each result is made of the best atoms there are.
import { maxAbs, norm, range, sum } from "../../math/vector";
import * as forms from "../../operators/nested/forms";
import { constant as constantTree, type Tree } from "../../operators/nested/tree";
import { LIMITS } from "../../problem/limits";
import { positiveParts } from "../../syntax/convex";
import { constantOf, functionOf } from "../../syntax/evaluate";
import {
  binary,
  call,
  number,
  VARIABLE,
  type BinaryName,
  type Expression,
} from "../../syntax/expression";
import type { Span } from "../../syntax/tree";
import {
  affinePart,
  asPieces,
  asSquares,
  constant,
  isAffine,
  isConstant,
  lifted,
  plus,
  single,
  times,
  total,
  type Atom,
  type Sum,
} from "./algebra";
import { asCurves, sizeOf } from "./curves";

/** Nodes in one formula or atom. More could not be written within a formula's length anyway. */
const GREATEST_SIZE = 2000;

/** An operation that cannot be done. The evaluator knows where it was written. */
export class Impossible extends Error {
  /** A smaller place than that, where one is known. */
  readonly span?: Span;

  constructor(cause: string, span?: Span) {
    super(cause);
    this.span = span;
  }
}

type Other = Extract<Atom, { type: "other" }>;

/** A function of sums, given by the tree that it makes of their trees. */
export function nested(
  args: readonly Sum[],
  tree: Other["tree"],
  apply: Other["apply"] = (values) => tree(values.map(constantTree)).constant,
  admits?: Other["admits"],
): Sum {
  if (args.every(isConstant)) return constant(apply(args.map((arg) => arg.constant)));
  const parts = args.flatMap(({ parts }) => parts);
  if (parts.some(({ atom }) => atom.type === "subdifferential"))
    throw new Impossible("∂ can only be added, or multiplied by a positive number");
  const size = 1 + sum(parts.map(({ atom }) => (atom.type === "other" ? atom.size : 1)));
  if (size > GREATEST_SIZE) throw new Impossible("this expression is too large");
  return single({ type: "other", args: [...args], apply, tree, size, admits });
}

/** A function of sums: a constant, a curve in one affine expression, or else a nested one. */
export function composed(args: Sum[], f: (...args: Expression[]) => Expression): Sum {
  const at = (values: number[]) => constantOf(f(...values.map(number)));
  if (args.every(isConstant)) return constant(at(args.map((arg) => arg.constant)));
  if (args.some(({ parts }) => parts.length > GREATEST_SIZE / 10))
    throw new Impossible("this expression is too large");
  const curves = asCurves(args);
  if (!curves) {
    const unary = args.length === 1 && functionOf(f(VARIABLE));
    const admits = (values: number[]) =>
      positiveParts(f(...values.map(number)), true).every((part) => constantOf(part) >= 0);
    const inputs = args.map((_, k): Expression => ({ type: "variable", input: k - 1 }));
    const tree = (trees: Tree[]) => forms.ofFormula(f(...inputs), trees);
    return nested(args, tree, unary ? ([t]) => unary(t) : at, admits);
  }
  const formula = f(...curves.formulas);
  if (sizeOf(formula, GREATEST_SIZE) > GREATEST_SIZE)
    throw new Impossible("this expression is too large");
  return single({ type: "curve", of: curves.of, f: formula });
}

const combined = (operation: BinaryName) => (a: Expression, b: Expression) =>
  binary(operation, a, b);

/** The one atom of a sum that has nothing else. */
const alone = (s: Sum) =>
  s.parts.length === 1 && s.constant === 0 && isConstant(lifted(s)) ? s.parts[0] : null;

export function product(a: Sum, b: Sum): Sum {
  if (isConstant(a) && isConstant(b))
    return constant(a.constant && b.constant && a.constant * b.constant);
  if (isConstant(a)) return times(b, a.constant);
  if (isConstant(b)) return times(a, b.constant);
  if (!isAffine(a) || !isAffine(b)) return composed([a, b], combined("*"));
  const same = a.constant === b.constant && a.linear.every((entry, i) => entry === b.linear[i]);
  return single(
    same
      ? { type: "square", of: affinePart(a) }
      : { type: "product", of: affinePart(a), by: affinePart(b) },
  );
}

export function quotient(a: Sum, b: Sum): Sum {
  if (!isConstant(b)) return composed([a, b], combined("/"));
  if (b.constant === 0) throw new Impossible("this divides by 0");
  return isConstant(a) ? constant(a.constant / b.constant) : times(a, 1 / b.constant);
}

export function power(base: Sum, exponent: Sum): Sum {
  if (!isConstant(exponent)) {
    const isEuler = isConstant(base) && base.constant === Math.E;
    return isEuler
      ? composed([exponent], (t) => call("exp", t))
      : composed([base, exponent], combined("^"));
  }
  const p = exponent.constant;
  if (p === 1) return base;
  if (isConstant(base)) {
    const { origin } = base;
    const result = composed([base, exponent], combined("^"));
    const follows = p === 2 && origin && !origin.squared && origin.value === base.constant;
    return follows ? { ...result, origin: { ...origin, squared: true } } : result;
  }
  if (p === 0) return constant(1);
  if (p === 0.5) return squareRoot(base);
  const part = alone(base);
  if (p === 2 && isAffine(base)) return product(base, base);
  if (p === 2 && part && (part.atom.type === "abs" || part.atom.type === "norm2")) {
    const rows = "rows" in part.atom ? part.atom.rows : [part.atom.of];
    return times(sumOfSquares(rows.map(lifted)), part.weight ** 2);
  }
  return composed([base], (t) => binary("^", t, number(p)));
}

export const sumOfSquares = (entries: readonly Sum[]): Sum =>
  total(entries.map((entry) => ({ ...power(entry, constant(2)), origin: undefined })));

export function squareRoot(s: Sum): Sum {
  const rows = isAffine(s) ? null : asSquares(s);
  if (rows?.length) return normOf(rows.map(lifted), 2);
  return composed([s], (t) => call("sqrt", t));
}

export function absolute(s: Sum): Sum {
  if (isAffine(s) && !isConstant(s)) return single({ type: "abs", of: affinePart(s) });
  const part = alone(s);
  if (part && ["abs", "norm2", "normInf", "square"].includes(part.atom.type))
    return times(s, Math.sign(part.weight));
  return composed([s], (t) => call("abs", t));
}

export function normOf(entries: readonly Sum[], order: number): Sum {
  if (!(order >= 1))
    throw new Impossible("a norm's order is 1 or more: below that it is not convex");
  if (entries.length === 1 || order === 1) return total(entries.map(absolute));
  const apply = (values: number[]) =>
    order === 2
      ? norm(values)
      : order === Infinity
        ? maxAbs(values)
        : sum(values.map((t) => Math.abs(t) ** order)) ** (1 / order);
  if (entries.every(isConstant)) return constant(apply(entries.map((entry) => entry.constant)));
  if ((order !== 2 && order !== Infinity) || !entries.every(isAffine))
    return nested(entries, (trees) => forms.normOf(trees, order), apply);
  return single({ type: order === 2 ? "norm2" : "normInf", rows: entries.map(affinePart) });
}

export function greatestOf(entries: readonly Sum[]): Sum {
  if (entries.length === 1) return entries[0];
  if (entries.every(isConstant))
    return constant(Math.max(...entries.map((entry) => entry.constant)));
  const sizes = entries.map(alone);
  if (sizes.every((part) => part?.atom.type === "abs" && part.weight > 0))
    return normOf(
      sizes.flatMap((part) =>
        part?.atom.type === "abs" ? times(lifted(part.atom.of), part.weight) : [],
      ),
      Infinity,
    );
  const pieces = entries.map(asPieces);
  if (pieces.every((rows) => rows !== null)) return single({ type: "max", rows: pieces.flat() });
  return composed([...entries], (...all) => all.reduce(combined("max")));
}

/** Of up to this many entries the choices are tried as pieces, with which Z is found exactly. */
const FEW_ENTRIES = 8;

/** The sum of the k greatest entries, which is the greatest sum of k entries. */
export function sumOfLargest(entries: readonly Sum[], k: number): Sum {
  if (!(k > 0)) throw new Impossible("the number of entries to add must be positive");
  if (k >= entries.length) return total(entries);
  if (k === 1) return greatestOf(entries);
  const isFew = entries.length <= FEW_ENTRIES && Number.isInteger(k) && entries.every(isAffine);
  const choices = range(isFew ? 2 ** entries.length : 0)
    .map((bits) => entries.filter((_, i) => (bits >> i) & 1))
    .filter(({ length }) => length === k);
  return isFew && choices.length + entries.length <= LIMITS.coordinates
    ? greatestOf(choices.map(total))
    : nested(entries, (trees) => forms.sumOfLargest(trees, k));
}

export const leastOf = (entries: readonly Sum[]): Sum =>
  times(greatestOf(entries.map((entry) => times(entry, -1))), -1);

/** CVX's: t² up to the width M, and 2M|t| − M² beyond. */
export function huber(s: Sum, width: number): Sum {
  if (!(width > 0)) throw new Impossible("the width of huber must be positive");
  const h = ([t]: number[]) => (Math.abs(t) <= width ? t * t : width * (2 * Math.abs(t) - width));
  if (isConstant(s)) return constant(h([s.constant]));
  return isAffine(s)
    ? single({ type: "huber", of: affinePart(s), width })
    : nested([s], ([t]) => forms.huberOf(t, width), h);
}

/** log(eᵃ + eᵇ) is b + log(1 + eᵃ⁻ᵇ), a function of one expression. */
export function logarithm(s: Sum): Sum {
  const exponents = s.parts.flatMap(({ weight, atom }) =>
    atom.type === "curve" &&
    atom.f.type === "call" &&
    atom.f.name === "exp" &&
    atom.f.of === VARIABLE &&
    weight > 0
      ? plus(lifted(atom.of), constant(Math.log(weight)))
      : [],
  );
  const log = (t: Expression) => call("log", t);
  if (exponents.length !== 2 || s.parts.length > 2 || !isConstant(lifted(s)) || s.constant !== 0)
    return composed([s], log);
  const [a, b] = exponents;
  return plus(
    b,
    composed([plus(a, times(b, -1))], (t) => log(binary("+", number(1), call("exp", t)))),
  );
}
