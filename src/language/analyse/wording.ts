// The spans, label and TeX of a term, from the parts of the text that it stands for.
import { ownNumeral } from "../../math/numerals";
import { texOf, texTerm, type TexSum } from "../../math/tex";
import { LIMITS } from "../../problem/limits";
import type { Node, Span } from "../../syntax/tree";
import { tidied } from "./curves";
import { namesIn, type Summand } from "../read/nodes";
import type { Wording } from "./terms";
import type { Constraint } from "../read/paper/constraintParser";
import { constraintTex, summandTex } from "../report/tex";
import { workedOut } from "../report/workedOut";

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
    .replace(/(?<!\\)(#|(?<!\d)%).*/g, "")
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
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

/** Characters of TeX in one term. More would fill the panel, and hold the page while it is set. */
const LONGEST_TEX = 600;

/** The first terms of a long sum. A term that is too long alone is shown as its label. */
function abridgedTex(terms: TexSum, label: string): string {
  let length = 0;
  const count = terms.findIndex(({ body }) => (length += body.length + " + ".length) > LONGEST_TEX);
  if (count < 0) return texOf(terms);
  if (count > 0) return `${texOf(terms.slice(0, count))} + \\cdots`;
  return `\\text{${label.replace(/[\\{}$&#%_^~]/g, (sign) => ({ "^": "\\^{}", _: "\\_" })[sign] ?? " ")}}`;
}

/** `sign` may be any factor. `unwritten` is what the summands left over when multiplied out. */
export function wordingOf(
  text: string,
  summands: readonly Summand[],
  unwritten: TexSum = [],
): Wording {
  const factored = summands.map(({ sign, node }) => ({ factor: tidied(sign), node }));
  const lead = (factor: number) =>
    Math.abs(factor) === 1 ? (factor < 0 ? "−" : "") : `${ownNumeral(factor)} `;
  const label = shortened(
    factored
      .map(({ factor, node }, k) =>
        // The summands of a call such as f(x − 1) all have its place.
        k > 0 && node.from === factored[k - 1].node.from && node.to === factored[k - 1].node.to
          ? ""
          : lead(factor) + excerpt(text, node),
      )
      .filter(Boolean)
      .join(" + ")
      .replaceAll("+ −", "− "),
  );
  const texAfter = (change: (node: Node) => Node) =>
    abridgedTex(
      [...factored.flatMap(({ factor, node }) => summandTex(change(node), factor)), ...unwritten],
      label,
    );
  return {
    spans: summands.map(({ node: { from, to } }) => ({ from, to })),
    label,
    tex: texAfter((node) => node),
    workedTex: (numbers) => texAfter((node) => workedOut(node, numbers)),
    names: summands.flatMap(({ node }) => namesIn(node)),
  };
}

export function constraintWording(text: string, written: Constraint): Wording {
  const label = shortened(written.label ?? written.spelledOut ?? excerpt(text, written));
  const texOfLists = (lists: Node[][]) =>
    abridgedTex(texTerm(constraintTex({ ...written, lists })), shortened(excerpt(text, written)));
  return {
    spans: [{ from: written.from, to: written.to }],
    label,
    givenLabel: written.label ?? undefined,
    tex: texOfLists(written.lists),
    workedTex: (numbers) =>
      texOfLists(written.lists.map((list) => list.map((node) => workedOut(node, numbers)))),
    names: written.label ? [written.label] : written.lists.flat().flatMap(namesIn),
  };
}

const GAP = ",\\allowbreak\\;\\; ";
/** Two bounds for each coordinate. */
const MOST_JOINED = 2 * LIMITS.coordinates;
const joinedTex = (all: readonly string[]) =>
  (all.length > MOST_JOINED ? [...all.slice(0, MOST_JOINED), "\\dots"] : all).join(GAP);

export const joinedWording = (all: readonly Wording[]): Wording => ({
  spans: all.flatMap(({ spans }) => spans),
  label: shortened(all.map(({ label }) => label).join(", ")),
  tex: joinedTex(all.map(({ tex }) => tex)),
  workedTex: (numbers) => joinedTex(all.map((one) => one.workedTex(numbers))),
  names: all.flatMap(({ names }) => names),
});
