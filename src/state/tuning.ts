// Tunes the methods that are compared, one after another, and remembers which steps are tuned.
import { isRival } from "../solver/rivals";
import { createStore } from "zustand";
import { counted } from "../math/numerals";
import type { Rival, Snapshot } from "../problem/document";
import { setProblem } from "../problem/edit";
import { LIMITS } from "../problem/limits";
import type { MethodName } from "../problem/mapView";
import { PARAMETERS, type Problem, type RunSettings } from "../problem/problem";
import { checksum, checksumOf } from "../problem/source";
import { setRival } from "../solver/map/grid";
import { METHODS, parametersOf, stepsOf, withSteps, type Steps } from "../solver/methods";
import { systemOf } from "../methods/system";
import type { Lab } from "./lab";
import { showSteps } from "./wantedMap";

/** All that the best steps depend on. */
const taskOf = (problem: Problem) => [
  checksumOf(problem),
  problem.tolerance,
  problem.maxIterations,
];

const stampOf = (problem: Problem, method: MethodName, steps: Omit<RunSettings, "start">) =>
  checksum([taskOf(problem), method, parametersOf(method).map((name) => steps[name])]);

export function isTuned(
  { problem, view }: Pick<Snapshot, "problem" | "view">,
  entry: RunSettings | Rival,
): boolean {
  if (view.tuned.length === 0) return false;
  return view.tuned.includes(
    isRival(entry)
      ? stampOf(problem, entry.method, stepsOf(entry, systemOf(problem).normL))
      : stampOf(problem, "fejer", entry),
  );
}

/** The steps that a method has now, where they are constants. The search tries them first. */
function presentSteps({ problem, rivals }: Snapshot, method: MethodName): Partial<Steps> {
  if (method !== "fejer")
    return stepsOf(
      rivals.find((rival) => rival.method === method) ?? { method },
      systemOf(problem).normL,
    );
  return Object.fromEntries(
    PARAMETERS.flatMap((name) =>
      typeof problem[name] === "number" ? [[name, problem[name]]] : [],
    ),
  );
}

export function createTuning(lab: Lab) {
  const { editor, notices } = lab;
  const store = createStore<{ progress: { method: MethodName; share: number } | null }>(() => ({
    progress: null,
  }));
  const tuner = lab.workers.connect();

  function adopt(method: MethodName, steps: Steps): void {
    const change = method === "fejer" ? setProblem(steps) : setRival(withSteps({ method }, steps));
    // One Undo takes back all the methods, however long each took.
    editor.edit(change, "tuning", Infinity);
    const { problem, view } = editor.getState().document;
    const tuned = [...new Set([...view.tuned, stampOf(problem, method, steps)])].slice(
      -LIMITS.tuned,
    );
    // Runs are compared over the starts that they were tuned for.
    editor.look({ tuned, map: { ...view.map, from: "spread" } });
    showSteps(lab, method, steps);
  }

  /** The method that is being tuned keeps the steps that it had. */
  const stop = (): void => tuner.stop();

  async function tune(methods: readonly MethodName[]): Promise<void> {
    const task = String(taskOf(editor.getState().document.problem));
    const unwatch = editor.subscribe(
      ({ document }) => String(taskOf(document.problem)) === task || stop(),
    );
    const failed: string[] = [];
    notices.dismiss("tuning");
    editor.endBurst();
    try {
      for (const [index, method] of methods.entries()) {
        const report = (share: number) =>
          store.setState({ progress: { method, share: (index + share) / methods.length } });
        const { document } = editor.getState();
        report(0);
        const present = presentSteps(document, method);
        if (
          (await tuner.ask((remote) => remote.beginTuning(document.problem, method, present))) ===
          null
        )
          return;
        let found: Steps | null | undefined;
        while (found === undefined) {
          const answer = await tuner.ask((remote) => remote.goOnTuning());
          if (!answer) return;
          report(answer.share);
          ({ found } = answer);
        }
        if (found) adopt(method, found);
        else failed.push(METHODS[method].shortName);
      }
    } finally {
      unwatch();
      tuner.stop();
      store.setState({ progress: null });
      const limit = counted(editor.getState().document.problem.maxIterations, "step");
      if (failed.length > 0)
        notices.complain(
          "tuning",
          `Not tuned: ${failed.join(", ")}. Nothing that was tried reaches the tolerance in ${limit} from most starts.`,
        );
    }
  }

  return { ...store, tune, stop };
}
