import { create } from "zustand";
import { LESSONS } from "../../content/lessons";
import { recall, remember } from "../../state/storage";
import type { LessonPlace } from "../../state/tour";

const KEY = "tasks-done";
const nameOf = ({ lesson, step }: LessonPlace) => `${lesson + 1}.${step + 1}`;

export const useTasksDone = create<string[]>(() => recall(KEY)?.split(" ") ?? []);

export function markDone(place: LessonPlace): void {
  useTasksDone.setState((done) => [...new Set([...done, nameOf(place)])], true);
  remember(KEY, useTasksDone.getState().join(" "));
}

export const isLessonDone = (done: readonly string[], lesson: number): boolean =>
  LESSONS[lesson].steps.every(({ task }, step) => !task || done.includes(nameOf({ lesson, step })));
