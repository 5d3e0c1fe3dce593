// A lesson's typed problem with its run. They are small enough to solve while a finger moves.
import type { Moment } from "../../figures/figure";
import { planOf } from "../../figures/method/plan";
import { valuesAt } from "../../figures/method/values";
import { LANGUAGE } from "../../figures/still";
import { readDocument } from "../../formats/readDocument";
import { findSet } from "../../kuhnTucker/findSet";
import type { FoundSet, Verdict } from "../../kuhnTucker/verdict";
import { keyedCache } from "../../math/memo";
import { range, type Vec } from "../../math/vector";
import { lastPhaseOf } from "../../methods/phases";
import { asMain } from "../../problem/compared";
import { LAST_PHASE, NO_PICKS, type ComparedRun, type LabDocument } from "../../problem/document";
import { splitPoint, type Problem, type Side } from "../../problem/problem";
import { runProblem, stepAt, type Run } from "../../solver/run";
import { systemOf, type System } from "../../methods/system";
import { finish } from "../../math/work";

export interface Worked {
  /** What the lab opens for it. */
  document: LabDocument;
  system: System;
  run: Run;
  /** The runs of the document's rivals. */
  rivals: readonly Run[];
}

export interface WorkOptions extends Partial<
  Pick<
    Problem,
    "gamma" | "mu" | "lambda" | "maxIterations" | "activation" | "memory" | "method" | "parameters"
  >
> {
  start?: Vec;
  placements?: Record<string, Side>;
  /** Graph points for the first step, chosen by hand. */
  pick?: Vec;
  rivals?: readonly ComparedRun[];
}

/** The residual at which every run of the course stops: "a millionth". */
export const TOLERANCE = 1e-6;

/** Enough for a card whose curve is made of many problems, and for the one in hand. */
const REMEMBERED = 40;
const documents = keyedCache<LabDocument>(REMEMBERED);
const runs = keyedCache<Worked>(REMEMBERED);
const verdicts = keyedCache<Verdict>(REMEMBERED);

/** The text is not scaled, so that the pictures are in its own numbers. */
export const work = (text: string, settings: WorkOptions = {}): Worked =>
  runs(JSON.stringify([text, settings]), () => {
    const { start, placements, pick, rivals = [], ...fields } = settings;
    const file = { text, placements, scaling: false };
    const typed = documents(JSON.stringify(file), () => readDocument(file));
    const system = systemOf(typed.problem);
    const problem = {
      ...typed.problem,
      ...fields,
      ...(start && { start: splitPoint(start, system.p) }),
      tolerance: TOLERANCE,
    };
    const byHand = pick ? { picks: [pick], picking: true } : NO_PICKS;
    const room = start ? ("steps" as const) : ("problem" as const);
    const view = { ...typed.view, room, phase: lastPhaseOf(problem) };
    return {
      document: { ...typed, problem, byHand, compared: rivals, view },
      system,
      run: runProblem(problem, byHand),
      rivals: rivals.map((rival) => runProblem(asMain(problem, rival))),
    };
  });

export const verdictOf = ({ system }: Worked): Verdict =>
  verdicts(system.key, () => finish(findSet(system)));

export function setOf(worked: Worked): FoundSet & Verdict {
  const verdict = verdictOf(worked);
  if (verdict.status !== "found") throw new Error("This lesson's problem has no solution.");
  return verdict;
}

/** The first value that a name of the method's text has in step n. */
export function namedAt({ run, system }: Worked, n: number, name: string): Vec {
  const found = planOf(run)?.points.find(({ symbols }) => symbols.some((one) => one.name === name));
  if (!found) throw new Error(`This lesson's method has no point ${name}.`);
  return valuesAt({ run, system, step: stepAt(run, n) })(found.value);
}

export const namedUpTo = (worked: Worked, last: number, name: string): Vec[] =>
  range(Math.min(last, worked.run.iterations) + 1).map((n) => namedAt(worked, n, name));

/** Step n as the lab's figures take it, drawn up to a phase. */
export function momentOf(worked: Worked, n = 0, phase = LAST_PHASE): Moment {
  const { document, system, run } = worked;
  const { problem, byHand, view } = document;
  const step = stepAt(run, Math.min(n, run.iterations));
  const layers = { ...view.layers, intersection: true, "projective-step": true };
  return {
    problem,
    language: LANGUAGE,
    picks: byHand.picks,
    system,
    run,
    step,
    view: { ...view, step: step.n, phase, layers },
    progress: 1,
    verdict: null,
    nearest: null,
    watched: null,
    comparisons: [],
  };
}
