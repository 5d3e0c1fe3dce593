// Python's signs, which mean one thing for lists, another for NumPy's arrays, and a third for CVXPY.
import { range } from "../../../math/vector";
import type { Operation, Span } from "../../../syntax/tree";
import { MOST_ENTRIES } from "../../analyse/arrays";
import { Impossible } from "../../analyse/operations";
import { remainder } from "../program/atoms";
import { binaryNode, numberNode, shown, spanOf, type Draft } from "../program/draft";
import { computed, entrywise, matrixProduct, TESTS, type Grid } from "../program/grids";
import { cvxpyPower } from "./functions";
import {
  arrayOf,
  flag,
  itemsOf,
  keyOf,
  listOf,
  numberOf,
  toArray,
  toExpression,
  widestKind,
  type ArrayValue,
  type Value,
} from "./values";

export const isExpression = (value: Value): boolean =>
  value.type === "array" && value.kind === "expression";

export const SEMIDEFINITE = "this is a semidefinite constraint, which cannot be solved here";

function operands(values: Value[], spans: readonly Span[], draft: Draft): ArrayValue[] {
  const convert = values.some(isExpression)
    ? toExpression
    : (value: Value, at: Span) => toArray(value, at);
  return values.map((value, k) => convert(value, spans[k], draft));
}

/** A column and a flat vector give a square matrix, which is seldom what was meant. */
function noteBroadcast(arrays: readonly ArrayValue[], draft: Draft): void {
  const isColumn = ({ shape }: Grid) => shape[1] === 1 && shape[0] > 1;
  const isFlat = ({ shape }: Grid) => shape.length === 1 && shape[0] > 1;
  if (arrays.some(isColumn) && arrays.some(isFlat))
    draft.remarks.add(
      "A column meets a flat vector. As in NumPy, each entry of one goes with every entry of the other.",
    );
}

function listOperation(sign: string, left: Value, right: Value, at: Span): Value | null {
  const limited = (items: Value[]) => {
    if (items.length > MOST_ENTRIES) throw new Impossible("this list is too long");
    return listOf(items, left.type === "list" && left.isTuple);
  };
  if (sign === "+" && left.type === "list" && right.type === "list")
    return limited([...left.items, ...right.items]);
  const [list, count] = left.type === "list" ? [left, right] : [right, left];
  if (
    sign !== "*" ||
    list.type !== "list" ||
    count.type !== "array" ||
    count.shape.length > 0 ||
    count.kind !== "integer"
  )
    return null;
  const times = Math.max(0, numberOf(count, "a count", at));
  if (times * list.items.length > MOST_ENTRIES) throw new Impossible("this list is too long");
  return limited(range(Math.min(times, MOST_ENTRIES)).flatMap(() => list.items));
}

export function operation(
  sign: string,
  left: Value,
  right: Value,
  spans: readonly Span[],
  at: Span,
  draft: Draft,
): Value {
  if (sign === ">>" || sign === "<<") throw new Impossible(SEMIDEFINITE);
  if (left.type === "string" && sign === "+" && right.type === "string")
    return { ...left, text: (left.text + right.text).slice(0, MOST_ENTRIES) };
  const list = listOperation(sign, left, right, at);
  if (list) return (draft.spend(itemsOf(list, at).length / 8), list);
  const [a, b] = operands([left, right], spans, draft);
  const kind = widestKind([a, b], sign === "/" ? "float" : "integer");
  const span = spanOf(at);
  const made = (grid: Grid, operation: Operation, own = kind) => {
    draft.spend(grid.entries.length);
    return arrayOf(shown(grid, binaryNode(operation, a, b, span)), own);
  };
  if (sign === "//" || sign === "%") {
    const grid = computed(
      `“${sign}”`,
      sign === "%" ? remainder : (p, q) => Math.floor(p / q),
      a,
      b,
    );
    const [first] = grid.entries;
    if (grid.shape.length === 0 && first.type === "constant")
      return arrayOf(shown(grid, numberNode(first.value, span)), kind);
    return arrayOf(
      shown(grid, {
        type: "call",
        name: sign === "%" ? "mod" : "div",
        args: [a.node, b.node],
        ...span,
      }),
      kind,
    );
  }
  if (sign === "^" && kind !== "expression")
    throw new Impossible("in Python a power is written **, and ^ is something else");
  if (sign === "**" || sign === "^") {
    if (kind === "matrix") throw new Impossible("write a matrix's power as a product");
    if (kind === "expression") return made(cvxpyPower(a, b, span), "^");
    const grid = entrywise("^", span, a, b);
    const isWhole = grid.entries.every(
      (entry) => entry.type === "constant" && Number.isInteger(entry.value),
    );
    return made(grid, "^", isWhole ? kind : "float");
  }
  const hasNumber = [a, b].some((array) =>
    kind === "expression" ? array.entries.length === 1 : array.shape.length === 0,
  );
  const starMultipliesMatrices = (kind === "expression" || kind === "matrix") && !hasNumber;
  if (sign === "@" || (sign === "*" && starMultipliesMatrices)) {
    if (a.shape.length === 0 || b.shape.length === 0)
      throw new Impossible("a number is multiplied with *, not with @");
    if (sign === "*" && kind === "expression")
      draft.remarks.add(
        "In CVXPY, * between two arrays is their matrix product. For entry by entry, write cp.multiply.",
      );
    draft.spend(a.entries.length * (b.shape[1] ?? 1));
    return made(matrixProduct(a, b, span), "@");
  }
  if (kind === "expression") noteBroadcast([a, b], draft);
  const isEntrywise = sign === "*" && !hasNumber;
  return made(entrywise(sign, span, a, b), isEntrywise ? ".*" : (sign as Operation));
}

function test(sign: string, left: Value, right: Value, at: Span): ArrayValue {
  if (sign.endsWith("in"))
    return flag(itemsOf(right, at).map(keyOf).includes(keyOf(left)) === (sign === "in"), at);
  if (sign.startsWith("is"))
    return flag((left.type === right.type && keyOf(left) === keyOf(right)) === (sign === "is"), at);
  if (
    (sign === "==" || sign === "!=") &&
    (left.type !== "array" || right.type === "string") &&
    (right.type !== "array" || left.type !== "list")
  )
    return flag((keyOf(left) === keyOf(right)) === (sign === "=="), at);
  const [a, b] = [toArray(left, at), toArray(right, at)];
  const grid = computed("a condition", (p, q) => Number(TESTS[sign](p, q)), a, b);
  return arrayOf(shown(grid, { type: "name", name: "condition", ...spanOf(at) }), "boolean");
}

/** A constraint where a side is CVXPY's, and else true or false. */
export function comparison(
  values: Value[],
  signs: readonly string[],
  spans: readonly Span[],
  at: Span,
  draft: Draft,
): Value {
  if (values.some(isExpression) && signs.every((sign) => sign in TESTS)) {
    const sides = operands(values, spans, draft).map((side, k) => ({
      ...side,
      node: { ...side.node, ...spanOf(spans[k]) },
    }));
    noteBroadcast(sides, draft);
    return { type: "constraint", constraints: draft.chain(sides, signs) };
  }
  return signs
    .map((sign, k) => test(sign, values[k], values[k + 1], at))
    .reduce((a, b) => arrayOf(shown(entrywise("*", at, a, b), a.node), "boolean"));
}
