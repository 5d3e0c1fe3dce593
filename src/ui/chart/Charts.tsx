// The three charts of a run.
import { memo, useMemo } from "react";
import type { NearestTable } from "../../kuhnTucker/nearestTable";
import type { View } from "../../problem/document";
import { succeeded } from "../../solver/iterate";
import { isMinimisation } from "../../solver/objectives";
import { useMoment } from "../../state/following";
import type { LiveMoment } from "../../state/moment";
import { look } from "../../state/store";
import { Chart } from "./Chart";
import { distanceSeries, objectiveSeries, residualSeries } from "./series";

type Charted = Pick<LiveMoment, "problem" | "system" | "run" | "comparisons"> & {
  nearest: NearestTable | null;
  /** Whether there is no Z to measure from. */
  withoutZ: boolean;
  yardstick: View["yardstick"];
};

function Residuals({ run, nearest, withoutZ }: Charted) {
  const series = useMemo(
    () => residualSeries(run, nearest).slice(withoutZ ? 1 : 0),
    [run, nearest, withoutZ],
  );
  return (
    <Chart
      label="Distance to Z and residuals against the step, on a logarithmic axis"
      series={series}
    />
  );
}

function Objectives({ problem, system, run }: Charted) {
  const { values, errors } = useMemo(
    () => objectiveSeries({ problem, system, run }),
    [problem, system, run],
  );
  return (
    <>
      <Chart
        label="Primal and dual objectives against the step"
        series={values}
        logarithmic={false}
      />
      <Chart
        label="Duality gap and infeasibility against the step, on a logarithmic axis"
        series={errors}
      />
    </>
  );
}

function Distance({ system, run, nearest, comparisons, withoutZ, yardstick }: Charted) {
  const series = useMemo(
    () =>
      withoutZ
        ? residualSeries(run, null).filter(({ name }) => name === "sigma")
        : distanceSeries(system, run, nearest, comparisons, yardstick),
    [system, run, nearest, comparisons, withoutZ, yardstick],
  );
  // One slow method would otherwise squeeze all the others into the left edge.
  const finished = [run, ...comparisons.map(({ trail }) => trail)]
    .filter(succeeded)
    .map(({ iterations }) => iterations);
  const compares = series.length > 1 && finished.length > 0;
  return (
    <>
      <Chart
        label={`${withoutZ ? "Residual" : "Distance to Z"} against the step, on a logarithmic axis`}
        series={series}
        reach={compares ? 2 * series[0].pace * Math.max(10, ...finished) : undefined}
      />
      {withoutZ && comparisons.length > 0 && (
        <p className="hint">Runs are compared by their distance to Z, and here there is none.</p>
      )}
    </>
  );
}

const CHARTS = {
  distance: { name: "Distance to Z", Content: memo(Distance) },
  residuals: { name: "Residuals", Content: memo(Residuals) },
  objectives: { name: "Objectives", Content: memo(Objectives) },
};
type ChartName = keyof typeof CHARTS;

const chartsFor = ({ system }: LiveMoment) =>
  (Object.keys(CHARTS) as ChartName[]).filter(
    (name) => name !== "objectives" || isMinimisation(system),
  );
const chartOf = (moment: LiveMoment): ChartName =>
  chartsFor(moment).find((name) => name === moment.view.chart) ?? "distance";
const lacksZ = ({ verdict }: LiveMoment) => verdict !== null && verdict.status !== "found";

const YARDSTICKS: Record<View["yardstick"], string> = {
  iterations: "steps",
  resolvents: "resolvents",
  products: "products with L",
};

export function ChartChoices() {
  const moment = useMoment();
  if (!moment) return null;
  const chart = chartOf(moment);
  const compares = chart === "distance" && moment.comparisons.some(({ passing }) => !passing);
  return (
    <>
      <select
        className="quiet"
        aria-label="Chart"
        value={chart}
        onChange={({ target }) => look({ chart: target.value as ChartName })}
      >
        {chartsFor(moment).map((name) => (
          <option key={name} value={name}>
            {name === "distance" && lacksZ(moment) ? "Residual" : CHARTS[name].name}
          </option>
        ))}
      </select>
      {compares && (
        <select
          className="quiet"
          aria-label="Distance to Z, against"
          value={moment.view.yardstick}
          onChange={({ target }) => look({ yardstick: target.value as View["yardstick"] })}
        >
          {Object.entries(YARDSTICKS).map(([value, text]) => (
            <option key={value} value={value}>
              by {text}
            </option>
          ))}
        </select>
      )}
    </>
  );
}

export function ChosenChart() {
  const moment = useMoment();
  if (!moment) return null;
  const { problem, system, run, comparisons, measures, view } = moment;
  const { Content } = CHARTS[chartOf(moment)];
  return (
    <div className="charts">
      <Content
        {...{ problem, system, run, comparisons }}
        nearest={measures?.nearest ?? null}
        withoutZ={lacksZ(moment)}
        yardstick={view.yardstick}
      />
    </div>
  );
}
