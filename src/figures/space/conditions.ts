// The two sets that meet in Z, as they look in space: shaded sheets, and curves that fade behind them.
import { clipAll, clipPolyline, flat, outwardNormal, verticesOf } from "../../math/convex";
import { excess, type HalfSpace } from "../../math/halfSpace";
import { keyedCache, perObject, type Cache } from "../../math/memo";
import {
  addScaled,
  centroid,
  cross,
  distance,
  dot,
  lerp,
  range,
  scale,
  sub,
  unit,
  type Vec,
} from "../../math/vector";
import type { System } from "../../methods/system";
import { onWall } from "../../plot/bodyMarks";
import { label, type Graphic } from "../../plot/graphics";
import { boxKey, grainOf, type Viewport } from "../../plot/viewport";
import type { Side } from "../../problem/problem";
import type { Moment } from "../figure";
import { conditionName } from "../names";
import { termIds } from "../ownWords";
import { anchorsAlong } from "../parts/anchors";
import { foundSet } from "../parts/kuhnTucker";
import { liesOn, ribbonOf, type Rung } from "./ribbons";

type Line = readonly Vec[];

/** What of a set lies in the cube. */
interface Pieces {
  faces: Line[];
  curves: Line[];
  /** The sheets' own borders and creases. */
  edges: Line[];
  /** Where the cube cuts them off. */
  rims: Line[];
}

/** A sheet that turns by more than about 15° at a rung has a crease there. */
const SMOOTH = 0.966;
/** Pixels between the points of a curve that are tested for lying behind a sheet. */
const STRIDE = 3;

const sidesOf = (face: Line) => face.map((corner, i) => [corner, face[(i + 1) % face.length]]);

/** A face that is `covered` is left out, with its edges. */
function piecesOf(
  rungs: readonly Rung[],
  covered: (corner: Vec) => boolean,
  viewport: Viewport,
): Pieces {
  const { walls, pixel } = viewport;
  const isLong = (rung: Rung) => distance(...rung) > 2 * pixel;
  const inCube = (line: Line) => clipPolyline(line, walls);
  const pieces: Pieces = { faces: [], curves: [], edges: [], rims: [] };
  const middles = rungs.map(centroid);
  const isSheet = (i: number) =>
    i > 0 && i < rungs.length && (isLong(rungs[i - 1]) || isLong(rungs[i]));
  const normalOf = (i: number) => {
    const [from, to] = isLong(rungs[i]) ? rungs[i] : rungs[i - 1];
    return unit(cross(sub(to, from), sub(middles[i], middles[i - 1])));
  };
  for (const i of range(rungs.length - 1, 1)) {
    const [before, rung] = [rungs[i - 1], rungs[i]];
    if (!isSheet(i)) {
      pieces.curves.push(...inCube([middles[i - 1], middles[i]]));
      continue;
    }
    const face = verticesOf(clipAll(flat([...before, rung[1], rung[0]]), walls, grainOf(viewport)));
    if (face.length < 3 || face.every(covered)) continue;
    pieces.faces.push(face);
    pieces.rims.push(...sidesOf(face).filter((ends) => onWall(ends, viewport)));
    pieces.edges.push(...[0, 1].flatMap((end) => inCube([before[end], rung[end]])));
    if (isSheet(i + 1) && dot(normalOf(i), normalOf(i + 1)) < SMOOTH)
      pieces.edges.push(...inCube(rung));
  }
  return pieces;
}

/** The points that a face hides: those behind its plane, and within its outline as it is seen. */
function hiddenBy(face: Line, { toward, pixel }: Viewport): HalfSpace[] {
  const middle = centroid(face);
  const front = outwardNormal(face, addScaled(middle, -distance(middle, face[0]), toward));
  const sides = sidesOf(face).map(([from, to]) => {
    const normal = cross(sub(to, from), toward);
    return {
      normal: dot(normal, sub(middle, from)) > 0 ? scale(normal, -1) : normal,
      anchor: from,
    };
  });
  return [{ normal: front, anchor: addScaled(middle, -pixel, front) }, ...sides];
}

/** Curves, cut into what is before all the faces and what is behind one. */
function byDepth(curves: readonly Line[], faces: readonly Line[], viewport: Viewport) {
  const regions = curves.length > 0 ? faces.map((face) => hiddenBy(face, viewport)) : [];
  const isHidden = (point: Vec) =>
    regions.some((halves) => halves.every((half) => excess(half, point) <= 0));
  const parts = { seen: [] as Vec[][], hidden: [] as Vec[][] };
  let last: Vec[] | undefined;
  for (const [from, to] of curves) {
    const count = Math.ceil(distance(from, to) / (STRIDE * viewport.pixel));
    for (const k of range(count)) {
      const [start, middle, end] = [0, 0.5, 1].map((share) => lerp(from, to, (k + share) / count));
      const runs = isHidden(middle) ? parts.hidden : parts.seen;
      if (!last || last !== runs.at(-1) || distance(last[last.length - 1], start) > viewport.pixel)
        runs.push((last = [start, end]));
      else if (k > 0) last[last.length - 1] = end;
      else last.push(end);
    }
  }
  return parts;
}

const SIDES = ["A", "B"] as const;

/** Turning the view changes neither set. */
const piecesIn = perObject<System, Cache<Pieces[]>>(() => keyedCache(3));
const graphicsIn = perObject<Viewport, Cache<Graphic[]>>(() => keyedCache(1));

export function conditionGraphics(moment: Moment, viewport: Viewport): Graphic[] {
  const { system, view } = moment;
  if (system.normL === 0 || !view.layers.operators) return [];
  const names = SIDES.map((side) => conditionName(moment, side));
  const showsZ = view.layers["kuhn-tucker"] && !!foundSet(moment);
  const termOf = (side: Side) =>
    termIds(
      moment,
      system[side].map((block) => ({ side, block })),
      "operator",
    );
  return graphicsIn(viewport)(`${system.key} ${names} ${SIDES.map(termOf)} ${showsZ}`, () => {
    const both = piecesIn(system)(`${boxKey(viewport)} ${showsZ}`, () =>
      SIDES.map((side, i) => {
        // Under Z's own tint, blue and orange would only make it muddy.
        const isInZ = (corner: Vec) =>
          showsZ && liesOn(system, SIDES[1 - i], corner, viewport.pixel);
        return piecesOf(ribbonOf(system, side, viewport), isInZ, viewport);
      }),
    );
    return SIDES.flatMap((side, i): Graphic[] => {
      const { faces, curves, edges, rims } = both[i];
      const { seen, hidden } = byDepth(
        curves,
        both.flatMap((pieces) => pieces.faces),
        viewport,
      );
      const style = { layer: "operators", role: side, subject: side, term: termOf(side) } as const;
      const border = curves.length > 0 ? curves : [...edges, ...rims];
      const anchors = anchorsAlong(border, [viewport.camera.center], viewport);
      return [
        { type: "surface", faces, ...style, name: `sheet-${side}`, width: 0, fill: 0.15 },
        { type: "lines", lines: rims, ...style, name: `rim-${side}`, width: 1, opacity: 0.45 },
        { type: "lines", lines: edges, ...style, name: `edge-${side}`, width: 1.4, opacity: 0.85 },
        {
          type: "lines",
          lines: hidden,
          ...style,
          name: `hidden-${side}`,
          width: 2.2,
          opacity: 0.4,
        },
        { type: "lines", lines: seen, ...style, name: `curve-${side}`, width: 2.6 },
        label(names[i], anchors, { ...style, minor: true }, true),
      ];
    });
  });
}
