// ½⟨x, Mx⟩ + ⟨linear, x⟩ ≤ offset, with M symmetric and M ⪰ 0: an ellipse, a parabola, a strip.
// The projection is (I + λM)⁻¹(y − λ·linear), at the λ ≥ 0 that puts it on the boundary.
import { eigenpairs, identity, isSymmetric, type Matrix } from "../../math/matrix";
import { findZero, type CellFunction } from "../../math/roots";
import { withinRounding } from "../../math/rounding";
import { MEMBER, texHalf, texMatrix, texNumber, texOf, texPairing } from "../../math/tex";
import { cellOf, dot, filled, maxAbs, norm, range, scale, sum, type Vec } from "../../math/vector";
import type { Shape } from "../types";

export interface Quadratic {
  matrix: Matrix;
  linear: Vec;
  offset: number;
}

/** An eigenvalue or a slope this far below the largest is rounding's, and counts as 0. */
const NEGLIGIBLE = 1e-13;

/** Along M's eigenvectors the set is Σ curvatureᵢ (tᵢ − centerᵢ)²/2 + Σ slopeᵢ tᵢ ≤ level. */
export function principalAxes({ matrix, linear, offset }: Quadratic) {
  const largest = maxAbs(matrix.flat());
  const axes = eigenpairs(matrix).map(({ value, vector }) => {
    const along = dot(vector, linear);
    if (Math.abs(value) > NEGLIGIBLE * largest)
      return { vector, curvature: value, center: -along / value, slope: 0 };
    const slope = Math.abs(along) > NEGLIGIBLE * norm(linear) ? along : 0;
    return { vector, curvature: 0, center: 0, slope };
  });
  const level = offset + sum(axes.map(({ curvature, center }) => (curvature * center ** 2) / 2));
  return { axes, level, isOpen: axes.some(({ slope }) => slope !== 0) };
}

export const quadratic: Shape<"quadratic", Quadratic> = {
  name: "quadratic",
  label: "Ellipse or parabola",
  formula: "$½⟨x, Mx⟩ + ⟨q, x⟩ ≤$ offset",
  fields: {
    matrix: {
      label: "matrix",
      type: "matrix",
      initial: (dim) => identity(dim).map((row, i) => row.map((entry) => entry * (1 + 3 * i))),
    },
    linear: { label: "linear part", type: "vector", initial: (dim) => filled(dim), optional: true },
    offset: { label: "offset", type: "number", initial: () => 1 },
  },
  check(fields) {
    if (!isSymmetric(fields.matrix)) return { field: "matrix", cause: "it must be symmetric" };
    const { axes, level, isOpen } = principalAxes(fields);
    if (axes[0].curvature < 0)
      return { field: "matrix", cause: "it has a negative eigenvalue, so the set is not convex" };
    return isOpen || level > 0
      ? null
      : { field: "offset", cause: "no point meets the inequality with room to spare" };
  },
  build(fields, dim) {
    const { axes, level, isOpen } = principalAxes(fields);
    const basis = Float64Array.from(axes.flatMap(({ vector }) => vector));
    const [curvatures, centers, slopes] = (["curvature", "center", "slope"] as const).map((key) =>
      Float64Array.from(axes, (axis) => axis[key]),
    );
    /** The point along the axes, from the centre, and how far λ moves it. */
    const [given, moves] = [new Float64Array(dim), new Float64Array(dim)];
    // λ is sought in units of 1/‖M‖, where the root finder's first steps are of the right size.
    const unit = 1 / (curvatures[dim - 1] || 1);
    const lambda = cellOf();
    const room: CellFunction = (cell) => {
      const step = Math.max(0, cell.value) * unit;
      let left = level;
      for (let i = 0; i < dim; i++) {
        const t = given[i] / (1 + step * curvatures[i]) - step * slopes[i];
        moves[i] = -step * (curvatures[i] > 0 ? curvatures[i] * t : slopes[i]);
        left -= t * ((curvatures[i] * t) / 2 + slopes[i]);
      }
      cell.value = left;
    };
    return {
      project(y, at) {
        for (let i = 0; i < dim; i++) {
          given[i] = -centers[i];
          for (let j = 0; j < dim; j++) given[i] += basis[i * dim + j] * y[at + j];
        }
        lambda.value = 0;
        room(lambda);
        if (lambda.value >= 0) return;
        lambda.value = 0;
        findZero(room, lambda);
        lambda.value = Math.min(lambda.value, Number.MAX_SAFE_INTEGER ** 2);
        room(lambda);
        for (let i = 0; i < dim; i++)
          for (let j = 0; j < dim; j++) y[at + j] += moves[i] * basis[i * dim + j];
      },
      // σ(u) = ⟨u, centre⟩ + min over λ of λ·level + Σ uᵢ²/(2λ curvatureᵢ), where flat uᵢ = λ slopeᵢ.
      support(u) {
        const along = axes.map(({ vector }) => dot(vector, u));
        const over = (term: (i: number) => number) => sum(range(dim).map(term));
        const spread = over((i) => (curvatures[i] > 0 ? along[i] ** 2 / curvatures[i] : 0));
        const step = isOpen
          ? Math.max(0, over((i) => along[i] * slopes[i]) / over((i) => slopes[i] ** 2))
          : Math.sqrt(spread / (2 * level));
        const astray = over((i) => (curvatures[i] > 0 ? 0 : (along[i] - step * slopes[i]) ** 2));
        if (!withinRounding(Math.sqrt(astray), norm(u))) return Infinity;
        if (withinRounding(norm(u), 0)) return 0;
        return over((i) => along[i] * centers[i]) + step * level + (spread && spread / (2 * step));
      },
    };
  },
  tex({ matrix, linear, offset }) {
    const square = texHalf(`\\langle y, ${texMatrix(matrix)}y\\rangle`);
    return `\\{y : ${texOf([...square, ...texPairing(linear, MEMBER)])} \\le ${texNumber(offset)}\\}`;
  },
  lengths({ matrix, linear, offset }) {
    const curvature = maxAbs(matrix.flat());
    return [Math.sqrt(Math.abs(offset) / curvature), ...scale(linear, 1 / curvature)];
  },
};
