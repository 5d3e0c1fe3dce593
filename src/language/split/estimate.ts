// A rough solution, from a few hundred steps of Chambolle and Pock's method. It restarts from its
// average and rebalances its two step sizes, so it needs no good scaling itself. It only sets the
// scale and the start: no result is taken from it.
import { allFinite, distance, filled, norm, type Vec } from "../../math/vector";
import { Driver } from "../../methods/driver";
import { schedulesOf, stepperOf } from "../../methods/start";
import { buildSystem } from "../../methods/system";
import { PROBLEM_DEFAULTS, type Inclusion } from "../../problem/problem";

const ROUNDS = 12;
const STEPS = 40;
/** It has settled if its last round moved it by less than this share of its size. */
const SETTLED = 0.03;

/** Null where it does not settle, as where Z is empty. `balance` is a guess at ‖v*‖/‖x‖. */
export function estimate(inclusion: Inclusion, balance: number): { x: Vec; v: Vec } | null {
  const system = buildSystem(inclusion);
  const { p, q } = system;
  const method = "chambollePock";
  const stepper = stepperOf(system, { method });
  const driver = new Driver(stepper);
  const reach = 0.95 / (system.normL || 1);
  let [x, v, settled] = [filled(p), filled(q), false];
  for (let round = 0; round < ROUNDS; round++) {
    const parameters = { gamma: reach / balance, sigma: reach * balance };
    const schedules = schedulesOf(
      stepper,
      system,
      { ...PROBLEM_DEFAULTS, method, parameters },
      STEPS,
    );
    const [meanX, meanV] = [filled(p), filled(q)];
    stepper.z.set([...x, ...v]);
    driver.begin(schedules, PROBLEM_DEFAULTS);
    for (let step = 0; step < STEPS; step++) {
      // Any other ending is passed over, since the sizes here may be past every limit.
      if (driver.advance() === "failed") return null;
      for (let i = 0; i < p; i++) meanX[i] += stepper.a[i] / STEPS;
      for (let k = 0; k < q; k++) meanV[k] += stepper.bStar[k] / STEPS;
    }
    if (!allFinite([...meanX, ...meanV])) return null;
    const [movedX, movedV] = [distance(x, meanX), distance(v, meanV)];
    [x, v] = [meanX, meanV];
    settled =
      Math.hypot(balance * movedX, movedV) <= SETTLED * Math.hypot(balance * norm(x), norm(v));
    // Each round may change the balance by a bounded factor, toward that of the sizes reached.
    if (norm(x) > 0 && norm(v) > 0)
      balance *= Math.min(4, Math.max(1 / 4, Math.sqrt(norm(v) / norm(x) / balance)));
    if (movedX + movedV === 0) break;
  }
  return settled ? { x, v } : null;
}
