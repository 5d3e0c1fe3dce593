// Resolvents of L*BL and of A + L*BL, and `solve`. Each is in closed form where L or the operators
// allow it, and else is found by an inner iteration that starts from its last result.
import { Anderson } from "../../math/anderson";
import {
  addMultiple,
  combine,
  copy,
  measure,
  MINUS,
  multiply,
  PLUS,
  scaleGap,
} from "../../math/inPlace";
import { LuFactors } from "../../math/lu";
import { apply, applyTransposed, identity, transpose, type Matrix } from "../../math/matrix";
import { ShiftedGram } from "../../math/shiftedGram";
import { cellOf, filled, type Cell, type Vec } from "../../math/vector";
import { LIMITS } from "../../problem/limits";
import { DIVERGED_AT } from "../driver";
import { isMatrix } from "../products";
import type { Stepper } from "../stepper";
import type { Operators } from "../system";
import { affineOf, forwardOf, normOfL, tightnessOf } from "./constants";
import type { Space } from "./method";

export interface GraphPoint {
  point: Float64Array;
  dual: Float64Array;
}

/** Reads `argument`, and writes `result` and the graph points. With A, `result` is its point. */
export interface Inversion {
  operators: Operators;
  stepper: Stepper;
  argument: Float64Array;
  result: Float64Array;
  A?: GraphPoint & { coefficient: Cell };
  /** The inner steps that are left to this step of the run. */
  allowance: Cell;
  /** What to do at a new run, which must not start from what the last one left. */
  restarts: (() => void)[];
}

/** False where the inner iteration has failed. */
export type Inverse = () => boolean;

/**
 * Shares of the argument's size. The iteration aims near rounding, since its error is its residual
 * times a condition number, and settles for less the longer it has taken.
 */
const ACCURACY = { aim: 1e-14, good: 1e-13, enough: 1e-12 };
/** `most` is for all the inner iterations of a step together, as a run can be stopped only between steps. */
export const INNER_STEPS = { patient: 50, veryPatient: 1000, most: 20_000 };

/** `size` is that of the displacement's terms. */
function settle(search: Anderson, size: Cell, allowance: Cell): boolean {
  search.begin();
  for (let n = 0; ; n++) {
    const residual = search.residual.value;
    const share =
      n < INNER_STEPS.patient
        ? ACCURACY.aim
        : n < INNER_STEPS.veryPatient
          ? ACCURACY.good
          : ACCURACY.enough;
    if (!(residual < Infinity) || hasRunOff(search.point, size)) return false;
    if (residual <= share * size.value) return true;
    if (--allowance.value < 0) return false;
    search.improve();
  }
}

const length = cellOf();

/** A guess counts for at most this many times the data, so that one which runs off never looks settled. */
const LARGEST_GUESS = 1e4;

function addGuess(size: Cell, guess: Float64Array): void {
  measure(length, guess);
  size.value += Math.min(length.value, LARGEST_GUESS * (1 + size.value));
}

/**
 * Where there is no solution the guess grows until its displacement is lost in rounding. By then it
 * has made `size` LARGEST_GUESS times that of the data.
 */
function hasRunOff(point: Float64Array, size: Cell): boolean {
  measure(length, point);
  return length.value > (DIVERGED_AT / LARGEST_GUESS) * (1 + size.value);
}

/** Calls `prepare` at first, and again whenever one of the cells has changed. */
export function whenChanged(cells: readonly Cell[], prepare: () => void): () => void {
  const seen = new Float64Array(cells.length);
  let isPrepared = false;
  return () => {
    for (let j = 0; j < cells.length; j++) {
      if (seen[j] !== cells[j].value) isPrepared = false;
      seen[j] = cells[j].value;
    }
    if (!isPrepared) prepare();
    isPrepared = true;
  };
}

interface AffineTerm {
  coefficient: Cell;
  matrix: Matrix;
  offset: Vec;
}

/** Solves Σ c(My + offset) = argument. False where that matrix is singular. */
function affineInverse(terms: AffineTerm[], { argument, result }: Inversion): Inverse {
  const factors = new LuFactors(result.length);
  const entries = terms.map(({ matrix }) => Float64Array.from(matrix.flat()));
  const offsets = terms.map(({ offset }) => Float64Array.from(offset));
  const constant = new Float64Array(result.length);
  let isRegular = false;
  const prepare = whenChanged(
    terms.map(({ coefficient }) => coefficient),
    () => {
      factors.entries.fill(0);
      constant.fill(0);
      for (let j = 0; j < terms.length; j++) {
        addMultiple(factors.entries, factors.entries, terms[j].coefficient, entries[j]);
        addMultiple(constant, constant, terms[j].coefficient, offsets[j]);
      }
      isRegular = factors.factor();
    },
  );
  return () => {
    prepare();
    addMultiple(result, argument, MINUS, constant);
    if (isRegular) factors.solve(result);
    return isRegular;
  };
}

/** L as a matrix, where it is small enough to be factored. */
const smallMatrix = ({ L, p, q }: Operators) =>
  isMatrix(L) && Math.max(p, q) <= LIMITS.factoredDim ? L : null;

/** L*ML */
function pulledBack(L: Matrix, M: Matrix): Matrix {
  const columns = transpose(L);
  return transpose(columns.map((column) => applyTransposed(L, apply(M, column))));
}

const linearTerm = (coefficient: Cell, matrix: Matrix): AffineTerm => ({
  coefficient,
  matrix,
  offset: filled(matrix.length),
});

/** No terms without A, and null where it is not affine. */
function termsOfA({ A, operators }: Inversion): AffineTerm[] | null {
  if (!A) return [];
  const map = affineOf("A", operators.A);
  return map && [{ coefficient: A.coefficient, ...map }];
}

/** Sets a* = Aa for an affine A. */
function valueOfA({ A, operators }: Inversion): () => void {
  const forward = forwardOf("A", operators.A);
  return () => {
    if (!A) return;
    copy(A.dual, A.point);
    forward(A.dual);
  };
}

/** The r with argument ∈ r + αAr + cL*BLr. */
export function composedResolvent(inversion: Inversion, c: Cell, B: GraphPoint): Inverse {
  const { operators, stepper, result, A } = inversion;
  const iterated = dualIteration(inversion, c, B);
  const L = smallMatrix(operators);
  const [map, others] = L ? [affineOf("B", operators.B), termsOfA(inversion)] : [];
  if (!L || !map || !others) return iterated;
  const composed = { matrix: pulledBack(L, map.matrix), offset: applyTransposed(L, map.offset) };
  const direct = affineInverse(
    [linearTerm(PLUS, identity(operators.p)), ...others, { coefficient: c, ...composed }],
    inversion,
  );
  const [forwardA, forwardB] = [valueOfA(inversion), forwardOf("B", operators.B)];
  const blocks = operators.B.length + (A ? operators.A.length : 0);
  return () => {
    if (!direct()) return iterated();
    stepper.L.apply(result, B.point);
    copy(B.dual, B.point);
    forwardB(B.dual);
    forwardA();
    stepper.products++;
    stepper.resolvents += blocks;
    return true;
  };
}

/**
 * Forward–backward on the multiplier: with r(u) = J_αA(argument − cL*u), it seeks u ∈ BLr(u).
 * Without A, and with LL* = ν·Id, its first step is exact.
 */
function dualIteration(inversion: Inversion, c: Cell, B: GraphPoint): Inverse {
  const { operators, stepper, argument, result, A, restarts } = inversion;
  const { L, p, q } = stepper;
  const tightness = A ? null : tightnessOf(operators, "dual");
  const squaredNorm = tightness ?? (normOfL(operators) ** 2 || 1);
  const [shifted, image] = [new Float64Array(p), new Float64Array(q)];
  const [step, overStep, factor, size] = [cellOf(), cellOf(), cellOf(), cellOf()];
  const blocks = operators.B.length + (A ? operators.A.length : 0);

  function pullBack(u: Float64Array, out: Float64Array): void {
    L.adjoint(u, out);
    factor.value = -c.value;
    addMultiple(out, argument, factor, out);
    stepper.products++;
  }
  const search = new Anderson(q, (u, displacement) => {
    pullBack(u, shifted);
    copy(result, shifted);
    if (A) stepper.resolveA(result, 0, A.coefficient);
    L.apply(result, image);
    addMultiple(B.point, image, step, u);
    stepper.resolveB(B.point, 0, step);
    scaleGap(displacement, overStep, image, B.point, factor);
    addMultiple(B.dual, u, PLUS, displacement);
    stepper.products++;
    stepper.resolvents += blocks;
    // The displacement is rounded to the size of what it is made from.
    measure(factor, B.point);
    measure(size, argument);
    size.value = (size.value * Math.sqrt(squaredNorm) + factor.value) * overStep.value;
    addGuess(size, u);
  });
  restarts.push(() => search.point.fill(0));

  return () => {
    step.value = c.value * squaredNorm;
    overStep.value = 1 / step.value;
    if (tightness) search.begin();
    else if (!settle(search, size, inversion.allowance)) return false;
    if (!A) pullBack(B.dual, result);
    else {
      factor.value = 1 / A.coefficient.value;
      scaleGap(A.dual, factor, shifted, result, size);
    }
    return true;
  };
}

/** The y with argument ∈ αAy + βy + ρGy, where G is L*L in the space of x, and LL* in that of v. */
export function solution(inversion: Inversion, beta: Cell, rho: Cell, space: Space): Inverse {
  const { operators, stepper, argument, result, A } = inversion;
  const iterated = primalIteration(inversion, beta, rho, space);
  const L = smallMatrix(operators);
  const terms = L && termsOfA(inversion);
  if (!L || !terms) return iterated;
  const M = space === "primal" ? L : transpose(L);
  const gram = pulledBack(M, identity(M.length));
  const direct = affineInverse(
    [linearTerm(beta, identity(result.length)), linearTerm(rho, gram), ...terms],
    inversion,
  );
  const shiftedGram = new ShiftedGram(M, result.length);
  const prepare = whenChanged([beta, rho], () => shiftedGram.factor(beta, rho));
  const forwardA = valueOfA(inversion);
  return () => {
    if (!A && beta.value > 0) {
      prepare();
      copy(result, argument);
      shiftedGram.solve(result);
    } else if (direct()) {
      forwardA();
      if (A) stepper.resolvents += operators.A.length;
    } else return iterated();
    return true;
  };
}

/** Forward–backward with the step 1/(β + ρ‖L‖²). With G = ν·Id its first step is exact. */
function primalIteration(inversion: Inversion, beta: Cell, rho: Cell, space: Space): Inverse {
  const { operators, stepper, argument, result, A, restarts } = inversion;
  const { L, p, q } = stepper;
  const tightness = tightnessOf(operators, space);
  const squaredNorm = tightness ?? normOfL(operators) ** 2;
  const shifted = new Float64Array(result.length);
  const between = new Float64Array(space === "primal" ? q : p);
  const [step, stepOfA, factor, size] = [cellOf(), cellOf(), cellOf(), cellOf()];

  function backward(): void {
    copy(result, shifted);
    if (!A) return;
    stepper.resolveA(result, 0, stepOfA);
    stepper.resolvents += operators.A.length;
  }
  const search = new Anderson(result.length, (y, displacement) => {
    if (space === "primal") {
      L.apply(y, between);
      L.adjoint(between, shifted);
    } else {
      L.adjoint(y, between);
      L.apply(between, shifted);
    }
    stepper.products += 2;
    combine(shifted, beta, y, rho, shifted);
    addMultiple(shifted, argument, MINUS, shifted);
    addMultiple(shifted, y, step, shifted);
    backward();
    addMultiple(displacement, result, MINUS, y);
    measure(size, argument);
    size.value *= step.value;
    addGuess(size, result);
  });
  restarts.push(() => search.point.fill(0));

  return () => {
    const curvature = beta.value + rho.value * squaredNorm;
    step.value = curvature > 0 ? 1 / curvature : 1;
    stepOfA.value = A ? step.value * A.coefficient.value : 0;
    if (curvature > 0 && (tightness || rho.value === 0)) {
      multiply(shifted, step, argument);
      backward();
    } else if (!settle(search, size, inversion.allowance)) return false;
    if (!A) return true;
    factor.value = 1 / stepOfA.value;
    scaleGap(A.dual, factor, shifted, result, size);
    return true;
  };
}
