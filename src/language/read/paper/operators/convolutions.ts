// (f □ g)(x) is the least of f(x − u) + g(u), so where it is made small, u can be a variable too.
import { Refusal, spanning, type Node } from "../../../../syntax/tree";
import { namesIn, ungrouped, withChildren } from "../../nodes";
import type { Definition } from "../constraintParser";
import { stemOf } from "../words";
import { variablesIn } from "./applications";
import {
  bracketed,
  DOT,
  entryAt,
  holds,
  isCall,
  joined,
  named,
  PARALLEL,
  substituted,
  tuple,
} from "./signs";

/** A variable that the text does not have. It is as long as the expression beside it. */
export interface Auxiliary {
  name: string;
  like: Node;
}

/** Each takes a variable and a block. It also stops a definition that refers to itself. */
const MOST_CONVOLUTIONS = 24;

/** A name for an auxiliary variable that is none of these. */
export function freshName(taken: readonly string[]): string {
  const stems = new Set(taken.map((name) => stemOf(name.normalize("NFKC"))));
  let name = [..."uwvstpqr"].find((letter) => !stems.has(letter));
  for (let longer = "uu"; !name; longer += "u") if (!stems.has(longer)) name = longer;
  return name;
}

/** `recast` takes a tree, and 1 if the problem makes it small, or −1 if it makes it large. */
export function convolutionsIn(
  definitions: ReadonlyMap<string, Definition>,
  names: readonly string[],
) {
  const auxiliaries: Auxiliary[] = [];
  let count = 0;
  const isParallel = (node: Node) => isCall(node, PARALLEL);
  const definitionOf = (node: Node) =>
    node.type === "name" || node.type === "call" ? definitions.get(node.name) : undefined;
  function convolves(root: Node, open: readonly Definition[] = []): boolean {
    return holds(root, (node) => {
      const definition = definitionOf(node);
      const isNew = definition && !open.includes(definition) && open.length < 2;
      return isParallel(node) || (!!isNew && convolves(definition.value, [...open, definition]));
    });
  }

  function auxiliary(like: Node): Node {
    const name = freshName([...names, ...auxiliaries.map(({ name }) => name)]);
    auxiliaries.push({ name, like });
    return named(name, like);
  }

  function applied(whole: Node, argument: Node): Node {
    if (++count > 4 * MOST_CONVOLUTIONS || auxiliaries.length > MOST_CONVOLUTIONS)
      throw new Refusal("this is defined by itself, or takes too many convolutions", whole);
    const f = ungrouped(whole);
    if (f.type === "call" && f.name === PARALLEL) {
      const point = ungrouped(argument);
      const entries = point.type === "list" && point.round ? point.rows[0] : [point];
      const u = entries.map(auxiliary);
      const rest = tuple(entries.map((entry, k) => joined("-", entry, u[k])));
      return bracketed(joined("+", applied(f.args[0], rest), applied(f.args[1], tuple(u))), false);
    }
    const { value, parameters } = (f.type === "name" && definitionOf(f)) || {};
    if (value && !parameters) return applied(value, argument);
    if (value && parameters && f.type === "name") {
      if (convolves(value)) return recast(substituted(value, parameters, argument), 1);
      const args =
        parameters.length > 1 ? parameters.map((_, k) => entryAt(argument, k + 1)) : [argument];
      return { type: "call", name: f.name, args, ...spanning(f, f) };
    }
    const isConstant = (node: Node) =>
      namesIn(node).every((name) => definitions.get(name)?.value.type === "number");
    if (
      f.type === "binary" &&
      ["", "*"].includes(f.operation) &&
      isConstant(f.left) &&
      signOf(f.left) > 0
    )
      return { ...f, right: applied(f.right, argument) };
    if (holds(f, (node) => node.type === "name" && node.name === DOT))
      return bracketed(substituted(f, [DOT], argument), false);
    throw new Refusal(
      "□ joins two functions, as in (f □ g)(x): define each, or mark its argument as in |·|",
      f,
    );
  }

  /** 1 or −1 for a constant whose sign is plain, and else 0. */
  function signOf(whole: Node, depth = 0): number {
    const node = ungrouped(whole);
    if (node.type === "number") return node.value >= 0 ? 1 : -1;
    if (node.type === "negate") return -signOf(node.of, depth);
    if (node.type === "binary" && ["", "*", "·", "/"].includes(node.operation))
      return signOf(node.left, depth) * signOf(node.right, depth);
    const definition = node.type === "name" && depth < 2 && definitionOf(node);
    return definition ? signOf(definition.value, depth + 1) : 0;
  }

  function recast(node: Node, sense: number): Node {
    if (!convolves(node)) return node;
    const smallest = (f: Node, argument: Node, sign: number) => {
      if (sign > 0) return { ...bracketed(applied(f, argument), false), ...spanning(node, node) };
      throw new Refusal(
        "an infimal convolution can be minimised or bounded above, with a positive factor",
        node,
      );
    };
    const definition = definitionOf(node);
    if (node.type === "call" && definition?.parameters)
      return smallest(named(node.name, node), tuple(node.args), sense);
    if (node.type === "name" && definition && ++count < MOST_CONVOLUTIONS)
      return bracketed(recast(definition.value, sense), false);
    if (node.type === "group") return { ...node, of: recast(node.of, sense) };
    if (node.type === "negate") return { ...node, of: recast(node.of, -sense) };
    if (node.type === "binary" && ["+", "-"].includes(node.operation))
      return {
        ...node,
        left: recast(node.left, sense),
        right: recast(node.right, node.operation === "+" ? sense : -sense),
      };
    if (node.type === "binary" && ["", "*", "·", "/"].includes(node.operation)) {
      const { left, right, operation } = node;
      const isScaled = left.type === "binary" && ["", "*", "·"].includes(left.operation);
      const f = isScaled ? left.right : left.type === "negate" ? left.of : left;
      const isFunction = convolves(f) && variablesIn(f, definitions).every((name) => name === DOT);
      if (operation === "" && isFunction && right.type !== "number") {
        const sign = isScaled ? signOf(left.left) : left.type === "negate" ? -1 : 1;
        const value = smallest(f, right, sense * sign);
        return f === left ? value : withChildren(left, (child) => (child === f ? value : child));
      }
      if (!convolves(right)) return { ...node, left: recast(left, sense * signOf(right)) };
      if (operation !== "/") return { ...node, right: recast(right, sense * signOf(left)) };
    }
    throw new Refusal(
      "an infimal convolution is written (f □ g)(x), as a term of an objective or of a constraint",
      node,
    );
  }

  return { recast, convolves, auxiliaries };
}
