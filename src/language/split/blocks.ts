// The operator of a term. Its argument is y = s·(rows), and the objective is multiplied by σ.
import { filled, scale, type Vec } from "../../math/vector";
import { domainOf } from "../../operators/convexFunction";
import { treeText } from "../../operators/nested/notation";
import { times, withLinearParts, type Tree } from "../../operators/nested/tree";
import { boxOf } from "../../operators/shapes/box";
import type { FieldValue, OperatorSpec, SetSpec } from "../../operators/types";
import { LIMITS } from "../../problem/limits";
import type { Block } from "../../problem/problem";
import type { Expression } from "../../syntax/expression";
import { checkedText } from "../analyse/convexCurve";
import { formulaText, line, substituted, tidied } from "../analyse/curves";
import { onlyCoordinate, type Core, type Term } from "../analyse/terms";

export const within = (set: SetSpec): OperatorSpec => ({ kind: "normalCone", set });

/** Every number in a field, or in an operator, without its rounding noise. */
export function tidiedFields<T>(value: T): T {
  if (typeof value === "number") return tidied(value) as T;
  if (Array.isArray(value)) return value.map(tidiedFields) as T;
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key, tidiedFields(field as FieldValue)]),
  ) as T;
}

/**
 * The core as an operator of y, where its rows are (y − center)/s. `shifted` tells that the operator
 * has no centre of its own, and so takes y − center.
 */
export function operatorOf(
  core: Core,
  center: Vec,
  s: number,
  sigma: number,
): { operator: OperatorSpec; shifted?: boolean } {
  const dim = center.length;
  const weight = "weight" in core ? (core.weight * sigma) / s : 0;
  const stretched = (f: Expression, factor = 1) =>
    checkedText(line(factor, 0, substituted(f, line(1 / s, 0))));
  const stretchedTree = (tree: Tree) =>
    treeText(withLinearParts(tree, (linear) => scale(linear, 1 / s)));
  const shifted = (operator: OperatorSpec) => ({ operator, shifted: true });
  switch (core.type) {
    case "linear":
      return { operator: { kind: "affine", matrix: [[0]], offset: [sigma / s] } };
    case "squares":
      return {
        operator: {
          kind: "squaredDistance",
          set: { shape: "point", center },
          weight: (2 * weight) / s,
        },
      };
    case "affine":
      return {
        operator: {
          kind: "affine",
          matrix: core.matrix.map((row) => scale(row, sigma / s / s)),
          offset: scale(core.offset, sigma / s),
        },
      };
    case "abs":
    case "norm2":
    case "normInf":
      return {
        operator: {
          kind: ({ abs: "l1Norm", norm2: "l2Norm", normInf: "maxNorm" } as const)[core.type],
          weight,
          center,
        },
      };
    case "huber":
      return {
        operator: { kind: "huber", delta: s * core.width, weight: 2 * core.width * weight, center },
      };
    case "hinge":
      return shifted({
        kind: "support",
        set: boxOf(filled(dim), filled(dim, weight ? 1 : 0)),
        weight: weight || 1,
      });
    case "max":
      return shifted({
        kind: "support",
        set: { shape: "simplex", total: weight ? 1 : 0 },
        weight: weight || 1,
      });
    case "function":
      return shifted({ kind: "function", expression: stretched(core.f), weight: weight * s });
    case "formula":
      return shifted({ kind: "formula", expression: stretched(core.f, weight) });
    case "bounds":
      return { operator: within(boxOf(scale(core.lower, s), scale(core.upper, s))) };
    case "ball":
      return {
        operator: within({
          shape: core.order === 1 ? "l1Ball" : "ball",
          radius: s * core.radius,
          center,
        }),
      };
    case "operator":
      return shifted(core.operator);
    case "cone":
      return shifted(within({ shape: "secondOrderCone" }));
    case "quadratic":
      return {
        operator: within({
          shape: "quadratic",
          matrix: core.matrix,
          linear: scale(core.linear, s),
          offset: s * s * core.offset,
        }),
      };
    case "epigraph":
      return shifted(within({ shape: "epigraph", expression: stretched(core.f, s) }));
    case "nested":
      return shifted({ kind: "nested", expression: stretchedTree(times(core.tree, sigma)) });
    case "sublevel":
      return shifted(within({ shape: "sublevel", expression: stretchedTree(core.tree) }));
  }
}

/** A function of a·xᵢ + b is simplest as a function of xᵢ itself. */
export function simplified<T extends Term>(term: T): T {
  const { core, rows } = term;
  const i = rows.length === 1 ? onlyCoordinate(rows[0]) : -1;
  if (core.type !== "function" || i < 0) return term;
  const [{ linear, constant }] = rows;
  const f = substituted(core.f, line(linear[i], constant));
  // Far from the origin a narrow domain may be missed by the samples, and a formula may grow too long.
  const text = formulaText(f);
  if (text.length > LIMITS.formulaLength || typeof domainOf(text) === "string") return term;
  return {
    ...term,
    core: { ...core, f },
    rows: [{ linear: linear.map((_, j) => (j === i ? 1 : 0)), constant: 0 }],
  };
}

/** The term as a block of B. `scales` has a factor for each row, and only bounds may have several. */
export function blockOfB(
  { core, rows }: Pick<Term, "core" | "rows">,
  scales: Vec,
  sigma: number,
): Block {
  const center = rows.map(({ constant }, k) => -constant * scales[k]);
  const byRow = (ends: Vec) => ends.map((end, k) => end * scales[k]);
  const { operator, shifted } =
    core.type === "bounds"
      ? operatorOf(
          { ...core, lower: byRow(core.lower), upper: byRow(core.upper) },
          center,
          1,
          sigma,
        )
      : operatorOf(core, center, scales[0], sigma);
  return tidiedFields({
    dim: rows.length,
    operator,
    shift: shifted ? center : filled(rows.length),
  });
}
