// The proximal point of a program, by the method of multipliers on every atom at once. Newton's method
// minimises the smoothed program; each atom's slope there becomes its next multiplier, and its
// smoothing narrows. The limit is exact, also at kinks and on the rim of the domain.
import { EPSILON } from "../../math/rounding";
import type { Program, Step } from "./program";

/**
 * An atom's stiffness is its smoothed curvature over that of the proximal term, and a round divides
 * the error by about that. A stiff curved valley is slow to follow, so a far start begins gently.
 */
const GENTLEST = 10;
const STIFFEST_START = 1e4;
const STIFFENING = 100;
const CAUTIOUS_STIFFENING = 4;
/** Past this, only an atom whose error falls slowly is stiffened. */
const STIFF_ENOUGH = 1e6;
/** An atom with little influence at the start may gain more, so it is taken to have this share. */
const LEAST_COMPLIANCE = 1e-6;
/** A kink stays this many roundings wide, so that Newton's method can land in it. */
const RESOLVED = 100;
/** Beside the rim of a root's domain a slope grows without bound, and no longer measures rounding. */
const STEEPEST = 1e4;
/** A difference of this many roundings counts as none. */
const NOISE = 8 * EPSILON;
/** A step this small, as a share of the numbers, that no longer shrinks is rounding's. */
const STALLED = 1e-11;
/** The target and the program's own lengths count this much toward the numbers' size, so that an answer of 0 has a scale too. */
const START_SHARE = 1e-2;
/** An answer can lie nearer to the rim of a logarithm's domain than doubles tell. Then this must do. */
const NEAR_ENOUGH = 1e-9;
const MOST_ROUNDS = 20;
const MOST_NEWTON_STEPS = 200;
const MOST_TRIALS = 60;

/** Minimises f(x) − ⟨tilt, x⟩ + ‖x − target‖²/(2·step). Each call starts from the last one's answer. */
export class Minimiser {
  readonly program: Program;
  readonly target: Float64Array;
  readonly tilt: Float64Array;
  step = 0.5;
  readonly x: Float64Array;
  private readonly rough: readonly Step[];
  private readonly lastTarget: Float64Array;
  private lastStep = 0.5;
  private isWarm = false;
  /** Where the quick way fails, all atoms are stiffened slowly, from widths that are in proportion. */
  private isCautious = false;
  private readonly best: Float64Array;
  private readonly from: Float64Array;
  private readonly direction: Float64Array;
  private readonly gradient: Float64Array;
  private readonly factor: Float64Array;
  private value = 0.5;
  /** The size of x, and the longest entry of Newton's step. */
  private size = 0.5;
  private length = 0.5;
  /** How far the smoothing is from exact, in units of x. It is 0 within rounding. */
  private error = 0.5;
  /** The gradient, as a share of the pull of the target and the tilt. */
  private imbalance = 0.5;
  /** How far a unit of force moves x: by the step, or less where the pull holds it against a curve. */
  private give = 0.5;
  private stiffness = 0.5;

  constructor(program: Program) {
    const dim = program.gradient.length;
    this.program = program;
    this.rough = program.steps.filter(({ atom }) => !atom.isSmooth);
    [this.target, this.tilt, this.x, this.lastTarget, this.from, this.direction, this.gradient] =
      Array.from({ length: 7 }, () => new Float64Array(dim));
    this.best = new Float64Array(dim);
    this.factor = new Float64Array(dim * dim);
  }

  /** Leaves the answer in `x`. False where none was found, as where f is nowhere finite. */
  solve(): boolean {
    const { target, lastTarget, x } = this;
    let jump = 0;
    let size = 0;
    for (let j = 0; j < x.length; j++) {
      if (!Number.isFinite(target[j])) return false;
      const stretch = (this.step / this.lastStep - 1) * (lastTarget[j] - x[j]);
      jump = Math.max(jump, Math.abs(target[j] - lastTarget[j] - stretch));
      size = Math.max(size, Math.abs(x[j]));
      lastTarget[j] = target[j];
    }
    this.lastStep = this.step;
    this.stiffness = Math.max(GENTLEST, Math.min((GENTLEST * size) / jump || 0, STIFFEST_START));
    if (!this.isWarm) this.forget();
    if (this.converge(false)) return (this.isWarm = true);
    this.forget();
    return (this.isWarm = this.converge(true));
  }

  /** A stiff atom's multiplier has few digits, so this finds them again gently. */
  refineMultipliers(): void {
    for (let round = 0; round < 3; round++) {
      this.stiffness = GENTLEST;
      this.converge(false);
    }
  }

  private forget(): void {
    for (let j = 0; j < this.x.length; j++) this.x[j] = 0;
    this.stiffness = 1;
    const { steps } = this.program;
    for (let k = 0; k < steps.length; k++) {
      const { site, multipliers } = steps[k];
      for (let i = 0; i < multipliers.length; i++) site.gradient[i] = multipliers[i] = 0;
    }
  }

  private converge(isCautious: boolean): boolean {
    const { rough, program, x, best } = this;
    let least = Infinity;
    this.isCautious = isCautious;
    this.weighForces();
    for (let k = 0; k < rough.length; k++) {
      const step = rough[k];
      const { site, multipliers } = step;
      step.compliance = site.width = 0;
      step.lastMiss = Infinity;
      step.stiffness = this.stiffness;
      this.fitWidth(step);
      for (let i = 0; step.influence === 0 && i < multipliers.length; i++)
        if (site.width * Math.abs(multipliers[i]) > step.magnitude) multipliers[i] = 0;
    }
    for (let round = 0; round < (isCautious ? 4 : 1) * MOST_ROUNDS; round++) {
      this.evaluate();
      if (!this.descend()) break;
      let worst = 0;
      for (let k = 0; k < rough.length; k++) worst = Math.max(worst, rough[k].miss);
      if (worst < least) {
        least = worst;
        for (let j = 0; j < x.length; j++) best[j] = x[j];
      }
      let isFitted = true;
      let isIdleExact = true;
      for (let k = 0; k < rough.length; k++) {
        isFitted = this.update(rough[k]) && isFitted;
        if (rough[k].influence === 0 && rough[k].miss > NOISE) isIdleExact = false;
      }
      if (isFitted && this.error === 0 && (isIdleExact || program.staysIdle(x))) return true;
    }
    for (let j = 0; j < x.length; j++) x[j] = best[j];
    return isCautious && least <= NEAR_ENOUGH;
  }

  /** Sets the width from the step's stiffness. False where the width in use was far too narrow. */
  private fitWidth(step: Step): boolean {
    const { rows, site, compliance, nominalSteepness } = step;
    let steepest = 0;
    let slope = 0;
    for (let i = 0; i < rows.length; i++) {
      if (site.gradient[i] === 0) continue;
      const { gradient } = rows[i];
      for (let j = 0; j < gradient.length; j++)
        steepest = Math.max(steepest, Math.abs(gradient[j]));
      slope = Math.max(slope, Math.abs(site.gradient[i]));
    }
    const own = this.isCautious ? 0 : this.give * step.influence * steepest * steepest;
    const nominal = this.give * step.nominalInfluence * nominalSteepness * nominalSteepness;
    step.compliance = Math.max(compliance || (own ? LEAST_COMPLIANCE * nominal : nominal), own);
    const narrowest = slope && (RESOLVED * NOISE * step.magnitude) / slope;
    site.width = Math.max(step.compliance / step.stiffness, Math.min(narrowest, site.width));
    return step.compliance <= STIFFENING * compliance;
  }

  private update(step: Step): boolean {
    const { site, multipliers } = step;
    const { width } = site;
    const isSlow = step.miss * STIFFENING > step.lastMiss;
    if (step.miss > NOISE && (isSlow || step.stiffness < STIFF_ENOUGH))
      step.stiffness *= this.isCautious ? CAUTIOUS_STIFFENING : STIFFENING;
    step.lastMiss = step.miss;
    const isFitted = this.fitWidth(step);
    // A slope found with too narrow a width may be wildly large.
    const trust = Math.min(1, width / site.width);
    for (let i = 0; i < multipliers.length; i++)
      multipliers[i] += trust * (site.gradient[i] - multipliers[i]);
    return isFitted;
  }

  private evaluate(): void {
    const { program, x, target, tilt, gradient, step } = this;
    program.smooth(x);
    let { value } = program;
    for (let j = 0; j < x.length; j++) {
      // The constant ‖target‖² is left out, since it would drown the rest.
      value += x[j] * ((x[j] / 2 - target[j]) / step - tilt[j]);
      gradient[j] = program.gradient[j] - tilt[j] + (x[j] - target[j]) / step;
    }
    this.value = value;
  }

  private measure(): void {
    const { x, target, rough } = this;
    this.size = START_SHARE * Math.min(this.step * this.program.steepness, this.program.length);
    for (let j = 0; j < x.length; j++)
      this.size = Math.max(this.size, Math.abs(x[j]), START_SHARE * Math.abs(target[j]));
    this.error = 0;
    for (let k = 0; k < rough.length; k++) {
      const step = rough[k];
      const { rows, site, multipliers } = step;
      let change = 0;
      let magnitude = 0;
      for (let i = 0; i < rows.length; i++) {
        if (site.gradient[i] === 0 && multipliers[i] === 0) continue;
        const { gradient, size } = rows[i];
        let steepness = 0;
        for (let j = 0; j < gradient.length; j++) steepness += Math.abs(gradient[j]);
        steepness = Math.min(steepness, STEEPEST * step.nominalSteepness);
        magnitude = Math.max(magnitude, size + steepness * this.size);
        change = Math.max(change, Math.abs(site.gradient[i] - multipliers[i]));
      }
      step.magnitude = magnitude || step.nominalSteepness * this.size;
      step.miss = change && (site.width * change) / step.magnitude;
      if (step.miss > NOISE && step.influence !== 0)
        this.error = Math.max(this.error, Math.min(step.miss, 1) * this.size);
    }
  }

  private weighForces(): void {
    const { gradient, x, target, tilt, step } = this;
    let left = 0;
    let pull = 0;
    let reach = this.program.length;
    for (let j = 0; j < x.length; j++) {
      left = Math.max(left, Math.abs(gradient[j]));
      pull = Math.max(pull, Math.abs(tilt[j]) + Math.abs(target[j] - x[j]) / step);
      reach = Math.max(reach, Math.abs(x[j]));
    }
    this.imbalance = left / (pull + this.size / step);
    this.give = 1 / (1 / step + pull / reach);
  }

  /** Newton's method, until its step is small beside the error of the smoothing. */
  private descend(): boolean {
    let last = Infinity;
    for (let count = 0; count < MOST_NEWTON_STEPS; count++) {
      this.findDirection();
      this.measure();
      this.weighForces();
      const { length, size } = this;
      if (!(length < Infinity)) return false;
      // Beside the rim of a domain, Newton's step is short however large the gradient is.
      const isBalanced = this.imbalance <= 0.1;
      if (this.imbalance <= NOISE) return true;
      if (length <= NOISE * size) return isBalanced || this.isCautious;
      if (isBalanced && length <= STALLED * size && length > last / 2) return true;
      if (isBalanced && !this.isCautious && count > 0 && length <= Math.min(this.error, last) / 10)
        return true;
      last = length;
      this.searchLine();
    }
    return false;
  }

  /** By LDLᵀ. No pivot is truly below 1/step, so one that is has only rounding in it. */
  private findDirection(): void {
    const { factor, direction, gradient } = this;
    const { hessian } = this.program;
    const dim = direction.length;
    const least = 1 / this.step;
    for (let i = 0; i < dim; i++) {
      for (let j = 0; j <= i; j++) {
        let entry = hessian[i * dim + j];
        for (let k = 0; k < j; k++)
          entry -= factor[i * dim + k] * factor[j * dim + k] * factor[k * dim + k];
        factor[i * dim + j] =
          j < i
            ? entry / factor[j * dim + j]
            : least + Math.max(entry, NOISE * Math.abs(hessian[i * dim + i]));
      }
      direction[i] = -gradient[i];
      for (let k = 0; k < i; k++) direction[i] -= factor[i * dim + k] * direction[k];
    }
    this.length = 0;
    for (let i = dim - 1; i >= 0; i--) {
      direction[i] /= factor[i * dim + i];
      for (let k = i + 1; k < dim; k++) direction[i] -= factor[k * dim + i] * direction[k];
      this.length = Math.max(this.length, Math.abs(direction[i]));
    }
  }

  /** Moves x along the direction to where the slope has nearly gone, which may be within a narrow kink. */
  private searchLine(): void {
    const { x, from, direction, gradient, program } = this;
    const dim = x.length;
    let fall = 0;
    for (let j = 0; j < dim; j++) {
      from[j] = x[j];
      fall -= gradient[j] * direction[j];
    }
    const start = this.value;
    let near = 0;
    let nearValue = start;
    let nearSlope = -fall;
    let far = 1;
    let farValue = Infinity;
    let farSlope = Infinity;
    let t = 1;
    let gap = Infinity;
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      for (let j = 0; j < dim; j++) x[j] = from[j] + t * direction[j];
      this.evaluate();
      const { value } = this;
      let slope = 0;
      let bend = 0;
      for (let j = 0; j < dim; j++) {
        slope += gradient[j] * direction[j];
        let row = (program.hessian[j * dim + j] + 1 / this.step) * direction[j];
        for (let l = 0; l < j; l++) row += 2 * program.hessian[j * dim + l] * direction[l];
        bend += row * direction[j];
      }
      const rounding = NOISE * (Math.abs(value) + Math.abs(program.value));
      if (
        slope <= 0 ? t === 1 || -slope <= fall / 2 : slope <= fall / 2 && value <= start + rounding
      )
        return;
      if (slope <= 0) {
        near = t;
        nearValue = value;
        nearSlope = slope;
      } else {
        far = t;
        farValue = value;
        farSlope = slope;
      }
      if ((far - near) * this.length <= NOISE * this.size && slope < Infinity) return;
      t -= slope / bend;
      // A kink lies where the two tangents meet.
      if (!(t > near && t < far))
        t = near + (farSlope * (far - near) - farValue + nearValue) / (farSlope - nearSlope);
      const isSlow = trial % 3 === 2 && far - near > gap / 8;
      if (trial % 3 === 2) gap = far - near;
      if (!(t > near && t < far) || isSlow) t = near > 0 ? (near + far) / 2 : far / 16;
    }
  }
}
