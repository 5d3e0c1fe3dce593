import { create } from "zustand";
import { Connection } from "../worker/connection";
import { notify } from "./notices";

/** Goes up when a worker has died, so that whoever was waiting for it asks again. */
export const useRestarts = create(() => ({ restarts: 0 }));

export const onRestart = (listener: () => void): void => void useRestarts.subscribe(listener);

/** More deaths than this, each within `QUIET` milliseconds of now, and restarting is left to the person. */
const MOST_IN_A_ROW = 4;
const QUIET = 10_000;
let recentDeaths: number[] = [];

function retry(): void {
  useRestarts.setState(({ restarts }) => ({ restarts: restarts + 1 }));
}

function onDeath(cause: string): void {
  const now = performance.now();
  recentDeaths = [...recentDeaths.filter((time) => now - time < QUIET), now];
  const notice = { topic: "worker", tone: "problem" } as const;
  if (recentDeaths.length > MOST_IN_A_ROW) {
    notify({
      ...notice,
      text: `The solver keeps stopping (${cause}). Your problem is unchanged.`,
      action: { label: "Try again", run: retry },
    });
    return;
  }
  notify({
    ...notice,
    text: `The solver stopped (${cause}) and was restarted. Your problem is unchanged.`,
  });
  setTimeout(retry);
}

export const connect = (): Connection => new Connection(onDeath);

/** Runs the iteration and nothing slow, so that the path never waits. */
export const runner = connect();
/** Works out Z, its outlines, and the runs that are compared with the current one. */
export const analyst = connect();
