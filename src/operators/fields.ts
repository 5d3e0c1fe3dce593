import { significant } from "../math/rounding";
import { addScaled, axis, filled, type Vec } from "../math/vector";
import type { Field, Grip, SetSpec } from "./types";

export interface Centered {
  center: Vec;
}
export interface Weighted {
  weight: number;
}
export interface Round extends Centered {
  radius: number;
}
export interface OnSet {
  set: SetSpec;
}

export const center: Field = {
  label: "centre",
  type: "vector",
  initial: (dim) => filled(dim),
  optional: true,
};
export const weight: Field = {
  label: "weight",
  type: "nonnegative",
  initial: () => 1,
  optional: true,
};
export const positiveWeight: Field = { ...weight, type: "positive" };
export const radius: Field = { label: "radius", type: "nonnegative", initial: () => 1 };
export const set: Field = {
  label: "set",
  type: "set",
  initial: (dim) => ({ shape: "box", lower: filled(dim, -1), upper: filled(dim, 1) }),
};

export const centerGrips = (fields: Centered): Grip<Centered>[] => [
  { name: "centre", at: fields.center, move: (center) => ({ center }) },
];

/** The difference of two dragged numbers, without the binary noise. */
export const tidy = (x: number): number => significant(x, 12);

export const roundGrips = (fields: Round, dim: number): Grip<Round>[] => [
  ...centerGrips(fields),
  {
    name: "radius",
    at: addScaled(fields.center, -fields.radius, axis(dim, 0)),
    move: (to) => ({ radius: tidy(Math.max(0, fields.center[0] - to[0])) }),
  },
];

/** The upper corner of the graph of w·|x − c|, which sets both numbers. */
export const kinkGrips = ({ center, weight }: Centered & Weighted): Grip<Centered & Weighted>[] => [
  {
    name: "kink",
    at: [center[0], weight],
    move: ([x, u]) => ({ center: [x], weight: Math.max(0, u) }),
  },
];
