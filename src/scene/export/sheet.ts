// Figures set out on one page, under a title, for the export formats to draw.
import type { Drawing, TextMark } from "../drawing";
import { parseMarkup, plainRun, widthOf } from "../markup";
import type { Still } from "../still";
import type { Pixel, Size } from "../viewport";

export interface Sheet extends Size {
  title: string;
  /** Each is clipped to its own size. */
  parts: { at: Pixel; drawing: Drawing }[];
}

const GAP = 12;

/** One line, set smaller if it would be too long. A person's `plain` text is never read as markup. */
function heading(text: string, width: number, plain: boolean): Drawing {
  const runs = plain ? [plainRun(text.replace(/\s+/g, " "))] : parseMarkup(text);
  const [height, wanted] = plain ? [30, 18] : [22, 14];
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

/** The first figure sets the width. The others fill rows under it. */
export function sheetOf(
  title: string,
  stills: readonly Pick<Still, "figure" | "drawing">[],
): Sheet {
  const width = Math.max(
    stills[0].drawing.width,
    Math.min(
      1200,
      stills.slice(1, 3).reduce((total, { drawing }) => total + drawing.width + GAP, -GAP),
    ),
  );
  const parts: Sheet["parts"] = title
    ? [{ at: { x: 0, y: 0 }, drawing: heading(title, width, true) }]
    : [];
  let [x, y, bottom] = [0, parts[0]?.drawing.height ?? 0, 0];
  for (const { figure, drawing } of stills) {
    if (x > 0 && x + drawing.width > width) [x, y] = [0, bottom + GAP];
    const label = heading(`${figure.title}. ${figure.nature}`, drawing.width, false);
    parts.push({ at: { x, y }, drawing: label }, { at: { x, y: y + label.height }, drawing });
    bottom = Math.max(bottom, y + label.height + drawing.height);
    x += drawing.width + GAP;
  }
  return { title, width, height: bottom, parts };
}
