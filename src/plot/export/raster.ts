import type { Raster } from "../drawing";
import type { Pixel } from "../viewport";

export interface Patch {
  from: Pixel;
  to: Pixel;
}

/** A raster as rectangles by colour. Neighbours of one colour in a row are one rectangle. */
export function patchesOf({ at, width, height, columns, colours }: Raster): Map<string, Patch[]> {
  const rows = colours.length / columns;
  const corner = (column: number, row: number) => ({
    x: at.x + (width * column) / columns,
    y: at.y + (height * row) / rows,
  });
  const patches = new Map<string, Patch[]>();
  for (let row = 0; row < rows; row++) {
    for (let first = 0, end = 1; first < columns; first = end++) {
      const colour = colours[row * columns + first];
      while (end < columns && colours[row * columns + end] === colour) end++;
      if (!patches.has(colour)) patches.set(colour, []);
      patches.get(colour)?.push({ from: corner(first, row), to: corner(end, row + 1) });
    }
  }
  return patches;
}
