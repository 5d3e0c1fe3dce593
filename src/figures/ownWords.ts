// A typed problem in the words and units of the person who typed it. Their words stay text.
import type { FoundSet } from "../kuhnTucker/verdict";
import { keyedCache, perObject, type Cache } from "../math/memo";
import { count, numeral } from "../math/numerals";
import { dot, isZero } from "../math/vector";
import { kindOf } from "../operators/kinds";
import { literal } from "../plot/markup";
import { sourceMapOf, ownObjective, type NamedTerm, type TypedHandle } from "../problem/source";
import { optimalValue } from "../solver/objectives";
import type { System } from "../methods/system";
import type { Moment } from "./figure";
import type { PaneTerm } from "./panes/terms";
import { foundSet } from "./parts/kuhnTucker";

export type Named = Pick<Moment, "problem" | "system">;
export type WithLanguage = Named & Pick<Moment, "language">;
export type TermPart = "objective" | "constraint" | "operator";

/** A longer term would hide the picture that it labels. */
const LONGEST = 30;
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

export function words(text: string, longest = LONGEST): string {
  const letters = [...text.replace(/\s+/g, " ").trim()];
  return literal(
    letters.length > longest
      ? `${letters
          .slice(0, longest - 1)
          .join("")
          .trimEnd()}…`
      : letters.join(""),
  );
}

/** A letter, with any subscript, is set as maths. Any other name is a word. */
export function variableName(name: string): string {
  const [, letter, digits] = /^([a-zA-Zα-ω])([₀-₉]*)$/.exec(name) ?? [];
  if (!letter) return words(name);
  const index = [...digits].map((digit) => SUBSCRIPTS.indexOf(digit)).join("");
  return index ? `$${letter}_{${index}}$` : `$${letter}$`;
}

/** "6,316", "0.25". */
export function quantity(value: number, digits = 4): string {
  const text = numeral(value, digits);
  return /^−?\d{4,}$/.test(text) ? text.replace(/\d+/, (whole) => count(Number(whole))) : text;
}

/** Whether the text's terms are operators, or are maximised and minimised at once: not the blocks' functions. */
export const hasOperatorTerms = ({ problem }: Named): boolean =>
  ["saddle", "inclusion"].includes(sourceMapOf(problem)?.goal ?? "");

/** Whether the blocks' own grips are offered. They would part a typed problem from its text. */
export const offersGrips = ({ problem }: Named): boolean => !sourceMapOf(problem);

/** The handles for all numbers of the text. */
export const numberHandles = ({ language, problem }: WithLanguage): readonly TypedHandle[] =>
  language?.handlesOf(problem) ?? [];

/** The handles for the numbers of the text that went into a block. */
export function numbersIn(
  named: WithLanguage,
  term: Pick<PaneTerm, "side" | "block">,
): TypedHandle[] {
  const ids = typedTerms(named, [term], "operator").map(({ id }) => id);
  return numberHandles(named).filter((handle) => ids.includes(handle.term));
}

/** The terms of the text that went into some blocks, either as constraints or as parts of the objective. */
export function typedTerms(
  { problem }: Named,
  terms: readonly Pick<PaneTerm, "side" | "block">[],
  part: TermPart,
): NamedTerm[] {
  const within = ({ side, rows }: NamedTerm) =>
    terms.some(
      (term) => term.side === side && term.block.coordinates.some((k) => rows.includes(k)),
    );
  const all = sourceMapOf(problem)?.terms.filter(within) ?? [];
  if (part === "operator") return all;
  const own = all.filter(({ role }) => (role === "constraint") === (part === "constraint"));
  // A function can bring a domain with it, which no constraint has asked for.
  return own.length > 0 ? own : all;
}

/** For `data-term`: their ids, separated by spaces. */
export const termIds = (
  named: Named,
  terms: readonly Pick<PaneTerm, "side" | "block">[],
  part: TermPart,
): string | undefined =>
  typedTerms(named, terms, part)
    .map(({ id }) => id)
    .join(" ") || undefined;

/** What a keyboard makes people write, and how it is printed. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/(^| )1\/2 /g, "$1½"],
  [/<=/g, "≤"],
  [/>=/g, "≥"],
  [/\|\|/g, "‖"],
  [/(^|[ (|‖,])-/g, "$1−"],
  [/ \+ − ?/g, " − "],
  [/\^2(?![\d.])/g, "²"],
  [/\^3(?![\d.])/g, "³"],
  [/‖_1(?!\d)/g, "‖₁"],
  [/‖_2(?!\d)/g, "‖₂"],
];

export const printed = (typed: string): string =>
  SPELLINGS.reduce((text, [keys, sign]) => text.replace(keys, sign), typed);

/** Terms as the person wrote or labelled them, or `instead` if that is too long. Null for none. */
export function typedName(
  terms: readonly NamedTerm[],
  part: TermPart,
  instead?: string,
): string | null {
  if (terms.length === 0) return null;
  const joined = terms.map(({ label }) => label).join(part === "constraint" ? ", " : " + ");
  const text = printed(joined);
  return instead && text.length > LONGEST ? instead : words(text);
}

/** The person's objective is `factor` times that of the blocks, plus `constant`. */
export function objectiveUnits({ problem }: Named): { factor: number; constant: number } {
  const sourceMap = sourceMapOf(problem);
  if (!sourceMap) return { factor: 1, constant: 0 };
  return {
    factor: ownObjective({ ...sourceMap, objectiveConstant: 0 }, 1),
    constant: ownObjective(sourceMap, 0),
  };
}

/** Whether it asks only for a point of some sets. */
export const isFeasibility = ({ A, B }: System): boolean =>
  [...A, ...B].every(({ operator }) => kindOf(operator).isFlat) &&
  A.every(({ shift }) => isZero(shift));

const optimumAt = perObject<FoundSet, Cache<[number | null]>>(() => keyedCache(1));

/** The best value of the person's objective; null where there is none, or Z is not known. */
export function ownOptimum(moment: Moment): number | null {
  const { system } = moment;
  const set = foundSet(moment);
  if (!set || isFeasibility(system) || hasOperatorTerms(moment)) return null;
  const value = optimumAt(set)(system.key, () => [optimalValue(system, set.anchor)])[0];
  if (value === null || !Number.isFinite(value)) return null;
  const { factor, constant } = objectiveUnits(moment);
  const own = factor * value + constant;
  // What is left of terms that cancel is rounding.
  return Math.abs(own) <=
    Math.abs(factor) * 1e-11 * (1 + dot(set.anchor, set.anchor)) + 1e-13 * Math.abs(constant)
    ? 0
    : own;
}
