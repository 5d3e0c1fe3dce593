// Places each label where it covers no other label, and as little else as it can.
import { keyedCache, perObject } from "../math/memo";
import type { Mark, TextMark } from "./drawing";
import { widthOf } from "./markup";
import type { Pixel, Size } from "./viewport";

export interface Rect {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface LooseLabel {
  mark: Omit<TextMark, "at" | "align">;
  anchors: readonly Pixel[];
  centred: boolean;
  align?: TextMark["align"];
  close?: boolean;
  toward?: Pixel;
  /** Better left out than squeezed in. */
  optional?: boolean;
}

/** In ems. */
const ASCENT = 0.82;
const DESCENT = 0.36;

/** What a place costs: for each later anchor, each em from the anchor, each spot hidden and line crossed. */
const COST = { anchor: 0.1, em: 1.6, spot: 4, line: 1, tooMuch: 2 };

/** A place relative to an anchor, in ems. `back` is the share of the label's width left of it. */
interface Offset {
  x: number;
  y: number;
  back: 0 | 0.5 | 1;
  side: readonly number[];
  cost: number;
}

const SIDES = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

const offsetsAt = (gaps: number[]): Offset[] =>
  gaps.flatMap((gap) =>
    SIDES.map(([dx, dy], order) => {
      const reach = dx && dy ? gap * 0.72 : gap;
      return {
        x: dx * reach,
        y: dy * reach + (dy < 0 ? -DESCENT : dy > 0 ? ASCENT : 0.25),
        back: dx > 0 ? 0 : dx < 0 ? 1 : 0.5,
        side: [dx, dy],
        cost: order / 100 + COST.em * (gap - gaps[0]),
      };
    }),
  );

const onAnchor = (back: Offset["back"]): Offset[] => [
  { x: 0, y: 0.25, back, side: [0, 0], cost: 0 },
];

/** Each in order of cost. */
const OFFSETS = {
  start: onAnchor(0),
  middle: onAnchor(0.5),
  end: onAnchor(1),
  close: offsetsAt([0.35]),
  beside: offsetsAt([0.62, 1.05, 1.7]),
};

const ALIGNS = { 0: "start", 0.5: "middle", 1: "end" } as const;

const rectFrom = (left: number, baseline: number, width: number, size: number): Rect => ({
  left: left - 1,
  right: left + width + 1,
  top: baseline - ASCENT * size,
  bottom: baseline + DESCENT * size,
});

export const rectOf = perObject(({ runs, at, align, size }: TextMark): Rect => {
  const width = widthOf(runs) * size;
  const back = align === "start" ? 0 : align === "middle" ? 0.5 : 1;
  return rectFrom(at.x - back * width, at.y, width, size);
});

const overlap = (a: Rect, b: Rect) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function crosses(rect: Rect, a: Pixel, b: Pixel): boolean {
  if ((a.x < rect.left && b.x < rect.left) || (a.x > rect.right && b.x > rect.right)) return false;
  if ((a.y < rect.top && b.y < rect.top) || (a.y > rect.bottom && b.y > rect.bottom)) return false;
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const offset =
    dx * ((rect.top + rect.bottom) / 2 - a.y) - dy * ((rect.left + rect.right) / 2 - a.x);
  return (
    2 * Math.abs(offset) <=
    Math.abs(dx) * (rect.bottom - rect.top) + Math.abs(dy) * (rect.right - rect.left)
  );
}

const around = ({ x, y }: Pixel, radius: number): Rect => ({
  left: x - radius,
  right: x + radius,
  top: y - radius,
  bottom: y + radius,
});

interface Stroke {
  points: readonly Pixel[];
  closed: boolean;
  bounds: Rect;
}

function strokeOf(points: readonly Pixel[], closed: boolean): Stroke {
  const bounds = around(points[0], 1);
  for (const { x, y } of points) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.bottom = Math.max(bounds.bottom, y);
  }
  return { points, closed, bounds };
}

function meets(rect: Rect, { points, closed, bounds }: Stroke): boolean {
  if (!overlap(rect, bounds)) return false;
  for (let i = 1; i < points.length; i++) if (crosses(rect, points[i - 1], points[i])) return true;
  return closed && crosses(rect, points[points.length - 1], points[0]);
}

/** A line fainter than this does not hurt a label. */
const FAINT = 0.8;

/** A set that is one point is drawn as a broad line of no length. The path's specks are smaller. */
const isBlob = ({ width }: Mark, [from, to = from]: readonly Pixel[]) =>
  width > 7.5 && Math.abs(to.x - from.x) + Math.abs(to.y - from.y) < 3;

/** Whether a rectangle touches one of these marks' spots or lines. */
export function touching(marks: readonly Mark[]): (rect: Rect) => boolean {
  const tests = marks.flatMap((mark) => {
    if (mark.type === "circle") return (rect: Rect) => overlap(rect, around(mark.at, mark.radius));
    if (mark.type === "text" || mark.width === 0) return [];
    const half = mark.width / 2;
    return mark.lines.map((points) => {
      const stroke = strokeOf(points.length > 1 ? points : [points[0], points[0]], mark.closed);
      return ({ left, right, top, bottom }: Rect) =>
        meets(
          { left: left - half, right: right + half, top: top - half, bottom: bottom + half },
          stroke,
        );
    });
  });
  return (rect) => tests.some((test) => test(rect));
}

/** What a label costs by covering marks and handles. It stops counting at `enough`. */
function clutterOf(marks: readonly Mark[], handles: readonly { at: Pixel; radius: number }[]) {
  const spots = handles.map(({ at, radius }) => around(at, radius));
  const strokes: Stroke[] = [];
  for (const mark of marks) {
    if (mark.type === "circle") spots.push(around(mark.at, mark.radius + 1));
    if (mark.type !== "path" || mark.width * mark.opacity < FAINT || mark.role === "grid") continue;
    for (const points of mark.lines)
      if (isBlob(mark, points)) spots.push(around(points[0], mark.width / 2));
      else if (points.length > 1) strokes.push(strokeOf(points, mark.closed));
  }
  return (rect: Rect, enough: number) => {
    let cost = 0;
    for (const spot of spots) if (overlap(rect, spot)) cost += COST.spot;
    for (let i = 0; i < strokes.length && cost < enough; i++)
      if (meets(rect, strokes[i])) cost += COST.line;
    return cost;
  };
}

/** A label that has not moved stays the same object, so that the page leaves its element alone. */
const placed = perObject(() => keyedCache<TextMark>(4));

function markAt(mark: LooseLabel["mark"], at: Pixel, align: TextMark["align"]): TextMark {
  const { role, name, subject, term, size } = mark;
  const key = `${at.x} ${at.y} ${align} ${size} ${role} ${name} ${subject} ${term}`;
  return placed(mark.runs)(key, () => ({ ...mark, at, align }));
}

/** Labels come in order of importance. One that finds no free place is left out. */
export function placeLabels(
  labels: readonly LooseLabel[],
  marks: readonly Mark[],
  handles: readonly { at: Pixel; radius: number }[],
  { width, height }: Size,
  isForbidden: (rect: Rect) => boolean,
): TextMark[] {
  const taken = marks.filter((mark) => mark.type === "text").map(rectOf);
  const clutter = clutterOf(marks, handles);
  const isFree = (rect: Rect) =>
    rect.left >= 4 &&
    rect.top >= 2 &&
    rect.right <= width - 4 &&
    rect.bottom <= height - 2 &&
    !taken.some((other) => overlap(rect, other)) &&
    !isForbidden(rect);

  return labels.flatMap(({ mark, anchors, centred, align = "middle", close, toward, optional }) => {
    const { size } = mark;
    const length = widthOf(mark.runs) * size;
    const all = OFFSETS[centred ? align : close ? "close" : "beside"];
    // Each way that the label extends from its anchor must lead to that side.
    const offsets = toward
      ? all.filter(({ side: [dx, dy] }) => dx * toward.x >= 0 && dy * toward.y >= 0)
      : all;
    let best: { at: Pixel; back: Offset["back"]; rect: Rect } | null = null;
    let least = optional ? COST.tooMuch : Infinity;
    for (let rank = 0; rank < anchors.length; rank++) {
      for (const { x, y, back, cost } of offsets) {
        const own = cost + rank * COST.anchor;
        if (own >= least) break;
        const at = { x: anchors[rank].x + x * size, y: anchors[rank].y + y * size };
        const rect = rectFrom(at.x - back * length, at.y, length, size);
        const total = isFree(rect) ? own + clutter(rect, least - own) : Infinity;
        if (total >= least) continue;
        least = total;
        best = { at, back, rect };
      }
    }
    if (!best) return [];
    taken.push(best.rect);
    return markAt(mark, best.at, ALIGNS[best.back]);
  });
}

/** Drops each text that would lie on an earlier one. */
export function withoutCollisions(marks: readonly Mark[]): Mark[] {
  const taken: Rect[] = [];
  return marks.filter((mark) => {
    if (mark.type !== "text") return true;
    const rect = rectOf(mark);
    return !taken.some((other) => overlap(rect, other)) && taken.push(rect) > 0;
  });
}
