// KaTeX's HTML, as the browser has laid it out, traced into plain SVG that any program draws.
import { printPalette } from "../../plot/palette";
import { round, type SvgNode } from "../../plot/svg";
import { faceName } from "./fonts";

const SIDES = ["Top", "Right", "Bottom", "Left"] as const;

function colourOf(element: Element): string {
  const subject = element.closest("[data-subject]")?.getAttribute("data-subject");
  if (subject === "A" || subject === "B") return printPalette(subject);
  return printPalette(element.closest(".katex, .passage") ? "ink" : "muted");
}

/** The browser rounds ascents and rules to whole pixels, so the HTML is set this many times larger. */
export const ENLARGED = 4;

/** Lends `work` an unseen element in which to set matter for a drawing of this width. */
export function inHost<Result>(
  className: string,
  width: number,
  work: (host: HTMLElement) => Promise<Result>,
): Promise<Result> {
  const host = Object.assign(document.createElement("div"), {
    className: `typesetting ${className}`,
  });
  host.style.width = `${ENLARGED * width}px`;
  document.body.append(host);
  return work(host).finally(() => host.remove());
}

export async function fontsLoaded(host: HTMLElement): Promise<void> {
  // Laying it out is what makes the browser fetch its fonts.
  host.getBoundingClientRect();
  await document.fonts.ready;
}

/** What a text has on each of its lines, without the spaces at their ends. */
function linesOf(text: Text): Range[] {
  const lines: Range[] = [];
  let top = NaN;
  for (const { 0: letter, index } of text.data.matchAll(/\S\p{M}*/gu)) {
    const range = new Range();
    range.setStart(text, index);
    range.setEnd(text, index + letter.length);
    const rect = range.getBoundingClientRect();
    if (Math.abs(rect.top - top) < rect.height / 2) lines.at(-1)?.setEnd(text, range.endOffset);
    else lines.push(range);
    top = rect.top;
  }
  return lines;
}

/** The nodes have the drawing's size, and are moved down by `top`. */
export function traceTypeset(host: HTMLElement, top: number) {
  const origin = host.getBoundingClientRect();
  const ruler = document.createElement("canvas").getContext("2d");
  const nodes: SvgNode[] = [];
  const faces = new Set<string>();
  const boxOf = (left: number, upper: number, width: number, height: number) => ({
    x: round((left - origin.left) / ENLARGED),
    y: round((upper - origin.top) / ENLARGED + top),
    width: round(width / ENLARGED),
    height: round(height / ENLARGED),
  });

  function traceLine(range: Range, parent: Element): void {
    const text = String(range).replace(/[ \t\n]+/g, " ");
    if (!ruler || /^\u200b*$/.test(text)) return;
    const { fontFamily, fontStyle, fontWeight, fontSize } = getComputedStyle(parent);
    const rect = range.getBoundingClientRect();
    // A text's box starts at its font's ascent.
    ruler.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    const { x, y } = boxOf(rect.left, rect.top + ruler.measureText("").fontBoundingBoxAscent, 0, 0);
    faces.add(faceName({ fontFamily, fontStyle, fontWeight }));
    const size = round(parseFloat(fontSize) / ENLARGED);
    nodes.push({
      tag: "text",
      attributes: {
        ...{ x, y, fontFamily, fontStyle, fontWeight },
        fontSize: size,
        fill: colourOf(parent),
        // Widths that were fitted to whole pixels would run into the next symbol.
        textRendering: "geometricPrecision",
        // The reader's sans serif may be wider, and would run into a formula.
        textLength: parent.closest(".katex") ? undefined : round(rect.width / ENLARGED),
        xmlSpace: "preserve",
      },
      children: [text],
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
      if (child instanceof Text) linesOf(child).forEach((line) => traceLine(line, element));
      else if (child instanceof Element) trace(child);
  }

  trace(host);
  return { nodes, faces: [...faces] };
}
