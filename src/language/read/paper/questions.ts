// Where a text has two plausible readings, it is refused with both, each as a text that is plain.
import { Refusal, type Rewording, type Span } from "../../../syntax/tree";
import { lineAround, plainText } from "./characters";

export interface Change extends Span {
  insert: string;
}

/** What a reading takes the place to mean, and the changes that say so. The first is shown. */
export type Option = readonly [meaning: string, changes: readonly Change[]];

/** Characters of its line that are shown on either side of a change. */
const CONTEXT = 24;

export const inserting = (at: number, insert: string): Change => ({ from: at, to: at, insert });
export const replacing = ({ from, to }: Span, insert: string): Change => ({ from, to, insert });

/** What stands there, on one line. */
export const quoted = (text: string, { from, to }: Span): string =>
  plainText(text.slice(from, to))
    .plain.trim()
    .replace(/\s*\n\s*/g, "; ")
    .replace(/\s+/g, " ");

export function rewording(text: string, [meaning, changes]: Option): Rewording {
  const line = lineAround(text, changes[0].from);
  const within = (from: number, to: number) => {
    let [result, at] = ["", from];
    for (const change of changes.toSorted((a, b) => a.from - b.from)) {
      if (change.from < at || change.to > to) continue;
      result += text.slice(at, change.from) + change.insert;
      at = change.to;
    }
    return result + text.slice(at, to);
  };
  const from = Math.max(line.from, changes[0].from - CONTEXT);
  const to = Math.min(line.to, changes[0].to + CONTEXT);
  const shown = (from > line.from ? "…" : "") + within(from, to) + (to < line.to ? "…" : "");
  return {
    meaning,
    excerpt: quoted(shown, { from: 0, to: shown.length }),
    text: within(0, text.length),
  };
}

export function question(text: string, span: Span, ...options: [Option, Option]): Refusal {
  const rewordings = options.map((option) => rewording(text, option));
  const [first, second] = rewordings.map(({ meaning, excerpt }) => `as ${meaning}, “${excerpt}”`);
  return new Refusal(
    `“${quoted(text, span)}” can be read in two ways: ${first}, or ${second}`,
    span,
    rewordings,
  );
}
