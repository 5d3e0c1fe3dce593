// The player and the sliders of the real-size page.
import { memo, useId, useState } from "react";
import { useStore } from "zustand";
import { count, numeral } from "../../math/numerals";
import { significant } from "../../math/rounding";
import { attempt, InputError } from "../../problem/inputError";
import { parseNumber } from "../../problem/numberText";
import { GREEK } from "../../problem/problem";
import { brokenHypothesis } from "../../problem/schedule";
import { checked, RANGES, type Knob } from "../../restoration/settings";
import { goToStep, lastStepOf, togglePlaying } from "../../state/restoration";
import { isTyping } from "../app/useKeys";
import { holdGesture } from "../common/gesture";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { useWindowEvent } from "../common/useWindowEvent";
import { changeSettings, restoration } from "./page";

const NAMES: Record<Knob, string> = { ...GREEK, weight: "Weight", balance: "Balance" };
const SYMBOLS: Record<Knob, string> = {
  gamma: "$γ$",
  mu: "$μ$",
  lambda: "$λ$",
  weight: "weight $w$",
  balance: "$c$",
};

export const Slider = memo(function Slider({ knob }: { knob: Knob }) {
  const value = useStore(restoration, ({ settings }) => settings[knob]);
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
    changeSettings({ [knob]: typed });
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
        onPointerDown={() => holdGesture("control")}
        onChange={({ target: { valueAsNumber: at } }) =>
          changeSettings({ [knob]: isLinear ? at : significant(10 ** at, 3) })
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

const goTo = (n: number) => goToStep(restoration, n);
const toggle = () => togglePlaying(restoration);

function stepBy(count: number): void {
  const state = restoration.getState();
  goTo(Math.min(state.target, lastStepOf(state)) + count);
}

const KEYS: Record<string, (() => void) | undefined> = {
  " ": toggle,
  ArrowLeft: () => stepBy(-1),
  ArrowRight: () => stepBy(1),
  Home: () => goTo(0),
  End: () => goTo(Infinity),
};

function onKeyDown(event: KeyboardEvent): void {
  const { key, target, altKey, ctrlKey, metaKey } = event;
  const action = KEYS[key];
  const ownUse =
    key === " " ? "button, summary, a, input:not([type=range])" : "input, .scrolls, .statement";
  const isTaken = target instanceof Element && (target.matches(ownUse) || target.closest("dialog"));
  if (!action || altKey || ctrlKey || metaKey || isTaken || isTyping(target)) return;
  event.preventDefault();
  action();
}

function Scrubber() {
  const n = useStore(restoration, ({ frame }) => frame?.n ?? 0);
  const target = useStore(restoration, (state) => state.target);
  const last = useStore(restoration, lastStepOf);
  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label="Iteration"
        aria-valuetext={`${n} of ${last}`}
        max={last}
        value={Math.min(target, last)}
        onChange={({ target }) => goTo(target.valueAsNumber)}
      />
      <span className="position" style={{ minWidth: `${7.5 + 2 * count(last).length}ch` }}>
        step {count(n)} of {count(last)}
      </span>
    </div>
  );
}

export function RestorationPlayer() {
  const playing = useStore(restoration, (state) => state.playing);
  useWindowEvent("keydown", onKeyDown);
  return (
    <section className="player" aria-label="Player">
      <div className="transport">
        <div className="row">
          <IconButton className="outlined" name="farBack" label="First step" onClick={KEYS.Home} />
          <IconButton
            className="outlined"
            name="back"
            label="Previous step"
            onClick={KEYS.ArrowLeft}
          />
          <button className="primary play" onClick={toggle}>
            {playing ? "Pause" : "Play"}
          </button>
          <IconButton
            className="outlined"
            name="forward"
            label="Next step"
            onClick={KEYS.ArrowRight}
          />
          <IconButton className="outlined" name="farForward" label="Last step" onClick={KEYS.End} />
        </div>
        <Scrubber />
      </div>
    </section>
  );
}
