// x ≥ 0 and Σ xᵢ = total
import { fromOffset, opposite } from "../../math/halfSpace";
import { lastResults } from "../../math/memo";
import { texNumber } from "../../math/tex";
import { axis, cellOf, filled, scale, type Cell } from "../../math/vector";
import { boundsCone, cone, face } from "../pieces";
import type { Shape } from "../types";
import { orthant } from "./box";

/** Replaces the total in `cell` by the level t at which Σ max(valuesᵢ − t, 0) equals it. */
export function waterLevel(values: Float64Array, cell: Cell): void {
  // Michelot's method: the level that the values above a lower one would have is still no higher.
  let level = -Infinity;
  for (;;) {
    let above = 0;
    let count = 0;
    for (let j = 0; j < values.length; j++) {
      if (values[j] < level) continue;
      above += values[j];
      count++;
    }
    const next = (above - cell.value) / count;
    if (!(next > level)) break;
    level = next;
  }
  cell.value = level;
}

export const simplex: Shape<"simplex", { total: number }> = {
  name: "simplex",
  label: "Simplex",
  formula: "$x ≥ 0$, $Σ x_i$ = total",
  fields: { total: { label: "total", type: "nonnegative", initial: () => 1, optional: true } },
  build({ total }, dim) {
    const values = new Float64Array(dim);
    const level = cellOf();
    const plane = fromOffset(filled(dim, 1), total);
    const faces = lastResults(1, () => [...(orthant(dim, 1).faces ?? []), plane, opposite(plane)]);
    return {
      project(y, at) {
        for (let i = 0; i < dim; i++) values[i] = y[at + i];
        level.value = total;
        waterLevel(values, level);
        for (let i = 0; i < dim; i++) y[at + i] = Math.max(values[i] - level.value, 0);
      },
      support: (u) => total * Math.max(...u),
      get faces() {
        return faces();
      },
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
  lengths: ({ total }) => [total],
  normalCone: ({ total }, dim) =>
    cone([
      ...boundsCone(filled(dim), filled(dim, Infinity)).constraints,
      face(filled(dim, 1), total, true),
    ]),
  sharedTotal: ({ total }) => total,
};
