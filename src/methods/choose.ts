// Naming a run's method, and putting another in its place.
import { NO_PICKS } from "../problem/document";
import type { Edit } from "../problem/edit";
import type { MethodChoice, MethodSettings, Problem, Schedule } from "../problem/problem";
import { attempt, InputError } from "../problem/inputError";
import { readSchedule } from "../problem/schedule";
import { BUILT_IN } from "./builtIn";
import { withValues } from "./parameters";
import { lastPhaseOf } from "./phases";
import { isPapersMethod, methodOf } from "./start";

export const methodName = (choice: MethodChoice = "fejer"): string =>
  typeof choice === "string" ? BUILT_IN[choice].name : "Your method";

/** For a legend or a table. */
export const shortName = (choice: MethodChoice = "fejer"): string =>
  typeof choice === "string" ? BUILT_IN[choice].shortName : methodName(choice);

/** The parameters of a run's method, in the order of its text. */
export const slidersOf = ({ method }: Pick<MethodSettings, "method">) =>
  methodOf(method).parameters;

/** Undefined for a parameter that has its default. */
export function givenParameter(settings: MethodSettings, name: string): Schedule | undefined {
  const { gamma, mu, lambda, parameters = {} } = settings;
  return new Map(Object.entries(isPapersMethod(settings) ? { gamma, mu, lambda } : parameters)).get(
    name,
  );
}

export const setParameter =
  (name: string, schedule: Schedule): Edit =>
  (snapshot) => {
    const { problem } = snapshot;
    return { ...snapshot, problem: withValues(problem, problem, { [name]: schedule }) };
  };

/**
 * Makes another method the run's, with those of `parameters` that it can take. What belongs to the
 * paper's method alone goes. Throws a TextError where a text is refused.
 */
export const setMethod =
  (method: MethodChoice, parameters: Readonly<Record<string, Schedule>> = {}): Edit =>
  (snapshot) => {
    const { problem: before, view } = snapshot;
    if (method === "fejer" && isPapersMethod(before)) return snapshot;
    const fitting = methodOf(method).parameters.flatMap((parameter) => {
      const { name } = parameter;
      const read = () => readSchedule(parameter, parameters[name], []);
      const fits = Object.hasOwn(parameters, name) && !(attempt(read) instanceof InputError);
      return fits ? [[name, parameters[name]] as const] : [];
    });
    const problem: Problem = { ...before };
    for (const key of ["method", "parameters", "blockSteps", "activation", "memory"] as const)
      delete problem[key];
    if (method !== "fejer") problem.method = method;
    if (method !== "fejer" && fitting.length > 0) problem.parameters = Object.fromEntries(fitting);
    return {
      ...snapshot,
      problem,
      byHand: NO_PICKS,
      view: { ...view, phase: lastPhaseOf(problem) },
    };
  };
