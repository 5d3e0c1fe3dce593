// The map that a document asks for, and the edits that come from the map.
import type { NamedNumber } from "../language";
import { lastResults } from "../math/memo";
import type { Rival, Snapshot } from "../problem/document";
import { NUMBER_AXIS, type MapView, type MethodName } from "../problem/mapView";
import { inclusionKey, PARAMETERS, splitPoint, type Problem, type Start } from "../problem/problem";
import { namingOf } from "../problem/source";
import { rangeBetween, shareAlong } from "../solver/map/axes";
import { gridOf, hasNumbers, openCell, startAt, stepsAt, type Grid } from "../solver/map/grid";
import { recordAt } from "../solver/map/records";
import { RIVAL_KEYS, type Steps } from "../solver/methods";
import { useCompiler } from "./compiler";
import { useMap, type WantedMap } from "./map";
import { complain } from "./notices";
import { edit, look, useLab } from "./store";
import { analyst } from "./workers";

/** The share of an axis that is left beyond a point that it is widened for. */
const MARGIN = 0.15;

type Language = ReturnType<typeof useCompiler.getState>["language"];

export const numbersOf = (problem: Problem, language: Language): readonly NamedNumber[] =>
  language?.interpretationOf(problem)?.numbers ?? [];

export const needsCompiler = (problem: Problem, { across, up }: MapView): boolean =>
  !!problem.source && [across, up].some((id) => id.startsWith(NUMBER_AXIS));

/** The same whatever the numbers on the axes are. */
function textKey(problem: Problem, { axes }: Grid, numbers: readonly NamedNumber[]): string {
  const blanked = numbers
    .filter(({ name }) => axes.some(({ id }) => id === NUMBER_AXIS + name))
    .sort((a, b) => b.span.from - a.span.from)
    .reduce(
      (text, { span }) => text.slice(0, span.from) + text.slice(span.to),
      problem.source?.text ?? "",
    );
  const naming = namingOf(problem);
  return JSON.stringify([
    blanked,
    naming?.objectiveScale,
    naming?.rowScales,
    naming?.terms.map(({ side }) => side),
  ]);
}

const wanted = lastResults(
  2,
  (
    problem: Problem,
    rivals: readonly Rival[],
    view: MapView,
    language: Language,
  ): WantedMap | null => {
    const typed = needsCompiler(problem, view);
    if (typed && !language) return null;
    const numbers = typed ? numbersOf(problem, language) : [];
    const grid = gridOf({ problem, rivals }, view, numbers);
    const { axes, colour, from, method, rival } = grid;
    // What an axis sets is blanked, so that taking a cell leaves the map as it is.
    const onAxes = stepsAt(grid, [0, 0]);
    const subject =
      JSON.stringify([
        [method, colour, from, ...axes.map(({ id }) => id)],
        PARAMETERS.map((name) => onAxes[name] ?? (rival ? rival[RIVAL_KEYS[name]] : problem[name])),
        from === "start" && startAt(grid, [0, 0], problem.start),
        [problem.tolerance, problem.maxIterations],
      ]) + (hasNumbers(grid) ? textKey(problem, grid, numbers) : inclusionKey(problem));
    return { problem, grid, subject, key: `${axes.map(({ range }) => range)} ${subject}` };
  },
);

/** Null while the compiler, which a named number needs, is still to come. */
export const wantedMapOf = (
  { problem, rivals, view }: Snapshot,
  { language } = useCompiler.getState(),
): WantedMap | null => wanted(problem, rivals, view.map, language);

export function useWantedMap(): WantedMap | null {
  const compiler = useCompiler();
  return useLab(({ document }) => wantedMapOf(document, compiler));
}

export function lookAtMap(changes: Partial<MapView>): void {
  look({ map: { ...useLab.getState().document.view.map, ...changes } });
}

/** The usual range of a start or a number follows its value, so it is fixed before that moves. */
export function holdRanges(): void {
  const [across, up] = wantedMapOf(useLab.getState().document)?.grid.axes ?? [];
  if (across?.sets === "start" || across?.sets === "number")
    lookAtMap({ across: across.id, acrossRange: across.range });
  if (up?.sets === "start" || up?.sets === "number") lookAtMap({ up: up.id, upRange: up.range });
}

function startOf(problem: Problem, record: ReturnType<typeof recordAt>): Start | undefined {
  if (!record || record === "refused" || record.point.some(Number.isNaN)) return undefined;
  return splitPoint(record.point, problem.start.x.length);
}

const knownRecord = ({ key }: WantedMap, cell: number, { map } = useMap.getState()) =>
  map?.key === key ? recordAt(map, cell) : null;

/** The start of a cell's own run: for a spread the median's, and undefined until that is known. */
export const startOfCell = (wanted: WantedMap, cell: number): Start | undefined =>
  wanted.grid.from === "spread"
    ? startOf(wanted.problem, knownRecord(wanted, cell))
    : wanted.problem.start;

let newestTake = 0;

export async function takeCell(cell: number, name = ""): Promise<void> {
  holdRanges();
  const take = ++newestTake;
  const current = () => wantedMapOf(useLab.getState().document);
  const map = current();
  if (!map) return;
  const { key, problem, grid } = map;
  let record = knownRecord(map, cell);
  // Which start is the median's can only be found by running them all.
  while (!record && grid.from === "spread") {
    const rows = await analyst.ask((remote) =>
      remote.sweep({ key, problem, grid }, Int32Array.of(cell)),
    );
    if (!rows || take !== newestTake || current()?.key !== key) return;
    if (rows.length > 0) record = recordAt({ rows, stride: rows.length }, 0);
  }
  const start = grid.from === "spread" ? startOf(problem, record) : undefined;
  const refusal = edit(
    openCell(grid, cell, useCompiler.getState().language?.setNumber, start),
    name,
  );
  if (refusal) complain("map", `That cell is no valid problem: ${refusal.reason}.`);
}

/** Widens the map until it holds these steps. */
export function showSteps(method: MethodName, steps: Steps): void {
  const grid = wantedMapOf(useLab.getState().document)?.grid;
  if (grid?.method !== method) return;
  grid.axes.forEach((axis, i) => {
    const share = axis.sets === "steps" ? shareAlong(axis, steps[axis.names[0]]) : 0;
    if (share >= 0 && share <= 1) return;
    const range = rangeBetween(axis, Math.min(0, share - MARGIN), Math.max(1, share + MARGIN));
    lookAtMap(i === 0 ? { across: axis.id, acrossRange: range } : { up: axis.id, upRange: range });
  });
}
