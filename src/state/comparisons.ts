// Pinned runs, rival methods and the map's preview, run on the same problem as the stage.
import { create } from "zustand";
import type { Comparison } from "../figures/figure";
import type { Companion } from "../kuhnTucker/companions";
import { lastResults } from "../math/memo";
import type { Rival, RivalMethod } from "../problem/document";
import { LIMITS } from "../problem/limits";
import { inclusionKey, type Parameter, type Problem, type RunSettings } from "../problem/problem";
import { METHODS } from "../solver/methods";
import { useResults } from "./results";
import { edit, useLab } from "./store";
import { analyst, useRestarts } from "./workers";

export interface Entry extends Omit<Comparison, "trail"> {
  /** Equal for entries with the same result. */
  key: string;
  settings: RunSettings | Rival;
  /** Products with L or L* in one iteration. */
  products: number;
}

export type Compared = Entry & Companion;
type Preview = Partial<Record<Parameter, number>>;

export const useComparisons = create<{
  results: ReadonlyMap<string, Companion>;
  preview: Preview | null;
}>(() => ({
  results: new Map(),
  preview: null,
}));

const PREVIEW = "preview";
const RIVAL_LOOKS = {
  forwardBackwardForward: { role: "other5", dash: "dashed" },
  chambollePock: { role: "other4", dash: "dashDotted" },
  admm: { role: "other3", dash: "dashed" },
  haugazeau: { role: "other6", dash: "dotted" },
} as const;

export const entriesOf = lastResults(
  2,
  (
    problem: Problem,
    pins: readonly RunSettings[],
    rivals: readonly Rival[],
    preview: Preview | null,
  ): Entry[] => {
    const { start, gamma, mu, lambda, tolerance, maxIterations } = problem;
    const keyOf = (...parts: unknown[]) =>
      JSON.stringify([...parts, tolerance, maxIterations]) + inclusionKey(problem);
    const fejer = (settings: RunSettings, name: string, role: Entry["role"]) => ({
      key: keyOf(settings, name === PREVIEW),
      settings,
      name,
      role,
      products: METHODS.fejer.products,
    });
    return [
      // Pins from the problem before may not fit this one's dimensions.
      ...pins.flatMap((pin, i) =>
        pin.start.x.length === start.x.length && pin.start.v.length === start.v.length
          ? fejer(pin, `pin ${i + 1}`, `other${i + 1}`)
          : [],
      ),
      ...rivals.map((rival) => {
        const { shortName, products } = METHODS[rival.method];
        return {
          key: keyOf(rival, start),
          settings: rival,
          name: shortName,
          method: rival.method,
          products,
          ...RIVAL_LOOKS[rival.method],
        };
      }),
      ...(preview
        ? [
            {
              ...fejer({ start, gamma, mu, lambda, ...preview }, PREVIEW, "ink"),
              dash: "dashed" as const,
              passing: true,
            },
          ]
        : []),
    ];
  },
);

export const comparedOf = lastResults(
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
  for (const { key, name, settings } of currentEntries()) {
    if (asked.has(key) || useComparisons.getState().results.has(key)) continue;
    asked.add(key);
    void analyst
      .ask((remote) =>
        remote.companion(name, solved.problem, settings, name === PREVIEW ? null : verdict),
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

export function startComparing(): void {
  for (const store of [useLab, useResults, useComparisons, useRestarts]) store.subscribe(refresh);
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
