import type { Vec } from "../../math/vector";
import type { Grip, Kind, Operator, OperatorSpec } from "../types";
import { affine } from "./affine";
import { curve } from "./curve";
import { distance } from "./distance";
import { entropy } from "./entropy";
import { formula } from "./formula";
import { givenFunction } from "./function";
import { huber } from "./huber";
import { inverse } from "./inverse";
import { l1Norm } from "./l1Norm";
import { l2Norm } from "./l2Norm";
import { logBarrier } from "./logBarrier";
import { maxNorm } from "./maxNorm";
import { normalCone } from "./normalCone";
import { squaredDistance } from "./squaredDistance";
import { support } from "./support";
import { zero } from "./zero";

export const KINDS: readonly Kind[] = [
  zero,
  affine,
  huber,
  l1Norm,
  l2Norm,
  maxNorm,
  normalCone,
  distance,
  squaredDistance,
  support,
  logBarrier,
  entropy,
  curve,
  formula,
  givenFunction,
  inverse(kindOf, graphGrips),
];

export function kindOf(spec: OperatorSpec): Kind {
  const kind = KINDS.find(({ name }) => name === spec.kind);
  if (!kind) throw new Error(`Unknown kind ${spec.kind}`);
  return kind;
}

export const buildOperator = (spec: OperatorSpec, dim: number): Operator =>
  kindOf(spec).build(spec, dim);

/** The grips of a one-dimensional operator on its graph. Those of a set sit on an axis. */
export function graphGrips(spec: OperatorSpec): Grip<OperatorSpec>[] {
  const kind = kindOf(spec);
  if (kind.graphGrips) return kind.graphGrips(spec);
  const onAxis = (grips: Grip<OperatorSpec>[] = [], i: number) =>
    grips.map(({ name, at, move }) => ({
      name,
      at: [0, 0].with(i, at[0]),
      move: (to: Vec) => move([to[i]]),
    }));
  return [...onAxis(kind.grips?.(spec, 1), 0), ...onAxis(kind.rangeGrips?.(spec, 1), 1)];
}
