// What A, B, L and Z are in one problem, in a few words each, for someone who has only been sent a link.
import { isIdentity } from "../math/matrix";
import { numeral } from "../math/numerals";
import { isZero } from "../math/vector";
import { kindOf } from "../operators/kinds";
import { shapeOf } from "../operators/shapes";
import { constraintSetOf } from "../operators/traits";
import type { Problem, Side } from "../problem/problem";
import { sourceMapOf, type Goal } from "../problem/source";
import { typedName } from "./ownWords";

/** Each is in the page's markup, and follows its letter. */
export type Roles = Record<"A" | "B" | "L" | "Z", string>;

/** In characters: a side names its parts until it has taken this many, and counts the rest. */
const ROOM = 36;

function listed(names: readonly string[]): string {
  const kinds = [...new Set(names)].map((name) => {
    const times = names.filter((other) => other === name).length;
    return { times, text: times > 1 ? `${name} (${times} times)` : name };
  });
  const textOf = (count: number) => kinds.slice(0, count).map(({ text }) => text).join("; ");
  const shown = Math.max(1, kinds.findLastIndex((_, i) => textOf(i + 1).length <= ROOM) + 1);
  const others = kinds.slice(shown).reduce((sum, { times }) => sum + times, 0);
  return others > 0 ? `${textOf(shown)} and ${others} more` : textOf(shown);
}

/** The person's own terms, or else the blocks by the names that the form gives them. */
function partsOf(problem: Problem, side: Side): string[] {
  const terms = sourceMapOf(problem)?.terms.filter((term) => term.side === side);
  if (terms) return terms.flatMap((term) => typedName([term], "operator") ?? []);
  const blocks = problem[side].map(({ operator }) => {
    const set = constraintSetOf(operator);
    return set ? `a constraint (${shapeOf(set).label.toLowerCase()})` : kindOf(operator).label;
  });
  const isShifted = side === "A" && problem.A.some(({ shift }) => !isZero(shift));
  return isShifted ? [...blocks, "a constant"] : blocks;
}

function matrixWords({ L }: Problem): string {
  if (L.length * L[0].length === 1) {
    const text = numeral(L[0][0], 3);
    return `$${Number(text.replace("−", "-")) === L[0][0] ? "=" : "≈"} ${text}$`;
  }
  return isIdentity(L) ? "is the identity" : `is ${L.length} × ${L[0].length}`;
}

const SOUGHT: Record<Goal, string> = {
  minimize: "minimizers",
  maximize: "maximizers",
  saddle: "saddle points",
  inclusion: "solutions",
  feasibility: "feasible points",
};

export function rolesOf(problem: Problem): Roles {
  const [A, B] = (["A", "B"] as const).map((side) => {
    const parts = partsOf(problem, side);
    return parts.length > 0 ? `stands for ${listed(parts)}` : "is 0";
  });
  const sought = SOUGHT[sourceMapOf(problem)?.goal ?? "inclusion"];
  return { A, B, L: matrixWords(problem), Z: `pairs ${sought} with multipliers` };
}
