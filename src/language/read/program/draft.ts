// The problem that a program or an LP file builds, statement by statement.
import { LIMITS } from "../../../problem/limits";
import {
  Refusal,
  spanning,
  type Node,
  type Operation,
  type Scalar,
  type Span,
} from "../../../syntax/tree";
import { Impossible } from "../../analyse/operations";
import { descendants } from "../nodes";
import type { DeclaredOutline, DeclaredVariable } from "../reader";
import {
  broadcast,
  given,
  gridOf,
  isData,
  isGiven,
  sidesOf,
  single,
  sizeOf,
  transposed,
  vectorOf,
  type Grid,
} from "./grids";

export type Constraint = DeclaredOutline["constraints"][number];
export type Relation = Constraint["relations"][number];

/** An array, and the tree that shows how it was written. */
export interface Shown extends Grid {
  node: Node;
}

export interface Objective {
  goal: "minimize" | "maximize";
  goalSpan: Span;
  body: Node;
  name?: string;
}

export const spanOf = ({ from, to }: Span): Span => ({ from, to });

export function shown(grid: Grid, node: Node): Shown {
  const [rows, columns] = grid.shape.length === 1 ? [grid.shape[0], 1] : sidesOf(grid);
  const { shape, entries } = grid;
  return { shape, entries, node: { ...node, meaning: { rows, columns, entries: [...entries] } } };
}

export const nameNode = (name: string, at: Span): Node => ({ type: "name", name, ...spanOf(at) });
export const numberNode = (value: number, at: Span): Node =>
  Number.isFinite(value)
    ? { type: "number", value, ...spanOf(at) }
    : value > 0
      ? nameNode("inf", at)
      : { type: "negate", of: nameNode("inf", at), ...spanOf(at) };

/** A number that stands in the text just so. */
export const literal = (value: number, at: Span): Shown =>
  shown(single(given(value, spanOf(at))), numberNode(value, at));
/** A number that follows from the text. */
export const implied = (value: number, at: Span): Shown =>
  shown(single(given(value)), numberNode(value, at));

export const binaryNode = (operation: Operation, a: Shown, b: Shown, at: Span): Node => ({
  type: "binary",
  operation,
  left: a.node,
  right: b.node,
  ...spanOf(at),
});

export const grouped = (inner: Shown, at: Span, visible = true): Shown =>
  shown(inner, { type: "group", of: inner.node, visible, ...spanOf(at) });

/** What a name holds, at the place where the name is used. */
export const usedAt = (value: Shown, at: Span): Shown =>
  value.node.type === "name" || value.node.type === "number"
    ? shown(value, { ...value.node, ...spanOf(at) })
    : grouped(value, at, false);

/** Places counted from 0, shown from 1 as in the names of the answer. */
export function indexNode(of: Node, axes: readonly (readonly number[])[], at: Span): Node {
  const indices = axes.map((places): Node => {
    const numbers = places.map((place) => numberNode(place + 1, at));
    if (numbers.length === 1) return numbers[0];
    return numbers.length > 2 && places.every((place, k) => place === places[0] + k)
      ? { type: "range", first: numbers[0], last: numbers.at(-1), ...spanOf(at) }
      : { type: "list", rows: [numbers], round: true, ...spanOf(at) };
  });
  return { type: "index", of, indices, square: false, ...spanOf(at) };
}

/** Nodes in a tree that is still worth reading. A larger one goes by its name. */
const LARGEST_SHOWN = 300;

export const isLegible = (node: Node): boolean => descendants(node).length <= LARGEST_SHOWN;

/** Entries made in running one text. It takes about a tenth of a second to reach. */
const GREATEST_WORK = 60_000;
const MOST_VARIABLES = LIMITS.coordinates - 1;

export const wholeNumbers = (what: string, at: Span): Refusal =>
  new Refusal(
    `“${what}” asks for integer variables, and whole numbers make a set that is not convex. Leave it out to solve the relaxation, with bounds of 0 and 1 on a binary variable`,
    at,
  );

export class Draft {
  readonly remarks = new Set<string>();
  private work = 0;
  private readonly variables = new Map<string, DeclaredVariable & Span>();
  /** What a declaration says of its variable. It counts if the problem has that variable. */
  private readonly attributes = new Map<string, Constraint[]>();
  /** Null for a name that holds anything but one written number. */
  private readonly numbers = new Map<string, Node | null>();

  spend(work: number): void {
    if ((this.work += work) > GREATEST_WORK)
      throw new Impossible("this takes too much work to multiply out");
  }

  variable(name: string, shape: readonly number[], at: Span): Shown {
    if (!shape.every(Number.isInteger) || sizeOf(shape) > MOST_VARIABLES || sizeOf(shape) < 1)
      throw new Refusal(`a variable has from 1 to ${MOST_VARIABLES} coordinates`, at);
    const key = `${name} ${this.variables.size}`;
    const own = shape[1] === 1 ? [shape[0]] : shape;
    this.variables.set(key, { key, name, shape: own, ...spanOf(at) });
    this.numbers.set(name, null);
    const grid = gridOf(shape, (place) => ({ type: "coordinate", variable: key, at: place }));
    return shown(grid, nameNode(name, at));
  }

  /** A bound on a variable that no relation of the text states. */
  implied(variable: Shown, relation: Relation, bound: Shown, at: Span): Constraint[] {
    const [name, level] = [variable.node, bound.node].map((node) =>
      node.type === "name" ? node.name : node.type === "number" ? node.value : "its bound",
    );
    const spelledOut = `${name} ${relation === ">=" ? "≥" : "≤"} ${level}`;
    return this.relate(variable, relation, bound, at).map((one) => ({ ...one, spelledOut }));
  }

  restrict(variable: Shown, relation: Relation, bound: Shown, at: Span, part = variable): void {
    const [first] = variable.entries;
    if (first.type !== "coordinate") return;
    const known = this.attributes.get(first.variable) ?? [];
    this.attributes.set(first.variable, [
      ...known,
      ...(part === variable
        ? this.implied(variable, relation, bound, at)
        : this.relate(part, relation, bound, at)),
    ]);
  }

  /** Makes a square variable symmetric, or 0 at the places where `isZero` holds. */
  structure(variable: Shown, at: Span, isZero?: (i: number, j: number) => boolean): void {
    const [rows, columns] = sidesOf(variable);
    if (!isZero && rows !== columns) throw new Refusal("a symmetric matrix must be square", at);
    const holds = isZero ?? ((i, j) => i < j);
    const part = ({ entries }: Grid) =>
      vectorOf(entries.filter((_, k) => holds(Math.floor(k / columns), k % columns)));
    const other = isZero
      ? implied(0, at)
      : shown(part(transposed(variable)), { type: "transpose", of: variable.node, ...spanOf(at) });
    const own = isZero ? nameNode("other entries", at) : variable.node;
    this.restrict(variable, "=", other, at, shown(part(variable), own));
  }

  /** A value as a name holds it. Data go by their name, and an expression by what it is made of. */
  named(name: string, value: Shown, at: Span, isRepeated: boolean): Shown {
    const [first] = value.entries;
    const number = value.entries.length === 1 && isGiven(first) ? first : null;
    const { node } = value;
    const isWritten = number?.span?.from === node.from && node.type === "number";
    const isFirst = !this.numbers.has(name) && !isRepeated;
    this.numbers.set(name, isFirst && isWritten ? node : null);
    if (number && !isFirst) return shown(value, numberNode(number.value, at));
    return isData(value) || !isLegible(node) ? shown(value, nameNode(name, at)) : value;
  }

  /** None where the sides are empty. */
  relate(left: Shown, sign: string, right: Shown, at: Span): Constraint[] {
    if (sign === "!=" || sign === "~=")
      throw new Refusal("“not equal” cuts a hole, and a set with a hole is not convex", at);
    if (sign === "<" || sign === ">")
      this.remarks.add("< and > are read as ≤ and ≥, since the sets must be closed.");
    const relation = sign[0] === "<" ? "<=" : sign[0] === ">" ? ">=" : "=";
    const sides = broadcast(left, right);
    if (sides[0].entries.length === 0) return [];
    const lists = [left, right].map(({ node }, k) => [shown(sides[k], node).node]);
    return [{ lists, relations: [relation], label: null, loops: [], ...spanOf(at) }];
  }

  /** The relations of a chain such as 0 ≤ x ≤ 1: one constraint, where all its links have one size. */
  chain(sides: readonly Shown[], signs: readonly string[]): Constraint[] {
    const links = signs.flatMap((sign, k) =>
      this.relate(sides[k], sign, sides[k + 1], spanning(sides[k].node, sides[k + 1].node)),
    );
    const sizes = new Set(links.map(({ lists }) => lists[0][0].meaning?.entries.length));
    if (links.length < 2 || sizes.size > 1) return links;
    return [
      {
        ...links[0],
        lists: [links[0].lists[0], ...links.map(({ lists }) => lists[1])],
        relations: links.flatMap(({ relations }) => relations),
        to: links[links.length - 1].to,
      },
    ];
  }

  private variablesIn(nodes: readonly Node[]): DeclaredVariable[] {
    const seen = new Set<Scalar>(nodes.flatMap(descendants).flatMap(entriesOf));
    const keys = new Set<string>();
    for (const entry of seen) {
      if (entry.type === "coordinate") keys.add(entry.variable);
      if (entry.type === "apply") entry.args.flat().forEach((arg) => seen.add(arg));
    }
    let coordinates = 0;
    const names = new Set<string>();
    return [...this.variables.values()]
      .filter(({ key }) => keys.has(key))
      .map(({ key, name, shape, ...span }) => {
        if ((coordinates += sizeOf(shape)) > MOST_VARIABLES)
          throw new Refusal(
            `the limit is ${LIMITS.coordinates} coordinates in x and v* together, which leaves ${MOST_VARIABLES} for variables`,
            span,
          );
        let own = name;
        for (let k = 2; names.has(own); k++) own = `${name}_${k}`;
        names.add(own);
        return { key, name: own, shape };
      });
  }

  /** Without an objective, the goal is to meet the constraints. */
  outline(objective: Objective | null, written: readonly Constraint[], at: Span): DeclaredOutline {
    if (written.length > LIMITS.terms)
      throw new Refusal(`the limit is ${LIMITS.terms} constraints`, written[LIMITS.terms]);
    const sides = written.flatMap(({ lists }) => lists.flat());
    const variables = this.variablesIn(objective ? [objective.body, ...sides] : sides);
    if (variables.length === 0)
      throw new Refusal("there is no variable in the problem", objective?.body ?? at);
    return {
      goal: objective?.goal ?? "feasibility",
      goalSpan: spanOf(objective?.goalSpan ?? at),
      body: objective?.body ?? null,
      name: objective?.name ?? null,
      players: { min: [], max: [] },
      definitions: new Map(
        [...this.numbers].flatMap(([name, value]) =>
          value ? [[name, { value, ...spanOf(value) }]] : [],
        ),
      ),
      declarations: new Map(),
      constraints: [...variables.flatMap(({ key }) => this.attributes.get(key) ?? []), ...written],
      equation: null,
      tokens: [],
      lateData: [],
      variables,
      notes: [...this.remarks],
    };
  }
}

/** A name of data holds no variable, however many entries it has. */
function entriesOf({ meaning }: Node): readonly Scalar[] {
  return meaning?.entries.filter((entry) => !isGiven(entry)) ?? [];
}
