import type { ConvexSet, SetSpec, Shape } from "../types";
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

export const SHAPES: readonly Shape[] = [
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
];

export function shapeOf(spec: SetSpec): Shape {
  const shape = SHAPES.find(({ name }) => name === spec.shape);
  if (!shape) throw new Error(`Unknown shape ${spec.shape}`);
  return shape;
}

export const buildSet = (spec: SetSpec, dim: number): ConvexSet => shapeOf(spec).build(spec, dim);
