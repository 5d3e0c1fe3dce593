// Keeps the run and what is known of Z in step with the document.
import { createStore } from "zustand";
import type { Diagnosis } from "../kuhnTucker/diagnosis";
import type { Measures } from "../kuhnTucker/measure";
import type { FoundSet, Verdict } from "../kuhnTucker/verdict";
import type { Vec } from "../math/vector";
import { isPapersMethod } from "../methods/start";
import type { ByHand } from "../problem/document";
import { inclusionKey, type Problem } from "../problem/problem";
import { pointAt, sampledSteps, type Run } from "../solver/run";
import type { RunResult, RunRequest } from "../worker/service";
import type { Lab } from "./lab";
import { inPauses } from "./pauses";
import { Requests } from "./requests";

/** A run with the very problem it came from. Figures draw these together, never a mixture. */
export interface Solved {
  problem: Problem;
  byHand: ByHand;
  watched: Vec | null;
  run: Run;
  /** The editor's `opened` when it was asked for. */
  opened: number;
}

export interface Results {
  solved: Solved | null;
  /** These three belong to `solved`, or are null. */
  verdict: Verdict | null;
  measures: Measures | null;
  focus: { n: number; point: Vec } | null;
  /** Why `problem` has no solution. Read it through `diagnosisOf`. */
  diagnosed: { problem: Problem; diagnosis: Diagnosis } | null;
  /** Whether a run has been under way for long enough that a person may want to stop it. */
  slow: boolean;
}

/** A diagnosis depends on the blocks, and on the text for its labels and places. */
const sameMeaning = (a: Problem, b: Problem) =>
  inclusionKey(a) === inclusionKey(b) && a.source?.text === b.source?.text;

export const diagnosisOf = ({ diagnosed }: Results, problem?: Problem): Diagnosis | null =>
  problem && diagnosed && sameMeaning(diagnosed.problem, problem) ? diagnosed.diagnosis : null;

/** Milliseconds after which an outdated run is dropped for the newer one. */
const RUN_PATIENCE = 300;
/** Milliseconds after which the page offers to stop a run. */
const SLOW = 1000;
/** The analyst drops older work by itself, so a newer question need not wait. */
const noPatience = () => 0;

type RunQuestion = RunRequest & Pick<Solved, "opened">;

type Asked = Omit<Solved, "run">;
const sameRun = (a: Asked, b: Asked) =>
  a.problem === b.problem &&
  a.byHand === b.byHand &&
  a.watched === b.watched &&
  a.opened === b.opened;

/** A run held against Z, with step n in focus. */
interface AgainstZ {
  solved: Solved;
  set: FoundSet;
  n: number;
}

export function createResults(lab: Lab) {
  const { clock, editor, workers } = lab;
  const { runner, analyst } = workers;
  const store = createStore<Results>(() => ({
    solved: null,
    verdict: null,
    measures: null,
    focus: null,
    diagnosed: null,
    slow: false,
  }));

  function currentQuestion(): RunQuestion {
    const { document, opened } = editor.getState();
    const { problem, byHand, view } = document;
    return { problem, byHand, focus: view.step, watched: view.witness, opened };
  }

  const isCurrent = (solved: Solved | null): solved is Solved =>
    solved !== null && sameRun(solved, currentQuestion());

  function knownZ(problem: Problem): Verdict | null {
    const { verdict } = store.getState();
    return verdict?.key === inclusionKey(problem) ? verdict : null;
  }

  let newest: RunQuestion | undefined;

  async function askForRun(question: RunQuestion): Promise<RunResult | null> {
    newest = question;
    // A first run of (3.16) that is late is only waiting for the worker's script.
    const mayBeSlow = !isPapersMethod(question.problem) || store.getState().solved;
    const timer = clock.setTimeout(() => mayBeSlow && store.setState({ slow: true }), SLOW);
    const result = await runner.ask<RunResult | null>((remote) =>
      remote.solve(question, knownZ(question.problem)),
    );
    clock.clearTimeout(timer);
    if (newest === question && store.getState().slow) store.setState({ slow: false });
    return result;
  }

  const stopRun = (): void => void runner.ask((remote) => remote.stopRun());

  const runs = new Requests<RunQuestion, RunResult>(clock, {
    same: sameRun,
    ask: askForRun,
    patience: () => RUN_PATIENCE,
    receive(question, { run, verdict, measures }, outdated) {
      const { gesture, opened } = editor.getState();
      // In a drag every answer is outdated when it comes, and is still the newest there is.
      if (outdated && !(gesture && opened === question.opened)) return;
      const known = knownZ(question.problem);
      if (!known) verdicts.retry();
      store.setState({
        solved: { ...question, run },
        verdict: known ?? verdict,
        measures,
        focus: null,
      });
    },
  });

  const verdicts = new Requests<Problem, Verdict>(clock, {
    same: (a, b) => inclusionKey(a) === inclusionKey(b),
    ask: (problem) => analyst.ask<Verdict | null>((remote) => remote.findSet(problem)),
    patience: noPatience,
    receive(problem, verdict) {
      const { solved } = store.getState();
      if (solved && inclusionKey(solved.problem) === inclusionKey(problem))
        store.setState({ verdict });
    },
  });

  const diagnoses = new Requests<Problem, Diagnosis>(clock, {
    same: sameMeaning,
    ask: (problem) => analyst.ask<Diagnosis | null>((remote) => remote.diagnose(problem)),
    patience: noPatience,
    receive: (problem, diagnosis) => store.setState({ diagnosed: { problem, diagnosis } }),
  });

  const isShown = (solved: Solved) => store.getState().solved === solved;

  const measurements = new Requests<AgainstZ, Measures>(clock, {
    same: (a, b) => a.solved === b.solved && a.set === b.set,
    ask: ({ solved: { problem, byHand, watched, run }, set, n }) =>
      analyst.ask((remote) =>
        remote.measure({ problem, byHand, watched, focus: n }, set, run.iterations),
      ),
    patience: noPatience,
    receive: ({ solved }, measures) => isShown(solved) && store.setState({ measures }),
  });

  /** A long run's table of nearest points is a sample; this fills in the step on screen. */
  const nearestPoints = new Requests<AgainstZ, Vec>(clock, {
    same: (a, b) => a.solved === b.solved && a.set === b.set && a.n === b.n,
    ask: ({ solved, set, n }) =>
      analyst.ask((remote) => remote.nearest(solved.problem, set, pointAt(solved.run, n))),
    patience: noPatience,
    receive: ({ solved, n }, point) => isShown(solved) && store.setState({ focus: { n, point } }),
  });

  /** Finishes what the run's own answer had no time for. */
  function analyse(): void {
    const { solved, verdict: set, measures } = store.getState();
    if (!solved) return;
    verdicts.want(solved.problem);
    if (set?.status === "empty" && set.cause && solved.problem.source)
      diagnoses.want(solved.problem);
    if (set?.status !== "found") return;
    const n = Math.min(editor.getState().document.view.step, solved.run.iterations);
    if (!measures?.complete) measurements.want({ solved, set, n });
    else if (set.basis.length > 0 && !sampledSteps(solved.run.iterations).includes(n))
      nearestPoints.want({ solved, set, n });
  }

  function start(): void {
    const analyseInPause = inPauses(lab, analyse);
    editor.subscribe(({ document, opened }, before) => {
      if (document === before.document && opened === before.opened) return;
      runs.want(currentQuestion());
      if (document.view.step !== before.document.view.step) analyseInPause();
    });
    store.subscribe(analyseInPause);
    workers.subscribe(() => {
      for (const requests of [runs, verdicts, diagnoses, measurements, nearestPoints])
        requests.retry();
      runs.want(currentQuestion());
      analyse();
    });
    runs.want(currentQuestion());
  }

  return { ...store, isCurrent, stopRun, start };
}
