import { color, interpolateViridis } from "d3";
import { range } from "../../math/vector";
import { succeeded } from "../../solver/iterate";
import { MAP_SIZE, unpackEnding } from "../../solver/sweep";
import { BLOCK_SIZES, blockCell, CELLS } from "../../state/map";

const SHADES = 64;
/** From few iterations to many: bright to dark. */
export const RAMP = range(SHADES).map((i) => interpolateViridis(0.97 * (1 - i / (SHADES - 1))));
const RGB = RAMP.map((hex) => color(hex)?.rgb() ?? { r: 0, g: 0, b: 0 });
const STAND_INS = BLOCK_SIZES.toReversed().map((size) =>
  Int32Array.from(range(CELLS), (cell) => blockCell(cell, size)),
);

export interface Summary {
  /** The cell with the fewest iterations; of equals, the one nearest the middle. */
  best: number | null;
  least: number;
  most: number;
  diverges: boolean;
}

const offCentre = (cell: number) =>
  Math.hypot(Math.floor(cell / MAP_SIZE) - MAP_SIZE / 2, (cell % MAP_SIZE) - MAP_SIZE / 2);

export function summarise(endings: Float64Array): Summary {
  const summary: Summary = { best: null, least: Infinity, most: 0, diverges: false };
  endings.forEach((packed, cell) => {
    if (Number.isNaN(packed)) return;
    const ending = unpackEnding(packed);
    summary.diverges ||= ending.status === "diverged";
    if (!succeeded(ending)) return;
    const better =
      ending.iterations < summary.least ||
      (ending.iterations === summary.least && offCentre(cell) < offCentre(summary.best ?? 0));
    if (better) [summary.best, summary.least] = [cell, ending.iterations];
    summary.most = Math.max(summary.most, ending.iterations);
  });
  return summary;
}

/** Cells that did not reach the tolerance are left clear, and the grey behind shows through. */
export function paint(
  canvas: HTMLCanvasElement,
  endings: Float64Array,
  { least, most }: Summary,
): void {
  const image = new ImageData(MAP_SIZE, MAP_SIZE);
  const spread = Math.log((most + 1) / (least + 1)) || 1;
  for (let cell = 0; cell < CELLS; cell++) {
    let packed = NaN;
    for (let level = 0; level < STAND_INS.length && Number.isNaN(packed); level++)
      packed = endings[STAND_INS[level][cell]];
    const ending = Number.isNaN(packed) ? null : unpackEnding(packed);
    if (ending && !succeeded(ending)) continue;
    const { r, g, b } = ending
      ? RGB[Math.round(((SHADES - 1) * Math.log((ending.iterations + 1) / (least + 1))) / spread)]
      : { r: 150, g: 150, b: 150 };
    const at = 4 * ((MAP_SIZE - 1 - (cell % MAP_SIZE)) * MAP_SIZE + Math.floor(cell / MAP_SIZE));
    image.data[at] = r;
    image.data[at + 1] = g;
    image.data[at + 2] = b;
    image.data[at + 3] = 255;
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
