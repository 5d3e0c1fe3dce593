// A typed problem in TeX, in the person's own notation.
import type { Interpretation, TermReading } from "../../language";
import { sum } from "../../math/vector";
import type { Goal } from "../../problem/source";

const GOALS: Record<Goal, string> = {
  minimize: "\\min\\;",
  maximize: "\\max\\;",
  saddle: "\\min\\max\\;",
  inclusion: "0 \\in ",
  feasibility: "",
};

/** A line cannot break inside a coloured term, so it is coloured in parts, or black if those are longer than this. */
const UNBROKEN = 44;

/** A sum cut before each sign that stands outside all brackets and bars. */
export function summands(tex: string): string[] {
  const parts = [""];
  let [depth, inBars] = [0, false];
  for (const [token] of tex.matchAll(/\\(left|right)(?![a-z])\\?[^a-z]?|\\[a-zA-Z]+|\\?[^]/g)) {
    if (/^([{([]|\\(left|begin|l[vV]ert|langle))/.test(token)) depth++;
    else if (/^([})\]]|\\(right|end|r[vV]ert|rangle))/.test(token)) depth--;
    else if (token.endsWith("|")) inBars = !inBars;
    else if ("+-".includes(token) && depth === 0 && !inBars && parts[0].trim()) parts.push("{}");
    parts[parts.length - 1] += token;
  }
  return parts;
}

const isConstraint = ({ role }: TermReading) => role === "constraint";

/** What stands before a term: the goal before the first, and a sign before the others of a sum. */
export function leadOf({ goal, terms }: Interpretation, term: TermReading, tex = term.tex): string {
  if (isConstraint(term)) return "";
  if (term.isContinuation) return "\\text{of which }";
  if (term === terms.find((one) => !isConstraint(one))) return GOALS[goal];
  return /^\s*[-+]/.test(tex) ? "{}" : "{}+";
}

/** The goal on one line, and the constraints on another. */
export function typedLines(interpretation: Interpretation): string[] {
  const { terms } = interpretation;
  const marked = (term: TermReading) => {
    const parts = isConstraint(term) ? [term.tex] : summands(term.tex);
    const length = sum(term.spans.map(({ from, to }) => to - from));
    const coloured = (tex: string) => `\\htmlData{subject=${term.side}}{${tex}}`;
    return (
      leadOf(interpretation, term) +
      (length / parts.length > UNBROKEN ? term.tex : parts.map(coloured).join("\\allowbreak "))
    );
  };
  const goal = terms
    .filter((term) => !isConstraint(term) && !term.isContinuation)
    .map(marked)
    .join("\\allowbreak ");
  const constraints = terms.filter(isConstraint).map(marked).join(",\\allowbreak\\;\\; ");
  return [
    goal,
    constraints && `\\text{${goal ? "s.t." : "find a point with"}}\\;\\; ${constraints}`,
  ].filter(Boolean);
}
