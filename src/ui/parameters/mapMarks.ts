// The map in pixels: its axes and legend, and what is marked on its cells. Screen and files share it.
import { ticks } from "d3";
import { variableName } from "../../figures/ownWords";
import { looksOf } from "../../figures/rivalLooks";
import { numeral } from "../../math/numerals";
import { range } from "../../math/vector";
import { pathMark, type Ink, type Mark } from "../../plot/drawing";
import { linesMark, textMark } from "../../plot/export/pixelMarks";
import { literal } from "../../plot/markup";
import type { Pixel, Size } from "../../plot/viewport";
import { isPinned } from "../../problem/compared";
import type { ComparedRun, Snapshot } from "../../problem/document";
import { isLogarithmic, isWhole, shareAlong, type Axis } from "../../solver/map/axes";
import type { Bound } from "../../solver/map/bound";
import { placeOf, type Grid, type Place } from "../../solver/map/grid";
import type { ParameterMap, WantedMap } from "../../state/map";
import { axisName, coordinateName, greyText, type Prospect } from "./mapWords";
import { isOnMap, placeOfRun } from "./placeOfRun";
import { shadingOf } from "./shading";

export interface Box extends Size {
  at: Pixel;
}

const MARGIN = { left: 50, right: 20, top: 24, bottom: 60 };
const SMALL = 11.5;
/** Pixels that a letter of small type takes, on the generous side. */
const LETTER = 6.4;

const tickText = (value: number) => numeral(value, 9);
/** Pixels that a tick's label needs along the axes across and up. */
const TICK_ROOM = [60, 28];

/** It gives way to long numbers on the left, as in a deep zoom. */
export function cellsBox({ width, height }: Size, { axes, size }: Grid): Box {
  const tall = Math.max(1, height - MARGIN.top - MARGIN.bottom);
  const labels = ticksOf(axes[1], size, tall / TICK_ROOM[1]).map(tickText);
  const left = Math.max(MARGIN.left, ...labels.map((label) => 7 * label.length + 8));
  return {
    at: { x: left, y: MARGIN.top },
    width: Math.max(1, width - left - MARGIN.right),
    height: tall,
  };
}

/** From 0 to 1 across the cells, whose first and last have their middles at the range's ends. */
const shareOfBox = (axis: Axis, size: number, value: number) =>
  (shareAlong(axis, value) * (size - 1) + 0.5) / size;

export const pixelAt = ({ axes, size }: Grid, { at, width, height }: Box, place: Place): Pixel => ({
  x: at.x + width * shareOfBox(axes[0], size, place[0]),
  y: at.y + height * (1 - shareOfBox(axes[1], size, place[1])),
});

const isInside = ({ x, y }: Pixel, { at, width, height }: Box) =>
  x > at.x - 1 && x < at.x + width + 1 && y > at.y - 1 && y < at.y + height + 1;

function ticksOf(axis: Axis, size: number, room: number): number[] {
  const [from, to] = axis.range;
  const most = Math.max(2, Math.floor(room));
  const decades = isLogarithmic(axis) ? Math.log10(to / from) : 0;
  if (decades < 1) {
    const half = isLogarithmic(axis) ? 0 : (to - from) / (size - 1) / 1.999;
    return ticks(from - half, to + half, Math.min(most, 6) * 0.8).filter(
      (tick) => !isWhole(axis) || Number.isInteger(tick),
    );
  }
  const leads = decades < 2.5 && most > 3 * decades ? [1, 2, 5] : [1];
  const every = Math.ceil(decades / most);
  return range(Math.ceil(decades) + 2, Math.floor(Math.log10(from)))
    .filter((power) => power % every === 0)
    .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
    .filter((tick) => tick >= from && tick <= to);
}

export function axisMarks({ problem, grid }: WantedMap, box: Box): Mark[] {
  const { at, width, height } = box;
  const [across, up] = grid.axes;
  const nameOf = (axis: Axis, place: Pixel, align: "start" | "middle") => {
    const name = axisName(problem, grid, axis);
    const markup =
      axis.sets === "parameters" && /^.( = .)?$/u.test(name) ? `$${name}$` : variableName(name);
    const size = markup.includes("$") ? 17 : 13;
    return textMark(markup, place, { align, size, role: "ink", name: "axis" });
  };
  const placed = (axis: Axis, room: number) =>
    ticksOf(axis, grid.size, room).map((value) => ({
      text: tickText(value),
      ...pixelAt(grid, box, [value, value]),
    }));
  const [acrossTicks, upTicks] = [
    placed(across, width / TICK_ROOM[0]),
    placed(up, height / TICK_ROOM[1]),
  ];
  const bottom = at.y + height;
  return [
    linesMark([
      ...acrossTicks.map(({ x }) => [
        { x, y: bottom },
        { x, y: bottom + 3 },
      ]),
      ...upTicks.map(({ y }) => [
        { x: at.x, y },
        { x: at.x - 3, y },
      ]),
    ]),
    ...acrossTicks.map(({ text, x }) =>
      textMark(text, { x, y: bottom + 15 }, { align: "middle", size: SMALL, name: "tick-0" }),
    ),
    ...upTicks.map(({ text, y }) =>
      textMark(text, { x: at.x - 6, y: y + 4 }, { align: "end", size: SMALL, name: "tick-1" }),
    ),
    nameOf(across, { x: at.x + width / 2, y: bottom + 32 }, "middle"),
    nameOf(
      up,
      {
        x: up.sets === "parameters" && axisName(problem, grid, up).length === 1 ? at.x - 24 : 8,
        y: at.y - 9,
      },
      "start",
    ),
  ];
}

/** The legend's words, and the places of its ramp and of its grey. */
export function legendOf(map: ParameterMap, size: Size, prospect: Prospect) {
  const { ramp, extents, diverges, fails, refuses } = shadingOf(map);
  const { problem, grid } = map;
  const [y, right] = [size.height - 7, size.width - 6];
  const left = size.width > 480 ? MARGIN.left : 8;
  const [hue, tint] = extents.map(({ coordinate }) =>
    coordinateName(problem, coordinate).slice(0, 12),
  );
  const [least, most] = ramp?.ends ?? [];
  const before = ramp
    ? `${hue ? `${hue}: ` : ""}${least}`
    : grid.colour === "reached"
      ? "Same colour, same point."
      : "";
  const after = ramp ? `${most}${tint ? `, paler as ${tint} grows` : ""}` : "";
  const others = [
    diverges && "diverges",
    fails && "fails",
    refuses && "is not a valid problem",
  ].filter(Boolean);
  const taken = (text: string) => LETTER * (before + after + text).length + 44;
  const whole = [greyText(map, prospect), ...others].join(", or ");
  const grey =
    [whole, whole.replace(/needs more than|does not converge in/, "over"), "unfinished"].find(
      (text) => right - left - taken(text) > 30,
    ) ?? "";
  const rampAt = left + LETTER * before.length + 4;
  const rampWidth = Math.max(20, Math.min(220, right - left - taken(grey)));
  const greyAt = right - LETTER * grey.length;
  const words = (text: string, x: number) =>
    text ? [textMark(literal(text), { x, y }, { size: SMALL, name: "legend" })] : [];
  return {
    marks: [
      ...words(before, left),
      ...words(after, rampAt + rampWidth + 5),
      ...words(grey, greyAt),
    ],
    ramp: ramp && { ...ramp, box: { at: { x: rampAt, y: y - 10 }, width: rampWidth, height: 12 } },
    grey: grey ? { at: { x: greyAt - 17, y: y - 10 }, width: 12, height: 12 } : null,
  };
}

const INK: Ink = { layer: "iterates", role: "ink", width: 1, opacity: 1, fill: 0 };

const star = ({ x, y }: Pixel): Mark =>
  pathMark(
    { ...INK, name: "best", fill: 1 },
    [
      range(10).map((i) => {
        const [radius, angle] = [i % 2 ? 3 : 7.5, (Math.PI * i) / 5];
        return { x: x + radius * Math.sin(angle), y: y - radius * Math.cos(angle) };
      }),
    ],
    true,
  );

const dot = (at: Pixel, radius: number, ink: Partial<Ink>, hollow = false): Mark => ({
  ...INK,
  type: "circle",
  at,
  radius,
  hollow,
  width: 2,
  ...ink,
});

/** How far along its line each bound is named, so that the names keep apart. */
const LABEL_PLACES = [0.3, 0.8, 0.55];

function boundMarks(bound: Bound, index: number, grid: Grid, box: Box): Mark[] {
  const lines = bound.lines
    .map((line) =>
      line.map((place) => pixelAt(grid, box, place)).filter((pixel) => isInside(pixel, box)),
    )
    .filter((line) => line.length > 1);
  if (lines.length === 0) return [];
  const text = `bound: ${bound.equation}`;
  const { x, y } =
    lines[0][Math.floor(LABEL_PLACES[index % LABEL_PLACES.length] * lines[0].length)];
  const fitsRight =
    x + 8 + LETTER * text.length < box.at.x + box.width || x < box.at.x + box.width / 2;
  const at = { x: x + (fitsRight ? 8 : -8), y: Math.max(box.at.y + 14, y - 7) };
  return [
    linesMark(lines, {
      layer: "iterates",
      role: "other4",
      width: 2,
      dash: "dashed",
      name: "bound",
    }),
    textMark(literal(text), at, {
      role: "other4",
      size: 12.5,
      align: fitsRight ? "start" : "end",
    }),
  ];
}

/** The bound, the best cell, the pins that are runs of this map, and the current run. */
export function cellMarks(
  wanted: WantedMap,
  map: ParameterMap | null,
  { compared }: Pick<Snapshot, "compared">,
  box: Box,
): Mark[] {
  const { grid } = wanted;
  const shown = (place: Place | null) => {
    const pixel = place && pixelAt(grid, box, place);
    return pixel && isInside(pixel, box) ? [pixel] : [];
  };
  const own = map?.subject === wanted.subject ? map : null;
  const best = own && shadingOf(own).best;
  const pinned = (pin: ComparedRun) =>
    isPinned(pin) && isOnMap(wanted, pin) ? placeOfRun(wanted, pin) : null;
  return [
    ...(own?.bounds ?? []).flatMap((bound, i) => boundMarks(bound, i, grid, box)),
    ...compared.flatMap((pin, i) =>
      shown(pinned(pin)).map((at) => dot(at, 6, { role: looksOf(compared)[i].role, name: "pin" })),
    ),
    ...shown(placeOfRun(wanted)).map((at) => dot(at, 6, { name: "current" }, true)),
    ...shown(own && best !== null ? placeOf(own.grid, best) : null).map(star),
  ];
}
