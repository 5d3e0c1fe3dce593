// A tree with its constants worked out, so that a reading shows the numbers that are solved with.
import { significant } from "../../math/rounding";
import { constantOf } from "../../syntax/evaluate";
import { binary, FUNCTIONS, number } from "../../syntax/expression";
import type { Node } from "../../syntax/tree";
import { literal, withChildren } from "../read/nodes";

/** The named numbers of a text. */
export type Numbers = ReadonlyMap<string, number>;

/** A number that was worked out is shown with this many digits. */
const DIGITS = 7;

/** The value of a node whose children have these, or NaN. */
function valueOf(node: Node, [a, b]: number[], numbers: Numbers): number {
  switch (node.type) {
    case "number":
      return node.value;
    case "name":
      return numbers.get(node.name) ?? (node.name === "pi" ? Math.PI : NaN);
    case "group":
      return a;
    case "negate":
      return -a;
    case "call": {
      const f = FUNCTIONS.get(node.name);
      return f && b === undefined && !Number.isNaN(a) ? constantOf(f(number(a))) : NaN;
    }
    case "binary": {
      if (Number.isNaN(a + b)) return NaN;
      const sign = (["+", "-", "/", "^"] as const).find((one) => node.operation.endsWith(one));
      return constantOf(binary(sign ?? "*", number(a), number(b)));
    }
    default:
      return NaN;
  }
}

/** As 2, −2 and 1/3 are, which say more than their digits would. */
const isPlain = (node: Node): boolean =>
  node.type === "number" ||
  ((node.type === "negate" || node.type === "group") && isPlain(node.of)) ||
  (node.type === "binary" && node.operation === "/" && [node.left, node.right].every(isWhole));
const isWhole = (node: Node): boolean =>
  node.type === "group" || node.type === "negate"
    ? isWhole(node.of)
    : node.type === "number" && Number.isInteger(node.value);

export function workedOut(root: Node, numbers: Numbers): Node {
  function worked(node: Node): { shown: Node; value: number } {
    // Its dialect has its own arithmetic, which the tree does not tell.
    if (node.meaning) return { shown: node, value: NaN };
    const values: number[] = [];
    const shown = withChildren(node, (child) => {
      const inner = worked(child);
      values.push(inner.value);
      return inner.shown;
    });
    const value = valueOf(node, values, numbers);
    if (!Number.isFinite(value)) return { shown, value: NaN };
    if (isPlain(node)) return { shown: node, value };
    const size = literal(significant(Math.abs(value), DIGITS), node);
    if (value >= 0) return { shown: size, value };
    const of: Node = { type: "negate", of: size, from: node.from, to: node.to };
    return { shown: node === root ? of : { ...of, type: "group", of, visible: true }, value };
  }
  return worked(root).shown;
}
