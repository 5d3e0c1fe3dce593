import { memo } from "react";
import type { View } from "../../problem/document";
import { useLab, useMoment } from "../lab";
import { Chart } from "./Chart";
import {
  chartedOf,
  chartName,
  chartsFor,
  hasYardstick,
  plotsOf,
  YARDSTICKS,
  type Charted,
  type ChartName,
} from "./plots";

export function ChartChoices() {
  const lab = useLab();
  const moment = useMoment();
  if (!moment) return null;
  const charted = chartedOf(moment);
  return (
    <>
      <select
        className="quiet"
        aria-label="Chart"
        value={charted.chart}
        onChange={({ target }) => lab.editor.look({ chart: target.value as ChartName })}
      >
        {chartsFor(moment).map((name) => (
          <option key={name} value={name}>
            {chartName(name, charted.withoutZ)}
          </option>
        ))}
      </select>
      {hasYardstick(charted) && (
        <select
          className="quiet"
          aria-label="Distance to Z, against"
          value={moment.view.yardstick}
          onChange={({ target }) =>
            lab.editor.look({ yardstick: target.value as View["yardstick"] })
          }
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

const Plots = memo(function Plots(charted: Charted) {
  return (
    <div className="charts">
      {plotsOf(charted).map((plot) => (
        <Chart key={plot.label} {...plot} />
      ))}
      {charted.chart === "distance" &&
        charted.withoutZ &&
        charted.until === null &&
        charted.comparisons.length > 0 && (
          <p className="hint">
            Runs are compared by their distance to Z, but no point of Z was found.
          </p>
        )}
    </div>
  );
});

export function ChosenChart() {
  const moment = useMoment();
  return moment && <Plots {...chartedOf(moment)} />;
}
