import { EXAMPLES } from "../../content/examples";
import { lastResults } from "../../math/memo";
import { inclusionKey } from "../../problem/problem";
import { readDocument } from "../../problem/readDocument";
import { describeEnding, describeSet, pointText } from "../../solver/describe";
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
  const run = useResults(({ solved }) => solved?.run);
  const last = run && stepAt(run, run.iterations);
  return (
    <section aria-label="Kuhn–Tucker set" data-spot="kuhn-tucker">
      <h2>Kuhn–Tucker set</h2>
      <div className="card">
        <p className="set-definition">
          <MathText focusable>{"$Z = {(x, v*) : −L*v* ∈ Ax, v* ∈ BLx}$"}</MathText>
        </p>
        <p role="status" aria-label="Z">
          {survey ? describeSet(survey) : "Computing…"}
        </p>
        {run && last && !run.picking && (
          <p className="hint" role="note" aria-label="Result">
            The run {describeEnding(run)}
            {run.status !== "diverged" &&
              `, at x\u00a0=\u00a0${pointText(last.a, 6)}, v*\u00a0=\u00a0${pointText(last.bStar, 6)}`}
            .
          </p>
        )}
      </div>
    </section>
  );
}
