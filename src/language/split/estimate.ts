// A rough solution, from a few hundred steps of Chambolle and Pock's method. It restarts from its
// average and rebalances its two step sizes, so it needs no good scaling itself. It only sets the
// scale and the start: no result is taken from it.
import { operatorNorm } from "../../math/matrix";
import { allFinite, distance, filled, norm, type Vec } from "../../math/vector";
import { buildOperator } from "../../operators/kinds";
import { dimension, type Block, type Inclusion, type Side } from "../../problem/problem";

const ROUNDS = 12;
const STEPS = 40;
/** It has settled if its last round moved it by less than this share of its size. */
const SETTLED = 0.03;

/** J_{step·(A − z)} or J_{step·B(· − r)}, in place. */
export function resolventOf(
  blocks: readonly Block[],
  side: Side,
): (y: Float64Array, step: number) => void {
  const operators = blocks.map(({ operator, dim }) => buildOperator(operator, dim));
  const shift = blocks.flatMap((block) => block.shift);
  return (y, step) => {
    shift.forEach((entry, i) => (y[i] += side === "A" ? step * entry : -entry));
    let at = 0;
    operators.forEach((operator, k) => {
      operator.resolve(y, at, { value: step });
      at += blocks[k].dim;
    });
    if (side === "B") shift.forEach((entry, i) => (y[i] += entry));
  };
}

/** Null where it does not settle, as where Z is empty. `balance` is a guess at ‖v*‖/‖x‖. */
export function estimate({ A, B, L }: Inclusion, balance: number): { x: Vec; v: Vec } | null {
  const [p, q] = [dimension(A), dimension(B)];
  const [resolveA, resolveB] = [resolventOf(A, "A"), resolventOf(B, "B")];
  const reach = 0.95 / (operatorNorm(L) || 1);
  const [a, b] = [new Float64Array(p), new Float64Array(q)];
  let [x, v, settled] = [filled(p), filled(q), false];
  for (let round = 0; round < ROUNDS; round++) {
    const [primal, dual] = [reach / balance, reach * balance];
    const [nowX, nowV, meanX, meanV] = [[...x], [...v], filled(p), filled(q)];
    for (let step = 0; step < STEPS; step++) {
      for (let i = 0; i < p; i++) {
        a[i] = nowX[i];
        for (let k = 0; k < q; k++) a[i] -= primal * L[k][i] * nowV[k];
      }
      resolveA(a, primal);
      for (let k = 0; k < q; k++) {
        for (let i = 0; i < p; i++) nowV[k] += dual * L[k][i] * (2 * a[i] - nowX[i]);
        b[k] = nowV[k] / dual;
      }
      resolveB(b, 1 / dual);
      for (let i = 0; i < p; i++) meanX[i] += (nowX[i] = a[i]) / STEPS;
      for (let k = 0; k < q; k++) meanV[k] += (nowV[k] -= dual * b[k]) / STEPS;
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
