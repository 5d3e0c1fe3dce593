import { numeral } from "../../math/numerals";
import { systemOf } from "../../methods/system";
import type { Rival } from "../../problem/document";
import type { Parameter } from "../../problem/problem";
import { readParameter } from "../../problem/schedule";
import { setRival } from "../../solver/map/grid";
import {
  conditionOf,
  METHODS,
  parametersOf,
  RIVAL_KEYS,
  stepsOf,
  withSteps,
} from "../../solver/methods";
import { Message, TextInput } from "../fields/inputs";
import { useDraft } from "../fields/useDraft";
import { useEditor, useLab } from "../lab";

function StepInput({
  rival,
  name,
  symbol,
  value,
}: {
  rival: Rival;
  name: Parameter;
  symbol: string;
  value: number;
}) {
  const draft = useDraft(value, {
    read: (raw) => readParameter(name, raw, [], symbol),
    edit: (next) => setRival(withSteps(rival, { [name]: next })),
  });
  return (
    <>
      <div className="field">
        <span aria-hidden>{symbol}</span>
        <TextInput draft={draft} path={[]} label={`${METHODS[rival.method].shortName} ${symbol}`} />
      </div>
      <Message draft={draft} />
    </>
  );
}

export function RivalCard({ rival }: { rival: Rival }) {
  const lab = useLab();
  const normL = useEditor(({ document }) => systemOf(document.problem).normL);
  const { symbols } = METHODS[rival.method];
  const steps = stepsOf(rival, normL);
  const { quantity, relation, limit, value, holds: safe } = conditionOf(rival.method, steps, normL);
  const names = parametersOf(rival.method);
  return (
    <div className="fields rival">
      <span>{METHODS[rival.method].shortName}</span>
      {names.map((name) => (
        <StepInput
          key={name}
          rival={rival}
          name={name}
          symbol={symbols[name] ?? ""}
          value={steps[name]}
        />
      ))}
      <p className={safe ? "hint" : "warning"}>
        {quantity} = {numeral(value, 3)} {safe ? "meets" : "does not meet"} {quantity} {relation}{" "}
        {limit}
        {quantity.includes("L") && `, with ‖L‖ = ${numeral(normL)}`}.{" "}
        {names.some((name) => rival[RIVAL_KEYS[name]] !== undefined) && (
          <button
            className="link"
            onClick={() => lab.editor.edit(setRival({ method: rival.method }))}
          >
            Use safe step sizes
          </button>
        )}
      </p>
    </div>
  );
}
