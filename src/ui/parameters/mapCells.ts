// Where the map's cells lie, and which is the best.
import { perObject } from "../../math/memo";
import { numeral } from "../../math/numerals";
import { clamp } from "../../math/vector";
import { setProblem } from "../../problem/edit";
import { GREEK, type Parameter, type RunSettings } from "../../problem/problem";
import { cellParameters, MAP_SIZE, type MapKind } from "../../solver/sweep";
import { CELLS, mapKey, useMap, type ParameterMap } from "../../state/map";
import { edit, useLab } from "../../state/store";
import { summarise, type Summary } from "./paint";

export const LAST_INDEX = MAP_SIZE - 1;

export const cellAt = (column: number, row: number): number =>
  clamp(Math.round(column), 0, LAST_INDEX) * MAP_SIZE + clamp(Math.round(row), 0, LAST_INDEX);
export const placeOfCell = (cell: number): number[] => [
  Math.floor(cell / MAP_SIZE),
  cell % MAP_SIZE,
];

/** Where a run's parameters lie, in cells; null where they are no point of this map. */
export function placeOfRun({ gamma, mu, lambda }: RunSettings, kind: MapKind): number[] | null {
  const upward = kind === "gammaMu" ? mu : lambda;
  if (typeof gamma !== "number" || typeof upward !== "number") return null;
  if (kind === "gammaLambda" && gamma !== mu) return null;
  const onLogAxis = (step: number) => ((Math.log10(step) + 2) / 4) * LAST_INDEX;
  const place = [
    onLogAxis(gamma),
    kind === "gammaMu" ? onLogAxis(upward) : (upward * MAP_SIZE - 1) / 2,
  ];
  return place.every((index) => index > -0.6 && index < MAP_SIZE - 0.4) ? place : null;
}

export const cellText = (kind: MapKind, cell: number): string =>
  Object.entries(cellParameters(kind, cell, MAP_SIZE))
    .map(([name, value]) => `${GREEK[name as Parameter]} ${numeral(value, 3)}`)
    .join(", ");

export const takeCell = (kind: MapKind, cell: number, name = ""): void =>
  void edit(setProblem(cellParameters(kind, cell, MAP_SIZE)), name);

const summaryOf = perObject((map: ParameterMap) => summarise(map.endings));

/** The newest map. It is `fresh` if it is that of the document's problem. */
export function useShownMap() {
  const kind = useLab(({ document }) => document.view.map);
  const key = useLab(({ document }) => mapKey(document.problem, document.view.map));
  const map = useMap((state) => state.map);
  const summary: Summary | null = map && summaryOf(map);
  const fresh = map?.key === key;
  const best = fresh ? (summary?.best ?? null) : null;
  return { kind, key, map, summary, fresh, best, complete: fresh && map.known === CELLS };
}
