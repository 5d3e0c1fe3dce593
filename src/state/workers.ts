import { createStore } from "zustand";
import { Connection } from "./connection";
import type { Lab } from "./lab";
import type { WorkerPort } from "./ports";

/** More deaths than this, each within `QUIET` milliseconds of now, and restarting is left to the person. */
const MOST_IN_A_ROW = 4;
const QUIET = 10_000;

export function createWorkers({ clock, notices }: Lab, port: WorkerPort) {
  /** `restarts` goes up when a worker has died, so that whoever was waiting for it asks again. */
  const store = createStore(() => ({ restarts: 0 }));
  let recentDeaths: number[] = [];

  function retry(): void {
    store.setState(({ restarts }) => ({ restarts: restarts + 1 }));
  }

  function onDeath(cause: string): void {
    const now = clock.now();
    recentDeaths = [...recentDeaths.filter((time) => now - time < QUIET), now];
    const notice = { topic: "worker", tone: "problem" } as const;
    if (recentDeaths.length > MOST_IN_A_ROW) {
      notices.notify({
        ...notice,
        text: `The solver keeps stopping (${cause}). Your problem is unchanged.`,
        action: { label: "Try again", run: retry },
      });
      return;
    }
    notices.notify({
      ...notice,
      text: `The solver stopped (${cause}) and was restarted. Your problem is unchanged.`,
    });
    clock.setTimeout(retry);
  }

  const connect = () => new Connection(port, clock, onDeath);
  return {
    ...store,
    cores: port.cores,
    connect,
    /** Runs the iteration and nothing slow, so that the path never waits. */
    runner: connect(),
    /** Works out Z, its outlines, and the runs that are compared with the current one. */
    analyst: connect(),
  };
}
