// A term as a tree of its parts, each marked with the curvature that the rules of composition give it.
import { isZero } from "../../math/vector";
import { treeTex, writtenArguments } from "../../operators/nested/notation";
import { curvatureOf, type Curvature } from "../../operators/nested/rules";
import { affine, isConstant, treeOfPart, type Tree } from "../../operators/nested/tree";
import { nameTex } from "./tex";

export interface Branch {
  tex: string;
  curvature: Curvature;
  parts: readonly Branch[];
}

/** A sum branches into its terms, and a function into its arguments. Numbers are left out. */
export function unfolded(tree: Tree, names: readonly string[]): Branch {
  const { linear, constant, parts } = tree;
  const inner =
    parts.length === 1 && isZero(linear)
      ? writtenArguments(parts[0].call)
      : parts.length > 0
        ? [...parts.map(treeOfPart), affine(linear, constant)]
        : [];
  return {
    tex: treeTex(tree, (i) => nameTex(names[i].normalize("NFKC"))),
    curvature: curvatureOf(tree),
    parts: inner.filter((part) => !isConstant(part)).map((part) => unfolded(part, names)),
  };
}
