// What each chart plots.
import { norm } from "../../math/vector";
import type { View } from "../../problem/document";
import type { Role } from "../../plot/markup";
import type { Dash } from "../../plot/shapes";
import { distancesOf, type NearestTable } from "../../kuhnTucker/measure";
import { dualObjective, primalObjective, withinDomains } from "../../solver/objectives";
import { FEJER_PRODUCTS } from "../../solver/rivals";
import { sampledSteps, stepAt, type Run, type Step } from "../../solver/run";
import type { System } from "../../solver/system";
import type { Compared } from "../../state/comparisons";

export interface Series {
  name: string;
  /** In the page's markup. */
  label: string;
  role: Role;
  dash?: Dash;
  thin?: boolean;
  /** How far along the horizontal axis one iteration goes. */
  pace: number;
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
    pace: 1,
    points: steps.map((step) => [step.n, of(step)]),
    valueAt: (n) => of(stepAt(run, n)),
  }));
}

export const residualSeries = (run: Run, nearest: NearestTable | null): Series[] => [
  {
    name: "distance",
    label: "$dist(z_n, Z)$",
    role: "Z",
    pace: 1,
    points: nearest ? distancesOf(run, nearest) : [],
  },
  ...seriesOf(run, [
    { name: "sigma", label: "$σ_n$", role: "H", of: ({ sigma }) => sigma },
    { name: "delta", label: "$Δ_n$", role: "ink", thin: true, of: ({ delta }) => delta },
    { name: "s", label: "$‖s*_n‖$", role: "H", dash: "dashed", thin: true, of: ({ s }) => norm(s) },
    { name: "t", label: "$‖t_n‖$", role: "H", dash: "dotted", thin: true, of: ({ t }) => norm(t) },
  ]),
];

/** Taken at the paper's answer (aₙ, bₙ*), which lies in the domains of f and g*. */
export function objectiveSeries(system: System, run: Run): { values: Series[]; gap: Series[] } {
  const primal = (step: Step) => primalObjective(system, withinDomains(system, step).x);
  const dual = (step: Step) => dualObjective(system, withinDomains(system, step).v);
  const values = seriesOf(run, [
    { name: "primal", label: "primal (4.12)", role: "ink", of: primal },
    {
      name: "dual",
      label: "−dual (4.13)",
      role: "muted",
      dash: "dashed",
      of: (step) => -dual(step),
    },
  ]);
  const [upper, lower] = values;
  const points = upper.points.map(([n, value], i) => [n, value - lower.points[i][1]] as const);
  const valueAt = (n: number) => primal(stepAt(run, n)) + dual(stepAt(run, n));
  return {
    values,
    gap: [{ name: "gap", label: "their gap", role: "Z", pace: 1, points, valueAt }],
  };
}

export function comparisonSeries(
  system: System,
  run: Run,
  nearest: NearestTable | null,
  others: readonly Compared[],
  yardstick: View["yardstick"],
): Series[] {
  const pace = (products: number) =>
    ({ iterations: 1, resolvents: system.A.length + system.B.length, products })[yardstick];
  return [
    {
      name: "current",
      label: "this run",
      role: "ink",
      pace: pace(FEJER_PRODUCTS),
      points: nearest ? distancesOf(run, nearest) : [],
    },
    ...others
      .filter(({ passing }) => !passing)
      .map(({ name, role, dash, products, trail, nearest: table }) => ({
        name,
        label: name,
        role,
        dash,
        pace: pace(products),
        points: distancesOf(trail, table),
      })),
  ];
}
