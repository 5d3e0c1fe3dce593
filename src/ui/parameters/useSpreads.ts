import { useEffect, useEffectEvent, useRef, useState } from "react";
import { methodSettingsOf } from "../../problem/compared";
import { inclusionKey, type MethodSettings, type Problem } from "../../problem/problem";
import type { Held, SpreadEndings } from "../../solver/spread";
import { useEditor, useLab, useRestarts } from "../lab";

/** How each run ends from the spread of starts; undefined until that is known. Nothing is asked in a drag. */
export function useSpreads(
  lane: string,
  problem: Problem,
  runs: readonly MethodSettings[],
  held: Held = [],
): (SpreadEndings | undefined)[] {
  const lab = useLab();
  const [known, setKnown] = useState<Record<string, SpreadEndings>>({});
  const kept = useRef(new Map<string, SpreadEndings>());
  const dragging = useEditor(({ gesture }) => gesture !== null);
  const restarts = useRestarts();
  const keys = runs.map(
    (run) =>
      JSON.stringify([methodSettingsOf(run), held, problem.tolerance, problem.maxIterations]) +
      inclusionKey(problem),
  );
  const ask = useEffectEvent(() => {
    // Only a new question drops answers. A late answer to an old one must not, or nobody would ask again.
    const answers = kept.current;
    for (const key of answers.keys()) if (!keys.includes(key)) answers.delete(key);
    keys.forEach(async (key, i) => {
      if (answers.has(key)) return;
      const endings = await lab.workers.analyst.ask((remote) =>
        remote.spread(`${lane} ${i}`, problem, methodSettingsOf(runs[i]), held),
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
