// A GIF in which each frame holds only the pixels that changed.
import { GIFEncoder, nearestColorIndex, quantize, type Colour } from "gifenc";
import type { Encoder } from "./encoder";
import { TICK } from "./timeline";

/** A frame has 256 colours, and the first means "as before". */
const UNCHANGED = 0;
const COLOURS = 255;
/** So many of the commonest are kept exactly: a flat fill that was only nearly right would show patches. */
const EXACT = 96;
const KEEP_THE_FRAME = 1;

const rgbOf = (pixel: number): Colour => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];

function paletteOf(counts: ReadonlyMap<number, number>): Colour[] {
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).map(([pixel]) => pixel);
  if (commonest.length <= COLOURS) return commonest.map(rgbOf);
  const rest = new Uint8Array(Uint32Array.from(commonest.slice(EXACT)).buffer);
  return [...commonest.slice(0, EXACT).map(rgbOf), ...quantize(rest, COLOURS - EXACT)];
}

/** Calls `visit` for each stretch of one colour that differs from the frame before. */
function eachChange(
  pixels: Uint32Array,
  before: Uint32Array,
  visit: (pixel: number, from: number, to: number) => void,
): void {
  for (let from = 0, to = 1; from < pixels.length; from = to++) {
    if (pixels[from] === before[from]) continue;
    // Going on over pixels that have this colour already makes a longer run, which packs better.
    while (pixels[to] === pixels[from]) to++;
    visit(pixels[from], from, to);
  }
}

export function gifEncoder(context: CanvasRenderingContext2D): Encoder {
  const { width, height } = context.canvas;
  const gif = GIFEncoder();
  let before = new Uint32Array(width * height);
  return {
    add(ticks) {
      const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
      const counts = new Map<number, number>();
      eachChange(pixels, before, (pixel, from, to) =>
        counts.set(pixel, (counts.get(pixel) ?? 0) + to - from),
      );
      const palette = paletteOf(counts);
      const indexOf = new Map(
        [...counts.keys()].map((pixel) => [pixel, 1 + nearestColorIndex(palette, rgbOf(pixel))]),
      );
      const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
      eachChange(pixels, before, (pixel, from, to) =>
        indices.fill(indexOf.get(pixel) ?? UNCHANGED, from, to),
      );
      gif.writeFrame(indices, width, height, {
        palette: [[255, 255, 255], ...palette],
        delay: ticks * TICK,
        transparent: true,
        transparentIndex: UNCHANGED,
        dispose: KEEP_THE_FRAME,
      });
      before = pixels;
    },
    finish() {
      gif.finish();
      return new Blob([gif.bytes()], { type: "image/gif" });
    },
  };
}
