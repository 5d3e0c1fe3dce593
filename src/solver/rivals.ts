// A rival is a built-in method with constant steps, run from the problem's own start.
import type { Work } from "../math/work";
import type { Rival } from "../problem/document";
import { runSettingsOf, type Problem, type RunSettings } from "../problem/problem";
import { running, type Run } from "./run";

export const isRival = (entry: RunSettings | Rival): entry is Rival => !("start" in entry);

/** A file's `dualStep` is σ of Chambolle and Pock, and μ of the best-approximation variant. */
export function rivalSettings({ start }: RunSettings, rival: Rival): RunSettings {
  const { method, gamma, dualStep, lambda } = rival;
  const steps = Object.entries({ gamma, mu: dualStep, sigma: dualStep, lambda });
  const parameters = Object.fromEntries(
    steps.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
  return runSettingsOf({ start, method, parameters, gamma: 1, mu: 1, lambda: 1 });
}

/** The run of a pin or a rival. */
export const runRival = (problem: Problem, entry: RunSettings | Rival): Work<Run> =>
  running({
    ...problem,
    ...(isRival(entry) ? rivalSettings(problem, entry) : runSettingsOf(entry)),
  });
