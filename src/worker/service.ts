// What a worker can be asked. It only schedules; the mathematics is the solver's.
import { transfer } from "comlink";
import type { Request } from "../restoration/session";
import type { Moment } from "../figures/figure";
import type * as KuhnTucker from "../kuhnTucker";
import type { Measures } from "../kuhnTucker/measure";
import type { Window } from "../kuhnTucker/sight";
import type { FoundSet, Verdict } from "../kuhnTucker/verdict";
import type { Vec } from "../math/vector";
import type { ByHand, Rival, Snapshot } from "../problem/document";
import type { Problem, RunSettings } from "../problem/problem";
import { runProblem, suggestedPick, type Run } from "../solver/run";
import { MAP_SIZE, packEnding, sweeper, type MapKind } from "../solver/sweep";
import { systemOf } from "../solver/system";
import type { Work } from "../solver/work";

export interface Question {
  problem: Problem;
  byHand: ByHand;
  /** The step on screen, and the point whose nearest point of Z is watched. */
  focus: number;
  watched: Vec | null;
}

export interface Answer {
  run: Run;
  /** As much about Z as could be had without keeping the path waiting. */
  verdict: Verdict | null;
  measures: Measures | null;
}

/** Milliseconds that a run's answer may spend on a verdict, which is most of a frame, and on detail. */
const QUICK_LOOK = { verdict: 14, detail: 1.5 };
/** Milliseconds of longer work between looks at the messages. */
const SLICE = 12;

let loaded: typeof KuhnTucker | null = null;
const load = async () => (loaded ??= await import("../kuhnTucker"));

const newest = new Map<string, object>();

/** Lets waiting messages in. A timer would be throttled to a crawl in a hidden tab. */
const breathe = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** Does work in slices, and drops it for null once newer work has entered the same lane. */
async function inLane<Result>(
  lane: string,
  begin: (tools: typeof KuhnTucker) => Work<Result>,
): Promise<Result | null> {
  newest.set(lane, begin);
  const work = begin(await load());
  for (;;) {
    await breathe();
    if (newest.get(lane) !== begin) return null;
    for (const end = performance.now() + SLICE; performance.now() < end;) {
      const step = work.next();
      if (step.done) return step.value;
    }
  }
}

/** Does work until a deadline, and drops it for null if that is not enough. */
function until<Result>(deadline: () => number, work: Work<Result>): Result | null {
  while (performance.now() < deadline()) {
    const step = work.next();
    if (step.done) return step.value;
  }
  return null;
}

function quickLookAtZ(
  { problem, focus, watched }: Question,
  run: Run,
  known: Verdict | null,
): Omit<Answer, "run"> {
  if (!loaded) {
    // The path does not wait for this. If it fails, the analyst's own attempt reports that.
    load().catch(() => {});
    return { verdict: known, measures: null };
  }
  const { findSet, measureRun } = loaded;
  const system = systemOf(problem);
  let deadline = performance.now() + QUICK_LOOK[known ? "detail" : "verdict"];
  let early = null as Verdict | null;
  const onVerdict = (first: Verdict) => {
    early = first;
    deadline = performance.now() + QUICK_LOOK.detail;
  };
  const verdict = known ?? until(() => deadline, findSet(system, onVerdict)) ?? early;
  deadline = Math.min(deadline, performance.now() + QUICK_LOOK.detail);
  const measuring =
    verdict?.status === "found" ? measureRun(system, verdict, run, focus, watched) : null;
  return {
    verdict,
    measures: measuring && (until(() => deadline, measuring.work) ?? measuring.soFar()),
  };
}

export const service = {
  solve(question: Question, known: Verdict | null): Answer {
    const run = runProblem(question.problem, question.byHand);
    return transfer({ run, ...quickLookAtZ(question, run, known) }, [run.data.buffer]);
  },

  findSet: (problem: Problem) => inLane("findSet", ({ findSet }) => findSet(systemOf(problem))),

  async measure({ problem, byHand, focus, watched }: Question, set: FoundSet) {
    function* work({ measureRun }: typeof KuhnTucker) {
      return yield* measureRun(systemOf(problem), set, runProblem(problem, byHand), focus, watched)
        .work;
    }
    const measures = await inLane("measure", work);
    return measures && transfer(measures, [measures.nearest.buffer]);
  },

  nearest: (problem: Problem, set: FoundSet, z: Vec) =>
    inLane("nearest", ({ projectOnto }) => projectOnto(systemOf(problem), set, z)),

  async outline(lane: string, problem: Problem, window: Window, near: Vec) {
    const points = await inLane(`outline ${lane}`, ({ outlineSet }) =>
      outlineSet(systemOf(problem), window, near),
    );
    const packed = points && Float64Array.from(points.flat());
    return packed && transfer(packed, [packed.buffer]);
  },

  async companion(
    lane: string,
    problem: Problem,
    entry: RunSettings | Rival,
    verdict: Verdict | null,
  ) {
    const companion = await inLane(`companion ${lane}`, ({ runCompanion }) =>
      runCompanion(problem, entry, verdict),
    );
    return (
      companion && transfer(companion, [companion.trail.data.buffer, companion.nearest.buffer])
    );
  },

  suggestPick: suggestedPick,

  thumbnail: async (snapshot: Snapshot) => (await import("./pictures")).thumbnailOf(snapshot),

  /** A system holds functions, and cannot cross between threads. */
  async handout(moment: Omit<Moment, "system">, steps: number, statement: string, fonts: string) {
    const { handoutFile } = await import("./pictures");
    return handoutFile({ ...moment, system: systemOf(moment.problem) }, steps, statement, fonts);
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

  realSize: async (request: Request) => (await import("./realSize")).advance(request),

  /** Takes a lock that is released only when this worker is gone, however it goes. */
  holdLock: (name: string) =>
    new Promise<void>(
      (held) => void navigator.locks.request(name, () => new Promise(() => held())).catch(() => {}),
    ),
};

export type Service = typeof service;
