// A tree as a list of steps, the inner ones first, for evaluating it without allocating.
import { EPSILON } from "../../math/rounding";
import { maxAbs, range } from "../../math/vector";
import { Site, WHOLE_LINE, type Atom, type Interval } from "./atoms/atom";
import { ABS, MAX, NONPOSITIVE } from "./atoms/piecewise";
import { isSize } from "./rules";
import {
  applied,
  callsIn,
  constant,
  isConstant,
  keyOfCall,
  onlyPart,
  times,
  total,
  type Call,
  type Tree,
} from "./tree";

/** What is done to a size before its atom gets it. Folded in, |t| and max(t, 0) need no step. */
const AS_GIVEN = 0;
const ABSOLUTE = 1;
const POSITIVE_PART = 2;

/** An argument of a step: an affine part, and a weighted sum of earlier steps. */
class Row {
  readonly linear: Float64Array;
  readonly constant: number = 0.5;
  readonly steps: readonly Step[];
  readonly weights: Float64Array;
  /** Its steepest slope, if every atom had the slope 1. */
  readonly steepness: number = 0.5;
  fold = AS_GIVEN;
  lower = -Infinity;
  upper = Infinity;
  value = 0.5;
  /** The sum of its terms' sizes, which sets its rounding. */
  size = 0.5;
  readonly gradient: Float64Array;

  constructor(tree: Tree, dim: number, stepOf: (call: Call) => Step) {
    this.linear = Float64Array.from(range(dim), (i) => tree.linear[i] ?? 0);
    this.gradient = this.linear.slice();
    this.constant = tree.constant;
    this.steps = tree.parts.map(({ call }) => stepOf(call));
    this.weights = Float64Array.from(
      tree.parts,
      ({ weight, call }) => weight * call.atom.curvature,
    );
    const slopes = this.steps.map((step, k) => this.weights[k] * step.nominalSteepness);
    this.steepness = maxAbs([...this.linear, ...slopes]);
  }

  evaluate(x: Float64Array): void {
    const { linear, steps, weights } = this;
    let value = this.constant;
    let size = Math.abs(value);
    for (let j = 0; j < x.length; j++) {
      value += linear[j] * x[j];
      size += Math.abs(linear[j] * x[j]);
    }
    for (let k = 0; k < steps.length; k++) {
      value += weights[k] * steps[k].value;
      size += Math.abs(weights[k] * steps[k].value);
    }
    this.value = value;
    this.size = size;
  }

  differentiate(): void {
    const { linear, steps, weights, gradient } = this;
    if (steps.length === 0) return;
    for (let j = 0; j < gradient.length; j++) {
      let entry = linear[j];
      for (let k = 0; k < steps.length; k++) entry += weights[k] * steps[k].gradient[j];
      gradient[j] = entry;
    }
  }
}

/** One atom, turned to be convex. */
export class Step {
  readonly atom: Atom;
  readonly rows: readonly Row[];
  readonly site: Site;
  /** A guess at its subgradient. Where that is right, smoothing changes neither value nor slope. */
  readonly multipliers: Float64Array;
  value = 0.5;
  readonly gradient: Float64Array;
  /** The derivative of the whole by this step's value. */
  influence = 0.5;
  /** The same if every atom had the slope 1. */
  nominalInfluence = 0.5;
  /** The steepest slope of its arguments, on the same assumption. */
  readonly nominalSteepness: number = 0.5;
  /** The size of its arguments, and as a share of that how far smoothing moves them, now and a round ago. */
  magnitude = 0.5;
  miss = 0.5;
  lastMiss = 0.5;
  /** How far a unit of its multiplier could move its arguments, and that over the site's width. */
  compliance = 0.5;
  stiffness = 0.5;

  constructor(atom: Atom, rows: readonly Row[], dim: number) {
    this.atom = atom;
    this.rows = rows;
    this.site = new Site(rows.length);
    this.site.width = this.nominalInfluence = this.influence = 0;
    this.nominalSteepness = maxAbs(rows.map(({ steepness }) => steepness));
    this.multipliers = new Float64Array(rows.length);
    this.gradient = new Float64Array(dim);
  }
}

function unwrapped(arg: Tree): [Tree, number] {
  const part = onlyPart(arg);
  if (part?.call.atom === ABS) return [times(part.call.args[0], part.weight), ABSOLUTE];
  const [first, second, more] = part?.call.atom === MAX ? part.call.args : [];
  const isHinge = part && second && !more && isConstant(second) && second.constant === 0;
  return [isHinge ? times(first, part.weight) : arg, POSITIVE_PART];
}

const domainOf = ({ atom }: Call, i: number): Interval =>
  atom.domain ?? (atom.slot(i).isNonnegative ? [0, Infinity] : WHOLE_LINE);

/** Convex trees that are at most 0 on the closure of the tree's domain. */
export function domainConstraints(
  tree: Tree,
  isNeeded: (call: Call, i: number) => boolean = () => true,
): Tree[] {
  return [...callsIn(tree)].flatMap((call) =>
    call.args.flatMap((arg, i) => {
      const [lower, upper] = domainOf(call, i);
      if (!isNeeded(call, i)) return [];
      return [
        ...(arg.range[0] < lower ? [total([constant(lower), times(arg, -1)])] : []),
        ...(arg.range[1] > upper ? [total([arg, constant(-upper)])] : []),
      ];
    }),
  );
}

/** An argument within this many roundings of the end of its domain may be taken to lie there. */
const NEAR_END = 1e4 * EPSILON;

/** The function that is `objective` where all the `constraints` are at most 0, and +∞ elsewhere. */
export class Program {
  readonly steps: Step[] = [];
  /** The steps of the constraints, in their order. */
  readonly constraints: readonly Step[];
  private readonly whole: Row;
  /** A slope of the whole, and the least distance from the origin at which an argument is 0, or 1. */
  readonly steepness: number = 0.5;
  readonly length: number = 0.5;
  value = 0.5;
  readonly gradient: Float64Array;
  /** Its lower triangle, row by row in a square. */
  readonly hessian: Float64Array;
  private readonly combined: Float64Array;

  constructor(objective: Tree, constraints: readonly Tree[], dim: number) {
    const known = new Map<string, Step>();
    const stepOf = (call: Call): Step => {
      if (known.has(keyOfCall(call))) return known.get(keyOfCall(call)) as Step;
      const rows = call.args.map((arg, i) => {
        const [tree, fold] = isSize(call, i) ? unwrapped(arg) : [arg, AS_GIVEN];
        const row = new Row(tree, dim, stepOf);
        row.fold = fold;
        if (fold === AS_GIVEN) [row.lower, row.upper] = domainOf(call, i);
        return row;
      });
      const step = new Step(call.atom, rows, dim);
      known.set(keyOfCall(call), step);
      this.steps.push(step);
      return step;
    };
    // An outermost atom keeps to its own domain. One within may have no influence to do it with.
    const outermost = new Set(objective.parts.map(({ call }) => call));
    const implied = domainConstraints(
      total([objective, ...constraints.map((g) => applied(NONPOSITIVE, [g]))]),
      (call, i) => !outermost.has(call) || isSize(call, i),
    );
    const walls = [...constraints, ...implied].map((g) => applied(NONPOSITIVE, [g]));
    this.whole = new Row(total([objective, ...walls]), dim, stepOf);
    this.constraints = walls.flatMap(({ parts }) => parts.map(({ call }) => stepOf(call)));
    this.gradient = this.whole.gradient;
    this.steepness = this.whole.steepness || 1;
    const rows = this.steps.flatMap((step) => step.rows);
    this.length = Math.min(1, ...rows.map((row) => Math.abs(row.constant) / row.steepness || 1));
    this.hessian = new Float64Array(dim * dim);
    this.combined = new Float64Array(dim);

    const passOn = ({ steps, weights }: Row, share: number) =>
      steps.forEach((step, k) => (step.nominalInfluence += share * Math.abs(weights[k])));
    passOn(this.whole, 1);
    for (const { rows, nominalInfluence } of this.steps.toReversed().values())
      for (const row of rows) passOn(row, nominalInfluence || 1);
  }

  /** Sets the true value. If it `forgives`, a point within rounding of the domain is moved onto it. */
  evaluate(x: Float64Array, forgives: boolean): void {
    const { steps, whole } = this;
    let reach = 1;
    for (let j = 0; j < x.length; j++) reach += Math.abs(x[j]);
    this.value = Infinity;
    for (let k = 0; k < steps.length; k++) {
      const { atom, rows, site } = steps[k];
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i];
        row.evaluate(x);
        let t = row.value;
        if (forgives) {
          const rounding = NEAR_END * (row.size + reach);
          if (Math.abs(t) <= rounding) t = 0;
          else if (t > row.lower - rounding && t < row.upper + rounding)
            t = Math.max(row.lower, Math.min(t, row.upper));
        }
        if (!(t >= row.lower && t <= row.upper)) return;
        site.point[i] = t;
      }
      fold(steps[k]);
      atom.evaluate(site);
      steps[k].value = atom.curvature * site.value;
    }
    whole.evaluate(x);
    if (whole.value > -Infinity) this.value = whole.value;
  }

  /**
   * Whether the steps that had no influence at x still have none with their true values. If so, it
   * does not matter how well they were smoothed, as for the lesser branch of a maximum.
   */
  staysIdle(x: Float64Array): boolean {
    const { steps } = this;
    for (let k = 0; k < steps.length; k++) {
      const step = steps[k];
      const { rows, site, influence } = step;
      if (influence === 0) {
        for (let i = 0; i < rows.length; i++) {
          rows[i].evaluate(x);
          site.point[i] = Math.max(rows[i].lower, Math.min(rows[i].value, rows[i].upper));
        }
        fold(step);
        step.atom.evaluate(site);
        step.value = step.atom.curvature * site.value;
        continue;
      }
      smoothStep(step, x);
      step.influence = influence;
      for (let i = 0; i < rows.length; i++)
        for (let l = 0; site.gradient[i] !== 0 && l < rows[i].steps.length; l++)
          if (rows[i].steps[l].influence === 0) return false;
    }
    return true;
  }

  /**
   * Sets the value, gradient and Hessian with each atom h(t) replaced by the least of
   * h(w) + ⟨multipliers, t − w⟩ + ‖t − w‖²/(2·width). That is smooth, and as monotone and convex as h.
   */
  smooth(x: Float64Array): void {
    const { steps, whole } = this;
    for (let k = 0; k < steps.length; k++) smoothStep(steps[k], x);
    whole.evaluate(x);
    whole.differentiate();
    this.value = whole.value;

    for (let k = 0; k < whole.steps.length; k++) whole.steps[k].influence = whole.weights[k];
    const { hessian, combined } = this;
    for (let at = 0; at < hessian.length; at++) hessian[at] = 0;
    const dim = x.length;
    for (let k = steps.length - 1; k >= 0; k--) {
      const { rows, site, influence } = steps[k];
      if (influence === 0) continue;
      const isCoupled = site.coupling !== 0;
      for (let j = 0; j < dim; j++) combined[j] = 0;
      for (let i = 0; i < rows.length; i++) {
        const { steps: inner, weights, gradient } = rows[i];
        for (let l = 0; l < inner.length; l++)
          inner[l].influence += influence * site.gradient[i] * weights[l];
        const bend = influence * site.diagonal[i];
        for (let j = 0; j < dim; j++) {
          if (gradient[j] === 0) continue;
          if (isCoupled) combined[j] += site.direction[i] * gradient[j];
          for (let l = 0; l <= j; l++) hessian[j * dim + l] += bend * gradient[j] * gradient[l];
        }
      }
      for (let j = 0; isCoupled && j < dim; j++) {
        const bend = influence * site.coupling * combined[j];
        for (let l = 0; bend !== 0 && l <= j; l++) hessian[j * dim + l] += bend * combined[l];
      }
    }
  }
}

function fold({ rows, site: { point } }: Step): void {
  for (let i = 0; i < rows.length; i++)
    if (point[i] < 0 && rows[i].fold !== AS_GIVEN)
      point[i] = rows[i].fold === ABSOLUTE ? -point[i] : 0;
}

function smoothStep(step: Step, x: Float64Array): void {
  const { rows, site, multipliers, gradient } = step;
  const { width } = site;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    row.evaluate(x);
    row.differentiate();
    site.point[i] = row.value + width * multipliers[i];
  }
  fold(step);
  step.atom.envelope(site);
  let { value } = site;
  for (let j = 0; j < gradient.length; j++) gradient[j] = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (row.fold !== AS_GIVEN && row.value + width * multipliers[i] < 0) {
      const turn = row.fold === ABSOLUTE ? -1 : 0;
      site.gradient[i] *= turn;
      site.direction[i] *= turn;
      site.diagonal[i] *= turn * turn;
    }
    const slope = site.gradient[i];
    value += (width * (slope - multipliers[i]) * (slope + multipliers[i])) / 2;
    for (let j = 0; j < gradient.length; j++) gradient[j] += slope * row.gradient[j];
  }
  step.value = value;
  step.influence = 0;
}
