// The problem that a scaled run iterates, so that its numbers can be checked by hand.
import { interpretationOf } from "../language";
import { typable } from "../library/typedFields";
import { numeral } from "../math/numerals";
import type { Problem } from "../problem/problem";
import { factorsText, SCALED_CAVEAT, sourceMapOf, type NamedTerm } from "../problem/source";

/** Each term with its factor and its side, and L. Empty where nothing is scaled. */
export function iteratedLines(problem: Problem): string[] {
  const [sourceMap, factors] = [sourceMapOf(problem), factorsText(problem)];
  if (!sourceMap || !factors) return [];
  const { goal, objectiveScale, rowScales } = sourceMap;
  const read = interpretationOf(problem)?.terms;
  const times = (factor: number, text: string) =>
    factor === 1 ? text : `${numeral(factor)} × (${text})`;

  function termText({ role, side, rows, label }: NamedTerm, k: number): string {
    if (role !== "constraint") return times((goal === "maximize" ? -1 : 1) * objectiveScale, label);
    // A label such as "money" does not give the constraint's numbers.
    const written = read?.[k].spans.map(({ from, to }) => problem.source?.text.slice(from, to));
    const text = [...new Set(written)].join(", ") || label;
    const own = new Set(rows.map((row) => rowScales[row]));
    return side === "B" && own.size === 1 ? times(rowScales[rows[0]], text) : text;
  }

  const L = problem.L.map((row) => row.map((entry) => numeral(entry, 9)).join(" ")).join("; ");
  return [
    `The run iterates a scaled problem: ${factors}.`,
    ...sourceMap.terms.map(
      (term, k) => `  in ${term.side}: ${typable(termText(term, k)).replace(/[\s\p{Cc}]+/gu, " ")}`,
    ),
    `  L = [${L}]`,
    `  ${SCALED_CAVEAT}`,
  ];
}
