// From a sum to the tree on which the rules of composition work, and from a tree to a term's core.
import { eigenpairs } from "../../math/matrix";
import { perObject } from "../../math/memo";
import { isZero, maxAbs, sum, type Vec } from "../../math/vector";
import { curve } from "../../operators/nested/atoms/curve";
import * as forms from "../../operators/nested/forms";
import { breachOf, curvatureOf } from "../../operators/nested/rules";
import * as trees from "../../operators/nested/tree";
import type { Call, Tree } from "../../operators/nested/tree";
import type { Span } from "../../syntax/tree";
import {
  argumentsOf,
  asSquares,
  constant,
  coordinatesOf,
  expanded,
  isQuadratic,
  ratioTo,
  ROUNDING,
  single,
  type Affine,
  type Atom,
  type Sum,
  type WeightedAtom,
} from "./algebra";
import { convexCurve } from "./convexCurve";
import { asCurves, formulaText, line } from "./curves";
import { Impossible } from "./operations";
import { unitRows, type Space } from "./terms";

/** The smallest part of the text that each call comes from. */
const places = new WeakMap<Call, Span>();

const converter = perObject((space: Space) => {
  const ofAffine = (row: Affine) => trees.affine(row.linear, row.constant, space.extent(row));
  const squareOf = (row: Affine) => forms.power(ofAffine(row), 2);

  /** A function of one expression that the rules fail on may still be convex or concave by sampling. */
  function sampled(tree: Tree, s: Sum): Tree {
    const found = curvatureOf(tree) === "unknown" && asCurves([s]);
    for (const sign of found ? [1, -1] : []) {
      const convex = found && convexCurve(line(sign, 0, found.formulas[0]), found.of, space);
      if (convex)
        return trees.times(trees.applied(curve(formulaText(convex.f)), [ofAffine(found.of)]), sign);
    }
    return tree;
  }

  const ofAtom = perObject((atom: Atom): Tree => {
    if (atom.type === "subdifferential") throw new Impossible("∂ cannot stand within a function");
    if (atom.type === "other") return atom.tree(atom.args.map(ofSum));
    const args = argumentsOf(atom).map(ofAffine);
    switch (atom.type) {
      case "square":
        return squareOf(atom.of);
      case "abs":
        return forms.absolute(args[0]);
      case "product":
        return forms.product(args[0], args[1]);
      case "huber":
        return forms.huberOf(args[0], atom.width);
      case "curve":
        return sampled(forms.ofFormula(atom.f, args), single(atom));
      case "max":
        return forms.greatest(args);
      default:
        return forms.normOf(args, atom.type === "norm2" ? 2 : Infinity);
    }
  });

  function ofPart({ weight, atom, written }: WeightedAtom): Tree {
    const tree = ofAtom(atom);
    for (const call of trees.callsIn(tree))
      if (written && !places.has(call)) places.set(call, written.node);
    return trees.times(tree, weight);
  }

  /** Quadratic parts with cross terms or both signs, as squares of one sign where they can be. */
  function ofQuadratic(parts: readonly WeightedAtom[]): Tree[] {
    const isPlain = parts.every(
      ({ weight, atom }) => atom.type === "square" && weight * parts[0].weight > 0,
    );
    if (isPlain) return parts.map(ofPart);
    const { matrix, ...rest } = expanded({ ...constant(0), parts }, space.dim);
    const negligible = 100 * ROUNDING * maxAbs(matrix.flat());
    const axes = eigenpairs(matrix).filter(({ value }) => Math.abs(value) > negligible);
    if (axes.some(({ value }) => value * axes[0].value < 0)) return parts.map(ofPart);
    return [
      ofAffine(rest),
      ...axes.map(({ value, vector }) =>
        trees.times(squareOf({ linear: vector, constant: 0 }), value / 2),
      ),
    ];
  }

  const ofSum: (s: Sum) => Tree = perObject((s: Sum) => {
    const parts = s.parts.filter(({ weight }) => weight !== 0);
    const isSpelledOut = !isZero(s.linear) || parts.some(({ atom }) => atom.type === "product");
    // Written as squares, x² − 2x + 1 shows its sign.
    const squares = parts.length > 0 && isSpelledOut && asSquares({ ...s, parts });
    if (squares) return trees.total(squares.map(squareOf));
    const tree = forms.sumOf([
      ofAffine(s),
      ...ofQuadratic(parts.filter(isQuadratic)),
      ...parts.filter((part) => !isQuadratic(part)).map(ofPart),
    ]);
    return parts.length > 1 ? sampled(tree, s) : tree;
  });
  return ofSum;
});

export const treeOf = (s: Sum, space: Space): Tree => converter(space)(s);

/** Whether the rules prove a tree convex (1) or concave (−1). */
export const isProved = (tree: Tree, sign: number): boolean => breachOf(tree, sign) === null;

/** A refusal's sentence followed by the rule that fails, and the smallest part of the text at which it does. */
export function withBrokenRule(verdict: string, tree: Tree, sign: number): [string, Span?] {
  const breach = breachOf(tree, sign);
  if (!breach) return [verdict];
  return [`${verdict}. The rule that fails: ${breach.rule}`, places.get(breach.call)];
}

/** The tree as a function of rows: of its own variables, unless it depends on fewer expressions. */
export function onRows(tree: Tree, { dim }: Space): { tree: Tree; rows: Affine[] } {
  const affines = [tree, ...[...trees.callsIn(tree)].flatMap(({ args }) => args)];
  const coordinates = coordinatesOf(affines);
  const directions: Vec[] = [];
  for (const { linear } of affines)
    if (!isZero(linear) && directions.every((other) => ratioTo(other, linear) === null))
      directions.push(linear);
  // In the plane and in space, the picture is best in the variables themselves.
  if (coordinates.length <= Math.max(3, directions.length))
    return {
      tree: trees.withLinearParts(tree, (linear) => coordinates.map((i) => linear[i] ?? 0)),
      rows: unitRows(coordinates, dim),
    };
  return {
    tree: trees.withLinearParts(tree, (linear) =>
      directions.map((direction) => ratioTo(direction, linear) ?? 0),
    ),
    rows: directions.map((linear) => ({ linear, constant: 0 })),
  };
}

/** What to tell of a domain that the text does not show by itself, as for x²/y or √(xy). */
export function domainRemark(tree: Tree): string | null {
  const isHidden = [...trees.callsIn(tree)].some(({ factors = [] }) =>
    factors.some(
      ({ base, exponent }) =>
        base.bounded[0] < 0 && (exponent < 0 || (exponent < 1 && factors.length > 1)),
    ),
  );
  return isHidden
    ? "is taken only where its denominators, and the factors under its roots, are not negative"
    : null;
}

/**
 * c − Π tᵢ^pᵢ ≤ 0 with nonnegative factors, such as xy ≥ 1, is convex once the root of its degree
 * is taken. `rate` is the slope of that root at c.
 */
export function rootOfBound(g: Tree): { tree: Tree; rate: number } | null {
  const [part, more] = g.parts;
  const factors = part?.call.factors ?? [];
  const degree = sum(factors.map(({ exponent }) => exponent));
  const isPositive = factors.every(({ base, exponent }) => exponent > 0 && base.bounded[0] >= 0);
  if (more || !isZero(g.linear) || !isPositive || degree <= 1 || g.constant <= 0 || part.weight > 0)
    return null;
  const root = factors
    .map(({ base, exponent }) => forms.powerOnHalfLine(base, exponent / degree))
    .reduce(forms.product);
  const level = (g.constant / -part.weight) ** (1 / degree);
  return {
    tree: trees.total([trees.constant(level), trees.times(root, -1)]),
    rate: level / (degree * g.constant),
  };
}
