// Level curves where an operator is a gradient, and arrows where it is not.
import { contours } from "d3";
import { clipPolyline } from "../../math/convex";
import { applyTransposed } from "../../math/matrix";
import { keyedCache } from "../../math/memo";
import {
  add,
  addScaled,
  dot,
  filled,
  lerp,
  norm,
  range,
  scale,
  sub,
  sum,
  type Vec,
} from "../../math/vector";
import { projection, resolvent } from "../../operators/evaluate";
import type { Side } from "../../problem/problem";
import { label, type Shape } from "../../plot/shapes";
import { boxKey, type Viewport } from "../../plot/viewport";
import { regionOf } from "./regions";
import { argumentOf, confinedTo, type Space, type Term } from "./terms";

/** Pixels between samples. */
const CELL = 6;
const MOST_CELLS = 72;
const LEVEL_SHARES = [0.02, 0.1, 0.25, 0.47, 0.75];

/** The term's function, continued past its domain so that curves reach the edge smoothly. */
function termValue(term: Term, w: Vec): number {
  const { potential } = term.block.built;
  const set = confinedTo(term);
  const argument = argumentOf(term, w);
  const y = set ? projection(set, argument) : argument;
  return (
    (term.conjugate ? potential?.conjugate(y) : potential?.value(y))! + dot(term.tilt, argument)
  );
}

function levelCurves(
  terms: readonly Term[],
  solution: Vec | null,
  viewport: Viewport,
): { lines: Vec[][]; throughSolution: Vec[][] } {
  const { low, high, pixel, camera } = viewport;
  const side = Math.max(
    CELL * pixel,
    (high[0] - low[0]) / MOST_CELLS,
    (high[1] - low[1]) / MOST_CELLS,
  );
  const [columns, rows] = [0, 1].map((i) => Math.ceil((high[i] - low[i]) / side) + 3);
  const level = solution ?? camera.center;
  const at = (column: number, row: number) => [
    low[0] + (column - 1) * side,
    low[1] + (row - 1) * side,
    ...level.slice(2),
  ];
  const valueAt = (w: Vec) => sum(terms.map((term) => termValue(term, w)));
  const values = range(columns * rows).map((k) =>
    valueAt(at(k % columns, Math.floor(k / columns))),
  );
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  if (sorted.length < values.length / 10 || !(most - least > 1e-11 * (1 + Math.abs(most))))
    return { lines: [], throughSolution: [] };

  const capped = values.map((value) => (Number.isFinite(value) ? value : 2 * most - least));
  const cuts = [
    ...viewport.walls,
    ...terms.flatMap((term) => {
      const set = confinedTo(term);
      return set ? regionOf(set, term, viewport).cuts : [];
    }),
  ];
  const contour = contours().size([columns, rows]).contour;
  const curvesAt = (value: number) =>
    value > least + 1e-9 * (most - least) && value < most
      ? contour(capped, value)
          .coordinates.flat()
          .flatMap((ring) =>
            clipPolyline(
              ring.map(([column, row]) => at(column - 0.5, row - 0.5)),
              cuts,
            ),
          )
      : [];
  const levels = new Set(LEVEL_SHARES.map((share) => sorted[Math.floor(share * sorted.length)]));
  return {
    lines: [...levels].flatMap(curvesAt),
    throughSolution: solution ? curvesAt(valueAt(solution)) : [],
  };
}

/** Lengths are in proportion within one side's arrows. */
function fieldArrows(terms: readonly Term[], side: Side, viewport: Viewport): Vec[][] {
  const { low, high, dim, pixel } = viewport;
  const counts = low.map((_, i) =>
    dim === 3 ? 4 : Math.max(2, Math.round((high[i] - low[i]) / (44 * pixel))),
  );
  const places = counts.reduce<Vec[]>(
    (points, count, i) =>
      points.flatMap((point) =>
        range(count).map((k) => [
          ...point,
          lerp(low, high, (k + (side === "A" ? 0.3 : 0.8)) / count)[i],
        ]),
      ),
    [[]],
  );
  // The Yosida approximation, which for a small step is the operator's own value.
  const STEP = 1e-5;
  const valueOf = (term: Term, w: Vec) => {
    const y = argumentOf(term, w);
    return applyTransposed(
      term.M,
      addScaled(term.tilt, 1 / STEP, sub(y, resolvent(term.block.built, STEP, y))),
    );
  };
  const values = places.map((w) =>
    terms.reduce<Vec>((total, term) => add(total, valueOf(term, w)), filled(dim)),
  );
  const factor = (30 * pixel) / Math.max(...values.map(norm));
  return places.map((w, k) => [
    addScaled(w, -factor / 2, values[k]),
    add(w, scale(values[k], factor / 2)),
  ]);
}

const FUNCTION_NAMES = {
  primal: { A: "$f$", B: "$g(Lx)$" },
  dual: { A: "$f*(−L*v*)$", B: "$g*$" },
  image: { A: "", B: "$g$" },
};
const FIELD_NAMES = {
  primal: { A: "$Ax$", B: "$L*BLx$" },
  dual: { A: "", B: "" },
  image: { A: "", B: "$B$" },
};

/** Some points spread along the lines, outermost lines first. */
function anchorsOn(lines: readonly (readonly Vec[])[]): Vec[] {
  const points = lines.flat().reverse();
  return points.filter((_, i) => (i + 1) % Math.ceil(points.length / 14) === 0);
}

const remembered = keyedCache<Shape[]>(16);

/** In space the level curves lie in the horizontal plane through the solution. */
export function fieldShapes(
  systemKey: string,
  space: Space,
  terms: readonly Term[],
  solution: Vec | null,
  viewport: Viewport,
): Shape[] {
  const key = `${boxKey(viewport)} ${solution} ${terms.map((term) => [term.side, term.index, term.conjugate, term.M, term.offset])} ${systemKey}`;
  return remembered(key, () =>
    (["A", "B"] as const).flatMap((side): Shape[] => {
      const own = terms.filter((term) => term.side === side);
      const style = { layer: "level-curves", role: side, subject: side } as const;
      if (own.every(({ block }) => block.built.potential)) {
        const { lines, throughSolution } = levelCurves(own, solution, viewport);
        return [
          {
            type: "lines",
            lines,
            ...style,
            name: `levels-${side}`,
            width: 1,
            opacity: 0.24,
          },
          label(
            `levels of ${FUNCTION_NAMES[space][side]}`,
            viewport.dim === 2 ? anchorsOn(lines) : [],
            { ...style, name: "levels" },
            true,
          ),
          {
            type: "lines",
            lines: throughSolution,
            ...style,
            name: `level-at-solution-${side}`,
            width: 1.3,
            opacity: 0.75,
          },
        ];
      }
      const turning = own.filter(({ block, conjugate }) => !block.built.potential && !conjugate);
      if (turning.length === 0) return [];
      const lines = fieldArrows(turning, side, viewport);
      return [
        {
          type: "lines",
          lines,
          arrows: true,
          ...style,
          name: `field-${side}`,
          width: 1,
          opacity: 0.42,
        },
        label(FIELD_NAMES[space][side], anchorsOn(lines), style, true),
      ];
    }),
  );
}
