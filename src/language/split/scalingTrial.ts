// Whether scaling is worth it, found by running (3.16) on the problem with it and without it.
import { clamp, sum, type Vec } from "../../math/vector";
import { Driver, succeeded } from "../../methods/driver";
import { ProjectiveSplitting } from "../../methods/projectiveSplitting";
import { buildSystem } from "../../methods/system";
import { PROBLEM_DEFAULTS, type Inclusion } from "../../problem/problem";
import type { Model } from "../analyse/model";
import type { Scale } from "./split";

/** A text that converges within this many steps runs as written, so that it can be checked by hand. */
const SHORT_RUN = 200;
/** Scaling clearly helps if it divides the steps by the first, or an unfinished run's residual by the second. */
const CLEARLY = { steps: 2, residual: 10 };
/** In tiny units any point meets the tolerance. An answer must also have this residual in the scaled ones. */
const ACCURATE = 1e-5;
/** A formula's resolvent is a search for a root. So many in a run still leave typing quick. */
const ROOT_SEARCHES = 2000;
const USUAL_LIMIT = PROBLEM_DEFAULTS.maxIterations;

export interface Contender {
  blocks: Inclusion;
  start: Vec;
}

/** A run with the usual parameters that can be taken further. `units` scales its residual (s*, t). */
function trialOf({ blocks, start }: Contender, units?: Scale) {
  const stepper = new ProjectiveSplitting(buildSystem(blocks));
  const driver = new Driver(stepper);
  stepper.x.set(start);
  driver.begin([], PROBLEM_DEFAULTS);
  let [steps, least, isOver] = [Infinity, Infinity, false];

  function residual(): number {
    if (!units) return Math.sqrt(stepper.tau.value);
    let total = 0;
    for (const entry of stepper.s) total += (units.objective * entry) ** 2;
    stepper.t.forEach((entry, k) => (total += (units.rows[k] * entry) ** 2));
    return Math.sqrt(total);
  }

  /** The steps that it took to converge, or ∞, and its least residual. */
  return (lastStep: number) => {
    while (!isOver && driver.n < lastStep) {
      const status = driver.advance();
      const now = residual();
      if (now < least) least = now;
      isOver = status !== null;
      if (status && succeeded(driver.ending(status)) && now <= ACCURATE) steps = driver.n;
    }
    return { steps, least };
  };
}

/** How far the runs are followed. It depends on the text alone, so a link opens alike everywhere. */
function horizonOf({ terms }: Model): number {
  const searched = terms.filter(({ core }) => core.type === "function" || core.type === "formula");
  const perStep = sum(searched.map(({ rows }) => rows.length));
  return clamp(Math.floor(ROOT_SEARCHES / perStep), SHORT_RUN, USUAL_LIMIT);
}

export function scalingHelps(
  model: Model,
  written: Contender,
  scaled: () => Contender,
  scale: Scale,
): boolean {
  const runWritten = trialOf(written, scale);
  if (runWritten(SHORT_RUN).steps < Infinity) return false;
  const horizon = horizonOf(model);
  const { steps, least } = trialOf(scaled())(horizon);
  if (steps < Infinity)
    return runWritten(Math.min(USUAL_LIMIT, CLEARLY.steps * steps)).steps === Infinity;
  const plain = runWritten(horizon);
  // At linear rates the gap between two residuals grows as a power of the steps.
  const lead = CLEARLY.residual ** (horizon / USUAL_LIMIT);
  return plain.steps === Infinity && lead * least < plain.least;
}
