// x ↦ 0
import { filled } from "../../math/vector";
import { indicator } from "../evaluate";
import { buildSet } from "../shapes";
import { defineKind } from "../types";

export const zero = defineKind<object>({
  name: "zero",
  label: "Zero",
  group: "Smooth",
  formula: "$0$",
  fields: {},
  build(_, dim) {
    const range = buildSet({ shape: "point", center: filled(dim) }, dim);
    return {
      resolve() {},
      potential: { value: () => 0, conjugate: (u) => indicator(range, u) },
      range,
    };
  },
  functionTex: () => [],
  operatorTex: () => [],
});
