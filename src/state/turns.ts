// While something moves, the parts of the page that only follow it are redrawn in turn.

/** One part beside the moving figure is what two slow cores can draw in a frame. */
export const TURNS_IN_A_FRAME = Math.ceil((navigator.hardwareConcurrency ?? 2) / 4);

/** In order of arrival, each with the time before which it need not be served. */
const queue = new Map<() => void, number>();

function serve(): void {
  const now = performance.now();
  const due = [...queue].filter(([, time]) => time <= now).slice(0, TURNS_IN_A_FRAME);
  for (const [update] of due) queue.delete(update);
  if (queue.size > 0) requestAnimationFrame(serve);
  else serving = false;
  for (const [update] of due) update();
}

let serving = false;

export function takeTurn(update: () => void, notBefore: number): void {
  queue.set(update, notBefore);
  if (!serving) requestAnimationFrame(serve);
  serving = true;
}

export const giveUpTurn = (update: () => void): void => void queue.delete(update);
