// While something moves, the parts of the page that only follow it are redrawn in turn.
import type { Lab } from "./lab";

export function createTurns({ clock, workers }: Lab) {
  /** One part beside the moving figure is what two slow cores can draw in a frame. */
  const inAFrame = Math.ceil(workers.cores / 4);
  /** In order of arrival, each with the time before which it need not be served. */
  const queue = new Map<() => void, number>();
  let serving = false;

  function serve(): void {
    const now = clock.now();
    const due = [...queue].filter(([, time]) => time <= now).slice(0, inAFrame);
    for (const [update] of due) queue.delete(update);
    if (queue.size > 0) clock.requestAnimationFrame(serve);
    else serving = false;
    for (const [update] of due) update();
  }

  function take(update: () => void, notBefore: number): void {
    queue.set(update, notBefore);
    if (!serving) clock.requestAnimationFrame(serve);
    serving = true;
  }

  const giveUp = (update: () => void): void => void queue.delete(update);

  return { inAFrame, take, giveUp };
}
