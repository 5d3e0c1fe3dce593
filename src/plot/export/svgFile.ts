import { printPalette } from "../palette";
import { markupOf, svgLayers, type SvgNode } from "../svg";
import type { Sheet } from "./sheet";

/** `fontFaces` is CSS that embeds the labels' fonts. A program that ignores it falls back to Times. */
export function svgFile({ title, width, height, parts }: Sheet, fontFaces = ""): string {
  const children: SvgNode[] = [
    { tag: "title", attributes: {}, children: [title || "Fejér Lab"] },
    { tag: "style", attributes: {}, children: [fontFaces] },
    { tag: "rect", attributes: { width, height, fill: printPalette("paper") } },
    ...parts.map(({ at, drawing }) => ({
      tag: "svg",
      attributes: { ...at, width: drawing.width, height: drawing.height, overflow: "hidden" },
      children: svgLayers(drawing, printPalette),
    })),
  ];
  return markupOf({
    tag: "svg",
    attributes: {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
    },
    children,
  });
}
