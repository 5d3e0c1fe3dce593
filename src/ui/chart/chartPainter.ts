// The chart for a file: the screen's curves and scales, with its legend and the titles of its axes.
import { count } from "../../math/numerals";
import type { Drawing, Mark } from "../../plot/drawing";
import { linesMark, textMark } from "../../plot/export/pixelMarks";
import { parseMarkup, widthOf } from "../../plot/markup";
import type { Pixel, Size } from "../../plot/viewport";
import type { LiveMoment } from "../../state/moments";
import type { Painter } from "../export/painter";
import { chartedOf, chartName, hasYardstick, plotsOf, YARDSTICKS, type Plot } from "./plots";
import { curveOf, MARGIN, placeOf, scalesOf } from "./scales";
import type { Series } from "./series";

const TYPE = { tick: 11, words: 12.5 };
const ROW = 17;
const SWATCH = 20;
/** Pixels on the left, for the title of the vertical axis. */
const TITLE_ROOM = 16;

const curveMark = ({ role, dash, thin }: Series, lines: Pixel[][], name: string) =>
  linesMark(lines, { layer: "curves", role, dash, width: thin ? 1.2 : 2, name });

function legendOf(series: readonly Series[], top: number, width: number) {
  let [x, y] = [MARGIN.top, top + ROW - 4];
  const marks = series.flatMap((one): Mark[] => {
    const length = SWATCH + 5 + widthOf(parseMarkup(one.label)) * TYPE.words + 10;
    if (x > MARGIN.top && x + length > width + 8) [x, y] = [MARGIN.top, y + ROW];
    const left = x;
    x += length;
    const swatch = [left, left + SWATCH].map((end) => ({ x: end, y: y - 4 }));
    const look = { layer: "labels", name: "legend", role: "ink", size: TYPE.words } as const;
    return [
      curveMark(one, [swatch], "swatch"),
      textMark(one.label, { x: left + SWATCH + 5, y }, look),
    ];
  });
  return { marks, bottom: y + 5 };
}

/** With a step `n` it has a cursor there. */
function plotMarks(plot: Plot, n: number | null, top: number, whole: Size): Mark[] {
  const { series, logarithmic, reach, quantity } = plot;
  const legend = legendOf(series, top, whole.width);
  const width = whole.width - TITLE_ROOM;
  const size = { width, height: top + whole.height - legend.bottom };
  const scales = scalesOf(series, logarithmic, size, reach);
  const at = (x: number, y: number) => ({ x: TITLE_ROOM + x, y: legend.bottom + y });
  const right = width - MARGIN.right;
  const cursors = n === null ? [] : [Math.min(scales.x(placeOf(series[0], n)), right)];
  const middle = (MARGIN.top + size.height - MARGIN.bottom) / 2;
  return [
    linesMark(
      scales.yTicks.map(({ y }) => [at(MARGIN.left, y), at(right, y)]),
      { role: "grid" },
    ),
    ...scales.yTicks.map(({ y, text }) =>
      textMark(`$${text}$`, at(MARGIN.left - 6, y + 3.5), {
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
    textMark(quantity, at(-2, middle), {
      align: "middle",
      size: TYPE.words,
      name: "axis-1",
      turned: true,
    }),
    ...cursors.map((x) =>
      linesMark([[at(x, MARGIN.top - 4), at(x, size.height - MARGIN.bottom + 2)]], {
        role: "ink",
        width: 1.2,
        name: "cursor",
      }),
    ),
    ...series.toReversed().flatMap((one) => {
      const lines = curveOf(one, scales).map((line) => line.map(({ x, y }) => at(x, y)));
      return lines.length > 0 ? curveMark(one, lines, one.name) : [];
    }),
    ...legend.marks,
  ];
}

export function chartPainter(moment: LiveMoment, ownName: string, hasCursor: boolean): Painter {
  const charted = chartedOf(moment);
  const plots = plotsOf(charted).map((plot) => ({
    ...plot,
    series: plot.series.map((one) => (one.name === "current" ? { ...one, label: ownName } : one)),
  }));
  const n = hasCursor ? moment.step.n : null;
  const unit = YARDSTICKS[hasYardstick(charted) ? charted.yardstick : "iterations"];
  return {
    title: chartName(charted.chart, charted.withoutZ),
    nature: `The vertical line is at step ${count(moment.step.n)}.`,
    draw({ width, height }): Drawing {
      const each = { width, height: (height - ROW) / plots.length };
      const middle = { x: (TITLE_ROOM + MARGIN.left + width - MARGIN.right) / 2, y: height - 5 };
      const marks = [
        ...plots.flatMap((plot, i) => plotMarks(plot, n, i * each.height, each)),
        textMark(unit, middle, { align: "middle", size: TYPE.words, name: "axis-0" }),
      ];
      return { width, height, marks };
    },
  };
}
