import { filled, type Vec } from "../math/vector";
import { graphPoints, type Splitting } from "./system";

/** Starting from a fraction makes the engine store doubles, even if all the values are whole. */
function doubles(values: Vec): number[] {
  const array = [0.5];
  values.forEach((value, i) => (array[i] = value));
  return array;
}

/** One step of (3.16), which is also (4.6), on buffers of its own. It allocates nothing. */
export class Stepper {
  /** (x, v*) */
  readonly z: Float64Array;
  /** (a, b) */
  readonly points: Float64Array;
  /** (a*, b*), once `findDuals` has run. */
  readonly duals: Float64Array;
  /** (s*, t) */
  readonly normal: Float64Array;
  readonly gamma = { value: 0.5 };
  readonly mu = { value: 0.5 };
  lambda = 0.5;
  tau = 0.5;
  /** ⟨z − (a, b*), (s*, t)⟩, or 0 where z is inside the half-space. */
  excess = 0.5;

  readonly system: Splitting;
  // Plain arrays of doubles, which Chromium reads faster than typed ones.
  private readonly L: number[];
  /** Lx, and then (Lx − b)/μ. */
  private readonly image: number[];

  constructor(system: Splitting) {
    this.system = system;
    this.z = new Float64Array(system.dim);
    this.points = new Float64Array(system.dim);
    this.duals = new Float64Array(system.dim);
    this.normal = new Float64Array(system.dim);
    this.image = doubles(filled(system.q));
    this.L = doubles(system.L.flat());
  }

  /** Builds the half-space at z from the two resolvents. */
  cut(): void {
    const { z, points, normal, image, L, system } = this;
    const { p, q } = system;
    const gamma = this.gamma.value;
    const mu = this.mu.value;
    for (let i = 0; i < p; i++) {
      let pulled = 0;
      for (let k = 0; k < q; k++) pulled += L[k * p + i] * z[p + k];
      points[i] = z[i] - gamma * pulled;
    }
    for (let k = 0; k < q; k++) {
      let lx = 0;
      for (let i = 0; i < p; i++) lx += L[k * p + i] * z[i];
      image[k] = lx;
      points[p + k] = lx + mu * z[p + k];
    }
    system.resolveA(points, 0, this.gamma);
    system.resolveB(points, p, this.mu);

    // The excess stays a sum of squares: the expanded form of (3.2) cancels.
    const overGamma = 1 / gamma;
    const overMu = 1 / mu;
    let tau = 0;
    let excess = 0;
    for (let k = 0; k < q; k++) {
      let t = points[p + k];
      const gap = image[k] - t;
      excess += gap * (image[k] = gap * overMu);
      for (let i = 0; i < p; i++) t -= L[k * p + i] * points[i];
      normal[p + k] = t;
      tau += t * t;
    }
    for (let i = 0; i < p; i++) {
      const gap = z[i] - points[i];
      let s = gap * overGamma;
      excess += gap * s;
      for (let k = 0; k < q; k++) s += L[k * p + i] * image[k];
      normal[i] = s;
      tau += s * s;
    }
    this.tau = tau;
    this.excess = excess;
  }

  /** (3.17), after `cut`. */
  findDuals(): void {
    const { z, points, duals, image, L } = this;
    const { p, q } = this.system;
    for (let i = 0; i < p; i++) {
      duals[i] = (z[i] - points[i]) / this.gamma.value;
      for (let k = 0; k < q; k++) duals[i] -= L[k * p + i] * z[p + k];
    }
    for (let k = 0; k < q; k++) duals[p + k] = image[k] + z[p + k];
  }

  /** Builds the half-space of Proposition 3.2 from graph points picked by hand. */
  cutAt(pick: Vec): void {
    const { z, points, duals, normal, L } = this;
    const { p, q } = this.system;
    const picked = graphPoints(this.system, pick);
    points.set(picked.points);
    duals.set(picked.duals);
    let excess = 0;
    for (let i = 0; i < p; i++) {
      let slope = (normal[i] = duals[i]);
      for (let k = 0; k < q; k++) {
        normal[i] += L[k * p + i] * duals[p + k];
        slope += L[k * p + i] * z[p + k];
      }
      excess += (z[i] - points[i]) * slope;
    }
    for (let k = 0; k < q; k++) {
      let gap = -(normal[p + k] = points[p + k]);
      for (let i = 0; i < p; i++) {
        normal[p + k] -= L[k * p + i] * points[i];
        gap += L[k * p + i] * z[i];
      }
      excess += gap * (duals[p + k] - z[p + k]);
    }
    this.tau = normal.reduce((total, x) => total + x * x, 0);
    this.excess = Math.max(0, excess);
  }

  /** The relaxed projection onto the half-space. */
  move(): void {
    const { z, normal } = this;
    const theta = (this.lambda * this.excess) / this.tau;
    for (let i = 0; i < z.length; i++) z[i] -= theta * normal[i];
  }
}
