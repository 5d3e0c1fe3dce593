import { useState } from "react";
import { plainName, setNumber, type NamedNumber } from "../../../language";
import { niceStep, snap } from "../../../math/rounding";
import { readNumber } from "../../../problem/values";
import { holdGesture } from "../../common/gesture";
import { Message, TextInput } from "../../fields/inputs";
import { useDraft } from "../../fields/useDraft";
import { useEditor, useLab } from "../../lab";

/** About this many stops along a slider. */
const STOPS = 200;

/** From 0 to a round number well past the value. One that is not positive gets both signs. */
function rangeAround(value: number) {
  const max = niceStep(5 * (Math.abs(value) || 0.5));
  return { min: value > 0 ? 0 : -max, max, step: niceStep(max / STOPS) };
}

function NumberSlider({ number: { name, value } }: { number: NamedNumber }) {
  const lab = useLab();
  // The ends stay put while the slider is used, and move only for a number from elsewhere.
  const [range, setRange] = useState(() => rangeAround(value));
  if (value < range.min || value > range.max || (value !== 0 && Math.abs(value) < range.step))
    setRange(rangeAround(value));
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
