// A smallest set of a text's constraints that no point meets.
import type { Model } from "../language/analyse/model";
import {
  domainsOf,
  feasibilityProblem,
  relationsOf,
  type Requirement,
} from "../language/report/requirements";
import { greatest } from "../math/vector";
import type { Work } from "../math/work";
import { systemOf } from "../methods/system";
import { isInfeasibleExactly } from "./exact/certificates";
import { isInfeasibleNumerically } from "./numeric/certificates";

/** The search for the least size may cost this much, or about a second. A trial costs its rows squared. */
const MOST_COST = 25_000;
/** A numeric trial is about this many times dearer than an exact one. */
const NUMERIC_COST = 40;
/** A hitting set is given up after this many branches, or some milliseconds. */
const MOST_BRANCHES = 20_000;

/** A least set, of at most `most` items, that meets each of the groups. Null if none is found. */
function hittingSet<Item>(groups: readonly Item[][], most: number): Item[] | null {
  let branches = 0;
  function within(left: readonly Item[][], size: number): Item[] | null {
    if (left.length === 0) return [];
    if (size === 0 || ++branches > MOST_BRANCHES) return null;
    for (const item of greatest(left, ({ length }) => -length)) {
      const others = within(
        left.filter((group) => !group.includes(item)),
        size - 1,
      );
      if (others) return [item, ...others];
    }
    return null;
  }
  for (let size = 0; size <= most; size++) {
    const found = within(groups, size);
    if (found) return found;
  }
  return null;
}

/** Null where no conflict can be proved. */
export function* findConflict(model: Model): Work<Requirement[] | null> {
  let cost = 0;
  function* conflicts(some: readonly Requirement[]): Work<boolean> {
    yield;
    const problem = feasibilityProblem(model, some);
    if (problem.B.length === 0) return false;
    const system = systemOf(problem);
    const exactly = yield* isInfeasibleExactly(system);
    cost += system.q ** 2 * (exactly === null ? NUMERIC_COST : 1);
    return exactly ?? (yield* isInfeasibleNumerically(system));
  }

  let all = relationsOf(model);
  if (!(yield* conflicts(all))) {
    all = [...all, ...domainsOf(model)];
    if (!(yield* conflicts(all))) return null;
  }

  // Chinneck's deletion filter leaves out each constraint in turn that the conflict does not need.
  let conflict = all;
  for (const requirement of all.toReversed()) {
    const others = conflict.filter((other) => other !== requirement);
    if (yield* conflicts(others)) conflict = others;
  }

  // Every conflict holds one of the constraints that a feasible set leaves out. So the least set that
  // does this for all feasible sets so far is either a least conflict, or grows to a new feasible set.
  const leftOut: Requirement[][] = [];
  for (cost = 0; cost < MOST_COST && conflict.length < all.length;) {
    const some = hittingSet(leftOut, conflict.length - 1);
    if (!some) break;
    if (yield* conflicts(some)) return all.filter((requirement) => some.includes(requirement));
    const refused = [];
    for (const next of all.filter((requirement) => !some.includes(requirement))) {
      if (yield* conflicts([...some, next])) refused.push(next);
      else some.push(next);
    }
    leftOut.push(refused);
  }
  return conflict;
}
