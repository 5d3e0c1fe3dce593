import type { CutPool } from "../../math/cutPool";
import { dampedLeastSquares } from "../../math/matrix";
import { EPSILON } from "../../math/rounding";
import {
  addScaled,
  axis,
  clamp,
  maxAbs,
  norm,
  scale,
  slice,
  sub,
  unit,
  type Vec,
} from "../../math/vector";
import { ProjectiveSplitting } from "../../methods/projectiveSplitting";
import type { Scaled } from "./equilibrate";

/** A pair (γ, μ). */
export type Steps = readonly [number, number];

/** Newton's difference quotients span a share of the residual, within bounds set by rounding and curvature. */
const DIFFERENCE = { share: 0.01, least: 1e-10, most: 1e-6 };
/** About the quotients' own relative error: a smaller singular value is noise. */
const DAMPING = 1e-8;
/** How far beside Newton's guess to cut, in shares of its step. Its error is unknown, so several. */
const BESIDE = [1, 0.1, 1e-3];

/** Makes half-spaces that contain Z, and adds them to a pool with their rounding errors. */
export class Cutter {
  /** σ of the last cut. */
  sigma = 0.5;
  private readonly system: Scaled;
  private readonly stepper: ProjectiveSplitting;
  private readonly anchor: Float64Array;
  private readonly pool: CutPool;

  constructor(system: Scaled, pool: CutPool) {
    this.system = system;
    this.stepper = new ProjectiveSplitting(system);
    this.anchor = new Float64Array(system.dim);
    this.pool = pool;
  }

  /** Adds the cut made at z, and returns its residual σ in units of its own rounding error. */
  cut(z: Vec, steps: Steps): number {
    const { stepper, anchor } = this;
    const { p, dim, normL, shifts, roundings } = this.system;
    const [gamma, mu] = steps;
    this.step(z, steps);
    stepper.complete();
    let [x, v, a, b] = [0, 0, 0, 0];
    for (let i = 0; i < p; i++) {
      anchor[i] = stepper.points[i];
      x = Math.max(x, Math.abs(z[i]));
      a = Math.max(a, Math.abs(stepper.points[i]));
    }
    for (let i = p; i < dim; i++) {
      anchor[i] = stepper.duals[i];
      v = Math.max(v, Math.abs(z[i]));
      b = Math.max(b, Math.abs(stepper.points[i]));
    }
    const errorA = roundings * EPSILON * (1 + x + a + gamma * (1 + shifts[0] + normL * v));
    const errorB = roundings * EPSILON * (1 + shifts[1] + normL * x + b + mu * (1 + v));
    this.sigma = Math.sqrt(stepper.tau.value);
    const residual =
      this.sigma / (errorA / gamma + (normL * errorB) / mu + errorB + normL * errorA);
    if (residual > 1 && residual < Infinity) {
      // The error of the normal, over its length, is the angle by which the cut may be off.
      this.pool.add(stepper.normal, anchor, 0.5 / residual, (errorA + errorB / mu) / 2);
    }
    return residual;
  }

  /**
   * Cuts made at z are shallow where the problem is ill-conditioned. A Newton step on the normal
   * (s*, t) guesses a point of Z, and a second one finds where, beside the guess, the normal points
   * back at z. A wrong guess does no harm: every cut contains Z.
   */
  cutByNewton(z: Vec, steps: Steps): void {
    const { back, solve } = this.newtonStep(z, steps);
    const aside = unit(solve(back));
    for (const share of BESIDE) this.cut(addScaled(sub(z, back), share * norm(back), aside), steps);
    this.cut(addScaled(z, -0.5, back), steps);
  }

  /** Newton's guess is z − back. `solve` inverts the derivative of the normal at z. */
  newtonStep(z: Vec, steps: Steps): { back: Vec; solve: (b: Vec) => Vec } {
    const normalAt = (point: Vec) => {
      this.step(point, steps);
      return slice(this.stepper.normal, 0, z.length);
    };
    const normal = normalAt(z);
    const h =
      clamp(DIFFERENCE.share * norm(normal), DIFFERENCE.least, DIFFERENCE.most) * (1 + norm(z));
    const columns = z.map((_, j) =>
      scale(sub(normalAt(addScaled(z, h, axis(z.length, j))), normal), 1 / h),
    );
    const solve = dampedLeastSquares(columns, DAMPING * maxAbs(columns.flat()) || 1);
    return { back: solve(normal), solve };
  }

  private step(z: Vec, [gamma, mu]: Steps): void {
    const { stepper } = this;
    for (let i = 0; i < z.length; i++) stepper.z[i] = z[i];
    stepper.gamma.value = gamma;
    stepper.mu.value = mu;
    stepper.cut();
  }
}
