// Pinned runs, rival methods and the map's preview, run on the same problem as the stage.
import { create } from "zustand";
import type { Comparison } from "../figures/figure";
import { RIVAL_LOOKS } from "../figures/rivalLooks";
import type { Companion } from "../kuhnTucker/companions";
import { lastResults } from "../math/memo";
import type { Rival, RivalMethod } from "../problem/document";
import { LIMITS } from "../problem/limits";
import { inclusionKey, type Problem, type RunSettings, type Start } from "../problem/problem";
import { pinNames } from "../problem/runNames";
import { METHODS } from "../solver/methods";
import { useCompared } from "./moment";
import { useResults } from "./results";
import { edit, useLab } from "./store";
import { analyst, useRestarts } from "./workers";

export interface Entry extends Omit<Comparison, "trail"> {
  /** Equal for entries with the same result. */
  key: string;
  /** Newer work in the same lane drops the older. */
  lane: string;
  settings: RunSettings | Rival;
  start: Start;
  /** Products with L or L* in one iteration. */
  products: number;
}

export type Compared = Entry & Companion;
type Preview = Pick<Entry, "settings" | "start">;

const useComparisons = create<{
  results: ReadonlyMap<string, Companion>;
  preview: Preview | null;
}>(() => ({
  results: new Map(),
  preview: null,
}));

export const entriesOf = lastResults(
  2,
  (
    problem: Problem,
    pins: readonly RunSettings[],
    rivals: readonly Rival[],
    preview: Preview | null,
  ): Entry[] => {
    const { start, tolerance, maxIterations } = problem;
    const entry = (lane: string, settings: Entry["settings"], from: Start) => ({
      key:
        JSON.stringify([lane === "preview", settings, from, tolerance, maxIterations]) +
        inclusionKey(problem),
      lane,
      settings,
      start: from,
      products: METHODS["method" in settings ? settings.method : "fejer"].products,
    });
    // A pin or a preview from the problem before may not fit this one's dimensions.
    const fits = ({ x, v }: Start) => x.length === start.x.length && v.length === start.v.length;
    const names = pinNames(problem, pins);
    const entries: Entry[] = [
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
  },
);

const comparedOf = lastResults(
  2,
  (entries: readonly Entry[], results: ReadonlyMap<string, Companion>): Compared[] =>
    entries.flatMap((entry) => {
      const result = results.get(entry.key);
      return result ? { ...entry, ...result } : [];
    }),
);

const asked = new Set<string>();

function currentEntries(): Entry[] {
  const { solved } = useResults.getState();
  const { pins, rivals } = useLab.getState().document;
  return solved ? entriesOf(solved.problem, pins, rivals, useComparisons.getState().preview) : [];
}

function refresh(): void {
  const { solved, verdict } = useResults.getState();
  if (!solved || !verdict) return;
  for (const { key, lane, settings, start, passing } of currentEntries()) {
    if (asked.has(key) || useComparisons.getState().results.has(key)) continue;
    asked.add(key);
    void analyst
      .ask((remote) =>
        remote.companion(lane, { ...solved.problem, start }, settings, passing ? null : verdict),
      )
      .then((companion) => {
        asked.delete(key);
        const wanted = new Set(currentEntries().map((entry) => entry.key));
        if (!wanted.has(key)) return;
        if (!companion) return void setTimeout(refresh, 500);
        useComparisons.setState(({ results }) => ({
          results: new Map(
            [...results, [key, companion] as const].filter(([kept]) => wanted.has(kept)),
          ),
        }));
      });
  }
}

function comparedOn(problem: Problem): Compared[] {
  const { pins, rivals } = useLab.getState().document;
  const { results, preview } = useComparisons.getState();
  return comparedOf(entriesOf(problem, pins, rivals, preview), results);
}

export function startComparing(): void {
  useComparisons.subscribe(() => useCompared.setState({ comparedOn }));
  for (const store of [useLab, useResults, useComparisons, useRestarts]) store.subscribe(refresh);
  refresh();
}

export const setPreview = (preview: Preview | null): void => useComparisons.setState({ preview });

export function pinRun(): void {
  edit((document) => {
    const { start, gamma, mu, lambda } = document.problem;
    const pins = [...document.pins, { start, gamma, mu, lambda }].slice(0, LIMITS.pins);
    return { ...document, pins, view: { ...document.view, chart: "distance" } };
  });
}

export function addRival(method: RivalMethod): void {
  edit((document) => ({
    ...document,
    rivals: [...document.rivals, { method }],
    view: { ...document.view, chart: "distance" },
  }));
}
