// Pages to print: the first steps, each with its figures and a sentence for each phase, or a talk's scenes.
import { describeOutcome, describeSet } from "../kuhnTucker/describe";
import { tuple } from "../math/numerals";
import { range } from "../math/vector";
import { BUILT_IN } from "../methods/builtIn";
import { methodName } from "../methods/choose";
import { lastPhaseOf } from "../methods/phases";
import { parametersOf } from "../methods/start";
import { sheetOf, type Sheet } from "../plot/export/sheet";
import { svgFile } from "../plot/export/svgFile";
import { markupParts, type TextRun } from "../plot/markup";
import { escapeXml } from "../plot/svg";
import { startPoint, type MethodChoice } from "../problem/problem";
import { scheduleText } from "../problem/schedule";
import { isScaled, SCALED_CAVEAT } from "../problem/source";
import { variantWords } from "../solver/runNames";
import { variantCredit } from "../solver/variants";
import { captionOf } from "./captions";
import { figuresOfStep, problemFigures } from "./catalogue";
import type { Moment } from "./figure";
import { figureOf } from "./figureOf";
import { keepsBack } from "./keptBack";
import { equationOf, MARKUP } from "./method/notation";
import { planOf } from "./method/plan";
import { stepLinesOf } from "./method/symbols";
import { atStep, stillOf } from "./still";

const STYLE = `body{font:10pt/1.35 system-ui,sans-serif;color:#1c2029;background:#fff;max-width:19cm;margin:1em auto}
h1{font-size:17pt;margin:0 0 .3em}h2{font-size:11pt;margin:0}p{margin:.3em 0}ol{margin:0;padding-left:1.2em}
section{display:grid;grid-template-columns:10cm 1fr;gap:.5cm;break-inside:avoid;border-top:1px solid #ccc;padding:.3cm 0}
section>div>svg{display:block;width:10cm;height:auto}.maths{font-family:KaTeX_Main,serif;font-size:1.12em}i{font-family:KaTeX_Math,serif}
section.scene{display:block}.scene>svg{display:block;width:100%;height:auto}.caption{font-size:12pt;white-space:pre-line;overflow-wrap:anywhere}.caption math,h1 math{font-size:1.05em;margin:0}.caption ul{margin:0}
pre{white-space:pre-wrap}sub,sup{line-height:0}math{font-size:1.2em;margin-right:1.2em}@page{margin:1.5cm}`;

function runHtml({ text, font, rise }: TextRun): string {
  const html = font === "italic" ? `<i>${escapeXml(text)}</i>` : escapeXml(text);
  return rise === 0 ? html : rise > 0 ? `<sup>${html}</sup>` : `<sub>${html}</sub>`;
}

const markupHtml = (markup: string) =>
  markupParts(markup)
    .map((runs) =>
      runs[0].font === "text"
        ? runHtml(runs[0])
        : `<span class="maths">${runs.map(runHtml).join("")}</span>`,
    )
    .join("");

function stepSection(start: Moment, n: number): string {
  const lastPhase = lastPhaseOf(start.run);
  const plan = planOf(start.run);
  // A camera that was moved by hand would lose the later steps.
  const figures = Object.fromEntries(
    Object.entries(start.view.figures).map(([id, { orbit }]) => [id, { orbit }]),
  );
  const moment = atStep(
    { ...start, view: { ...start.view, blocks: "together", figures } },
    n,
    lastPhase,
  );
  const phases = n === moment.run.iterations ? [lastPhase] : range(lastPhase + 1);
  const items = phases.map((phase) => {
    const { heading, text } = captionOf({ ...moment, view: { ...moment.view, phase } });
    const lines = plan && n < moment.run.iterations ? stepLinesOf(plan.method) : [];
    const formulas = lines
      .filter((line) => line.phase === phase)
      .map((line) => `<br>${markupHtml(`$${equationOf(MARKUP, line, n)}$`)}`);
    return `<li><b>${escapeXml(heading)}</b> ${markupHtml(text)}${formulas.join("")}</li>`;
  });
  const [own] = problemFigures(moment);
  const usual = moment.system.dim < 4 ? ["main"] : [own, "main"];
  const ids = plan && own !== "main" ? [own, ...figuresOfStep(moment, plan).slice(0, 1)] : usual;
  const pictures = ids.map((id, i) => {
    // Across 10 cm, the least type is then 7 points.
    const size = { width: 420, height: i === 0 ? 320 : 210 };
    return svgFile(sheetOf([stillOf(moment, figureOf(moment, id), size)]));
  });
  const numbers = markupHtml(`$x = ${tuple(moment.step.x)}$, $v* = ${tuple(moment.step.v)}$`);
  return `<section><div>${pictures.join("")}</div><div><h2>Step ${n}</h2><p>${numbers}</p><ol>${items.join("")}</ol></div></section>`;
}

function summaryOf(moment: Moment): string {
  const { problem, system, run, verdict } = moment;
  const parameters = parametersOf(system, problem).map(
    ({ symbol, schedule }) => `${symbol} = ${scheduleText(schedule)}`,
  );
  const settings = [
    ...(problem.method ? [methodName(problem.method).replace("Your", "your")] : []),
    ...parameters,
    ...variantWords(problem),
  ].join(", ");
  const outcome = keepsBack(moment)
    ? "begins."
    : `${describeOutcome(run, verdict)}.${verdict ? ` Z: ${describeSet(verdict)}.` : ""}`;
  const summary = `From ${tuple(startPoint(problem))} with ${settings}, the run ${outcome}${variantCredit(problem)}`;
  return `<p>${escapeXml(isScaled(problem) ? `${summary} ${SCALED_CAVEAT}` : summary)}</p>`;
}

function sourceOf(method: MethodChoice): string {
  if (method === "fejer")
    return "<p>The iteration is (3.16) of Alotaibi, Combettes and Shahzad, SIAM J. Optim., 2014.</p>";
  return typeof method === "string"
    ? `<p>${escapeXml(`${BUILT_IN[method].name}: ${BUILT_IN[method].source}.`)}</p>`
    : `<pre>${escapeXml(method.text)}</pre>`;
}

function pageOf(
  heading: string,
  fontFaces: string,
  body: readonly string[],
  moments: readonly Moment[],
  headingHtml?: string,
): string {
  const title = escapeXml(heading || methodName(moments[0]?.run.method));
  const sources = new Set(moments.map(({ run }) => sourceOf(run.method)));
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>${title}</title><style>${fontFaces}${STYLE}</style>
<h1>${headingHtml || title}</h1>
${body.join("\n")}
${[...sources].join("\n")}</html>
`;
}

/** `statement` is the problem as HTML, `headingHtml` its typeset title, and `fontFaces` the CSS that embeds the fonts. */
export const handoutFile = (
  moment: Moment,
  steps: number,
  statement: string,
  fontFaces: string,
  headingHtml?: string,
): string =>
  pageOf(
    moment.problem.title,
    fontFaces,
    [
      `<p>${statement}</p>`,
      summaryOf(moment),
      ...range(Math.min(steps, moment.run.iterations + 1)).map((n) => stepSection(moment, n)),
    ],
    [moment],
    headingHtml,
  );

export interface PrintedScene {
  moment: Moment;
  /** As HTML. */
  caption: string;
  /** The problem that is iterated, as HTML, where it is scaled. */
  iterated?: string;
  sheets: readonly Sheet[];
}

function sceneSection({ moment, caption, iterated, sheets }: PrintedScene, index: number): string {
  const { problem, step } = moment;
  const heading = `${index + 1}. ${problem.title ? `${problem.title}, step` : "Step"} ${step.n}`;
  const pictures = sheets.map((sheet) => svgFile(sheet)).join("");
  return `<section class="scene"><h2>${escapeXml(heading)}</h2><div class="caption">${caption}</div>${pictures}${iterated ? `<p>${iterated}</p>` : ""}${summaryOf(moment)}</section>`;
}

export const talkHandoutFile = (
  title: string,
  scenes: readonly PrintedScene[],
  fontFaces: string,
  headingHtml?: string,
): string =>
  pageOf(
    title,
    fontFaces,
    scenes.map(sceneSection),
    scenes.map(({ moment }) => moment),
    headingHtml,
  );
