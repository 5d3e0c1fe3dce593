// The spans, label and TeX of a term, from the parts of the text that it stands for.
import { ownNumeral } from "../../math/numerals";
import { texOf } from "../../math/tex";
import type { Span } from "../../syntax/tree";
import { tidied } from "./curves";
import { namesIn, type Summand } from "../read/nodes";
import type { Wording } from "./terms";
import { summandTex } from "../report/tex";

const LONGEST_LABEL = 60;

export const shortened = (label: string): string =>
  label.length > LONGEST_LABEL ? `${[...label].slice(0, LONGEST_LABEL - 1).join("")}…` : label;

const PLAIN_COMMANDS: Record<string, string> = {
  le: "≤",
  leq: "≤",
  ge: "≥",
  geq: "≥",
  in: "∈",
  sum: "Σ",
  top: "T",
  cdot: "·",
  infty: "∞",
  "|": "‖",
};

/** What was written there, on one line and without LaTeX's commands. */
export const excerpt = (text: string, { from, to }: Span): string =>
  text
    .slice(from, to)
    .replace(/(?<!\\)[#%].*/g, "")
    .replace(
      /\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g,
      (_, ...ends: string[]) =>
        ends
          .slice(0, 2)
          .map((end) => (/[-+]/.test(end) ? `(${end})` : end))
          .join("/") + " ",
    )
    .replace(/\\(left|right|quad|math[a-z]+|text[a-z]*|[,;:!\\])|&/g, " ")
    .replace(/\\([a-z]+|\|)/gi, (_, name: string) => PLAIN_COMMANDS[name] ?? name)
    .replace(/<=|>=/g, (sign) => (sign === "<=" ? "≤" : "≥"))
    .replace(/\s+/g, " ")
    .trim();

/** `sign` may be any factor. */
export function wordingOf(text: string, summands: readonly Summand[]): Wording {
  const factored = summands.map(({ sign, node }) => ({ factor: tidied(sign), node }));
  const lead = (factor: number) =>
    Math.abs(factor) === 1 ? (factor < 0 ? "−" : "") : `${ownNumeral(factor)} `;
  return {
    spans: summands.map(({ node: { from, to } }) => ({ from, to })),
    label: shortened(
      factored
        .map(({ factor, node }) => lead(factor) + excerpt(text, node))
        .join(" + ")
        .replaceAll("+ −", "− "),
    ),
    tex: texOf(factored.flatMap(({ factor, node }) => summandTex(node, factor))),
    names: summands.flatMap(({ node }) => namesIn(node)),
  };
}

export const joinedWording = (all: readonly Wording[]): Wording => ({
  spans: all.flatMap(({ spans }) => spans),
  label: shortened(all.map(({ label }) => label).join(", ")),
  tex: all.map(({ tex }) => tex).join(",\\allowbreak\\;\\; "),
  names: all.flatMap(({ names }) => names),
});
