// What a function declares so that it can be nested, and the scratch space in which it is evaluated.
import { EPSILON } from "../../../math/rounding";

export type Interval = readonly [number, number];
export const WHOLE_LINE: Interval = [-Infinity, Infinity];
export const HALF_LINE: Interval = [0, Infinity];

/** How a function depends on one of its arguments. */
export interface Slot {
  /** 1 if it rises with the argument all over its domain, −1 if it falls, and 0 if neither. */
  monotonicity: number;
  /** Whether it is defined only where the argument is not negative. */
  isNonnegative?: boolean;
}

/** An argument in text or in TeX: as it stands in a list, and as the base of a power. */
export interface Written {
  whole: string;
  base: string;
}

export interface Atom {
  /** Its name in an expression's text. */
  name: string;
  /** What a message calls it. */
  title: string;
  /** 1 if it is convex, −1 if it is concave, and 0 if it is neither. */
  curvature: number;
  /** Holds all its values, and so gives its sign. */
  range: Interval;
  slot(index: number): Slot;
  /** For a function of one number whose domain is some other interval than a slot can name. */
  domain?: Interval;
  /** Sets `site.value` from `site.point`, which keeps to the slots. */
  evaluate(site: Site): void;
  /**
   * Of h = curvature·atom: sets `site.gradient` and the Hessian to those of the Moreau envelope
   * min h(w) + ‖w − point‖²/(2·width), and `site.value` to h at the minimiser w.
   */
  envelope(site: Site): void;
  /** A smooth function needs no envelope. It is given the width 0. */
  isSmooth?: boolean;
  /** By default it is written as name(arguments). */
  text?(args: readonly Written[]): string;
  tex?(args: readonly Written[]): string;
}

/** One use of an atom. Numbers are passed in its fields, so that none is boxed. */
export class Site {
  readonly point: Float64Array;
  width = 0.5;
  value = 0.5;
  readonly gradient: Float64Array;
  /** Every atom's Hessian is diag(diagonal) + coupling·direction·directionᵀ. */
  readonly diagonal: Float64Array;
  readonly direction: Float64Array;
  coupling = 0.5;
  /** The unknown of an envelope that has no closed form. It stays, as the next search's start. */
  readonly root = new Root();
  /** One more for each argument. */
  readonly roots: readonly Root[];
  /** The argument that an inner equation is for. */
  index = 0;

  constructor(count: number) {
    [this.point, this.gradient, this.diagonal, this.direction] = [0, 1, 2, 3].map(
      () => new Float64Array(count),
    );
    this.roots = Array.from(this.point, () => new Root());
  }
}

/** Sets `root.residual`, which rises through 0, and its derivative `root.rate`, at `root.at`. */
export type Equation = (site: Site, root: Root) => void;

/** After a Newton step this short, the error is its square, which is rounding. */
const LAST_STEP = 1e-9;
const MOST_ROUNDS = 200;

export class Root {
  at = 0.5;
  residual = 0.5;
  rate = 0.5;
  lower = 0.5;
  upper = 0.5;

  /**
   * Newton's method within `lower` and `upper`, with bisection where it strays or crawls. The
   * equation is last evaluated at the answer. False where the root lies beyond an end.
   */
  solve(equation: Equation, site: Site): boolean {
    let below = -Infinity;
    let above = Infinity;
    let reach = 2;
    let last = Infinity;
    let isLast = false;
    this.at = Math.max(this.lower, Math.min(this.at || 0, this.upper));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      equation(site, this);
      const { at, residual } = this;
      if (isLast || residual === 0) return true;
      if (residual > 0 ? at <= this.lower : at >= this.upper) return false;
      if (residual > 0) above = at;
      else below = at;
      let length = Math.abs(residual / this.rate);
      if (length <= EPSILON * Math.abs(at) && length > 0) return true;
      const gap = above - below;
      isLast = length < LAST_STEP && length > 0;
      if (gap === Infinity) {
        // Newton's steps on an exponential are all of one length.
        if (!(length < reach && length > 0) || (length > 0.6 * last && length > 0.5)) {
          length = reach;
          reach *= 2;
        }
      } else if (!(length < gap && length > 0) || (length > 0.6 * last && !isLast)) {
        length = gap / 2;
        isLast = gap <= 4 * EPSILON * (1 + Math.abs(at));
      }
      last = length;
      this.at = Math.max(
        this.lower,
        Math.min(residual > 0 ? at - length : at + length, this.upper),
      );
    }
    return true;
  }
}

export const RISING: Slot = { monotonicity: 1 };
export const ANY_WAY: Slot = { monotonicity: 0 };
/** The slot of a size, as in a norm: the atom is given |t|, or some other nonnegative function. */
export const RISING_FROM_ZERO: Slot = { monotonicity: 1, isNonnegative: true };

/** The exponential of a number within this of 0 stays far from overflow, even when it is squared. */
export const LOG_RANGE = 300;

export const listed = (args: readonly Written[]): string =>
  args.map(({ whole }) => whole).join(", ");

/** A function that is neither convex nor concave. No program holds one, so it is never evaluated. */
export const unproved = (name: string, title: string, more: Partial<Atom> = {}): Atom => ({
  name,
  title,
  curvature: 0,
  range: WHOLE_LINE,
  slot: () => ANY_WAY,
  evaluate: (site) => void (site.value = NaN),
  envelope: (site) => void (site.value = NaN),
  ...more,
});
