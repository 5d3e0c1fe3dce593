// What the blocks leave out of a person's terms. The splitting gathers every term's linear part in
// A's shift, and its constant in one number, so a term's own graph needs them back.
import { add, filled, isZero, scale, sum, type Vec } from "../math/vector";
import { sourceMapOf, type NamedTerm } from "../problem/source";
import type { Named, WithLanguage } from "./ownWords";

/** ⟨slope, x⟩ + constant, in the person's sign and units. */
export interface AffinePart {
  slope: Vec;
  constant: number;
}

/** The affine part of some terms of B. Null if the blocks no longer come from the text. */
export function affinePartOf(
  { language, problem, system }: WithLanguage,
  terms: readonly NamedTerm[],
): AffinePart | null {
  const sourceMap = sourceMapOf(problem);
  const all = sourceMap && terms.length > 0 ? language?.compiledOf(problem)?.model.terms : [];
  if (!all) return null;
  const sign = sourceMap?.goal === "maximize" ? -1 : 1;
  const own = (some: readonly NamedTerm[]) =>
    all.filter(({ id }) => some.some((term) => term.id === id));
  // A linear term of B has its slope in its block.
  const slopes = own(terms.filter(({ role }) => role !== "linear")).map(
    ({ linearPart }) => linearPart,
  );
  return {
    slope: scale(slopes.reduce(add, filled(system.p)), sign),
    constant: sign * sum(own(terms).map(({ constant }) => constant)),
  };
}

export const objectiveTermsOf = ({ problem }: Named, side: NamedTerm["side"]): NamedTerm[] =>
  sourceMapOf(problem)?.terms.filter((term) => term.side === side && term.role !== "constraint") ??
  [];

/** Whether each side's function has the level curves of the terms that the person wrote for it. */
export function keepsLevels(named: WithLanguage): boolean {
  const affine = affinePartOf(named, objectiveTermsOf(named, "B"));
  return affine ? isZero(affine.slope) : named.system.A.every(({ shift }) => isZero(shift));
}
