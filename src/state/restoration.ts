// A run at real size: what is asked of its worker, and the frames that come back.
import { createStore, type StoreApi } from "zustand";
import type { RestorationFrame, Request } from "../restoration/session";
import { LAST_STEP } from "../restoration/settings";
import type { Lab } from "./lab";
import { sleep } from "./ports";

export interface Restoration extends Request {
  playing: boolean;
  frame: RestorationFrame | null;
}

export type RestorationStore = StoreApi<Restoration>;

export const createRestoration = (request: Omit<Request, "own">): RestorationStore =>
  createStore<Restoration>(() => ({ ...request, own: null, playing: false, frame: null }));

/** Whether all that was asked for is on show. A reference may still be getting better. */
export const isCaughtUp = (frame: RestorationFrame | null): boolean =>
  !!frame && (frame.waitsFor === null || (frame.waitsFor === "reference" && !!frame.reference));

/** Milliseconds from one request to the next, which leave a picture a few frames. Long curves need the most. */
const LEAST_PAUSE = { signal: 66, image: 40, blurred: 40 };

/** Steps per second at the start. Later each second takes about as many steps as all before it. */
const FIRST_PACE = 4;

export const lastStepOf = ({ settings, frame }: Restoration): number =>
  frame?.ending && frame.settings.subject === settings.subject
    ? frame.ending.iterations
    : LAST_STEP[settings.subject];

/** Whoever is at the end of a run stays at its end, when other settings make it longer. */
export const goToStep = (store: RestorationStore, n: number): void =>
  store.setState((state) => ({
    playing: false,
    target: n >= lastStepOf(state) ? LAST_STEP[state.settings.subject] : Math.max(0, n),
  }));

export const togglePlaying = (store: RestorationStore): void =>
  store.setState((state) => {
    const n = state.frame?.n ?? 0;
    if (state.playing) return { playing: false, target: n };
    return { playing: true, target: n >= lastStepOf(state) ? 0 : n };
  });

/** Keeps the store's frame up to date, with one request under way at a time. Returns how to stop. */
export function startRestoring({ clock, workers }: Lab, store: RestorationStore): () => void {
  const worker = workers.connect();
  let [asking, stopped] = [false, false];
  let answered: Request | null = null;
  let steppedAt = clock.now();

  /** Playing goes on only from a step that both methods have reached. */
  function playOn(): void {
    const state = store.getState();
    const { playing, target, frame } = state;
    const now = clock.now();
    if (!playing || !isAnswered(state) || frame?.waitsFor === "run" || frame?.waitsFor === "rival")
      return void (steppedAt = now);
    const more = Math.floor((Math.max(FIRST_PACE, target) * Math.min(now - steppedAt, 500)) / 1000);
    if (target >= lastStepOf(state)) goToStep(store, target);
    else if (more > 0) {
      steppedAt = now;
      store.setState({ target: Math.min(target + more, lastStepOf(state)) });
    }
  }

  const isAnswered = ({ settings, target, own }: Request) =>
    answered?.settings === settings && answered.target === target && answered.own === own;

  async function ask(): Promise<void> {
    if (asking || stopped) return;
    asking = true;
    while (!stopped) {
      playOn();
      const state = store.getState();
      if (isAnswered(state) && !state.frame?.waitsFor) {
        if (!state.playing) break;
        await new Promise<void>(clock.requestAnimationFrame);
        continue;
      }
      const { settings, target, wantsReference, own } = state;
      const request = { settings, target, wantsReference, own };
      const pause = sleep(clock, LEAST_PAUSE[settings.subject]);
      const changes = await worker.ask((remote) => remote.realSize(request));
      answered = changes && request;
      if (!changes) break;
      const { frame } = store.getState();
      if (Object.keys(changes).length > 1 || changes.waitsFor !== frame?.waitsFor)
        store.setState({ frame: { ...frame, ...changes } as RestorationFrame });
      await pause;
    }
    asking = false;
  }

  const subscriptions = [store.subscribe(() => void ask()), workers.subscribe(() => void ask())];
  void ask();
  return () => {
    stopped = true;
    subscriptions.forEach((unsubscribe) => unsubscribe());
    worker.stop();
  };
}
