// A drawing as SVG elements. React puts them on the screen, and `export/svgFile` into a file.
import { perObject } from "../math/memo";
import { dashOf, type Drawing, type Mark, type TextMark } from "./drawing";
import { TUCK, type TextRun } from "./markup";
import type { Palette } from "./palette";
import type { Pixel } from "./viewport";

export interface SvgNode {
  tag: string;
  /** In React's spelling, such as strokeWidth. */
  attributes: Record<string, string | number | undefined>;
  children?: (SvgNode | string)[];
}

const FONTS = {
  text: "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif",
  upright: "KaTeX_Main, 'Times New Roman', serif",
  italic: "KaTeX_Math, 'Times New Roman', serif",
};

export const round = (x: number) => Math.round(x * 100) / 100;

/** A lone point is closed, so that its round cap is drawn. */
export function pathThrough(points: readonly Pixel[], closed = false): string {
  if (points.length === 0) return "";
  const corners = points.map(({ x, y }) => `${round(x)},${round(y)}`);
  return `M${corners.join("L")}${closed || points.length === 1 ? "Z" : ""}`;
}

const pathData = (lines: readonly (readonly Pixel[])[], closed: boolean) =>
  lines.map((points) => pathThrough(points, closed)).join("");

function textNode(mark: TextMark, data: SvgNode["attributes"], palette: Palette): SvgNode {
  const { runs, at, align, size } = mark;
  const fontOf = (run: TextRun) => ({
    fontFamily: FONTS[run.font],
    fontStyle: run.font === "italic" ? "italic" : undefined,
    fontSize: round(size * run.scale * (run.font === "text" && runs.length > 1 ? 0.86 : 1)),
  });
  const attributes = Object.assign(data, {
    fill: palette(mark.role),
    stroke: palette("paper"),
    strokeWidth: round(size / 7),
    strokeOpacity: 0.8,
    paintOrder: "stroke",
    x: round(at.x),
    y: round(at.y),
    textAnchor: align,
    transform: mark.turned ? `rotate(-90 ${round(at.x)} ${round(at.y)})` : undefined,
    xmlSpace: "preserve",
  });
  if (runs.length === 1 && runs[0].rise === 0)
    return {
      tag: "text",
      attributes: Object.assign(attributes, fontOf(runs[0])),
      children: [runs[0].text],
    };
  const children = runs.map((run, i) => ({
    tag: "tspan",
    attributes: Object.assign(fontOf(run), {
      dy: round(size * ((runs[i - 1]?.rise ?? 0) - run.rise)) || undefined,
      dx: run.tucked ? round(-TUCK * size) : undefined,
    }),
    children: [run.text],
  }));
  return { tag: "text", attributes, children };
}

// A mark's own opacity goes into its fill and stroke. For `opacity` a renderer paints off screen first.
const share = (opacity: number) => (opacity < 1 ? Math.round(opacity * 1000) / 1000 : undefined);

function markNode(mark: Mark, palette: Palette): SvgNode {
  const colour = palette(mark.role);
  const attributes: SvgNode["attributes"] = {
    "data-name": mark.name,
    "data-subject": mark.subject,
    "data-term": mark.term,
  };
  if (mark.type === "text") return textNode(mark, attributes, palette);
  if (mark.type === "circle") {
    attributes.cx = round(mark.at.x);
    attributes.cy = round(mark.at.y);
    attributes.r = round(mark.radius);
    attributes.fill = mark.hollow ? palette("paper") : colour;
    attributes.stroke = mark.hollow ? colour : palette("paper");
    attributes.fillOpacity = attributes.strokeOpacity = share(mark.opacity);
    attributes.strokeWidth = round(mark.width * (mark.hollow ? 1.2 : 0.8));
    return { tag: "circle", attributes };
  }
  attributes.d = pathData(mark.lines, mark.closed);
  attributes.fill = mark.fill > 0 ? colour : "none";
  if (mark.fill > 0) attributes.fillOpacity = share(mark.fill * mark.opacity);
  if (mark.width > 0) {
    attributes.stroke = colour;
    attributes.strokeOpacity = share(mark.opacity);
    attributes.strokeWidth = round(mark.width);
    attributes.strokeDasharray = dashOf(mark)?.map(round).join(" ");
  }
  return { tag: "path", attributes };
}

const nodeOf = perObject((palette: Palette) => perObject((mark: Mark) => markNode(mark, palette)));

/** A group for each layer. In space a layer comes twice, behind the screen and before it. */
export function svgLayers({ marks }: Drawing, palette: Palette): SvgNode[] {
  const groups: SvgNode[] = [];
  for (const mark of marks) {
    if (groups.at(-1)?.attributes["data-layer"] !== mark.layer) {
      groups.push({
        tag: "g",
        attributes: { "data-layer": mark.layer, strokeLinecap: "round", strokeLinejoin: "round" },
        children: [],
      });
    }
    groups.at(-1)?.children?.push(nodeOf(palette)(mark));
  }
  return groups;
}

/** Also drops the characters that XML cannot hold. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "");
