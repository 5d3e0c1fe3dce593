// What each chart plots.
import type { Moment } from "../../figures/figure";
import { distancesOf, type NearestTable } from "../../kuhnTucker/nearestTable";
import { apply, type Matrix } from "../../math/matrix";
import { perObject } from "../../math/memo";
import { distance, norm } from "../../math/vector";
import type { Dash } from "../../plot/graphics";
import type { Role } from "../../plot/palette";
import type { View } from "../../problem/document";
import { sourceMapOf, ownObjective } from "../../problem/source";
import { objectivesAt } from "../../solver/objectives";
import { hasBegun, numberAt, sampledSteps, stepAt, type Run, type Step } from "../../solver/run";
import type { Compared } from "../../state/comparisons";

export interface Series {
  name: string;
  /** In the page's markup. */
  label: string;
  role: Role;
  dash?: Dash;
  thin?: boolean;
  /** How far along the horizontal axis step n lies, where that is not n. It never falls. */
  costAt?(n: number): number;
  /** Pairs of n and the value. */
  points: readonly (readonly [number, number])[];
  /** The value at any step, where the points are only a sample. */
  valueAt?(n: number): number;
}

type Look = Pick<Series, "name" | "label" | "role" | "dash" | "thin">;

function seriesOf(run: Run, quantities: (Look & { of(step: Step): number })[]): Series[] {
  const steps = sampledSteps(run.iterations).map((n) => stepAt(run, n));
  return quantities.map(({ of, ...look }) => ({
    ...look,
    points: steps.map((step) => [step.n, of(step)]),
    valueAt: (n) => of(stepAt(run, Math.min(n, run.iterations))),
  }));
}

export const residualSeries = (run: Run, nearest: NearestTable | null, L: Matrix): Series[] => [
  {
    name: "distance",
    label: "$dist(z_n, Z)$",
    role: "Z",
    points: nearest ? distancesOf(run, nearest) : [],
  },
  ...seriesOf(run, [
    {
      name: "sigma",
      label: run.parameters.includes("sigma") ? "residual" : "$σ_n$",
      role: "H",
      of: ({ sigma }) => sigma,
    },
    { name: "delta", label: "$Δ_n$", role: "ink", thin: true, of: ({ delta }) => delta },
    { name: "s", label: "$‖s*_n‖$", role: "H", dash: "dashed", thin: true, of: ({ s }) => norm(s) },
    { name: "t", label: "$‖t_n‖$", role: "H", dash: "dotted", thin: true, of: ({ t }) => norm(t) },
    // Both tend to 0 by Proposition 3.5.
    {
      name: "primal-gap",
      label: "$‖x_n − a_n‖$",
      role: "A",
      thin: true,
      of: ({ x, a }) => distance(x, a),
    },
    {
      name: "dual-gap",
      label: "$‖Lx_n − b_n‖$",
      role: "B",
      thin: true,
      of: ({ x, b }) => distance(apply(L, x), b),
    },
  ]),
];

/** Taken at the paper's answer (aₙ, bₙ*). How far that is from feasible is plotted apart. */
export function objectiveSeries({
  problem,
  system,
  run,
}: Pick<Moment, "problem" | "system" | "run">): { values: Series[]; errors: Series[] } {
  const sourceMap = sourceMapOf(problem);
  const at = perObject((step: Step) => objectivesAt(system, step));
  const own = (value: number) => (sourceMap ? ownObjective(sourceMap, value) : value);
  const [primal, dual, ...errors] = seriesOf(run, [
    {
      name: "primal",
      label: "primal (4.12)",
      role: "ink",
      of: (step) => own(at(step).primal.value),
    },
    {
      name: "dual",
      label: "−dual (4.13)",
      role: "muted",
      dash: "dashed",
      of: (step) => own(at(step).dual.value),
    },
    {
      name: "gap",
      label: "their gap",
      role: "Z",
      of: (step) => Math.abs(at(step).gap) / (sourceMap?.objectiveScale ?? 1),
    },
    {
      name: "primal-infeasibility",
      label: "primal infeasibility",
      role: "ink",
      thin: true,
      of: (step) => at(step).primal.infeasibility,
    },
    {
      name: "dual-infeasibility",
      label: "dual infeasibility",
      role: "muted",
      dash: "dashed",
      thin: true,
      of: (step) => at(step).dual.infeasibility,
    },
  ]);
  return {
    values: [primal, dual],
    errors: errors.filter(
      ({ name, points }) => name === "gap" || points.some(([, value]) => value > 0),
    ),
  };
}

export function distanceSeries(
  run: Run,
  nearest: NearestTable | null,
  others: readonly Compared[],
  yardstick: View["yardstick"],
): Series[] {
  const costsIn = (of: Run) =>
    yardstick === "iterations"
      ? undefined
      : (n: number) => numberAt(of, Math.min(n, of.iterations), yardstick);
  const staying = others.filter(({ passing, trail }) => !passing && hasBegun(trail));
  const own: Look =
    staying.length > 0
      ? { name: "current", label: "this run", role: "ink" }
      : { name: "distance", label: "$dist(z_n, Z)$", role: "Z" };
  return [
    {
      ...own,
      costAt: costsIn(run),
      points: nearest ? distancesOf(run, nearest) : [],
    },
    ...staying.map(({ name, role, dash, trail, nearest: table }) => ({
      name,
      label: name,
      role,
      dash,
      costAt: costsIn(trail),
      points: distancesOf(trail, table),
    })),
  ];
}
