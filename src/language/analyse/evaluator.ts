// From syntax trees to values. What a variable is, is left to a `Scope`.
import { Refusal, type Node, type NodeOf } from "../../syntax/tree";
import { constant, isConstant, minus, plus, times, type Sum } from "./algebra";
import {
  assembled,
  column,
  isMatrix,
  isScalar,
  isVector,
  mapped,
  matrixProduct,
  numberOf,
  paired,
  scalar,
  transposed,
  type Value,
} from "./arrays";
import { builtinNamed, inverse, normOfValue, type Builtin } from "./functions";
import { IndexEvaluator, picked } from "./indexing";
import { lastFactor, namesIn, ungrouped } from "../read/nodes";
import { absolute, Impossible, power, product, quotient } from "./operations";

/** It bounds how deep definitions can refer to one another. */
const MOST_DEFINITIONS = 100;
const REDUCTIONS = /^(sum|mean|norm|sumsqr)/;

export class Evaluator extends IndexEvaluator {
  private readonly known = new Map<string, Value | null>();
  /** Within a sum or a norm, a product of two vectors goes entry by entry. */
  private entrywise = false;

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

  /** Two sides, entry by entry. */
  together(a: Value, b: Value, f: (a: Sum, b: Sum) => Sum): Value {
    if (a.unsized && isVector(b)) this.scope.standBeside(a.unsized, b);
    if (b.unsized && isVector(a)) this.scope.standBeside(b.unsized, a);
    if (!this.scope.turnsVectors && isVector(a) && isVector(b) && a.rows !== b.rows)
      throw new Impossible("a row and a column do not fit");
    return paired(a, b, f);
  }

  protected name(name: string, node: Node): Value {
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
    // The reader has refused those that stand only before brackets.
    const looksLikeFunction = /^([fgh]|\D{3}.*)$/.test(name) && !namesIn(right).includes(name);
    if (
      looksLikeFunction &&
      this.scope.isVariable(name) &&
      !this.value(right).entries.every(isConstant)
    )
      throw new Refusal(`“${name}” is a variable, and not a function: write * for a product`, head);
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
    const result = matrixProduct(a, b, this.scope.turnsVectors);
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

  /** The F of ‖X‖_F is no variable. */
  private order(node: Node): number | "fro" {
    const bare = ungrouped(node);
    const isFrobenius = bare.type === "name" && /^(F|fro)$/.test(bare.name);
    return isFrobenius ? "fro" : this.number(node, "a norm's order");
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
    if (name === "norm" && node.args.length === 2)
      return normOfValue(
        this.within(true, () => this.value(node.args[0])),
        this.order(node.args[1]),
      );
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

  protected compute(node: Node): Value {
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
        if (node.order) return normOfValue(inner, this.order(node.order));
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
