// x ↦ 0
import { filled } from "../../math/vector";
import { indicator } from "../evaluate";
import { withForward, zeroMap } from "../forward";
import { sumOf } from "../pieces";
import { buildSet } from "../shapes";
import type { Kind, Operator } from "../types";

export const zero: Kind<"zero", object> = {
  name: "zero",
  label: "Zero",
  group: "Smooth",
  formula: "$0$",
  fields: {},
  build(_, dim) {
    const range = buildSet({ shape: "point", center: filled(dim) }, dim);
    const operator: Operator = {
      resolve() {},
      potential: { value: () => 0, conjugate: (u) => indicator(range, u) },
      range,
    };
    return withForward(operator, () => zeroMap(dim));
  },
  functionTex: () => [],
  operatorTex: () => [],
  isSeparable: () => true,
  joins: true,
  isFlat: true,
  scales: () => ({}),
  pieces: () => sumOf(),
};
