import { memo, useMemo, type PointerEvent } from "react";
import { count, numeral } from "../../math/numerals";
import { clamp } from "../../math/vector";
import { pathThrough } from "../../plot/svg";
import type { Size } from "../../plot/viewport";
import { holdGesture, SIDEWAYS } from "../common/gesture";
import { MathText } from "../common/MathText";
import { useSize } from "../common/useSize";
import { useLab, useLiveMoment, usePresenting } from "../lab";
import { describePlot } from "./describePlot";
import type { Plot } from "./plots";
import { curveOf, MARGIN, placeOf, readoutAt, scalesOf, stepNear, type Scales } from "./scales";
import type { Series } from "./series";
import { strokeOf, Swatch } from "./Swatch";

interface CurvesProps {
  series: readonly Series[];
  scales: Scales;
  size: Size;
}

const Curves = memo(function Curves({ series, scales, size: { width, height } }: CurvesProps) {
  const { x, xTicks, yTicks } = scales;
  return (
    <>
      <desc>{describePlot(series)}</desc>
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
        <path
          key={one.name}
          data-series={one.name}
          d={curveOf(one, scales)
            .map((piece) => pathThrough(piece))
            .join("")}
          {...strokeOf(one)}
        />
      ))}
    </>
  );
});

/** Curves over the steps, with a cursor at step n that can be dragged. */
export function ChartAt(props: Omit<Plot, "quantity"> & { n: number; goTo(n: number): void }) {
  const lab = useLab();
  const { n, goTo, label, series, logarithmic, reach } = props;
  const [room, ref] = useSize();
  const presenting = usePresenting();
  // For a projector the chart is laid out smaller and enlarged, type and lines alike.
  const zoom =
    presenting && room ? clamp(Math.min(room.width / 330, room.height / 150), 1, 1.8) : 1;
  const size = useMemo(
    () => room && { width: room.width / zoom, height: room.height / zoom },
    [room, zoom],
  );
  const scales = useMemo(
    () => size && scalesOf(series, logarithmic, size, reach),
    [series, logarithmic, size, reach],
  );

  function moveTo(chart: Element, clientX: number) {
    const x = (clientX - chart.getBoundingClientRect().left) / zoom;
    if (scales) goTo(stepNear(series[0], scales.x.invert(x)));
  }

  /** A finger may be starting to scroll the page, so it counts once it goes sideways, or taps. */
  function scrub({ clientX, currentTarget, pointerType }: PointerEvent) {
    const follow = ({ clientX: x }: { clientX: number }) => {
      if (pointerType !== "touch" || Math.abs(x - clientX) > SIDEWAYS) moveTo(currentTarget, x);
    };
    holdGesture(lab, "control", follow);
    follow({ clientX });
  }

  return (
    <div className="chart">
      <div ref={ref} className="plot">
        {size && scales && (
          <svg
            {...room}
            viewBox={`0 0 ${size.width} ${size.height}`}
            role="img"
            aria-label={label}
            onPointerDown={scrub}
            onClick={({ currentTarget, clientX }) => moveTo(currentTarget, clientX)}
          >
            <Curves {...{ series, scales, size }} />
            <path
              className="cursor"
              data-name="cursor"
              d={`M${Math.min(scales.x(placeOf(series[0], n)), size.width - MARGIN.right)},${MARGIN.top - 4}V${size.height - MARGIN.bottom + 2}`}
            />
          </svg>
        )}
      </div>
      <ul className={`legend ${series.length === 1 ? "single" : ""}`}>
        {series.map((one) => {
          const readout = readoutAt(one, n);
          return (
            <li key={one.name}>
              <Swatch {...one} />
              <span>
                <MathText>{one.label}</MathText>
              </span>{" "}
              <span className="numbers">
                {readout && numeral(readout.value, logarithmic ? 2 : 5)}
                {readout && readout.step !== n && ` at step ${count(readout.step)}`}
              </span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

/** The same with the player's cursor. */
export function Chart(plot: Plot) {
  const lab = useLab();
  const n = useLiveMoment((moment) => moment?.step.n ?? 0);
  return <ChartAt {...plot} n={n} goTo={lab.player.goTo} />;
}
