// Pinned runs, rival methods and the map's preview, run on the same problem as the stage.
import { isRival } from "../solver/rivals";
import { createStore } from "zustand";
import type { Comparison } from "../figures/figure";
import { RIVAL_LOOKS } from "../figures/rivalLooks";
import type { Companion } from "../kuhnTucker/companions";
import { lastResults } from "../math/memo";
import type { Rival, RivalMethod } from "../problem/document";
import { LIMITS } from "../problem/limits";
import { inclusionKey, type Problem, type RunSettings, type Start } from "../problem/problem";
import { pinNames } from "../problem/runNames";
import { METHODS } from "../solver/methods";
import type { Lab } from "./lab";

export interface ComparedRun extends Omit<Comparison, "trail"> {
  /** Equal for entries with the same result. */
  key: string;
  /** Newer work in the same lane drops the older. */
  lane: string;
  settings: RunSettings | Rival;
  start: Start;
  /** Products with L or L* in one iteration. */
  products: number;
}

export type Compared = ComparedRun & Companion;
type Preview = Pick<ComparedRun, "settings" | "start">;

interface Comparisons {
  /** By the key of their entry. */
  companions: ReadonlyMap<string, Companion>;
  preview: Preview | null;
}

export function entriesOf(
  problem: Problem,
  pins: readonly RunSettings[],
  rivals: readonly Rival[],
  preview: Preview | null,
): ComparedRun[] {
  const { start, tolerance, maxIterations } = problem;
  const entry = (lane: string, settings: ComparedRun["settings"], from: Start) => ({
    key:
      JSON.stringify([lane === "preview", settings, from, tolerance, maxIterations]) +
      inclusionKey(problem),
    lane,
    settings,
    start: from,
    products: METHODS[isRival(settings) ? settings.method : "fejer"].products,
  });
  // A pin or a preview from the problem before may not fit this one's dimensions.
  const fits = ({ x, v }: Start) => x.length === start.x.length && v.length === start.v.length;
  const names = pinNames(problem, pins);
  const entries: ComparedRun[] = [
    ...pins.map((pin, i) => ({
      ...entry(`pin ${i}`, pin, pin.start),
      name: names[i],
      role: `other${i + 1}` as const,
    })),
    ...rivals.map((rival) => ({
      ...entry(rival.method, rival, start),
      ...RIVAL_LOOKS[rival.method],
      name: METHODS[rival.method].shortName,
      method: rival.method,
    })),
  ];
  if (preview)
    entries.push({
      ...entry("preview", preview.settings, preview.start),
      ...{ name: "preview", role: "ink", dash: "dashed", passing: true },
    });
  return entries.filter((one) => fits(one.start));
}

export function createComparisons({ clock, editor, results, workers }: Lab) {
  const store = createStore<Comparisons>(() => ({ companions: new Map(), preview: null }));
  const keptEntries = lastResults(2, entriesOf);
  const comparedOf = lastResults(
    2,
    (entries: readonly ComparedRun[], companions: ReadonlyMap<string, Companion>): Compared[] =>
      entries.flatMap((entry) => {
        const result = companions.get(entry.key);
        return result ? { ...entry, ...result } : [];
      }),
  );

  const asked = new Set<string>();

  function currentEntries(): ComparedRun[] {
    const { solved } = results.getState();
    const { pins, rivals } = editor.getState().document;
    return solved ? keptEntries(solved.problem, pins, rivals, store.getState().preview) : [];
  }

  function refresh(): void {
    const { solved, verdict } = results.getState();
    if (!solved || !verdict) return;
    for (const { key, lane, settings, start, passing } of currentEntries()) {
      if (asked.has(key) || store.getState().companions.has(key)) continue;
      asked.add(key);
      void workers.analyst
        .ask((remote) =>
          remote.companion(lane, { ...solved.problem, start }, settings, passing ? null : verdict),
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

  function comparedOn(problem: Problem): Compared[] {
    const { pins, rivals } = editor.getState().document;
    const { companions, preview } = store.getState();
    return comparedOf(keptEntries(problem, pins, rivals, preview), companions);
  }

  for (const slice of [editor, results, store, workers]) slice.subscribe(refresh);

  const setPreview = (preview: Preview | null): void => store.setState({ preview });

  return { ...store, comparedOn, setPreview };
}

export function pinRun({ editor }: Lab): void {
  editor.edit((document) => {
    const { start, gamma, mu, lambda } = document.problem;
    const pins = [...document.pins, { start, gamma, mu, lambda }].slice(0, LIMITS.pins);
    return { ...document, pins, view: { ...document.view, chart: "distance" } };
  });
}

export function addRival({ editor }: Lab, method: RivalMethod): void {
  editor.edit((document) => ({
    ...document,
    rivals: [...document.rivals, { method }],
    view: { ...document.view, chart: "distance" },
  }));
}
