// What `solve` adds for a typed problem: the answer in the person's names and units.
import { answerAt, interpretationOf, type Answer, type Quantity } from "../language";
import { answerFields, scalingFields, typable } from "../library/typedFields";
import { numeral, tuple } from "../math/numerals";
import type { Vec } from "../math/vector";
import type { LabDocument } from "../problem/document";
import { sourceMapOf } from "../problem/source";
import { solution, summary } from "./reports";

type Solution = ReturnType<typeof solution>;

const answerOf = ({ problem }: LabDocument, { kuhnTucker, x, v }: Solution): Answer | null =>
  answerAt(problem, kuhnTucker.nearest ?? [...x, ...v]);

/** The fields of `solve --json`. Their names are public. */
export function typedSolution(document: LabDocument, traced: number) {
  const result = solution(document, traced);
  const answer = answerOf(document, result);
  return answer
    ? { ...result, ...answerFields(answer), ...scalingFields(document.problem) }
    : result;
}

const DIGITS = 9;

const quantityText = (value: Quantity): string =>
  typeof value === "number"
    ? numeral(value, DIGITS)
    : Array.isArray(value[0])
      ? `(${value.map(quantityText).join(", ")})`
      : tuple(value as Vec, DIGITS);

function table(heading: string, rows: readonly (readonly [string, Quantity])[]): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  const lines = rows.map(([name, value]) => `  ${name.padEnd(width)} : ${quantityText(value)}`);
  return rows.length > 0 ? [heading, ...lines] : [];
}

export function typedSummary(document: LabDocument, traced: number): string {
  const general = summary(document, traced);
  const sourceMap = sourceMapOf(document.problem);
  const result = sourceMap && solution(document, 0);
  const answer = result && answerOf(document, result);
  if (!answer) return general;
  const isFound = result.kuhnTucker.status === "found";
  const lines = [
    ...(interpretationOf(document.problem)?.remarks ?? []).map((remark) => `Note: ${remark}`),
    ...table(
      isFound ? "A solution:" : "Where the run stopped:",
      answer.variables.map(({ name, value }) => [name, value]),
    ),
    ...(sourceMap.goal === "saddle" && isFound
      ? [`Value: ${quantityText(answer.objective ?? NaN)}`]
      : []),
    ...table(
      "Multipliers:",
      isFound && sourceMap.goal !== "feasibility"
        ? (answer.multipliers ?? []).map(({ label, value }) => [typable(label), value])
        : [],
    ),
  ];
  return [general, ...lines.map((line) => line.replace(/\p{Cc}/gu, " ").replaceAll("−", "-"))].join(
    "\n",
  );
}
