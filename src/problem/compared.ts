// The runs that stand beside the main one. A file lists those with a start of their own as `pins`,
// and the others as `rivals`.
import type { ComparedRun, Snapshot } from "./document";
import type { Edit } from "./edit";
import {
  PROBLEM_DEFAULTS,
  runSettingsOf,
  type MethodChoice,
  type MethodSettings,
  type Problem,
} from "./problem";

export const isPinned = ({ start }: ComparedRun): boolean => start !== undefined;

export const sameMethod = (one: MethodChoice = "fejer", other: MethodChoice = "fejer"): boolean =>
  typeof one === "string" || typeof other === "string" ? one === other : one.text === other.text;

/** Every setting but the start is named, as in `runSettingsOf`. */
export function methodSettingsOf(settings: MethodSettings): MethodSettings {
  const { method, parameters, gamma, mu, lambda, blockSteps, activation, memory } = settings;
  return { method, parameters, gamma, mu, lambda, blockSteps, activation, memory };
}

/** A method at its defaults. `parameters` are for any method but the paper's. */
export function usualSettings(
  method: MethodChoice = "fejer",
  parameters?: MethodSettings["parameters"],
): MethodSettings {
  const { gamma, mu, lambda } = PROBLEM_DEFAULTS;
  return { gamma, mu, lambda, ...(method !== "fejer" && { method, parameters }) };
}

/** The problem with this run in the main one's place. */
export const asMain = (problem: Problem, run: ComparedRun): Problem => ({
  ...problem,
  ...runSettingsOf({ ...run, start: run.start ?? problem.start }),
});

type Runs = Pick<Snapshot, "problem" | "compared">;

/** The run that stands for a method on the map and in tuning: the main one, or else one from the same start. */
export const runWith = ({ problem, compared }: Runs, method?: MethodChoice) =>
  [problem, ...compared.filter((run) => !isPinned(run))].find((run) =>
    sameMethod(run.method, method),
  );

/** That run's settings, or those with which the method would be added. */
export function settingsFor(runs: Runs, method: MethodChoice = "fejer"): MethodSettings {
  // A problem keeps the paper's γ, μ and λ while another method runs.
  const { gamma, mu, lambda } = runs.problem;
  return methodSettingsOf(
    runWith(runs, method) ?? (method === "fejer" ? { gamma, mu, lambda } : usualSettings(method)),
  );
}

/** Pins come first, as in a file, so that a run keeps its colour when it is opened again. */
export const addCompared =
  (run: ComparedRun): Edit =>
  (snapshot) => {
    const { compared } = snapshot;
    const at = isPinned(run) ? compared.filter(isPinned).length : compared.length;
    return { ...snapshot, compared: compared.toSpliced(at, 0, run) };
  };

/** Gives these settings to the compared run of their method, or adds it. */
export const setComparedMethod =
  (settings: MethodSettings): Edit =>
  (snapshot) => {
    const run = methodSettingsOf(settings);
    const at = snapshot.compared.findIndex(
      (one) => !isPinned(one) && sameMethod(one.method, run.method),
    );
    return at < 0
      ? addCompared(run)(snapshot)
      : { ...snapshot, compared: snapshot.compared.with(at, run) };
  };

/** Gives these settings to the run that stands for their method. */
export const setRunOfMethod =
  (settings: MethodSettings): Edit =>
  (snapshot) =>
    sameMethod(snapshot.problem.method, settings.method)
      ? { ...snapshot, problem: { ...snapshot.problem, ...methodSettingsOf(settings) } }
      : setComparedMethod(settings)(snapshot);

/** A map of that run's method goes back to the main run, or the next tuning would add it again. */
export const removeCompared =
  (run: ComparedRun): Edit =>
  (snapshot) => {
    const { compared, view } = snapshot;
    const isMapped = !isPinned(run) && !!view.map.method && sameMethod(view.map.method, run.method);
    return {
      ...snapshot,
      compared: compared.filter((one) => one !== run),
      view: isMapped ? { ...view, map: { ...view.map, method: null } } : view,
    };
  };
