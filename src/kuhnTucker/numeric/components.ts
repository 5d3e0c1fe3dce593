// A system's blocks, cut as small as they go, with the sizes of the numbers in each.
import { perObject } from "../../math/memo";
import { maxAbs, range, type Vec } from "../../math/vector";
import { buildOperator } from "../../operators/kinds";
import { onCoordinate } from "../../operators/specs";
import { scalesOf } from "../../operators/traits";
import type { Operator, OperatorSpec, Scales } from "../../operators/types";
import type { Side } from "../../problem/problem";
import type { BuiltBlock, System } from "../../methods/system";

/** Coordinates that must share one unit, since one resolvent acts on them together. */
export interface Component {
  side: Side;
  /** Its coordinates within z. */
  coordinates: Vec;
  /** Null for an operator that no problem file can name. */
  spec: OperatorSpec | null;
  built: Operator;
  shift: Vec;
  scales: Scales;
}

function componentsOfBlock(block: BuiltBlock, side: Side, first: number): Component[] {
  const component = (spec: OperatorSpec, built: Operator, indices: Vec): Component => {
    const shift = indices.map((i) => block.shift[i]);
    const scales = scalesOf(spec, indices.length);
    const shifted = side === "A" ? "values" : "points";
    return {
      side,
      coordinates: indices.map((i) => first + block.coordinates[i]),
      spec,
      built,
      shift,
      scales: { ...scales, [shifted]: [...scales[shifted], ...shift] },
    };
  };
  const all = range(block.dim);
  const singles = block.dim > 1 ? all.flatMap((i) => onCoordinate(block.operator, i) ?? []) : [];
  return singles.length > 0
    ? singles.map((spec, i) => component(spec, buildOperator(spec, 1), [i]))
    : [component(block.operator, block.built, all)];
}

export const componentsOf = perObject(({ A, B, p }: System): Component[] => [
  ...A.flatMap((block) => componentsOfBlock(block, "A", 0)),
  ...B.flatMap((block) => componentsOfBlock(block, "B", p)),
]);

/** The largest point or value that the operators and their shifts name. */
export const dataSizeOf = (system: System): number =>
  maxAbs(componentsOf(system).flatMap(({ scales }) => [...scales.points, ...scales.values]));
