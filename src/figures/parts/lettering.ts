// Parts of a figure that are set out in pixels, like a table, and not at the problem's points.
import { flat } from "../../math/convex";
import { add, type Vec } from "../../math/vector";
import type { Graphic, Label, Style } from "../../plot/graphics";
import { parseMarkup, widthOf } from "../../plot/markup";
import type { Viewport } from "../../plot/viewport";

/** In ems. */
export const lengthOf = (markup: string): number => widthOf(parseMarkup(markup));

/** All measured from the upper left corner of the picture. */
export function letteringOf({ camera, width, height, fromPixels }: Viewport) {
  const at = (x: number, y: number): Vec =>
    add(camera.center, fromPixels(x - width / 2, y - height / 2));
  return {
    at,
    text: (
      text: string,
      x: number,
      y: number,
      size: number,
      style: Style,
      align: Label["align"] = "start",
    ): Graphic => ({
      type: "label",
      text,
      anchors: [at(x, y)],
      centred: true,
      align,
      size,
      ...style,
    }),
    box: (left: number, top: number, right: number, bottom: number, style: Style): Graphic => ({
      type: "body",
      body: flat([at(left, top), at(right, top), at(right, bottom), at(left, bottom)]),
      width: 0,
      slender: 1.5,
      ...style,
    }),
  };
}
