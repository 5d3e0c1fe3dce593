import { numeral } from "../../math/numerals";
import type { LabDocument, Rival } from "../../problem/document";
import { readParameter } from "../../problem/schedule";
import { METHODS, stepsOf, type RivalSteps } from "../../solver/rivals";
import { systemOf } from "../../solver/system";
import { edit, useLab } from "../../state/store";
import { Message, TextInput } from "../fields/inputs";
import { useDraft } from "../fields/useDraft";

const replacing = (rival: Rival) => (document: LabDocument) => ({
  ...document,
  rivals: document.rivals.map((old) => (old.method === rival.method ? rival : old)),
});

function StepInput({
  rival,
  name,
  symbol,
  value,
}: {
  rival: Rival;
  name: keyof RivalSteps;
  symbol: string;
  value: number;
}) {
  const draft = useDraft(value, {
    read: (raw) => readParameter(name === "dualStep" ? "mu" : name, raw, [], symbol),
    edit: (next) => replacing({ ...rival, [name]: next }),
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
  const normL = useLab(({ document }) => systemOf(document.problem).normL);
  const { steps: symbols, condition } = METHODS[rival.method];
  const steps = stepsOf(rival, normL);
  const { quantity, relation, value } = condition(steps, normL);
  const safe = relation === "<" ? value < 1 : value <= 1;
  const names = Object.keys(symbols) as (keyof RivalSteps)[];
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
        {safe ? "Within" : "Past"} its bound: it needs {quantity} {relation} 1, and has{" "}
        {numeral(value, 3)}
        {quantity.includes("L") && `, with ‖L‖ = ${numeral(normL)}`}.{" "}
        {names.some((name) => rival[name] !== undefined) && (
          <button className="link" onClick={() => edit(replacing({ method: rival.method }))}>
            Use safe steps
          </button>
        )}
      </p>
    </div>
  );
}
