import { useId } from "react";
import { numeral } from "../../math/numerals";
import { significant } from "../../math/rounding";
import { setProblem } from "../../problem/edit";
import { LIMITS } from "../../problem/limits";
import { GREEK, PARAMETERS, type Parameter } from "../../problem/problem";
import { brokenHypothesis, readTypedSchedule, scheduleText } from "../../problem/schedule";
import { holdGesture } from "../common/gesture";
import { MathText } from "../common/MathText";
import { Message, TextInput } from "../fields/inputs";
import { useDraft } from "../fields/useDraft";
import { useEditor, useLab, useLiveMoment } from "../lab";

const LOGARITHMIC = {
  min: -2,
  max: 2,
  step: 0.01,
  place: Math.log10,
  value: (place: number) => significant(10 ** place, 3),
};
const LINEAR = {
  min: 0.01,
  max: LIMITS.greatestLambda,
  step: 0.01,
  place: (x: number) => x,
  value: (x: number) => x,
};

/** The characters that the field has room for, unless it is widened. */
const SHORT = 6;

function ParameterRow({ parameter }: { parameter: Parameter }) {
  const lab = useLab();
  const schedule = useEditor(({ document }) => document.problem[parameter]);
  const maxIterations = useEditor(({ document }) => document.problem.maxIterations);
  // A rule's value depends on the run, so any schedule's is read from there.
  const value = useLiveMoment((moment) =>
    typeof schedule === "number" ? schedule : (moment?.step[parameter] ?? 1),
  );
  const draft = useDraft(schedule, {
    read: (typed) => readTypedSchedule(parameter, String(typed), maxIterations),
    edit: (next) => setProblem({ [parameter]: next }),
  });
  const scale = parameter === "lambda" ? LINEAR : LOGARITHMIC;
  const symbol = GREEK[parameter];
  const broken = brokenHypothesis(parameter, schedule, maxIterations);
  const shown = scheduleText(schedule, 5);
  const warning = useId();
  return (
    <div
      className={`parameter ${parameter} ${typeof schedule === "number" ? (shown.length > SHORT ? "long" : "") : "scheduled"}`}
    >
      <MathText>{`$${symbol}$`}</MathText>

      <input
        type="range"
        aria-label={symbol}
        title={
          parameter === "lambda"
            ? "For λ ≥ 2, in yellow, Proposition 3.5 does not apply"
            : undefined
        }
        aria-valuetext={numeral(value, 6)}
        aria-describedby={broken ? warning : undefined}
        min={scale.min}
        max={scale.max}
        step={scale.step}
        value={scale.place(value)}
        onPointerDown={() => holdGesture(lab, "control")}
        onChange={({ target }) =>
          lab.editor.edit(setProblem({ [parameter]: scale.value(target.valueAsNumber) }), parameter)
        }
      />
      <TextInput
        draft={draft}
        path={[]}
        label={`${symbol} value`}
        shown={shown}
        title={typeof schedule === "number" ? undefined : scheduleText(schedule)}
      />
      <Message draft={draft} />
      {broken && (
        <p id={warning} className="warning">
          Outside the theorem: {broken}.
        </p>
      )}
    </div>
  );
}

export function ParameterBar({ only = PARAMETERS }: { only?: readonly Parameter[] }) {
  return (
    <div className="parameter-bar" role="group" aria-label="Parameters of the step">
      {only.map((parameter) => (
        <ParameterRow key={parameter} parameter={parameter} />
      ))}
    </div>
  );
}
