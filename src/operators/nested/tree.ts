// An expression in several variables: an affine part, and a weighted sum of atoms of expressions.
import { perObject } from "../../math/memo";
import { isZero, scale, type Vec } from "../../math/vector";
import { Site, WHOLE_LINE, type Atom, type Interval } from "./atoms/atom";

interface Ranged {
  /** Holds its values. */
  range: Interval;
  /** Holds its values where the problem's own bounds are met. */
  bounded: Interval;
}

export interface Tree extends Ranged {
  linear: Vec;
  constant: number;
  parts: readonly Part[];
}

export interface Part {
  weight: number;
  call: Call;
}

/** base^exponent. Where the base is negative, an odd power is too, and a power of no parity has no value. */
export interface Factor {
  base: Tree;
  exponent: number;
  parity: "even" | "odd" | null;
}

export interface Call extends Ranged {
  atom: Atom;
  args: readonly Tree[];
  /** A product of powers as it was written, so that it can be multiplied on. */
  factors?: readonly Factor[];
}

/** A difference this far below its terms is rounding's: 0.3x − 0.1x − 0.2x has no x. */
export const ROUNDING = 1e-14;

export const cleanSum = (a: number, b: number): number =>
  Math.abs(a + b) < ROUNDING * Math.abs(a) ? 0 : a + b;

export function affine(linear: Vec, constant: number, bounded = WHOLE_LINE): Tree {
  const range: Interval = isZero(linear) ? [constant, constant] : WHOLE_LINE;
  return { linear, constant, parts: [], range, bounded: isZero(linear) ? range : bounded };
}

export const constant = (value: number): Tree => affine([], value);
export const isConstant = ({ linear, parts }: Tree): boolean =>
  parts.length === 0 && isZero(linear);

/** The one part of a tree that has nothing else. */
export const onlyPart = ({ linear, constant, parts }: Tree): Part | null =>
  parts.length === 1 && constant === 0 && isZero(linear) ? parts[0] : null;

const stretched = ([low, high]: Interval, factor: number): Interval =>
  factor > 0 ? [low * factor, high * factor] : [high * factor, low * factor];

export const times = (tree: Tree, factor: number): Tree =>
  factor === 0
    ? constant(0)
    : {
        linear: scale(tree.linear, factor),
        constant: tree.constant * factor + 0,
        parts: tree.parts.map(({ weight, call }) => ({ weight: weight * factor, call })),
        range: stretched(tree.range, factor),
        bounded: stretched(tree.bounded, factor),
      };

export const treeOfPart = ({ weight, call }: Part): Tree =>
  times({ ...call, linear: [], constant: 0, parts: [{ weight: 1, call }] }, weight);

/** Equal for trees that are written alike, but for rounding and the order of their parts. */
export const keyOf: (tree: Tree) => string = perObject(({ linear, constant, parts }: Tree) => {
  const short = (x: number) => x.toPrecision(13);
  return [
    ...linear.flatMap((entry, i) => (entry ? `${short(entry)}#${i}` : [])),
    short(constant),
    ...parts.map(({ weight, call }) => short(weight) + keyOfCall(call)).sort(),
  ].join();
});

export const keyOfCall = perObject(({ atom, args, factors = [] }: Call) => {
  const written = args.map(keyOf).map((key) => ({ whole: key, base: key }));
  const own = atom.text?.(written) ?? written.map(({ whole }) => whole).join(";");
  return `${atom.name}${factors.map(({ exponent }) => exponent)}(${own})`;
});

/** Like parts become one. */
export function total(trees: readonly Tree[]): Tree {
  const linear: number[] = [];
  const parts = new Map<string, Part>();
  for (const tree of trees) {
    tree.linear.forEach((entry, i) => (linear[i] = cleanSum(linear[i] ?? 0, entry)));
    for (const { weight, call } of tree.parts) {
      const like = parts.get(keyOfCall(call));
      parts.set(keyOfCall(call), {
        weight: cleanSum(weight, like?.weight ?? 0),
        call: like?.call ?? call,
      });
    }
  }
  const level = trees.reduce((sum, tree) => cleanSum(sum, tree.constant), 0);
  const left = [...parts.values()].filter(({ weight }) => weight !== 0);
  if (left.length === 0 && isZero(linear)) return constant(level);
  const added = (key: keyof Ranged) =>
    trees.reduce<Interval>(
      ([low, high], tree) => [cleanSum(low, tree[key][0]), cleanSum(high, tree[key][1])],
      [0, 0],
    );
  return { linear, constant: level, parts: left, range: added("range"), bounded: added("bounded") };
}

function valueOf(atom: Atom, values: Vec): number {
  const site = new Site(values.length);
  site.point.set(values);
  atom.evaluate(site);
  return site.value;
}

/** A monotone function has its least and its greatest value at two corners. */
function rangeOf(atom: Atom, ranges: readonly Interval[]): Interval {
  if (ranges.some((_, i) => atom.slot(i).monotonicity === 0)) return atom.range;
  const [low, high] = [-1, 1].map((side) =>
    valueOf(
      atom,
      ranges.map((ends, i) => {
        const { monotonicity, isNonnegative } = atom.slot(i);
        return Math.max(ends[monotonicity === side ? 1 : 0], isNonnegative ? 0 : -Infinity);
      }),
    ),
  );
  return [
    low > atom.range[0] && low < Infinity ? low : atom.range[0],
    high < atom.range[1] && high > -Infinity ? high : atom.range[1],
  ];
}

export function applied(atom: Atom, args: readonly Tree[], factors?: readonly Factor[]): Tree {
  if (args.every(isConstant)) {
    const values = args.map((arg) => arg.constant);
    const isOutside = values.some((value, i) => value < 0 && atom.slot(i).isNonnegative);
    return constant(isOutside ? NaN : valueOf(atom, values));
  }
  const [range, bounded] = (["range", "bounded"] as const).map((key) =>
    rangeOf(
      atom,
      args.map((arg) => arg[key]),
    ),
  );
  return treeOfPart({ weight: 1, call: { atom, args, factors, range, bounded } });
}

/** Each distinct call once, the inner ones first. */
export function callsIn(tree: Tree, found = new Set<Call>()): Set<Call> {
  for (const { call } of tree.parts) {
    if (found.has(call)) continue;
    for (const arg of call.args) callsIn(arg, found);
    found.add(call);
  }
  return found;
}

/** The tree with each linear part changed, as by a change of variables. Only for writing it out. */
export const withLinearParts = (tree: Tree, change: (linear: Vec) => Vec): Tree => ({
  ...tree,
  linear: change(tree.linear),
  parts: tree.parts.map(({ weight, call }) => ({
    weight,
    call: {
      ...call,
      args: call.args.map((arg) => withLinearParts(arg, change)),
    },
  })),
});
