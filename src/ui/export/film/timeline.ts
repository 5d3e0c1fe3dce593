// What a film shows, and for how long.
import { count } from "../../../math/numerals";
import { range } from "../../../math/vector";
import { InputError } from "../../../problem/inputError";

/** Milliseconds of one frame. A GIF counts in hundredths of a second, and 25 a second is a video's rate too. */
export const TICK = 40;
/** The last picture stays this many ticks longer, so that a loop has an end. */
const CLOSING = 25;
/** In seconds. It bounds the time and the memory that a film takes to make. */
export const LONGEST = 180;

export interface Clip {
  from: number;
  to: number;
  /** Whether each step is built up phase by phase, or shown whole. */
  phased: boolean;
  /** How many phases a step has. */
  phases: number;
  /** Milliseconds for which a phase, or a whole step, is shown. */
  beat: number;
}

export interface Beat {
  n: number;
  phase: number;
  ticks: number;
}

const ticksOf = ({ beat }: Clip) => Math.max(1, Math.round(beat / TICK));

/** The run's `last` step has only its last phase. */
export function beatsOf(clip: Clip, last: number): Beat[] {
  const beats = range(clip.to - clip.from + 1, clip.from).flatMap((n) =>
    (clip.phased && n < last ? range(clip.phases) : [clip.phases - 1]).map((phase) => ({
      n,
      phase,
      ticks: ticksOf(clip),
    })),
  );
  beats[beats.length - 1].ticks += CLOSING;
  return beats;
}

export function secondsOf(clip: Clip, last: number): number {
  const steps = clip.to - clip.from + 1;
  const whole = !clip.phased ? steps : clip.to === last ? 1 : 0;
  return (((whole + (steps - whole) * clip.phases) * ticksOf(clip) + CLOSING) * TICK) / 1000;
}

function readStep(field: string, typed: string, last: number): number {
  // The page itself writes 1,000.
  const digits = typed.trim().replace(/,(?=\d{3}\b)/g, "");
  if (!/^\d+$/.test(digits))
    throw new InputError([field], `give a whole number from 0 to ${count(last)}`);
  if (Number(digits) > last) throw new InputError([field], `the run ends at step ${count(last)}`);
  return Number(digits);
}

export function readClip(
  typed: { from: string; to: string },
  pace: Pick<Clip, "phased" | "phases" | "beat">,
  last: number,
): Clip {
  const from = readStep("First step", typed.from, last);
  const to = readStep("Last step", typed.to, last);
  if (to < from) throw new InputError(["Last step"], `it comes before the first, ${count(from)}`);
  const clip = { ...pace, from, to };
  const seconds = secondsOf(clip, last);
  if (seconds > LONGEST)
    throw new InputError(
      ["Last step"],
      `that would last ${count(Math.ceil(seconds))} s, and the limit is ${LONGEST} s; take fewer steps, or go faster`,
    );
  return clip;
}
