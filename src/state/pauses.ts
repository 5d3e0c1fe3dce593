// During a drag the frames belong to the stage. Other work waits until the pointer rests.
import { useLab } from "./store";

/** Milliseconds without a move that count as rest: a few frames. */
const PAUSE = 80;

/** `work`, put off during a drag until calls stop coming. */
export function inPauses(work: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    if (useLab.getState().gesture) timer = setTimeout(work, PAUSE);
    else work();
  };
}

/** During a drag, waits long enough for the next move to outdate the work that would follow. */
export async function untilPause(): Promise<void> {
  if (useLab.getState().gesture) await new Promise((resolve) => setTimeout(resolve, PAUSE));
}
