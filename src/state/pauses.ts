// During a drag the frames belong to the stage. Other work waits until the pointer rests.
import type { Lab } from "./lab";
import { sleep } from "./ports";

/** Milliseconds without a move that count as rest: a few frames. */
const PAUSE = 80;

/** `work`, put off during a drag until calls stop coming. */
export function inPauses({ clock, editor }: Lab, work: () => void): () => void {
  let timer: number | undefined;
  return () => {
    clock.clearTimeout(timer);
    if (editor.getState().gesture) timer = clock.setTimeout(work, PAUSE);
    else work();
  };
}

/** During a drag, waits long enough for the next move to outdate the work that would follow. */
export async function untilPause({ clock, editor }: Lab): Promise<void> {
  if (editor.getState().gesture) await sleep(clock, PAUSE);
}
