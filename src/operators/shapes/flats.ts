// ⟨normal, x⟩ ≤ offset, and ⟨normal, x⟩ = offset. The normal is not 0.
import { fromOffset, opposite } from "../../math/halfSpace";
import { withinRounding } from "../../math/rounding";
import { MEMBER, texNumber, texOf, texPairing } from "../../math/tex";
import { add, distance, dot, filled, isZero, norm, scale, sub, type Vec } from "../../math/vector";
import { tidy } from "../fields";
import { cone, face } from "../pieces";
import type { ConvexSet, Grip, Shape } from "../types";

interface Flat {
  normal: Vec;
  offset: number;
}

function flatSet({ normal, offset }: Flat, solid: boolean): ConvexSet {
  const n = Float64Array.from(normal);
  const squared = dot(normal, normal);
  const side = fromOffset(normal, offset);
  return {
    project(y, at) {
      let excess = -offset;
      for (let i = 0; i < n.length; i++) excess += n[i] * y[at + i];
      if (solid && excess <= 0) return;
      for (let i = 0; i < n.length; i++) y[at + i] -= (excess / squared) * n[i];
    },
    support(u) {
      const along = Math.max(dot(u, normal) / squared, solid ? 0 : -Infinity);
      return withinRounding(distance(u, scale(normal, along)), norm(u)) ? along * offset : Infinity;
    },
    faces: solid ? [side] : [side, opposite(side)],
  };
}

function flatGrips({ normal, offset }: Flat, dim: number): Grip<Flat>[] {
  const { anchor } = fromOffset(normal, offset);
  const slide: Grip<Flat> = {
    name: "boundary",
    at: anchor,
    move: (to) => ({ offset: tidy(dot(normal, to)) }),
  };
  const turn: Grip<Flat> = {
    name: "normal",
    at: add(anchor, normal),
    // The offset follows, so that the boundary keeps its distance from the origin and the tip is `to`.
    move(to) {
      const depth = offset / norm(normal);
      const side = Math.sign(dot(add(anchor, normal), normal)) || 1;
      const turned = sub(to, scale(to, (side * depth) / norm(to))).map((x) => Number(x.toFixed(2)));
      return isZero(to) || isZero(turned)
        ? {}
        : { normal: turned, offset: Number((depth * norm(turned)).toFixed(2)) };
    },
  };
  return dim === 1 ? [slide] : [slide, turn];
}

const flat = (solid: boolean): Omit<Shape<string, Flat>, "name" | "label"> => ({
  formula: `$⟨n, x⟩ ${solid ? "≤" : "="}$ offset`,
  fields: {
    normal: { label: "normal", type: "vector", initial: (dim) => filled(dim, 1) },
    offset: { label: "offset", type: "number", initial: () => 1 },
  },
  check: ({ normal }) =>
    norm(normal) > 0 ? null : { field: "normal", cause: "a normal cannot be zero" },
  build: (fields) => flatSet(fields, solid),
  tex: ({ normal, offset }) =>
    `\\{y : ${texOf(texPairing(normal, MEMBER))} ${solid ? "\\le" : "="} ${texNumber(offset)}\\}`,
  grips: flatGrips,
  lengths: ({ normal, offset }) => [offset / norm(normal)],
  normalCone: ({ normal, offset }) => cone([face(normal, offset, !solid)]),
  slab: ({ normal, offset }) => ({ normal, lower: solid ? null : offset, upper: offset }),
});

export const halfSpace: Shape<"halfSpace", Flat> = {
  name: "halfSpace",
  label: "Half-space",
  ...flat(true),
};
export const hyperplane: Shape<"hyperplane", Flat> = {
  name: "hyperplane",
  label: "Hyperplane",
  ...flat(false),
};
