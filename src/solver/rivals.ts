// Other methods for the same Z. Each stops on its own residual, which like σₙ is the norm of an
// element of (A + L*·, B⁻¹ − L·) at a point that it has computed. None allocates in a step.
import { transpose } from "../math/matrix";
import { shiftedGramSolver } from "../math/shiftedGram";
import { inverted } from "../operators/kinds/inverse";
import type { Rival, RivalMethod } from "../problem/document";
import { PARAMETERS, startPoint, type Problem } from "../problem/problem";
import { statusAt, type Status, type Stopping } from "../methods/driver";
import { stepsOf, type Steps } from "./methods";
import { Rows, type Trail } from "./run";
import { Stepper, type Coast } from "../methods/projectiveSplitting";
import { systemOf, type Splitting } from "../methods/system";
import type { Work } from "../math/work";

/** Reads the stepper's z and steps, and fills in `next` and the squared residual τ. */
type Advance = (run: RivalRun, system: Splitting) => () => void;

const forwardBackwardForward: Advance = ({ stepper, next }, { p, q, dim }) => {
  const { L, z, x, v, points, a, b, normal, s, t, gamma, resolveA } = stepper;
  const inverseB = inverted({ resolve: stepper.resolveB }, q);
  const forward = new Float64Array(dim);
  return () => {
    // (x, v*) ↦ (L*v*, −Lx) is the forward operator, here without its minus.
    L.adjoint(v, s);
    L.apply(x, t);
    for (let i = 0; i < dim; i++)
      points[i] = forward[i] = z[i] - (i < p ? gamma.value : -gamma.value) * normal[i];
    resolveA(points, 0, gamma);
    inverseB.resolve(points, p, gamma);
    L.adjoint(b, s);
    L.apply(a, t);
    let squared = 0;
    for (let i = 0; i < dim; i++) {
      const move = points[i] - (i < p ? gamma.value : -gamma.value) * normal[i] - forward[i];
      next[i] = z[i] + move;
      squared += move * move;
    }
    stepper.tau = squared / gamma.value ** 2;
  };
};

const chambollePock: Advance = ({ stepper, next }, { p, q, dim }) => {
  const { L, z, x, v, points, a, b, normal, s, t, gamma, mu: sigma, resolveA } = stepper;
  const inverseB = inverted({ resolve: stepper.resolveB }, q);
  return () => {
    L.adjoint(v, s);
    for (let i = 0; i < p; i++) next[i] = x[i] - gamma.value * s[i];
    resolveA(next, 0, gamma);
    for (let i = 0; i < p; i++) a[i] = 2 * next[i] - x[i];
    L.apply(a, t);
    for (let k = 0; k < q; k++) next[p + k] = v[k] + sigma.value * t[k];
    inverseB.resolve(next, p, sigma);

    // The residual's two products could be had from those above, so they are not counted.
    for (let i = 0; i < dim; i++) points[i] = z[i] - next[i];
    L.adjoint(b, s);
    L.apply(a, t);
    let squared = 0;
    for (let i = 0; i < dim; i++)
      squared += (points[i] / (i < p ? gamma.value : sigma.value) - normal[i]) ** 2;
    stepper.tau = squared;
  };
};

/**
 * ADMM with penalty 1/γ, between the two operators and the graph of L. Its resolvents are those of
 * (3.16) with μ = γ, and its projection onto the graph comes to a solve with each of s* and t.
 */
const admm: Advance = ({ stepper, next }, { p, q, dim, L }) => {
  const { z, normal, s, t, gamma, mu, lambda } = stepper;
  const [solvePrimal, solveDual] = [shiftedGramSolver(L, p), shiftedGramSolver(transpose(L), q)];
  return () => {
    mu.value = gamma.value;
    stepper.cut();
    solvePrimal(s);
    solveDual(t);
    for (let i = 0; i < dim; i++)
      next[i] = z[i] - lambda.value * (i < p ? gamma.value : 1 / gamma.value) * normal[i];
  };
};

/** Below this share of its terms, the Gram determinant of two normals is rounding. */
const PARALLEL = 1e-15;

/** Projects the start onto the two half-spaces of `haugazeauHalves`; NaN where they do not meet. */
const haugazeau: Advance =
  ({ stepper, start, halfway, next }, { dim }) =>
  () => {
    const { z, normal } = stepper;
    stepper.cut();
    const theta = stepper.tau > 0 ? (stepper.lambda.value * stepper.excess) / stepper.tau : 0;
    let [pi, mu, nu] = [0, 0, 0];
    for (let i = 0; i < dim; i++) {
      halfway[i] = z[i] - theta * normal[i];
      const back = start[i] - z[i];
      const step = z[i] - halfway[i];
      pi += back * step;
      mu += back * back;
      nu += step * step;
    }
    const rho = mu * nu - pi * pi;
    for (let i = 0; i < dim; i++) {
      const step = z[i] - halfway[i];
      if (rho <= PARALLEL * mu * nu) next[i] = pi >= 0 ? halfway[i] : NaN;
      else if (pi * nu >= rho) next[i] = start[i] - (1 + pi / nu) * step;
      else next[i] = z[i] + (nu / rho) * (pi * (start[i] - z[i]) - mu * step);
    }
  };

const ADVANCES: Record<RivalMethod, Advance> = {
  forwardBackwardForward,
  chambollePock,
  admm,
  haugazeau,
};

/** A rival at work on a stepper's buffers. */
export class RivalRun {
  readonly stepper: Stepper;
  readonly start: Float64Array;
  readonly next: Float64Array;
  /** Where Haugazeau's variant would have gone without its second half-space. */
  readonly halfway: Float64Array;
  private readonly method: RivalMethod;
  private readonly advance: () => void;

  constructor(method: RivalMethod, system: Splitting, coast?: Coast) {
    this.stepper = new Stepper(system, coast);
    this.start = new Float64Array(system.dim);
    this.next = new Float64Array(system.dim);
    this.halfway = method === "haugazeau" ? new Float64Array(system.dim) : this.next;
    this.method = method;
    this.advance = ADVANCES[method](this, system);
  }

  reset(start: ArrayLike<number>, steps: Steps): void {
    this.start.set(start);
    this.next.set(start);
    for (const name of PARAMETERS) this.stepper[name].value = steps[name];
  }

  /** The point whose residual the last step measured. */
  answer(): number[] {
    if (this.method === "forwardBackwardForward") return [...this.stepper.points];
    return this.method === "chambollePock" ? [...this.next] : this.stepper.answer();
  }

  /** Goes to zₙ, works out the point after it, and tells whether the run ends here. */
  step(stopping: Stopping, n: number): Status | null {
    const { stepper, next } = this;
    for (let i = 0; i < next.length; i++) stepper.z[i] = next[i];
    this.advance();
    return statusAt(stepper, stopping, n) ?? (Number.isNaN(next[0]) ? "diverged" : null);
  }
}

/** Steps between pauses. */
const STRETCH = 500;

/** A row holds z, the halfway point, and τ. */
export function* runRival(problem: Problem, rival: Rival): Work<Trail> {
  const system = systemOf(problem);
  const { dim } = system;
  const run = new RivalRun(rival.method, system);
  run.reset(startPoint(problem), stepsOf(rival, system.normL));
  const rows = new Rows(2 * dim + 1);
  for (let n = 0; ; n++) {
    const status = run.step(problem, n);
    const at = rows.open(n);
    rows.data.set([...run.stepper.z, ...run.halfway, run.stepper.tau], at);
    if (status)
      return {
        status,
        iterations: n,
        dim,
        stride: rows.stride,
        data: rows.upTo(n),
        answer: run.answer(),
      };
    if (n % STRETCH === STRETCH - 1) yield;
  }
}
