import type { Card, Values } from "../../content/lessons/types";
import { short } from "../../content/lessons/wording";
import { spoken } from "../../plot/markup";
import { MathText } from "../common/MathText";

interface Props {
  card: Card;
  values: Values;
  turn(changes: Values): void;
}

/** A slider, or a row of buttons, for each knob that has a label. */
export function KnobControls({ card, values, turn }: Props) {
  return Object.entries(card.knobs ?? {}).map(([name, { label, stops, names }]) => {
    if (!label) return null;
    if (names)
      return (
        <div key={name} className="knob" role="group" aria-label={label}>
          {stops.map((stop, i) => (
            <button
              key={stop}
              className="outlined"
              aria-pressed={stop === values[name]}
              onClick={() => turn({ [name]: stop })}
            >
              <span>
                <MathText>{names[i]}</MathText>
              </span>
            </button>
          ))}
        </div>
      );
    return (
      <div key={name} className="knob">
        <span aria-hidden>
          <MathText>{label}</MathText>
        </span>
        <input
          type="range"
          aria-label={spoken(label)}
          aria-valuetext={short(values[name])}
          max={stops.length - 1}
          value={stops.indexOf(values[name])}
          onChange={({ target }) => turn({ [name]: stops[target.valueAsNumber] })}
        />
        <span className="numbers" aria-hidden>
          {short(values[name])}
        </span>
      </div>
    );
  });
}
