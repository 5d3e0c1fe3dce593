// A figure in pixels. The screen, SVG, PNG and TikZ all draw this.
import type { TextRun } from "./markup";
import type { Style } from "./graphics";
import type { SvgNode } from "./svg";
import type { Pixel, Size } from "./viewport";

export type Ink = Style & Required<Pick<Style, "width" | "opacity" | "fill">>;

export interface TextMark extends Ink {
  type: "text";
  runs: readonly TextRun[];
  /** What the runs were made from, unless they are plain text. */
  markup?: string;
  /** On the baseline. */
  at: Pixel;
  align: "start" | "middle" | "end";
  size: number;
  /** Whether it reads upward, as the title of a vertical axis does. */
  turned?: boolean;
}

export type Mark =
  /** A line of one point is a round speck. */
  | (Ink & { type: "path"; lines: readonly (readonly Pixel[])[]; closed: boolean })
  | (Ink & { type: "circle"; at: Pixel; radius: number; hollow: boolean })
  | TextMark;

/** A rectangle of equal cells. */
export interface Raster extends Size {
  name: string;
  /** Its upper left corner. */
  at: Pixel;
  columns: number;
  /** Each as "#rrggbb", row by row from the top. */
  colours: readonly string[];
}

/** TeX, or plain `words`, from the top, with sizes in pixels. */
export type CentredLines = readonly { text: string; size: number; words?: boolean }[];

/** Typeset matter that fills a drawing, in the form that each kind of file needs. */
export interface Formulas {
  /** For TeX to set again: lines, or running text. */
  source: CentredLines | { latex: string; size: number };
  nodes: readonly SvgNode[];
  /** The fonts that the nodes use. */
  faces: readonly string[];
  /** What there was no room for, if anything. */
  omitted?: string;
}

export interface Drawing extends Size {
  /** From back to front. */
  marks: readonly Mark[];
  /** Behind all marks. They are for files: the screen paints cells on a canvas. */
  rasters?: readonly Raster[];
  /** For files too. */
  formulas?: Formulas;
}

export type PathMark = Extract<Mark, { type: "path" }>;

/** Spelt out, so that all paths have one layout in memory: a spread of the ink is several times slower. */
export const pathMark = (
  { layer, role, name, subject, term, dash, width, opacity, fill }: Ink,
  lines: PathMark["lines"],
  closed: boolean,
): PathMark => ({
  type: "path",
  lines,
  closed,
  layer,
  role,
  name,
  subject,
  term,
  dash,
  width,
  opacity,
  fill,
});

/** On and off, in line widths, for round caps. */
export const DASHES = { dashed: [3.5, 3], dotted: [0.1, 2.6], dashDotted: [5, 2.5, 0.1, 2.5] };

export const dashOf = ({ dash, width }: Ink): number[] | undefined =>
  dash && DASHES[dash].map((length) => length * Math.max(width, 1.3));
