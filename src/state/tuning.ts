// Tunes the methods that are compared, one after another, and remembers which parameters are tuned.
import { createStore } from "zustand";
import { counted } from "../math/numerals";
import { shortName } from "../methods/choose";
import { methodOf, parametersOf } from "../methods/start";
import { systemOf } from "../methods/system";
import { obstacleTo } from "../methods/text/obstacle";
import { isPinned, runWith, sameMethod, setRunOfMethod, settingsFor } from "../problem/compared";
import type { Snapshot } from "../problem/document";
import { LIMITS } from "../problem/limits";
import type { MethodChoice, MethodSettings, Problem } from "../problem/problem";
import { checksum, checksumOf } from "../problem/source";
import type { Lab } from "./lab";

/** All that the best parameters depend on, but for the method. */
const taskOf = (problem: Problem) => [
  checksumOf(problem),
  problem.tolerance,
  problem.maxIterations,
];

/** Files keep these. Without blocks that take turns or memory it is that of version 1. */
function stampOf(problem: Problem, settings: MethodSettings): number {
  const { method = "fejer", activation, memory } = settings;
  const values = parametersOf(systemOf(problem), settings).map(({ schedule }) => schedule);
  const variant = activation || memory ? [activation, memory] : [];
  return checksum([taskOf(problem), method, values, ...variant]);
}

export const isTuned = (
  { problem, view }: Pick<Snapshot, "problem" | "view">,
  settings: MethodSettings,
): boolean => view.tuned.length > 0 && view.tuned.includes(stampOf(problem, settings));

/** All that are compared, and the one on the map, so that the race is fair. */
export function methodsToTune({ problem, compared, view }: Snapshot): MethodChoice[] {
  const all = [problem, ...compared.filter((run) => !isPinned(run)), view.map].flatMap(
    ({ method = "fejer" }) => method ?? [],
  );
  return all.filter((one, i) => all.findIndex((other) => sameMethod(one, other)) === i);
}

/** What a search leaves as it is. It is of no use once that has changed, or its method has gone. */
function frameOf(document: Snapshot, method: MethodChoice): string {
  const { activation, memory, blockSteps } = settingsFor(document, method);
  const isShown =
    !!runWith(document, method) || sameMethod(document.view.map.method ?? { text: "" }, method);
  return JSON.stringify([isShown, activation, memory, !blockSteps?.gamma, !blockSteps?.mu]);
}

export function createTuning(lab: Lab) {
  const { editor, notices } = lab;
  const store = createStore<{ progress: { method: MethodChoice; share: number } | null }>(() => ({
    progress: null,
  }));
  const tuner = lab.workers.connect();
  const current = () => editor.getState().document;

  function adopt(settings: MethodSettings): void {
    // One Undo takes back all the methods, however long each took.
    editor.edit(setRunOfMethod(settings), "tuning", Infinity);
    const { problem, view } = current();
    const tuned = [...new Set([...view.tuned, stampOf(problem, settings)])].slice(-LIMITS.tuned);
    // Runs are compared over the starts that they were tuned for.
    editor.look({ tuned, map: { ...view.map, from: "spread" } });
    void lab.language.whenLoaded(({ showOnMap }) => showOnMap(lab, settings));
  }

  /** The method that is being tuned keeps the parameters that it had. */
  const stop = (): void => tuner.stop();

  async function tune(methods = methodsToTune(current())): Promise<void> {
    const first = current();
    const task = String(taskOf(first.problem));
    const unwatch = editor.subscribe(
      ({ document }) => String(taskOf(document.problem)) === task || stop(),
    );
    const failed: string[] = [];
    const remarks: string[] = [];
    notices.dismiss("tuning");
    editor.endBurst();
    try {
      for (const [index, method] of methods.entries()) {
        const isWanted = () => frameOf(current(), method) === frameOf(first, method);
        const report = (share: number) =>
          store.setState({ progress: { method, share: (index + share) / methods.length } });
        const { problem } = current();
        const settings = settingsFor(current(), method);
        const text = methodOf(method);
        const excuse = obstacleTo(text, systemOf(problem))
          ? "does not apply to this problem"
          : text.parameters.length === 0 && "has no parameters to tune";
        if (excuse) remarks.push(`${shortName(method)} ${excuse}.`);
        if (excuse || !isWanted()) continue;
        report(0);
        if ((await tuner.ask((remote) => remote.beginTuning(problem, settings))) === null) return;
        let found: MethodSettings | null | undefined;
        while (found === undefined && isWanted()) {
          const answer = await tuner.ask((remote) => remote.goOnTuning());
          if (!answer) return;
          report(answer.share);
          ({ found } = answer);
        }
        if (!isWanted()) continue;
        if (found) adopt(found);
        else failed.push(shortName(method));
      }
    } finally {
      unwatch();
      tuner.stop();
      store.setState({ progress: null });
      const limit = counted(current().problem.maxIterations, "step");
      if (failed.length > 0)
        remarks.unshift(
          `Not tuned: ${failed.join(", ")}. Nothing that was tried meets the conditions and reaches the tolerance in ${limit} from most starts.`,
        );
      if (remarks.length > 0) notices.complain("tuning", remarks.join(" "));
    }
  }

  return { ...store, tune, stop };
}
