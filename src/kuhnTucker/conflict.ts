// A smallest set of a text's constraints that no point meets.
import type { Model } from "../language/analyse/model";
import {
  domainsOf,
  feasibilityProblem,
  relationsOf,
  type Requirement,
} from "../language/report/requirements";
import type { Work } from "../math/work";
import { systemOf } from "../methods/system";
import { isInfeasibleExactly } from "./exact/certificates";
import { isInfeasibleNumerically } from "./numeric/certificates";

/** The search for a conflict of the least size may take about a second: this many exact trials. */
const MOST_TRIALS = 600;
/** What a numeric trial costs, in exact ones. */
const NUMERIC_TRIAL = 10;

function* subsets<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  if (size === 0) return yield [];
  for (let i = 0; i + size <= items.length; i++)
    for (const rest of subsets(items.slice(i + 1), size - 1)) yield [items[i], ...rest];
}

/**
 * Leaves out each constraint in turn that the conflict does not need (Chinneck's deletion filter), and
 * then tries all smaller sets while that is cheap. Null where no conflict can be proved.
 */
export function* findConflict(model: Model): Work<Requirement[] | null> {
  let trials = 0;
  function* conflicts(some: readonly Requirement[]): Work<boolean> {
    yield;
    const problem = feasibilityProblem(model, some);
    if (problem.B.length === 0) return false;
    const system = systemOf(problem);
    const exactly = yield* isInfeasibleExactly(system);
    trials += exactly === null ? NUMERIC_TRIAL : 1;
    return exactly ?? (yield* isInfeasibleNumerically(system));
  }

  let all = relationsOf(model);
  if (!(yield* conflicts(all))) {
    all = [...all, ...domainsOf(model)];
    if (!(yield* conflicts(all))) return null;
  }
  let conflict = all;
  for (const requirement of all.toReversed()) {
    const others = conflict.filter((other) => other !== requirement);
    if (yield* conflicts(others)) conflict = others;
  }
  if (conflict.length === all.length) return conflict;
  trials = 0;
  for (let size = 1; size < conflict.length; size++) {
    for (const some of subsets(all, size)) {
      if (trials > MOST_TRIALS) return conflict;
      if (yield* conflicts(some)) return some;
    }
  }
  return conflict;
}
