// denoise.c's problem through the built library, as a user would write it. Usage: denoise.js SIDE STEPS [METHOD].
// It prints what that prints, and the bytes held during the run. Node needs --expose-gc.
import { solve } from "../../dist/lib/index.js";

const [side, steps] = process.argv.slice(2).map(Number);
const method = process.argv[4];
const p = side * side;
const WEIGHT = 0.1;

const heldBytes = () => {
  // The buffers that one collection finds dead are freed by the next.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
};
const before = heldBytes();

let state = 1;
const f = new Float64Array(p).map((_, i) => {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return (i % side < side >> 1 ? 0.2 : 0.6) + 0.3 * (state / 2 ** 32);
});

function shrink(y, step) {
  const reach = step * WEIGHT;
  for (let i = 0; i < p; i++) {
    const across = y[i];
    const down = y[p + i];
    const squared = across * across + down * down;
    const kept = squared > reach * reach ? 1 - reach / Math.sqrt(squared) : 0;
    y[i] = kept * across;
    y[p + i] = kept * down;
  }
}

const problem = {
  A: {
    dim: p,
    resolve(y, step) {
      const share = step / (1 + step);
      for (let i = 0; i < p; i++) y[i] += share * (f[i] - y[i]);
    },
  },
  L: {
    rows: 2 * p,
    columns: p,
    apply(x, out) {
      for (let row = 0; row < p; row += side)
        for (let i = row; i < row + side - 1; i++) out[i] = x[i + 1] - x[i];
      for (let i = 0; i < p - side; i++) out[p + i] = x[i + side] - x[i];
    },
    adjoint(v, out) {
      for (let row = 0; row < p; row += side) {
        let left = 0;
        for (let i = row; i < row + side; i++) {
          const right = i < row + side - 1 ? v[i] : 0;
          out[i] = left - right + (row > 0 ? v[p + i - side] : 0) - (row < p - side ? v[p + i] : 0);
          left = right;
        }
      }
    },
  },
  method,
  start: { x: f },
  gamma: 0.5,
  mu: 2,
  lambda: 1.5,
  tolerance: 0,
  maxIterations: steps,
};

/** The clock starts once the engine has compiled the loops, and stops before the answer is copied out. */
const WARM_UP = 30;
let [n, started, time, held] = [0, undefined, NaN, NaN];
function shrinkAndLook(y, step) {
  shrink(y, step);
  if (n === WARM_UP) started = process.cpuUsage();
  if (n++ < steps) return;
  const { user, system } = process.cpuUsage(started);
  time = (user + system) / 1000 / (steps - WARM_UP);
  held = heldBytes() - before;
}
const { residual } = solve({ ...problem, B: { dim: 2 * p, resolve: shrinkAndLook } });
console.log(time, residual, held);
