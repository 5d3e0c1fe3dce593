// From syntax trees to values. What a variable is, is left to a `Scope`.
import { range } from "../math/vector";
import { Refusal, type Node, type NodeOf } from "../syntax/tree";
import { constant, isConstant, minus, plus, times, type Sum } from "./algebra";
import type { Loop } from "./arrayParser";
import {
  assembled,
  column,
  entryOf,
  isMatrix,
  isScalar,
  isVector,
  mapped,
  matrixOf,
  matrixProduct,
  numberOf,
  numbersOf,
  paired,
  scalar,
  sizeText,
  transposed,
  type Value,
} from "./arrays";
import { builtinNamed, inverse, normOfValue, type Builtin } from "./functions";
import { descendants, lastFactor, namesIn, ungrouped } from "./nodes";
import { absolute, Impossible, power, product, quotient } from "./operations";
import type { Definition } from "./outline";

/** What the evaluator asks about variables, and tells about their sizes. */
export interface Scope {
  definitions: ReadonlyMap<string, Definition>;
  /** Whether x[0] is the first coordinate. */
  countsFromZero: boolean;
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
const REDUCTIONS = /^(sum|mean|norm|sumsqr)/;

export class Evaluator {
  private readonly scope: Scope;
  private readonly budget: { work: number };
  private readonly indices = new Map<string, number>();
  private readonly known = new Map<string, Value | null>();
  /** Within a sum or a norm, a product of two vectors goes entry by entry. */
  private entrywise = false;

  constructor(scope: Scope, budget = { work: 0 }) {
    this.scope = scope;
    this.budget = budget;
  }

  value(node: Node): Value {
    try {
      const value = this.compute(node);
      for (const { parts, linear, constant } of value.entries) {
        this.spend(1 + parts.length / 8);
        if (
          Number.isNaN(constant) ||
          !linear.every(Number.isFinite) ||
          parts.some(({ weight }) => !Number.isFinite(weight))
        )
          throw new Impossible("this has no finite value");
        for (const part of parts) part.written ??= { node, weight: part.weight };
      }
      return value;
    } catch (error) {
      throw error instanceof Impossible ? new Refusal(error.message, node) : error;
    }
  }

  number(node: Node, what: string): number {
    const value = this.value(node);
    if (isScalar(value) && isConstant(value.entries[0])) return value.entries[0].constant;
    throw new Refusal(`${what} must be a number that is given`, node);
  }

  /** Two sides, entry by entry. */
  together(a: Value, b: Value, f: (a: Sum, b: Sum) => Sum): Value {
    if (a.unsized && isVector(b)) this.scope.standBeside(a.unsized, b);
    if (b.unsized && isVector(a)) this.scope.standBeside(b.unsized, a);
    return paired(a, b, f);
  }

  /** The results of `read` for every value of the indices, which `within` uses. */
  looped<T>(loops: readonly Loop[], within: readonly Node[], read: () => T): T[] {
    if (loops.length === 0) return [read()];
    const [{ index, range: given }, ...rest] = loops;
    const outer = this.indices.get(index);
    const values = given ? this.listed(given, 1, NaN) : this.extent(index, within);
    const results = values.flatMap((value) => {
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

  private spend(work: number): void {
    if ((this.budget.work += work) > GREATEST_WORK)
      throw new Impossible("this takes too much work to multiply out");
  }

  private listed(node: Node, least: number, most: number): number[] {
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

  private name(name: string, node: Node): Value {
    const index = this.indices.get(name);
    if (index !== undefined) return scalar(constant(index));
    const definition = this.scope.definitions.get(name);
    if (!definition) {
      // c2 is an entry of a vector c that is given, and A12 one of a matrix.
      const [, base, digits] = /^(.*\D)([1-9]\d*)$/.exec(name) ?? [];
      const whole = this.scope.definitions.has(base) ? this.name(base, node) : null;
      if (!whole || isScalar(whole)) return this.scope.named(name, node);
      return picked(
        whole,
        (isMatrix(whole) ? [...digits] : [digits]).map((digit) => [Number(digit)]),
        1,
      );
    }
    if (this.known.get(name) === null) throw new Impossible(`${name} is defined by itself`);
    if (!this.known.has(name)) {
      if (this.known.size > MOST_DEFINITIONS)
        throw new Impossible(`the limit is ${MOST_DEFINITIONS} definitions`);
      this.known.set(name, null);
      this.known.set(
        name,
        this.within(false, () => this.value(definition.value)),
      );
    }
    return this.known.get(name) as Value;
  }

  private within(entrywise: boolean, read: () => Value): Value {
    const outer = this.entrywise;
    this.entrywise = entrywise;
    const value = read();
    this.entrywise = outer;
    return value;
  }

  private indexed(of: Node, written: readonly Node[], square: boolean, node: Node): Value {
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

  /** f(x) is what f was defined as. Null for a product such as x(1 − x). */
  private application(left: Node, right: Node): Value | null {
    const head = lastFactor(left);
    const args =
      right.type === "group" && right.visible
        ? [right.of]
        : right.type === "list" && right.round
          ? right.rows[0]
          : null;
    if (head.type !== "name" || !args || head.to !== right.from) return null;
    const { name } = head;
    const parameters = this.scope.definitions.get(name)?.parameters;
    if (parameters) {
      if (args.map((arg) => (arg.type === "name" ? arg.name : "")).join() === parameters.join())
        return this.value(left);
      throw new Impossible(
        `${name} can only be used as it was defined, as ${name}(${parameters.join(", ")})`,
      );
    }
    const looksLikeFunction = /^([fgh]|\D{3}.*)$/.test(name) && !namesIn(right).includes(name);
    if (
      looksLikeFunction &&
      this.scope.isVariable(name) &&
      !this.value(right).entries.every(isConstant)
    )
      throw new Refusal(
        `“${name}” is not a function that is known here: define it, or write * for a product`,
        head,
      );
    return null;
  }

  private product(node: NodeOf<"binary">): Value {
    const { operation, left, right } = node;
    const applied = operation === "" && this.application(left, right);
    if (applied) return applied;
    const [a, b] = [this.value(left), this.value(right)];
    const factor = lastFactor(left);
    const turned = factor.type === "transpose";
    if (
      turned &&
      ungrouped(factor.of).type === "number" &&
      isConstant(a.entries[0]) &&
      isScalar(a)
    ) {
      // 1'x is the sum of x.
      if (b.unsized?.length) this.scope.needSize(b.unsized, node);
      return scalar(b.entries.map((entry) => product(a.entries[0], entry)).reduce(plus));
    }
    const isInner = turned || operation === "@" || operation === "·" || !this.entrywise;
    if (b.unsized && (isMatrix(a) || (isVector(a) && isInner)))
      this.scope.mustHave(b.unsized, isMatrix(a) ? a.columns : a.entries.length);
    if (
      a.unsized &&
      (isMatrix(b) || (isVector(b) && (turned || operation === "@" || operation === "·")))
    )
      this.scope.mustHave(a.unsized, isMatrix(b) ? b.rows : b.entries.length);
    if (isVector(a) && isVector(b) && !isInner) return paired(a, b, product);
    if (isVector(a) && isVector(b) && operation === "*" && !turned && right.type === "group")
      throw new Impossible(
        "write u'v for the inner product of two vectors, or u .* v to multiply entry by entry",
      );
    this.spend(isScalar(a) || isScalar(b) ? 0 : a.entries.length * (isMatrix(b) ? b.columns : 1));
    const result = matrixProduct(a, b);
    return turned ? { ...result, unsized: undefined } : result;
  }

  private binary(node: NodeOf<"binary">): Value {
    const { operation } = node;
    if (["", "*", "·", "@"].includes(operation)) return this.product(node);
    const [a, b] = [this.value(node.left), this.value(node.right)];
    if (operation === "+") return this.together(a, b, plus);
    if (operation === "-") return this.together(a, b, minus);
    if (operation === ".*") return this.together(a, b, product);
    if (operation === "/" && isMatrix(b))
      throw new Impossible(
        "nothing is divided by a matrix: write inv(…), or ./ to go entry by entry",
      );
    if (operation === "/" || operation === "./") return paired(a, b, quotient);
    if (operation === ".^" || !isMatrix(a)) return paired(a, b, power);
    if (numberOf(b, "a matrix's power") === -1) return inverse(a);
    throw new Impossible("write a matrix's power as a product, or .^ to go entry by entry");
  }

  private call(node: NodeOf<"call">): Value {
    const name = node.name.toLowerCase();
    const { takes, apply } = builtinNamed(node.name) as Builtin;
    if (node.args.length < takes[0] || node.args.length > takes[1]) {
      const most = takes[1] > takes[0] ? ` or ${takes[1]}` : "";
      throw new Impossible(
        `${node.name} takes ${takes[0]}${most} argument${takes[1] > 1 ? "s" : ""}`,
      );
    }
    // Σ xᵢ runs over the indices that nothing else does.
    const loops = name === "sum" ? this.freeIndices(node.args).map((index) => ({ index })) : [];
    if (loops.length > 0)
      return apply(
        column(this.looped(loops, node.args, () => this.value(node.args[0]).entries).flat()),
      );
    const args = node.args.map((arg) =>
      this.within(this.entrywise || REDUCTIONS.test(name), () => this.value(arg)),
    );
    const [first, second] = args;
    if (name === "dot" || name === "quad_form") {
      for (const [own, other] of [args, [second, first]])
        if (own.unsized && !isScalar(other))
          this.scope.mustHave(
            own.unsized,
            own === first || !isMatrix(other)
              ? Math.max(other.rows, isVector(other) ? other.columns : 0)
              : other.columns,
          );
    }
    if (name === "sum" || name === "mean" || name === "diff") {
      // In sum(c x), x is as long as c.
      const inner = ungrouped(node.args[0]);
      const factor =
        inner.type === "binary" && ["", "*"].includes(inner.operation)
          ? this.value(inner.right)
          : null;
      if (factor?.unsized && isVector(first))
        this.scope.mustHave(factor.unsized, first.entries.length);
      if (first.unsized?.length) this.scope.needSize(first.unsized, node);
      if (name === "diff" && first.unsized?.length) return first;
    }
    if (name === "multiply" || (name.startsWith("m") && args.length === 2))
      this.together(first, second, (entry) => entry);
    this.spend(name === "inv" ? first.entries.length * first.rows : 0);
    const result = apply(...args);
    return name === "dot" || name === "quad_form" ? { ...result, unsized: undefined } : result;
  }

  private compute(node: Node): Value {
    switch (node.type) {
      case "number":
        return scalar({
          ...constant(node.value),
          origin: { span: node, value: node.value, factor: 1 },
        });
      case "name":
        return this.name(node.name, node);
      case "group":
        return this.value(node.of);
      case "negate":
        if (node.of.type === "number")
          return this.compute({ ...node, type: "number", value: -node.of.value });
        return mapped(this.value(node.of), (entry) => times(entry, -1));
      case "transpose":
        return transposed(this.value(node.of));
      case "binary":
        return this.binary(node);
      case "call":
        return this.call(node);
      case "bars": {
        const inner = this.within(true, () => this.value(node.of));
        if (node.order) return normOfValue(inner, this.number(node.order, "a norm's order"));
        return node.double ? normOfValue(inner, 2) : mapped(inner, absolute);
      }
      case "list": {
        const blocks = node.rows.map((row) => row.map((entry) => this.value(entry)));
        if (!node.round)
          return blocks.flat().length === 1 && node.rows[0][0].type !== "list"
            ? blocks[0][0]
            : assembled(blocks);
        const isTable = node.rows[0].every((entry) => entry.type === "list");
        if (isTable) return assembled(blocks[0].map(({ entries }) => entries.map(scalar)));
        return column(blocks[0].flatMap(({ entries }) => entries));
      }
      case "index":
        return this.indexed(node.of, node.indices, node.square, node);
      case "range":
        return column(this.listed(node, 1, NaN).map(constant));
      case "over": {
        const values = this.looped([node], [node.of], () =>
          this.within(false, () => this.value(node.of)),
        );
        if (values.length === 0)
          throw new Impossible(`${node.index} has no value at which all of this exists`);
        if (node.name === "sum") return values.reduce((a, b) => paired(a, b, plus));
        const all = column(values.flatMap(({ entries }) => entries));
        return node.name === "list" ? all : (builtinNamed(node.name) as Builtin).apply(all);
      }
    }
  }
}

const MOST_DEFINITIONS = 100;

/** The entries at these indices from 1. One index takes a row of a matrix. */
function picked(base: Value, lists: number[][], first: number): Value {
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
