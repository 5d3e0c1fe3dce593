// Marks for a picture that is laid out in pixels from the start, as the chart and the map are.
import { pathMark, type Ink, type PathMark, type TextMark } from "../drawing";
import { parseMarkup } from "../markup";
import type { Pixel } from "../viewport";

/** In pixels of a drawing, scripts apart. A format's scale makes this legible on a slide or in print. */
export const LEAST_TYPE = 10.5;

const INK: Ink = { layer: "grid", role: "muted", width: 1, opacity: 1, fill: 0 };

export const textMark = (markup: string, at: Pixel, look: Partial<TextMark> = {}): TextMark => ({
  ...INK,
  type: "text",
  runs: parseMarkup(markup),
  markup,
  at,
  align: "start",
  size: 12,
  ...look,
});

export const linesMark = (lines: PathMark["lines"], look: Partial<Ink> = {}): PathMark =>
  pathMark({ ...INK, ...look }, lines, false);
