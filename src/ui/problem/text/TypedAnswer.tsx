import type { Moment } from "../../../figures/figure";
import { isAnswer, pointText } from "../../../kuhnTucker/describe";
import {
  answerAt,
  inOwnVariables,
  multiplierChoiceAt,
  plainName,
  type Quantity,
} from "../../../language";
import { lastResults } from "../../../math/memo";
import { maxAbs, type Vec } from "../../../math/vector";
import type { Problem } from "../../../problem/problem";
import { stepAt, type Run } from "../../../solver/run";
import { useMoment } from "../../lab";
import { AnswerCard } from "../../summary/AnswerCard";

const DIGITS = 6;
/** What counts as 0 beside the other numbers of an answer that was not found exactly. */
const NEGLIGIBLE = 1e-9;

const CAPTIONS = {
  one: "Multipliers",
  many: "Multipliers (one choice of many)",
  none: "Multipliers (no finite values exist)",
  unknown: "Multipliers",
};

function quantityText(value: Quantity, error: number): string {
  if (typeof value === "number") return pointText([value], error, DIGITS);
  return value.every((entry) => typeof entry === "number")
    ? pointText(value, error, DIGITS - 1)
    : value.map((row) => quantityText(row, error)).join(", ");
}

/** A point of Z where one is known, else the run's own answer if it has one. */
function pointOf({
  verdict,
  run,
}: Pick<Moment, "verdict" | "run">): { z: Vec; error: number } | null {
  if (verdict?.status === "found")
    return {
      z: verdict.anchor,
      error: Math.max(...verdict.errors, NEGLIGIBLE * Math.min(1, maxAbs(verdict.anchor))),
    };
  if (!verdict || !isAnswer(run, verdict)) return null;
  const { a, bStar, sigma } = stepAt(run, run.iterations);
  return { z: [...a, ...bStar], error: sigma };
}

const rowsOf = lastResults(1, (problem: Problem, verdict: Moment["verdict"], run: Run) => {
  const point = pointOf({ verdict, run });
  const answer = point && answerAt(problem, point.z);
  if (!answer) return null;
  const text = (value: Quantity) => quantityText(value, point.error);
  return {
    choice:
      verdict?.status === "found"
        ? multiplierChoiceAt(problem, point.z, verdict.unique.v)
        : "unknown",
    variables: answer.variables.map(({ name, value }) => ({
      label: plainName(name),
      text: text(value),
    })),
    multipliers: (answer.multipliers ?? []).map(({ label, term, value }) => ({
      label,
      term,
      text: text(value),
    })),
    objective:
      answer.objective === null ? null : pointText([answer.objective], point.error, DIGITS + 1),
  };
});

function Values({
  caption,
  rows,
  plain,
}: {
  caption: string;
  rows: { label: string; text: string; term?: string }[];
  plain?: boolean;
}) {
  return (
    <table className={`values ${plain ? "" : "muted"}`}>
      <caption className={plain ? "unseen" : "hint"}>{caption}</caption>
      <tbody>
        {rows.map(({ label, text, term }) => (
          <tr key={label} data-term={term}>
            <th scope="row">{label}</th>
            <td>{text}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The answer in the person's names and units. */
export function TypedAnswer() {
  const moment = useMoment();
  const rows = moment && rowsOf(moment.problem, moment.verdict, moment.run);
  const unique =
    moment?.verdict?.status === "found"
      ? inOwnVariables(moment.problem, moment.verdict).unique
      : null;
  return (
    <AnswerCard details="own" value={rows?.objective}>
      {rows && (
        <div className="value-tables" role="group" aria-label="Values">
          <Values
            caption={
              !unique ? "Where the run ended" : unique.x ? "Solution" : "One of the solutions"
            }
            plain={unique?.x}
            rows={rows.variables}
          />
          {rows.multipliers.length > 0 && (
            <Values caption={CAPTIONS[rows.choice]} rows={rows.multipliers} />
          )}
        </div>
      )}
    </AnswerCard>
  );
}
