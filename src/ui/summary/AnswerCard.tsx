import type { ReactNode } from "react";
import type { Moment } from "../../figures/figure";
import { keepsBack } from "../../figures/keptBack";
import {
  describeDiagnosis,
  describeOutcome,
  describeSet,
  isAnswer,
  pointText,
} from "../../kuhnTucker/describe";
import { inOwnVariables } from "../../language";
import { isScaled, sourceMapOf, ownObjective } from "../../problem/source";
import { answerText } from "../../solver/describe";
import { optimalValue } from "../../solver/objectives";
import { stepAt } from "../../solver/run";
import { diagnosisOf } from "../../state/results";
import { MathText } from "../common/MathText";
import { useMoment, useResults } from "../lab";
import { ShortcutOffer } from "../parameters/ShortcutOffer";
import { KeptBack } from "./KeptBack";

/** Digits of the optimal value: enough for a textbook's answer, and all of them certain. */
const VALUE_DIGITS = 7;
/** Relative: a value with a larger error loses digits that a reader would miss. */
const ROUGH = 1e-4;

function headingOf({ problem, verdict }: Moment): string {
  if (!verdict) return "Looking for solutions…";
  if (verdict.status === "unresolved") return "Could not find Z";
  if (verdict.status === "found")
    return inOwnVariables(problem, verdict).unique.x ? "One solution" : "Many solutions";
  if (verdict.cause) return verdict.cause === "infeasible" ? "Infeasible" : "Unbounded";
  return verdict.proved ? "No Kuhn–Tucker point" : "No Kuhn–Tucker point nearby";
}

/** The optimal value, where there is one: in the text's sign and units, and first that `ofBlocks`. */
function valueText({ problem, system, verdict }: Moment, ofBlocks: boolean): string {
  if (verdict?.status !== "found") return "";
  const value = optimalValue(system, verdict.anchor);
  if (value === null) return "";
  const written = (number: number, error: number) => {
    const isCut = error > ROUGH * Math.abs(number) && error < Math.abs(number);
    return `${verdict.approximate || isCut ? "about " : ""}${pointText([number], error, VALUE_DIGITS)}`;
  };
  const sourceMap = sourceMapOf(problem);
  const blocks = (ofBlocks || !sourceMap) && written(value, verdict.error);
  const own =
    sourceMap &&
    ["minimize", "maximize"].includes(sourceMap.goal) &&
    written(ownObjective(sourceMap, value), verdict.error / sourceMap.objectiveScale);
  if (blocks && own && blocks !== own) return `, of value ${blocks} (${own} for the text)`;
  return blocks || own ? `, of value ${blocks || own}` : "";
}

interface AnswerProps {
  /** "blocks" adds where the run ended; "own" leaves the solution to `children`. */
  details?: "blocks" | "own";
  /** The optimal value, where the caller knows it better. */
  value?: string | null;
  children?: ReactNode;
}

/** What the problem's solutions are, and how the run fared. */
export function AnswerCard({ details, value, children }: AnswerProps) {
  const moment = useMoment();
  const diagnosis = useResults((results) => diagnosisOf(results, moment?.problem));
  if (!moment) return null;
  if (keepsBack(moment)) return <KeptBack name="The answer" />;
  const { verdict, run } = moment;
  const end = answerText(stepAt(run, run.iterations), 6);
  const place = details === "blocks" && isAnswer(run, verdict);
  return (
    <section className="card answer" aria-label="Answer">
      <p>
        <strong className={verdict?.status}>{headingOf(moment)}</strong>
        {value
          ? `, of value ${verdict?.status === "found" && !verdict.approximate ? "" : "about "}${value}`
          : valueText(moment, details === "blocks")}
      </p>
      {diagnosis && (
        <p role="status" aria-label="Reason">
          {describeDiagnosis(diagnosis)}
        </p>
      )}
      {children}
      {verdict && (details !== "own" || verdict.status !== "found") && (
        <p className="hint">
          <MathText>{isScaled(moment.problem) ? "$Z$, with $v*$ scaled" : "$Z$"}</MathText>:{" "}
          <span role="status" aria-label="Z">
            {describeSet(verdict)}
          </span>
          .
        </p>
      )}
      {!run.picking && (
        <p className="hint" role="note" aria-label="Result">
          The run {describeOutcome(run, verdict)}
          {place && `, at x\u00a0=\u00a0${end.x}, v*\u00a0=\u00a0${end.v}`}
          {run.cause && `: ${run.cause}`}.
        </p>
      )}
      <ShortcutOffer moment={moment} />
    </section>
  );
}
