// The blocks of A. They act on the plain variables, in runs of coordinates that do not overlap, and
// only quadratics, or linear constraints, have one resolvent together.
import { filled, isZero, range, scale, type Vec } from "../../math/vector";
import { shapeOf } from "../../operators/shapes";
import { boxOf } from "../../operators/shapes/box";
import { joined } from "../../operators/specs";
import type { OperatorSpec, SetSpec } from "../../operators/types";
import { LIMITS } from "../../problem/limits";
import type { Block } from "../../problem/problem";
import { coordinatesOf, supportOf, type Affine } from "../analyse/algebra";
import { operatorOf, simplified, tidiedFields, within } from "./blocks";
import { onlyCoordinate, type Term } from "../analyse/terms";

/** A term, or one row of it, and the coordinates from `first` to `last` that it takes. */
interface Claim {
  first: number;
  last: number;
  term: Term;
  row: number | null;
}

export interface SideA {
  blocks: Block[];
  /** What the blocks' objective leaves out of the terms'. */
  constant: number;
}

const BY_ROW = ["squares", "abs", "hinge", "huber", "function", "formula", "bounds"];
const FAMILIES: Record<string, string> = {
  squares: "quadratic",
  affine: "quadratic",
  bounds: "linear",
};

function claimsOf(term: Term): Claim[] {
  const claim = (rows: readonly Affine[], row: number | null) => {
    const coordinates = coordinatesOf(rows);
    return { first: coordinates[0] ?? 0, last: coordinates.at(-1) ?? 0, term, row };
  };
  if (term.core.type === "linear") return [];
  return BY_ROW.includes(term.core.type)
    ? term.rows.map((row, k) => claim([row], k))
    : [claim(term.rows, null)];
}

/** Linear constraints on a run of coordinates, as the plainest set that they are. */
function polyhedralSet(claims: readonly Claim[], first: number, dim: number): SetSpec | null {
  const [lower, upper] = [filled(dim, -Infinity), filled(dim, Infinity)];
  const slabs: { normal: Vec; low: number; high: number }[] = [];
  for (const {
    term: { core, rows },
    row,
  } of claims) {
    if (core.type !== "bounds" || row === null) return null;
    const [normal, low, high] = [
      rows[row].linear.slice(first, first + dim),
      core.lower[row],
      core.upper[row],
    ];
    const i = onlyCoordinate({ linear: normal, constant: 0 });
    if (normal[i] === 1) [lower[i], upper[i]] = [Math.max(lower[i], low), Math.min(upper[i], high)];
    else slabs.push({ normal, low, high });
  }
  if (lower.some((low, i) => low > upper[i])) return null;
  if (slabs.length === 0) return boxOf(lower, upper);
  const [{ normal, low, high }] = slabs;
  const total = high / normal[0];
  if (
    slabs.length === 1 &&
    low === high &&
    isZero(lower) &&
    normal.every((entry) => entry === normal[0]) &&
    total >= 0 &&
    upper.every((end) => end >= total)
  )
    return { shape: "simplex", total };
  const sides = [
    ...lower.map((low, i) => ({ normal: filled(dim).with(i, 1), low, high: upper[i] })),
    ...slabs,
  ];
  const faces = sides
    .flatMap(({ normal, low, high }) => [
      { normal, offset: high },
      { normal: scale(normal, -1), offset: -low },
    ])
    .filter(({ offset }) => offset < Infinity);
  if (faces.length === 0) return boxOf(lower, upper);
  const isFlat = faces.length === 1 || (faces.length === 2 && low === high);
  const set: SetSpec = isFlat
    ? { shape: faces.length === 1 ? "halfSpace" : "hyperplane", ...faces[0] }
    : {
        shape: "polyhedron",
        normals: faces.map(({ normal }) => normal),
        offsets: faces.map(({ offset }) => offset),
      };
  return faces.length > LIMITS.faces || shapeOf(set).check?.(set, dim) ? null : set;
}

function quadraticOperator(
  claims: readonly Claim[],
  first: number,
  dim: number,
  sigma: number,
): Made | null {
  const [matrix, offset] = [range(dim).map(() => filled(dim)), filled(dim)];
  let constant = 0;
  for (const {
    term: { core, rows },
    row,
  } of claims) {
    if (core.type === "affine") {
      const places = rows.map((own) => onlyCoordinate(own) - first);
      places.forEach((i, k) => {
        offset[i] += sigma * core.offset[k];
        places.forEach((j, l) => (matrix[i][j] += sigma * core.matrix[k][l]));
      });
    } else if (core.type === "squares" && row !== null) {
      const { linear, constant: level } = rows[row];
      const [support, factor] = [supportOf(linear), 2 * sigma * core.weight];
      constant += core.weight * level * level;
      for (const i of support) {
        offset[i - first] += factor * linear[i] * level;
        for (const j of support) matrix[i - first][j - first] += factor * (linear[i] * linear[j]);
      }
    }
  }
  return { operator: { kind: "affine", matrix, offset }, constant };
}

interface Made {
  operator: OperatorSpec;
  constant?: number;
  /** A linear term on the block's first coordinate. */
  slope?: number;
}

function ownOperator({ term, row, first, last }: Claim, sigma: number): Made | null {
  const { core, rows } = simplified(row === null ? term : { ...term, rows: [term.rows[row]] });
  const places = rows.map(onlyCoordinate);
  if (rows.length !== last - first + 1 || new Set(places).size < rows.length || places.includes(-1))
    return null;
  const slopes = rows.map(({ linear }, k) => linear[places[k]]);
  const center = range(rows.length, first).map(
    (i) => -rows[places.indexOf(i)].constant / slopes[places.indexOf(i)],
  );
  const size = Math.abs(slopes[0]);
  if (slopes.some((slope) => Math.abs(slope) !== size)) return null;
  if (core.type === "operator" && size !== 1) return null;
  if (core.type === "hinge") {
    // max(t, 0) = |t|/2 + t/2.
    const half = core.weight / 2;
    const { operator } = operatorOf({ type: "abs", weight: half }, center, 1 / size, sigma);
    return { operator, slope: half * slopes[0], constant: half * rows[0].constant };
  }
  const { operator, shifted } = operatorOf(core, center, 1 / size, sigma);
  const isInOrder = core.type === "max" || places.every((i, k) => i === first + k);
  return !shifted || (isZero(center) && isInOrder && slopes.every((slope) => slope > 0))
    ? { operator }
    : null;
}

/** Null where the terms have no resolvent together. `linearPart` is the linear term of the whole objective. */
export function sideA(terms: readonly Term[], linearPart: Vec, sigma: number): SideA | null {
  const claims = terms.flatMap(claimsOf).sort((a, b) => a.first - b.first);
  const slopes = [...linearPart];
  const blocks: Block[] = [];
  let constant = 0;
  for (let first = 0; first < linearPart.length;) {
    const run: Claim[] = [];
    let last = first;
    while (claims.length > 0 && claims[0].first <= last) {
      last = Math.max(last, claims[0].last);
      run.push(claims.shift() as Claim);
    }
    const dim = last - first + 1;
    const [family, ...others] = run.map(({ term }) => FAMILIES[term.core.type]);
    if (others.some((other) => !family || other !== family)) return null;
    const set = family === "linear" && polyhedralSet(run, first, dim);
    const made: Made | null | false =
      run.length === 0
        ? { operator: { kind: "zero" } }
        : family === "linear"
          ? set && { operator: within(set) }
          : family
            ? quadraticOperator(run, first, dim, sigma)
            : ownOperator(run[0], sigma);
    if (!made) return null;
    constant += made.constant ?? 0;
    slopes[first] += made.slope ?? 0;
    const block = tidiedFields({
      dim,
      operator: made.operator,
      shift: scale(slopes.slice(first, last + 1), -sigma),
    });
    const before = blocks.at(-1);
    const operator = before && joined(before, block);
    if (operator)
      blocks[blocks.length - 1] = {
        dim: before.dim + dim,
        operator,
        shift: [...before.shift, ...block.shift],
      };
    else blocks.push(block);
    first = last + 1;
  }
  return { blocks, constant };
}
