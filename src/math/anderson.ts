// A fixed point of an averaged map, by Anderson's acceleration. A guess is kept only if it shortens
// the displacement, so at worst this is the plain iteration. Nothing is allocated.
import { cellOf } from "./vector";
import { addInner, addMultiple, combine, copy, measure, MINUS, PLUS } from "./inPlace";
import { LuFactors } from "./lu";

/** With as many differences as coordinates, an affine piece of the map is solved exactly. */
const MOST_DIFFERENCES = 12;
/** Added to the diagonal of the differences' Gram matrix, which is 1, since they may be dependent. */
const DAMPING = 1e-13;
/** A step that changes the displacement by less than this share is a drift along a flat piece. */
const DRIFT = 1e-3;
/** Lengths of the displacement that differ by less than this share are equal, as on a flat piece. */
const NO_GAIN = 1e-6;
/** A guess may be this many times as large as the last. Far out on a flat piece, rounding hides the way back. */
const REACH = 10;
/** A drift is followed for at most 2⁵⁰ steps at once. */
const MOST_DOUBLINGS = 50;

export class Anderson {
  /** The guess, which a search starts from and leaves its result in. */
  readonly point: Float64Array;
  /** The length of the displacement there. */
  readonly residual = cellOf();

  /** Writes T(u) − u. */
  private readonly displace: (u: Float64Array, out: Float64Array) => void;
  private readonly displacement: Float64Array;
  private readonly trial: Float64Array;
  private readonly trialDisplacement: Float64Array;
  private readonly trialResidual = cellOf();
  /** Differences of the displacement, of length 1, and those of T(u) in proportion. */
  private readonly changes: Float64Array[];
  private readonly moves: Float64Array[];
  private readonly gram: Float64Array;
  private readonly weights: Float64Array;
  private readonly factors: LuFactors;
  private readonly factor = cellOf();
  private added = 0;

  constructor(dim: number, displace: Anderson["displace"]) {
    const size = Math.min(dim, MOST_DIFFERENCES);
    const vector = () => new Float64Array(dim);
    this.displace = displace;
    [this.point, this.displacement] = [vector(), vector()];
    [this.trial, this.trialDisplacement] = [vector(), vector()];
    this.changes = Array.from({ length: size }, vector);
    this.moves = Array.from({ length: size }, vector);
    this.gram = new Float64Array(size * size);
    this.weights = new Float64Array(size);
    this.factors = new LuFactors(size);
  }

  /** After this and after `improve`, the map was last taken at `point`. */
  begin(): void {
    this.added = 0;
    this.displace(this.point, this.displacement);
    measure(this.residual, this.displacement);
  }

  improve(): void {
    const { point, displacement, trial, residual, trialResidual } = this;
    addMultiple(trial, point, PLUS, displacement);
    if (this.added > 0) {
      this.extrapolate();
      this.measureTrial();
      if (trialResidual.value < (1 - NO_GAIN) * residual.value) return void this.accept();
      this.added = 0;
      addMultiple(trial, point, PLUS, displacement);
    }
    this.measureTrial();
    if (!this.accept()) this.followDrift();
  }

  private measureTrial(): void {
    this.displace(this.trial, this.trialDisplacement);
    measure(this.trialResidual, this.trialDisplacement);
  }

  /** Takes off the combination of earlier moves whose changes best cancel the displacement. */
  private extrapolate(): void {
    const { changes, moves, weights, factors, factor, gram, trial, point } = this;
    const size = changes.length;
    const count = Math.min(this.added, size);
    for (let j = 0; j < size; j++) {
      factor.value = 0;
      if (j < count) addInner(factor, changes[j], this.displacement);
      weights[j] = factor.value;
      for (let k = 0; k < size; k++)
        factors.entries[j * size + k] =
          j === k ? 1 + DAMPING : j < count && k < count ? gram[j * size + k] : 0;
    }
    factors.factor();
    factors.solve(weights);
    for (let j = 0; j < count; j++) {
      factor.value = -weights[j];
      addMultiple(trial, trial, factor, moves[j]);
    }
    addMultiple(trial, trial, MINUS, point);
    measure(factor, point);
    const reach = REACH * (factor.value + this.residual.value);
    measure(factor, trial);
    factor.value = Math.min(1, reach / factor.value);
    addMultiple(trial, point, factor, trial);
  }

  /** Goes to the trial point. False if the displacement has hardly changed. */
  private accept(): boolean {
    const { point, displacement, trial, trialDisplacement, changes, factor, gram } = this;
    const size = changes.length;
    const slot = this.added % size;
    const change = changes[slot];
    const move = this.moves[slot];
    addMultiple(change, trialDisplacement, MINUS, displacement);
    addMultiple(move, trial, MINUS, point);
    measure(factor, change);
    const length = factor.value;
    const hasChanged = length > DRIFT * this.residual.value;
    copy(point, trial);
    copy(displacement, trialDisplacement);
    this.residual.value = this.trialResidual.value;
    if (!(length > 0)) {
      this.added = 0;
      return false;
    }
    factor.value = 1 / length;
    combine(move, factor, move, factor, change);
    for (let i = 0; i < change.length; i++) change[i] /= length;
    this.added++;
    for (let k = 0; k < Math.min(this.added, size); k++) {
      factor.value = 0;
      addInner(factor, change, changes[k]);
      gram[slot * size + k] = gram[k * size + slot] = factor.value;
    }
    return hasChanged;
  }

  /** Doubles the step along the displacement for as long as that makes it no longer. */
  private followDrift(): void {
    const { point, displacement, trial, factor } = this;
    for (let doublings = 1; doublings <= MOST_DOUBLINGS; doublings++) {
      factor.value = 2 ** doublings;
      addMultiple(trial, point, factor, displacement);
      this.measureTrial();
      if (!(this.trialResidual.value <= (1 + NO_GAIN) * this.residual.value)) break;
      if (this.accept()) return;
    }
    this.displace(point, displacement);
  }
}
