import { addScaled, allFinite, dot, norm, scale, type Vec } from "./vector";

/** {z : ⟨z − anchor, normal⟩ ≤ 0}. An offset in place of the anchor would cancel when zoomed in. */
export interface HalfSpace {
  normal: Vec;
  anchor: Vec;
}

/** Positive outside, in units of the normal's length. */
export function excess({ normal, anchor }: HalfSpace, z: Vec): number {
  let total = 0;
  for (let i = 0; i < z.length; i++) total += (z[i] - anchor[i]) * normal[i];
  return total;
}

/** {z : ⟨normal, z⟩ ≤ offset}. */
export const fromOffset = (normal: Vec, offset: number): HalfSpace => ({
  normal,
  anchor: scale(normal, offset / dot(normal, normal)),
});

export const opposite = ({ normal, anchor }: HalfSpace): HalfSpace => ({
  normal: scale(normal, -1),
  anchor,
});

/** The point of the boundary nearest to z. */
export const projectOnBoundary = (half: HalfSpace, z: Vec): Vec =>
  addScaled(z, -excess(half, z) / dot(half.normal, half.normal), half.normal);

/** The two half-spaces of each coordinate whose bound is finite. */
export function boxFaces(lower: Vec, upper: Vec): HalfSpace[] {
  const face = (i: number, sign: number, bound: number): HalfSpace[] =>
    Number.isFinite(bound)
      ? [
          {
            normal: lower.map((_, j) => (j === i ? sign : 0)),
            anchor: lower.map((_, j) => (j === i ? bound : 0)),
          },
        ]
      : [];
  return lower.flatMap((_, i) => [...face(i, -1, lower[i]), ...face(i, 1, upper[i])]);
}

export const isProper = ({ normal, anchor }: HalfSpace): boolean =>
  allFinite(normal) && allFinite(anchor) && norm(normal) > 0;
