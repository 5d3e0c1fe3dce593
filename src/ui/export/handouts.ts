// Pages to print: of the first steps, or of a talk's scenes.
import { talkHandoutFile, type PrintedScene } from "../../figures/handout";
import { FORMATS } from "../../plot/export/formats";
import type { SavedScene } from "../../problem/document";
import type { Lab } from "../../state/lab";
import type { LiveMoment } from "../../state/moments";
import { stagePanes, wordsOf } from "../../state/scenes";
import { proseHtml, titleHtml } from "../common/proseHtml";
import { mathMl } from "../common/typeset";
import { momentOf, type Job } from "./asking";
import { fixedPainters, stillSheet } from "./compose";
import { fontFacesOf } from "./fonts";
import { iteratedTex, problemLines } from "./statementPainter";

/** Across the page's 19 cm, the least type is then 7 points. */
const PRINTED_WIDTH = 800;
/** A leading pane and two beside it make one row, and two rows fill a page. */
const ROW = { panes: 3, height: 420 };

export async function stepsHandout(
  title: string,
  moment: LiveMoment,
  steps: number,
  job: Job,
): Promise<string> {
  const { stated, definitions } = problemLines(moment.problem);
  const statement = [...stated, ...definitions].map(mathMl).join(" ");
  const heading = titleHtml(title, "mathml");
  const plain = {
    ...moment,
    problem: { ...moment.problem, title },
    system: undefined,
    language: undefined,
  };
  const fonts = await fontFacesOf();
  return job.ask((remote) => remote.handout(plain, steps, statement, fonts, heading));
}

async function printed(lab: Lab, scene: SavedScene, job: Job): Promise<PrintedScene> {
  const { snapshot } = scene;
  const moment = await momentOf(snapshot, job);
  const all = stagePanes(snapshot);
  const format = { ...FORMATS.wide, size: { width: PRINTED_WIDTH, height: ROW.height } };
  const fixed = await fixedPainters(lab, all, snapshot, job);
  const sheets = [];
  for (let first = 0; first < all.length; first += ROW.panes) {
    const panes = all.slice(first, first + ROW.panes);
    const sheetOf = (some: string[]) =>
      stillSheet({ panes: some, format, title: "", headed: true }, moment, fixed, job);
    // A long statement needs the page's whole width.
    const others = panes.filter((id) => id !== "statement");
    try {
      sheets.push(await sheetOf(panes));
    } catch (error) {
      if (others.length === 0 || others.length === panes.length) throw error;
      sheets.push(await sheetOf(others), await sheetOf(["statement"]));
    }
  }
  const iterated = iteratedTex(moment.problem).map(mathMl).join(" ");
  return { moment, caption: proseHtml(wordsOf(scene), "mathml"), iterated, sheets };
}

export async function talkHandout(
  lab: Lab,
  title: string,
  scenes: readonly SavedScene[],
  job: Job,
  report: (done: number) => void,
): Promise<string> {
  const pages: PrintedScene[] = [];
  for (const scene of scenes) {
    const named = (error: Error) =>
      Promise.reject(new Error(`scene ${pages.length + 1}: ${error.message}`));
    pages.push(await printed(lab, scene, job).catch(named));
    report(pages.length / scenes.length);
  }
  const fonts = await fontFacesOf(...pages.flatMap(({ sheets }) => sheets));
  return talkHandoutFile(title, pages, fonts, titleHtml(title, "mathml"));
}
