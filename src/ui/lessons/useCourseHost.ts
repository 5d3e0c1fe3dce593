// The course in a frame tells its host how far the learner has come, and goes on from there.
import { useEffect } from "react";
import { doneCards, shareDone } from "../../content/lessons/progress";
import { isRecord } from "../../problem/values";
import { COURSE_HEIGHT } from "../../state/embed";
import type { Lab } from "../../state/lab";
import { parseStored } from "../../state/storage";
import { askHostForHeight, askHostForState, isFramed, reportToHost } from "../embed/host";

function followHost({ preferences, notices }: Lab): () => void {
  const done = () => doneCards(preferences.getState().tasksDone);
  let isRestoring = false;
  let hasReported = false;
  function report(): void {
    hasReported = true;
    reportToHost(shareDone(done()), { course: 1, done: done() });
  }

  function restore(given: unknown): void {
    const state = typeof given === "string" ? parseStored(given) : given;
    if (!isRecord(state) || state.course !== 1 || !Array.isArray(state.done))
      return notices.complain("open", "The progress that the course site kept could not be read.");
    isRestoring = true;
    doneCards(state.done.filter((name) => typeof name === "string")).forEach(preferences.markDone);
    isRestoring = false;
    // An earlier report had only what was done since the page opened.
    if (hasReported) report();
  }

  askHostForHeight(COURSE_HEIGHT);
  const stops = [
    askHostForState(restore),
    preferences.subscribe(({ tasksDone }, before) => {
      if (tasksDone !== before.tasksDone && !isRestoring) report();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

export function useCourseHost(lab: Lab): void {
  useEffect(() => (isFramed() ? followHost(lab) : undefined), [lab]);
}
