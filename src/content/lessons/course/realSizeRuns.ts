// What each card of the last lesson runs, shows and measures.
import { lastResults } from "../../../math/memo";
import type { RestorationFrame, Request, Shown } from "../../../restoration/session";
import { usualSettings } from "../../../restoration/settings";
import { drawImage } from "../../../restoration/testData";
import type { Values } from "../types";

export interface CardRun {
  request(values: Values, revealed: boolean): Omit<Request, "own">;
  shows(
    revealed: boolean,
  ): ("original" | "data" | "iterate" | "terms" | "step" | "floor" | "chart")[];
  measure(frame: RestorationFrame, isComplete: boolean): Values;
}

export const original = lastResults(1, () => drawImage().values);

/** The root mean square of the pixels' errors, in grey levels. */
const errorOf = lastResults(2, (pixels: Shown) => {
  const clean = original();
  let total = 0;
  for (let i = 0; i < clean.length; i++) total += (pixels[4 * i] - 255 * clean[i]) ** 2;
  return Math.sqrt(total / clean.length);
});

const errors = ({ n, x, data }: RestorationFrame) => ({
  steps: n,
  noise: errorOf(data),
  error: errorOf(x),
});

const IMAGE = usualSettings("image");
/** The gap that the task of the balance asks for. */
export const SMALL_GAP = 0.003;
const NOT_DONE = -1;

export const CARD_RUNS: readonly CardRun[] = [
  {
    request: ({ weight }) => ({
      settings: { ...IMAGE, weight },
      target: 60,
      wantsReference: false,
    }),
    shows: () => ["original", "data", "iterate", "terms"],
    measure: (frame, isComplete) => ({
      ...errors(frame),
      done: isComplete ? frame.settings.weight : NOT_DONE,
    }),
  },
  {
    request: () => ({ settings: IMAGE, target: 12, wantsReference: true }),
    shows: (revealed) => (revealed ? ["step"] : ["data", "iterate"]),
    measure({ n, plane: { delta, lambda, reference } }, isComplete): Values {
      if (!reference || !isComplete) return {};
      const [along, aside] = reference;
      return {
        steps: n,
        before: Math.hypot(along, aside),
        after: Math.hypot(along - lambda * delta, aside),
      };
    },
  },
  {
    request: () => ({ settings: IMAGE, target: 60, wantsReference: false }),
    shows: () => ["floor"],
    measure({ gaps, values }) {
      const [objective, floor] = values[values.length - 1];
      return { steps: gaps[gaps.length - 1][0], objective, floor, done: 0 };
    },
  },
  {
    request: ({ balance }) => ({
      settings: { ...IMAGE, balance },
      target: 150,
      wantsReference: false,
    }),
    shows: () => ["chart"],
    measure({ gaps, rivalGaps, settings }, isComplete): Values {
      const last = Math.min(gaps.length, rivalGaps.length) - 1;
      const done = isComplete ? settings.balance : NOT_DONE;
      return last < 0
        ? { done }
        : { steps: gaps[last][0], gap: gaps[last][1], rivalGap: rivalGaps[last][1], done };
    },
  },
  {
    request: (_, revealed) => ({
      settings: usualSettings("blurred"),
      target: revealed ? 100 : 0,
      wantsReference: false,
    }),
    shows: (revealed) =>
      revealed ? ["original", "data", "iterate", "terms"] : ["original", "data", "terms"],
    measure: (frame) => ({ ...errors(frame), done: 0 }),
  },
];
