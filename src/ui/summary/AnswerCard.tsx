import { answerText, describeEnding, describeSet } from "../../kuhnTucker/describe";
import { stepAt } from "../../solver/run";
import { useMoment } from "../../state/moment";

export function AnswerCard() {
  const moment = useMoment();
  if (!moment) return null;
  const { survey, run } = moment;
  const answer = answerText(stepAt(run, run.iterations), 6);
  return (
    <section className="card answer" aria-label="Answer" data-spot="kuhn-tucker">
      <p role="status" aria-label="Z">
        {survey ? describeSet(survey) : "Computing…"}
      </p>
      {!run.picking && (
        <p className="hint" role="note" aria-label="Result">
          The run {describeEnding(run)}
          {run.status !== "diverged" &&
            `, at x\u00a0=\u00a0${answer.x}, v*\u00a0=\u00a0${answer.v}`}
          .
        </p>
      )}
    </section>
  );
}
