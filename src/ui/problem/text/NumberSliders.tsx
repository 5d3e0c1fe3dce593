import { useState } from "react";
import { plainName, setNumber, type NamedNumber } from "../../../language";
import { snap } from "../../../math/rounding";
import { readNumber } from "../../../problem/values";
import { holdGesture } from "../../common/gesture";
import { Message, TextInput } from "../../fields/inputs";
import { useDraft } from "../../fields/useDraft";
import { useEditor, useLab } from "../../lab";
import { rangeAround, rangeFor } from "./sliderRange";

function NumberSlider({ number: { name, value } }: { number: NamedNumber }) {
  const lab = useLab();
  const held = useEditor(({ gesture }) => gesture !== null);
  const [range, setRange] = useState(() => rangeAround(value));
  const fitting = rangeFor(value, range, held);
  if (fitting !== range) setRange(fitting);
  const draft = useDraft(value, {
    read: (raw) => readNumber(raw, []),
    edit: (next) => setNumber(name, next),
  });
  const label = plainName(name);
  return (
    <div className="parameter named">
      <span className="clipped" aria-hidden>
        {label}
      </span>
      <input
        type="range"
        aria-label={label}
        {...range}
        value={value}
        onPointerDown={() => holdGesture(lab, "control")}
        onChange={({ target }) => draft.set([[], snap(target.valueAsNumber, range.step)])}
      />
      <TextInput draft={draft} path={[]} label={`${label} value`} />
      <Message draft={draft} name={label} />
    </div>
  );
}

export function NumberSliders({ numbers }: { numbers: readonly NamedNumber[] }) {
  const lab = useLab();
  const opening = useEditor(({ document }) => lab.editor.originOf(document).problem.source?.text);
  return (
    numbers.length > 0 && (
      <div key={opening} role="group" aria-label="Named numbers">
        {numbers.map((number) => (
          <NumberSlider key={number.name} number={number} />
        ))}
      </div>
    )
  );
}
