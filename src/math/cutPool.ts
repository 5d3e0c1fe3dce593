import { EPSILON } from "./rounding";

/**
 * Half-spaces {z : ⟨z − anchor, normal⟩ ≤ 0}, and the projection onto their intersection by the
 * dual active-set method of Goldfarb and Idnani. Projecting allocates nothing.
 *
 * Each cut knows its own rounding: its unit normal may be off by `angleError` and its anchor by `slack`.
 * It counts as violated, or as independent of other cuts, only beyond that.
 */
export class CutPool {
  /** The projection so far. */
  readonly point: Float64Array;
  /** After `settle` fails: the cuts leave no point within this distance of `point`. */
  emptyRadius = 0.5;
  /** Cuts whose normal may be off by more are left out of `settle`. */
  greatestAngleError = Infinity;
  size = 0;

  private readonly dim: number;
  private readonly normals: Float64Array;
  private readonly anchors: Float64Array;
  private readonly angleErrors: Float64Array;
  private readonly slacks: Float64Array;
  /** Cuts that are active, or that conflict with the active ones by no more than rounding. */
  private readonly skipped: Uint8Array;
  private readonly lastUsed: Int32Array;
  private clock = 0;
  private activeCount = 0;
  private readonly active: Int32Array;
  /** The cuts that were active in the last projection. */
  private readonly earlier: Int32Array;
  private readonly multipliers: Float64Array;
  /** The active normals are R·Q, with Q orthonormal by rows and R lower triangular. */
  private readonly q: Float64Array;
  private readonly r: Float64Array;
  private readonly weights: Float64Array;
  /** Set by `measure`: how far `point` is outside a cut, and how much of that may be rounding. */
  private violation = 0.5;
  private allowance = 0.5;

  constructor(dim: number, capacity: number) {
    this.dim = dim;
    this.point = new Float64Array(dim);
    this.normals = new Float64Array(capacity * dim);
    this.anchors = new Float64Array(capacity * dim);
    this.angleErrors = new Float64Array(capacity);
    this.slacks = new Float64Array(capacity);
    this.skipped = new Uint8Array(capacity);
    this.lastUsed = new Int32Array(capacity);
    const rows = Math.min(dim, capacity) + 1;
    this.active = new Int32Array(rows);
    this.earlier = new Int32Array(rows);
    this.multipliers = new Float64Array(rows);
    this.q = new Float64Array(rows * dim);
    this.r = new Float64Array(rows * rows);
    this.weights = new Float64Array(rows);
  }

  /** Adds a cut. A full pool gives up the cut that has been idle longest, unless it is `kept`. */
  add(
    normal: ArrayLike<number>,
    anchor: ArrayLike<number>,
    angleError: number,
    slack: number,
    kept = false,
  ): void {
    const cut = this.size < this.angleErrors.length ? this.size : this.idlest();
    this.put(cut, normal, anchor, angleError, slack);
    if (kept) this.lastUsed[cut] = 2 ** 31 - 1;
  }

  /** Puts a cut in a place that is taken, or in the first free one. */
  put(
    cut: number,
    normal: ArrayLike<number>,
    anchor: ArrayLike<number>,
    angleError: number,
    slack: number,
  ): void {
    const { dim } = this;
    this.size = Math.max(this.size, cut + 1);
    let squared = 0;
    for (let i = 0; i < dim; i++) squared += normal[i] * normal[i];
    const length = Math.sqrt(squared);
    for (let i = 0; i < dim; i++) {
      this.normals[cut * dim + i] = normal[i] / length;
      this.anchors[cut * dim + i] = anchor[i];
    }
    this.angleErrors[cut] = angleError + 4 * EPSILON;
    this.slacks[cut] = slack;
    this.skipped[cut] = 0;
    this.lastUsed[cut] = ++this.clock;
  }

  /** Starts to project the point at `y[at…]`. */
  begin(y: ArrayLike<number>, at: number): void {
    for (let i = 0; i < this.dim; i++) this.point[i] = y[at + i];
    for (let cut = 0; cut < this.size; cut++) this.skipped[cut] = 0;
    this.activeCount = 0;
  }

  /**
   * Moves `point` to the projection onto all cuts; call it again after adding more.
   * Returns false where the cuts leave no point within `radius`.
   */
  settle(radius: number): boolean {
    for (let round = 0; round < 30 * this.dim + 30; round++) {
      let worst = -1;
      let most = 0;
      for (let cut = 0; cut < this.size; cut++) {
        if (this.skipped[cut] || this.angleErrors[cut] > this.greatestAngleError) continue;
        let violation = 0;
        for (let i = 0, at = cut * this.dim; i < this.dim; i++, at++) {
          violation += (this.point[i] - this.anchors[at]) * this.normals[at];
        }
        if (violation <= most) continue;
        this.measure(cut);
        if (violation - this.allowance > most) {
          most = violation - this.allowance;
          worst = cut;
        }
      }
      if (worst < 0) break;
      if (!this.enforce(worst) && this.emptyRadius > radius) return false;
    }
    return true;
  }

  /** `begin` and `settle` in one, starting from the cuts that were active the last time. */
  project(y: ArrayLike<number>, radius: number): boolean {
    const { earlier, activeCount } = this;
    earlier.set(this.active);
    this.begin(y, 0);
    for (let j = 0; j < activeCount; j++) {
      const cut = earlier[j];
      if (cut >= this.size || this.skipped[cut]) continue;
      this.measure(cut);
      if (this.violation > this.allowance && !this.enforce(cut) && this.emptyRadius > radius)
        return false;
    }
    return this.settle(radius);
  }

  /** One of the cuts on which `point` lies, or −1 past the last. */
  bindingCut(index: number): number {
    return index < this.activeCount ? this.active[index] : -1;
  }

  private idlest(): number {
    for (let j = 0; j < this.activeCount; j++) this.touch(this.active[j]);
    let idlest = 0;
    for (let cut = 1; cut < this.size; cut++) {
      if (this.lastUsed[cut] < this.lastUsed[idlest]) idlest = cut;
    }
    return idlest;
  }

  private touch(cut: number): void {
    this.lastUsed[cut] = Math.max(this.lastUsed[cut], ++this.clock);
  }

  private measure(cut: number): void {
    let violation = 0;
    let squared = 0;
    for (let i = 0, at = cut * this.dim; i < this.dim; i++, at++) {
      const offset = this.point[i] - this.anchors[at];
      violation += offset * this.normals[at];
      squared += offset * offset;
    }
    this.violation = violation;
    this.allowance = this.slacks[cut] + this.angleErrors[cut] * Math.sqrt(squared);
  }

  /** Fills row `row` of Q and R from a cut's normal, by Gram–Schmidt done twice. */
  private factor(row: number, cut: number): void {
    const { dim, q, r } = this;
    const rows = this.active.length;
    const own = row * dim;
    for (let i = 0; i < dim; i++) q[own + i] = this.normals[cut * dim + i];
    for (let j = 0; j < row; j++) r[row * rows + j] = 0;
    for (let pass = 0; pass < 2; pass++) {
      for (let j = 0; j < row; j++) {
        let along = 0;
        for (let i = 0; i < dim; i++) along += q[own + i] * q[j * dim + i];
        for (let i = 0; i < dim; i++) q[own + i] -= along * q[j * dim + i];
        r[row * rows + j] += along;
      }
    }
    let squared = 0;
    for (let i = 0; i < dim; i++) squared += q[own + i] * q[own + i];
    const length = row < dim ? Math.sqrt(squared) : 0;
    r[row * (rows + 1)] = length;
    if (length > 0) for (let i = 0; i < dim; i++) q[own + i] /= length;
  }

  /** Makes a violated cut active, releasing others on the way. False where they conflict. */
  private enforce(cut: number): boolean {
    const { dim, q, r, weights, multipliers, active, point } = this;
    const rows = active.length;
    let multiplier = 0;
    this.skipped[cut] = 1;
    this.touch(cut);
    for (;;) {
      const count = this.activeCount;
      this.factor(count, cut);
      const free = r[count * (rows + 1)];
      let angleError = this.angleErrors[cut];
      let release = -1;
      let step = Infinity;
      for (let j = count - 1; j >= 0; j--) {
        let weight = r[count * rows + j];
        for (let k = j + 1; k < count; k++) weight -= weights[k] * r[k * rows + j];
        weights[j] = weight /= r[j * (rows + 1)];
        angleError += Math.abs(weight) * this.angleErrors[active[j]];
        if (weight > this.angleErrors[cut] && multipliers[j] / weight < step) {
          step = multipliers[j] / weight;
          release = j;
        }
      }
      this.measure(cut);
      // The error bounds are generous, and treating a real angle as 0 is the worse mistake.
      const independent = free > angleError / 10;
      // Two inexact, nearly opposite cuts would form a wedge that cuts into Z if both were enforced exactly.
      const beyond = Math.max(0, this.violation - this.allowance / 2);
      if (independent && beyond / (free * free) <= step) {
        step = beyond / (free * free);
        release = -1;
      } else if (release < 0) {
        let conflict = this.violation - this.allowance;
        for (let j = 0; j < count; j++) {
          this.measure(active[j]);
          conflict -= weights[j] * this.violation + Math.abs(weights[j]) * this.allowance;
        }
        this.emptyRadius = conflict / (free + angleError);
        return false;
      }
      if (independent) for (let i = 0; i < dim; i++) point[i] -= step * free * q[count * dim + i];
      for (let j = 0; j < count; j++)
        multipliers[j] = Math.max(0, multipliers[j] - step * weights[j]);
      multiplier += step;
      if (release < 0) {
        active[count] = cut;
        multipliers[this.activeCount++] = multiplier;
        return true;
      }
      this.skipped[active[release]] = 0;
      this.activeCount--;
      for (let j = release; j < count - 1; j++) {
        active[j] = active[j + 1];
        multipliers[j] = multipliers[j + 1];
        this.factor(j, active[j]);
      }
    }
  }
}
