// What a worker can be asked. It only schedules; the mathematics is the solver's.
import { transfer } from "comlink";
import type { Vec } from "../math/vector";
import type { ByHand, Rival } from "../problem/document";
import type { Problem, RunSettings } from "../problem/problem";
import { runCompanion } from "../kuhnTucker/companions";
import { measureRun, type Measures } from "../kuhnTucker/measure";
import { outlineSet, type Window } from "../kuhnTucker/outline";
import { OutOfTime } from "../kuhnTucker/projector";
import { runProblem, type Run } from "../solver/run";
import {
  nearestIn,
  projectorOf,
  surveySet,
  type FoundSet,
  type Survey,
} from "../kuhnTucker/survey";
import { MAP_SIZE, packEnding, sweeper, type MapKind } from "../solver/sweep";
import { systemOf } from "../solver/system";
import type { Work } from "../solver/work";

export interface Question {
  problem: Problem;
  byHand: ByHand;
  /** The step on screen, and the point whose nearest point of Z is watched. */
  focus: number;
  witness: Vec | null;
}

export interface Answer {
  run: Run;
  /** As much about Z as could be had without keeping the path waiting. */
  survey: Survey | null;
  measures: Measures | null;
}

/** Milliseconds: what a run's answer may spend on Z, and a slice of longer work. */
const GLANCE = { surveying: 5, measuring: 1.5 };
const SLICE = 12;

const newest = new Map<string, object>();

/** Lets waiting messages in. A timer would be throttled to a crawl in a hidden tab. */
const breathe = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** Does work in slices, and drops it for null once newer work has entered the same lane. */
async function inLane<Result>(lane: string, work: Work<Result>): Promise<Result | null> {
  newest.set(lane, work);
  for (;;) {
    await breathe();
    if (newest.get(lane) !== work) return null;
    for (const end = performance.now() + SLICE; performance.now() < end;) {
      const step = work.next();
      if (step.done) return step.value;
    }
  }
}

function* once<Result>(compute: () => Result): Work<Result> {
  yield;
  return compute();
}

function glanceAtZ(
  { problem, focus, witness }: Question,
  run: Run,
  known: Survey | null,
): Omit<Answer, "run"> {
  const system = systemOf(problem);
  const projector = projectorOf(system);
  const deadline = (projector.deadline =
    performance.now() + GLANCE[known ? "measuring" : "surveying"]);
  const advance = <Result>(work: Work<Result>): Result | null => {
    try {
      while (performance.now() < deadline) {
        const step = work.next();
        if (step.done) return step.value;
      }
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
    }
    return null;
  };
  let coarse = null as Survey | null;
  const survey = known ?? advance(surveySet(system, (early) => (coarse = early))) ?? coarse;
  const measuring =
    survey?.status === "found" ? measureRun(system, survey, run, focus, witness) : null;
  const measures = measuring && (advance(measuring.work) ?? measuring.soFar());
  projector.deadline = Infinity;
  return { survey, measures };
}

export const service = {
  solve(question: Question, known: Survey | null): Answer {
    const run = runProblem(question.problem, question.byHand);
    return transfer({ run, ...glanceAtZ(question, run, known) }, [run.data.buffer]);
  },

  survey: (problem: Problem) => inLane("survey", surveySet(systemOf(problem))),

  async measure({ problem, byHand, focus, witness }: Question, set: FoundSet) {
    function* work() {
      return yield* measureRun(systemOf(problem), set, runProblem(problem, byHand), focus, witness)
        .work;
    }
    const measures = await inLane("measure", work());
    return measures && transfer(measures, [measures.nearest.buffer]);
  },

  nearest: (problem: Problem, set: FoundSet, z: Vec) =>
    inLane(
      "nearest",
      once(() => nearestIn(systemOf(problem), set, z)),
    ),

  async outline(lane: string, problem: Problem, window: Window, near: Vec) {
    const points = await inLane(`outline ${lane}`, outlineSet(systemOf(problem), window, near));
    const packed = points && Float64Array.from(points.flat());
    return packed && transfer(packed, [packed.buffer]);
  },

  async companion(
    lane: string,
    problem: Problem,
    entry: RunSettings | Rival,
    survey: Survey | null,
  ) {
    const companion = await inLane(`companion ${lane}`, runCompanion(problem, entry, survey));
    return (
      companion && transfer(companion, [companion.trail.data.buffer, companion.nearest.buffer])
    );
  },

  /** The endings of as many of the map's cells as two slices of time allow. */
  sweep(problem: Problem, kind: MapKind, cells: Int32Array): Float64Array {
    const runCell = sweeper(problem, kind, MAP_SIZE);
    const endings: number[] = [];
    const end = performance.now() + 2 * SLICE;
    do endings.push(packEnding(runCell(cells[endings.length])));
    while (endings.length < cells.length && performance.now() < end);
    const packed = Float64Array.from(endings);
    return transfer(packed, [packed.buffer]);
  },

  /** Takes a lock that is released only when this worker is gone, however it goes. */
  holdLock: (name: string) =>
    new Promise<void>(
      (held) => void navigator.locks.request(name, () => new Promise(() => held())).catch(() => {}),
    ),
};

export type Service = typeof service;
