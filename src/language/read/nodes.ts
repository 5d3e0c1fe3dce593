// Walks over a syntax tree.
import type { Node, Span } from "../../syntax/tree";

export function childrenOf(node: Node): Node[] {
  const present = (...nodes: (Node | undefined)[]) => nodes.filter((child) => child !== undefined);
  switch (node.type) {
    case "number":
    case "name":
      return [];
    case "binary":
      return [node.left, node.right];
    case "call":
      return node.args;
    case "list":
      return node.rows.flat();
    case "index":
      return [node.of, ...node.indices];
    case "range":
      return present(node.first, node.last);
    case "over":
      return present(node.range, node.of);
    default:
      return [node.of];
  }
}

/** A copy of the node in which each child is replaced. */
export function withChildren(node: Node, change: (child: Node) => Node): Node {
  const optional = (child?: Node) => child && change(child);
  switch (node.type) {
    case "number":
    case "name":
      return node;
    case "binary":
      return { ...node, left: change(node.left), right: change(node.right) };
    case "call":
      return { ...node, args: node.args.map((arg) => change(arg)) };
    case "list":
      return { ...node, rows: node.rows.map((row) => row.map((entry) => change(entry))) };
    case "index":
      return { ...node, of: change(node.of), indices: node.indices.map((index) => change(index)) };
    case "range":
      return { ...node, first: optional(node.first), last: optional(node.last) };
    case "over":
      return { ...node, range: optional(node.range), of: change(node.of) };
    default:
      return { ...node, of: change(node.of) };
  }
}

/** The node and all below it, in the order of the text. */
export function descendants(root: Node): Node[] {
  const found: Node[] = [];
  for (const waiting = [root]; waiting.length > 0;) {
    const node = waiting.pop() as Node;
    found.push(node);
    waiting.push(...childrenOf(node).toReversed());
  }
  return found;
}

export const namesIn = (root: Node): string[] =>
  descendants(root).flatMap((node) => (node.type === "name" ? node.name : []));

export const ungrouped = (node: Node): Node => (node.type === "group" ? ungrouped(node.of) : node);

/** The factor that stands next to whatever multiplies this from the right. */
export function lastFactor(node: Node): Node {
  if (node.type === "negate") return lastFactor(node.of);
  return node.type === "binary" && ["", "*", "·", "@"].includes(node.operation)
    ? lastFactor(node.right)
    : node;
}

export interface Summand {
  sign: number;
  node: Node;
}

/** The terms of a sum, through any brackets that no factor multiplies. */
export function summandsOf(whole: Node, sign = 1, into: Summand[] = []): Summand[] {
  const node = ungrouped(whole);
  if (node.type === "negate" && node.of.type !== "number") return summandsOf(node.of, -sign, into);
  if (node.type !== "binary" || (node.operation !== "+" && node.operation !== "-")) {
    into.push({ sign, node });
    return into;
  }
  return summandsOf(
    node.right,
    node.operation === "-" ? -sign : sign,
    summandsOf(node.left, sign, into),
  );
}

export const literal = (value: number, { from, to }: Span): Node => ({
  type: "number",
  value,
  from,
  to,
});
