// g(y) ≤ 0, for an expression g in y1, y2, … that the rules of composition prove convex.
import { range } from "../../math/vector";
import { expressionFault, expressionField, setWhere, treeOfText } from "../nested/functions";
import { treeTex } from "../nested/notation";
import type { Shape } from "../types";

export const sublevel: Shape<"sublevel", { expression: string }> = {
  name: "sublevel",
  label: "Convex inequality",
  formula: "such as $y_1^2 + |y_2| − 1 ≤ 0$",
  fields: {
    expression: expressionField(
      (dim) => `${["y1^2", ...range(dim - 1, 2).map((i) => `|y${i}|`)].join(" + ")} - 1`,
    ),
  },
  check: ({ expression }, dim) => expressionFault(expression, dim, true),
  build: ({ expression }, dim) => setWhere([treeOfText(expression, dim)], dim),
  isIterative: true,
  tex: ({ expression }, dim) =>
    `\\{y : ${treeTex(treeOfText(expression, dim), (i) => (dim > 1 ? `y_{${i + 1}}` : "y"))} \\le 0\\}`,
};
