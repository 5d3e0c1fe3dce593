// All that a lab takes from the world outside it. `ui/browser.ts` gives the real things, and
// `testing/lab.ts` those of a test.
import type { Remote } from "comlink";
import type { Service } from "../worker/service";

export interface Ports {
  workers: WorkerPort;
  storage: StoragePort;
  clock: Clock;
  address: AddressPort;
  /** Whether the person has asked their system for less motion. */
  prefersStillness(): boolean;
}

export interface RunningWorker {
  remote: Remote<Service>;
  terminate(): void;
}

export interface WorkerPort {
  cores: number;
  start(onDeath: (cause: string) => void): RunningWorker;
}

export type StorageArea = "localStorage" | "sessionStorage";

export interface StoragePort {
  /** Throws where storage is blocked. */
  area(name: StorageArea): Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;
  /** Calls `listener` when another tab has stored something. */
  onChange(listener: () => void): void;
}

/** Times are in milliseconds. */
export interface Clock {
  /** It never goes back. */
  now(): number;
  /** Since 1970. */
  date(): number;
  setTimeout(run: () => void, delay?: number): number;
  clearTimeout(timer: number | undefined): void;
  requestAnimationFrame(run: () => void): number;
  cancelAnimationFrame(frame: number): void;
}

export interface AddressPort {
  /** With its "?", or empty. */
  query: string;
  /** Whether the page came by a reload. */
  wasReloaded: boolean;
  /** With its "#", or empty. */
  fragment(): string;
  /** What was written with this entry of the history. A link from elsewhere has nothing. */
  note(): unknown;
  /** Throws where the browser refuses. */
  write(fragment: string, note: unknown, asNewEntry: boolean): void;
  /** Calls `listener` on back, forward and a pasted link, but not on `write`. */
  onChange(listener: () => void): void;
  /** Calls `listener` when the page is hidden or left, which may be for good. */
  onLeave(listener: () => void): void;
  hostAnswers(): Promise<boolean>;
  reload(): void;
}

export const sleep = (clock: Clock, delay: number): Promise<void> =>
  new Promise((wake) => clock.setTimeout(wake, delay));
