// Points and directions that show a refusal to be right.
import { apply, eigenpairs, symmetricPart, type Matrix } from "../../math/matrix";
import { perObject } from "../../math/memo";
import { numeral, tuple } from "../../math/numerals";
import { significant } from "../../math/rounding";
import {
  addScaled,
  clamp,
  dot,
  filled,
  greatest,
  lerp,
  maxAbs,
  pick,
  range,
  replaced,
  sub,
  sum,
  type Vec,
} from "../../math/vector";
import { principalAxes } from "../../operators/shapes/quadratic";
import { positiveParts } from "../../syntax/convex";
import { functionOf } from "../../syntax/evaluate";
import { usesVariable, type Expression } from "../../syntax/expression";
import {
  affineAt,
  allArguments,
  argumentsOf,
  coordinatesOf,
  expanded,
  isQuadratic,
  ROUNDING,
  supportOf,
  valueAt,
  type WeightedAtom,
  type Sum,
} from "./algebra";
import { unitRows, type Space } from "./terms";

/** Evaluations of atoms in one search. */
const EFFORT = 20_000;
/** A violation must be this share of the values, so that rounding cannot make it. */
const CLEARLY = 1e-7;
/** Pairs are sought at these scales, the plainest first. */
const SCALES = [1, 1, 1, 0.5, 2, 0.1, 10, 100, 0.01, 1000];

export const pointText = (space: Space, coordinates: Vec, x: Vec): string => {
  const names = coordinates.map((i) => space.names[i]);
  return `${names.length > 1 ? `(${names.join(", ")})` : names[0]} = ${tuple(pick(x, coordinates), 6)}`;
};

/** A direction d in few digits with ⟨d, Md⟩ < 0, if there is one. */
export function fallingDirection(matrix: Matrix): Vec | null {
  const symmetric = symmetricPart(matrix);
  const [{ value, vector }] = eigenpairs(symmetric);
  if (value >= -ROUNDING * maxAbs(symmetric.flat())) return null;
  const lead = greatest(vector, Math.abs);
  const rounded = [0, 1, 2, 4].map((digits) =>
    vector.map((x) => Number((x / lead).toFixed(digits)) + 0),
  );
  return rounded.find((d) => dot(d, apply(symmetric, d)) < 0) ?? vector;
}

const guardsOf = perObject((f: Expression) =>
  positiveParts(f, true).filter(usesVariable).map(functionOf),
);

/**
 * Whether x is where the writer means the sum to be taken: denominators and what stands under a
 * root are not negative there, and neither are the factors of a product under a root or a logarithm.
 */
function isInDomain(s: Sum, x: Vec): boolean {
  return s.parts.every(({ atom }) => {
    if (atom.type === "curve")
      return guardsOf(atom.f).every((guard) => guard(affineAt(atom.of, x)) >= 0);
    if (atom.type !== "other") return true;
    const values = atom.args.map((arg) => valueAt(arg, x));
    const factors = atom.args.flatMap(({ parts, constant }, k) => {
      if (parts.length !== 1 || constant !== 0 || !isQuadratic(parts[0])) return [];
      const turned = values.map((_, j) => (j === k ? -1 : 1));
      const needsPositive = Number.isNaN(atom.apply(turned)) || atom.admits?.(turned) === false;
      return needsPositive ? argumentsOf(parts[0].atom) : [];
    });
    return (
      (atom.admits?.(values) ?? true) &&
      factors.every((factor) => affineAt(factor, x) >= 0) &&
      atom.args.every((arg) => isInDomain(arg, x))
    );
  });
}

/** The first of a fixed sequence of pairs of points, within the bounds and the domain, that `shows` something. */
function searchPairs(
  sums: readonly Sum[],
  space: Space,
  shows: (a: Vec, b: Vec, text: (x: Vec) => string) => string | null,
): string | null {
  const affines = sums.flatMap(allArguments);
  const coordinates = coordinatesOf(affines);
  const extents = unitRows(coordinates, space.dim).map(space.extent);
  // Something happens where an argument is 0, which may be far from the origin.
  const landmarks = affines.flatMap(({ linear, constant }) =>
    constant && linear.some(Boolean)
      ? [addScaled(filled(linear.length), -constant / dot(linear, linear), linear)]
      : [],
  );
  let seed = 1;
  const whole = (count: number) => (seed = (seed * 48271) % 2147483647) % count;
  const trials = EFFORT / affines.length / Math.max(1, coordinates.length / 2);
  const limits = affines
    .filter(({ linear }) => supportOf(linear).length > 1)
    .slice(0, space.dim)
    .map((row) => ({ row, extent: space.extent(row) }));
  const isAllowed = (x: Vec) =>
    limits.every(
      ({ row, extent }) =>
        clamp(affineAt(row, x), ...extent) === affineAt(row, x) || extent[0] === extent[1],
    );
  // Where the bounds leave no point of the usual domain, as for 1/x with x ≤ −1, the other is meant.
  let meetsDomain = false;
  let outside: string | null = null;
  for (let trial = 0; trial < trials; trial++) {
    const step = SCALES[Math.floor((trial * SCALES.length) / trials)];
    const near =
      trial > trials / 5 && trial % 2 === 1 ? landmarks[whole(landmarks.length || 1)] : undefined;
    const reach = 1 + Math.min(3, Math.floor(trial / 20));
    const [a, b] = [0, 1].map(() =>
      replaced(
        filled(space.dim),
        coordinates,
        extents.map(([low, high], k) => {
          const center = clamp(significant(near?.[coordinates[k]] ?? 0, 3), low, high);
          return significant(clamp(center + step * (whole(2 * reach + 1) - reach), low, high), 6);
        }),
      ),
    );
    if (!isAllowed(a) || !isAllowed(b)) continue;
    const isInside = [a, b].every((x) => sums.every((s) => isInDomain(s, x)));
    meetsDomain ||= isInside;
    if (!isInside && (meetsDomain || outside)) continue;
    const found = shows(a, b, (x) => pointText(space, coordinates, x));
    if (found && isInside) return found;
    outside ??= found;
  }
  return meetsDomain ? null : outside;
}

/** Two points between which `sign`·f rises above its chord. */
export const chordEvidence = (f: Sum, sign: number, space: Space): string | null =>
  searchPairs([f], space, (a, b, text) => {
    const [first, middle, last] = [a, lerp(a, b, 0.5), b].map((x) => valueAt(f, x));
    const mean = (first + last) / 2;
    if (
      !Number.isFinite(middle + mean) ||
      sign * (middle - mean) <= CLEARLY * (1 + Math.abs(first) + Math.abs(last))
    )
      return null;
    return `halfway between ${text(a)} and ${text(b)} it is ${numeral(middle, 6)}, ${sign > 0 ? "above" : "below"} the mean ${numeral(mean, 6)} of its values there`;
  });

/** Two points with g ≤ 0, or with g = 0, whose midpoint is not such a point. */
export const holeEvidence = (g: Sum, isEquation: boolean, space: Space): string | null => {
  const onSet: Vec[] = [];
  const found = searchPairs([g], space, (a, b, text) => {
    const ends = isEquation
      ? [crossing(g, a, b), onSet.at(-1)]
      : [a, b].filter((x) => valueAt(g, x) <= 0);
    if (isEquation && ends[0]) onSet.push(ends[0]);
    if (!ends[0] || !ends[1]) return null;
    const middle = lerp(ends[0], ends[1], 0.5);
    const excess = valueAt(g, middle);
    const size = 1 + Math.abs(g.constant) + sum(middle.map(Math.abs));
    if (!((isEquation ? Math.abs(excess) : excess) > Math.sqrt(CLEARLY) * size)) return null;
    return `it holds at ${text(ends[0])} and at ${text(ends[1])}, but not halfway between`;
  });
  return found ?? (isEquation ? null : straddledCenter(g, space));
};

/** A hole too small, too large or too far out for the search is found from its centre. */
function straddledCenter(g: Sum, space: Space): string | null {
  const rows = g.parts.flatMap(({ atom }) => argumentsOf(atom));
  const coordinates = coordinatesOf(allArguments(g));
  // Any function of the rows has its hole where they are all 0, and a quadratic where it is flat.
  const squares = rows.map((of): WeightedAtom => ({ weight: 1, atom: { type: "square", of } }));
  const bowl = g.parts.every(isQuadratic) ? g : { linear: [], constant: 0, parts: squares };
  const { axes } = principalAxes({ ...expanded(bowl, space.dim), offset: 0 });
  const center = axes
    .reduce<Vec>((x, axis) => addScaled(x, axis.center, axis.vector), filled(space.dim))
    .map((entry) => significant(Number(entry.toFixed(12)), 6));
  const extents = unitRows(range(space.dim), space.dim).map(space.extent);
  const meets = (x: Vec) =>
    valueAt(g, x) <= 0 && x.every((entry, i) => entry === clamp(entry, ...extents[i]));
  if (!(valueAt(g, center) > CLEARLY * Math.abs(g.constant))) return null;
  for (const power of range(16, -6)) {
    for (const i of coordinates) {
      const [a, b] = [-2, 2].map((by) => center.with(i, center[i] + by * 10 ** power));
      if (meets(a) && meets(b))
        return `it holds at ${pointText(space, coordinates, a)} and at ${pointText(space, coordinates, b)}, but not halfway between`;
    }
  }
  return null;
}

/** A point between a and b at which g is 0. */
function crossing(g: Sum, a: Vec, b: Vec): Vec | undefined {
  const [first, last] = [valueAt(g, a), valueAt(g, b)];
  if (first === 0 || last === 0) return first === 0 ? a : b;
  if (!(first * last < 0)) return undefined;
  let [low, high] = [0, 1];
  while (high - low > ROUNDING) {
    const middle = (low + high) / 2;
    if (valueAt(g, lerp(a, b, middle)) * first > 0) low = middle;
    else high = middle;
  }
  const x = lerp(a, b, low).map((entry) => Number(entry.toFixed(12)));
  return Math.abs(valueAt(g, x)) <= CLEARLY * Math.abs(first - last) ? x : undefined;
}

/** Two points with ⟨a − b, F(a) − F(b)⟩ < 0. */
export const monotonyEvidence = (field: readonly Sum[], space: Space): string | null =>
  searchPairs(field, space, (a, b, text) => {
    const [atA, atB] = [a, b].map((x) => field.map((component) => valueAt(component, x)));
    const pairing = dot(sub(a, b), sub(atA, atB));
    if (!(pairing < -CLEARLY * maxAbs(sub(a, b)) * (1 + maxAbs(atA)))) return null;
    return `from ${text(a)} to ${text(b)}, the step and the change of the operator have the inner product ${numeral(pairing)} < 0`;
  });
