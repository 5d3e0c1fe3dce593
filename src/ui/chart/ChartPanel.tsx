import { useMemo } from "react";
import type { View } from "../../problem/document";
import { isMinimisation } from "../../solver/objectives";
import { succeeded } from "../../solver/sweep";
import { useMoment, type LiveMoment } from "../../state/moment";
import { useResults } from "../../state/results";
import { look } from "../../state/store";
import { Choice } from "../common/Choice";
import { Chart } from "./Chart";
import { comparisonSeries, objectiveSeries, residualSeries } from "./series";

const useNearest = () =>
  useResults(({ measures }) => (measures?.complete ? measures.nearest : null));

function Residuals({ run, step }: LiveMoment) {
  const nearest = useNearest();
  const series = useMemo(() => residualSeries(run, nearest), [run, nearest]);
  return (
    <Chart
      label="Distance to Z and residuals against the iteration, on a logarithmic axis"
      series={series}
      n={step.n}
    />
  );
}

function Objectives({ system, run, step }: LiveMoment) {
  const { values, gap } = useMemo(() => objectiveSeries(system, run), [system, run]);
  const gapped = gap[0].points.some(([, value]) => !Number.isFinite(value));
  return (
    <>
      <Chart
        label="Primal and dual objectives against the iteration"
        series={values}
        n={step.n}
        logarithmic={false}
        height={96}
      />
      <Chart
        label="Duality gap against the iteration, on a logarithmic axis"
        series={gap}
        n={step.n}
        height={96}
      />
      {gapped && (
        <p className="hint">
          A curve is missing where a constraint is not yet met: the objective is infinite there.
        </p>
      )}
    </>
  );
}

const YARDSTICKS: [View["yardstick"], string][] = [
  ["iterations", "iterations"],
  ["resolvents", "resolvent evaluations"],
  ["products", "products with L or L*"],
];

function Comparison({ system, run, step, comparisons, view, survey }: LiveMoment) {
  const nearest = useNearest();
  const series = useMemo(
    () => comparisonSeries(system, run, nearest, comparisons, view.yardstick),
    [system, run, nearest, comparisons, view.yardstick],
  );
  if (survey && survey.status !== "found")
    return (
      <p className="hint">
        Runs are compared by their distance to Z, and here there is no Z to measure from.
      </p>
    );
  // One slow method would otherwise squeeze all the others into the left edge.
  const finished = [run, ...comparisons.map(({ trail }) => trail)]
    .filter(succeeded)
    .map(({ iterations }) => iterations);
  const reach = finished.length > 0 ? 2 * series[0].pace * Math.max(10, ...finished) : undefined;
  return (
    <>
      <label className="row hint">
        Distance to Z, against
        <select
          value={view.yardstick}
          onChange={({ target }) => look({ yardstick: target.value as View["yardstick"] })}
        >
          {YARDSTICKS.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      </label>
      <Chart
        label="Distance to Z of each run, on a logarithmic axis"
        series={series}
        n={step.n}
        reach={reach}
      />
    </>
  );
}

export function ChartPanel() {
  const moment = useMoment();
  if (!moment) return null;
  const options: [View["chart"], string][] = [["residuals", "Residuals"]];
  if (isMinimisation(moment.system)) options.push(["objectives", "Objectives"]);
  if (
    moment.view.chart === "comparison" ||
    moment.comparisons.some(({ nearest }) => nearest.length > 0)
  )
    options.push(["comparison", "Comparison"]);
  const chart = options.find(([option]) => option === moment.view.chart)?.[0] ?? "residuals";
  const Shown = { residuals: Residuals, objectives: Objectives, comparison: Comparison }[chart];
  return (
    <>
      {options.length > 1 && (
        <Choice
          label="Chart"
          options={options}
          value={chart}
          onChange={(next) => look({ chart: next })}
        />
      )}
      <Shown {...moment} />
    </>
  );
}
