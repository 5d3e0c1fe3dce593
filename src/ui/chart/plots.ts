// The three charts of a run, and the plots that each is made of. The screen and the files both draw these.
import { horizonAt, keepsBack } from "../../figures/keptBack";
import type { NearestTable } from "../../kuhnTucker/nearestTable";
import type { View } from "../../problem/document";
import { succeeded } from "../../methods/driver";
import { isMinimisation } from "../../solver/objectives";
import type { LiveMoment } from "../../state/moments";
import { placeOf } from "./scales";
import { distanceSeries, objectiveSeries, residualSeries, type Series } from "./series";

export interface Plot {
  label: string;
  /** The title of the vertical axis, in the page's markup. */
  quantity: string;
  /** The first is the player's own run. */
  series: readonly Series[];
  logarithmic: boolean;
  /** Where to cut the horizontal axis. */
  reach?: number;
}

/** All that the curves depend on. The step on screen is part of it only as `until`. */
export type Charted = Pick<LiveMoment, "problem" | "system" | "run" | "comparisons"> & {
  chart: ChartName;
  nearest: NearestTable | null;
  /** Whether there is no Z to measure from. */
  withoutZ: boolean;
  yardstick: View["yardstick"];
  /** The step after which the curves are kept back, if they are. */
  until: number | null;
};

const residuals = ({ system, run, nearest, withoutZ }: Charted): Plot[] => [
  {
    label: "Distance to Z and residuals against the step, on a logarithmic axis",
    quantity: "norm",
    series: residualSeries(run, nearest, system.L).slice(withoutZ ? 1 : 0),
    logarithmic: true,
  },
];

function objectives(charted: Charted): Plot[] {
  const { values, errors } = objectiveSeries(charted);
  return [
    {
      label: "Primal and dual objectives against the step",
      quantity: "objective",
      series: values,
      logarithmic: false,
    },
    {
      label: "Duality gap and infeasibility against the step, on a logarithmic axis",
      quantity: "error",
      series: errors,
      logarithmic: true,
    },
  ];
}

function distance(charted: Charted): Plot[] {
  const { system, run, nearest, comparisons, withoutZ } = charted;
  const yardstick = hasYardstick(charted) ? charted.yardstick : "iterations";
  const series = withoutZ
    ? residualSeries(run, null, system.L).filter(({ name }) => name === "sigma")
    : distanceSeries(run, nearest, comparisons, yardstick);
  // One slow method would otherwise squeeze all the others into the left edge.
  const finished = [run, ...comparisons.map(({ trail }) => trail)]
    .filter(succeeded)
    .map((one) => one[yardstick]);
  const compares = series.length > 1 && finished.length > 0;
  return [
    {
      label: `${withoutZ ? "Residual" : "Distance to Z"} against the step, on a logarithmic axis`,
      quantity: withoutZ ? "residual" : "distance to $Z$",
      series,
      logarithmic: true,
      reach: compares ? 2 * Math.max(placeOf(series[0], 10), ...finished) : undefined,
    },
  ];
}

export type ChartName = "distance" | "residuals" | "objectives";

const CHARTS: Record<ChartName, { name: string; plots(charted: Charted): Plot[] }> = {
  distance: { name: "Distance to Z", plots: distance },
  residuals: { name: "Residuals", plots: residuals },
  objectives: { name: "Objectives", plots: objectives },
};

/** A last point without a value gives the axis an end that says nothing of the run's. */
function upTo(n: number, plot: Plot): Plot {
  const series = plot.series.map((one): Series => ({
    ...one,
    points: [...one.points.filter(([step]) => step <= n), [horizonAt(n + 1), NaN]],
  }));
  return { ...plot, series, reach: undefined };
}

export function plotsOf(charted: Charted): Plot[] {
  const { chart, until } = charted;
  return CHARTS[chart].plots(charted).map((plot) => (until === null ? plot : upTo(until, plot)));
}

export const chartName = (chart: ChartName, withoutZ: boolean): string =>
  chart === "distance" && withoutZ ? "Residual" : CHARTS[chart].name;

export const chartsFor = ({ system }: LiveMoment): ChartName[] =>
  (Object.keys(CHARTS) as ChartName[]).filter(
    (name) => name !== "objectives" || isMinimisation(system),
  );

export function chartedOf(moment: LiveMoment): Charted {
  const { problem, system, run, comparisons, measures, verdict, view } = moment;
  return {
    ...{ problem, system, run, comparisons },
    chart: chartsFor(moment).find((name) => name === view.chart) ?? "distance",
    nearest: measures?.nearest ?? null,
    withoutZ: verdict !== null && verdict.status !== "found",
    yardstick: view.yardstick,
    until: keepsBack(moment) ? moment.step.n : null,
  };
}

/** Whether the horizontal axis can count something other than steps. */
export const hasYardstick = ({ problem, chart, comparisons, withoutZ }: Charted): boolean =>
  chart === "distance" &&
  !withoutZ &&
  (!!problem.activation || comparisons.some(({ passing }) => !passing));

export const YARDSTICKS: Record<View["yardstick"], string> = {
  iterations: "steps",
  resolvents: "resolvents",
  products: "products with L",
};
