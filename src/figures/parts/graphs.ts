// The graph of a one-dimensional operator, at any zoom.
import { clipPolyline } from "../../math/convex";
import { keyedCache, perObject, type Cache } from "../../math/memo";
import { zeroOf } from "../../math/roots";
import { withinRounding } from "../../math/rounding";
import { axis, distance, dot, lerp, norm, range, scale, type Vec } from "../../math/vector";
import { resolvent } from "../../operators/evaluate";
import { tidy } from "../../operators/fields";
import { graphGrips } from "../../operators/kinds";
import type { Grip, OperatorSpec } from "../../operators/types";
import { label, type Graphic } from "../../plot/graphics";
import { boxKey, type Viewport } from "../../plot/viewport";
import { setOperatorFields } from "../../problem/edit";
import type { Side } from "../../problem/problem";
import type { BuiltBlock, System } from "../../methods/system";
import type { Handle, Snap } from "../handle";
import { numbersIn, offersGrips, termIds, type Named, type WithLanguage } from "../ownWords";

/** How a point (x, u) of an operator's own graph lies in a figure: each axis scaled and shifted. */
export interface Placement {
  factor: Vec;
  offset: Vec;
}

/** The graph of A − z or of B(· − r), its axes scaled by `factor`. */
export const placementOf = (side: Side, { shift }: BuiltBlock, factor: Vec): Placement => ({
  factor,
  offset: side === "A" ? [0, -shift[0] * factor[1]] : [shift[0] * factor[0], 0],
});

const place = ({ factor, offset }: Placement, point: Vec) =>
  point.map((x, i) => x * factor[i] + offset[i]);
const unplace = ({ factor, offset }: Placement, point: Vec) =>
  point.map((x, i) => (x - offset[i]) / factor[i]);

/**
 * Minty's parametrisation t = x + cu, with c chosen so that t runs along the figure's diagonal.
 * It follows vertical and horizontal parts alike, and a point's t gives a graph point near it.
 */
function parametrise({ built }: BuiltBlock, placement: Placement) {
  const c = Math.abs(placement.factor[1] / placement.factor[0]);
  return {
    parameter: (point: Vec) => unplace(placement, point).reduce((x, u) => x + c * u),
    graphPoint(t: number): Vec {
      const [x] = resolvent(built, c, [t]);
      return [x, (t - x) / c];
    },
  };
}

/** The point (x, u) of the operator's own graph that a point of the figure slides to. */
export function slideOnto(block: BuiltBlock, placement: Placement, point: Vec): Vec {
  const { parameter, graphPoint } = parametrise(block, placement);
  return graphPoint(parameter(point));
}

export function graphLine(block: BuiltBlock, placement: Placement, viewport: Viewport): Vec[] {
  const { parameter, graphPoint } = parametrise(block, placement);
  const at = (t: number) => place(placement, graphPoint(t));
  const corners = viewport.box.faces[0].map(parameter);
  const [first, last] = [Math.min(...corners), Math.max(...corners)];
  const points: Vec[] = [at(first)];
  function refine(from: number, to: number, end: Vec, depth: number): void {
    const start = points[points.length - 1];
    const middle = at((from + to) / 2);
    if (depth < 7 && distance(middle, lerp(start, end, 0.5)) > 0.08 * viewport.pixel) {
      refine(from, (from + to) / 2, middle, depth + 1);
      refine((from + to) / 2, to, end, depth + 1);
    } else points.push(end);
  }
  const PIECES = 96;
  for (const i of range(PIECES)) {
    const [from, to] = [i, i + 1].map((k) => first + ((last - first) * k) / PIECES);
    refine(from, to, at(to), 0);
  }
  return points;
}

interface GraphLabels {
  text: string;
  term?: string;
}

/** A graph shows all the typed terms of its block at once. */
export function graphLabels(named: Named, side: Side, index: number, text: string): GraphLabels {
  return { text, term: termIds(named, [{ side, block: named.system[side][index] }], "operator") };
}

const graphicsOf = perObject<BuiltBlock, Cache<Graphic[]>>(() => keyedCache(2));

export const graphGraphics = (
  side: Side,
  block: BuiltBlock,
  placement: Placement,
  labels: GraphLabels,
  viewport: Viewport,
): Graphic[] =>
  graphicsOf(block)(`${boxKey(viewport)} ${placement.factor} ${labels.text} ${labels.term}`, () =>
    labelledGraph(side, graphLine(block, placement, viewport), labels, viewport),
  );

function labelledGraph(
  side: Side,
  points: readonly Vec[],
  { text, term }: GraphLabels,
  viewport: Viewport,
): Graphic[] {
  const style = { layer: "operators", role: side, subject: side, term } as const;
  const seen = clipPolyline(points, viewport.walls).flat();
  const shares = [0.88, 0.12, 0.78, 0.22, 0.66, 0.34, 0.5];
  const anchors =
    seen.length === 0 ? [] : shares.map((share) => seen[Math.floor(share * seen.length)]);
  return [
    { type: "lines", lines: [points], ...style, name: `graph-${side}`, width: 2.6 },
    label(text, anchors, style, true),
  ];
}

/** The interval of x where the graph is at the level u, or of u where it is over x; null if none. */
export function levelInterval(
  block: BuiltBlock,
  known: 0 | 1,
  level: number,
): [number, number] | null {
  const { graphPoint } = parametrise(block, { factor: [1, 1], offset: [0, 0] });
  const [low, high] = [-1, 1].map((sign) => {
    const t = zeroOf((s) => graphPoint(s)[known] - level - sign * 1e-13 * (1 + Math.abs(s)), level);
    return Math.abs(t) < 1e11 ? graphPoint(t)[1 - known] : t * Infinity;
  });
  return low === Infinity || high === -Infinity ? null : [low, high];
}

export const blockName = (system: System, side: Side, index: number): string =>
  system[side].length > 1 ? `${side}${index + 1}` : side;

/** A grip as a handle. `toGrip` takes a point of the figure to the grip's own coordinates. */
export function gripHandle(
  system: System,
  side: Side,
  index: number,
  grip: Grip<OperatorSpec>,
  at: Vec,
  toGrip: (to: Vec, snap: Snap) => Vec,
): Handle {
  const { name, move, toggle } = grip;
  return {
    name: `${blockName(system, side, index)}: ${name}`,
    at,
    role: side,
    layer: "operators",
    look: toggle?.action === "add" ? "plus" : "ring",
    move: (to, snap) => setOperatorFields(side, index, move(toGrip(to, snap))),
    toggle: toggle && {
      action: toggle.action,
      edit: setOperatorFields(side, index, toggle.fields),
    },
  };
}

/** The values of a block's argument that are numbers of the text, each with the edit that sets it. */
function typedPlaces(named: WithLanguage, side: Side, block: BuiltBlock) {
  const { L, p } = named.system;
  const row = side === "A" ? axis(p, block.coordinates[0]) : L[block.coordinates[0]];
  return numbersIn(named, { side, block }).flatMap((typed) => {
    if (typed.type === "radius") return [];
    const normal = typed.type === "line" ? typed.normal : axis(p, typed.coordinates[0]);
    const factor = dot(normal, row) / dot(row, row);
    if (!withinRounding(distance(normal, scale(row, factor)), norm(normal))) return [];
    const value = typed.type === "line" ? typed.offset : typed.center[0];
    const move = (to: number) =>
      typed.type === "line" ? typed.move(tidy(to * factor)) : typed.move([tidy(to * factor)]);
    return { term: typed.term, at: value / factor, move };
  });
}

/** In a typed problem a grip slides along x and rewrites the text, if its place is one of the text's numbers. */
export function graphHandles(
  named: WithLanguage,
  side: Side,
  index: number,
  placement: Placement,
): Handle[] {
  const block = named.system[side][index];
  const places = typedPlaces(named, side, block);
  const toGrip = (to: Vec, snap: Snap) => unplace(placement, snap(to)).map(tidy);
  return graphGrips(block.operator).flatMap((grip) => {
    const handle = gripHandle(named.system, side, index, grip, place(placement, grip.at), toGrip);
    const argument = handle.at[0] / placement.factor[0];
    const typed = places.find(({ at }) => withinRounding(Math.abs(at - argument), Math.abs(at)));
    if (!typed) return offersGrips(named) ? handle : [];
    const move: Handle["move"] = (to, snap) => typed.move(snap(to)[0] / placement.factor[0]);
    return { ...handle, term: typed.term, move };
  });
}

export const graphLandmarks = (block: BuiltBlock, placement: Placement): Vec[] =>
  graphGrips(block.operator).map(({ at }) => place(placement, at));

/** The graph point (x, u) as a pick: a + a* for A − z, or b + b* for B(· − r). */
export const pickOf = (side: Side, { shift }: BuiltBlock, [x, u]: Vec): number =>
  x + u + (side === "A" ? -shift[0] : shift[0]);
