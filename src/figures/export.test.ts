import { describe, expect, test } from "vitest";
import { EXAMPLES, exampleNamed } from "../content/examples";
import { readDocument } from "../formats/readDocument";
import { stepAt } from "../solver/run";
import { runCsv } from "../solver/runTable";
import { drawn, example } from "../testing/figures";
import { figureChoices } from "./catalogue";
import { figureOf } from "./figureOf";
import { stillMoment, stillOf } from "./still";
import { handoutFile } from "./handout";
import { FORMATS } from "../plot/export/formats";
import { LEAST_TYPE } from "../plot/export/pixelMarks";
import { sheetOf } from "../plot/export/sheet";
import { svgFile } from "../plot/export/svgFile";
import { texFormula, texMarkup, texText } from "../plot/export/texText";
import { tikzFile } from "../plot/export/tikz";

const title = '</title><script>$x_1$ \\input{a} 50% & "é" 中';
const moment = stillMoment(readDocument({ ...exampleNamed("segment").file, title }));
const still = stillOf(moment, figureOf(moment, "main"), { width: 600, height: 400 });
const sheet = sheetOf([still], { title, above: [], below: [] });

describe("a title stays text", () => {
  test("in SVG and in the handout", () => {
    for (const file of [svgFile(sheet), handoutFile(moment, 2, "", "")]) {
      expect(file).not.toContain("<script");
      expect(file).toContain("&#60;/title&#62;&#60;script&#62;$x_1$ \\input{a} 50% &#38;");
    }
  });

  test("in TeX", () => {
    expect(texText("$x_1$ \\input{a} 50% & é γ 中")).toBe(
      "\\char36{}x\\_1\\char36{} $\\backslash $input$\\{$a$\\}$ 50\\% \\& \\'{e} $\\gamma $ [U+4E2D]",
    );
    expect(tikzFile(sheet)).not.toMatch(/\\input|[^\n -~]/);
  });
});

test("labels become TeX maths", () =>
  expect(texMarkup("shadow of $−L*v*_{1} ∈ ℝ^{4}$")).toBe(
    "shadow of \\(-L^*v^*_{1} \\in  \\mathbb{R}^{4}\\)",
  ));

test("a statement's colours and letters become plain LaTeX", () =>
  expect(texFormula("\\htmlData{subject=A}{α \\mathit{é}} + \\htmlData{subject=Z}{y}")).toBe(
    "\\textcolor{fejerA}{\\ensuremath{\\alpha } \\mathit{\\text{\\'{e}}}} + {y}",
  ));

test("in a paper's column no figure has type below the least size, in SVG or in TikZ", () => {
  const { size, scale } = FORMATS.column;
  for (const id of ["segment", "projection", "farm", "total-variation"]) {
    const start = example(id);
    const stills = figureChoices(start).map((choice) =>
      stillOf(start, figureOf(start, choice.id), size),
    );
    const all = sheetOf(stills);
    const onBaseline = [...svgFile(all).matchAll(/<text [^>]*>(?!<\/)(<tspan [^>]*>)?/g)].flatMap(
      ([start]) => (/ dy=/.test(start) ? [] : Number(/font-size="([\d.]+)"/.exec(start)[1])),
    );
    expect(Math.min(...onBaseline), id).toBeGreaterThanOrEqual(LEAST_TYPE);
    const points = [...tikzFile(all, scale.tikz).matchAll(/scale=([\d.]+)/g)].map(
      ([, by]) => 10 * by,
    );
    expect(points.length).toBeGreaterThan(20);
    expect(Math.min(...points), id).toBeGreaterThanOrEqual(7);
  }
});

test("SVG and TikZ put the iterate where the screen has it", () => {
  const { x, y } = still.viewport.toPixel(moment.step.z);
  const [cx, cy] = [x, y].map((value) => Math.round(100 * value) / 100);
  expect(svgFile(sheet)).toContain(`data-name="current" data-subject="z" cx="${cx}" cy="${cy}"`);
  expect(tikzFile(sheet)).toContain(`(${cx},${cy}) circle`);
});

test("the CSV has a row for each step, exact to the last bit", () => {
  const [header, ...rows] = runCsv(moment.run)
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
  expect(rows).toHaveLength(moment.run.iterations + 1);
  const { x, bStar, theta } = stepAt(moment.run, 7);
  expect(Object.fromEntries(header.map((name, i) => [name, Number(rows[7][i])]))).toMatchObject({
    n: 7,
    x1: x[0],
    b_star1: bStar[0],
    theta,
  });
});

test("no export tells its reader to drag", () => {
  for (const id of ["polygon", "quadratic", "projection"]) {
    const start = example(id);
    const stills = figureChoices(start).map((choice) => drawn(start, choice.id));
    expect(stills.some(({ figure }) => /^Drag/.test(figure.hint))).toBe(true);
    const all = sheetOf(stills);
    expect(svgFile(all) + tikzFile(all) + handoutFile(start, 2, "", "")).not.toMatch(/drag/i);
  }
});

test("in a file a label's halo lies beneath its letters, without paint-order", () => {
  const file = svgFile(sheet);
  const texts = [...file.matchAll(/<text ([^>]*)>(.*?)<\/text>/g)];
  expect(file).not.toContain("paint-order");
  expect(texts.length).toBeGreaterThan(20);
  texts.forEach(([, attributes, content], i) => {
    const isHalo = i % 2 === 0;
    expect([attributes.includes('fill="none"'), attributes.includes("stroke=")]).toEqual([
      isHalo,
      isHalo,
    ]);
    if (isHalo) expect(texts[i + 1][2]).toBe(content);
  });
});

test("the handout of a larger problem has its picture and its step for each step", () => {
  const file = handoutFile(example("lasso"), 3, "", "");
  for (const title of ["The problem's plane.", "The step."])
    expect(file.split(title).length - 1).toBe(2 * 3);
  expect(file.match(/data-name="boundary"/g)).toHaveLength(6);
});

test("a handout says that v* is scaled just where it is", () => {
  const says = (id) => handoutFile(example(id), 1, "", "").includes("v* is scaled");
  expect([says("farm"), says("segment")]).toEqual([true, false]);
});

test("every label of every example has its symbols in TeX", () => {
  for (const { id } of EXAMPLES) {
    const start = example(id);
    const labels = figureChoices(start)
      .flatMap((choice) => drawn(start, choice.id).drawing.marks)
      .map(({ markup = "" }) => texMarkup(markup));
    expect(labels.filter((text) => /\?|U\+/.test(text))).toEqual([]);
  }
});
