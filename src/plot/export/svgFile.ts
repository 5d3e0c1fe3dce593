import type { Raster } from "../drawing";
import { printPalette } from "../palette";
import { escapeXml, round, svgLayers, type SvgNode } from "../svg";
import { patchesOf, type Patch } from "./raster";
import type { Sheet } from "./sheet";

const SPELLINGS: Record<string, string | undefined> = {
  viewBox: "viewBox",
  preserveAspectRatio: "preserveAspectRatio",
  textLength: "textLength",
  xmlSpace: "xml:space",
};

function markupOf(node: SvgNode | string): string {
  if (typeof node === "string") return escapeXml(node);
  const spelt = (name: string) =>
    SPELLINGS[name] ?? name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const attributes = Object.entries(node.attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${spelt(name)}="${escapeXml(String(value))}"`,
  );
  return `<${node.tag}${attributes.join("")}>${(node.children ?? []).map(markupOf).join("")}</${node.tag}>`;
}

/**
 * A text's halo as an element of its own beneath it. Drawing programs that ignore `paint-order`
 * would paint the halo over the letters.
 */
function withHalosBeneath(node: SvgNode | string): (SvgNode | string)[] {
  if (typeof node === "string") return [node];
  const { paintOrder, stroke, strokeWidth, strokeOpacity, ...letters } = node.attributes;
  if (!paintOrder) return [{ ...node, children: node.children?.flatMap(withHalosBeneath) }];
  const place = Object.entries(letters).filter(([name]) => !name.startsWith("data-"));
  const halo = { ...Object.fromEntries(place), fill: "none", stroke, strokeWidth, strokeOpacity };
  return [
    { ...node, attributes: { ...halo, "aria-hidden": "true" } },
    { ...node, attributes: letters },
  ];
}

const outlineOf = ({ from, to }: Patch) =>
  `M${round(from.x)},${round(from.y)}H${round(to.x)}V${round(to.y)}H${round(from.x)}z`;

/** Smoothed edges would let the paper show between cells. */
const rasterNode = (raster: Raster): SvgNode => ({
  tag: "g",
  attributes: { "data-name": raster.name, shapeRendering: "crispEdges" },
  children: [...patchesOf(raster)].map(([fill, patches]) => ({
    tag: "path",
    attributes: { fill, d: patches.map(outlineOf).join("") },
  })),
});

/**
 * `fontFaces` is CSS that embeds the labels' fonts. A program that ignores it falls back to Times.
 * With `points` for each pixel, the picture has a size on paper.
 */
export function svgFile(
  { title, width, height, parts }: Sheet,
  fontFaces = "",
  points: number | null = null,
): string {
  const length = (pixels: number) => (points ? `${round(pixels * points)}pt` : pixels);
  const children: SvgNode[] = [
    { tag: "title", attributes: {}, children: [title || "Fejér Lab"] },
    { tag: "style", attributes: {}, children: [fontFaces] },
    { tag: "rect", attributes: { width, height, fill: printPalette("paper") } },
    ...parts.map(({ at, drawing }) => ({
      tag: "svg",
      attributes: { ...at, width: drawing.width, height: drawing.height, overflow: "hidden" },
      children: [
        ...(drawing.rasters ?? []).map(rasterNode),
        ...svgLayers(drawing, printPalette).flatMap(withHalosBeneath),
        ...(drawing.formulas?.nodes ?? []),
      ],
    })),
  ];
  return markupOf({
    tag: "svg",
    attributes: {
      xmlns: "http://www.w3.org/2000/svg",
      width: length(width),
      height: length(height),
      viewBox: `0 0 ${width} ${height}`,
    },
    children,
  });
}
