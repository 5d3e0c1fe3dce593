// What an export needs from a worker.
import type { Remote } from "comlink";
import { LANGUAGE } from "../../figures/still";
import type { Verdict } from "../../kuhnTucker/verdict";
import { asMain } from "../../problem/compared";
import type { Snapshot } from "../../problem/document";
import { stepAt } from "../../solver/run";
import { systemOf } from "../../methods/system";
import { entriesOf } from "../../state/comparisons";
import type { LiveMoment } from "../../state/moments";
import type { Connection } from "../../state/connection";
import type { RunResult, Service } from "../../worker/service";

/** One export's line to a worker. `ask` throws where there is no answer. */
export interface Job {
  ask<Result>(call: (remote: Remote<Service>) => Promise<Result | null>): Promise<Result>;
  signal: AbortSignal;
}

export const jobOn = (worker: Connection, signal: AbortSignal): Job => ({
  signal,
  async ask(call) {
    signal.throwIfAborted();
    const result = await worker.ask(call);
    signal.throwIfAborted();
    if (result === null) throw new Error("the solver stopped");
    return result;
  },
});

/** The same run at step n, with that step's own nearest point of Z. */
export async function movedTo(moment: LiveMoment, n: number, job: Job): Promise<LiveMoment> {
  const { problem, run, verdict: set, view } = moment;
  const step = stepAt(run, Math.min(n, run.iterations));
  const moved = { ...moment, step, view: { ...view, step: step.n }, nearest: null };
  if (set?.status !== "found" || !step.z.every(Number.isFinite)) return moved;
  // A projection that fails is an answer too.
  const { point } =
    set.basis.length === 0
      ? { point: set.anchor }
      : await job.ask(async (remote) => ({ point: await remote.nearest(problem, set, step.z) }));
  return { ...moved, nearest: { point: point ?? set.anchor, exact: !!point } };
}

/** All that the page would work out for a snapshot that is not on screen. */
export async function momentOf(snapshot: Snapshot, job: Job): Promise<LiveMoment> {
  const { problem, byHand, view, compared } = snapshot;
  const question = { problem, byHand, focus: view.step, watched: view.witness };
  const verdict = await job.ask<Verdict>((remote) => remote.findSet(problem));
  const { run } = await job.ask<RunResult>((remote) => remote.solve(question, verdict));
  const measures =
    verdict.status === "found"
      ? await job.ask((remote) => remote.measure(question, verdict, run.iterations))
      : null;
  const comparisons = await Promise.all(
    entriesOf(problem, compared, null).map(async (entry) => ({
      ...entry,
      ...(await job.ask((remote) =>
        remote.companion(entry.lane, asMain(problem, entry.settings), verdict),
      )),
    })),
  );
  const start: LiveMoment = {
    ...{ problem, run, view, verdict, measures, comparisons },
    language: LANGUAGE,
    picks: byHand.picks,
    system: systemOf(problem),
    step: stepAt(run, 0),
    progress: 1,
    nearest: null,
    watched: measures?.watched ?? null,
    opened: 0,
  };
  return movedTo(start, view.step, job);
}
