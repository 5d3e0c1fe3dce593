// The chart for a file: the screen's curves and scales, with its legend and a name for the axis.
import { count, numeral } from "../../math/numerals";
import type { Drawing, Mark } from "../../plot/drawing";
import { linesMark, textMark } from "../../plot/export/pixelMarks";
import { parseMarkup, widthOf } from "../../plot/markup";
import type { Pixel, Size } from "../../plot/viewport";
import type { LiveMoment } from "../../state/moments";
import type { Painter } from "../export/painter";
import { chartedOf, chartName, hasYardstick, plotsOf, YARDSTICKS, type Plot } from "./plots";
import { curveOf, MARGIN, placeOf, scalesOf, valueAt } from "./scales";
import type { Series } from "./series";

const TYPE = { tick: 11, words: 12.5 };
const ROW = 17;
const SWATCH = 20;
/** What a value in the legend may take, in ems. It is kept whatever the value, so a film holds still. */
const VALUE_ROOM = { logarithmic: 4.2, linear: 5.4 };
/** A legend that would leave a plot less than this many pixels goes without its values. */
const LEAST_PLOT = 90;

const curveMark = ({ role, dash, thin }: Series, lines: Pixel[][], name: string) =>
  linesMark(lines, { layer: "curves", role, dash, width: thin ? 1.2 : 2, name });

/** Without a step `n` it names the curves alone. */
function legendOf({ series, logarithmic }: Plot, n: number | null, top: number, width: number) {
  const room = n === null ? 0 : VALUE_ROOM[logarithmic ? "logarithmic" : "linear"];
  let [x, y] = [MARGIN.top, top + ROW - 4];
  const marks = series.flatMap((one): Mark[] => {
    const length = SWATCH + 5 + (widthOf(parseMarkup(one.label)) + room) * TYPE.words + 10;
    if (x > MARGIN.top && x + length > width + 8) [x, y] = [MARGIN.top, y + ROW];
    const left = x;
    x += length;
    const value = n === null ? undefined : valueAt(one, n);
    const swatch = [left, left + SWATCH].map((end) => ({ x: end, y: y - 4 }));
    const text =
      value === undefined ? one.label : `${one.label}: ${numeral(value, logarithmic ? 2 : 5)}`;
    const look = { layer: "labels", name: "legend", role: "ink", size: TYPE.words } as const;
    return [curveMark(one, [swatch], "swatch"), textMark(text, { x: left + SWATCH + 5, y }, look)];
  });
  return { marks, bottom: y + 5 };
}

function plotMarks(plot: Plot, n: number, top: number, { width, height }: Size): Mark[] {
  const { series, logarithmic, reach } = plot;
  const valued = legendOf(plot, n, top, width);
  const legend =
    top + height - valued.bottom < LEAST_PLOT ? legendOf(plot, null, top, width) : valued;
  const size = { width, height: top + height - legend.bottom };
  const scales = scalesOf(series, logarithmic, size, reach);
  const at = (x: number, y: number) => ({ x, y: legend.bottom + y });
  const right = width - MARGIN.right;
  const cursor = Math.min(scales.x(placeOf(series[0], n)), right);
  return [
    linesMark(
      scales.yTicks.map(({ y }) => [at(MARGIN.left, y), at(right, y)]),
      { role: "grid" },
    ),
    ...scales.yTicks.map(({ y, text }) =>
      textMark(text, at(MARGIN.left - 6, y + 3.5), {
        align: "end",
        size: TYPE.tick,
        name: "tick-1",
      }),
    ),
    ...scales.xTicks.map((tick) =>
      textMark(count(tick), at(scales.x(tick), size.height - 5), {
        align: scales.x(tick) > width - 24 ? "end" : "middle",
        size: TYPE.tick,
        name: "tick-0",
      }),
    ),
    linesMark([[at(cursor, MARGIN.top - 4), at(cursor, size.height - MARGIN.bottom + 2)]], {
      role: "ink",
      width: 1.2,
      name: "cursor",
    }),
    ...series.toReversed().flatMap((one) => {
      const lines = curveOf(one, scales).map((line) => line.map(({ x, y }) => at(x, y)));
      return lines.length > 0 ? curveMark(one, lines, one.name) : [];
    }),
    ...legend.marks,
  ];
}

export function chartPainter(moment: LiveMoment): Painter {
  const charted = chartedOf(moment);
  const plots = plotsOf(charted);
  const unit = YARDSTICKS[hasYardstick(charted) ? charted.yardstick : "iterations"];
  return {
    title: chartName(charted.chart, charted.withoutZ),
    nature: `The vertical line is at step ${count(moment.step.n)}.`,
    draw({ width, height }): Drawing {
      const each = { width, height: (height - ROW) / plots.length };
      const middle = { x: (MARGIN.left + width - MARGIN.right) / 2, y: height - 5 };
      const marks = [
        ...plots.flatMap((plot, i) => plotMarks(plot, moment.step.n, i * each.height, each)),
        textMark(unit, middle, { align: "middle", size: TYPE.words, name: "axis-0" }),
      ];
      return { width, height, marks };
    },
  };
}
