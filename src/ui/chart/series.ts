// What each chart plots.
import type { Moment } from "../../figures/figure";
import { distancesOf, type NearestTable } from "../../kuhnTucker/nearestTable";
import { perObject } from "../../math/memo";
import { distance, norm } from "../../math/vector";
import type { Dash } from "../../plot/graphics";
import type { Role } from "../../plot/palette";
import type { View } from "../../problem/document";
import { sourceMapOf, ownObjective } from "../../problem/source";
import { objectivesAt } from "../../solver/objectives";
import { METHODS } from "../../solver/methods";
import { sampledSteps, stepAt, type Run, type Step } from "../../solver/run";
import type { System } from "../../methods/system";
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
    valueAt: (n) => of(stepAt(run, Math.min(n, run.iterations))),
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
    // Both tend to 0 by Proposition 3.5. By (3.17), Lx − b is μ(b* − v*).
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
      of: ({ mu, bStar, v }) => mu * distance(bStar, v),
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
  system: System,
  run: Run,
  nearest: NearestTable | null,
  others: readonly Compared[],
  yardstick: View["yardstick"],
): Series[] {
  const pace = (products: number) =>
    ({ iterations: 1, resolvents: system.A.length + system.B.length, products })[yardstick];
  const staying = others.filter(({ passing }) => !passing);
  const own: Look & Pick<Series, "pace"> =
    staying.length > 0
      ? { name: "current", label: "this run", role: "ink", pace: pace(METHODS.fejer.products) }
      : { name: "distance", label: "$dist(z_n, Z)$", role: "Z", pace: 1 };
  return [
    {
      ...own,
      points: nearest ? distancesOf(run, nearest) : [],
    },
    ...staying.map(({ name, role, dash, products, trail, nearest: table }) => ({
      name,
      label: name,
      role,
      dash,
      pace: pace(products),
      points: distancesOf(trail, table),
    })),
  ];
}
