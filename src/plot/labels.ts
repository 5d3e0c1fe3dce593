// Places each label where it covers no other label, and as little else as it can.
import type { Mark, TextMark } from "./drawing";
import { widthOf } from "./markup";
import type { Pixel, Size } from "./viewport";

interface Rect {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface LooseLabel {
  mark: Omit<TextMark, "at" | "align">;
  anchors: readonly Pixel[];
  centred: boolean;
  close?: boolean;
  /** Better left out than squeezed in. */
  optional?: boolean;
}

const ASCENT = 0.82;
const DESCENT = 0.36;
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

export function rectOf({ runs, at, align, size }: TextMark): Rect {
  const width = widthOf(runs) * size;
  const left = at.x - (align === "start" ? 0 : align === "middle" ? width / 2 : width);
  return {
    left: left - 1,
    right: left + width + 1,
    top: at.y - ASCENT * size,
    bottom: at.y + DESCENT * size,
  };
}

const overlap = (a: Rect, b: Rect) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function crosses(rect: Rect, a: Pixel, b: Pixel): boolean {
  if (Math.max(a.x, b.x) < rect.left || Math.min(a.x, b.x) > rect.right) return false;
  if (Math.max(a.y, b.y) < rect.top || Math.min(a.y, b.y) > rect.bottom) return false;
  const [dx, dy] = [b.x - a.x, b.y - a.y];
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

function* places({
  mark,
  anchors,
  centred,
  close,
}: LooseLabel): Generator<{ text: TextMark; cost: number }> {
  const { size } = mark;
  for (const [rank, anchor] of anchors.entries()) {
    if (centred)
      yield {
        text: { ...mark, at: { x: anchor.x, y: anchor.y + 0.25 * size }, align: "middle" },
        cost: rank / 10,
      };
    for (const gap of centred
      ? []
      : close
        ? [0.3 * size]
        : [0.62 * size, 1.05 * size, 1.7 * size]) {
      for (const [order, [dx, dy]] of SIDES.entries()) {
        const reach = dx && dy ? gap * 0.72 : gap;
        const at = {
          x: anchor.x + dx * reach,
          y: anchor.y + dy * reach + size * (dy < 0 ? -DESCENT : dy > 0 ? ASCENT : 0.25),
        };
        const align = dx > 0 ? "start" : dx < 0 ? "end" : "middle";
        yield {
          text: { ...mark, at, align },
          cost: rank / 10 + order / 100 + 1.6 * Math.max(0, gap / size - 0.62),
        };
      }
    }
  }
}

/** Labels come in order of importance. One that finds no free place is left out. */
export function placeLabels(
  labels: readonly LooseLabel[],
  marks: readonly Mark[],
  handles: readonly { at: Pixel; radius: number }[],
  { width, height }: Size,
): TextMark[] {
  const taken = marks.flatMap((mark) => (mark.type === "text" ? [rectOf(mark)] : []));
  const spots = [
    ...marks.flatMap((mark) => (mark.type === "circle" ? [around(mark.at, mark.radius + 1)] : [])),
    ...handles.map(({ at, radius }) => around(at, radius)),
  ];
  const strokes = marks.flatMap((mark) =>
    mark.type === "path" && mark.width * mark.opacity >= 0.8
      ? mark.lines
          .filter((points) => points.length < 300)
          .map((points) => (mark.closed ? [...points, points[0]] : points))
      : [],
  );
  const clutter = (rect: Rect) =>
    4 * spots.filter((spot) => overlap(rect, spot)).length +
    strokes.filter((points) =>
      points.some((point, i) => i > 0 && crosses(rect, points[i - 1], point)),
    ).length;

  return labels.flatMap((label) => {
    let best: { text: TextMark; cost: number } | null = null;
    for (const { text, cost } of places(label)) {
      if (best && cost >= best.cost) continue;
      const rect = rectOf(text);
      const outside =
        rect.left < 4 || rect.top < 2 || rect.right > width - 4 || rect.bottom > height - 2;
      if (outside || taken.some((other) => overlap(rect, other))) continue;
      const total = cost + clutter(rect);
      if (!best || total < best.cost) best = { text, cost: total };
    }
    if (!best || (label.optional && best.cost > 2)) return [];
    taken.push(rectOf(best.text));
    return [best.text];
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
