import type { HalfSpace } from "../math/halfSpace";
import type { Matrix } from "../math/matrix";
import type { TexSum } from "../math/tex";
import type { Cell, Vec } from "../math/vector";
import type { Expression } from "../syntax/expression";
import type { OperatorSpec } from "./kinds";
import type { Cone, Piece } from "./pieces";
import type { SetSpec } from "./shapes";

/** A box's bounds; null is unbounded. */
export type Bounds = readonly (number | null)[];
export type FieldValue = number | string | Bounds | Matrix | SetSpec | OperatorSpec;

/** The fields of a spec by name, for code that follows a kind's or shape's `fields`. */
export type FieldValues = Readonly<Record<string, FieldValue>>;

export type { OperatorSpec, SetSpec };

/** What a kind or shape asks for. The reader and the editor's form both follow from this. */
export interface Field {
  label: string;
  type:
    | "positive"
    | "nonnegative"
    | "number"
    | "vector"
    | "lower"
    | "upper"
    | "matrix"
    | "normals"
    | "offsets"
    | "points"
    | "formula"
    | "expression"
    | "set"
    | "operator";
  /** The value that the editor starts from. */
  initial: (dim: number) => FieldValue;
  /** Whether a file may leave the field out, to mean `initial`. */
  optional?: boolean;
}

/** Why a set of fields is refused. */
export interface Fault {
  field: string;
  cause: string;
}

/** A closed convex set. */
export interface ConvexSet {
  /** Replaces the point at `y[at…]` by its projection, allocating nothing. */
  project(y: Float64Array, at: number): void;
  /** σ(u) = sup ⟨u, x⟩ over the set. */
  support(u: Vec): number;
  /** The set as an intersection, where it is a polyhedron. Those that take dim² numbers are made when asked for. */
  faces?: readonly HalfSpace[];
  /** Where the set is a product of intervals. An end that is not there is infinite. */
  box?: { lower: Vec; upper: Vec };
}

/** x ↦ matrix·x + offset */
export interface AffineMap {
  matrix: Matrix;
  offset: Vec;
}

/** What a forward step asks of an operator T. Each may be computed when it is first read. */
export interface Forward {
  /** Where T is single-valued everywhere: replaces the point at `y[at…]` by its image, allocating nothing. */
  evaluate?(y: Float64Array, at: number): void;
  /**
   * The largest β with ⟨x − y, Tx − Ty⟩ ≥ β‖Tx − Ty‖². It is ∞ for a constant, 0 where T is not
   * cocoercive, and absent where it is not known.
   */
  cocoercivity?: number;
  /** Where T is affine. */
  affine?: AffineMap;
}

/** A maximally monotone operator. */
export interface Operator extends Forward {
  /** Replaces the point at `y[at…]` by its image under J_{step·A}, allocating nothing. */
  resolve(y: Float64Array, at: number, step: Cell): void;
  /** f and f*, where the operator is ∂f. */
  potential?: { value(x: Vec): number; conjugate(u: Vec): number };
  /** The closures of the domain and the range, where they are worth drawing. */
  domain?: ConvexSet;
  range?: ConvexSet;
  /** A set that the operator pulls toward, without confining to it. */
  target?: ConvexSet;
  /** What is known of the inverse, beyond what follows from `affine`. */
  inverse?: Forward;
}

/** Something to drag, and the fields that change when it is dragged to a point. */
export interface Grip<Fields> {
  name: string;
  at: Vec;
  move(to: Vec): Partial<Fields>;
  /** For grips that come and go: a double click, Enter or Delete does this. */
  toggle?: { action: "add" | "remove"; fields: Partial<Fields> };
}

/** The numbers that an operator names, by their units. Z is sought in units that bring them near 1. */
export interface Scales {
  /** In the units of its argument y. */
  points: Vec;
  /** In the units of its value u. */
  values: Vec;
  /** In the units of u/y. */
  slopes: Vec;
}

/** lower ≤ ⟨normal, x⟩ ≤ upper, where null is unbounded. */
export interface Slab {
  normal: Vec;
  lower: number | null;
  upper: number | null;
}

interface Definition<Name, Fields> {
  name: Name;
  /** In plain words, for the editor. */
  label: string;
  /** The general formula, in the page's text markup. */
  formula: string;
  fields: Record<keyof Fields, Field>;
  check?(fields: Fields, dim: number): Fault | null;
  /** Grips in the space that the operator acts on. */
  grips?(fields: Fields, dim: number): Grip<Fields>[];
  /**
   * Whether it treats each coordinate by itself. Its vectors, bounds and matrices are then cut to
   * one coordinate, and its other fields kept. A set or an operator within must be separable too.
   */
  isSeparable?(fields: Fields): boolean;
  /** Whether its resolvent or projection ends an inner iteration, and so is off by more than one rounding. */
  isIterative?: boolean;
  /** Whether a typed problem should make one block of two neighbours whose other fields agree. */
  joins?: boolean;
}

export interface Shape<Name = string, Fields = object> extends Definition<Name, Fields> {
  leastDim?: number;
  build(fields: Fields, dim: number): ConvexSet;
  tex(fields: Fields, dim: number): string;
  /** The lengths that it names. Those that are not finite are left out. */
  lengths?(fields: Fields): Bounds;
  /** Its normal cone in exact numbers, where it is a polyhedron. */
  normalCone?(fields: Fields, dim: number): Cone | null;
  /** Where it is given as a point. */
  point?(fields: Fields): Vec;
  /** Where it is given by bounds on each coordinate. */
  bounds?(fields: Fields): { lower: Bounds; upper: Bounds };
  /** Where it bounds one linear form, and nothing else. */
  slab?(fields: Fields, dim: number): Slab | null;
  /** Where its points are the ways to share out a total: that total. */
  sharedTotal?(fields: Fields): number;
}

/** What a kind needs to write itself in TeX. */
export interface Notation {
  dim: number;
  /** Gives a name to something too long to stand in the formula, and defines it underneath. */
  define(letter: string, definition: (name: string) => string): string;
}

export type KindGroup = "Smooth" | "Norms" | "Sets" | "Barriers" | "Your own";

/** A kind of operator. Its optional members are traits, whose defaults are in `traits.ts`. */
export interface Kind<Name = string, Fields = object> extends Definition<Name, Fields> {
  group: KindGroup;
  build(fields: Fields, dim: number): Operator;
  /** f(argument) in TeX, where the operator is ∂f. */
  functionTex(fields: Fields, argument: TexSum, notation: Notation): TexSum;
  /** A(argument) in TeX, where there is a better way to write it than ∂f. */
  operatorTex?(fields: Fields, argument: TexSum, notation: Notation): TexSum;
  /** Grips among the operator's values. */
  rangeGrips?(fields: Fields, dim: number): Grip<Fields>[];
  /** In one dimension: grips at points (x, u) of the graph, in place of the other two. */
  graphGrips?(fields: Fields): Grip<Fields>[];
  /** f in a few signs of the page's markup, for a label. `less` writes the argument less a centre. */
  shortFormula?(fields: Fields, less: (center: Vec) => string, dim: number): string | null;

  /** By default, one slope is measured with the resolvent. */
  scales?(fields: Fields): Partial<Scales>;
  /** Whether its graph may bend within a length of 1, though no field names that length. */
  bendsNearOne?: boolean;
  /** Where it is piecewise affine, so that Z can be found exactly. By default, its `affine` map. */
  pieces?(fields: Fields, dim: number): Piece | null;
  /** Where it is weight·φ on each coordinate, for a φ that is given by a formula. */
  slopeFormula?(fields: Fields): { tree: Expression; weight: number };
  /** What the set among its fields is to it: its domain, its range (scaled), or what it pulls toward. */
  setRole?: "domain" | "range" | "target";
  /** Whether f is 0 wherever it is finite. */
  isFlat?: boolean;
  /** The fields that make it the zero operator, with which it then joins. */
  asZero?(dim: number): Fields;
  /** The point from which a norm, a loss or a distance is measured. Figures mark it. */
  center?(fields: Fields): Vec | undefined;
  /** The value toward which it pulls each coordinate. By default, its centre. */
  target?(fields: Fields): Vec | undefined;
  /** Where f is a weighted ℓᵖ distance from its centre. */
  norm?(fields: Fields): { order: number; weight: number; center: Vec };
  /** Whether f is a logistic loss. */
  isLogistic?(fields: Fields): boolean;
}

/** A kind or a shape as its list holds it, with the type of its own fields forgotten. */
export type Listed<Entry> = Entry & { fields: Record<string, Field> };

/** The spec of a kind or a shape: its fields, and its name under the key `Tag`. */
export type SpecOf<Tag extends string, Entry> = Entry extends {
  name: infer Name;
  build(fields: infer Fields, dim: number): unknown;
}
  ? Readonly<Record<Tag, Name> & Fields>
  : never;
