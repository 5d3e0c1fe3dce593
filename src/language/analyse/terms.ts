// A term of a problem: a function or a set that has a resolvent, applied to affine rows.
import type { Matrix } from "../../math/matrix";
import { axis, type Vec } from "../../math/vector";
import type { OperatorSpec } from "../../operators/types";
import type { Side } from "../../problem/problem";
import type { Tree } from "../../operators/nested/tree";
import type { NamedTerm } from "../../problem/source";
import type { Expression } from "../../syntax/expression";
import type { Span } from "../../syntax/tree";
import type { Numbers } from "../report/workedOut";
import { supportOf, type Affine, type Sum } from "./algebra";

export type Core =
  | { type: "linear" | "cone" }
  /** The first four are summed over the rows. */
  | { type: "squares" | "abs" | "hinge" | "norm2" | "normInf" | "max"; weight: number }
  | { type: "huber"; weight: number; width: number }
  /** Σ f(row) for a function, and f on each row for a formula. */
  | { type: "function" | "formula"; weight: number; f: Expression }
  | { type: "affine"; matrix: Matrix; offset: Vec }
  /** The rows have no constants. */
  | { type: "bounds"; lower: Vec; upper: Vec }
  | { type: "ball"; order: 1 | 2; radius: number }
  | { type: "quadratic"; matrix: Matrix; linear: Vec; offset: number }
  /** An operator that the text states. It cannot be scaled. */
  | { type: "operator"; operator: OperatorSpec }
  | { type: "epigraph"; f: Expression }
  /** A convex tree in the rows, which have no constants: as a function, or kept at most 0. */
  | { type: "nested" | "sublevel"; tree: Tree };

/** How a term is shown. */
export interface Wording {
  spans: readonly Span[];
  /** Plain text. */
  label: string;
  tex: string;
  /** The same with its constants worked out. */
  workedTex(numbers: Numbers): string;
  /** The label that the text gives it. */
  givenLabel?: string;
  /** The names in it, which make its id. */
  names: readonly string[];
}

/** ⟨linear, x⟩ ≤ level, or = level. Its multiplier times `share` counts toward the condition's. */
export interface Face {
  linear: Vec;
  level: number;
  isEquation: boolean;
  share: number;
}

/** A face, and how hard the solution presses on it: its force on x is weight·linear. */
export type Pressure = Face & { weight: number };

/** One inequality g ≤ 0 or equation g = 0 of the text. */
export interface Condition {
  /** The multiplier's label. The entries of a vector's relation share one. */
  label: string;
  /** Of this relation alone, within a chain or a list. */
  span: Span;
  g: Sum;
  isEquation: boolean;
  /** From the term's dual vector u, whose force on x is Σ uₖ·rowₖ. */
  multiplier(u: Vec, x: Vec): number;
  /** Where its set is made of faces. */
  pressures?(u: Vec): Pressure[];
}

export interface Term extends Wording {
  role: NamedTerm["role"];
  /** Where the text itself says which side it is on. */
  side?: Side;
  /** Whether it is a further block of the term before it. Its TeX may then be empty. */
  isContinuation?: boolean;
  core: Core;
  rows: readonly Affine[];
  /** What goes with the core, to be minimised too: ⟨linearPart, x⟩ + constant. */
  linearPart: Vec;
  constant: number;
  conditions: readonly Condition[];
  /** Its function as the person wrote it, or for a constraint the one that is at most 0. */
  tree?(): Tree;
}

export const unitRows = (coordinates: Vec, dim: number): Affine[] =>
  coordinates.map((i) => ({ linear: axis(dim, i), constant: 0 }));

/** The coordinate of a row that has just one, or else −1. */
export function onlyCoordinate({ linear }: Affine): number {
  const support = supportOf(linear);
  return support.length === 1 ? support[0] : -1;
}

/** What the parts of the compiler need to know of x. */
export interface Space {
  dim: number;
  /** Plain names of the coordinates. */
  names: readonly string[];
  /** The least and the greatest value that the linear constraints plainly allow a row. */
  extent(row: Affine): [number, number];
}
