import { dashOf, type Drawing, type Mark, type Raster } from "../drawing";
import { PALETTES, type Role } from "../palette";
import type { Pixel } from "../viewport";
import { FORMATS } from "./formats";
import { INSET } from "./headings";
import { LEAST_TYPE } from "./pixelMarks";
import { patchesOf } from "./raster";
import type { Sheet } from "./sheet";
import { texFormula, texMarkup, texText } from "./texText";

const number = (x: number) => String(Math.round(x * 100) / 100);
const place = ({ x, y }: Pixel) => `(${number(x)},${number(y)})`;
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

/** `unit` is the points for each pixel. TeX's "bp" is the point of PDF and SVG, 1/72 inch. */
const lengthOf = (pixels: number, unit: number) => `${number(pixels * unit)}bp`;

/** All type is set at this size and scaled. Computer Modern's own small sizes run too wide for their places. */
const DESIGN_SIZE = 10;
const fontOf = (size: number, leading = size) =>
  `\\fontsize{${number(size)}bp}{${number(leading)}bp}\\selectfont`;
const scaleOf = (size: number, unit: number) => `scale=${((size * unit) / DESIGN_SIZE).toFixed(3)}`;

function command(mark: Mark, unit: number): string {
  const points = (pixels: number) => lengthOf(pixels, unit);
  const colour = `fejer${mark.role}`;
  if (mark.type === "text") {
    const text =
      mark.markup === undefined
        ? texText(mark.runs.map((run) => run.text).join(""))
        : texMarkup(mark.markup);
    const size = Math.max(LEAST_TYPE, 0.95 * mark.size);
    return `\\node[anchor=${ANCHORS[mark.align]},text=${colour},${scaleOf(size, unit)}${mark.turned ? ",rotate=90" : ""}] at ${place(mark.at)} {${text}};`;
  }
  const options = [`line width=${points(mark.width)}`, `draw opacity=${number(mark.opacity)}`];
  if (mark.type === "circle") {
    options.push(
      mark.hollow ? `draw=${colour},fill=white` : `fill=${colour}`,
      `fill opacity=${number(mark.opacity)}`,
    );
    return `\\path[${options}] ${place(mark.at)} circle[radius=${points(mark.radius)}];`;
  }
  const dashes = dashOf(mark)?.map((length, i) => `${i % 2 ? "off" : "on"} ${points(length)}`);
  if (mark.width > 0)
    options.push(`draw=${colour}`, ...(dashes ? [`dash pattern=${dashes.join(" ")}`] : []));
  if (mark.fill > 0)
    options.push(`fill=${colour}`, `fill opacity=${(mark.fill * mark.opacity).toFixed(3)}`);
  const lines = mark.lines.map(
    (line) =>
      (line.length === 1 ? [line[0], line[0]] : line).map(place).join("--\n    ") +
      (mark.closed ? "--cycle" : ""),
  );
  return `\\path[${options}]\n    ${lines.join("\n    ")};`;
}

/** A hairline of their own colour closes the seams that PDF viewers leave between cells. */
const rasterCommands = (raster: Raster): string[] =>
  [...patchesOf(raster)].flatMap(([colour, patches]) => [
    `\\definecolor{fejercell}{HTML}{${colour.slice(1).toUpperCase()}}`,
    `\\filldraw[fejercell,line width=0.4pt]${patches.map(({ from, to }) => `\n    ${place(from)} rectangle ${place(to)}`).join("")};`,
  ]);

/** TeX sets the lines itself, at the sizes that fitted in the browser. */
function formulaCommands({ formulas, width, height }: Drawing, unit: number): string[] {
  if (!formulas) return [];
  const { source } = formulas;
  const leading = "latex" in source ? source.size : source[0].size;
  const inNode = (pixels: number) => (pixels * DESIGN_SIZE) / leading;
  const type = `text=fejerink,${scaleOf(leading, unit)}`;
  if ("latex" in source) {
    const options = `anchor=west,${type},text width=${number(inNode(width - 2 * INSET))}bp,align=flush left`;
    const font = fontOf(DESIGN_SIZE, 1.2 * DESIGN_SIZE);
    return [
      `\\node[${options}] at ${place({ x: INSET, y: height / 2 })} {${font} ${source.latex}\\par};`,
    ];
  }
  const lines = source.map(({ text, size, words }) => {
    const line = words ? `\\color{fejermuted}${texText(text)}` : `\\(${texFormula(text)}\\)`;
    return `\n    {${fontOf(inNode(size), inNode(1.6 * size))}${line}\\par}`;
  });
  const options = `${type},text width=${number(inNode(width - 4))}bp,align=flush center`;
  return [`\\node[${options}] at ${place({ x: width / 2, y: height / 2 })} {%${lines.join("")}};`];
}

const FORMULA_ROLES: Role[] = ["ink", "muted", "A", "B"];

/**
 * A whole document, with `unit` points for each pixel. Its tikzpicture needs only tikz, amsmath and
 * amssymb, and can be copied into another.
 */
export function tikzFile(
  { width, height, parts }: Sheet,
  unit = FORMATS.screen.scale.tikz,
): string {
  const points = (pixels: number) => lengthOf(pixels, unit);
  const roles = new Set(
    parts.flatMap(({ drawing }) =>
      drawing.formulas ? FORMULA_ROLES : drawing.marks.map(({ role }) => role),
    ),
  );
  const pixel = `${unit.toFixed(5)}bp`;
  return [
    "\\documentclass{article}",
    "\\usepackage{fix-cm,tikz,amsmath,amssymb}",
    `\\usepackage[paperwidth=${points(width + 24)},paperheight=${points(height + 28)},margin=${points(10)}]{geometry}`,
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    `\\begin{tikzpicture}[x=${pixel},y=-${pixel},line cap=round,line join=round,inner sep=0,font=${fontOf(DESIGN_SIZE)}]`,
    ...[...roles].map(
      (role) => `\\definecolor{fejer${role}}{HTML}{${PALETTES.light[role].slice(1).toUpperCase()}}`,
    ),
    ...parts.flatMap(({ at, drawing }) => [
      `\\begin{scope}[shift={${place(at)}}]`,
      // TeX may break words into other lines than the browser did, and none of them may be cut off.
      `  \\${drawing.formulas ? "path" : "clip"} (0,0) rectangle ${place({ x: drawing.width, y: drawing.height })};`,
      ...(drawing.rasters ?? []).flatMap(rasterCommands).map((line) => `  ${line}`),
      ...drawing.marks.map((mark) => `  ${command(mark, unit)}`),
      ...formulaCommands(drawing, unit).map((line) => `  ${line}`),
      "\\end{scope}",
    ]),
    "\\end{tikzpicture}",
    "\\end{document}",
    "",
  ].join("\n");
}
