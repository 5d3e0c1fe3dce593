// The map that a document asks for, and the edits that come from the map.
import { interpretationOf, setNumber, type NamedNumber } from "../language";
import { lastResults, perObject } from "../math/memo";
import { systemOf } from "../methods/system";
import { asMain, methodSettingsOf, sameMethod } from "../problem/compared";
import type { ComparedRun, Snapshot } from "../problem/document";
import { NUMBER_AXIS, type MapView } from "../problem/mapView";
import {
  inclusionKey,
  splitPoint,
  type MethodSettings,
  type Problem,
  type Start,
} from "../problem/problem";
import { checksum, sourceMapOf } from "../problem/source";
import { rangeBetween, shareAlong } from "../solver/map/axes";
import { gridOf, hasNumbers, openCell, settingsAt, startAt, type Grid } from "../solver/map/grid";
import { recordAt } from "../solver/map/records";
import { valueNamed } from "../methods/parameters";
import type { Lab } from "./lab";
import type { WantedMap } from "./map";

/** The share of an axis that is left beyond a point that it is widened for. */
const MARGIN = 0.15;

export const numbersOf = (problem: Problem): readonly NamedNumber[] =>
  interpretationOf(problem)?.numbers ?? [];

/** The same whatever the numbers on the axes are. */
function textKey(problem: Problem, { axes }: Grid, numbers: readonly NamedNumber[]): string {
  const blanked = numbers
    .filter(({ name }) => axes.some(({ id }) => id === NUMBER_AXIS + name))
    .sort((a, b) => b.span.from - a.span.from)
    .reduce(
      (text, { span }) => text.slice(0, span.from) + text.slice(span.to),
      problem.source?.text ?? "",
    );
  const sourceMap = sourceMapOf(problem);
  return JSON.stringify([
    blanked,
    sourceMap?.objectiveScale,
    sourceMap?.rowScales,
    sourceMap?.terms.map(({ side }) => side),
  ]);
}

/** Any place will do that every axis allows. */
const SOMEWHERE = [1, 1];

/** Equal for runs that differ only in what the axes set. */
export const offAxes = (run: Problem, grid: Grid): number =>
  checksum([
    methodSettingsOf(settingsAt(run, grid, SOMEWHERE, run)),
    grid.from === "start" && startAt(grid, SOMEWHERE, run.start),
  ]);

function wanted(problem: Problem, compared: readonly ComparedRun[], view: MapView): WantedMap {
  const hasNumberAxis = [view.across, view.up].some((id) => id.startsWith(NUMBER_AXIS));
  const numbers = hasNumberAxis ? numbersOf(problem) : [];
  const grid = gridOf({ problem, compared }, view, numbers);
  const { axes, colour, from, settings } = grid;
  // What an axis sets is blanked, so that taking a cell leaves the map as it is.
  const subject =
    JSON.stringify([
      [colour, from, grid.isMain, ...axes.map(({ id }) => id)],
      offAxes(asMain(problem, settings), grid),
      [problem.tolerance, problem.maxIterations],
    ]) + (hasNumbers(grid) ? textKey(problem, grid, numbers) : inclusionKey(problem));
  return { problem, grid, subject, key: `${axes.map(({ range }) => range)} ${subject}` };
}

const wantedFor = perObject((problem: Problem) =>
  lastResults(2, (compared: readonly ComparedRun[], view: MapView) =>
    wanted(problem, compared, view),
  ),
);

export const wantedMapOf = ({ problem, compared, view }: Snapshot): WantedMap =>
  wantedFor(problem)(compared, view.map);

export function lookAtMap(lab: Lab, changes: Partial<MapView>): void {
  lab.editor.look({ map: { ...lab.editor.getState().document.view.map, ...changes } });
}

/** The usual range of a start or a number follows its value, so it is fixed before that moves. */
export function holdRanges(lab: Lab): void {
  const [across, up] = wantedMapOf(lab.editor.getState().document).grid.axes;
  if (across.sets === "start" || across.sets === "number")
    lookAtMap(lab, { across: across.id, acrossRange: across.range });
  if (up.sets === "start" || up.sets === "number") lookAtMap(lab, { up: up.id, upRange: up.range });
}

function startOf(problem: Problem, record: ReturnType<typeof recordAt>): Start | undefined {
  if (!record || record === "refused" || record.point.some(Number.isNaN)) return undefined;
  return splitPoint(record.point, problem.start.x.length);
}

function knownRecord(lab: Lab, { key }: WantedMap, cell: number) {
  const { map } = lab.map.getState();
  return map?.key === key ? recordAt(map, cell) : null;
}

/** The start of a cell's own run: for a spread the median's, and undefined until that is known. */
export const startOfCell = (lab: Lab, wanted: WantedMap, cell: number): Start | undefined =>
  wanted.grid.from === "spread"
    ? startOf(wanted.problem, knownRecord(lab, wanted, cell))
    : wanted.problem.start;

export async function takeCell(lab: Lab, cell: number, name = ""): Promise<void> {
  holdRanges(lab);
  const take = ++lab.map.takes.newest;
  const current = () => wantedMapOf(lab.editor.getState().document);
  const map = current();
  const { key, problem, grid } = map;
  let record = knownRecord(lab, map, cell);
  // Which start is the median's can only be found by running them all.
  while (!record && grid.from === "spread") {
    const rows = await lab.workers.analyst.ask((remote) =>
      remote.sweep({ key, problem, grid }, Int32Array.of(cell)),
    );
    if (!rows || take !== lab.map.takes.newest || current().key !== key) return;
    if (rows.length > 0) record = recordAt({ rows, stride: rows.length }, 0);
  }
  const start = grid.from === "spread" ? startOf(problem, record) : undefined;
  const refusal = lab.editor.edit(openCell(grid, cell, setNumber, start), name);
  if (!refusal) return lab.notices.dismiss("map");
  lab.notices.complain("map", `That cell is not a valid problem: ${refusal.reason}.`);
  // It is about this map and this problem only.
  const stop = lab.editor.subscribe(({ document }) => {
    if (document.problem === problem && current().key === key) return;
    stop();
    lab.notices.dismiss("map");
  });
}

/** Widens the map until it holds a run with these settings. */
export function showOnMap(lab: Lab, settings: MethodSettings): void {
  const { problem, grid } = wantedMapOf(lab.editor.getState().document);
  if (!sameMethod(grid.settings.method, settings.method)) return;
  grid.axes.forEach((axis, i) => {
    if (axis.sets !== "parameters") return;
    const share = shareAlong(axis, Number(valueNamed(systemOf(problem), settings, axis.names[0])));
    if (share >= 0 && share <= 1) return;
    const range = rangeBetween(axis, Math.min(0, share - MARGIN), Math.max(1, share + MARGIN));
    lookAtMap(
      lab,
      i === 0 ? { across: axis.id, acrossRange: range } : { up: axis.id, upRange: range },
    );
  });
}
