// What a film shows, and for how long.
import { count } from "../../../math/numerals";
import { range } from "../../../math/vector";
import { LAST_PHASE, PHASES } from "../../../problem/document";
import { InputError } from "../../../problem/inputError";

/** Milliseconds of one frame. A GIF counts in hundredths of a second, and 25 a second is a video's rate too. */
export const TICK = 40;
/** The last picture stays this many ticks longer, so that a loop has an end. */
const CLOSING = 25;
/** In seconds. It bounds the time and the memory that a film takes to make. */
export const LONGEST = 180;

export interface Cut {
  from: number;
  to: number;
  /** Whether each step is built up phase by phase, or shown whole. */
  phased: boolean;
  /** Milliseconds for which a phase, or a whole step, is shown. */
  beat: number;
}

export interface Beat {
  n: number;
  phase: number;
  ticks: number;
}

const ticksOf = ({ beat }: Cut) => Math.max(1, Math.round(beat / TICK));

/** The run's `last` step has only its last phase. */
export function beatsOf(cut: Cut, last: number): Beat[] {
  const beats = range(cut.to - cut.from + 1, cut.from).flatMap((n) =>
    (cut.phased && n < last ? range(PHASES.length) : [LAST_PHASE]).map((phase) => ({
      n,
      phase,
      ticks: ticksOf(cut),
    })),
  );
  beats[beats.length - 1].ticks += CLOSING;
  return beats;
}

export function secondsOf(cut: Cut, last: number): number {
  const steps = cut.to - cut.from + 1;
  const whole = !cut.phased ? steps : cut.to === last ? 1 : 0;
  return (((whole + (steps - whole) * PHASES.length) * ticksOf(cut) + CLOSING) * TICK) / 1000;
}

function readStep(field: string, typed: string, last: number): number {
  // The page itself writes 1,000.
  const digits = typed.trim().replace(/,(?=\d{3}\b)/g, "");
  if (!/^\d+$/.test(digits))
    throw new InputError([field], `give a whole number from 0 to ${count(last)}`);
  if (Number(digits) > last) throw new InputError([field], `the run ends at step ${count(last)}`);
  return Number(digits);
}

export function readCut(
  typed: { from: string; to: string },
  pace: Pick<Cut, "phased" | "beat">,
  last: number,
): Cut {
  const from = readStep("First step", typed.from, last);
  const to = readStep("Last step", typed.to, last);
  if (to < from) throw new InputError(["Last step"], `it comes before the first, ${count(from)}`);
  const cut = { ...pace, from, to };
  const seconds = secondsOf(cut, last);
  if (seconds > LONGEST)
    throw new InputError(
      ["Last step"],
      `that would last ${count(Math.ceil(seconds))} s, and the limit is ${LONGEST} s; take fewer steps, or go faster`,
    );
  return cut;
}
