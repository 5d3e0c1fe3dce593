// Linear and quadratic programmes, which are monotone complementarity problems too.
import type { Work } from "../../math/work";
import type { Budget } from "./budget";
import { solveComplementarity } from "./complementarity";
import { Formulation } from "./formulate";
import { fraction, reduced } from "../../math/fraction";
import { constantOf, slopeOf, type Form } from "./tableau";

/** The points of `size` coordinates at which some forms are at least 0, and others are 0. */
export interface Conditions {
  size: number;
  inequalities: readonly Form[];
  equations?: readonly Form[];
}

/** Coordinates followed by their common, positive denominator: a form's value is `inner` with it. */
export type Point = readonly bigint[];

/**
 * A minimiser of the convex function whose partial derivatives are `gradient`; without one, any
 * point that meets the conditions. Null where there is none.
 */
export function* minimiser(
  { size, inequalities, equations = [] }: Conditions,
  gradient: readonly Form[],
  budget: Budget,
): Work<Point | null> {
  const formulation = new Formulation();
  formulation.unknowns(size);
  gradient.forEach((form, i) => {
    formulation.add(i, fraction(constantOf(form)));
    slopeOf(form).forEach((entry, j) => formulation.add(i, fraction(entry), j));
  });
  [...inequalities, ...equations].forEach((form, k) => {
    const [multiplier] = formulation.unknowns(1, k < inequalities.length);
    formulation.add(multiplier, fraction(constantOf(form)));
    slopeOf(form).forEach((entry, j) => formulation.couple(multiplier, j, fraction(entry)));
  });
  const solution = yield* solveComplementarity(formulation.problem(), budget);
  return solution && reduced([...solution.point.slice(0, size), solution.bottom]);
}

/**
 * Of the cone where the forms' slopes are at least 0: the forms that are constant all over it, and a
 * direction in its relative interior.
 */
export function* openCone(
  size: number,
  forms: readonly Form[],
  budget: Budget,
): Work<{ tight: Form[]; inside: bigint[] }> {
  const inequalities = forms.map((form) => form.with(-1, 0n));
  let tight = [...forms];
  let inside = new Array<bigint>(size).fill(0n);
  while (tight.length > 0) {
    const someRise = [
      ...inside.map((_, j) => tight.reduce((total, form) => total + form[j], 0n)),
      -1n,
    ];
    const found = yield* minimiser({ size, inequalities: [...inequalities, someRise] }, [], budget);
    if (!found) break;
    inside = inside.map((entry, j) => entry + found[j]);
    tight = tight.filter(
      (form) => inside.reduce((total, entry, j) => total + entry * form[j], 0n) === 0n,
    );
  }
  return { tight, inside };
}
