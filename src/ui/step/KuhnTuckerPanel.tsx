import { EXAMPLES } from "../../content/examples";
import { lastResults } from "../../math/memo";
import { inclusionKey, type Side } from "../../problem/problem";
import { readDocument } from "../../formats/readDocument";
import { answerText, describeEnding, describeSet } from "../../kuhnTucker/describe";
import { stepAt } from "../../solver/run";
import { useResults } from "../../state/results";
import { useLab } from "../../state/store";
import { useTour } from "../../state/tour";
import { MathText } from "../common/MathText";
import { Prose } from "../common/Tex";

/** An example's sentence holds for as long as its operators are unchanged. */
const noticeFor = lastResults(1, (title: string, key: string) => {
  const example = EXAMPLES.find(({ file }) => file.title === title);
  return example && inclusionKey(readDocument(example.file).problem) === key
    ? example.notice
    : null;
});

export function WhatToNotice() {
  const notice = useLab(({ document: { problem } }) =>
    noticeFor(problem.title, inclusionKey(problem)),
  );
  const notes = useLab(({ document }) => document.notes);
  const inLesson = useTour(({ lesson }) => lesson !== null);
  if (inLesson || (!notice && !notes)) return null;
  return (
    <p className="what-to-notice">
      {notes ? <Prose>{notes}</Prose> : <MathText>{notice ?? ""}</MathText>}
    </p>
  );
}

export function KuhnTuckerPanel() {
  const survey = useResults((results) => results.survey);
  const solved = useResults((results) => results.solved);
  const run = solved?.run;
  const answer = run && answerText(stepAt(run, run.iterations), 6);
  const shifted = (side: Side) => solved?.problem[side].some(({ shift }) => shift.some(Boolean));
  const definition = `$Z = {(x, v*) :$ $${shifted("A") ? "z − " : "−"}L*v* ∈ Ax,$ $v* ∈ ${shifted("B") ? "B(Lx − r)" : "BLx"}}$`;
  return (
    <section aria-label="Kuhn–Tucker set" data-spot="kuhn-tucker">
      <h2>Kuhn–Tucker set</h2>
      <div className="card">
        <p className="set-definition">
          <MathText focusable>{definition}</MathText>
        </p>
        <p role="status" aria-label="Z">
          {survey ? describeSet(survey) : "Computing…"}
        </p>
        {run && answer && !run.picking && (
          <p className="hint" role="note" aria-label="Result">
            The run {describeEnding(run)}
            {run.status !== "diverged" &&
              `, at x\u00a0=\u00a0${answer.x}, v*\u00a0=\u00a0${answer.v}`}
            .
          </p>
        )}
      </div>
    </section>
  );
}
