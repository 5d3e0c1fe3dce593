// The last m half-spaces, and the projection onto their intersection Cₙ. Since Z ⊂ Cₙ ⊂ Hₙ, a run that
// projects on it is still Fejér monotone. This is no part of the paper.
import { CutPool } from "../../math/cutPool";
import { copy, measure } from "../../math/inPlace";
import { EPSILON } from "../../math/rounding";
import { cellOf, type Cell } from "../../math/vector";
import { parted, type Stepper } from "../stepper";

/** Half-spaces that leave no point within this many times the iterate's size are taken to leave none. */
const EMPTY_BEYOND = 1e7;

export class Memory {
  /** The steps whose half-spaces bind at the projection, and then −1. */
  readonly binding: Float64Array;
  private readonly capacity: number;
  private readonly stepper: Stepper;
  private readonly pool: CutPool;
  private readonly anchor: ReturnType<typeof parted>;
  /** The step of the half-space in each place of the pool. */
  private readonly steps: Float64Array;
  private readonly length = cellOf();
  private added = 0;

  constructor(stepper: Stepper, capacity: number) {
    const { p, q } = stepper;
    this.capacity = capacity;
    this.stepper = stepper;
    this.pool = new CutPool(p + q, capacity);
    this.anchor = parted(p, q);
    this.steps = new Float64Array(capacity);
    this.binding = new Float64Array(Math.min(p + q, capacity));
  }

  /** The projection, after `project`. */
  get point(): Float64Array {
    return this.pool.point;
  }

  /**
   * Takes in the stepper's half-space as that of step n, and projects its z. `rounding` is the error of
   * the normal. False where Cₙ is empty.
   */
  project(n: number, rounding: Cell): boolean {
    const { stepper, pool, anchor, length, binding } = this;
    if (n === 0) {
      pool.size = this.added = 0;
      pool.begin(stepper.z, 0);
    }
    copy(anchor[1], stepper.a);
    copy(anchor[2], stepper.bStar);
    measure(length, anchor[0]);
    const sigma = Math.sqrt(stepper.tau.value);
    if (sigma > 0 && sigma < Infinity) {
      const place = this.added++ % this.capacity;
      this.steps[place] = n;
      pool.put(place, stepper.normal, anchor[0], rounding.value / sigma, EPSILON * length.value);
    }
    measure(length, stepper.z);
    const meets = pool.project(stepper.z, EMPTY_BEYOND * (1 + length.value));
    for (let j = 0; j < binding.length; j++) {
      const place = pool.bindingCut(j);
      binding[j] = place < 0 ? -1 : this.steps[place];
    }
    return meets;
  }
}
