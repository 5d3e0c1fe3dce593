import { wrap, type Remote } from "comlink";
import SolverWorker from "./entry?worker";
import type { Service } from "./service";

/** Milliseconds without any answer, after which a busy worker is taken for dead. */
const SILENCE = 20_000;

interface Life {
  worker: Worker;
  remote: Remote<Service>;
  /** Ends each unanswered call. */
  waiting: Set<(nothing: null) => void>;
  watchdog?: ReturnType<typeof setTimeout>;
}

/** A worker that is started when first needed, and again after it dies. */
export class Connection {
  private life: Life | null = null;
  private readonly onDeath: (cause: string) => void;

  constructor(onDeath: (cause: string) => void) {
    this.onDeath = onDeath;
  }

  /** The answer, or null if the worker was stopped or died first. */
  ask<Result>(call: (remote: Remote<Service>) => Promise<Result>): Promise<Result | null> {
    const life = (this.life ??= this.start());
    return new Promise((resolve) => {
      life.waiting.add(resolve);
      if (life.waiting.size === 1) this.watch(life);
      call(life.remote).then(
        (result) => {
          life.waiting.delete(resolve);
          this.watch(life);
          resolve(result);
        },
        (error) => this.declareDead(life, String(error)),
      );
    });
  }

  /** Abandons whatever the worker is doing. */
  stop(): void {
    const { life } = this;
    this.life = null;
    clearTimeout(life?.watchdog);
    life?.worker.terminate();
    life?.waiting.forEach((end) => end(null));
  }

  private start(): Life {
    const worker = new SolverWorker();
    const life: Life = { worker, remote: wrap<Service>(worker), waiting: new Set() };
    worker.onerror = (event) => {
      event.preventDefault();
      this.declareDead(life, event.message || "it could not be loaded");
    };
    // A worker that is killed fires no event, but its lock comes free.
    if ("locks" in navigator) {
      const lock = `fejer-lab worker ${Math.random()}`;
      void life.remote
        .holdLock(lock)
        .then(() => navigator.locks.request(lock, () => this.declareDead(life, "it was shut down")))
        .catch(() => {});
    }
    return life;
  }

  private watch(life: Life): void {
    clearTimeout(life.watchdog);
    if (life.waiting.size > 0)
      life.watchdog = setTimeout(() => this.declareDead(life, "it gave no answer"), SILENCE);
  }

  private declareDead(life: Life, cause: string): void {
    if (this.life !== life) return;
    this.stop();
    this.onDeath(cause);
  }
}
