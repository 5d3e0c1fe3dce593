// What a lab inside <fejer-lab> tells the page round it.
import { describeOutcome, isAnswer } from "../kuhnTucker/describe";
import { answerAt } from "../language";
import { answerFields, scalingFields } from "../library/typedFields";
import { valuesOf } from "../methods/parameters";
import { systemOf } from "../methods/system";
import { stepAt } from "../solver/run";
import type { Lab } from "./lab";
import { inPauses } from "./pauses";
import { numbersOf } from "./wantedMap";

/** All of it belongs to one run. Null before the first. */
function reportOf({ results }: Lab) {
  const { solved, verdict } = results.getState();
  if (!solved) return null;
  const { problem, run } = solved;
  const { a, bStar, sigma } = stepAt(run, run.iterations);
  const typed = answerAt(problem, [...a, ...bStar]);
  return {
    parameters: valuesOf(systemOf(problem), problem),
    numbers: Object.fromEntries(numbersOf(problem).map(({ name, value }) => [name, value])),
    answer: {
      solved: isAnswer(run, verdict),
      outcome: describeOutcome(run, verdict),
      status: run.status,
      iterations: run.iterations,
      x: [...a],
      v: [...bStar],
      residual: sigma,
      ...(typed && { ...answerFields(typed), ...scalingFields(problem) }),
    },
    error: null,
  };
}

/** Gives `tell` each new report as JSON has it, since it may go on to Python. */
export function startReporting(lab: Lab, tell: (report: object) => void): void {
  // After a refused link the page has another problem, whose answer nobody asked for.
  const error = lab.notices.getState().notices.find(({ topic }) => topic === "open")?.text;
  if (error) return tell({ parameters: {}, numbers: {}, answer: null, error });
  let told = "null";
  const update = inPauses(lab, () => {
    const report = JSON.stringify(reportOf(lab));
    if (report !== told) tell(JSON.parse((told = report)));
  });
  lab.results.subscribe(update);
  update();
}
