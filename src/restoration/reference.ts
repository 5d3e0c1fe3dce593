// A solution to measure the steps against: exact for a signal, and from a longer run for an image.
import { steps } from "../index";
import { relativeGap, valueMeter, type Model } from "./model";
import type { RestorationSettings } from "./settings";
import { tautString } from "./tautString";

export interface Reference {
  x: Float64Array;
  v: Float64Array;
  /** Its relative duality gap, or null where it is exact. */
  gap: number | null;
}

/** γ‖L‖ = 1 = μ/‖L‖ suits a gradient. The page's own run is left to do without such knowledge. */
const TUNED = { gamma: 0.35, mu: 2.8, tolerance: 0, maxIterations: Infinity };

/** Runs that each start where the last ended: their steps, and their share of the first balance. */
const STAGES = {
  image: [
    [100, 1],
    [150, 0.4],
    [250, 0.2],
    [500, 0.1],
  ],
  blurred: [
    [200, 1],
    [300, 1],
    [500, 1],
    [500, 1],
  ],
};

/** Good balances for a range of weights were found to follow these. */
const firstBalance = ({ subject, weight }: RestorationSettings) =>
  subject === "image" ? Math.min(1, 0.02 / weight) : 0.03 / weight;

/** Yields after each step, and gives a better reference from time to time. */
export function* findReference(
  model: Model,
  settings: RestorationSettings,
): Generator<Reference | null, void> {
  const { subject, weight } = settings;
  if (subject === "signal") return yield { ...tautString(model.start.x, weight), gap: null };
  const valuesAt = valueMeter(model);
  let start: Partial<Reference> = model.start;
  for (const [count, share] of STAGES[subject]) {
    const balance = share * firstBalance(settings);
    const run = steps({ ...model, ...TUNED, start, balance }, { reuse: true });
    for (const step of run) {
      if (step.n === count || step.theta === 0) {
        const { x, v } = step;
        const found = { x: x.slice(), v: v.slice(), gap: relativeGap(valuesAt(x, v)) };
        start = found;
        yield found;
        break;
      }
      yield null;
    }
  }
}
