import { numeral } from "../../math/numerals";
import { shortName } from "../../methods/choose";
import { methodOf, parametersOf, type ScheduledParameter } from "../../methods/start";
import { systemOf, type System } from "../../methods/system";
import { judge } from "../../methods/text/scalars";
import { methodSettingsOf, setComparedMethod, usualSettings } from "../../problem/compared";
import type { Problem, MethodSettings } from "../../problem/problem";
import { readTypedSchedule, scheduleText } from "../../problem/schedule";
import { sameValue } from "../../formats/writeDocument";
import { inequalitiesOf, valuesAtStep } from "../../solver/needs";
import { withValues } from "../../methods/parameters";
import { Message, TextInput } from "../fields/inputs";
import { useDraft } from "../fields/useDraft";
import { useEditor, useLab } from "../lab";

interface InputProps {
  problem: Problem;
  rival: MethodSettings;
  parameter: ScheduledParameter;
}

function ParameterInput({ problem, rival, parameter }: InputProps) {
  const { name, symbol, schedule } = parameter;
  const draft = useDraft(schedule, {
    read: (typed) => readTypedSchedule(parameter, String(typed)),
    edit: (next) => setComparedMethod(withValues(problem, rival, { [name]: next })),
  });
  const shown =
    rival.blockSteps && name !== "lambda" && /\d/.test(name) ? `${symbol} of ${name}` : symbol;
  return (
    <>
      <div className="field">
        <span aria-hidden>{shown}</span>
        <TextInput
          draft={draft}
          path={[]}
          label={`${shortName(rival.method)} ${shown}`}
          shown={scheduleText(schedule, 5)}
        />
      </div>
      <Message draft={draft} />
    </>
  );
}

/** Each inequality with its numbers at the first step. A parameter's range already says that it is positive. */
function verdictsOn(system: System, rival: MethodSettings) {
  const values = valuesAtStep(system, rival);
  return inequalitiesOf(methodOf(rival.method)).flatMap(({ condition, words, subject }) => {
    const { met, sides } = judge(condition, system, values);
    if (met && sides[1 - subject] === 0) return [];
    const whole = words.join(" ");
    if (met === null) return { met, text: `Whether ${whole} is not known.` };
    const [own, other] = [subject, 1 - subject].map(
      (side) => `${words[2 * side]} = ${numeral(sides[side], 3)}`,
    );
    const bound = Number.isNaN(Number(words[2 - 2 * subject])) ? `, with ${other}` : "";
    return { met, text: `${own} ${met ? "meets" : "does not meet"} ${whole}${bound}.` };
  });
}

export function RivalCard({ rival }: { rival: MethodSettings }) {
  const lab = useLab();
  const problem = useEditor(({ document }) => document.problem);
  const system = systemOf(problem);
  const verdicts = verdictsOn(system, rival);
  const usual = usualSettings(rival.method);
  return (
    <div className="fields rival">
      <span>{shortName(rival.method)}</span>
      {parametersOf(system, rival).map((parameter) => (
        <ParameterInput key={parameter.name} {...{ problem, rival, parameter }} />
      ))}
      <p className={verdicts.some(({ met }) => met === false) ? "warning" : "hint"}>
        {methodOf(rival.method).parameters.length === 0 && "It has no parameters."}
        {verdicts.map(({ text }) => text).join(" ")}{" "}
        {!sameValue(methodSettingsOf(rival), methodSettingsOf(usual)) && (
          <button className="link" onClick={() => lab.editor.edit(setComparedMethod(usual))}>
            Use its defaults
          </button>
        )}
      </p>
    </div>
  );
}
