import { useLayoutEffect, useRef } from "react";
import type { Box } from "./mapMarks";
import { CLEAR, type Shades } from "./shading";

export const styleOf = ({ at, width, height }: Box) => ({ left: at.x, top: at.y, width, height });

/** Shades on a canvas, a pixel for each, stretched over a box. */
export function Cells({ columns, shades, palette, box }: Shades & { box: Box }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const rows = shades.length / columns;
  useLayoutEffect(() => {
    const image = new ImageData(columns, rows);
    const pixels = new DataView(image.data.buffer);
    const opaque = palette.map((hex) => parseInt(`${hex.slice(1)}ff`, 16));
    for (let i = 0; i < shades.length; i++)
      if (shades[i] !== CLEAR) pixels.setUint32(4 * i, opaque[shades[i]]);
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [columns, rows, shades, palette]);
  return <canvas ref={canvas} width={columns} height={rows} style={styleOf(box)} />;
}
