// What A, B, L and Z are in one problem, in a few words each, for someone who has only been sent a link.
import { isIdentity } from "../math/matrix";
import { numeral } from "../math/numerals";
import { isZero } from "../math/vector";
import { kindOf } from "../operators/kinds";
import { zero } from "../operators/kinds/zero";
import { shapeOf } from "../operators/shapes";
import { constraintSetOf } from "../operators/traits";
import type { Problem, Side } from "../problem/problem";
import { sourceMapOf, type Goal, type NamedTerm } from "../problem/source";
import { typedName } from "./ownWords";

/** Each is in the page's markup, and follows its letter. */
export type Roles = Record<"A" | "B" | "L" | "Z", string>;

/** In characters: a side names its parts until it has taken this many, and counts the rest. */
const ROOM = 44;

/** Parts of one name are counted together, as "2 × a term (Huber loss)". */
function listed(names: readonly string[]): string {
  const groups = [...new Set(names)].map((name) => {
    const times = names.filter((other) => other === name).length;
    return { times, text: times > 1 ? `${times} × ${name}` : name };
  });
  const textOf = (count: number) =>
    groups
      .slice(0, count)
      .map(({ text }) => text)
      .join("; ");
  const shown = Math.max(1, groups.findLastIndex((_, i) => textOf(i + 1).length <= ROOM) + 1);
  const others = groups.slice(shown).reduce((sum, { times }) => sum + times, 0);
  return others > 0 ? `${textOf(shown)} and ${others} more` : textOf(shown);
}

function typedWords(terms: readonly NamedTerm[]): string {
  const names = listed(terms.flatMap((term) => typedName([term], "operator") ?? []));
  const isAllConstraints = terms.length > 0 && terms.every(({ role }) => role === "constraint");
  return isAllConstraints ? `the constraint${terms.length > 1 ? "s" : ""} ${names}` : names;
}

/** Blocks have the names that the form gives them. */
function blockWords(problem: Problem, side: Side): string {
  const parts = problem[side]
    .filter(({ operator }) => kindOf(operator) !== zero)
    .map(({ operator }) => {
      const set = constraintSetOf(operator);
      return set ? `a constraint (${shapeOf(set).label})` : `a term (${kindOf(operator).label})`;
    });
  const isShifted = side === "A" && problem.A.some(({ shift }) => !isZero(shift));
  return listed(isShifted ? [...parts, "a linear part"] : parts);
}

function matrixWords({ L }: Problem): string {
  if (L.length * L[0].length === 1) {
    const text = numeral(L[0][0], 3);
    return `$${Number(text.replace("−", "-")) === L[0][0] ? "=" : "≈"} ${text}$`;
  }
  return isIdentity(L) ? "is the identity" : `is a ${L.length} × ${L[0].length} matrix`;
}

const SOUGHT: Record<Goal, string> = {
  minimize: "minimizers",
  maximize: "maximizers",
  saddle: "saddle points",
  inclusion: "solutions",
  feasibility: "feasible points",
};

export function rolesOf(problem: Problem): Roles {
  const sourceMap = sourceMapOf(problem);
  const [A, B] = (["A", "B"] as const).map((side) => {
    const terms = sourceMap?.terms.filter((term) => term.side === side);
    const words = terms ? typedWords(terms) : blockWords(problem, side);
    return words ? `stands for ${words}` : "is 0";
  });
  const sought = SOUGHT[sourceMap?.goal ?? "inclusion"];
  return { A, B, L: matrixWords(problem), Z: `pairs ${sought} with multipliers` };
}
