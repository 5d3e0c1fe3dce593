import { captionOf } from "../../figures/captions";
import { isPicking, type Moment } from "../../figures/figure";
import { leftSideOf, MARKUP } from "../../figures/method/notation";
import { planOf } from "../../figures/method/plan";
import { stepLinesOf } from "../../figures/method/symbols";
import { count } from "../../math/numerals";
import { spoken } from "../../plot/markup";
import { lineNumbers } from "../method/StepLines";
import { SHORT_NUMBERS } from "../steps/digits";
import { phaseNumbers } from "../steps/StepNumbers";

/** What the phase finds, by name, in the digits that stand beside its formulas. */
function findingsOf(moment: Moment): (readonly [name: string, numbers: string])[] {
  const { step, view, run } = moment;
  const { n } = step;
  const plan = planOf(run);
  if (plan)
    return stepLinesOf(plan.method)
      .filter(({ phase }) => phase === view.phase)
      .map((line) => [`$${leftSideOf(MARKUP, line, n)}$`, lineNumbers(moment, line)]);
  const names = [`a${n}`, `b${n}`, `The normal of H${n}`, `Δ${n}`, `z${n + 1}`];
  return [[names[view.phase], phaseNumbers(step)[view.phase]]];
}

/** The step, its phase, the phase's sentence and its numbers, in plain words. */
export function announcementOf(moment: Moment): string {
  const { heading, text } = captionOf(moment);
  const hasEnded = moment.step.n === moment.run.iterations || isPicking(moment);
  const findings = (hasEnded ? [] : findingsOf(moment))
    .filter(([, numbers]) => numbers.length < SHORT_NUMBERS)
    .map(([name, numbers]) => `${spoken(name)} is ${numbers}.`);
  return [`Step ${count(moment.step.n)}.`, heading, spoken(text), ...findings].join(" ");
}
