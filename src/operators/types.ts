import type { HalfSpace } from "../math/halfSpace";
import type { Matrix } from "../math/matrix";
import type { TexSum } from "../math/tex";
import type { Cell, Vec } from "../math/vector";

/** A box's bounds; null is unbounded. */
export type Bounds = readonly (number | null)[];
export type FieldValue = number | string | Bounds | Matrix | SetSpec | OperatorSpec;

/** An operator as the problem file gives it, checked and with its defaults filled in. */
export interface OperatorSpec {
  readonly kind: string;
  readonly [field: string]: FieldValue;
}

export interface SetSpec {
  readonly shape: string;
  readonly [field: string]: FieldValue;
}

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

interface Definition<Fields> {
  name: string;
  /** In plain words, for the editor. */
  label: string;
  /** The general formula, in the page's text markup. */
  formula: string;
  fields: { [Key in keyof Fields]: Field };
  check?(fields: Fields, dim: number): Fault | null;
  /** Grips in the space that the operator acts on. */
  grips?(fields: Fields, dim: number): Grip<Fields>[];
}

export interface Shape<Fields = SetSpec> extends Definition<Fields> {
  leastDim?: number;
  build(fields: Fields, dim: number): ConvexSet;
  tex(fields: Fields, dim: number): string;
}

/** What a kind needs to write itself in TeX. */
export interface Notation {
  dim: number;
  /** Gives a name to something too long to stand in the formula, and defines it underneath. */
  define(letter: string, definition: (name: string) => string): string;
}

export type KindGroup = "Smooth" | "Norms" | "Sets" | "Barriers" | "Your own";

export interface Kind<Fields = OperatorSpec> extends Definition<Fields> {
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
}

// The reader has checked a spec against `fields` before any method sees it, so the lists of kinds
// and shapes may forget each one's own type.
export const defineKind = <Fields>(kind: Kind<Fields>) => kind as unknown as Kind;
export const defineShape = <Fields>(shape: Shape<Fields>) => shape as unknown as Shape;
