// Arithmetic on trees. It recognises atoms in the forms in which they are written on paper, such as
// x²/y, u log(u/v) and (x⁴ + y⁴)^(1/4), and makes a part that is neither convex nor concave of the rest.
import { significant } from "../../math/rounding";
import { isZero, maxAbs, sum } from "../../math/vector";
import { constantOf, oddRootNumerator } from "../../syntax/evaluate";
import {
  call as formulaCall,
  number,
  type Expression,
  type UnaryName,
} from "../../syntax/expression";
import { unproved, type Atom } from "./atoms/atom";
import {
  ENTROPY,
  EXP,
  EXP_PERSPECTIVE,
  LOG,
  LOG_SUM_EXP,
  RELATIVE_ENTROPY,
} from "./atoms/exponentials";
import { ABS, huber, MAX, sumLargest } from "./atoms/piecewise";
import { EXPONENT_ROUNDING, monomial, norm } from "./atoms/powers";
import { curvatureOf } from "./rules";
import {
  applied,
  constant,
  isConstant,
  keyOf,
  onlyPart,
  times,
  total,
  treeOfPart,
  type Factor,
  type Part,
  type Tree,
} from "./tree";

const negated = (tree: Tree) => times(tree, -1);

/** The arguments of a tree that is a positive multiple of this atom, and that multiple. */
function asMultiple(tree: Tree, atom: Atom): { weight: number; args: readonly Tree[] } | null {
  const part = onlyPart(tree);
  return part?.call.atom === atom && part.weight > 0 ? { ...part, args: part.call.args } : null;
}

export function greatest(entries: readonly Tree[]): Tree {
  const flat = entries.flatMap((entry) => {
    const inner = asMultiple(entry, MAX);
    return inner ? inner.args.map((arg) => times(arg, inner.weight)) : entry;
  });
  return flat.length === 1 ? flat[0] : applied(MAX, flat);
}

export const least = (entries: readonly Tree[]): Tree => negated(greatest(entries.map(negated)));

export const sumOfLargest = (entries: readonly Tree[], k: number): Tree =>
  k >= entries.length
    ? total(entries)
    : k === 1
      ? greatest(entries)
      : applied(sumLargest(k), entries);

/** A tree that the bounds keep from being negative, as one that is so everywhere if it is convex. */
const keptNonnegative = (tree: Tree): Tree =>
  tree.range[0] >= 0 || ["concave", "unknown"].includes(curvatureOf(tree))
    ? tree
    : greatest([tree, constant(0)]);

export function absolute(tree: Tree): Tree {
  if (tree.parts.length === 0) return applied(ABS, [tree]);
  if (tree.bounded[0] >= 0) return keptNonnegative(tree);
  return tree.bounded[1] <= 0 ? keptNonnegative(negated(tree)) : applied(ABS, [tree]);
}

export const huberOf = (tree: Tree, width: number): Tree => applied(huber(width), [absolute(tree)]);

/** Below the order 1 the entries are taken to be nonnegative. */
export function normOf(entries: readonly Tree[], order: number): Tree {
  if (order < 1) return applied(norm(order), entries);
  const sizes = entries.map(absolute);
  if (order === 1 || sizes.length === 1) return total(sizes);
  return order === Infinity ? greatest(sizes) : applied(norm(order), sizes);
}

/** coefficient·Π factors */
interface Product {
  coefficient: number;
  factors: readonly Factor[];
}

function asProduct(tree: Tree): Product {
  if (isConstant(tree)) return { coefficient: tree.constant, factors: [] };
  const part = onlyPart(tree);
  if (part?.call.factors) return { coefficient: part.weight, factors: part.call.factors };
  // A base is positive where that can be had, since a denominator or a root takes it to be.
  const isTurned = tree.bounded[1] <= 0;
  const coefficient = part ? Math.abs(part.weight) : 1;
  const base = times(tree, (isTurned ? -1 : 1) / coefficient);
  return {
    coefficient: isTurned ? -coefficient : coefficient,
    factors: [{ base, exponent: 1, parity: "odd" }],
  };
}

function parityOf(exponent: number): Factor["parity"] {
  const numerator = Number.isInteger(exponent) ? exponent : oddRootNumerator(exponent);
  return numerator === null ? null : numerator % 2 === 0 ? "even" : "odd";
}

const tidyExponent = (p: number) =>
  Math.abs(p - significant(p, 6)) < EXPONENT_ROUNDING ? significant(p, 6) : p;

function merged(factors: readonly Factor[]): Factor[] {
  const byBase = new Map<string, Factor>();
  for (const factor of factors) {
    const like = byBase.get(keyOf(factor.base));
    if (!like) byBase.set(keyOf(factor.base), factor);
    else {
      // A denominator keeps its base positive.
      const isWhole = [like, factor].every(({ parity, exponent }) => parity && exponent > 0);
      byBase.set(keyOf(factor.base), {
        base: factor.base,
        exponent: tidyExponent(like.exponent + factor.exponent),
        parity: !isWhole ? null : like.parity === factor.parity ? "even" : "odd",
      });
    }
  }
  return [...byBase.values()];
}

const SIGNED_PRODUCT = unproved("product", "a product");

const exponentOf = ({ base }: Factor) => asMultiple(base, EXP)?.args[0];

/** v·exp(u/v), where the exponent may have a constant too. */
function asPerspective([first, second, more]: readonly Factor[]): Tree | null {
  if (!second || more || first.exponent !== 1 || second.exponent !== 1) return null;
  const [v, exponent] = exponentOf(first)
    ? [second.base, exponentOf(first)]
    : [first.base, exponentOf(second)];
  const isQuotient = exponent?.parts.some(({ call }) => call.factors) && isZero(exponent.linear);
  if (!exponent || !isQuotient || v.parts.length > 0) return null;
  const numerator = total([
    times(v, exponent.constant),
    ...exponent.parts.map((part) => cancelled(treeOfPart(part), v)),
  ]);
  return curvatureOf(numerator) === "unknown" ? null : applied(EXP_PERSPECTIVE, [numerator, v]);
}

/** The factor that makes `direction` into `tree`, if there is one. */
function ratioOf(tree: Tree, direction: Tree): number | null {
  const lead = ({ linear, parts }: Tree) => linear.find(Boolean) ?? parts[0]?.weight;
  const ratio = lead(tree) / lead(direction);
  return keyOf(times(direction, ratio)) === keyOf(tree) ? ratio : null;
}

/** quotient·v, where the denominator may be any multiple of v. */
function cancelled(quotient: Tree, v: Tree): Tree {
  const { coefficient, factors } = asProduct(quotient);
  const ratios = factors.map(({ base, exponent }) => (exponent === -1 ? ratioOf(v, base) : null));
  const at = ratios.findIndex(Boolean);
  if (at < 0) return product(quotient, v);
  return productOf({
    coefficient: coefficient * (ratios[at] ?? 1),
    factors: factors.toSpliced(at, 1),
  });
}

function productOf({ coefficient, factors: given }: Product): Tree {
  // Exponentials make one, but a lone power may become a numerator, as in (eˣ)²/y.
  const found = given.filter(exponentOf);
  const exponentials = found.length === 1 && found[0].exponent > 1 ? [] : found;
  const exponents = exponentials.map((factor) =>
    times(exponentOf(factor) as Tree, factor.exponent),
  );
  const joined = exponentials.length > 0 ? asProduct(applied(EXP, [total(exponents)])) : null;
  const factors = merged([
    ...given.filter((factor) => !exponentials.includes(factor)),
    ...(joined?.factors ?? []),
  ]).filter(({ exponent }) => exponent !== 0);
  const scaled = (tree: Tree) => times(tree, coefficient * (joined?.coefficient ?? 1));
  if (factors.length === 0) return scaled(constant(1));
  const [{ base, exponent, parity }] = factors;
  if (factors.length === 1 && exponent === 1 && (parity || base.range[0] >= 0))
    return scaled(parity === "even" ? absolute(base) : base);
  const perspective = asPerspective(factors);
  if (perspective) return scaled(perspective);

  const isSigned = ({ base, exponent, parity }: Factor) =>
    parity === "odd" && exponent >= 1 && base.bounded[0] < 0;
  const args = factors.map(({ base, exponent, parity }) => {
    if (exponent > 0 && parity === "even") return absolute(base);
    const isSize = exponent > 1 && (parity || base.parts.length > 0) && base.bounded[0] >= 0;
    return isSize ? keptNonnegative(base) : base;
  });
  const atom = factors.some(isSigned)
    ? SIGNED_PRODUCT
    : monomial(factors.map((factor) => factor.exponent));
  return scaled(applied(atom, args, factors));
}

function raised({ coefficient, factors }: Product, q: number): Product {
  const own = parityOf(q);
  const sign = coefficient > 0 || own === "even" ? 1 : own === "odd" ? -1 : NaN;
  return {
    coefficient: sign * Math.abs(coefficient) ** q,
    factors: factors.map(({ base, exponent, parity }) => ({
      base,
      exponent: tidyExponent(exponent * q),
      // A root is taken of what is not negative, whatever its degree.
      parity: parity !== "odd" ? parity : Math.abs(q) < 1 ? null : own,
    })),
  };
}

/** A positive sum of powers as the p-th power of a p-norm, where its power q then keeps to the rules. */
function asNorm({ linear, constant: level, parts }: Tree, q: number): [Tree, number] | null {
  if (!isZero(linear) || level < 0 || parts.some(({ weight }) => weight < 0)) return null;
  if (parts.length + Math.sign(level) < 2) return null;
  const degrees = parts.flatMap(({ call }) =>
    call.atom.name === "monomial" ? sum(call.factors?.map(({ exponent }) => exponent) ?? []) : [],
  );
  if (degrees.length < parts.length && !(q > 0 && q < 1)) return null;
  const p = q > 0 && q < 1 ? 1 / q : q > 1 ? Math.max(...degrees) : -maxAbs(degrees);
  const isOfUse = q > 1 ? p > 0 && p < 1 : q > 0 || degrees.every((degree) => degree < 0);
  if (!isOfUse) return null;
  const order = tidyExponent(p);
  const entries = [
    ...parts.map((part) => power(treeOfPart(part), 1 / order)),
    ...(level > 0 ? [constant(level ** (1 / order))] : []),
  ];
  const wanted = ["affine", order > 1 ? "convex" : "concave"];
  const plain = entries.map((entry) => {
    // The norm has the domain of its entries' roots.
    const { coefficient, factors } = asProduct(entry);
    const isLine = order < 1 && factors.length === 1 && factors[0].exponent === 1;
    return isLine ? times(factors[0].base, coefficient) : entry;
  });
  if (!plain.every((entry) => wanted.includes(curvatureOf(entry)))) return null;
  const args = order > 1 ? plain.map(sizeOf) : plain;
  return [applied(norm(order), args), tidyExponent(order * q)];
}

const sizeOf = (tree: Tree) => (tree.bounded[0] >= 0 ? keptNonnegative(tree) : tree);

export function power(base: Tree, q: number): Tree {
  if (q === 1) return base;
  if (isConstant(base)) return constant(constantOf(powerFormula(base.constant, q)));
  const asRoot = asNorm(base, q);
  if (asRoot) return power(...asRoot);
  const { coefficient, factors } = asProduct(base);
  const isUndefined = coefficient < 0 && (parityOf(q) === null || (q > 0 && q < 1));
  return productOf(
    raised(
      isUndefined
        ? { coefficient: 1, factors: [{ base, exponent: 1, parity: "odd" }] }
        : { coefficient, factors },
      q,
    ),
  );
}

const powerFormula = (base: number, q: number): Expression => ({
  type: "binary",
  operation: "^",
  left: number(base),
  right: number(q),
});

/** tᵖ for t ≥ 0 alone, whatever p is. */
export const powerOnHalfLine = (base: Tree, exponent: number): Tree =>
  isConstant(base)
    ? power(base, exponent)
    : productOf({ coefficient: 1, factors: [{ base, exponent, parity: null }] });

/** u·log v. With u·log u beside it, it makes a relative entropy. */
const TIMES_LOG = unproved("times_log", "a product", {
  text: ([u, v]) => `${u.base}*log(${v.whole})`,
  tex: ([u, v]) => `${u.base}\\log ${v.base}`,
});

export function sumOf(trees: readonly Tree[]): Tree {
  const whole = total(trees);
  const entropies = whole.parts.filter(({ call }) => call.atom === ENTROPY);
  const changes = whole.parts.flatMap((part) => {
    const { weight, call } = part;
    const partner =
      call.atom === TIMES_LOG && entropies.find((own) => ratioOf(call.args[0], own.call.args[0]));
    if (!partner) return [];
    const [u] = partner.call.args;
    const factor = -weight * (ratioOf(call.args[0], u) ?? 1);
    const parts = [applied(ENTROPY, [u]), applied(RELATIVE_ENTROPY, [u, call.args[1]])];
    return [negated(treeOfPart(part)), ...parts.map((tree) => times(tree, factor))];
  });
  return changes.length > 0 ? total([whole, ...changes]) : whole;
}

/** u times a sum of logarithms, or null. */
function timesLogarithms(u: Tree, logs: Tree): Tree | null {
  const isLog = ({ call }: Part) => call.atom === LOG;
  if (logs.parts.length === 0 || !logs.parts.every(isLog) || !isZero(logs.linear)) return null;
  const terms = logs.parts.map(({ weight, call: { args } }) => {
    const ratio = ratioOf(u, args[0]);
    return ratio
      ? times(applied(ENTROPY, args), -weight * ratio)
      : times(applied(TIMES_LOG, [u, ...args]), weight);
  });
  return sumOf([times(u, logs.constant), ...terms]);
}

/** A positive sum over a denominator is a sum of quotients, as (x² + y²)/z is. */
function distributed(over: Tree, factor: Tree): Tree | null {
  const { linear, constant: level, parts } = over;
  const isDenominator = asProduct(factor).factors.every(({ exponent }) => exponent < 0);
  if (!isDenominator || !isZero(linear) || onlyPart(over) || parts.length === 0) return null;
  const terms = [constant(level), ...parts.map(treeOfPart)];
  return total(terms.map((term) => product(term, factor)));
}

export function product(a: Tree, b: Tree): Tree {
  if (isConstant(a)) return times(b, a.constant);
  if (isConstant(b)) return times(a, b.constant);
  const [first, second] = [a, b].map(asProduct);
  return (
    timesLogarithms(a, b) ??
    timesLogarithms(b, a) ??
    distributed(a, b) ??
    distributed(b, a) ??
    productOf({
      coefficient: first.coefficient * second.coefficient,
      factors: [...first.factors, ...second.factors],
    })
  );
}

export const quotient = (a: Tree, b: Tree): Tree =>
  isConstant(b) ? times(a, 1 / b.constant) : product(a, power(b, -1));

/** c + w·u/v as the one quotient (cv + wu)/v, for affine u and v. */
function overOneDenominator(tree: Tree): Product | null {
  const { constant: level, linear, parts } = tree;
  const below = parts[0]?.call.factors?.find(({ exponent }) => exponent === -1);
  if (!below || parts.length > 1 || level <= 0 || !isZero(linear)) return null;
  const above = total([times(below.base, level), cancelled(treeOfPart(parts[0]), below.base)]);
  if (above.parts.length > 0 || parts[0].call.args.length < 2) return null;
  return { coefficient: 1, factors: [{ base: above, exponent: 1, parity: null }, below] };
}

export function logarithm(tree: Tree): Tree {
  const { linear, constant: level, parts } = tree;
  const exponents = parts.flatMap((part) => {
    const { coefficient, factors } = asProduct(treeOfPart(part));
    const inner = factors.length === 1 && coefficient > 0 && exponentOf(factors[0]);
    return inner ? total([times(inner, factors[0].exponent), constant(Math.log(coefficient))]) : [];
  });
  if (exponents.length > 0 && exponents.length === parts.length && isZero(linear) && level >= 0) {
    if (level > 0) exponents.push(constant(Math.log(level)));
    return exponents.length > 1 ? applied(LOG_SUM_EXP, exponents) : exponents[0];
  }
  const { coefficient, factors } = overOneDenominator(tree) ?? asProduct(tree);
  if (coefficient <= 0 || factors.every(({ exponent }) => exponent === 1 && factors.length === 1))
    return applied(LOG, [tree]);
  return total([
    constant(Math.log(coefficient)),
    ...factors.map(({ base, exponent, parity }) => {
      const isSigned = parity === "even" && exponent > 0 && base.bounded[0] < 0;
      return times(logarithm(isSigned ? absolute(base) : base), exponent);
    }),
  ]);
}

const exponential = (tree: Tree) => applied(EXP, [tree]);

const UNARY: Partial<Record<UnaryName, (tree: Tree) => Tree>> = {
  abs: absolute,
  sqrt: (tree) => power(tree, 1 / 2),
  cbrt: (tree) => power(tree, 1 / 3),
  exp: exponential,
  log: logarithm,
};

/** A formula of trees. Its variable is the first of them, and its inputs follow. */
export function ofFormula(e: Expression, inputs: readonly Tree[]): Tree {
  if (e.type === "number") return constant(e.value);
  if (e.type === "variable") return inputs[1 + (e.input ?? -1)];
  if (e.type === "binary")
    return operated(e.operation, ofFormula(e.left, inputs), ofFormula(e.right, inputs));
  const of = ofFormula(e.of, inputs);
  if (e.type === "negate") return negated(of);
  if (isConstant(of)) return constant(constantOf(formulaCall(e.name, number(of.constant))));
  return UNARY[e.name]?.(of) ?? applied(unproved(e.name, e.name), [of]);
}

const VARIABLE_POWER = unproved("power", "a power with a variable base and exponent");

export function operated(operation: string, a: Tree, b: Tree): Tree {
  switch (operation) {
    case "+":
      return sumOf([a, b]);
    case "-":
      return sumOf([a, negated(b)]);
    case "/":
      return quotient(a, b);
    case "^":
      if (isConstant(b)) return power(a, b.constant);
      return isConstant(a)
        ? exponential(times(b, Math.log(a.constant)))
        : applied(VARIABLE_POWER, [a, b]);
    case "max":
      return greatest([a, b]);
    case "min":
      return least([a, b]);
    default:
      return product(a, b);
  }
}
