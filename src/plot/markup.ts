// The page's own notation: text with maths between dollars, as in "$v*_n ∈ H_{n+1}$".
// It is light enough to set at every frame, and comes out as plain text runs for SVG and HTML.
import { perObject } from "../math/memo";

/** What a symbol stands for, given the rest of its formula. Its scripts stand for the same. */
export type SubjectOf = (symbol: string, after: string) => string | undefined;

export interface TextRun {
  text: string;
  font: "text" | "upright" | "italic";
  /** Size and height above the baseline, in ems of the whole line. */
  scale: number;
  rise: number;
  /** A subscript that goes back under the star before it. */
  tucked: boolean;
  subject?: string;
}

const TOKEN = /log|dist|min|max|dom|ran|huber|\d[\d.]*(?:e−?\d+)?|[^]/uy;

function mathRuns(
  source: string,
  subjectOf?: SubjectOf,
  scale = 1,
  rise = 0,
  inherited?: string,
): TextRun[] {
  const runs: TextRun[] = [];
  let subject = inherited;
  let at = 0;
  const token = () => {
    TOKEN.lastIndex = at;
    const text = TOKEN.exec(source)?.[0] ?? "";
    at += text.length;
    return text;
  };
  const group = () => {
    if (source[at] !== "{") return token();
    const start = ++at;
    for (let depth = 1; depth > 0 && at < source.length; at++)
      depth += source[at] === "{" ? 1 : source[at] === "}" ? -1 : 0;
    return source.slice(start, at - 1);
  };
  while (at < source.length) {
    const starred = source[at - 1] === "*";
    const text = token();
    if (text === "_" || text === "^" || text === "*") {
      const script = mathRuns(
        text === "*" ? "∗" : group(),
        subjectOf,
        scale * 0.72,
        rise + scale * (text === "_" ? -0.2 : 0.38),
        subject,
      );
      if (starred && text === "_" && script[0]) script[0].tucked = true;
      runs.push(...script);
    } else {
      subject = subjectOf?.(text, source.slice(at)) ?? inherited;
      const font = /^[a-zA-Zα-ω]$/.test(text) ? "italic" : "upright";
      runs.push({ text: text === "‖" ? "∥" : text, font, scale, rise, tucked: false, subject });
    }
  }
  return runs;
}

export const plainRun = (text: string): TextRun => ({
  text,
  font: "text",
  scale: 1,
  rise: 0,
  tucked: false,
});

function merged(runs: TextRun[]): TextRun[] {
  const result: TextRun[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    const alike = last?.font === run.font && last.rise === run.rise && last.subject === run.subject;
    if (alike) last.text += run.text;
    else result.push(run);
  }
  return result;
}

/** Words and formulas in turn. */
export const markupParts = (markup: string, subjectOf?: SubjectOf): TextRun[][] =>
  markup
    .split("$")
    .flatMap((part, i) =>
      part === "" ? [] : [i % 2 ? merged(mathRuns(part, subjectOf)) : [plainRun(part)]],
    );

/** The labels of a few frames. Most are the same from one to the next. */
const parsed = new Map<string, readonly TextRun[]>();
const MOST_PARSED = 500;

export function parseMarkup(markup: string): readonly TextRun[] {
  const runs = parsed.get(markup) ?? markupParts(markup).flat();
  if (parsed.size > MOST_PARSED) parsed.clear();
  parsed.set(markup, runs);
  return runs;
}

/** For a screen reader or a tooltip. */
export const spoken = (markup: string): string =>
  markup
    .split("$")
    .map((part, i) => (i % 2 ? part.replace(/[{}_]/g, "") : part))
    .join("");

/** A person's words, safe in markup: a dollar becomes its small form, which opens no formula. */
export const literal = (words: string): string => words.replaceAll("$", "﹩");

/** How far a tucked subscript goes back, in ems. */
export const TUCK = 0.36;

function glyphWidth(glyph: string, font: TextRun["font"]): number {
  if (/[ .,:;()[\]|il']/.test(glyph)) return 0.33;
  // Chinese, Japanese, Korean and emoji.
  if (glyph >= "\u2e80" && glyph !== "﹩") return 1.1;
  if (/[A-Z∈−+=≤≥⊂mw^…]/.test(glyph)) return font === "text" ? 0.82 : 0.78;
  return font !== "text" ? 0.53 : /\d/.test(glyph) ? 0.63 : 0.58;
}

/** An estimate in ems, on the generous side. */
export const widthOf = perObject((runs: readonly TextRun[]): number =>
  runs.reduce(
    (total, { text, font, scale, tucked }) =>
      total +
      scale * [...text].reduce((width, glyph) => width + glyphWidth(glyph, font), 0) -
      (tucked ? TUCK : 0),
    0,
  ),
);
