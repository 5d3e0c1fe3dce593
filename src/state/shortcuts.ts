// Looks for a quicker way through a slow run, on a worker of its own. It changes nothing.
import { createStore } from "zustand";
import type { Problem } from "../problem/problem";
import type { Run } from "../solver/run";
import type { Shortcut } from "../solver/shortcut";
import type { Lab } from "./lab";
import { sleep } from "./ports";

/** Milliseconds for which a problem must stay, so that typing starts no search at each key. */
const REST = 400;

interface Shortcuts {
  /** The problem that was last searched to the end, and what was found for it. */
  problem: Problem | null;
  found: Shortcut | null;
}

export function createShortcuts({ clock, workers }: Lab) {
  const store = createStore<Shortcuts>(() => ({ problem: null, found: null }));
  const scout = workers.connect();

  /** Starts on a problem with its run, and returns what cancels the search. */
  function search(problem: Problem, { status, iterations, resolvents, products }: Run): () => void {
    let cancelled = store.getState().problem === problem;
    const costs = { status, iterations, resolvents, products };
    async function work(): Promise<void> {
      await sleep(clock, REST);
      if (cancelled || (await scout.ask((remote) => remote.beginShortcut(problem, costs))) === null)
        return;
      // The worker goes on only while it is asked to.
      while (!cancelled) {
        const answer = await scout.ask((remote) => remote.goOnShortcut());
        if (!answer || cancelled) return;
        if (answer.found !== undefined) return store.setState({ problem, found: answer.found });
      }
    }
    void work();
    return () => void (cancelled = true);
  }

  return { ...store, search };
}
