// A system's blocks, cut as small as they go, with the sizes of the numbers in each.
import type { Matrix } from "../../math/matrix";
import { perObject } from "../../math/memo";
import { maxAbs, norm, range, scale, type Vec } from "../../math/vector";
import { buildOperator } from "../../operators/kinds";
import type { Operator, OperatorSpec, SetSpec } from "../../operators/types";
import type { Side } from "../../problem/problem";
import type { BuiltBlock, System } from "../../methods/system";

/** An operator's numbers, by what they measure. */
export interface Numbers {
  /** In the units of its argument y. */
  points: Vec;
  /** In the units of its value u. */
  values: Vec;
  /** In the units of u/y. */
  slopes: Vec;
}

/** Coordinates that must share one unit, since one resolvent acts on them together. */
export interface Part {
  side: Side;
  /** Its coordinates within z. */
  coordinates: Vec;
  /** Null for an operator that no problem file can name. */
  spec: OperatorSpec | null;
  built: Operator;
  shift: Vec;
  numbers: Numbers;
}

const listed = (...fields: unknown[]): number[] =>
  fields.flat(2).filter((x): x is number => Number.isFinite(x));

function lengthsIn(set: SetSpec): Vec {
  if (set.normal) return [(set.offset as number) / norm(set.normal as Vec)];
  if (set.normals)
    return listed(
      (set.normals as Matrix).map((normal, j) => (set.offsets as Vec)[j] / norm(normal)),
    );
  if (set.matrix) {
    const curvature = maxAbs(listed(set.matrix));
    const radius = Math.sqrt(Math.abs(set.offset as number) / curvature);
    return listed(radius, scale(listed(set.linear), 1 / curvature));
  }
  return listed(set.center, set.radius, set.lower, set.upper, set.total);
}

function numbersIn(spec: OperatorSpec): Numbers {
  const none = { points: [], values: [], slopes: [] };
  const lengths = spec.set ? lengthsIn(spec.set as SetSpec) : [];
  switch (spec.kind) {
    case "affine":
      return { ...none, values: listed(spec.offset), slopes: listed(spec.matrix) };
    case "squaredDistance":
      return { ...none, points: lengths, slopes: listed(spec.weight) };
    case "support":
      return { ...none, values: scale(lengths, spec.weight as number) };
    case "curve": {
      const [points, values] = [0, 1].map((i) => (spec.points as Matrix).map((point) => point[i]));
      return { ...none, points, values };
    }
    case "inverse": {
      const { points, values, slopes } = numbersIn(spec.of as OperatorSpec);
      return { points: values, values: points, slopes: listed(1 / maxAbs(slopes)) };
    }
    default:
      return {
        ...none,
        points: listed(lengths, spec.center, spec.delta),
        values: listed(spec.weight),
      };
  }
}

const SEPARABLE_KINDS = [
  "zero",
  "l1Norm",
  "huber",
  "logBarrier",
  "entropy",
  "curve",
  "formula",
  "function",
];
const SEPARABLE_ON_BOXES = ["normalCone", "squaredDistance", "support"];

/** What an operator does to coordinate i, where it treats each coordinate by itself. */
function onCoordinate(spec: OperatorSpec, i: number): OperatorSpec | null {
  const only = <Spec extends OperatorSpec | SetSpec>(whole: Spec): Spec => {
    const vectors = ["center", "lower", "upper", "offset"].filter((key) =>
      Array.isArray(whole[key]),
    );
    return {
      ...whole,
      ...Object.fromEntries(vectors.map((key) => [key, [(whole[key] as Vec)[i]]])),
    };
  };
  if (SEPARABLE_KINDS.includes(spec.kind)) return only(spec);
  if (SEPARABLE_ON_BOXES.includes(spec.kind)) {
    const set = spec.set as SetSpec;
    return set.shape === "box" || set.shape === "point" ? { ...spec, set: only(set) } : null;
  }
  if (spec.kind === "affine") {
    const matrix = spec.matrix as Matrix;
    const diagonal = matrix.every((row, j) => row.every((entry, k) => j === k || entry === 0));
    return diagonal ? { ...only(spec), matrix: [[matrix[i][i]]] } : null;
  }
  const of = spec.kind === "inverse" && onCoordinate(spec.of as OperatorSpec, i);
  return of ? { ...spec, of } : null;
}

function partsOfBlock(block: BuiltBlock, side: Side, first: number): Part[] {
  const part = (spec: OperatorSpec, built: Operator, indices: Vec): Part => {
    const shift = indices.map((i) => block.shift[i]);
    const numbers = numbersIn(spec);
    const shifted = side === "A" ? "values" : "points";
    return {
      side,
      coordinates: indices.map((i) => first + block.coordinates[i]),
      spec,
      built,
      shift,
      numbers: { ...numbers, [shifted]: [...numbers[shifted], ...shift] },
    };
  };
  const all = range(block.dim);
  const singles = block.dim > 1 ? all.flatMap((i) => onCoordinate(block.operator, i) ?? []) : [];
  return singles.length > 0
    ? singles.map((spec, i) => part(spec, buildOperator(spec, 1), [i]))
    : [part(block.operator, block.built, all)];
}

export const partsOf = perObject(({ A, B, p }: System): Part[] => [
  ...A.flatMap((block) => partsOfBlock(block, "A", 0)),
  ...B.flatMap((block) => partsOfBlock(block, "B", p)),
]);

/** The largest point or value that the operators and their shifts name. */
export const dataSizeOf = (system: System): number =>
  maxAbs(partsOf(system).flatMap(({ numbers }) => [...numbers.points, ...numbers.values]));
