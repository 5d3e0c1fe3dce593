// The real-size page's worker. It is loaded only when that page asks for a frame.
import { startSession, type RestorationFrame, type Request } from "../restoration/session";

/** Milliseconds of work before an answer, and so before a moved slider is heard. */
const SLICE = 30;

export function createRestorer(): (request: Request) => Partial<RestorationFrame> {
  const work = startSession();
  return (request) => {
    let end: number | undefined;
    // The time that setting up a new run takes is not counted, or a drag would show only step 0.
    return work(request, () => performance.now() < (end ??= performance.now() + SLICE));
  };
}
