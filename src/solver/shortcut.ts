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
import { middleOf, spreadOf } from "./spread";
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
/** With memory a step is dear, and a wide range of step sizes does well. */
const COARSE = { spacing: 2, reach: 4, kept: 1, rounds: 2 };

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

  const withMemories = (plan: Plan): Plan[] =>
    MEMORIES.filter((memory) => isPapersMethod(problem) && memory > (problem.memory ?? 1)).map(
      (memory) => ({ ...plan, remembers: true, settings: { ...plan.settings, memory } }),
    );

  function* tryTuned(plan: Plan): Work<void> {
    if (methodOf(problem.method).parameters.length === 0) return;
    const own = problemOf(plan);
    const spread = spreadOf(own);
    // Two more starts keep out parameters that suit this one by luck.
    const search = own.memory
      ? { ...COARSE, starts: [own.start] }
      : { ...BRIEF, starts: [own.start, spread[0], middleOf(spread)] };
    const maxIterations = Math.min(own.maxIterations, TUNING_LIMIT);
    const tuning = tune({ ...own, maxIterations }, plan.settings, search);
    let step = tuning.next();
    for (; !step.done; step = tuning.next()) yield;
    if (step.value) yield* tryOut({ ...plan, tuned: true, settings: step.value });
  }

  const asItIs = { settings: methodSettingsOf(problem) };
  const rescaled = rescalings(problem);
  const isStillSlow = () => !best || best.steps > SLOW;
  for (const plan of [...withMemories(asItIs), ...rescaled]) yield* tryOut(plan);
  yield* tryTuned(asItIs);
  for (const plan of rescaled.flatMap(withMemories)) if (isStillSlow()) yield* tryOut(plan);
  const [remembering, ...others] = [asItIs, ...rescaled].map((plan) =>
    withMemories(plan).slice(-1),
  );
  for (const plan of [...remembering, ...rescaled, ...others.flat()])
    if (isStillSlow()) yield* tryTuned(plan);
  return best;
}
