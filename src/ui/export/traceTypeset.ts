// KaTeX's HTML, as the browser has laid it out, traced into plain SVG that any program draws.
import { printPalette } from "../../plot/palette";
import { round, type SvgNode } from "../../plot/svg";
import { faceName } from "./fonts";

const SIDES = ["Top", "Right", "Bottom", "Left"] as const;

function colourOf(element: Element): string {
  const subject = element.closest("[data-subject]")?.getAttribute("data-subject");
  if (subject === "A" || subject === "B") return printPalette(subject);
  return printPalette(element.closest(".katex") ? "ink" : "muted");
}

/** The nodes are `shrink` times smaller than the HTML, and moved down by `top`. */
export function traceTypeset(host: HTMLElement, shrink: number, top: number) {
  const origin = host.getBoundingClientRect();
  const ruler = document.createElement("canvas").getContext("2d");
  const nodes: SvgNode[] = [];
  const faces = new Set<string>();
  const boxOf = (left: number, upper: number, width: number, height: number) => ({
    x: round((left - origin.left) / shrink),
    y: round((upper - origin.top) / shrink + top),
    width: round(width / shrink),
    height: round(height / shrink),
  });

  function traceText(text: Text, parent: Element): void {
    if (!ruler || /^[\s\u200b]*$/.test(text.data)) return;
    const { fontFamily, fontStyle, fontWeight, fontSize } = getComputedStyle(parent);
    const range = new Range();
    range.selectNode(text);
    const rect = range.getBoundingClientRect();
    // A text's box starts at its font's ascent.
    ruler.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    const { x, y } = boxOf(rect.left, rect.top + ruler.measureText("").fontBoundingBoxAscent, 0, 0);
    faces.add(faceName({ fontFamily, fontStyle, fontWeight }));
    const size = round(parseFloat(fontSize) / shrink);
    nodes.push({
      tag: "text",
      attributes: {
        ...{ x, y, fontFamily, fontStyle, fontWeight },
        fontSize: size,
        fill: colourOf(parent),
        // Widths that were fitted to whole pixels would run into the next symbol.
        textRendering: "geometricPrecision",
        xmlSpace: "preserve",
      },
      children: [text.data],
    });
  }

  /** Fraction bars and the rules of a table are borders. */
  function traceBorders(element: Element): void {
    const style = getComputedStyle(element);
    for (const side of SIDES) {
      const thickness = parseFloat(style[`border${side}Width`]);
      if (!(thickness > 0) || style[`border${side}Color`] === "rgba(0, 0, 0, 0)") continue;
      const { left, top: upper, right, bottom, width, height } = element.getBoundingClientRect();
      const box =
        side === "Top" || side === "Bottom"
          ? boxOf(left, side === "Top" ? upper : bottom - thickness, width, thickness)
          : boxOf(side === "Left" ? left : right - thickness, upper, thickness, height);
      nodes.push({ tag: "rect", attributes: { ...box, fill: colourOf(element) } });
    }
  }

  /** Roots and tall brackets are paths already. */
  function tracePaths(svg: SVGSVGElement): void {
    const { left, top: upper, width, height } = svg.getBoundingClientRect();
    nodes.push({
      tag: "svg",
      attributes: {
        ...boxOf(left, upper, width, height),
        viewBox: svg.getAttribute("viewBox") ?? undefined,
        preserveAspectRatio: svg.getAttribute("preserveAspectRatio") ?? undefined,
        fill: colourOf(svg),
      },
      children: [...svg.querySelectorAll("path")].map((path) => ({
        tag: "path",
        attributes: { d: path.getAttribute("d") ?? "" },
      })),
    });
  }

  function trace(element: Element): void {
    if (element.localName === "math" || getComputedStyle(element).color === "rgba(0, 0, 0, 0)")
      return;
    if (element instanceof SVGSVGElement) return tracePaths(element);
    traceBorders(element);
    for (const child of element.childNodes)
      if (child instanceof Text) traceText(child, element);
      else if (child instanceof Element) trace(child);
  }

  trace(host);
  return { nodes, faces: [...faces] };
}
