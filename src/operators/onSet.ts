// What the kinds that are built on a set share.
import type { OnSet } from "./fields";
import { shapeOf } from "./shapes";
import type { Grip, Notation, SetSpec } from "./types";

export const setName = (set: SetSpec, notation: Notation): string =>
  notation.define("C", (name) => `${name} = ${shapeOf(set).tex(set, notation.dim)}`);

export function setGrips({ set }: OnSet, dim: number): Grip<OnSet>[] {
  return (shapeOf(set).grips?.(set, dim) ?? []).map(({ name, at, move }) => ({
    name,
    at,
    move: (to) => ({ set: { ...set, ...move(to) } as SetSpec }),
  }));
}
