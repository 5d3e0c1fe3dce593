import { horizonAt } from "../../figures/keptBack";
import { count } from "../../math/numerals";
import { SPEEDS } from "../../state/player";
import { holdGesture } from "../common/gesture";
import { IconButton } from "../common/Icon";
import { late } from "../common/late";
import { useEditor, useKeptBack, useLab, useLiveMoment, usePlayer, useResults } from "../lab";
import { ByHandBar } from "./ByHandBar";
import { LongRun } from "./LongRun";
import { StepCaption } from "./StepCaption";

const Announcer = late(() => import("./Announcer"));

function Scrubber() {
  const lab = useLab();
  const n = useLiveMoment((moment) => moment?.step.n ?? 0);
  const steps = useLiveMoment((moment) => moment?.run.iterations ?? 0);
  const hidesNext = useEditor(({ document }) => document.view.hidesNext);
  const keptBack = useKeptBack();
  const last = keptBack ? horizonAt(n) : steps;
  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label="Iteration"
        aria-valuetext={keptBack ? String(n) : `${n} of ${last}`}
        min={0}
        max={last}
        value={n}
        onPointerDown={() => holdGesture(lab, "control")}
        onChange={({ target }) => lab.player.goTo(target.valueAsNumber)}
      />
      <span className="position" style={{ minWidth: `${7.5 + 2 * count(last).length}ch` }}>
        step {count(n)}
        {!keptBack && ` of ${count(last)}`}
      </span>
      {(lab.embedsTalk || lab.offers("views")) && (
        <IconButton
          name="hide"
          label="Hide what comes next"
          aria-pressed={hidesNext}
          onClick={() => lab.editor.look({ hidesNext: !hidesNext })}
        />
      )}
    </div>
  );
}

export function Transport() {
  const lab = useLab();
  const playing = usePlayer((player) => player.playing);
  const speed = usePlayer((player) => player.speed);
  const playable = useResults(({ solved }) => !!solved?.run.iterations);
  return (
    <div className="transport">
      <div className="row">
        <IconButton
          className="outlined"
          name="farBack"
          label="Previous iteration"
          onClick={() => lab.player.stepIteration(-1)}
        />
        <IconButton
          className="outlined"
          name="back"
          label="Previous phase"
          onClick={() => lab.player.stepPhase(-1)}
        />
        <button className="primary play" disabled={!playable} onClick={lab.player.togglePlaying}>
          {playing ? "Pause" : "Play"}
        </button>
        <IconButton
          className="outlined"
          name="forward"
          label="Next phase"
          onClick={() => lab.player.stepPhase(1)}
        />
        <IconButton
          className="outlined"
          name="farForward"
          label="Next iteration"
          onClick={() => lab.player.stepIteration(1)}
        />
        <select
          className="quiet"
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => lab.player.setState({ speed: Number(target.value) })}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {option}×
            </option>
          ))}
        </select>
      </div>
      <Scrubber />
      {playable && <Announcer />}
    </div>
  );
}

/** The caption is here unless a panel beside the stage has it. */
export function Player({ captioned }: { captioned: boolean }) {
  const byHand = useEditor(({ document }) => document.byHand.picks.length > 0);
  return (
    <section className="player" aria-label="Player">
      {captioned && <StepCaption headed />}
      {byHand && <ByHandBar />}
      <Transport />
      <LongRun />
    </section>
  );
}
