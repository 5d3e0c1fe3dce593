import type { Remote } from "comlink";
import type { Service } from "../worker/service";
import type { Clock, RunningWorker, WorkerPort } from "./ports";

/** Milliseconds without any answer, after which a busy worker is taken for dead. */
const SILENCE = 20_000;

interface Life extends RunningWorker {
  /** Ends each unanswered call. */
  waiting: Set<(nothing: null) => void>;
  watchdog?: number;
}

/** A worker that is started when first needed, and again after it dies. */
export class Connection {
  private life: Life | null = null;
  private readonly port: WorkerPort;
  private readonly clock: Clock;
  private readonly onDeath: (cause: string) => void;

  constructor(port: WorkerPort, clock: Clock, onDeath: (cause: string) => void) {
    this.port = port;
    this.clock = clock;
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
    this.clock.clearTimeout(life?.watchdog);
    life?.terminate();
    life?.waiting.forEach((end) => end(null));
  }

  private start(): Life {
    const worker = this.port.start((cause) => this.declareDead(life, cause));
    const life: Life = { ...worker, waiting: new Set() };
    return life;
  }

  private watch(life: Life): void {
    this.clock.clearTimeout(life.watchdog);
    if (life.waiting.size > 0)
      life.watchdog = this.clock.setTimeout(
        () => this.declareDead(life, "it gave no answer"),
        SILENCE,
      );
  }

  private declareDead(life: Life, cause: string): void {
    if (this.life !== life) return;
    this.stop();
    this.onDeath(cause);
  }
}
