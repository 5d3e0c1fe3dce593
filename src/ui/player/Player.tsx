import { count } from "../../math/numerals";
import { captionOf } from "../../figures/captions";
import { useMoment } from "../../state/moment";
import {
  goTo,
  SPEEDS,
  stepIteration,
  stepPhase,
  togglePlaying,
  usePlayer,
} from "../../state/player";
import { useResults } from "../../state/results";
import { holdGesture } from "../common/gesture";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { ByHandBar } from "./ByHandBar";

export function StepCaption() {
  const moment = useMoment();
  const playing = usePlayer((player) => player.playing);
  const caption = moment && captionOf(moment);
  return (
    <p
      className="caption"
      role="status"
      aria-label="What is happening"
      aria-live={playing ? "off" : "polite"}
    >
      {caption && (
        <>
          <strong>{caption.heading}</strong> <MathText>{caption.text}</MathText>
        </>
      )}
    </p>
  );
}

function Scrubber() {
  const moment = useMoment();
  const [n, last] = [moment?.step.n ?? 0, moment?.run.iterations ?? 0];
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
      <span className="position" style={{ minWidth: `${6.5 + 2 * count(last).length}ch` }}>
        <MathText>{`$n$ = ${count(n)} of ${count(last)}`}</MathText>
      </span>
    </div>
  );
}

export function Player() {
  const playing = usePlayer((player) => player.playing);
  const speed = usePlayer((player) => player.speed);
  const playable = useResults(({ solved }) => !!solved?.run.iterations);
  return (
    <section className="player" aria-label="Player" data-spot="player">
      <StepCaption />
      <ByHandBar />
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
    </section>
  );
}
