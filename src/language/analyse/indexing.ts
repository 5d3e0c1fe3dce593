// The part of evaluation that deals with indices: x_i, slices, and what a sum runs over.
import { range } from "../../math/vector";
import { Refusal, type Node } from "../../syntax/tree";
import { constant, isConstant } from "./algebra";
import type { Loop } from "../read/paper/arrayParser";
import {
  entryOf,
  isMatrix,
  isScalar,
  isVector,
  matrixOf,
  numbersOf,
  paired,
  sizeText,
  type Value,
} from "./arrays";
import type { Definition } from "../read/paper/constraintParser";
import { descendants } from "../read/nodes";
import { Impossible, product } from "./operations";

/** What the evaluator asks about variables, and tells about their sizes. */
export interface Scope {
  definitions: ReadonlyMap<string, Definition>;
  /** Whether x[0] is the first coordinate. */
  countsFromZero: boolean;
  /** Whether a row may stand for a column, as on paper. In a paste it may not. */
  turnsVectors: boolean;
  isVariable(name: string): boolean;
  hasSize(name: string): boolean;
  /** The value of a name that has no definition. */
  named(name: string, node: Node): Value;
  /** x with these indices, from 1, where x has no known size. Else null. */
  element(name: string, indices: number[], node: Node): Value | null;
  /** These unsized variables are multiplied by something that needs `size` entries. */
  mustHave(names: readonly string[], size: number): void;
  /** They are added to, or compared with, that vector. */
  standBeside(names: readonly string[], vector: Value): void;
  /** They are summed, or indexed with no range, so they need a size. */
  needSize(names: readonly string[], node: Node): void;
}

/** Entries and atoms made in reading one text. It takes a few tenths of a second to reach. */
const GREATEST_WORK = 200_000;

export abstract class IndexEvaluator {
  protected readonly scope: Scope;
  protected readonly budget: { work: number };
  protected readonly indices = new Map<string, number>();

  constructor(scope: Scope, budget = { work: 0 }) {
    this.scope = scope;
    this.budget = budget;
  }

  abstract value(node: Node): Value;
  protected abstract name(name: string, node: Node): Value;

  number(node: Node, what: string): number {
    const value = this.value(node);
    if (isScalar(value) && isConstant(value.entries[0])) return value.entries[0].constant;
    throw new Refusal(`${what} must be a number that is given`, node);
  }

  /** The results of `read` for every value of the indices, which `within` uses. */
  looped<T>(loops: readonly Loop[], within: readonly Node[], read: () => T): T[] {
    if (loops.length === 0) return [read()];
    const [{ index, range: given }, ...rest] = loops;
    const outer = this.indices.get(index);
    // In Σ from 1 to n, where n is not given, the sizes tell.
    const last = given?.type === "range" ? given.last : undefined;
    const isOpen =
      last?.type === "name" && this.scope.isVariable(last.name) && !this.indices.has(last.name);
    const values = given && !isOpen ? this.listed(given, 1, NaN) : this.extent(index, within);
    const before = this.budget.work;
    let first = before;
    const results = values.flatMap((value, k) => {
      // The first rounds tell what all would take, so that too large a sum is refused at once.
      if (k === 2 && before + (this.budget.work - first) * values.length > GREATEST_WORK)
        this.spend(Infinity);
      if (k === 1) first = this.budget.work;
      this.indices.set(index, value);
      return this.looped(rest, within, read);
    });
    if (outer === undefined) this.indices.delete(index);
    else this.indices.set(index, outer);
    return results;
  }

  /** The letters that index something in these nodes, and that no sum there runs over. */
  freeIndices(nodes: readonly Node[]): string[] {
    const insideSum = (node: Node): Node[] =>
      node.type === "call" && node.name === "sum" ? descendants(node).slice(1) : [];
    const everything = nodes.flatMap(descendants);
    const summed = new Set(everything.flatMap(insideSum));
    const all = everything.filter((node) => !summed.has(node));
    const bound = all.flatMap((node) => (node.type === "over" ? node.index : []));
    const letters = all.flatMap((node) =>
      node.type === "index" ? node.indices.flatMap(descendants) : [],
    );
    const names = letters.flatMap((node) => (node.type === "name" ? node.name : []));
    return [...new Set(names)].filter(
      (name) =>
        !bound.includes(name) &&
        !this.indices.has(name) &&
        !this.scope.definitions.has(name) &&
        name !== "end",
    );
  }

  protected spend(work: number): void {
    if ((this.budget.work += work) > GREATEST_WORK)
      throw new Impossible("this takes too much work to multiply out");
  }

  protected listed(node: Node, least: number, most: number): number[] {
    if (node.type !== "range") return numbersOf(this.value(node), "an index");
    const first = node.first ? this.number(node.first, "an index") : least;
    const last = node.last ? this.number(node.last, "an index") : most;
    return numbersOf(
      matrixOf(last - first + 1, 1, (i) => constant(first + i)),
      "an index",
    );
  }

  /** The values of an index with no range: all at which everything that it indexes has an entry. */
  private extent(index: string, within: readonly Node[]): number[] {
    let [first, last] = [1, Infinity];
    const unsized: string[] = [];
    const indexed = within.flatMap(descendants).filter((node) => node.type === "index");
    this.spend(indexed.length);
    for (const node of indexed) {
      node.indices.forEach((written, place) => {
        const [name, step] =
          written.type === "binary" && written.right.type === "number"
            ? [written.left, Number(`${written.operation}${written.right.value}`)]
            : [written, 0];
        if (name.type !== "name" || name.name !== index || Number.isNaN(step)) return;
        if (node.indices.length > 1 && node.of.type === "name" && !this.scope.hasSize(node.of.name))
          return;
        const base = this.value(node.of);
        if (isScalar(base)) return void unsized.push(...(base.unsized ?? []));
        const size = isVector(base) ? base.entries.length : place === 0 ? base.rows : base.columns;
        [first, last] = [Math.max(first, 1 - step), Math.min(last, size - step)];
      });
    }
    if (last < Infinity && unsized.length > 0) this.scope.mustHave(unsized, last);
    if (unsized.length > 0) this.scope.needSize(unsized, within[0]);
    if (last === Infinity && unsized.length === 0)
      throw new Refusal(`${index} has no range: give it one, as in ${index} = 1..3`, within[0]);
    return last === Infinity ? [first] : range(Math.max(0, last - first + 1), first);
  }

  protected indexed(of: Node, written: readonly Node[], square: boolean, node: Node): Value {
    const shift = square && this.scope.countsFromZero ? 1 : 0;
    const isGiven = of.type === "name" && !this.scope.isVariable(of.name);
    // For a number a, a(2 + 1) is a product.
    if (
      isGiven &&
      !square &&
      written.length === 1 &&
      node.to > written[0].to &&
      isScalar(this.value(of))
    )
      return paired(this.value(of), this.value(written[0]), product);
    const isPlain = of.type === "name" && !isGiven;
    if (isPlain && written.every(({ type }) => type !== "range")) {
      const indices = written.map((index) => this.number(index, "an index") + shift);
      const name = of.name + indices.join("");
      if (this.scope.definitions.has(name)) return this.name(name, node);
      const element = this.scope.element(of.name, indices, node);
      if (element) return element;
    }
    const base = this.value(of);
    if (base.unsized?.length) {
      this.scope.needSize(base.unsized, node);
      return base;
    }
    const lists = written.map((index, place) => {
      const size =
        isVector(base) && written.length === 1
          ? base.entries.length
          : place === 0
            ? base.rows
            : base.columns;
      // Python counts from the end with negative numbers, and leaves out a slice's last.
      const fromEnd = (i: number) => (shift && i < 0 ? i + size : i);
      if (index.type !== "range") return this.listed(index, 1, size).map((i) => fromEnd(i) + shift);
      const isEnd = !index.last || (index.last.type === "name" && index.last.name === "end");
      const first = index.first ? fromEnd(this.number(index.first, "an index")) + shift : 1;
      const last = isEnd ? size : fromEnd(this.number(index.last as Node, "an index"));
      return range(Math.max(0, Math.min(last - first + 1, size + 1)), first);
    });
    return picked(base, lists, 1 - shift);
  }
}

/** The entries at these indices from 1. One index takes a row of a matrix. */
export function picked(base: Value, lists: number[][], first: number): Value {
  const isFlat = !isMatrix(base) && lists.length === 1;
  const [rows, columns = range(isFlat ? 1 : base.columns, 1)] = lists;
  const fits = (list: number[], size: number) =>
    list.every((i) => Number.isInteger(i) && i >= 1 && i <= size);
  if (
    lists.length > 2 ||
    !fits(rows, isFlat ? base.entries.length : base.rows) ||
    !fits(columns, base.columns)
  )
    throw new Impossible(`there is no such entry in ${sizeText(base)}, counted from ${first}`);
  return matrixOf(rows.length, columns.length, (i, j) =>
    isFlat ? base.entries[rows[i] - 1] : entryOf(base, rows[i] - 1, columns[j] - 1),
  );
}
