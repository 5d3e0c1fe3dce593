import type { ConvexSet, Listed, Shape, SpecOf } from "../types";
import { ball } from "./ball";
import { box } from "./box";
import { epigraph } from "./epigraph";
import { halfSpace, hyperplane } from "./flats";
import { l1Ball } from "./l1Ball";
import { point } from "./point";
import { polyhedron } from "./polyhedron";
import { quadratic } from "./quadratic";
import { secondOrderCone } from "./secondOrderCone";
import { simplex } from "./simplex";
import { sublevel } from "./sublevel";

const LIST = [
  point,
  box,
  ball,
  l1Ball,
  halfSpace,
  hyperplane,
  simplex,
  polyhedron,
  secondOrderCone,
  quadratic,
  epigraph,
  sublevel,
] as const;

/** A set as the problem file gives it, checked and with its defaults filled in. */
export type SetSpec = SpecOf<"shape", (typeof LIST)[number]>;

export const SHAPES: readonly Listed<Shape>[] = LIST;

export function shapeOf(spec: { shape: string }): Listed<Shape> {
  const shape = SHAPES.find(({ name }) => name === spec.shape);
  if (!shape) throw new Error(`Unknown shape ${spec.shape}`);
  return shape;
}

export const buildSet = (spec: SetSpec, dim: number): ConvexSet => shapeOf(spec).build(spec, dim);
