// A term's function and its tangents, from its resolvent. A point (x, u) of the graph of ∂f gives
// f ≥ f(x) + ⟨u, · − x⟩ and f* ≥ ⟨x, ·⟩ − f(x): true tangents, also at a kink, of f and f* alike.
import { cellOf, dot, maxAbs, type Vec } from "../../math/vector";
import { projection } from "../../operators/evaluate";
import { constraintSetOf, mayHideDomain } from "../../operators/traits";
import type { Operator } from "../../operators/types";
import { newTangent, type ConvexFunction } from "../../plot/levelCurve";
import { argumentOf, confinedTo, isFlat, type PaneTerm } from "./terms";

/** A resolvent's step is chosen to move a point by about this share of a pixel. */
const NUDGE = 1e-3;
/** Some domains are not known as sets. A point that moves by this many pixels lay outside one. */
const OUTSIDE = 1;

/** Finds the graph point whose x, or for the conjugate whose u, is near `y`. It allocates nothing. */
function graphFinder({ resolve }: Operator, dim: number, conjugate: boolean) {
  const work = new Float64Array(dim);
  const [x, u] = [0, 1].map(() => Array.from(work, () => 0.5));
  const cell = cellOf();
  function find(y: ArrayLike<number>, step: number): void {
    cell.value = conjugate ? 1 / step : step;
    for (let i = 0; i < dim; i++) work[i] = conjugate ? y[i] / step : y[i];
    resolve(work, 0, cell);
    for (let i = 0; i < dim; i++) {
      x[i] = work[i];
      u[i] = conjugate ? y[i] - step * work[i] : (y[i] - work[i]) / step;
    }
  }
  return { x, u, find };
}

/** A step that moves most `samples` by a nudge: far less would lose the slope in rounding. */
function stepFor({ block, conjugate }: PaneTerm, samples: readonly Vec[], pixel: number): number {
  const { x, u, find } = graphFinder(block.built, block.dim, conjugate);
  let step = pixel;
  for (let round = 0; round < 2; round++) {
    const slopes = samples.map((y) => (find(y, step), maxAbs(conjugate ? x : u))).filter(Boolean);
    // The lower quartile, since a point outside the domain moves back to it however small the step.
    const typical = slopes.sort((a, b) => a - b)[slopes.length >> 2] ?? 1;
    step = Math.max((NUDGE * pixel) / typical, NUDGE * step);
  }
  return step;
}

export interface Sampling {
  /** Points of the pane that span where the function will be asked for. */
  samples: readonly Vec[];
  pixel: number;
}

/** Adds the term's tangent at (x, y) to the one given. The term is continued past a domain that is known. */
function tangentAdder(term: PaneTerm, { samples, pixel }: Sampling): ConvexFunction {
  const { block, conjugate, offset, linear } = term;
  const { dim } = block;
  const [across, upward] = [0, 1].map((j) => term.M.map((row) => row[j] ?? 0));
  const flatTerm = isFlat(term);
  const set = confinedTo(term);
  const places = samples.map((w) => argumentOf(term, w)).map((y) => (set ? projection(set, y) : y));
  const reach = pixel * maxAbs(term.M.flat());
  const step = flatTerm ? 1 : stepFor(term, places, reach);
  const isConstraint = constraintSetOf(block.operator) !== undefined;
  const mayEnd = conjugate || mayHideDomain(block.operator);
  const { potential, domain, range: values } = block.built;
  const { x, u, find } = graphFinder(block.built, dim, conjugate);
  const [argument, inside] = [new Float64Array(dim), new Float64Array(dim)];
  const slopes = conjugate ? x : u;

  /** f(x). Rounding can put x just outside the domain, and then the conjugate knows better. */
  function valueAtX(): number {
    if (isConstraint || !potential) return 0;
    const value = potential.value(domain ? projection(domain, x) : x);
    if (Number.isFinite(value)) return value;
    return dot(x, u) - potential.conjugate(values ? projection(values, u) : u);
  }

  return (first, second, tangent) => {
    for (let i = 0; i < dim; i++)
      inside[i] = argument[i] = offset[i] + across[i] * first + upward[i] * second;
    if (!flatTerm) {
      set?.project(inside, 0);
      find(inside, step);
      tangent.value += conjugate ? -valueAtX() : valueAtX();
      if (!set && mayEnd) tangent.outside ||= step * maxAbs(slopes) > OUTSIDE * reach;
    }
    for (let i = 0; i < dim; i++) {
      const own = flatTerm ? 0 : slopes[i];
      tangent.value +=
        own * (conjugate ? argument[i] : argument[i] - x[i]) + linear[i] * argument[i];
      tangent.dx += (own + linear[i]) * across[i];
      tangent.dy += (own + linear[i]) * upward[i];
    }
  };
}

/** The sum of terms on a line or in a plane. */
export function sumOf(terms: readonly PaneTerm[], sampling: Sampling): ConvexFunction {
  const adders = terms.map((term) => tangentAdder(term, sampling));
  return (x, y, tangent) => {
    tangent.value = tangent.dx = tangent.dy = 0;
    tangent.outside = false;
    for (const addTo of adders) addTo(x, y, tangent);
  };
}

export function valueOf(f: ConvexFunction, [x, y = 0]: Vec): number {
  const tangent = newTangent();
  f(x, y, tangent);
  return tangent.outside ? Infinity : tangent.value;
}
