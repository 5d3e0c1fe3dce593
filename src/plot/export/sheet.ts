// Panes set out on one page, under a title, for the export formats to draw.
import { range } from "../../math/vector";
import type { Drawing } from "../drawing";
import type { Pixel, Size } from "../viewport";
import { headingDrawing, type Heading } from "./headings";
import { withPowers } from "./powers";

export interface Sheet extends Size {
  title: string;
  /** Each is clipped to its own size. */
  parts: { at: Pixel; drawing: Drawing }[];
}

/** What stands over the panes and under them, each as wide as they are together. */
export interface Words {
  /** As it was typed, for the file's own record. */
  title: string;
  above: readonly Drawing[];
  below: readonly Drawing[];
}

const NO_WORDS: Words = { title: "", above: [], below: [] };

const heightOf = (drawings: readonly Drawing[]) =>
  drawings.reduce((total, { height }) => total + height, 0);

const stacked = (drawings: readonly Drawing[], top: number) =>
  drawings.map((drawing, i) => ({
    at: { x: 0, y: top + heightOf(drawings.slice(0, i)) },
    drawing,
  }));

/** Where a pane's drawing goes. Its heading stands above that. */
export interface Place extends Size {
  at: Pixel;
}

/** The leading pane's share of the width, beside that of one column. The stage has the same. */
const LEADING = 1.58;
/** More panes than this beside the leading one go into a further column. */
const COLUMN = 2;
const GAP = 10;

/** `length` in parts of these weights, with gaps between them: where each starts, and its length. */
function divide(length: number, weights: readonly number[]): [number, number][] {
  const unit = (length + GAP) / weights.reduce((total, weight) => total + weight);
  let before = 0;
  return weights.map((weight) => {
    const start = Math.round(before * unit);
    before += weight;
    return [start, Math.round(before * unit) - GAP - start];
  });
}

/** The first pane on the left, and the others in columns beside it. */
function boxesBeside({ width, height }: Size, count: number): Place[] {
  const columns = Math.ceil((count - 1) / COLUMN);
  const rowsIn = (column: number) =>
    column === 0 ? 1 : Math.min(COLUMN, count - 1 - (column - 1) * COLUMN);
  return divide(width, [LEADING, ...range(columns).map(() => 1)]).flatMap(([x, across], column) =>
    divide(
      height,
      range(rowsIn(column)).map(() => 1),
    ).map(([y, down]) => ({
      at: { x, y },
      width: across,
      height: down,
    })),
  );
}

/** Places that fill `size` along with the words. A sheet that `grows` gives each pane the whole size. */
export function placesIn(
  size: Size,
  grows: boolean,
  headings: readonly Heading[],
  { above, below } = NO_WORDS,
): Place[] {
  const { width, height } = size;
  const words = heightOf([...above, ...below]);
  const boxes = grows
    ? headings.map((_, i) => ({ at: { x: 0, y: i * (height + GAP) }, width, height }))
    : boxesBeside({ width, height: height - words }, headings.length);
  return boxes.map((box, i) => {
    const above = headingDrawing(headings[i], box.width).height;
    return { ...box, at: { x: box.at.x, y: box.at.y + above }, height: box.height - above };
  });
}

/** Drawings keep their places relative to each other, which must leave room for their headings. */
export function sheetOf(
  stills: readonly { figure: Heading; drawing: Drawing; at?: Pixel }[],
  { title, above, below } = NO_WORDS,
): Sheet {
  const panes = stills.flatMap(({ figure, drawing, at = { x: 0, y: 0 } }) => {
    const heading = headingDrawing(figure, drawing.width);
    return [
      { at: { x: at.x, y: at.y - heading.height }, drawing: heading },
      { at, drawing: withPowers(drawing) },
    ];
  });
  const left = Math.min(...panes.map(({ at }) => at.x));
  const top = Math.min(...panes.map(({ at }) => at.y));
  const width = Math.max(...panes.map(({ at, drawing }) => at.x + drawing.width)) - left;
  const bottom =
    Math.max(...panes.map(({ at, drawing }) => at.y + drawing.height)) - top + heightOf(above);
  const parts = [
    ...stacked(above, 0),
    ...panes.map(({ at, drawing }) => ({
      at: { x: at.x - left, y: at.y - top + heightOf(above) },
      drawing,
    })),
    ...stacked(below, bottom),
  ];
  return {
    title,
    width,
    height: bottom + heightOf(below),
    parts: parts.filter(({ drawing }) => drawing.height > 0),
  };
}
