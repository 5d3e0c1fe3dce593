// ∂f, for an expression f in y1, y2, … that the rules of composition prove convex.
import { texApplied } from "../../math/tex";
import { range } from "../../math/vector";
import {
  domainOfTree,
  expressionFault,
  expressionField,
  NestedFunction,
  treeOfText,
} from "../nested/functions";
import { treeTex } from "../nested/notation";
import type { Kind } from "../types";

export const nested: Kind<"nested", { expression: string }> = {
  name: "nested",
  label: "Convex expression",
  group: "Your own",
  formula: "such as $(|y_1| + |y_2|)^2$",
  fields: {
    expression: expressionField(
      (dim) =>
        `(${range(dim, 1)
          .map((i) => `|y${i}|`)
          .join(" + ")})^2`,
    ),
  },
  check: ({ expression }, dim) => expressionFault(expression, dim, false),
  build({ expression }, dim) {
    const tree = treeOfText(expression, dim);
    const f = new NestedFunction(tree, [], dim);
    return {
      resolve: f.resolve,
      evaluate: f.isSmooth ? f.gradient : undefined,
      potential: { value: f.value, conjugate: f.conjugate },
      domain: domainOfTree(tree, dim),
    };
  },
  functionTex({ expression }, argument, { dim, define }) {
    const body = treeTex(treeOfText(expression, dim), (i) => (dim > 1 ? `y_{${i + 1}}` : "y"));
    return texApplied(
      define("h", (name) => `${name}(y) = ${body}`),
      argument,
    );
  },
  isIterative: true,
  bendsNearOne: true,
  pieces: () => null,
};
