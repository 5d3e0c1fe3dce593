// Figures set out on one page, under a title, for the export formats to draw.
import type { Drawing, TextMark } from "../drawing";
import { parseMarkup, plainRun, widthOf } from "../markup";
import type { Pixel, Size } from "../viewport";

export interface Sheet extends Size {
  title: string;
  /** Each is clipped to its own size. */
  parts: { at: Pixel; drawing: Drawing }[];
}

const HEADING = 22;

/** One line, set smaller if it would be too long. A person's `plain` text is never read as markup. */
function heading(text: string, width: number, plain: boolean): Drawing {
  const runs = plain ? [plainRun(text.replace(/\s+/g, " "))] : parseMarkup(text);
  const [height, wanted] = plain ? [30, 18] : [HEADING, 14];
  const size = Math.min(wanted, (width - 12) / widthOf(runs));
  const mark: TextMark = {
    type: "text",
    layer: "labels",
    role: plain ? "ink" : "muted",
    name: plain ? "title" : "nature",
    width: 0,
    opacity: 1,
    fill: 0,
    runs,
    markup: plain ? undefined : text,
    size,
    align: "start",
    at: { x: 6, y: height - 8 },
  };
  return { width, height, marks: [mark] };
}

/** Figures keep their places relative to each other, which must leave room for a heading above. */
export function sheetOf(
  title: string,
  stills: readonly { figure: { title: string; nature: string }; drawing: Drawing; at?: Pixel }[],
): Sheet {
  const places = stills.map(({ at = { x: 0, y: 0 } }) => at);
  const [left, top] = [
    Math.min(...places.map(({ x }) => x)),
    Math.min(...places.map(({ y }) => y)),
  ];
  const width = Math.max(...stills.map(({ drawing }, i) => places[i].x - left + drawing.width));
  const titles = title ? [{ at: { x: 0, y: 0 }, drawing: heading(title, width, true) }] : [];
  const figures = stills.flatMap(({ figure, drawing }, i) => {
    const [x, y] = [places[i].x - left, places[i].y - top + (titles[0]?.drawing.height ?? 0)];
    return [
      {
        at: { x, y },
        drawing: heading(`${figure.title}. ${figure.nature}`.trim(), drawing.width, false),
      },
      { at: { x, y: y + HEADING }, drawing },
    ];
  });
  return {
    title,
    width,
    height: Math.max(...figures.map(({ at, drawing }) => at.y + drawing.height)),
    parts: [...titles, ...figures],
  };
}
