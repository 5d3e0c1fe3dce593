// The rules of composition, as in Grant, Boyd and Ye's disciplined convex programming. A function of
// expressions keeps its curvature if each argument is affine, or has that curvature where the
// function rises with it, or the opposite one where it falls.
import { perObject } from "../../math/memo";
import { sum } from "../../math/vector";
import { numeral } from "../../math/numerals";
import type { Call, Tree } from "./tree";

export type Curvature = "affine" | "convex" | "concave" | "unknown";

const named = (sign: number) => (sign > 0 ? "convex" : sign < 0 ? "concave" : "affine");

/** Where the rules fail, and which of them. */
export interface Breach {
  call: Call;
  /** The sign of the curvature that it was to have. */
  wanted: number;
  rule: string;
}

/** The sign of the curvature that an argument must have. */
const needOf = ({ atom }: Call, i: number) => atom.curvature * atom.slot(i).monotonicity;

/** Whether the argument is a size: the atom takes none below 0, and a convex one must keep to that. */
export const isSize = (call: Call, i: number): boolean =>
  needOf(call, i) > 0 && !!call.atom.slot(i).isNonnegative;

const has = (tree: Tree, sign: number): boolean =>
  tree.parts.every(({ weight, call }) => sign * weight * provedSign(call) > 0);

const isMet = (call: Call, i: number) => {
  const arg = call.args[i];
  return (
    has(arg, needOf(call, i)) && (!isSize(call, i) || arg.parts.length === 0 || arg.range[0] >= 0)
  );
};

/** The atom's curvature, where all its arguments keep to the rules, and else 0. */
const provedSign: (call: Call) => number = perObject((call: Call) =>
  call.args.every((_, i) => isMet(call, i)) ? call.atom.curvature : 0,
);

export const curvatureOf = (tree: Tree): Curvature =>
  tree.parts.length === 0
    ? "affine"
    : has(tree, 1)
      ? "convex"
      : has(tree, -1)
        ? "concave"
        : "unknown";

function whyNeither({ atom, factors }: Call): string {
  if (!factors) return `${atom.title} is neither convex nor concave`;
  const exponents = factors.map(({ exponent }) => exponent);
  if (factors.length === 1) return "an odd power is convex only where its base is not negative";
  const degree = numeral(sum(exponents));
  if (exponents.every((p) => p > 0))
    return `a product of powers is never convex, and is concave only if its exponents sum to at most 1, where these sum to ${degree}`;
  if (atom.name !== "monomial")
    return "a quotient is convex only if its numerator is a power above 1 that is not negative";
  return exponents.filter((p) => p > 0).length > 1
    ? "a quotient of powers is convex only if it has one factor above the line"
    : `a quotient of powers is convex only if its exponents sum to at least 1, and these sum to ${degree}`;
}

function brokenRule(call: Call, i: number): string {
  const { atom, args } = call;
  const which = args.length > 1 ? `argument ${i + 1}` : "its argument";
  const [need, found] = [needOf(call, i), curvatureOf(args[i])];
  if (has(args[i], need))
    return `${atom.title} keeps a convex argument convex only if that is never negative, and ${which} may be`;
  if (atom.name === "abs")
    return `an absolute value, an even power or a norm needs an argument that is affine, or convex and never negative, and here it is ${found}${found === "convex" ? " but may be negative" : ""}`;
  const way = ["decreasing", "not monotone", "increasing"][atom.slot(i).monotonicity + 1];
  return `${atom.title} is ${named(atom.curvature)} and ${way}, so ${which} must be ${named(need)}, but it is ${found}`;
}

function breachWithin(call: Call, wanted: number): Breach | null {
  const { atom, args } = call;
  const inner = args.findIndex((arg) => curvatureOf(arg) === "unknown");
  if (inner >= 0) return breachOf(args[inner], needOf(call, inner) || 1);
  if (atom.curvature === 0) return { call, wanted, rule: whyNeither(call) };
  const i = args.findIndex((_, i) => !isMet(call, i));
  return i < 0 ? null : { call, wanted, rule: brokenRule(call, i) };
}

/** The smallest part that keeps the tree from being proved convex (1) or concave (−1), if there is one. */
export function breachOf(tree: Tree, sign: number): Breach | null {
  for (const { weight, call } of tree.parts) {
    const breach = provedSign(call) === 0 && breachWithin(call, sign * Math.sign(weight));
    if (breach) return breach;
  }
  const astray = tree.parts.find(({ weight, call }) => sign * weight * provedSign(call) < 0);
  if (!astray) return null;
  const { weight, call } = astray;
  const own = `${call.atom.title} is ${named(call.atom.curvature)}`;
  const turned = weight < 0 ? `, so its negative is ${named(-sign)}` : "";
  return {
    call,
    wanted: sign * Math.sign(weight),
    rule: `${own}${turned}, and ${tree.parts.length > 1 ? "each part of this sum" : "here it"} must be ${named(sign)}`,
  };
}
