// What a name can hold while a Python text is run.
import { range } from "../../../math/vector";
import { Refusal, type Scalar, type Span } from "../../../syntax/tree";
import { Impossible } from "../../analyse/operations";
import { Arguments } from "../program/atoms";
import {
  implied,
  indexNode,
  numberNode,
  shown,
  spanOf,
  type Constraint,
  type Draft,
  type Objective,
  type Shown,
} from "../program/draft";
import {
  checkShape,
  gridOf,
  isData,
  isGiven,
  numberIn,
  shapeText,
  transposed,
  type Grid,
} from "../program/grids";
import type { ExpressionOf } from "./syntax";

/** NumPy's dtypes, its old class of matrices, and CVXPY's expressions. Each has its own `*`. */
export type Kind = "boolean" | "integer" | "float" | "matrix" | "expression";

export interface ArrayValue extends Shown {
  type: "array";
  kind: Kind;
  /** For a slice or a transpose, the entries of the array that NumPy would share with it. */
  base?: Scalar[];
  /** For a CVXPY parameter, its place among them. */
  parameter?: number;
}

export type Names = { own: Map<string, Value>; outer?: Names };

export type Value =
  | ArrayValue
  | { type: "list"; items: Value[]; isTuple?: boolean; name?: string }
  | { type: "dictionary"; pairs: Map<string, [Value, Value]> }
  | { type: "string"; text: string }
  | { type: "none" }
  | { type: "slice"; ends: (number | null)[] }
  | { type: "constraint"; constraints: Constraint[] }
  | { type: "objective"; objective: Objective }
  | { type: "problem"; objective: Objective; constraints: Constraint[]; span: Span }
  | {
      type: "function";
      definition: ExpressionOf<"lambda">;
      defaults: (Value | undefined)[];
      names: Names;
    }
  /** A module or one of its members, such as numpy.linalg.norm. */
  | { type: "library"; path: string }
  | { type: "method"; of: Value; name: string };
export type ValueOf<Type> = Value & { type: Type };

export const NONE: Value = { type: "none" };
export const listOf = (items: Value[], isTuple = false): Value => ({
  type: "list",
  items,
  isTuple,
});
export const arrayOf = ({ shape, entries, node }: Shown, kind: Kind): ArrayValue => ({
  type: "array",
  kind,
  shape,
  entries,
  node,
});
export const integer = (value: number, at: Span): ArrayValue =>
  arrayOf(implied(value, at), "integer");
export const flag = (holds: boolean, at: Span): ArrayValue =>
  arrayOf(implied(Number(holds), at), "boolean");

const KINDS: Kind[] = ["boolean", "integer", "float", "matrix", "expression"];
export const widestKind = (arrays: readonly { kind: Kind }[], least: Kind): Kind =>
  KINDS[Math.max(KINDS.indexOf(least), ...arrays.map(({ kind }) => KINDS.indexOf(kind)))];

export const described = (value: Value): string =>
  value.type === "array"
    ? shapeText(value)
    : value.type === "none"
      ? "None"
      : value.type === "library"
        ? value.path
        : `${value.type === "objective" ? "an" : "a"} ${value.type}`;

/** As np.array makes it: the inner lists are rows. */
export function toArray(value: Value, at: Span, depth = 0): ArrayValue {
  if (value.type === "array") return value;
  if (value.type !== "list" || depth > 2)
    throw new Impossible(`a number or an array is needed here, and this is ${described(value)}`);
  let size = 0;
  const items = value.items.map((item) => {
    const array = toArray(item, at, depth + 1);
    checkShape([(size += array.entries.length || 1)]);
    return array;
  });
  const inner = items[0]?.shape ?? [];
  const odd = items.findIndex(({ shape }) => shape.join() !== inner.join());
  if (odd >= 0)
    throw new Impossible(
      `row ${odd + 1} has ${items[odd].entries.length} entries, but row 1 has ${items[0].entries.length}`,
    );
  const width = items[0]?.entries.length;
  const grid = gridOf(
    [items.length, ...inner],
    (k) => items[Math.floor(k / width)].entries[k % width],
  );
  const nodes = items.map(({ node }) => node);
  const array = shown(
    grid,
    value.name && isData(grid)
      ? { type: "name", name: value.name, ...spanOf(at) }
      : { type: "list", rows: [nodes], round: true, ...spanOf(at) },
  );
  return arrayOf(array, items.length > 0 ? widestKind(items, "boolean") : "float");
}

/** As CVXPY makes it, for which the inner lists are columns. */
export function toExpression(value: Value, at: Span, draft: Draft): ArrayValue {
  const array = toArray(value, at);
  if (value.type !== "list" || array.shape.length < 2) return array;
  draft.remarks.add(
    "CVXPY takes the inner lists of a bare list as columns, and so they are read. For rows, write np.array(…).",
  );
  return arrayOf(
    shown(transposed(array), { type: "transpose", of: array.node, ...spanOf(at) }),
    array.kind,
  );
}

export const numberOf = (value: Value, what: string, at: Span): number =>
  numberIn(toArray(value, at), what);

export function isTrue(value: Value): boolean {
  if (value.type === "constraint")
    throw new Impossible(
      "a constraint is neither true nor false: list constraints with commas, not with and, or, or if",
    );
  if (value.type === "array") return numberIn(value, "a condition") !== 0;
  if (value.type === "list") return value.items.length > 0;
  return value.type === "string" ? value.text !== "" : value.type !== "none";
}

/** The same for values that Python holds equal. */
export function keyOf(value: Value): string {
  if (value.type === "string") return JSON.stringify(value.text);
  if (value.type === "list") {
    if (value.items.some(({ type }) => type === "list"))
      throw new Impossible("a list of lists cannot be a key, or be compared");
    return `(${value.items.map(keyOf).join()})`;
  }
  return value.type === "array" ? String(numberIn(value, "a key")) : described(value);
}

/** What a loop over it meets. */
export function itemsOf(value: Value, at: Span): Value[] {
  if (value.type === "list") return value.items;
  if (value.type === "dictionary") return [...value.pairs.values()].map(([key]) => key);
  if (value.type !== "array" || value.shape.length === 0)
    throw new Impossible(`nothing can run over ${described(value)}`);
  const [rows, ...inner] = value.shape;
  const size = inner[0] ?? 1;
  return range(rows).map((i) => {
    const entries = value.entries.slice(i * size, (i + 1) * size);
    const isNumber = inner.length === 0 && isGiven(entries[0]);
    const node = isNumber
      ? numberNode(numberIn({ shape: [], entries }, ""), at)
      : indexNode(value.node, [[i]], at);
    return {
      ...arrayOf(shown({ shape: inner, entries }, node), value.kind),
      base: inner.length > 0 ? value.entries : undefined,
    };
  });
}

export interface Given extends Span {
  name?: string;
  value: Value;
}

export class Call extends Arguments {
  readonly span: Span;
  readonly count: number;
  /** The arrays that the function has asked for. */
  readonly arrays = new Map<Given, ArrayValue>();
  readonly given: readonly Given[];
  private readonly title: string;
  private readonly unread: Set<Given>;
  private readonly convert: (value: Value, at: Span) => ArrayValue;

  constructor(
    title: string,
    given: readonly Given[],
    span: Span,
    convert: Call["convert"] = toArray,
  ) {
    super();
    [this.title, this.given, this.span, this.convert] = [title, given, spanOf(span), convert];
    this.count = given.filter(({ name }) => !name).length;
    this.unread = new Set(given);
  }

  /** A place of −1 is for an argument that only goes by name. */
  argument(place: number, name?: string): Given | undefined {
    const found =
      place >= 0 && place < this.count
        ? this.given[place]
        : name
          ? this.given.find((one) => one.name === name)
          : undefined;
    if (found) this.unread.delete(found);
    return found?.value.type === "none" ? undefined : found;
  }

  has(place: number, name?: string): boolean {
    return this.argument(place, name) !== undefined;
  }

  private needed(place: number, name?: string): Given {
    const found = this.argument(place, name);
    if (!found)
      throw new Impossible(
        `${this.title} lacks ${name ? `its argument “${name}”` : "an argument"}`,
      );
    return found;
  }

  value(place: number, name?: string): Value {
    return this.needed(place, name).value;
  }

  grid(place: number, name?: string): ArrayValue {
    const found = this.needed(place, name);
    const array = this.convert(found.value, found);
    this.arrays.set(found, array);
    return array;
  }

  /** The members of a list of arrays, as in hstack([a, b]). */
  members(place: number): Grid[] {
    const found = this.needed(place);
    const members = itemsOf(found.value, found).map((item) => this.convert(item, found));
    const node = {
      type: "list" as const,
      rows: [members.map(({ node }) => node)],
      round: true,
      ...spanOf(found),
    };
    this.arrays.set(found, {
      type: "array",
      kind: widestKind(members, "integer"),
      shape: [],
      entries: [],
      node,
    });
    return members;
  }

  text(place: number, name?: string): string | null {
    const value = this.argument(place, name)?.value;
    return value?.type === "string" ? value.text : null;
  }

  flag(place: number, name: string): boolean {
    return isTrue(this.argument(place, name)?.value ?? NONE);
  }

  /** Refuses an argument that the function has not asked for. */
  finish(): void {
    for (const extra of this.unread)
      throw new Refusal(
        extra.name
          ? `the argument “${extra.name}” of ${this.title} is not read`
          : `${this.title} does not take so many arguments here`,
        extra,
      );
  }
}
