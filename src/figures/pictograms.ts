// The small pictures in the editor's lists of kinds and shapes.
import { identity } from "../math/matrix";
import { range, scale } from "../math/vector";
import { buildOperator } from "../operators/kinds";
import { buildSet } from "../operators/shapes";
import type { OperatorSpec, SetSpec } from "../operators/types";
import type { Drawing } from "../plot/drawing";
import type { Graphic } from "../plot/graphics";
import { layOut } from "../plot/layout";
import { viewportOf } from "../plot/viewport";
import { LAYER_DEFAULTS } from "../problem/document";
import type { Side } from "../problem/problem";
import { preimageOf } from "./panes/regions";
import { graphLine, placementOf } from "./parts/graphs";
import { combine } from "./sketch";

const viewport = viewportOf({ center: [0, 0], span: 2.2 }, { width: 56, height: 48 });
const AXES: Graphic = {
  type: "lines",
  lines: [
    [
      [-9, 0],
      [9, 0],
    ],
    [
      [0, -9],
      [0, 9],
    ],
  ],
  layer: "path",
  role: "muted",
  width: 0.6,
  opacity: 0.5,
};

const drawn = (shape: Graphic): Drawing =>
  layOut(combine([AXES, shape]), viewport, {
    axes: null,
    layers: { ...LAYER_DEFAULTS, grid: false },
    zoom: 1,
  });

/** The graph of a one-dimensional operator. */
export function operatorPictogram(operator: OperatorSpec, side: Side): Drawing {
  const block = {
    dim: 1,
    operator,
    shift: [0],
    coordinates: [0],
    built: buildOperator(operator, 1),
  };
  return drawn({
    type: "lines",
    lines: [graphLine(block, placementOf(side, block, [1, 1]), viewport)],
    layer: "construction",
    role: side,
    width: 2,
  });
}

/** A norm's unit ball in the plane. In one dimension all norms look alike. */
export function normPictogram(norm: OperatorSpec, side: Side): Drawing {
  const { potential } = buildOperator(norm, 2);
  const rim = range(49)
    .map((i) => [Math.cos((i * Math.PI) / 24), Math.sin((i * Math.PI) / 24)])
    .map((u) => scale(u, 1.5 / (potential?.value(u) ?? 1)));
  return drawn({ type: "lines", lines: [rim], layer: "construction", role: side, width: 2 });
}

/** A set in the plane. */
export function setPictogram(set: SetSpec, side: Side): Drawing {
  const { body } = preimageOf(buildSet(set, 2), { M: identity(2), offset: [0, 0] }, viewport);
  return drawn({
    type: "body",
    body,
    layer: "construction",
    role: side,
    width: 1.8,
    slender: 3,
    fill: 0.18,
  });
}
