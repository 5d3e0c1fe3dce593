// What a worker can be asked. It only schedules; the mathematics is the solver's.
import { transfer } from "comlink";
import { once } from "../math/memo";
import type { Request } from "../restoration/session";
import type { Moment } from "../figures/figure";
import type * as KuhnTucker from "../kuhnTucker";
import type { Measures } from "../kuhnTucker/measure";
import type { Window } from "../kuhnTucker/linearView";
import type { FoundSet, Verdict } from "../kuhnTucker/verdict";
import type { Vec } from "../math/vector";
import type { ByHand, Snapshot } from "../problem/document";
import type { MethodSettings, Problem } from "../problem/problem";
import type { Splitting } from "../problem/source";
import type { RankedCells } from "../solver/map/quickest";
import type { Held } from "../solver/spread";
import { running, suggestedPick, type Costs, type Run } from "../solver/run";
import { systemOf } from "../methods/system";
import type { Work } from "../math/work";
import type { MapJob } from "./studies";

export interface RunRequest {
  problem: Problem;
  byHand: ByHand;
  /** The step on screen, and the point whose nearest point of Z is watched. */
  focus: number;
  watched: Vec | null;
}

export interface RunResult {
  run: Run;
  /** As much about Z as could be had without keeping the path waiting. */
  verdict: Verdict | null;
  measures: Measures | null;
}

/** Milliseconds that a run's answer may spend on a verdict, which is most of a frame, and on detail. */
const QUICK_LOOK = { verdict: 14, detail: 1.5 };
/** Milliseconds of longer work between looks at the messages. */
const SLICE = 12;

/** Seconds. A run and its measuring must each end before the page takes the worker for dead. */
const LONGEST_RUN = 10;

/** Lets waiting messages in. A timer would be throttled to a crawl in a hidden tab. */
const breathe = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** Does work until a deadline, and drops it for null if that is not enough. */
function until<Result>(deadline: () => number, work: Work<Result>): Result | null {
  while (performance.now() < deadline()) {
    const step = work.next();
    if (step.done) return step.value;
  }
  return null;
}

/** The bundler reports a failed import through the window, which a worker does not have. */
const part = <Module>(imported: Promise<Module>): Promise<Module> =>
  imported.catch(() => Promise.reject(new Error("a part of it could not be loaded")));

export function createService() {
  let loaded: typeof KuhnTucker | null = null;
  const load = async () => (loaded ??= await part(import("../kuhnTucker")));
  const pictures = () => part(import("./pictures"));
  const studies = once(async () => (await part(import("./studies"))).createStudies());
  const restorer = once(async () => (await part(import("./realSize"))).createRestorer());
  let stopped = false;
  const newest = new Map<string, object>();

  /** Does work in slices, and drops it for null once newer work has entered the same lane. */
  async function inSlices<Result>(lane: string, work: Work<Result>): Promise<Result | null> {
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

  const inLane = async <Result>(lane: string, begin: (tools: typeof KuhnTucker) => Work<Result>) =>
    inSlices(lane, begin(await load()));

  function quickLookAtZ(
    { problem, focus, watched }: RunRequest,
    run: Run,
    known: Verdict | null,
  ): Omit<RunResult, "run"> {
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

  return {
    /** Null once a newer run has been asked for. */
    async solve(question: RunRequest, known: Verdict | null): Promise<RunResult | null> {
      const deadline = performance.now() + 1000 * LONGEST_RUN;
      const whyStop = () =>
        stopped
          ? "the run was stopped here"
          : performance.now() > deadline
            ? `the run was stopped after ${LONGEST_RUN} seconds`
            : null;
      stopped = false;
      const run = await inSlices("run", running(question.problem, question.byHand, whyStop));
      return run && transfer({ run, ...quickLookAtZ(question, run, known) }, [run.data.buffer]);
    },

    /** The run that is under way ends at the step that it has reached. */
    stopRun: (): void => void (stopped = true),

    findSet: (problem: Problem, lane = "") =>
      inLane(`findSet ${lane}`, ({ findSet }) => findSet(systemOf(problem))),

    /** It needs the language, for which the rest of the work on Z does not wait. */
    async diagnose(problem: Problem) {
      const { diagnose } = await part(import("../kuhnTucker/diagnosis"));
      return inSlices("diagnose", diagnose(problem));
    },

    /** The run is made again, as far as step `last`: that is quicker than to send it. */
    async measure({ problem, byHand, focus, watched }: RunRequest, set: FoundSet, last: number) {
      function* work({ measureRun }: typeof KuhnTucker) {
        return yield* measureRun(
          systemOf(problem),
          set,
          yield* running({ ...problem, maxIterations: last }, byHand),
          focus,
          watched,
        ).work;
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

    async companion(lane: string, problem: Problem, verdict: Verdict | null) {
      const companion = await inLane(`companion ${lane}`, ({ runCompanion }) =>
        runCompanion(problem, verdict),
      );
      return (
        companion && transfer(companion, [companion.trail.data.buffer, companion.nearest.buffer])
      );
    },

    rehearse: async (text: string, splitting: Splitting) =>
      (await part(import("../language/rehearse"))).rehearse(text, splitting),

    suggestPick: suggestedPick,

    thumbnail: async (snapshot: Snapshot) => (await pictures()).thumbnailOf(snapshot),

    /** A system and the language hold functions, and cannot cross between threads. */
    async handout(
      moment: Omit<Moment, "system" | "language">,
      steps: number,
      statement: string,
      fonts: string,
      heading: string,
    ) {
      const { handoutFile, LANGUAGE } = await pictures();
      return handoutFile(
        { ...moment, language: LANGUAGE, system: systemOf(moment.problem) },
        steps,
        statement,
        fonts,
        heading,
      );
    },

    async sweep(job: MapJob, cells: Int32Array) {
      const rows = (await studies()).sweepCells(job, cells);
      return transfer(rows, [rows.buffer]);
    },

    bounds: async (job: MapJob) => inSlices("bounds", (await studies()).boundsOn(job)),

    star: async (job: MapJob, cells: RankedCells) => (await studies()).starOn(job, cells),

    spread: async (lane: string, problem: Problem, settings: MethodSettings, held: Held) =>
      inSlices(`spread ${lane}`, (await studies()).endingsOverSpread(problem, settings, held)),

    beginTuning: async (problem: Problem, settings: MethodSettings) =>
      (await studies()).beginTuning(problem, settings),

    goOnTuning: async () => (await studies()).goOnTuning(),

    beginShortcut: async (problem: Problem, run: Costs) =>
      (await studies()).beginShortcut(problem, run),

    goOnShortcut: async () => (await studies()).goOnShortcut(),

    realSize: async (request: Request) => (await restorer())(request),

    /** Takes a lock that is released only when this worker is gone, however it goes. */
    holdLock: (name: string) =>
      new Promise<void>(
        (held) =>
          void navigator.locks.request(name, () => new Promise(() => held())).catch(() => {}),
      ),
  };
}

export type Service = ReturnType<typeof createService>;
