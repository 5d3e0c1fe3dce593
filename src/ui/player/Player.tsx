import { count } from "../../math/numerals";
import { useLiveMoment } from "../../state/moment";
import {
  goTo,
  SPEEDS,
  stepIteration,
  stepPhase,
  togglePlaying,
  usePlayer,
} from "../../state/player";
import { useResults } from "../../state/results";
import { useLab } from "../../state/store";
import { deferred } from "../common/deferred";
import { holdGesture } from "../common/gesture";
import { IconButton } from "../common/Icon";
import { StepCaption } from "./StepCaption";

const ByHandBar = deferred(() => import("./ByHandBar"));

function Scrubber() {
  const n = useLiveMoment((moment) => moment?.step.n ?? 0);
  const last = useLiveMoment((moment) => moment?.run.iterations ?? 0);
  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label="Iteration"
        aria-valuetext={`${n} of ${last}`}
        min={0}
        max={last}
        value={n}
        onPointerDown={() => holdGesture("control")}
        onChange={({ target }) => goTo(target.valueAsNumber)}
      />
      <span className="position" style={{ minWidth: `${7.5 + 2 * count(last).length}ch` }}>
        step {count(n)} of {count(last)}
      </span>
    </div>
  );
}

export function Transport() {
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
          onClick={() => stepIteration(-1)}
        />
        <IconButton
          className="outlined"
          name="back"
          label="Previous phase"
          onClick={() => stepPhase(-1)}
        />
        <button className="primary play" disabled={!playable} onClick={togglePlaying}>
          {playing ? "Pause" : "Play"}
        </button>
        <IconButton
          className="outlined"
          name="forward"
          label="Next phase"
          onClick={() => stepPhase(1)}
        />
        <IconButton
          className="outlined"
          name="farForward"
          label="Next iteration"
          onClick={() => stepIteration(1)}
        />
        <select
          className="quiet"
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => usePlayer.setState({ speed: Number(target.value) })}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {option}×
            </option>
          ))}
        </select>
      </div>
      <Scrubber />
    </div>
  );
}

/** The caption is here unless a panel beside the stage has it. */
export function Player({ captioned }: { captioned: boolean }) {
  const byHand = useLab(({ document }) => document.byHand.picks.length > 0);
  return (
    <section className="player" aria-label="Player">
      {captioned && <StepCaption headed />}
      {byHand && <ByHandBar />}
      <Transport />
    </section>
  );
}
