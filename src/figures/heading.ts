// A pane's heading has two lines. What does not fit is left out, a whole sentence at a time.
import { lengthOf } from "./parts/lettering";

const LINES = 2;
/** The widest system fonts need this much more than the estimate, in bold and in regular type. */
const WIDER = { title: 1.24, remark: 1.1 };
const SPACE = 0.33;

/** A formula is one word, with the signs that touch it. */
const wordsOf = (markup: string) => markup.match(/(?:\$[^$]*\$|[^\s$])+/g) ?? [];

export function fitsHeading(title: string, remark: string, ems: number): boolean {
  const widths = [
    ...wordsOf(`${title}.`).map((word) => WIDER.title * lengthOf(word)),
    ...wordsOf(remark).map((word) => WIDER.remark * lengthOf(word)),
  ];
  let [lines, used] = [1, -SPACE];
  for (const width of widths) {
    used += SPACE + width;
    if (used > ems) [lines, used] = [lines + 1, width];
  }
  return lines <= LINES;
}

/** As many of the remark's first sentences as fit after the title, in a heading that is `ems` wide. */
export function fittingRemark(title: string, remark: string, ems: number): string {
  const sentences = remark.split(/(?<=\.) /);
  while (sentences.length > 0 && !fitsHeading(title, sentences.join(" "), ems)) sentences.pop();
  return sentences.join(" ");
}
