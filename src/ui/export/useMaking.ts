import { useEffect, useRef, useState, type ReactNode } from "react";
import { useLab } from "../lab";
import { jobOn, type Job } from "./asking";
import { download, isSandboxed } from "./files";

export interface Order {
  /** The button's name. */
  name: string;
  extension: string;
  /** Its own, where it is not about the problem on screen. */
  title?: string;
  /** Tells its file from others of the same title and extension. */
  suffix?: string;
  /** Work that takes a while reports the share that is done, and may show its picture. */
  make(job: Job, report: (done: number, picture?: string) => void): Blob | Promise<Blob>;
  lengthy?: boolean;
}

/** The button for an order. */
export type Offer = (order: Order, possible?: boolean) => ReactNode;

interface Progress {
  name: string;
  done: number;
  picture?: string;
}

export const causeOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");

const SANDBOXED =
  "this tab came from a sandboxed frame, which can forbid downloads. Copy its address into a new tab, and export there.";

const sizeText = (bytes: number) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

/** Makes one file at a time, on a worker of its own, and saves it under its title. Closing stops it. */
export function useMaking(usualTitle: string) {
  const lab = useLab();
  const running = useRef<AbortController>(null);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [outcome, setOutcome] = useState({ text: "", failed: false });
  useEffect(() => () => running.current?.abort(), []);

  async function start({ name, extension, title = usualTitle, suffix = "", make, lengthy }: Order) {
    const current = (running.current = new AbortController());
    const { signal } = current;
    const worker = lab.workers.connect();
    signal.addEventListener("abort", () => worker.stop());
    const report = (done: number, picture?: string) =>
      signal.aborted || setProgress({ name, done, picture });
    setOutcome({ text: "", failed: false });
    if (lengthy) report(0);
    try {
      const blob = await make(jobOn(worker, signal), report);
      if (signal.aborted) return;
      download(blob, `${title || "Fejer Lab"} ${suffix}`, extension);
      setOutcome(
        isSandboxed()
          ? { text: `${name} may not have been saved: ${SANDBOXED}`, failed: true }
          : { text: `${name} saved, ${sizeText(blob.size)}.`, failed: false },
      );
    } catch (error) {
      if (!signal.aborted)
        setOutcome({ text: `${name} could not be made: ${causeOf(error)}.`, failed: true });
    } finally {
      worker.stop();
      if (running.current === current) setProgress(null);
    }
  }

  function stop() {
    running.current?.abort();
    setOutcome({ text: "Stopped. Nothing was saved.", failed: false });
    setProgress(null);
  }

  return { start, stop, progress, outcome };
}
