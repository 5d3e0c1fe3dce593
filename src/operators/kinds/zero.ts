// x ↦ 0
import { filled } from "../../math/vector";
import { indicator } from "../evaluate";
import { withForward, zeroMap } from "../forward";
import { buildSet } from "../shapes";
import { defineKind, type Operator } from "../types";

export const zero = defineKind<object>({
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
});
