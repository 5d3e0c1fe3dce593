// The set on which one function g is at most 0, or is 0, as a core on rows.
import { apply } from "../../math/matrix";
import { once } from "../../math/memo";
import { zeroOf } from "../../math/roots";
import { add, isZero, maxAbs, norm, pick, scale, type Vec } from "../../math/vector";
import { domainOf } from "../../operators/convexFunction";
import {
  expressionFault,
  NestedFunction,
  NOWHERE,
  treeOfText,
} from "../../operators/nested/functions";
import { treeText } from "../../operators/nested/notation";
import { principalAxes } from "../../operators/shapes/quadratic";
import { LIMITS } from "../../problem/limits";
import { edge } from "../../syntax/convex";
import { derivative } from "../../syntax/derivative";
import { functionOf } from "../../syntax/evaluate";
import { SAMPLES } from "../../syntax/monotone";
import {
  affineAt,
  affinePart,
  allArguments,
  argumentsOf,
  asPieces,
  constant,
  coordinatesOf,
  expanded,
  isAffine,
  isQuadratic,
  lifted,
  ROUNDING,
  scaledAffine,
  times,
  valueAt,
  type Affine,
  type WeightedAtom,
  type Sum,
} from "./algebra";
import { checkedText, convexCurve, shortText } from "./convexCurve";
import { asCurves, formulaText, line, tidied } from "./curves";
import { fallingDirection, holeEvidence } from "./evidence";
import { Impossible } from "./operations";
import { unitRows, type Condition, type Core, type Face, type Space } from "./terms";
import { domainRemark, isProved, onRows, rootOfBound, treeOf, withBrokenRule } from "./trees";

export interface Body {
  core: Core;
  rows: Affine[];
  multiplier: Condition["multiplier"];
  /** What the person should know of how it was read. */
  remark?: string | null;
}

export type Region = Face[] | Body;

const faceOf = ({ linear, constant }: Affine, isEquation = false, share = 1): Face => ({
  linear,
  level: 0 - constant,
  isEquation,
  share,
});

function normRegion(g: Sum): Region | null {
  const [{ atom, weight }] = g.parts;
  const isLevel = isZero(g.linear);
  const isDiamond =
    isLevel &&
    g.parts.length > 1 &&
    g.parts.every((part) => part.atom.type === "abs" && part.weight > 0);
  if (!isDiamond && (g.parts.length > 1 || atom.type !== "norm2" || weight < 0)) return null;
  if (!isLevel)
    return {
      core: { type: "cone" },
      rows: [...argumentsOf(atom), scaledAffine(g, -1 / weight)],
      multiplier: (u) => -u[u.length - 1] / weight,
    };
  if (g.constant > 0) throw new Impossible(NOWHERE);
  return {
    core: { type: "ball", order: isDiamond ? 1 : 2, radius: -g.constant / weight },
    rows: g.parts.flatMap((part) =>
      argumentsOf(part.atom).map((row) => scaledAffine(row, part.weight / weight)),
    ),
    multiplier: (u) => (isDiamond ? maxAbs(u) : norm(u)) / weight,
  };
}

function quadraticRegion(g: Sum, { dim }: Space): Region | null {
  const coordinates = coordinatesOf(allArguments(g));
  const whole = expanded(g, dim);
  const matrix = coordinates.map((i) => pick(whole.matrix[i], coordinates));
  if (isZero(matrix.flat())) return [faceOf(whole)];
  if (fallingDirection(matrix)) return null;
  const [linear, offset] = [pick(whole.linear, coordinates), -whole.constant];
  const rows = unitRows(coordinates, dim);
  const { axes, level, isOpen } = principalAxes({ matrix, linear, offset });
  const noise = 100 * ROUNDING * Math.abs(offset);
  // Deep inside, the gradient may vanish, and the ratio would be that of two roundings.
  const multiplier = (u: Vec, x: Vec) =>
    !isOpen && level <= noise
      ? norm(u) && Infinity
      : !isOpen && valueAt(g, x) < -level / 2
        ? 0
        : norm(u) && norm(u) / norm(add(apply(matrix, pick(x, coordinates)), linear));
  if (!isOpen && level < -noise) throw new Impossible(NOWHERE);
  const [[curvature]] = matrix;
  if (matrix.every((row, i) => row.every((entry, j) => entry === (i === j ? curvature : 0)))) {
    const centered = rows.map((row, i) => ({ ...row, constant: tidied(linear[i] / curvature) }));
    // From the squares as they were written, the radius has no rounding of the centre in it.
    const isCentered =
      isZero(g.linear) &&
      g.parts.length === rows.length &&
      g.parts.every(({ atom }) => atom.type === "square" && coordinatesOf([atom.of]).length === 1);
    const radius = Math.sqrt(Math.max(0, (2 * (isCentered ? -g.constant : level)) / curvature));
    return { core: { type: "ball", order: 2, radius }, rows: centered, multiplier };
  }
  if (isOpen || level > noise)
    return { core: { type: "quadratic", matrix, linear, offset }, rows, multiplier };
  // The set is the flat on which every square is 0, and g has no slope there.
  return axes
    .filter((axis) => axis.curvature > 0)
    .map(({ vector, center }) =>
      faceOf(
        {
          linear: rows.map((row, k) => scale(row.linear, vector[k])).reduce(add),
          constant: -center,
        },
        true,
        Infinity,
      ),
    );
}

/** How far from a flat zero f can read 0: about the root of the rounding, with room to spare. */
const BLUR = 1e-6;

/** The slope on one side of `at`. A kink keeps it on the way there, and a smooth floor loses it. */
function slopeBeside(slope: (t: number) => number, at: number, sign: number): number {
  const [near, far] = [1e-3 * BLUR, BLUR].map((by) => slope(at + sign * by * (1 + Math.abs(at))));
  return Math.abs(near) > 0.9 * Math.abs(far) ? near : 0;
}

/** Where f ≤ 0 or f = 0 is an interval of one expression: for a convex f, or a monotone one. */
function intervalRegion(g: Sum, isEquation: boolean, space: Space): Region | null {
  const curves = asCurves([g]);
  if (!curves || shortText(curves.formulas[0]) === null) return null;
  const {
    of,
    formulas: [formula],
  } = curves;
  const [f, slope] = [functionOf(formula), functionOf(derivative(formula))];
  const [low, high] = space.extent(of);
  const domain = domainOf(checkedText(formula));
  const isConvex = typeof domain !== "string" && low < domain.upper && high > domain.lower;
  const opposite = isConvex ? domain : domainOf(checkedText(line(-1, 0, formula)));
  const isCurved = typeof opposite !== "string" && low < opposite.upper && high > opposite.lower;
  const [from, to] = isCurved ? [opposite.lower, opposite.upper] : [-Infinity, Infinity];
  const [first, last] =
    isConvex && !isEquation ? [from, to] : [Math.max(low, from), Math.min(high, to)];
  const lowest = isConvex
    ? zeroOf((t) => (t <= from ? -1 : t >= to ? 1 : slope(t)), Math.max(from, Math.min(0, to)))
    : NaN;
  const samples = [...SAMPLES, first, last, lowest]
    .filter((t) => Number.isFinite(t) && t >= first && t <= last)
    .sort((a, b) => a - b)
    .map((t) => ({ t, value: f(t) }))
    .filter(({ value }) => !Number.isNaN(value));
  const [points, values] = [samples.map(({ t }) => t), samples.map(({ value }) => value)];
  const [rises, falls] = [1, -1].map((sign) =>
    values.some((value, i) => sign * (value - values[i - 1]) > ROUNDING * Math.abs(value)),
  );
  if (rises && falls && (isEquation || !isConvex)) return null;
  if (isEquation && values.filter((value) => value === 0).length > 2) return null;

  const holds = (t: number) => f(t) <= 0;
  const inside = points.flatMap((_, i) => (values[i] <= 0 ? i : []));
  if (inside.length === 0 && isConvex && !isEquation) throw new Impossible(NOWHERE);
  const ends = [inside[0], inside[inside.length - 1]].flatMap((i, side) => {
    const sign = side === 0 ? -1 : 1;
    const beyond = points[i + sign];
    // Past the last sample lies either no end, or the end of the function's domain.
    const limit = side === 0 ? from : to;
    const found = beyond !== undefined ? edge(holds, points[i], beyond) : isEquation ? NaN : limit;
    if (!(Math.abs(found) <= LIMITS.magnitude)) return [];
    // Round a zero without slope, underflow and cancellation make f read 0 for a little way.
    const flat = [lowest, 0].find(
      (t) =>
        Math.abs(found - t) <= BLUR * (1 + Math.abs(t)) &&
        f(t) === 0 &&
        (t === lowest || !slope(t)),
    );
    const at = flat ?? found;
    const rise = flat === undefined && slope(at) ? slope(at) : slopeBeside(slope, at, sign);
    const share = beyond === undefined ? 0 : 1 / Math.abs(rise);
    return faceOf(
      scaledAffine({ ...of, constant: of.constant - tidied(at) }, sign),
      isEquation,
      share,
    );
  });
  if (inside.length === 0 || (isEquation && ends.length === 0))
    throw new Impossible(`${NOWHERE} within the bounds on its variable`);
  return ends;
}

function epigraphRegion(g: Sum, space: Space): Region | null {
  const curves = g.parts.map((part: WeightedAtom) => {
    const found = asCurves([
      { ...constant(0), parts: [{ ...part, weight: part.weight / Math.abs(g.parts[0].weight) }] },
    ]);
    const curve = found && convexCurve(found.formulas[0], found.of, space);
    return curve && { f: curve.f, row: found.of };
  });
  const [first] = curves;
  if (!first || !curves.every((curve) => curve && formulaText(curve.f) === formulaText(first.f)))
    return null;
  const weight = Math.abs(g.parts[0].weight);
  return {
    core: { type: "epigraph", f: first.f },
    rows: [
      ...curves.map((curve) => curve?.row as Affine),
      affinePart(times(lifted(g), -1 / weight)),
    ],
    multiplier: (u) => -u[u.length - 1] / weight,
  };
}

function nestedRegion(g: Sum, space: Space): Region | null {
  const written = treeOf(g, space);
  const { tree: whole, rate } = rootOfBound(written) ?? { tree: written, rate: 1 };
  if (!isProved(whole, 1)) return null;
  if (whole.parts.length === 0) return [faceOf(whole)];
  const { tree, rows } = onRows(whole, space);
  const text = treeText(tree);
  const fault = expressionFault(text, rows.length, true);
  if (fault) throw new Impossible(fault.cause);
  const set = once(() => new NestedFunction(null, [treeOfText(text, rows.length)], rows.length));
  return {
    core: { type: "sublevel", tree },
    rows,
    multiplier: (u, x) =>
      rate *
      set().multiplier(
        rows.map((row) => affineAt(row, x)),
        u,
      ),
    remark: domainRemark(whole),
  };
}

function refusal(g: Sum, isEquation: boolean, space: Space): Impossible {
  const evidence = holeEvidence(g, isEquation, space);
  const verdict = evidence
    ? `this constraint is not convex: ${evidence}`
    : "this constraint may be convex, but that cannot be proved here";
  if (isEquation)
    return new Impossible(
      evidence ? verdict : `${verdict}: an equation must be linear; try <= or >= in its place`,
    );
  if (g.parts.every(isQuadratic))
    return new Impossible(
      evidence
        ? verdict
        : `${verdict}: write it as a norm below an affine expression, such as ||(2, x - y)|| <= x + y for xy >= 1`,
    );
  const [cause, span] = withBrokenRule(verdict, treeOf(g, space), 1);
  // A lone function on the wrong side is the relation's fault.
  return new Impossible(
    cause,
    g.parts.length === 1 && span === g.parts[0].written?.node ? undefined : span,
  );
}

export function regionOf(written: Sum, isEquation: boolean, space: Space): Region {
  const g = { ...written, parts: written.parts.filter(({ weight }) => weight !== 0) };
  if (isAffine(g)) return [faceOf(g, isEquation)];
  if (g.parts.some(({ atom }) => atom.type === "subdifferential"))
    throw new Impossible("∂ cannot stand in a constraint");
  if (!isEquation && g.constant === -Infinity) return [];
  const isCurve = asCurves([g]) !== null;
  const region = isEquation
    ? intervalRegion(g, true, space)
    : (normRegion(g) ??
      asPieces(g)?.map((piece) => faceOf(piece)) ??
      (g.parts.every(isQuadratic) && !isCurve ? quadraticRegion(g, space) : null) ??
      intervalRegion(g, false, space) ??
      (g.parts.length < LIMITS.coordinates ? epigraphRegion(g, space) : null) ??
      nestedRegion(g, space));
  if (region) return region;
  if (
    isEquation &&
    g.constant === 0 &&
    g.parts.every(({ atom }) => atom.type === "product") &&
    g.parts.length > 1 &&
    isZero(g.linear)
  )
    throw new Impossible(
      "an equation must be linear, and this one has products of variables. Write a complementarity problem as “solve 0 in F(z), z >= 0”",
    );
  throw refusal(g, isEquation, space);
}
