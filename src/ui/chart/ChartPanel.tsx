import { memo, useMemo } from "react";
import type { View } from "../../problem/document";
import type { NearestTable } from "../../kuhnTucker/measure";
import { isMinimisation } from "../../solver/objectives";
import { succeeded } from "../../solver/sweep";
import { useMoment, type LiveMoment } from "../../state/moment";
import { useResults } from "../../state/results";
import { look, useLab } from "../../state/store";
import { Choice } from "../common/Choice";
import { useCalm } from "../common/useCalm";
import { Chart } from "./Chart";
import { comparisonSeries, objectiveSeries, residualSeries } from "./series";

type Charted = Pick<LiveMoment, "system" | "run" | "comparisons"> & {
  nearest: NearestTable | null;
};

function Residuals({ run, nearest, n }: Charted & { n: number }) {
  const series = useMemo(() => residualSeries(run, nearest), [run, nearest]);
  return (
    <Chart
      label="Distance to Z and residuals against the iteration, on a logarithmic axis"
      series={series}
      n={n}
    />
  );
}

function Objectives({ system, run, n }: Charted & { n: number }) {
  const { values, gap } = useMemo(() => objectiveSeries(system, run), [system, run]);
  const gapped = gap[0].points.some(([, value]) => !Number.isFinite(value));
  return (
    <>
      <Chart
        label="Primal and dual objectives against the iteration"
        series={values}
        n={n}
        logarithmic={false}
        height={96}
      />
      <Chart
        label="Duality gap against the iteration, on a logarithmic axis"
        series={gap}
        n={n}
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

function Comparison({ system, run, nearest, comparisons, n }: Charted & { n: number }) {
  const yardstick = useLab(({ document }) => document.view.yardstick);
  const hasNoZ = useResults(({ survey }) => survey !== null && survey.status !== "found");
  const series = useMemo(
    () => comparisonSeries(system, run, nearest, comparisons, yardstick),
    [system, run, nearest, comparisons, yardstick],
  );
  if (hasNoZ)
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
          value={yardstick}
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
        n={n}
        reach={reach}
      />
    </>
  );
}

const CHARTS = {
  residuals: memo(Residuals),
  objectives: memo(Objectives),
  comparison: memo(Comparison),
};

export function ChartPanel() {
  const live = useMoment();
  const table = useResults(({ measures }) => measures?.nearest ?? null);
  const [moment, nearest] = useCalm(useMemo(() => [live, table] as const, [live, table]));
  if (!moment || !live) return null;
  const { system, run, comparisons } = moment;
  const options: [View["chart"], string][] = [["residuals", "Residuals"]];
  if (isMinimisation(moment.system)) options.push(["objectives", "Objectives"]);
  if (
    moment.view.chart === "comparison" ||
    moment.comparisons.some(({ nearest }) => nearest.length > 0)
  )
    options.push(["comparison", "Comparison"]);
  const chart = options.find(([option]) => option === moment.view.chart)?.[0] ?? "residuals";
  const Shown = CHARTS[chart];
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
      <Shown {...{ system, run, comparisons, nearest }} n={Math.min(live.step.n, run.iterations)} />
    </>
  );
}
