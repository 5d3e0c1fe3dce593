// What the kinds that are built on a set share.
import type { Vec } from "../math/vector";
import type { OnSet } from "./fields";
import type { Cone } from "./pieces";
import { shapeOf } from "./shapes";
import type { Grip, Notation, SetSpec } from "./types";

export const setName = (set: SetSpec, notation: Notation): string =>
  notation.define("C", (name) => `${name} = ${shapeOf(set).tex(set, notation.dim)}`);

export function setGrips({ set }: OnSet, dim: number): Grip<OnSet>[] {
  return (shapeOf(set).grips?.(set, dim) ?? []).map(({ name, at, move }) => ({
    name,
    at,
    move: (to) => ({ set: { ...set, ...move(to) } }),
  }));
}

export const lengthsOf = (set: SetSpec): Vec =>
  (shapeOf(set).lengths?.(set) ?? []).filter((length): length is number => Number.isFinite(length));

export const coneOf = (set: SetSpec, dim: number): Cone | null =>
  shapeOf(set).normalCone?.(set, dim) ?? null;

export const pointOf = ({ set }: OnSet): Vec | undefined => shapeOf(set).point?.(set);
