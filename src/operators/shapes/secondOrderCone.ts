// ‖(x₁ … x_{d−1})‖ ≤ x_d, for d ≥ 2
import { withinRounding } from "../../math/rounding";
import { norm } from "../../math/vector";
import { cone, face } from "../pieces";
import type { Shape } from "../types";

export const secondOrderCone: Shape<"secondOrderCone", object> = {
  name: "secondOrderCone",
  label: "Second-order cone",
  formula: "$‖(x_1, …, x_{d−1})‖ ≤ x_d$",
  leastDim: 2,
  fields: {},
  build: (_, dim) => ({
    project(y, at) {
      const last = at + dim - 1;
      let squared = 0;
      for (let i = at; i < last; i++) squared += y[i] * y[i];
      const width = Math.sqrt(squared);
      if (width <= y[last]) return;
      const height = Math.max(0, (width + y[last]) / 2);
      for (let i = at; i < last; i++) y[i] = height > 0 ? (y[i] * height) / width : 0;
      y[last] = height;
    },
    support: (u) => (withinRounding(norm(u.slice(0, -1)) + u[dim - 1], norm(u)) ? 0 : Infinity),
  }),
  tex: (_, dim) => {
    const others = dim === 3 ? "y_1, y_2" : `y_1, \\dots, y_{${dim - 1}}`;
    return `\\{y : ${dim === 2 ? "|y_1|" : `\\|(${others})\\|`} \\le y_{${dim}}\\}`;
  },
  normalCone: (_, dim) => (dim === 2 ? cone([face([1, -1], 0), face([-1, -1], 0)]) : null),
};
