import { dashOf, type Mark, type Raster } from "../drawing";
import { PALETTES } from "../palette";
import type { Pixel } from "../viewport";
import { patchesOf } from "./raster";
import type { Sheet } from "./sheet";
import { texMarkup, texText } from "./texText";

/** Points of TeX for one pixel: a figure of 800 pixels is about 14 cm wide. */
const UNIT = 0.5;

const number = (x: number) => String(Math.round(x * 100) / 100);
const points = (pixels: number) => `${number(pixels * UNIT)}pt`;
const place = ({ x, y }: Pixel) => `(${number(x)},${number(y)})`;
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

function command(mark: Mark): string {
  const colour = `fejer${mark.role}`;
  if (mark.type === "text") {
    const text =
      mark.markup === undefined
        ? texText(mark.runs.map((run) => run.text).join(""))
        : texMarkup(mark.markup);
    // Computer Modern runs wide at small sizes.
    const size = points(mark.size * (mark.runs.some(({ font }) => font === "text") ? 0.82 : 0.95));
    const font = `\\fontsize{${size}}{${size}}\\selectfont`;
    return `\\node[anchor=${ANCHORS[mark.align]},inner sep=0,text=${colour},font=${font}] at ${place(mark.at)} {${text}};`;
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
    `\\filldraw[fejercell,line width=0.2pt]${patches.map(({ from, to }) => `\n    ${place(from)} rectangle ${place(to)}`).join("")};`,
  ]);

/** A whole document. Its tikzpicture needs only tikz and amssymb, and can be copied into another. */
export function tikzFile({ width, height, parts }: Sheet): string {
  const roles = new Set(parts.flatMap(({ drawing }) => drawing.marks.map(({ role }) => role)));
  return [
    "\\documentclass{article}",
    "\\usepackage{fix-cm,tikz,amssymb}",
    `\\usepackage[paperwidth=${points(width + 24)},paperheight=${points(height + 28)},margin=${points(10)}]{geometry}`,
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    `\\begin{tikzpicture}[x=${UNIT}pt,y=-${UNIT}pt,line cap=round,line join=round]`,
    ...[...roles].map(
      (role) => `\\definecolor{fejer${role}}{HTML}{${PALETTES.light[role].slice(1).toUpperCase()}}`,
    ),
    ...parts.flatMap(({ at, drawing }) => [
      `\\begin{scope}[shift={${place(at)}}]`,
      `  \\clip (0,0) rectangle ${place({ x: drawing.width, y: drawing.height })};`,
      ...(drawing.rasters ?? []).flatMap(rasterCommands).map((line) => `  ${line}`),
      ...drawing.marks.map((mark) => `  ${command(mark)}`),
      "\\end{scope}",
    ]),
    "\\end{tikzpicture}",
    "\\end{document}",
    "",
  ].join("\n");
}
