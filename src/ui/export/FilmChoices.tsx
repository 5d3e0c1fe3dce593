import { useId, useState } from "react";
import { numeral } from "../../math/numerals";
import { phaseNames } from "../../methods/phases";
import { attempt, InputError } from "../../problem/inputError";
import type { LiveMoment } from "../../state/moments";
import { PHASE, SPEEDS } from "../../state/player";
import type { Composition, FixedPainters } from "./compose";
import { encodesVideo, FILM_NAMES, filmBlob, type FilmKind } from "./film/film";
import { framesOf } from "./film/frames";
import { readClip, secondsOf } from "./film/timeline";
import type { Offer, Order } from "./useMaking";

/** Enough to see the path turn, in about a quarter of a minute. */
const USUAL_STEPS = 4;
const USUAL_SPEED = 2;

const KINDS: FilmKind[] = encodesVideo ? ["gif", "mp4", "webm"] : ["gif"];

interface FilmChoicesProps {
  composition: Composition;
  moment: LiveMoment;
  /** Absent while the preview is not ready. */
  fixed?: FixedPainters;
  offer: Offer;
}

export function FilmChoices({ composition, moment, fixed, offer }: FilmChoicesProps) {
  const last = moment.run.iterations;
  const [typed, setTyped] = useState(() => {
    const from = moment.step.n === last ? 0 : moment.step.n;
    return { from: String(from), to: String(Math.min(last, from + USUAL_STEPS - 1)) };
  });
  const [phased, setPhased] = useState(true);
  const [speed, setSpeed] = useState(USUAL_SPEED);
  const message = useId();

  const phases = phaseNames(moment.run).length;
  const read = () => readClip(typed, { phased, phases, beat: PHASE / speed }, last);
  const clip = attempt(read);
  const refused = clip instanceof InputError;
  const moves = composition.panes.some((id) => id !== "map" && id !== "statement");
  const field = (end: "from" | "to", label: string) => (
    <input
      className="entry"
      inputMode="numeric"
      aria-label={label}
      aria-invalid={refused && clip.path[0] === label}
      aria-describedby={message}
      value={typed[end]}
      onChange={({ target }) => setTyped({ ...typed, [end]: target.value })}
    />
  );
  const order = (kind: FilmKind): Order => ({
    name: FILM_NAMES[kind],
    extension: kind,
    lengthy: true,
    make(job, report) {
      const frames = framesOf(composition, read(), moment, fixed ?? new Map(), job);
      return filmBlob(kind, frames, composition.format.scale, report);
    },
  });
  return (
    <>
      <div className="row wraps">
        Steps {field("from", "First step")} to {field("to", "Last step")}
        <select
          aria-label="Pace"
          value={String(phased)}
          onChange={({ target }) => setPhased(target.value === "true")}
        >
          <option value="true">Phase by phase</option>
          <option value="false">Step by step</option>
        </select>
        <select
          aria-label="Speed of the animation"
          value={speed}
          onChange={({ target }) => setSpeed(Number(target.value))}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {option}×
            </option>
          ))}
        </select>
      </div>
      <div className="row wraps">
        {KINDS.map((kind) => offer(order(kind), !!fixed && moves && !refused))}
      </div>
      {refused ? (
        <p id={message} className="error" role="alert">
          {clip.path[0]}: {clip.reason}.
        </p>
      ) : (
        <p id={message} className="hint">
          {moves
            ? `It lasts ${numeral(secondsOf(clip, last), 3)} s.`
            : "This pane is the same at every step."}
          {!encodesVideo && " This browser cannot make MP4 or WebM."}
        </p>
      )}
    </>
  );
}
