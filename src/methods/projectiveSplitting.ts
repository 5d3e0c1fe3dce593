// (3.16), which is also (4.6), written by hand for speed. A test holds it to its text.
import { addMultiple, PLUS } from "../math/inPlace";
import { cellOf, type Vec } from "../math/vector";
import { Stepper } from "./stepper";
import type { Resolvents } from "./system";

export class ProjectiveSplitting extends Stepper {
  readonly gamma = cellOf(1);
  readonly mu = cellOf(1);
  readonly lambda = cellOf(1);
  readonly parameters = new Map([
    ["gamma", this.gamma],
    ["mu", this.mu],
    ["lambda", this.lambda],
  ]);
  private hasDuals = false;

  constructor(system: Resolvents, blocks = 2) {
    super(system);
    this.resolvents = blocks;
    this.products = 4;
  }

  cut(): void {
    const { L, x, v, points, primalScratch, dualScratch, gamma, mu, factor } = this;
    // a = J_γA(x − γL*v*) and b = J_μB(Lx + μv*)
    L.adjoint(v, primalScratch);
    factor.value = -gamma.value;
    addMultiple(this.a, x, factor, primalScratch);
    L.apply(x, dualScratch);
    addMultiple(this.b, dualScratch, mu, v);
    this.resolveA(points, 0, gamma);
    this.resolveB(points, this.p, mu);
    this.hasDuals = false;
    this.findFreshHalfSpace(x, dualScratch, gamma, mu);
    this.findTheta(this.lambda);
  }

  override cutAt(_: number, sums: Vec): void {
    this.pickGraphPoints(sums);
    this.hasDuals = true;
    this.findNormal();
    this.findExcess(this.x, this.v);
    this.findTheta(this.lambda);
  }

  /** (3.17) */
  override complete(): void {
    if (this.hasDuals) return;
    const { p, x, v, a, primalScratch } = this;
    for (let i = 0; i < p; i++) primalScratch[i] = (x[i] - a[i]) / this.gamma.value;
    this.L.addAdjoint(primalScratch, -1, v, this.aStar);
    addMultiple(this.bStar, this.dualScratch, PLUS, v);
    this.hasDuals = true;
  }

  move(): void {
    const { z, factor } = this;
    const theta = this.theta.value;
    factor.value = -theta;
    addMultiple(z, z, factor, this.normal);
    // The step's length is θ√τ, and 1 + τ is more than √τ.
    this.reach.value += theta * (1 + this.tau.value);
  }
}
