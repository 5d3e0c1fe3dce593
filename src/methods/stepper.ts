// What every method has in common. A step finds a point (a, a*) of A's graph and one (b, b*) of B's.
// By Proposition 3.2 they give a half-space that holds Z. Then the iterate moves.
import { addInner, scaleGap } from "../math/inPlace";
import { cellOf, type Cell, type Vec } from "../math/vector";
import { productsOf, type Products } from "./products";
import { graphPoints, type Resolvents } from "./system";

/** A vector of both spaces, and its two parts as views of it. */
export function parted(p: number, q: number): [Float64Array, Float64Array, Float64Array] {
  const whole = new Float64Array(p + q);
  return [whole, whole.subarray(0, p), whole.subarray(p)];
}

/** A method at work, on buffers of its own. A step allocates nothing. */
export abstract class Stepper {
  readonly p: number;
  readonly q: number;
  readonly L: Products;
  readonly resolveA: Resolvents["resolveA"];
  readonly resolveB: Resolvents["resolveB"];

  /** (x, v*) */
  readonly z: Float64Array;
  readonly x: Float64Array;
  readonly v: Float64Array;
  /** (a, b) */
  readonly points: Float64Array;
  readonly a: Float64Array;
  readonly b: Float64Array;
  /** (a*, b*), once `complete` has run. */
  readonly duals: Float64Array;
  readonly aStar: Float64Array;
  readonly bStar: Float64Array;
  /** (s*, t) */
  readonly normal: Float64Array;
  readonly s: Float64Array;
  readonly t: Float64Array;
  readonly primalScratch: Float64Array;
  readonly dualScratch: Float64Array;

  /** τ = ‖(s*, t)‖², the squared residual. */
  readonly tau = cellOf();
  /** φ(z) = ⟨z − (a, b*), (s*, t)⟩, once `complete` has run. It is positive outside the half-space. */
  readonly excess = cellOf();
  /** The multiple of the normal that the step takes off, or NaN where it goes another way. */
  readonly theta = cellOf();
  /** No coordinate of z is larger. A method that keeps this up spares each step a pass over z. */
  readonly reach = cellOf(Infinity);
  /** What this step took: resolvents or values of single blocks, and products with L or L*. */
  resolvents = 0;
  products = 0;
  /** Why there is no next step, where the method itself can tell. */
  halt: { status: "failed" | "diverged"; cause: string } | null = null;

  /** By name, as the driver sets them before each step. */
  abstract readonly parameters: ReadonlyMap<string, Cell>;
  /** What a run keeps of each step, beyond what all methods have. */
  readonly traced: (Float64Array | Cell)[] = [];

  protected readonly factor = cellOf();

  constructor({ p, q, L, resolveA, resolveB }: Resolvents) {
    this.p = p;
    this.q = q;
    this.L = productsOf(L, p, q);
    this.resolveA = resolveA;
    this.resolveB = resolveB;
    [this.z, this.x, this.v] = parted(p, q);
    [this.points, this.a, this.b] = parted(p, q);
    [this.duals, this.aStar, this.bStar] = parted(p, q);
    [this.normal, this.s, this.t] = parted(p, q);
    [, this.primalScratch, this.dualScratch] = parted(p, q);
  }

  /** Finds the graph points and the half-space of step n. Step 0 begins a new run at z. */
  abstract cut(n: number): void;

  /** The same from graph points picked by hand, for a method that can take them. */
  cutAt?(n: number, sums: Vec): void;

  /** Works out what a step does not need itself, but a reader of it does. */
  complete(): void {}

  /** Takes z to the next iterate. */
  abstract move(): void;

  /** (a, b*), the point whose residual the last cut measured. z itself may still be far from it. */
  answer(): number[] {
    this.complete();
    return [...this.a, ...this.bStar];
  }

  /** s* = a* + L*b* and t = b − La, for any graph points. */
  findNormal(): void {
    this.L.addAdjoint(this.aStar, 1, this.bStar, this.s);
    this.L.addImage(this.b, -1, this.a, this.t);
    this.findTau();
  }

  /** φ(x, v*) for any graph points, in terms whose differences are taken first. */
  findExcess(x: Float64Array, v: Float64Array): void {
    const { L, a, b, aStar, bStar, primalScratch, dualScratch } = this;
    L.addAdjoint(aStar, 1, v, primalScratch);
    L.addImage(b, -1, x, dualScratch);
    let excess = 0;
    for (let i = 0; i < a.length; i++) excess += (x[i] - a[i]) * primalScratch[i];
    for (let k = 0; k < b.length; k++) excess += dualScratch[k] * (v[k] - bStar[k]);
    this.excess.value = excess;
  }

  /**
   * The normal and φ(x, v*), where a and b are the resolvents of (3.16) at that very point and `image`
   * is Lx. Then φ is a sum of squares, which does not cancel. It leaves (Lx − b)/μ in `dualScratch`.
   */
  findFreshHalfSpace(x: Float64Array, image: Float64Array, gamma: Cell, mu: Cell): void {
    const { L, a, b, primalScratch, dualScratch, factor, excess } = this;
    excess.value = 0;
    factor.value = 1 / mu.value;
    scaleGap(dualScratch, factor, image, b, excess);
    factor.value = 1 / gamma.value;
    scaleGap(primalScratch, factor, x, a, excess);
    L.addImage(b, -1, a, this.t);
    L.addAdjoint(primalScratch, 1, dualScratch, this.s);
    this.findTau();
  }

  /** θ = λ max(0, φ)/τ, which is the relaxed projection onto the half-space. */
  findTheta(lambda: Cell): void {
    const excess = this.excess.value;
    const tau = this.tau.value;
    this.theta.value = excess <= 0 || tau === 0 ? 0 : (lambda.value * excess) / tau;
  }

  /** Takes the graph points whose sums (a + a*, b + b*) are given. */
  pickGraphPoints(sums: Vec): void {
    const { points, duals } = graphPoints(this, sums);
    this.points.set(points);
    this.duals.set(duals);
  }

  private findTau(): void {
    const { tau, s, t } = this;
    tau.value = 0;
    addInner(tau, t, t);
    addInner(tau, s, s);
  }
}
