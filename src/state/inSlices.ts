import type { Work } from "../math/work";
import { sleep, type Clock } from "./ports";

/** Milliseconds of work between pauses: most of a frame. */
const SLICE = 12;

/** Does work on the page's own thread, and lets the page answer in between. Dropped work never settles. */
export async function inSlices<Result>(
  clock: Clock,
  work: Work<Result>,
  dropped?: AbortSignal,
): Promise<Result> {
  while (!dropped?.aborted) {
    for (const end = clock.now() + SLICE; clock.now() < end;) {
      const step = work.next();
      if (step.done) return step.value;
    }
    await sleep(clock, 0);
  }
  return new Promise(() => {});
}
