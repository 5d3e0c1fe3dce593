// The lines of a method's step, typeset, with this step's numbers.
import type { Moment } from "../../figures/figure";
import { styleOf } from "../../figures/method/marks";
import { equationOf, symbolText, TEX, type Notation } from "../../figures/method/notation";
import type { Plan } from "../../figures/method/plan";
import {
  asFound,
  asLeft,
  isIterate,
  stepLinesOf,
  type StepLine,
} from "../../figures/method/symbols";
import { hasFailed, neverBegan, valuesAt } from "../../figures/method/values";
import { numeral, tuple } from "../../math/numerals";
import { perObject } from "../../math/memo";
import { sidesOf } from "../../methods/text/method";
import { MathText } from "../common/MathText";
import { Tex } from "../common/Tex";
import { digitsFor, SHORT_NUMBERS } from "../steps/digits";

interface StepProps {
  moment: Moment;
  plan: Plan;
}

/** A symbol has the colour of its point in the figures, and lights it up. */
const colouredFor = perObject(({ points }: Plan): Notation => ({
  ...TEX,
  marked(text, symbol) {
    const point = points.find(({ symbols }) => symbols.includes(symbol));
    const subject = point && styleOf(point).subject;
    return subject ? `\\htmlData{subject=${subject}}{${text}}` : text;
  },
}));

export const lineNumbers = (moment: Moment, { values }: StepLine): string =>
  tuple(values.flatMap(valuesAt(moment)), digitsFor(moment.step));

const rowsOf = ({ moment, plan }: StepProps, lines: readonly StepLine[]) =>
  lines.map((line) => ({
    tex: equationOf(colouredFor(plan), line, moment.step.n),
    numbers: lineNumbers(moment, line),
  }));

/** A text says A and B, and means them with their shifts. */
function ShiftNote({ moment: { system }, lines }: { moment: Moment; lines: readonly StepLine[] }) {
  const sides = new Set(lines.flatMap(({ operations }) => operations.flatMap(sidesOf)));
  const notes = [...sides]
    .filter((side) => system[side].some(({ shift }) => shift.some(Boolean)))
    .map((side) => SHIFT_NOTES[side]);
  return (
    notes.length > 0 && (
      <p className="hint">
        <MathText>{notes.join(" ")}</MathText>
      </p>
    )
  );
}

const SHIFT_NOTES = {
  A: "Here $A$ includes the linear part.",
  B: "Here $B$ includes the shift $r$.",
};

export function PhaseLines(props: StepProps) {
  const { moment, plan } = props;
  const lines = stepLinesOf(plan.method).filter(({ phase }) => phase === moment.view.phase);
  return (
    <>
      {rowsOf(props, lines).map(({ tex, numbers }, i) => (
        <p key={i} className="formula">
          <Tex own>{tex}</Tex>{" "}
          {numbers.length < SHORT_NUMBERS && <span className="numbers">=&nbsp;{numbers}</span>}
        </p>
      ))}
      <ShiftNote {...{ moment, lines }} />
    </>
  );
}

/** What the step finds, every line of it, and its graph points. */
export function MethodNumbers(props: StepProps) {
  const { moment, plan } = props;
  const { step, run } = moment;
  const { state } = plan.method;
  const [valueOf, digits] = [valuesAt(moment), digitsFor(step)];
  const found = state
    .filter((variable) => isIterate(variable) || !neverBegan(run))
    .map(({ name, now }) => ({
      tex: symbolText(TEX, asFound(name), step.n),
      numbers: tuple(valueOf(now), digits),
    }));
  const pair = (...parts: (readonly number[])[]) =>
    parts.map((one) => tuple(one, digits)).join(", ");
  const multiplier = {
    tex: `${symbolText(TEX, asLeft("v"), step.n)}\\text{, the last value of }B`,
    numbers: tuple(step.bStar, digits),
  };
  const computed = () => [
    ...rowsOf(props, stepLinesOf(plan.method)),
    ...(state[1].next ? [] : [multiplier]),
    { tex: "\\text{graph point of }A", numbers: pair(step.a, step.aStar) },
    { tex: "\\text{graph point of }B", numbers: pair(step.b, step.bStar) },
    { tex: "\\text{their residual}", numbers: numeral(step.sigma) },
  ];
  return (
    <dl className="step-numbers">
      {[...found, ...(hasFailed(moment) ? [] : computed())].map(({ tex, numbers }, i) => (
        <div key={i}>
          <dt>
            <Tex own>{tex}</Tex>
          </dt>
          <dd className="numbers">{numbers}</dd>
        </div>
      ))}
    </dl>
  );
}
