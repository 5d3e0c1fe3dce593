// A method as it was understood. Each name has been replaced by the value that it had at that place,
// so the values form a graph without cycles, and one that is used twice is the same object.
import type { MethodParameter, Side } from "../../problem/problem";
import type { Span } from "../../syntax/tree";
import type { Line, Relation, Syntax } from "./syntax";

/** That of x, or that of v*. */
export type Space = "primal" | "dual";

export type Arithmetic = "+" | "-" | "*" | "/" | "^" | "min" | "max" | "signif";
export type ScalarFunction = "sqrt" | "abs" | "exp" | "log";
export type Constant = "normL" | `${"beta" | "lipschitz"}${Side}`;

export type Scalar = { space: null } & (
  | { type: "number"; value: number }
  | { type: "parameter"; name: string }
  | { type: "n" }
  | { type: "constant"; name: Constant }
  | { type: "state"; name: string }
  | { type: "arithmetic"; operation: Arithmetic; left: Scalar; right: Scalar }
  | { type: "function"; name: ScalarFunction; of: Scalar }
  | { type: "inner"; left: Vector; right: Vector }
);

export interface Multiple {
  factor: Scalar;
  of: Vector;
}

/** The operators that a resolvent or `solve` can invert, each with its coefficient. */
export type Coefficients = Partial<
  Record<"Id" | "A" | "B" | "A^-1" | "B^-1" | "L* B L" | "L* L" | "L L*", Scalar>
>;

export type Vector = { space: Space } & (
  | { type: "zero" }
  /** As the step finds it: x, v, or a name of a `start` line. */
  | { type: "state"; name: string }
  | { type: "combination"; first: Multiple; second?: Multiple }
  | { type: "product"; by: "L" | "L*"; of: Vector }
  | { type: "forward"; side: Side; of: Vector; span: Span }
  | { type: "resolvent" | "solve"; operator: Coefficients; of: Vector; span: Span }
  /** One of the two results of `project` or `haugazeau`. */
  | { type: "projected"; projection: Projection }
);

export type VectorOf<Type extends Vector["type"]> = Vector & { type: Type };
export type Value = Scalar | Vector;

/** For each operator, the value whose computation gave its latest graph point. */
export type GraphPoints = Record<Side, Vector>;

export interface Projection {
  type: "project" | "haugazeau";
  x: Vector;
  v: Vector;
  relaxation: Scalar;
  graphPoints: GraphPoints;
}

export interface Assignment {
  written: Line & { type: "assignment" };
  /** One for each name. */
  values: Value[];
  /** The resolvents, solves and values of A and B in it, in the order in which they are taken. */
  operations: VectorOf<"resolvent" | "solve" | "forward">[];
}

export interface Phase {
  /** Empty for a line that comes before any label, which is a phase by itself. */
  label: string;
  assignments: Assignment[];
}

export type Condition =
  | { written: Line & { type: "needs" }; sides: Scalar[]; relations: Relation[] }
  | { written: Line & { type: "needsSubdifferential" }; side: Side };

export interface StateVariable {
  name: string;
  /** As a step finds it. */
  now: Value;
  /** Null for x and v, which begin at the run's start. */
  first: Value | null;
  /** Null for a v that the text never sets, which becomes the step's last b*. */
  next: Value | null;
}

export interface Method {
  text: string;
  parameters: (MethodParameter & { default: Scalar })[];
  conditions: Condition[];
  metric: { written: Syntax; value: Scalar } | null;
  /** x and v come first. */
  state: StateVariable[];
  phases: Phase[];
  graphPoints: GraphPoints;
  /** What a run keeps of each step, in this order: the state, what is named, and each operation with its argument. */
  traced: Value[];
  /** The first place where the two spaces are mixed, which needs L = Id. */
  mixesSpaces: { cause: string; span: Span } | null;
}

/** The operators of whose graphs the computation of a value gives a point. */
export function sidesOf(value: Vector): Side[] {
  if (value.type === "forward") return [value.side];
  if (value.type !== "resolvent" && value.type !== "solve") return [];
  const words = Object.keys(value.operator).join();
  return (["A", "B"] as const).filter((side) => words.includes(side));
}

/** The values that a value is computed from. */
export function inputsOf(value: Value): Value[] {
  switch (value.type) {
    case "arithmetic":
    case "inner":
      return [value.left, value.right];
    case "function":
    case "product":
    case "forward":
      return [value.of];
    case "combination":
      return [value.first, value.second].flatMap((one) => (one ? [one.factor, one.of] : []));
    case "resolvent":
    case "solve":
      return [...Object.values(value.operator), value.of];
    case "projected": {
      const { x, v, relaxation } = value.projection;
      return [x, v, relaxation];
    }
    default:
      return [];
  }
}

/** A value with all that it is computed from, each once and after its own inputs. */
export function ancestryOf(values: readonly Value[], found = new Set<Value>()): Set<Value> {
  for (const value of values) if (!found.has(value)) ancestryOf(inputsOf(value), found).add(value);
  return found;
}

export const usesParameter = (values: readonly Value[], name: string): boolean =>
  [...ancestryOf(values)].some((value) => value.type === "parameter" && value.name === name);
