// Short formulas for the blocks of a problem that has no text, in the page's markup without dollars.
import { applyTransposed, isIdentity } from "../math/matrix";
import { numeral } from "../math/numerals";
import { dot, isZero } from "../math/vector";
import { affineFormula } from "../operators/shortFormulas";
import { normOf } from "../operators/traits";
import type { Side } from "../problem/problem";
import type { System } from "../methods/system";
import { isIndicator, setTraits, type Space, type PaneTerm } from "./panes/terms";

export const subscriptOf = (system: System, side: Side, index: number): string =>
  system[side].length > 1 ? `_{${index + 1}}` : "";

/** What a side's function is applied to, as (4.12) and (4.13) write it. */
export function argumentFormula(system: System, space: Space, terms: readonly PaneTerm[]): string {
  const shifted = terms.some(({ block }) => !isZero(block.shift));
  const plain = isIdentity(system.L);
  if (terms[0].side === "A") {
    if (space === "primal") return "x";
    return `${shifted ? "z − " : "−"}${plain ? "" : "L*"}v*`;
  }
  if (space === "dual") return "v*";
  return `${plain && space === "primal" ? "x" : "Lx"}${shifted ? " − r" : ""}`;
}

/** The linear term that (4.12) or (4.13) adds. */
export const linearFormula = (space: Space, terms: readonly PaneTerm[]): string =>
  terms.every(({ linear }) => isZero(linear)) ? "" : space === "dual" ? " + ⟨v*, r⟩" : " − ⟨z, x⟩";

/** An ℓ¹ norm of a few short rows of L, row by row, as total variation is written. */
export function rowsFormula(
  { block, M, offset, pulled, sliced }: PaneTerm,
  symbols: readonly string[],
): string | null {
  const norm = normOf(block.operator);
  if (norm?.order !== 1 || norm.weight !== 1 || !pulled || sliced || block.dim > 2 || isIdentity(M))
    return null;
  return M.map((row, i) => `|${affineFormula(row, symbols, offset[i] - norm.center[i])}|`).join(
    " + ",
  );
}

/** "0 ≤ x + y ≤ 1". */
export function inequalityFormula(term: PaneTerm, symbols: readonly string[]): string | null {
  const bounds = setTraits(term.block).slab;
  if (!bounds || !isIndicator(term) || term.sliced) return null;
  const form = affineFormula(applyTransposed(term.M, bounds.normal), symbols);
  const [lower, upper] = [bounds.lower, bounds.upper].map((bound) =>
    bound === null ? null : numeral(bound - dot(bounds.normal, term.offset), 3),
  );
  if (lower === upper) return `${form} = ${upper}`;
  if (upper === null) return `${form} ≥ ${lower}`;
  return `${lower === null ? "" : `${lower} ≤ `}${form} ≤ ${upper}`;
}
