import { line } from "d3";
import { memo, useMemo, type PointerEvent } from "react";
import { count, numeral } from "../../math/numerals";
import type { Size } from "../../plot/viewport";
import { useLiveMoment } from "../../state/moment";
import { goTo } from "../../state/player";
import { holdGesture, SIDEWAYS } from "../common/gesture";
import { MathText } from "../common/MathText";
import { useSize } from "../common/useSize";
import { MARGIN, scalesOf, type Scales } from "./scales";
import type { Series } from "./series";
import { strokeOf, Swatch } from "./Swatch";

/** A curve breaks where its value is not finite, and ends where it falls through the floor. */
const curveOf = ({ points, pace }: Series, { x, y, shows }: Scales) =>
  line<readonly [number, number]>()
    .defined(
      ([n, value], i) =>
        n * pace <= x.domain()[1] &&
        (shows(value) || (Number.isFinite(value) && shows(points[i - 1]?.[1]))),
    )
    .x(([n]) => x(n * pace))
    .y(([, value]) => y(value))
    .digits(1)(points) ?? "";

interface PlotProps {
  series: readonly Series[];
  scales: Scales;
  size: Size;
}

const Plot = memo(function Plot({ series, scales, size: { width, height } }: PlotProps) {
  const { x, xTicks, yTicks } = scales;
  return (
    <>
      <path
        className="rules"
        d={yTicks.map(({ y }) => `M${MARGIN.left},${y}H${width - MARGIN.right}`).join("")}
      />
      {yTicks.map(({ y, text }, i) => (
        <text key={i} x={MARGIN.left - 6} y={y + 3.5} textAnchor="end">
          {text}
        </text>
      ))}
      {xTicks.map((at, i) => (
        <text key={i} x={x(at)} y={height - 5} textAnchor={x(at) > width - 24 ? "end" : "middle"}>
          {count(at)}
        </text>
      ))}
      {series.toReversed().map((one) => (
        <path key={one.name} data-series={one.name} d={curveOf(one, scales)} {...strokeOf(one)} />
      ))}
    </>
  );
});

interface ChartProps {
  label: string;
  /** The first is the player's own run. */
  series: readonly Series[];
  logarithmic?: boolean;
  /** Where to cut the horizontal axis. */
  reach?: number;
}

/** Curves over the steps, with a cursor that follows the player and can be dragged. */
export function Chart({ label, series, logarithmic = true, reach }: ChartProps) {
  const [size, ref] = useSize();
  const scales = useMemo(
    () => size && scalesOf(series, logarithmic, size, reach),
    [series, logarithmic, size, reach],
  );
  const n = useLiveMoment((moment) => moment?.step.n ?? 0);
  const { pace } = series[0];

  function moveTo(chart: Element, clientX: number) {
    const x = clientX - chart.getBoundingClientRect().left;
    if (scales) goTo(Math.max(0, Math.round(scales.x.invert(x) / pace)));
  }

  /** A finger may be starting to scroll the page, so it counts once it goes sideways, or taps. */
  function scrub({ clientX, currentTarget, pointerType }: PointerEvent) {
    const follow = ({ clientX: x }: { clientX: number }) => {
      if (pointerType !== "touch" || Math.abs(x - clientX) > SIDEWAYS) moveTo(currentTarget, x);
    };
    holdGesture("control", follow);
    follow({ clientX });
  }

  return (
    <div className="chart">
      <div ref={ref} className="plot">
        {size && scales && (
          <svg
            {...size}
            role="img"
            aria-label={label}
            onPointerDown={scrub}
            onClick={({ currentTarget, clientX }) => moveTo(currentTarget, clientX)}
          >
            <Plot {...{ series, scales, size }} />
            <path
              className="cursor"
              data-name="cursor"
              d={`M${Math.min(scales.x(n * pace), size.width - MARGIN.right)},${MARGIN.top - 4}V${size.height - MARGIN.bottom + 2}`}
            />
          </svg>
        )}
      </div>
      <ul className={`legend ${series.length === 1 ? "single" : ""}`}>
        {series.map((one) => {
          const value = one.valueAt?.(n) ?? one.points.find(([at]) => at === n)?.[1];
          return (
            <li key={one.name}>
              <Swatch {...one} />
              <span>
                <MathText>{one.label}</MathText>
              </span>{" "}
              <span className="numbers">
                {value === undefined ? "" : numeral(value, logarithmic ? 2 : 5)}
              </span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
