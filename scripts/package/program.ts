// A user's program. It is compiled without the types of Node or of the DOM, and throws if a result is wrong.
import {
  solve,
  steps,
  type OwnBlock,
  type OwnLinearOperator,
  type Problem,
  type Step,
} from "fejer-lab";

function check(what: string, actual: unknown, wanted: number): void {
  if (!(Math.abs(Number(actual) - wanted) < 1e-6))
    throw new Error(`${what} is ${actual}, not ${wanted}`);
}

const farm = solve("max 3x + 2y s.t. x + y <= 4, x + 3y <= 6, x, y >= 0");
check("x", farm.variables.x, 4);
check("the objective", farm.objective, 12);

// ½‖x − 3‖² + ‖2x‖₁ is least at x = 1. The size leaves the unrolled loops a remainder.
const dim = 30_003;
const double = (input: Float64Array, out: Float64Array) =>
  input.forEach((entry, i) => (out[i] = 2 * entry));
const L: OwnLinearOperator = { rows: dim, columns: dim, apply: double, adjoint: double };
const A: OwnBlock = {
  dim,
  resolve: (y, step) => y.forEach((entry, i) => (y[i] = (entry + 3 * step) / (1 + step))),
};
const problem: Problem = {
  A,
  B: [{ dim, kind: "l1Norm", center: new Float64Array(dim) }],
  L,
  balance: 0.5,
};
const { x, v, iterations } = solve(problem);
for (const i of [0, 5, dim - 1]) check(`x[${i}] + v[${i}]`, x[i] + v[i], 2);

let last: Step | undefined;
for (const step of steps(problem)) last = step;
check("the last step", last?.n, iterations);
check("its a", last?.a[0], 1);

export const refused = [
  // @ts-expect-error L is missing
  () => solve({ A, B: A }),
  // @ts-expect-error adjoint is missing
  () => solve({ A, B: A, L: { rows: 1, columns: 1, apply: double } }),
  // @ts-expect-error a step is a number
  () => solve({ A: { dim, resolve: (_: Float64Array, step: string) => step }, B: A, L }),
];
