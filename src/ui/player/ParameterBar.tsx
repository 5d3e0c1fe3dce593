import { useId } from "react";
import type { Moment } from "../../figures/figure";
import { conditionText, parameterText } from "../../figures/method/notation";
import { neverBegan } from "../../figures/method/values";
import { numeral } from "../../math/numerals";
import { givenParameter, setParameter, slidersOf } from "../../methods/choose";
import { isPapersMethod, methodOf, parametersOf } from "../../methods/start";
import { systemOf } from "../../methods/system";
import { sidesOf, usesParameter, type Method } from "../../methods/text/method";
import { judge } from "../../methods/text/scalars";
import { PARAMETERS, type MethodParameter, type Problem, type Side } from "../../problem/problem";
import { brokenHypothesis, readTypedSchedule, scheduleText } from "../../problem/schedule";
import { holdGesture } from "../common/gesture";
import { MathText } from "../common/MathText";
import { Message, TextInput } from "../fields/inputs";
import { useDraft } from "../fields/useDraft";
import { useEditor, useLab, useLiveMoment } from "../lab";
import { ListReading, StepsByBlock } from "../parameters/StepReadings";

const SIDE_OF_STEP = { gamma: "A", mu: "B", lambda: undefined } as const;
import { scaleFor } from "./sliderScales";

/** The characters that the field has room for, unless it is widened. */
const SHORT = 6;

/** The side whose resolvents alone take a parameter. Its slider has that side's colour. */
function sideOf({ traced }: Method, name: string): Side | undefined {
  const sides = traced.flatMap((value) =>
    "operator" in value && usesParameter(Object.values(value.operator), name) ? sidesOf(value) : [],
  );
  return new Set(sides).size === 1 ? sides[0] : undefined;
}

/** The first condition that the step on screen breaks, under the first parameter that it names. */
function brokenCondition({ run, step, system }: Moment, name: string): string | null {
  if (neverBegan(run)) return null;
  const { conditions, parameters } = methodOf(run.method);
  const broken = conditions.find(
    (condition) =>
      "sides" in condition &&
      parameters.find((one) => usesParameter(condition.sides, one.name))?.name === name &&
      judge(condition, system, step.parameters, step.n).met === false,
  );
  return broken ? `the method needs ${conditionText(broken)}` : null;
}

/** A default may depend on the problem, and on the parameters before it. */
function defaultOf(problem: Problem, name: string): number {
  if (isPapersMethod(problem)) return 1;
  const others = { ...problem.parameters };
  delete others[name];
  const all = parametersOf(systemOf(problem), { ...problem, parameters: others });
  return Number(all.find((parameter) => parameter.name === name)?.schedule);
}

function ParameterRow({ parameter }: { parameter: MethodParameter }) {
  const lab = useLab();
  const { name, symbol } = parameter;
  const method = useEditor(({ document }) => document.problem.method);
  const usual = useEditor(({ document }) => defaultOf(document.problem, name));
  const schedule = useEditor(({ document }) => givenParameter(document.problem, name)) ?? usual;
  const maxIterations = useEditor(({ document }) => document.problem.maxIterations);
  // A rule's value depends on the run, so any schedule's is read from there.
  const value = useLiveMoment((moment) =>
    typeof schedule === "number" ? schedule : (moment?.step.parameters[name] ?? usual),
  );
  const draft = useDraft(schedule, {
    read: (typed) => readTypedSchedule(parameter, String(typed)),
    edit: (next) => setParameter(name, next),
  });
  const scale = scaleFor(parameter, usual);
  const papers = method ? undefined : PARAMETERS.find((one) => one === name);
  const side = papers && SIDE_OF_STEP[papers];
  const isByBlock = useEditor(({ document }) => name in (document.problem.blockSteps ?? {}));
  const unmet = useLiveMoment((moment) => method && moment && brokenCondition(moment, name));
  const broken = papers ? brokenHypothesis(papers, schedule, maxIterations) : unmet;
  const colour = papers === "lambda" ? papers : `of-${sideOf(methodOf(method), name) ?? "both"}`;
  const shown = scheduleText(schedule, 5);
  const warning = useId();
  if (side && isByBlock) return <StepsByBlock side={side} />;
  return (
    <div
      className={`parameter ${colour} ${typeof schedule === "number" ? (shown.length > SHORT ? "long" : "") : "scheduled"}`}
    >
      <MathText unlinked={!papers}>{`$${parameterText(name)}$`}</MathText>

      <input
        type="range"
        aria-label={symbol}
        title={
          papers === "lambda" ? "For λ ≥ 2, in yellow, Proposition 3.5 does not apply" : undefined
        }
        aria-valuetext={numeral(value, 6)}
        aria-describedby={broken ? warning : undefined}
        min={scale.min}
        max={scale.max}
        step={scale.step}
        value={scale.place(value)}
        onPointerDown={() => holdGesture(lab, "control")}
        onChange={({ target }) =>
          lab.editor.edit(setParameter(name, scale.value(target.valueAsNumber)), name)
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
      {side && <ListReading side={side} />}
      {broken && (
        <p id={warning} className="warning">
          <MathText unlinked>{`Outside the theorem: ${broken}.`}</MathText>
        </p>
      )}
    </div>
  );
}

/** The sliders of the run's method, or those of them that `shows` names. */
export function ParameterBar({ shows = () => true }: { shows?(name: string): boolean }) {
  const parameters = useEditor(({ document }) => slidersOf(document.problem));
  return (
    <div className="parameter-bar" role="group" aria-label="Parameters of the step">
      {parameters
        .filter(({ name }) => shows(name))
        .map((parameter) => (
          <ParameterRow key={parameter.name} parameter={parameter} />
        ))}
    </div>
  );
}
