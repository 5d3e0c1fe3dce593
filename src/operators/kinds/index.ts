import type { Vec } from "../../math/vector";
import type { Grip, Kind, Listed, Operator, SpecOf } from "../types";
import { affine } from "./affine";
import { curve } from "./curve";
import { distance } from "./distance";
import { entropy } from "./entropy";
import { formula } from "./formula";
import { givenFunction } from "./function";
import { huber } from "./huber";
import { inverse, type InverseSpec } from "./inverse";
import { l1Norm } from "./l1Norm";
import { l2Norm } from "./l2Norm";
import { logBarrier } from "./logBarrier";
import { maxNorm } from "./maxNorm";
import { nested } from "./nested";
import { normalCone } from "./normalCone";
import { squaredDistance } from "./squaredDistance";
import { support } from "./support";
import { zero } from "./zero";

const BASIC_KINDS = [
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
  nested,
] as const;

/** An operator as the problem file gives it, checked and with its defaults filled in. */
export type OperatorSpec = SpecOf<"kind", (typeof BASIC_KINDS)[number]> | InverseSpec;

export const KINDS: readonly Listed<Kind>[] = [...BASIC_KINDS, inverse(kindOf, graphGrips)];

export function kindOf(spec: { kind: string }): Listed<Kind> {
  const kind = KINDS.find(({ name }) => name === spec.kind);
  if (!kind) throw new Error(`Unknown kind ${spec.kind}`);
  return kind;
}

export const buildOperator = (spec: OperatorSpec, dim: number): Operator =>
  kindOf(spec).build(spec, dim);

/** The grips of a one-dimensional operator on its graph. Those of a set sit on an axis. */
export function graphGrips(spec: OperatorSpec): Grip<object>[] {
  const kind = kindOf(spec);
  if (kind.graphGrips) return kind.graphGrips(spec);
  const onAxis = (grips: Grip<object>[] = [], i: number) =>
    grips.map(({ name, at, move }) => ({
      name,
      at: [0, 0].with(i, at[0]),
      move: (to: Vec) => move([to[i]]),
    }));
  return [...onAxis(kind.grips?.(spec, 1), 0), ...onAxis(kind.rangeGrips?.(spec, 1), 1)];
}
