import { isRival } from "../../solver/rivals";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { Rival } from "../../problem/document";
import { inclusionKey, PARAMETERS, type Problem, type RunSettings } from "../../problem/problem";
import type { SpreadEndings } from "../../solver/spread";
import { useEditor, useLab, useRestarts } from "../lab";

type MethodSettings = RunSettings | Rival;

/** How each run ends from the spread of starts; undefined until that is known. Nothing is asked in a drag. */
export function useSpreads(
  lane: string,
  problem: Problem,
  runs: readonly MethodSettings[],
): (SpreadEndings | undefined)[] {
  const lab = useLab();
  const [known, setKnown] = useState<Record<string, SpreadEndings>>({});
  const kept = useRef(new Map<string, SpreadEndings>());
  const dragging = useEditor(({ gesture }) => gesture !== null);
  const restarts = useRestarts();
  const keys = runs.map(
    (run) =>
      JSON.stringify([
        isRival(run) ? run : PARAMETERS.map((name) => run[name]),
        problem.tolerance,
        problem.maxIterations,
      ]) + inclusionKey(problem),
  );
  const ask = useEffectEvent(() => {
    // Only a new question drops answers. A late answer to an old one must not, or nobody would ask again.
    const answers = kept.current;
    for (const key of answers.keys()) if (!keys.includes(key)) answers.delete(key);
    keys.forEach(async (key, i) => {
      if (answers.has(key)) return;
      const endings = await lab.workers.analyst.ask((remote) =>
        remote.spread(`${lane} ${i}`, problem, runs[i]),
      );
      if (endings) setKnown(Object.fromEntries(answers.set(key, endings)));
    });
  });
  const question = keys.join();
  useEffect(() => {
    if (!dragging) ask();
  }, [question, dragging, restarts]);
  return keys.map((key) => known[key]);
}
