// What is ruled out is hatched, and what may hold the answer is tinted.
import { clipPolyline } from "../../math/convex";
import type { HalfSpace } from "../../math/halfSpace";
import { add, range } from "../../math/vector";
import type { Graphic, Style } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";

/** Pixels between two strokes, along the top of the picture. */
const SPACING = 13;
/** Steep, so that no stroke is taken for a resolvent line. */
const SLANT = 0.45;

/** What some half-planes share. Blue leans its own way. */
export function hatching(
  halves: readonly HalfSpace[],
  style: Style,
  { camera, width, height, fromPixels }: Viewport,
): Graphic {
  const lean = style.role === "A" ? -SLANT : SLANT;
  const count = Math.ceil((width + height) / 2 / SPACING);
  const lines = range(2 * count + 1, -count).flatMap((k) => {
    const ends = [-height, height].map((down) =>
      add(camera.center, fromPixels(k * SPACING + lean * down, down)),
    );
    return clipPolyline(ends, halves);
  });
  return { type: "lines", lines, ...style, width: 1, opacity: 0.3 };
}
