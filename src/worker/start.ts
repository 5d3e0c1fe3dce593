import { wrap } from "comlink";
import SolverWorker from "./entry?worker";
import type { Service } from "./service";

export function startWorker(onDeath: (cause: string) => void) {
  const worker = new SolverWorker();
  const remote = wrap<Service>(worker);
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath(event.message || "it could not be loaded");
  };
  // A worker that is killed fires no event, but its lock comes free.
  if ("locks" in navigator) {
    const lock = `fejer-lab worker ${Math.random()}`;
    void remote
      .holdLock(lock)
      .then(() => navigator.locks.request(lock, () => onDeath("it was shut down")))
      .catch(() => {});
  }
  return { remote, terminate: () => worker.terminate() };
}
