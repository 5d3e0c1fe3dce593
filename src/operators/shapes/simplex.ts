// x ≥ 0 and Σ xᵢ = total
import { fromOffset, opposite } from "../../math/halfSpace";
import { texNumber } from "../../math/tex";
import { axis, filled, scale, type Cell } from "../../math/vector";
import { defineShape } from "../types";
import { orthant } from "./box";

/** Replaces the total in `cell` by the level t at which Σ max(valuesᵢ − t, 0) equals it. */
export function waterLevel(values: Float64Array, cell: Cell): void {
  // That level is the greatest of (Σ_S values − total)/|S| over the sets S of leading values.
  let level = -Infinity;
  for (let i = 0; i < values.length; i++) {
    let above = 0;
    let count = 0;
    for (let j = 0; j < values.length; j++) {
      if (values[j] < values[i]) continue;
      above += values[j];
      count++;
    }
    level = Math.max(level, (above - cell.value) / count);
  }
  cell.value = level;
}

export const simplex = defineShape<{ total: number }>({
  name: "simplex",
  label: "Simplex",
  formula: "$x ≥ 0$, $Σ x_i$ = total",
  fields: { total: { label: "total", type: "nonnegative", initial: () => 1, optional: true } },
  build({ total }, dim) {
    const values = new Float64Array(dim);
    const level = { value: 0.5 };
    const plane = fromOffset(filled(dim, 1), total);
    return {
      project(y, at) {
        for (let i = 0; i < dim; i++) values[i] = y[at + i];
        level.value = total;
        waterLevel(values, level);
        for (let i = 0; i < dim; i++) y[at + i] = Math.max(values[i] - level.value, 0);
      },
      support: (u) => total * Math.max(...u),
      faces: [...(orthant(dim, 1).faces ?? []), plane, opposite(plane)],
    };
  },
  tex: ({ total }) => `\\{y \\ge 0 : \\textstyle\\sum_j y_j = ${texNumber(total)}\\}`,
  grips: ({ total }, dim) => [
    {
      name: "total",
      at: scale(axis(dim, 0), total),
      move: (to) => ({ total: Math.max(0, to[0]) }),
    },
  ],
});
