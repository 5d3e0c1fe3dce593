// Keeps the run and what is known of Z in step with the document.
import { create } from "zustand";
import type { Vec } from "../math/vector";
import type { ByHand } from "../problem/document";
import { inclusionKey, type Problem } from "../problem/problem";
import type { Measures } from "../kuhnTucker/measure";
import { pointAt, type Run } from "../solver/run";
import type { Survey } from "../kuhnTucker/survey";
import type { Question } from "../worker/service";
import { untilLull, useLab } from "./store";
import { analyst, runner, useRestarts } from "./workers";

/** A run with the very problem it came from. Figures draw these together, never a mixture. */
export interface Solved {
  problem: Problem;
  byHand: ByHand;
  witness: Vec | null;
  run: Run;
  /** The store's `opened` when it was asked for. */
  opened: number;
}

interface Results {
  solved: Solved | null;
  /** These three belong to `solved`, or are null. */
  survey: Survey | null;
  measures: Measures | null;
  focus: { n: number; point: Vec } | null;
}

export const useResults = create<Results>(() => ({
  solved: null,
  survey: null,
  measures: null,
  focus: null,
}));

/** Milliseconds after which an outdated run is abandoned with its worker, and not waited for. */
const PATIENCE = 300;

function currentQuestion(): Question {
  const { problem, byHand, view } = useLab.getState().document;
  return { problem, byHand, focus: view.step, witness: view.witness };
}

type Asked = Pick<Question, "problem" | "byHand" | "witness">;
const sameQuestion = (a: Asked, b: Asked) =>
  a.problem === b.problem && a.byHand === b.byHand && a.witness === b.witness;

export const isCurrent = (solved: Solved | null): solved is Solved =>
  solved !== null && sameQuestion(solved, currentQuestion());

interface Flight {
  question: Question;
  abandon?: ReturnType<typeof setTimeout>;
}

let inFlight: Flight | null = null;
/** The key of the inclusion whose full survey is known, or has been asked for. */
let surveyed: string | null = null;

async function solve(): Promise<void> {
  const question = currentQuestion();
  if (inFlight) {
    // The first answer also waits for the worker's script, which a new worker would have to again.
    const outdated = !sameQuestion(inFlight.question, question) && useResults.getState().solved;
    if (outdated) inFlight.abandon ??= setTimeout(() => runner.stop(), PATIENCE);
    return;
  }
  const { solved, survey: known } = useResults.getState();
  if (isCurrent(solved)) return;
  const { opened } = useLab.getState();
  const key = inclusionKey(question.problem);
  const flight: Flight = (inFlight = { question });
  const answer = await runner.ask((remote) =>
    remote.solve(question, known?.key === key ? known : null),
  );
  clearTimeout(flight.abandon);
  inFlight = null;

  const outdated = !sameQuestion(question, currentQuestion());
  // In a drag every answer is outdated when it comes, and is still the newest there is.
  const dragging = useLab.getState().gesture !== null && opened === useLab.getState().opened;
  if (answer && (!outdated || dragging)) {
    const kept = useResults.getState().survey;
    if (kept?.key !== key) surveyed = null;
    const survey = kept?.key === key ? kept : answer.survey;
    useResults.setState({
      solved: { ...question, run: answer.run, opened },
      survey,
      measures: answer.measures,
      focus: null,
    });
    void analyse();
  }
  if (outdated) void solve();
}

/** Finishes what the run's own answer had no time for. */
async function analyse(): Promise<void> {
  const { solved, survey: glimpsed } = useResults.getState();
  if (glimpsed) await untilLull();
  const { solved: newest, survey, measures } = useResults.getState();
  if (!solved || solved !== newest) return;
  const { problem } = solved;
  const key = inclusionKey(problem);
  if (surveyed !== key) {
    surveyed = key;
    void analyst
      .ask<Survey | null>((remote) => remote.survey(problem))
      .then((full) => {
        const shown = useResults.getState().solved;
        if (!full || !shown || inclusionKey(shown.problem) !== key) return;
        useResults.setState({ survey: full });
        void analyse();
      });
  }
  if (survey?.status !== "found" || measures?.complete) return;
  const question = {
    problem,
    byHand: solved.byHand,
    witness: solved.witness,
    focus: currentQuestion().focus,
  };
  const full = await analyst.ask((remote) => remote.measure(question, survey));
  if (full && useResults.getState().solved === solved) useResults.setState({ measures: full });
}

/** A long run's table of nearest points is a sample; this fills in the step on screen. */
async function findFocus(): Promise<void> {
  const { solved, survey, focus } = useResults.getState();
  if (!solved || survey?.status !== "found" || survey.basis.length === 0) return;
  const n = Math.min(useLab.getState().document.view.step, solved.run.iterations);
  if (n <= 100 || focus?.n === n) return;
  const point = await analyst.ask((remote) =>
    remote.nearest(solved.problem, survey, pointAt(solved.run, n)),
  );
  if (point && useResults.getState().solved === solved)
    useResults.setState({ focus: { n, point } });
}

export function startSolving(): void {
  useLab.subscribe(({ document }, before) => {
    if (document === before.document) return;
    void solve();
    if (document.view.step !== before.document.view.step) void findFocus();
  });
  useResults.subscribe(({ measures }, before) => {
    if (measures !== before.measures && measures?.complete) void findFocus();
  });
  useRestarts.subscribe(() => {
    surveyed = null;
    void solve();
    void analyse();
  });
  void solve();
}
