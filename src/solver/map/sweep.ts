// Runs the cells of a map.
import { keyedCache } from "../../math/memo";
import { range } from "../../math/vector";
import { attempt, InputError } from "../../problem/inputError";
import { startPoint, type Problem } from "../../problem/problem";
import { STATUSES } from "../../methods/driver";
import { conditionOf, METHODS, type Steps } from "../methods";
import { middleOf, rankOf, sortedBy, spreadOf } from "../spread";
import { systemOf } from "../../methods/system";
import { settingsOf, trialOf, type Outcome } from "../trial";
import type { Work } from "../../math/work";
import { valueAt } from "./axes";
import {
  hasNumbers,
  problemAt,
  startAt,
  stepsAt,
  type Grid,
  type Place,
  type SetNumber,
} from "./grid";
import { COLUMNS, REFUSED, strideOf } from "./records";

function prepare(problem: Problem, grid: Grid) {
  const { normL } = systemOf(problem);
  return {
    problem,
    normL,
    trial: trialOf(problem, grid.method),
    settings: settingsOf(problem, grid.rival),
  };
}

export class Sweep {
  readonly grid: Grid;
  readonly stride: number;
  private readonly values: number[][];
  /** An InputError where the text is refused. */
  private readonly preparedAt: (place: Place) => ReturnType<typeof prepare> | InputError;

  constructor(problem: Problem, grid: Grid, setNumber?: SetNumber) {
    const { axes, size } = grid;
    this.grid = grid;
    this.stride = strideOf(problem, grid);
    this.values = axes.map((axis) => range(size).map((index) => valueAt(axis, index, size)));
    const own = prepare(problem, grid);
    const compiled = keyedCache<typeof own | InputError>(2 * size);
    this.preparedAt = hasNumbers(grid)
      ? (place) =>
          compiled(String(place.filter((_, i) => axes[i].sets === "number")), () =>
            attempt(() => prepare(problemAt(problem, grid, place, setNumber), grid)),
          )
      : () => own;
  }

  /** Writes a cell's row at `at`, and pauses after each of its runs. */
  *run(cell: number, rows: Float64Array, at: number): Work<void> {
    const { grid, values } = this;
    const place = [values[0][Math.floor(cell / grid.size)], values[1][cell % grid.size]];
    const prepared = this.preparedAt(place);
    if (prepared instanceof InputError) {
      rows[at + COLUMNS.status] = REFUSED;
      return yield;
    }
    const { problem, trial, settings } = prepared;
    const steps = stepsAt(grid, place);
    const runs: { outcome: Outcome; own: typeof settings }[] = [];
    for (const start of grid.from === "spread" ? spreadOf(problem) : [problem.start]) {
      const own = { ...settings, ...steps, start: startAt(grid, place, start) };
      runs.push({ own, outcome: trial(own, problem, grid.colour === "rate") });
      yield;
    }
    const { outcome, own } = middleOf(
      sortedBy(runs, (one) => (grid.colour === "rate" ? one.outcome.rate : rankOf(one.outcome))),
    );
    rows[at + COLUMNS.status] = STATUSES.indexOf(outcome.status);
    rows[at + COLUMNS.iterations] = outcome.iterations;
    rows[at + COLUMNS.rate] = outcome.rate;
    if (this.stride === COLUMNS.point) return;
    const point = grid.from === "spread" ? startPoint(own) : outcome.answer();
    // A named number may be a size, and then the point does not fit the row.
    if (point.length === this.stride - COLUMNS.point) rows.set(point, at + COLUMNS.point);
  }

  /** Whether the method's condition holds at a place; null where there is no problem. */
  isWithinBound(place: Place): boolean | null {
    const { grid } = this;
    // Without ‖L‖ the bound is the same for every number, and no text need be compiled.
    const prepared = METHODS[grid.method].bound.withNorm ? this.preparedAt(place) : null;
    if (prepared instanceof InputError) return null;
    const steps = { lambda: 1, ...prepared?.settings, ...stepsAt(grid, place) } as Steps;
    return conditionOf(grid.method, steps, prepared?.normL ?? 0).holds;
  }
}
