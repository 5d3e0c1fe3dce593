// The player and the sliders of the real-size page.
import { memo, useId, useState } from "react";
import { count, numeral } from "../../math/numerals";
import { significant } from "../../math/rounding";
import { attempt, InputError } from "../../problem/inputError";
import { parseNumber } from "../../problem/numberText";
import { GREEK } from "../../problem/problem";
import { brokenHypothesis } from "../../problem/schedule";
import { checked, RANGES, type Knob } from "../../restoration/settings";
import type { Lab } from "../../state/lab";
import { goToStep, lastStepOf, togglePlaying } from "../../state/restoration";
import { isTyping } from "../app/useKeys";
import { holdGesture } from "../common/gesture";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { useWindowEvent } from "../common/useWindowEvent";
import { useLab, useRestoration } from "../lab";

const NAMES: Record<Knob, string> = { ...GREEK, weight: "Weight", balance: "Balance" };
const SYMBOLS: Record<Knob, string> = {
  gamma: "$γ$",
  mu: "$μ$",
  lambda: "$λ$",
  weight: "weight $w$",
  balance: "$c$",
};

export const Slider = memo(function Slider({ knob }: { knob: Knob }) {
  const lab = useLab();
  const value = useRestoration(({ settings }) => settings[knob]);
  const [draft, setDraft] = useState<{ text: string; over: number; error?: string } | null>(null);
  if (draft && draft.over !== value) setDraft(null);
  const messageId = useId();
  const isLinear = knob === "lambda";
  const place = isLinear ? Number : Math.log10;
  const broken = isLinear && brokenHypothesis(knob, value, 0);
  const describedBy = draft?.error || broken ? messageId : undefined;

  function type(text: string): void {
    const typed = attempt(() => checked(knob, parseNumber(text)));
    if (typed instanceof InputError) return setDraft({ text, over: value, error: typed.reason });
    setDraft({ text, over: typed });
    lab.realSize.changeSettings({ [knob]: typed });
  }

  return (
    <div className={`parameter ${knob}`}>
      <span className="symbol">
        <MathText>{SYMBOLS[knob]}</MathText>
      </span>
      <input
        type="range"
        aria-label={NAMES[knob]}
        aria-valuetext={numeral(value, 6)}
        min={place(RANGES[knob][0])}
        max={place(RANGES[knob][1])}
        step={0.01}
        value={place(value)}
        onPointerDown={() => holdGesture(lab, "control")}
        onChange={({ target: { valueAsNumber: at } }) =>
          lab.realSize.changeSettings({ [knob]: isLinear ? at : significant(10 ** at, 3) })
        }
      />
      <input
        type="text"
        className="entry"
        aria-label={`${NAMES[knob]} value`}
        aria-invalid={!!draft?.error}
        aria-describedby={describedBy}
        autoComplete="off"
        spellCheck={false}
        value={draft?.text ?? numeral(value, 5)}
        onChange={({ target }) => type(target.value)}
      />
      {draft?.error ? (
        <p id={messageId} className="error" role="alert">
          {NAMES[knob]}: {draft.error}.
        </p>
      ) : (
        broken && (
          <p id={messageId} className="warning">
            Outside the theorem: {broken}.
          </p>
        )
      )}
    </div>
  );
});

const goTo = (lab: Lab, n: number) => goToStep(lab.realSize.restoration, n);
const toggle = (lab: Lab) => togglePlaying(lab.realSize.restoration);

function stepBy(lab: Lab, count: number): void {
  const state = lab.realSize.restoration.getState();
  goTo(lab, Math.min(state.target, lastStepOf(state)) + count);
}

const keyActions = (lab: Lab): Record<string, (() => void) | undefined> => ({
  " ": () => toggle(lab),
  ArrowLeft: () => stepBy(lab, -1),
  ArrowRight: () => stepBy(lab, 1),
  Home: () => goTo(lab, 0),
  End: () => goTo(lab, Infinity),
});

function onKeyDown(lab: Lab, event: KeyboardEvent): void {
  const { key, target, altKey, ctrlKey, metaKey } = event;
  const action = keyActions(lab)[key];
  const ownUse =
    key === " " ? "button, summary, a, input:not([type=range])" : "input, .scrolls, .statement";
  const isTaken = target instanceof Element && (target.matches(ownUse) || target.closest("dialog"));
  if (!action || altKey || ctrlKey || metaKey || isTaken || isTyping(target)) return;
  event.preventDefault();
  action();
}

function Scrubber() {
  const lab = useLab();
  const n = useRestoration(({ frame }) => frame?.n ?? 0);
  const target = useRestoration((state) => state.target);
  const last = useRestoration(lastStepOf);
  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label="Iteration"
        aria-valuetext={`${n} of ${last}`}
        max={last}
        value={Math.min(target, last)}
        onChange={({ target }) => goTo(lab, target.valueAsNumber)}
      />
      <span className="position" style={{ minWidth: `${7.5 + 2 * count(last).length}ch` }}>
        step {count(n)} of {count(last)}
      </span>
    </div>
  );
}

export function RestorationPlayer() {
  const lab = useLab();
  const playing = useRestoration((state) => state.playing);
  const actions = keyActions(lab);
  useWindowEvent("keydown", (event) => onKeyDown(lab, event));
  return (
    <section className="player" aria-label="Player">
      <div className="transport">
        <div className="row">
          <IconButton
            className="outlined"
            name="farBack"
            label="First step"
            onClick={actions.Home}
          />
          <IconButton
            className="outlined"
            name="back"
            label="Previous step"
            onClick={actions.ArrowLeft}
          />
          <button className="primary play" onClick={() => toggle(lab)}>
            {playing ? "Pause" : "Play"}
          </button>
          <IconButton
            className="outlined"
            name="forward"
            label="Next step"
            onClick={actions.ArrowRight}
          />
          <IconButton
            className="outlined"
            name="farForward"
            label="Last step"
            onClick={actions.End}
          />
        </div>
        <Scrubber />
      </div>
    </section>
  );
}
