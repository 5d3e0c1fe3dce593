// On each coordinate, a nondecreasing polyline through points (x, u), its ends prolonged for ever.
import type { Matrix } from "../../math/matrix";
import { tuple } from "../../math/numerals";
import { withinRounding } from "../../math/rounding";
import { texApplied, texOf, texSeparable, texTerm, texVector } from "../../math/tex";
import { clamp, filled, lerp, sum, type Vec } from "../../math/vector";
import { tidy } from "../fields";
import { scalarMap, SET_VALUED, withForward } from "../forward";
import { polyline } from "../pieces";
import { boxSet } from "../shapes/box";
import type { Forward, Grip, Kind, Notation, Operator } from "../types";

interface Curve {
  points: Matrix;
}

/** The interval of x that the curve covers: a vertical end closes it. */
function extent(points: Matrix): [number, number] {
  const [first, last] = [points[0][0], points[points.length - 1][0]];
  return [
    points[1][0] === first ? first : -Infinity,
    points[points.length - 2][0] === last ? last : Infinity,
  ];
}

/** ∫ u dx along the curve, from its first point to x. */
function area(points: Matrix, x: number): number {
  const [low, high] = extent(points);
  if (!withinRounding(Math.max(low - x, x - high), Math.abs(x))) return Infinity;
  let total = 0;
  for (let j = 0; j + 1 < points.length; j++) {
    const [[x0, u0], [x1, u1]] = [points[j], points[j + 1]];
    if (x0 === x1) continue;
    const run = clamp(x, j === 0 ? -Infinity : x0, j + 2 === points.length ? Infinity : x1) - x0;
    total += run * (u0 + (run * (u1 - u0)) / (2 * (x1 - x0)));
  }
  return total;
}

function polylineMap(points: Matrix, dim: number): Forward {
  const [xs, us] = [0, 1].map((i) => Float64Array.from(points, (point) => point[i]));
  const slopes = xs.slice(1).map((x, j) => (us[j + 1] - us[j]) / (x - xs[j]));
  if (slopes.includes(Infinity)) return SET_VALUED;
  if (slopes.every((slope) => slope === slopes[0]))
    return scalarMap(slopes[0], filled(dim, us[0] - slopes[0] * xs[0]));
  return {
    evaluate(y, at) {
      for (let i = at; i < at + dim; i++) {
        let j = 0;
        while (j + 1 < slopes.length && xs[j + 1] < y[i]) j++;
        y[i] = us[j] + slopes[j] * (y[i] - xs[j]);
      }
    },
    cocoercivity: 1 / Math.max(...slopes),
  };
}

function vertexGrips({ points }: Curve): Grip<Curve>[] {
  const between = (to: Vec, before?: Vec, after?: Vec) =>
    to.map((entry, i) => clamp(entry, before?.[i] ?? -Infinity, after?.[i] ?? Infinity));
  const vertices = points.map((at, j): Grip<Curve> => ({
    name: `vertex ${j + 1}`,
    at,
    move: (to) => ({ points: points.with(j, between(to, points[j - 1], points[j + 1])) }),
    toggle:
      points.length > 2
        ? { action: "remove", fields: { points: points.toSpliced(j, 1) } }
        : undefined,
  }));
  const gaps = points.slice(1).map((after, j): Grip<Curve> => {
    const move = (to: Vec) => ({
      points: points.toSpliced(j + 1, 0, between(to, points[j], after)),
    });
    const at = lerp(points[j], after, 0.5).map(tidy);
    return {
      name: `new vertex after ${j + 1}`,
      at,
      move,
      toggle: { action: "add", fields: move(at) },
    };
  });
  return [...vertices, ...gaps];
}

const curveName = ({ points }: Curve, notation: Notation) =>
  notation.define(
    "\\varphi",
    (name) => `${name}\\text{: polyline } ${points.map(texVector).join(",\\allowbreak ")}`,
  );

export const curve: Kind<"curve", Curve> = {
  name: "curve",
  label: "Drawn curve",
  group: "Your own",
  formula: "any rising polyline",
  fields: {
    points: {
      label: "points",
      type: "points",
      initial: () => [
        [-2, -1.5],
        [-1, -0.5],
        [0.5, -0.5],
        [0.5, 1],
        [2, 1.5],
      ],
    },
  },
  check({ points }) {
    for (let j = 1; j < points.length; j++) {
      const [before, here] = [points[j - 1], points[j]];
      const pair = `point ${j}, ${tuple(before, 10)}, to point ${j + 1}, ${tuple(here, 10)}`;
      if (here[0] < before[0] || here[1] < before[1]) {
        const cause = `it is not monotone: ${here[0] < before[0] ? "x" : "u"} decreases from ${pair}`;
        return { field: "points", cause };
      }
      if (here[0] === before[0] && here[1] === before[1]) {
        return {
          field: "points",
          cause: `the points must be distinct, but nothing changes from ${pair}`,
        };
      }
    }
    return null;
  },
  build({ points }, dim) {
    const [xs, us] = [0, 1].map((i) => Float64Array.from(points, (point) => point[i]));
    const mirrored = points.map(([x, u]) => [u, x]);
    const covered = (of: Matrix) => {
      const [low, high] = extent(of);
      return boxSet(filled(dim, low), filled(dim, high));
    };
    const operator: Operator = {
      resolve(y, at, step) {
        for (let i = at; i < at + dim; i++) {
          let j = 0;
          while (j + 2 < xs.length && xs[j + 1] + step.value * us[j + 1] < y[i]) j++;
          const run = xs[j + 1] - xs[j];
          const share = run / (run + step.value * (us[j + 1] - us[j]));
          y[i] = xs[j] + share * (y[i] - xs[j] - step.value * us[j]);
        }
      },
      potential: {
        value: (x) => sum(x.map((t) => area(points, t))),
        conjugate: (u) => sum(u.map((t) => area(mirrored, t) + xs[0] * us[0])),
      },
      domain: covered(points),
      range: covered(mirrored),
      get inverse() {
        return polylineMap(mirrored, dim);
      },
    };
    return withForward(operator, () => polylineMap(points, dim));
  },
  functionTex: (fields, argument, notation) =>
    texTerm(
      texSeparable(
        argument,
        notation.dim,
        (t) => `\\textstyle\\int^{${texOf(t)}} ${curveName(fields, notation)}`,
      ),
    ),
  operatorTex: (fields, argument, notation) => texApplied(curveName(fields, notation), argument),
  graphGrips: vertexGrips,
  isSeparable: () => true,
  scales: ({ points }) => ({ points: points.map(([x]) => x), values: points.map(([, u]) => u) }),
  pieces: ({ points }) => polyline(points),
};
