import { create } from "zustand";
import { recall, remember } from "../../state/storage";

const KEY = "tasks-done";

const stored = () => recall(KEY)?.split(" ") ?? [];

export const useTasksDone = create<string[]>(stored);

/** Another tab may have finished tasks meanwhile, so what is stored is only ever added to. */
const merge = (...more: string[]) =>
  useTasksDone.setState((done) => [...new Set([...stored(), ...done, ...more])], true);

addEventListener("storage", () => merge());

export function markDone(card: string): void {
  merge(card);
  remember(KEY, useTasksDone.getState().join(" "));
}
