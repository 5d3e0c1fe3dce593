// A⁻¹, whose graph is the mirror image of A's. J_{γA⁻¹}(y) = y − γ J_{A/γ}(y/γ).
import { apply, invert } from "../../math/matrix";
import { DOT, texApplied, texOf } from "../../math/tex";
import { cellOf, filled, scale } from "../../math/vector";
import { affineMap, SET_VALUED, withForward } from "../forward";
import type { Forward, Grip, Kind, Operator, OperatorSpec } from "../types";

export interface InverseSpec {
  readonly kind: "inverse";
  readonly of: OperatorSpec;
}

/** The inverse of a matrix takes dim³ operations. */
const MOST_DIM_INVERTED = 200;

function affineInverse(inner: Operator, dim: number): Forward {
  if (dim > MOST_DIM_INVERTED || !inner.affine) return {};
  const matrix = invert(inner.affine.matrix);
  if (!matrix) return SET_VALUED;
  return affineMap({ matrix, offset: scale(apply(matrix, inner.affine.offset), -1) });
}

export function inverted(inner: Operator, dim: number): Operator {
  const u = new Float64Array(dim);
  const innerStep = cellOf();
  const operator: Operator = {
    resolve(y, at, step) {
      innerStep.value = 1 / step.value;
      for (let i = 0; i < dim; i++) u[i] = y[at + i] / step.value;
      inner.resolve(u, 0, innerStep);
      for (let i = 0; i < dim; i++) y[at + i] -= step.value * u[i];
    },
    potential: inner.potential && {
      value: inner.potential.conjugate,
      conjugate: inner.potential.value,
    },
    domain: inner.range,
    range: inner.domain,
    inverse: inner,
  };
  return withForward(operator, () => inner.inverse ?? affineInverse(inner, dim));
}

/** The list of kinds imports this one, so it passes in its look-ups. The traits are in `traits.ts`. */
export const inverse = (
  kindOf: (spec: OperatorSpec) => Kind,
  graphGrips: (spec: OperatorSpec) => Grip<object>[],
): Kind<"inverse", Omit<InverseSpec, "kind">> => ({
  name: "inverse",
  label: "Inverse of an operator",
  group: "Your own",
  formula: "$T^{−1}$",
  fields: {
    of: {
      label: "of",
      type: "operator",
      initial: (dim) => ({ kind: "l1Norm", weight: 1, center: filled(dim) }),
    },
  },
  build: ({ of }, dim) => inverted(kindOf(of).build(of, dim), dim),
  functionTex: ({ of }, argument, notation) =>
    texApplied(`\\big(${texOf(kindOf(of).functionTex(of, DOT, notation))}\\big)^*`, argument),
  operatorTex({ of }, argument, notation) {
    const kind = kindOf(of);
    const inner =
      kind.operatorTex?.(of, DOT, notation) ??
      texApplied("\\partial", kind.functionTex(of, DOT, notation));
    return texApplied(`\\big(${texOf(inner)}\\big)^{-1}`, argument);
  },
  isSeparable: () => true,
  graphGrips({ of }) {
    const nested = (fields: object) => ({ of: { ...of, ...fields } });
    return graphGrips(of).map(({ name, at, move, toggle }) => ({
      name,
      at: at.toReversed(),
      move: (to) => nested(move(to.toReversed())),
      toggle: toggle && { action: toggle.action, fields: nested(toggle.fields) },
    }));
  },
});
