// The compared runs and the map's preview, run on the same problem as the stage.
import { createStore } from "zustand";
import type { Comparison } from "../figures/figure";
import { looksOf } from "../figures/rivalLooks";
import type { Companion } from "../kuhnTucker/companions";
import { lastResults } from "../math/memo";
import { addCompared, asMain, settingsFor } from "../problem/compared";
import { sameBlockSizes, type ComparedRun } from "../problem/document";
import { inclusionKey, runSettingsOf, type MethodChoice, type Problem } from "../problem/problem";
import { comparedNames } from "../solver/runNames";
import type { Lab } from "./lab";

export interface ComparisonEntry extends Omit<Comparison, "trail"> {
  /** Equal for entries with the same result. */
  key: string;
  /** Newer work in the same lane drops the older. */
  lane: string;
  settings: ComparedRun;
}

export type Compared = ComparisonEntry & Companion;

interface Comparisons {
  /** By the key of their entry. */
  companions: ReadonlyMap<string, Companion>;
  preview: Problem | null;
}

const NONE: readonly ComparedRun[] = [];

export function entriesOf(
  problem: Problem,
  compared: readonly ComparedRun[],
  preview: Problem | null,
): ComparisonEntry[] {
  const { tolerance, maxIterations } = problem;
  const entry = (lane: string, settings: ComparedRun) => ({
    key:
      JSON.stringify([
        lane === "preview",
        runSettingsOf(asMain(problem, settings)),
        tolerance,
        maxIterations,
      ]) + inclusionKey(problem),
    lane,
    settings,
  });
  const [names, looks] = [comparedNames(problem, compared), looksOf(compared)];
  const entries: ComparisonEntry[] = compared.map((run, i) => ({
    ...entry(`run ${i}`, run),
    ...looks[i],
    name: names[i],
  }));
  if (preview && sameBlockSizes(preview, problem))
    entries.push({
      ...entry("preview", runSettingsOf(preview)),
      ...{ name: "preview", role: "ink", dash: "dashed", passing: true },
    });
  return entries;
}

export function createComparisons({ clock, editor, results, workers }: Lab) {
  const store = createStore<Comparisons>(() => ({ companions: new Map(), preview: null }));
  const keptEntries = lastResults(2, entriesOf);
  const comparedOf = lastResults(
    2,
    (entries: readonly ComparisonEntry[], companions: ReadonlyMap<string, Companion>): Compared[] =>
      entries.flatMap((entry) => {
        const result = companions.get(entry.key);
        return result ? { ...entry, ...result } : [];
      }),
  );

  const asked = new Set<string>();

  /** The document's runs may be for other blocks than the problem on the stage, until its own run comes. */
  function entriesOn(problem: Problem): ComparisonEntry[] {
    const { document } = editor.getState();
    const compared = sameBlockSizes(problem, document.problem) ? document.compared : NONE;
    return keptEntries(problem, compared, store.getState().preview);
  }

  function currentEntries(): ComparisonEntry[] {
    const { solved } = results.getState();
    return solved ? entriesOn(solved.problem) : [];
  }

  function refresh(): void {
    const { solved, verdict } = results.getState();
    if (!solved || !verdict) return;
    for (const { key, lane, settings, passing } of currentEntries()) {
      if (asked.has(key) || store.getState().companions.has(key)) continue;
      asked.add(key);
      void workers.analyst
        .ask((remote) =>
          remote.companion(lane, asMain(solved.problem, settings), passing ? null : verdict),
        )
        .then((companion) => {
          asked.delete(key);
          const wanted = new Set(currentEntries().map((entry) => entry.key));
          if (!wanted.has(key)) return;
          if (!companion) return void clock.setTimeout(refresh, 500);
          store.setState(({ companions }) => ({
            companions: new Map(
              [...companions, [key, companion] as const].filter(([kept]) => wanted.has(kept)),
            ),
          }));
        });
    }
  }

  const comparedOn = (problem: Problem): Compared[] =>
    comparedOf(entriesOn(problem), store.getState().companions);

  for (const slice of [editor, results, store, workers]) slice.subscribe(refresh);

  const setPreview = (preview: Problem | null): void => store.setState({ preview });

  return { ...store, comparedOn, setPreview };
}

function compareWith({ editor }: Lab, run: ComparedRun): void {
  editor.edit((document) => ({
    ...addCompared(run)(document),
    view: { ...document.view, chart: "distance" },
  }));
}

export const pinRun = (lab: Lab): void =>
  compareWith(lab, runSettingsOf(lab.editor.getState().document.problem));

export const addRival = (lab: Lab, method: MethodChoice): void =>
  compareWith(lab, settingsFor(lab.editor.getState().document, method));
