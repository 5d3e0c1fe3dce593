import { ticks } from "d3";
import { memo, useMemo, type PointerEvent } from "react";
import { count, numeral } from "../../math/numerals";
import { clamp } from "../../math/vector";
import { DASHES } from "../../plot/drawing";
import { goTo } from "../../state/player";
import { holdGesture } from "../common/gesture";
import { MathText } from "../common/MathText";
import { useSize } from "../common/useSize";
import type { Series } from "./series";

const MARGIN = { left: 52, right: 10, top: 8, bottom: 20 };
/** On a logarithmic chart a value below this is 0 but for rounding: its curve drops out. */
const FLOOR = 1e-16;

const strokeOf = ({ role, dash, thin }: Pick<Series, "role" | "dash" | "thin">) => ({
  stroke: `var(--${role})`,
  strokeWidth: thin ? 1.2 : 2,
  strokeDasharray: dash && DASHES[dash].map((length) => 1.4 * length).join(" "),
});

export const Swatch = (look: Pick<Series, "role" | "dash" | "thin">) => (
  <svg className="swatch" viewBox="0 0 20 6" aria-hidden>
    <path d="M1 3h18" {...strokeOf(look)} />
  </svg>
);

function axesOf(
  series: readonly Series[],
  logarithmic: boolean,
  width: number,
  height: number,
  reach?: number,
) {
  const level = (value: number) => (logarithmic ? Math.log10(Math.max(value, FLOOR)) : value);
  const values = series
    .flatMap(({ points }) => points.map(([, value]) => value))
    .filter(Number.isFinite);
  const levels = (
    logarithmic && values.some((value) => value > 10 * FLOOR)
      ? values.filter((value) => value > 10 * FLOOR)
      : values
  ).map(level);
  const [least, most] = levels.length > 0 ? [Math.min(...levels), Math.max(...levels)] : [0, 0];
  const pad = most - least > 1e-9 * (1 + Math.abs(most)) ? 0.04 * (most - least) : 1;
  const [low, high] = logarithmic
    ? [Math.floor(least - pad / 4), Math.ceil(most)]
    : [least - pad, most + pad];
  const last = Math.max(
    1,
    Math.min(
      reach ?? Infinity,
      Math.max(...series.map(({ points, pace }) => pace * (points.at(-1)?.[0] ?? 0))),
    ),
  );
  const [across, tall] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
  const yOfLevel = (at: number) =>
    MARGIN.top + (tall * (high - clamp(at, low, high))) / (high - low);
  return {
    last,
    shows: (value: number) => Number.isFinite(value) && (!logarithmic || value > 10 * FLOOR),
    x: (at: number) => MARGIN.left + (across * at) / last,
    at: (x: number) => ((x - MARGIN.left) / across) * last,
    y: (value: number) => yOfLevel(level(value)),
    xTicks: ticks(0, last, last < 5000 ? 4 : 2).filter(Number.isInteger),
    yTicks: ticks(low, high, height > 110 ? 4 : 3)
      .filter((at) => !logarithmic || Number.isInteger(at))
      .map((at) => ({
        y: yOfLevel(at),
        text:
          logarithmic && at !== 0
            ? `1e${numeral(at)}`
            : numeral(logarithmic ? 1 : at, Math.abs(at) < 1e6 ? 4 : 2),
      })),
  };
}

type Axes = ReturnType<typeof axesOf>;

/** A curve breaks where its value is not finite; a value on its own is a speck. */
function curveOf({ points, pace }: Series, { x, y, last, shows }: Axes): string {
  let open = false;
  let path = "";
  for (const [n, value] of points) {
    const drawn = Number.isFinite(value) && n * pace <= last;
    if (drawn && (open || shows(value)))
      path += `${open ? "L" : "M"}${x(n * pace).toFixed(1)},${y(value).toFixed(1)}${open ? "" : "h0"}`;
    open = drawn && shows(value);
  }
  return path;
}

const Plot = memo(function Plot({
  series,
  axes,
  width,
  height,
}: {
  series: readonly Series[];
  axes: Axes;
  width: number;
  height: number;
}) {
  return (
    <>
      <path
        className="rules"
        d={axes.yTicks.map(({ y }) => `M${MARGIN.left},${y}H${width - MARGIN.right}`).join("")}
      />
      {axes.yTicks.map(({ y, text }, i) => (
        <text key={i} x={MARGIN.left - 5} y={y + 3.5} textAnchor="end">
          {text}
        </text>
      ))}
      {axes.xTicks.map((at, i) => (
        <text
          key={i}
          x={axes.x(at)}
          y={height - 5}
          textAnchor={axes.x(at) > width - 24 ? "end" : "middle"}
        >
          {count(at)}
        </text>
      ))}
      {series.toReversed().map((one) => (
        <path key={one.name} data-series={one.name} d={curveOf(one, axes)} {...strokeOf(one)} />
      ))}
    </>
  );
});

interface ChartProps {
  label: string;
  series: readonly Series[];
  /** The player's step. The first series is the player's own run. */
  n: number;
  logarithmic?: boolean;
  height?: number;
  /** Where to cut the horizontal axis. */
  reach?: number;
}

export function Chart({ label, series, n, logarithmic = true, height = 132, reach }: ChartProps) {
  const [size, ref] = useSize();
  const width = size?.width ?? 280;
  const axes = useMemo(
    () => axesOf(series, logarithmic, width, height, reach),
    [series, logarithmic, width, height, reach],
  );
  const { pace } = series[0];

  function scrub({ clientX, currentTarget }: PointerEvent) {
    const { left } = currentTarget.getBoundingClientRect();
    const moveTo = (x: number) => goTo(Math.max(0, Math.round(axes.at(x - left) / pace)));
    holdGesture("control", (event) => moveTo(event.clientX));
    moveTo(clientX);
  }

  return (
    <div ref={ref} className="chart">
      <svg width={width} height={height} role="img" aria-label={label} onPointerDown={scrub}>
        <Plot {...{ series, axes, width, height }} />
        <path
          className="cursor"
          data-name="cursor"
          d={`M${axes.x(Math.min(n * pace, axes.last))},${MARGIN.top - 4}V${height - MARGIN.bottom + 2}`}
        />
      </svg>
      <ul className="legend">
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
