import type { Matrix } from "../math/matrix";
import { norm, orthonormalised, reject, sub, type Vec } from "../math/vector";

/** How a figure looks at the whole space. */
export interface LinearView {
  /** The figure's coordinates of z are these rows times z. */
  rows: Matrix;
  /** For a slice, a point that fixes what the rows do not see. For a shadow that is free. */
  through: Vec | null;
}

/** A box in a figure's coordinates, in which Z is to be drawn. */
export interface Window extends LinearView {
  center: Vec;
  /** Half the box's side. */
  reach: number;
  /** How far the outline may be from the true one. */
  tolerance: number;
}

/** How far apart two points are in the directions that a view does not show. */
export const unseenDistance = ({ rows }: LinearView, a: Vec, b: Vec): number =>
  norm(reject(sub(a, b), orthonormalised(rows)));
