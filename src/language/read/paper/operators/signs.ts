// The tokens and tree nodes of operator notation. Their names are ones that nobody can type.
import { spanning, type Node, type Span } from "../../../../syntax/tree";
import { descendants, literal, withChildren } from "../../nodes";
import { stemOf } from "../words";

/** N_C. As a call, it holds the name of its set. */
export const CONE = "cone:";
/** □, between two operators or two functions. */
export const PARALLEL = "parallel:";
export const IDENTITY = "identity:";
/** The place of the argument, as in |· − 3|. */
export const PLACEHOLDER = "placeholder:";
/** The name that it has in a tree. */
export const DOT = "·";
/** ⟂, between two complementary inequalities. */
export const PERPENDICULAR = "perpendicular:";
/** The "for all" of a variational inequality, which is no loop over an index. */
export const FOR_ALL = "forall:";
/** It begins the value of a set's definition. */
export const SET = "set:";
/** ∩ and ×, between sets. */
export const INTERSECTION = "intersection:";
export const PRODUCT = "product:";

export const isCall = (node: Node, ...names: string[]): boolean =>
  node.type === "call" && names.includes(node.name);

export const holds = (root: Node, test: (node: Node) => boolean): boolean =>
  descendants(root).some(test);

export const named = (name: string, { from, to }: Span): Node => ({ type: "name", name, from, to });

const around = (nodes: readonly Span[]): Span => ({
  from: Math.min(...nodes.map(({ from }) => from)),
  to: Math.max(...nodes.map(({ to }) => to)),
});

export const bracketed = (of: Node, visible = true): Node =>
  of.type === "name" || of.type === "list" || (of.type === "group" && of.visible)
    ? of
    : { type: "group", of, visible, ...spanning(of, of) };

export const joined = (operation: "+" | "-" | "", left: Node, right: Node): Node => ({
  type: "binary",
  operation,
  left,
  right,
  ...around([left, right]),
});

export const negated = (of: Node): Node => ({ type: "negate", of, ...spanning(of, of) });

export const tuple = (entries: readonly Node[]): Node =>
  entries.length === 1
    ? entries[0]
    : { type: "list", rows: [[...entries]], round: true, ...around(entries) };

/** Entry `place` of a vector, from 1. */
export const entryAt = (of: Node, place: number, span: Span = of): Node =>
  (of.type === "list" && of.round && of.rows[0][place - 1]) || {
    type: "index",
    of,
    indices: [literal(place, span)],
    square: false,
    ...spanning(span, span),
  };

/** The tree with `argument` for its parameters. With the one parameter x, x2 is its second entry. */
export function substituted(root: Node, parameters: readonly string[], argument: Node): Node {
  const placed = (node: Node, span: Span): Node => ({
    ...withChildren(node, (child) => placed(child, span)),
    ...(node.type !== "number" && spanning(span, span)),
  });
  function change(node: Node): Node {
    if (node.type !== "name") return withChildren(node, change);
    const [place, stem] = [parameters.indexOf(node.name), stemOf(node.name)];
    const isEntry = place < 0 && parameters.length === 1 && parameters[0] === stem;
    if (place < 0 && !isEntry) return node;
    const value = isEntry
      ? entryAt(argument, Number(node.name.slice(stem.length)))
      : parameters.length > 1
        ? entryAt(argument, place + 1)
        : argument;
    return placed(bracketed(value, false), node);
  }
  return change(root);
}
