// Products, powers, norms and the rest, on sums. Each result is made of the best atoms there are.
import { maxAbs, norm, sum } from "../../math/vector";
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
  type Sum,
} from "./algebra";
import { asCurves, sizeOf } from "./curves";

/** Nodes in one formula or atom. More could not be written within a formula's length anyway. */
const GREATEST_SIZE = 2000;

/** An operation that cannot be done. The evaluator knows where it was written. */
export class Impossible extends Error {}

const EPIGRAPH_ADVICE =
  "give the inner expression a new variable t, and add the constraint that it is at most t (at least t, if it is concave)";
const GEOMETRIC_MEAN_ADVICE =
  "for sqrt(uv), maximize a new variable t with ||(2t, u - v)|| <= u + v";

function other(
  args: Sum[],
  apply: (values: number[]) => number,
  advice = EPIGRAPH_ADVICE,
  admits?: (values: number[]) => boolean,
): Sum {
  const parts = args.flatMap(({ parts }) => parts);
  if (parts.some(({ atom }) => atom.type === "subdifferential"))
    throw new Impossible("∂ can only be added, or multiplied by a positive number");
  const size = 1 + sum(parts.map(({ atom }) => (atom.type === "other" ? atom.size : 1)));
  if (size > GREATEST_SIZE) throw new Impossible("this expression is too large");
  return single({ type: "other", args, apply, advice, size, admits });
}

/** A function of sums: a constant, a curve in one affine expression, or else no use to a resolvent. */
export function composed(
  args: Sum[],
  f: (...args: Expression[]) => Expression,
  advice?: string,
): Sum {
  const at = (values: number[]) => constantOf(f(...values.map(number)));
  if (args.every(isConstant)) return constant(at(args.map((arg) => arg.constant)));
  if (args.some(({ parts }) => parts.length > GREATEST_SIZE / 10))
    throw new Impossible("this expression is too large");
  const curves = asCurves(args);
  if (!curves) {
    const unary = args.length === 1 && functionOf(f(VARIABLE));
    const admits = (values: number[]) =>
      positiveParts(f(...values.map(number)), true).every((part) => constantOf(part) >= 0);
    return other(args, unary ? ([t]) => unary(t) : at, advice, admits);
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
  if (!isAffine(a) || !isAffine(b))
    return composed(
      [a, b],
      combined("*"),
      "for a product of powers, take the logarithm, which is a sum",
    );
  const same = a.constant === b.constant && a.linear.every((entry, i) => entry === b.linear[i]);
  return single(
    same
      ? { type: "square", of: affinePart(a) }
      : { type: "product", of: affinePart(a), by: affinePart(b) },
  );
}

export function quotient(a: Sum, b: Sum): Sum {
  if (!isConstant(b))
    return composed(
      [a, b],
      combined("/"),
      "for u^2/v, minimize a new variable t with ||(2u, t - v)|| <= t + v",
    );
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
  // A power of a product has the product's way out.
  return composed(
    [base],
    (t) => binary("^", t, number(p)),
    part?.atom.type === "other" && p < 1 ? part.atom.advice : undefined,
  );
}

export const sumOfSquares = (entries: readonly Sum[]): Sum =>
  total(entries.map((entry) => ({ ...power(entry, constant(2)), origin: undefined })));

export function squareRoot(s: Sum): Sum {
  const rows = isAffine(s) ? null : asSquares(s);
  if (rows?.length) return normOf(rows.map(lifted), 2);
  const advice = alone(s)?.atom.type === "product" ? GEOMETRIC_MEAN_ADVICE : undefined;
  return composed([s], (t) => call("sqrt", t), advice);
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
  if (order !== 2 && order !== Infinity)
    return other(
      [...entries],
      apply,
      `the norms are 1, 2 and inf: its power sum(abs(…)^${order}) can be split`,
    );
  if (!entries.every(isAffine)) return other([...entries], apply);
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
  const advice = "minimize a new variable t, and add a constraint that each of these is at most t";
  return composed([...entries], (...all) => all.reduce(combined("max")), advice);
}

export const leastOf = (entries: readonly Sum[]): Sum =>
  times(greatestOf(entries.map((entry) => times(entry, -1))), -1);

/** CVX's: t² up to the width M, and 2M|t| − M² beyond. */
export function huber(s: Sum, width: number): Sum {
  if (!(width > 0)) throw new Impossible("the width of huber must be positive");
  const h = ([t]: number[]) => (Math.abs(t) <= width ? t * t : width * (2 * Math.abs(t) - width));
  if (isConstant(s)) return constant(h([s.constant]));
  return isAffine(s) ? single({ type: "huber", of: affinePart(s), width }) : other([s], h);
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
  if (exponents.length < 2 || exponents.length < s.parts.length || !isConstant(lifted(s)))
    return composed([s], log);
  if (exponents.length > 2 || s.constant !== 0)
    return composed(
      [s],
      log,
      "minimize a new variable t, with the sum of exp(each exponent - t) at most 1",
    );
  const [a, b] = exponents;
  return plus(
    b,
    composed([plus(a, times(b, -1))], (t) => log(binary("+", number(1), call("exp", t)))),
  );
}
