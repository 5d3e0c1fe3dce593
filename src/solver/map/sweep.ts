// Runs the cells of a map.
import { keyedCache } from "../../math/memo";
import { range } from "../../math/vector";
import type { Work } from "../../math/work";
import { STATUSES, succeeded } from "../../methods/driver";
import { isPapersMethod } from "../../methods/start";
import { systemOf } from "../../methods/system";
import { judge } from "../../methods/text/scalars";
import { methodSettingsOf } from "../../problem/compared";
import { attempt, InputError } from "../../problem/inputError";
import type { Problem } from "../../problem/problem";
import { valuesAtStep, type Inequality } from "../needs";
import { middleOf, rankOf, sortedBy, spreadOf } from "../spread";
import { trialOf } from "../trial";
import { STEADY } from "../tune";
import { valueAt } from "./axes";
import {
  hasNumbers,
  problemAt,
  settingsAt,
  startAt,
  type Grid,
  type Place,
  type SetNumber,
} from "./grid";
import type { RankedCells } from "./quickest";
import { COLUMNS, REFUSED, strideOf } from "./records";

const prepare = (problem: Problem) => ({
  problem,
  system: systemOf(problem),
  trial: trialOf(problem),
  settings: methodSettingsOf(problem),
});
type Prepared = ReturnType<typeof prepare>;

const WANTED = { steps: undefined, rate: "rate", reached: "answer" } as const;

export class Sweep {
  readonly grid: Grid;
  readonly stride: number;
  private readonly values: number[][];
  private readonly own: Prepared;
  /** An InputError where the text is refused. */
  private readonly preparedAt: (place: Place) => Prepared | InputError;

  constructor(problem: Problem, grid: Grid, setNumber?: SetNumber) {
    const { axes, size } = grid;
    this.grid = grid;
    this.stride = strideOf(problem, grid);
    this.values = axes.map((axis) => range(size).map((index) => valueAt(axis, index, size)));
    this.own = prepare({ ...problem, ...grid.settings });
    const compiled = keyedCache<Prepared | InputError>(2 * size);
    this.preparedAt = hasNumbers(grid)
      ? (place) =>
          compiled(String(place.filter((_, i) => axes[i].sets === "number")), () =>
            attempt(() => prepare(problemAt(this.own.problem, grid, place, setNumber))),
          )
      : () => this.own;
  }

  /** Writes a cell's row at `at`. It pauses after each of its runs, and within a long one. */
  *run(cell: number, rows: Float64Array, at: number): Work<void> {
    const { grid } = this;
    const place = this.placeOf(cell);
    const prepared = this.preparedAt(place);
    if (prepared instanceof InputError) {
      rows[at + COLUMNS.status] = REFUSED;
      return yield;
    }
    const { outcome, start } = yield* this.medianRun(prepared, place, grid.from);
    rows[at + COLUMNS.status] = STATUSES.indexOf(outcome.status);
    rows[at + COLUMNS.iterations] = outcome.iterations;
    rows[at + COLUMNS.resolvents] = outcome.resolvents;
    rows[at + COLUMNS.products] = outcome.products;
    rows[at + COLUMNS.rate] = outcome.rate;
    if (this.stride === COLUMNS.point) return;
    const point = grid.from === "spread" ? [...start.x, ...start.v] : outcome.answer;
    // A named number may be a size, and then the point does not fit the row.
    if (point.length === this.stride - COLUMNS.point) rows.set(point, at + COLUMNS.point);
  }

  /**
   * The best of some cells. A cell that is quick from
   * this start alone counts a share of its median over the spread, as in tuning.
   */
  *steadiest(cells: RankedCells): Work<number | null> {
    let best = { cell: null as number | null, score: Infinity };
    for (const [cell, steps] of cells) {
      if (steps >= best.score) break;
      const place = this.placeOf(cell);
      const prepared = this.preparedAt(place);
      if (prepared instanceof InputError) continue;
      const { maxIterations } = prepared.problem;
      const limit = Math.min(maxIterations, Math.ceil(STEADY * best.score));
      const { outcome } = yield* this.medianRun(prepared, place, "spread", limit);
      const score = Math.max(steps, (succeeded(outcome) ? outcome.iterations : limit) / STEADY);
      if (score < best.score && (succeeded(outcome) || limit === maxIterations))
        best = { cell, score };
    }
    return best.cell;
  }

  /** Whether an inequality holds at a place; null where that is not known, or there is no problem. */
  meets({ condition, hasConstant }: Inequality, place: Place): boolean | null {
    // The paper's defaults do not depend on the problem, so without a constant no text need be compiled.
    const isSame = !hasConstant && isPapersMethod(this.grid.settings);
    const prepared = isSame ? this.own : this.preparedAt(place);
    if (prepared instanceof InputError) return null;
    const { system, settings } = prepared;
    const values = valuesAtStep(system, settingsAt(system, this.grid, place, settings));
    return judge(condition, system, values).met;
  }

  private placeOf(cell: number): Place {
    const { values, grid } = this;
    return [values[0][Math.floor(cell / grid.size)], values[1][cell % grid.size]];
  }

  private *medianRun(
    { problem, trial, settings }: Prepared,
    place: Place,
    from: Grid["from"],
    maxIterations = problem.maxIterations,
  ) {
    const { grid } = this;
    const own = settingsAt(problem, grid, place, settings);
    const stopping = { tolerance: problem.tolerance, maxIterations };
    const runs = [];
    for (const first of from === "spread" ? spreadOf(problem) : [problem.start]) {
      const start = startAt(grid, place, first);
      runs.push({ start, outcome: yield* trial(own, start, stopping, WANTED[grid.colour]) });
    }
    return middleOf(
      sortedBy(runs, ({ outcome }) => (grid.colour === "rate" ? outcome.rate : rankOf(outcome))),
    );
  }
}
