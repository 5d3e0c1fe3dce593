// The words round a sheet's panes. They go on to another line, and never get smaller.
import type { Drawing, TextMark } from "../drawing";
import { parseMarkup, widthOf } from "../markup";
import { textMark } from "./pixelMarks";

export interface Heading {
  /** Both are in the page's markup, and either may be empty. */
  title: string;
  nature: string;
}

export const INSET = 6;
/** Words beside maths are set smaller, and at this size still reach the least type. */
const HEADING = { size: 12.5, mostLines: 2 };
const FOOTER_SIZE = 15;

/** Lines of at most `room` ems. */
function wrap(words: readonly string[], room: number, measure: (line: string) => number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measure(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function block(lines: readonly Partial<TextMark>[], size: number, width: number): Drawing {
  const leading = Math.round(1.2 * size);
  const height = lines.length > 0 ? lines.length * leading + Math.ceil(0.44 * size + 0.01) : 0;
  const marks = lines.map((look, i) =>
    textMark(
      look.markup ?? "",
      { x: INSET, y: (i + 1) * leading },
      { layer: "labels", size, ...look },
    ),
  );
  return { width, height, marks };
}

/** A formula is never broken. */
function markupLines(markup: string, size: number, width: number): string[] {
  const words = markup.match(/(?:\$[^$]*\$|\S)+/g) ?? [];
  return wrap(words, (width - 2 * INSET) / size, (line) => widthOf(parseMarkup(line)));
}

/** Where both do not fit, the title stands alone. */
export function headingDrawing({ title, nature }: Heading, width: number): Drawing {
  const linesOf = (text: string) => markupLines(text, HEADING.size, width);
  const whole = linesOf(title && `${title}. ${nature}`);
  const lines = whole.length > HEADING.mostLines ? linesOf(`${title}.`) : whole;
  const drawing = block(
    lines.map((markup) => ({ markup, name: "nature" })),
    HEADING.size,
    width,
  );
  return lines.length > 0 ? { ...drawing, height: drawing.height + 1 } : drawing;
}

/** Always one line, so that the panes above hold still while it changes. */
export const footerDrawing = (markup: string, width: number): Drawing =>
  block(
    markupLines(markup, FOOTER_SIZE, width)
      .slice(0, 1)
      .map((line) => ({ markup: line, role: "ink", name: "footer" })),
    FOOTER_SIZE,
    width,
  );
