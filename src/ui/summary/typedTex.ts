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

/** A line cannot break inside a coloured term, so one typed longer than this stays black. */
const UNBROKEN = 44;

const isConstraint = ({ role }: TermReading) => role === "constraint";

/** What stands before a term: the goal before the first, and a sign before the others of a sum. */
export function leadOf({ goal, terms }: Interpretation, term: TermReading): string {
  if (isConstraint(term)) return "";
  if (term === terms.find((one) => !isConstraint(one))) return GOALS[goal];
  return /^\s*[-+]/.test(term.tex) ? "{}" : "{}+";
}

/** The goal on one line, and the constraints on another. */
export function typedLines(interpretation: Interpretation): string[] {
  const { terms } = interpretation;
  const marked = (term: TermReading) =>
    leadOf(interpretation, term) +
    (sum(term.spans.map(({ from, to }) => to - from)) > UNBROKEN
      ? term.tex
      : `\\htmlData{subject=${term.side}}{${term.tex}}`);
  const goal = terms
    .filter((term) => !isConstraint(term))
    .map(marked)
    .join("\\allowbreak ");
  const constraints = terms.filter(isConstraint).map(marked).join(",\\allowbreak\\;\\; ");
  return [
    goal,
    constraints && `\\text{${goal ? "s.t." : "find a point with"}}\\;\\; ${constraints}`,
  ].filter(Boolean);
}
