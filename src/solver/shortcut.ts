// Looks for a quicker way through a slow run: memory, another scaling, or tuned parameters.
import { setScaling } from "../language/report/edits";
import type { Work } from "../math/work";
import { succeeded } from "../methods/driver";
import { isPapersMethod, methodOf } from "../methods/start";
import { methodSettingsOf } from "../problem/compared";
import { editedProblem, setProblem, type Edit } from "../problem/edit";
import { attempt, InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { inclusionKey, type MethodSettings, type Problem } from "../problem/problem";
import { sourceMapOf } from "../problem/source";
import type { Costs } from "./run";
import { spreadOf } from "./spread";
import { trialOf } from "./trial";
import { tune } from "./tune";

/** A run of more steps is too long to watch. */
export const SLOW = 200;
/** An offer that leaves more than this share of the steps is not worth a line. */
const WORTHWHILE = 0.75;
/** The smaller is enough where a turn of the spiral is short, and its steps are cheaper. */
const MEMORIES = [64, LIMITS.memory];
/** Tuning takes hundreds of runs, so each is cut short here, however many steps the problem allows. */
const TUNING_LIMIT = 1000;
/** About a twentieth of the work of Tune. */
const BRIEF = { spacing: 1, reach: 4, kept: 1, rounds: 4 };

export interface Shortcut {
  /** What is changed. Without `scaling` the blocks stay as they are. */
  scaling?: boolean;
  remembers?: boolean;
  tuned?: boolean;
  settings: MethodSettings;
  /** Of the very run that taking it gives. */
  steps: number;
}

type Plan = Omit<Shortcut, "steps">;

export const takeShortcut =
  ({ scaling, settings }: Plan): Edit =>
  (snapshot) =>
    setProblem(settings)(scaling === undefined ? snapshot : setScaling(scaling)(snapshot));

export const isSlow = ({ status, iterations }: Costs): boolean =>
  iterations > SLOW && status !== "failed";

/** The text's other scalings, where they give other blocks. */
function rescalings(problem: Problem): Plan[] {
  if (!sourceMapOf(problem)) return [];
  return [true, false].flatMap((scaling) => {
    const other = attempt(() => editedProblem(problem, setScaling(scaling)));
    return other instanceof InputError || inclusionKey(other) === inclusionKey(problem)
      ? []
      : { scaling, settings: methodSettingsOf(other) };
  });
}

/**
 * The way that takes the fewest steps, or null if none is worth it. One change is preferred to
 * several, which are tried only while the run is still slow.
 */
export function* findShortcut(problem: Problem, run: Costs): Work<Shortcut | null> {
  const { tolerance } = problem;
  let best = null as Shortcut | null;
  const stepsToBeat = () =>
    best?.steps ?? (succeeded(run) ? WORTHWHILE * run.iterations : problem.maxIterations + 1);
  const problemOf = (plan: Plan) => editedProblem(problem, takeShortcut(plan));

  function* tryOut(plan: Plan): Work<void> {
    const own = problemOf(plan);
    const maxIterations = Math.ceil(stepsToBeat()) - 1;
    if (maxIterations < 0) return;
    const outcome = yield* trialOf(own)(own, own.start, { tolerance, maxIterations });
    if (succeeded(outcome)) best = { ...plan, steps: outcome.iterations };
  }

  function* tryMemory(plan: Plan): Work<void> {
    if (!isPapersMethod(problem)) return;
    for (const memory of MEMORIES)
      if (memory > (problem.memory ?? 1))
        yield* tryOut({ ...plan, remembers: true, settings: { ...plan.settings, memory } });
  }

  function* tryTuned(plan: Plan): Work<Plan | null> {
    if (methodOf(problem.method).parameters.length === 0) return null;
    const own = problemOf(plan);
    const [first, , , , second] = spreadOf(own);
    // Two more starts keep out parameters that suit this one by luck.
    const search = { ...BRIEF, starts: [own.start, first, second] };
    const maxIterations = Math.min(own.maxIterations, TUNING_LIMIT);
    const tuning = tune({ ...own, maxIterations }, plan.settings, search);
    let step = tuning.next();
    for (; !step.done; step = tuning.next()) yield;
    const tuned = step.value && { ...plan, tuned: true, settings: step.value };
    if (tuned) yield* tryOut(tuned);
    return tuned;
  }

  const asItIs = { settings: methodSettingsOf(problem) };
  const rescaled = rescalings(problem);
  const isStillSlow = () => !best || best.steps > SLOW;
  yield* tryMemory(asItIs);
  for (const plan of rescaled) yield* tryOut(plan);
  const tuned = yield* tryTuned(asItIs);
  for (const plan of [...rescaled, ...(tuned ? [tuned] : [])])
    if (isStillSlow()) yield* tryMemory(plan);
  for (const plan of rescaled) {
    const both = isStillSlow() && (yield* tryTuned(plan));
    if (both && isStillSlow()) yield* tryMemory(both);
  }
  return best;
}
