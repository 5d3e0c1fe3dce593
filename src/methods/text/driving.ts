// Further state that drives a run, where x only follows it: Douglas–Rachford's w.
import { ancestryOf, type Method, type Scalar, type StateVariable } from "./method";

export function drivingOf({ state, graphPoints }: Method): StateVariable[] {
  const [x, , ...further] = state;
  if (ancestryOf(state.flatMap(({ next }) => next ?? [])).has(x.now)) return [];
  const read = ancestryOf(Object.values(graphPoints));
  return further.filter(({ now }) => now.space === "primal" && read.has(now));
}

/** State that rests at x + sign · step · L*v*, where (x, v*) is a point of Z. */
export interface Rest {
  variable: StateVariable;
  sign: 1 | -1;
  step: Scalar;
}

/**
 * Where one vector drives the run and is the argument of a resolvent. That resolvent's graph point
 * must then be the one that a point of Z gives, which tells where the vector rests.
 */
export function restOf(method: Method): Rest | null {
  const [variable, ...others] = drivingOf(method);
  if (!variable || others.length > 0 || method.metric) return null;
  for (const value of method.traced) {
    if (value.type !== "resolvent" || value.of !== variable.now) continue;
    const [[word, step], ...added] = Object.entries(value.operator);
    const isKnown = [...ancestryOf([step])].every(({ type }) => type !== "state");
    if (isKnown && added.length === 0 && !word.includes("^-1"))
      return { variable, sign: word === "A" ? -1 : 1, step };
  }
  return null;
}
