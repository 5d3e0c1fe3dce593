import type { Matrix } from "../math/matrix";
import type { Vec } from "../math/vector";
import { productsOf, type LinearMap, type Products } from "./products";
import type { Splitting } from "./system";

/** All that a step needs. L may be a map that is only ever applied. */
export type Steppable = Omit<Splitting, "L"> & { L: Matrix | LinearMap };

/** A run has diverged once a coordinate is past this. */
export const DIVERGED_AT = 1e12;

/** (3.16) up to the half-space, which is also (4.6). */
function cut(stepper: Stepper): void {
  const { p, q, L, x, v, a, b, s, t, points, resolveA, resolveB } = stepper;
  const { primalScratch, dualScratch } = stepper;
  const gamma = stepper.gamma.value;
  const mu = stepper.mu.value;

  // a = J_γA(x − γL*v*) and b = J_μB(Lx + μv*)
  L.adjoint(v, primalScratch);
  for (let i = 0; i < p; i++) a[i] = x[i] - gamma * primalScratch[i];
  L.apply(x, dualScratch);
  for (let k = 0; k < q; k++) b[k] = dualScratch[k] + mu * v[k];
  resolveA(points, 0, stepper.gamma);
  resolveB(points, p, stepper.mu);

  // The excess stays a sum of squares: the expanded form of (3.2) cancels.
  const overGamma = 1 / gamma;
  const overMu = 1 / mu;
  let excess = 0;
  for (let k = 0; k < q; k++) {
    const gap = dualScratch[k] - b[k];
    dualScratch[k] = gap * overMu;
    excess += gap * dualScratch[k];
  }
  for (let i = 0; i < p; i++) {
    const gap = x[i] - a[i];
    primalScratch[i] = gap * overGamma;
    excess += gap * primalScratch[i];
  }

  // t = b − La and s* = (x − a)/γ + L*(Lx − b)/μ
  L.addImage(b, -1, a, t);
  L.addAdjoint(primalScratch, 1, dualScratch, s);
  let tau = 0;
  for (let k = 0; k < q; k++) tau += t[k] * t[k];
  for (let i = 0; i < p; i++) tau += s[i] * s[i];
  stepper.tau = tau;
  stepper.excess = excess;
}

/** The rest of (3.16): the relaxed projection onto the half-space. */
function move(stepper: Stepper): void {
  const { p, q, x, v, s, t } = stepper;
  const theta = (stepper.lambda.value * stepper.excess) / stepper.tau;
  for (let i = 0; i < p; i++) x[i] -= theta * s[i];
  for (let k = 0; k < q; k++) v[k] -= theta * t[k];
}

/**
 * Cuts, and then takes up to `most` further steps while no ending is near. Returns their number.
 * For small matrices the build also writes this out without inner loops (scripts/build/unroll.ts).
 */
function coast(stepper: Stepper, most: number): number {
  const { p, q, x, v } = stepper;
  let n = 0;
  for (; ; n++) {
    cut(stepper);
    if (n >= most || !(stepper.tau > stepper.nearEnd && stepper.tau < Infinity)) break;
    let size = 0;
    for (let i = 0; i < p; i++) size += Math.abs(x[i]);
    for (let k = 0; k < q; k++) size += Math.abs(v[k]);
    if (!(size <= DIVERGED_AT)) break;
    move(stepper);
  }
  return n;
}

export type Coast = typeof coast;

/** One step after another, on buffers of its own. A step allocates nothing. */
export class Stepper {
  readonly p: number;
  readonly q: number;
  readonly L: Products;
  readonly resolveA: Steppable["resolveA"];
  readonly resolveB: Steppable["resolveB"];

  /** (x, v*) */
  readonly z: Float64Array;
  readonly x: Float64Array;
  readonly v: Float64Array;
  /** (a, b) */
  readonly points: Float64Array;
  readonly a: Float64Array;
  readonly b: Float64Array;
  /** (s*, t) */
  readonly normal: Float64Array;
  readonly s: Float64Array;
  readonly t: Float64Array;
  /** (a*, b*), once `findDuals` has run. */
  readonly duals: Float64Array;
  private readonly aStar: Float64Array;
  /** After a cut, (x − a)/γ and (Lx − b)/μ. */
  readonly scratch: Float64Array;
  readonly primalScratch: Float64Array;
  readonly dualScratch: Float64Array;

  readonly gamma = { value: 0.5 };
  readonly mu = { value: 0.5 };
  readonly lambda = { value: 0.5 };
  tau = 0.5;
  /** ⟨z − (a, b*), (s*, t)⟩, or 0 where z is inside the half-space. */
  excess = 0.5;
  /** The τ at which `coast` stops. */
  nearEnd = 0.5;
  private readonly coaster: Coast;

  constructor({ p, q, L, resolveA, resolveB }: Steppable, coaster = coast) {
    const parted = (whole = new Float64Array(p + q)) => [
      whole,
      whole.subarray(0, p),
      whole.subarray(p),
    ];
    [this.p, this.q, this.L] = [p, q, productsOf(L, p, q)];
    [this.resolveA, this.resolveB, this.coaster] = [resolveA, resolveB, coaster];
    [this.z, this.x, this.v] = parted();
    [this.points, this.a, this.b] = parted();
    [this.normal, this.s, this.t] = parted();
    [this.duals, this.aStar] = parted();
    [this.scratch, this.primalScratch, this.dualScratch] = parted();
  }

  /** Builds the half-space at z from the two resolvents. */
  cut(): void {
    this.coaster(this, 0);
  }

  coast(most: number): number {
    return this.coaster(this, most);
  }

  move(): void {
    move(this);
  }

  /** (3.17), after `cut`. */
  findDuals(): void {
    const { p, q, L, x, v, a, duals, primalScratch, dualScratch } = this;
    for (let i = 0; i < p; i++) primalScratch[i] = (x[i] - a[i]) / this.gamma.value;
    L.addAdjoint(primalScratch, -1, v, this.aStar);
    for (let k = 0; k < q; k++) duals[p + k] = dualScratch[k] + v[k];
  }

  /** (a, b*), the point whose residual the last cut measured. z itself may still be far from it. */
  answer(): number[] {
    this.findDuals();
    return [...this.a, ...this.duals.subarray(this.p)];
  }

  /** Builds the half-space of Proposition 3.2 from graph points picked by hand, as their `sums`. */
  cutAt(sums: Vec): void {
    const { p, q, L, x, v, a, b, points, duals, aStar, primalScratch, dualScratch } = this;
    const bStar = duals.subarray(p);
    points.set(sums);
    this.resolveA(points, 0, { value: 1 });
    this.resolveB(points, p, { value: 1 });
    duals.set(sums.map((sum, i) => sum - points[i]));
    L.addAdjoint(aStar, 1, bStar, this.s);
    L.addImage(b, -1, a, this.t);
    L.addAdjoint(aStar, 1, v, primalScratch);
    L.addImage(b, -1, x, dualScratch);
    let excess = 0;
    for (let i = 0; i < p; i++) excess += (x[i] - a[i]) * primalScratch[i];
    for (let k = 0; k < q; k++) excess += dualScratch[k] * (v[k] - bStar[k]);
    this.tau = this.normal.reduce((total, entry) => total + entry * entry, 0);
    this.excess = Math.max(0, excess);
  }
}
