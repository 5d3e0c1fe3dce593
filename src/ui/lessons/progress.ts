import { create } from "zustand";
import { LESSONS } from "../../content/lessons";
import { recall, remember } from "../../state/storage";
import type { LessonPlace } from "../../state/tour";

const KEY = "tasks-done";
const nameOf = ({ lesson, step }: LessonPlace) => `${lesson + 1}.${step + 1}`;

const stored = () => recall(KEY)?.split(" ") ?? [];

export const useTasksDone = create<string[]>(stored);

/** Another tab may have finished tasks meanwhile, so what is stored is only ever added to. */
const merge = (...more: string[]) =>
  useTasksDone.setState((done) => [...new Set([...stored(), ...done, ...more])], true);

addEventListener("storage", () => merge());

export function markDone(place: LessonPlace): void {
  merge(nameOf(place));
  remember(KEY, useTasksDone.getState().join(" "));
}

export const isLessonDone = (done: readonly string[], lesson: number): boolean =>
  LESSONS[lesson].steps.every(({ task }, step) => !task || done.includes(nameOf({ lesson, step })));
