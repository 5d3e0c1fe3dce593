import { expect, test } from "vitest";
import { documentText } from "../formats/documentText";
import { readDocument } from "../formats/readDocument";
import { setText } from "../language";
import { setProblem } from "../problem/edit";
import {
  documentOf,
  exampleFile,
  exampleLink,
  exampleScene,
  linkTo,
  noticesOf,
  openLab,
  talkIn,
} from "../testing/lab";
import { submitFile } from "./fileDraft";
import { backToLab, goToLesson, latestWork, openRecent } from "./navigation";
import { startNewProblem } from "./opening";
import { recentWork } from "./recentWork";

const TEXT = "minimize |x - 1| + x^2";
const UNFINISHED = "minimize (x - 7)^2 +";
const typedIn = (lab) => lab.textDraft.getState().typed;

async function labWithDraft() {
  const lab = await openLab(linkTo({ text: TEXT }));
  lab.textDraft.submit(UNFINISHED);
  await lab.tab.wait(500);
  return lab;
}

test("drafts outlast an edit of the problem under them, a lesson and a reload", async () => {
  const lab = await labWithDraft();
  submitFile(lab, "{ broken");
  lab.editor.edit(setText("minimize |x - 2| + x^2"));
  await goToLesson(lab, "prox.1");
  await lab.tab.wait();
  for (const one of [lab, await lab.tab.reload()]) {
    backToLab(one);
    await one.tab.wait();
    const reloaded = await one.tab.reload();
    expect(reloaded.drafts.getState()).toEqual({ text: UNFINISHED, file: "{ broken" });
    expect(reloaded.textDraft.getState().fault).not.toBeNull();
  }
});

test("the last keystroke before a reload is not lost, nor by a second reload", async () => {
  const lab = await openLab(linkTo({ text: TEXT }));
  lab.textDraft.submit("minimize x^2");
  await lab.tab.wait();
  lab.textDraft.submit(UNFINISHED);
  const again = await (await lab.tab.reload()).tab.reload();
  expect([typedIn(again), documentOf(again).problem.source.text]).toEqual([
    UNFINISHED,
    "minimize x^2",
  ]);
});

test("each tab keeps its own draft, and one whose tab is gone is in Recent work", async () => {
  const lab = await labWithDraft();
  const other = await lab.tab.openAnother(lab.address.fragment());
  expect(typedIn(other)).toBeNull();
  other.textDraft.submit("minimize y +");
  const reloaded = [await lab.tab.reload(), await other.tab.reload()];
  expect(reloaded.map(typedIn)).toEqual([UNFINISHED, "minimize y +"]);

  const later = await other.tab.openAnother();
  expect(latestWork(later).name).toBe("“minimize y +”, unfinished");
  openRecent(later, recentWork(later)[1]);
  expect([typedIn(later), documentOf(later).problem.source.text]).toEqual([UNFINISHED, TEXT]);
});

test("a draft stays with its problem, and Undo and Back find it there", async () => {
  for (const comeBack of [(lab) => lab.editor.undo(), (lab) => lab.tab.back()]) {
    const lab = await labWithDraft();
    startNewProblem(lab);
    await lab.tab.wait();
    expect(typedIn(lab)).toBeNull();
    await comeBack(lab);
    expect(typedIn(lab)).toBe(UNFINISHED);
  }
});

test("after “Start from…” Undo, the notice and Recent work each have the draft", async () => {
  for (const bringBack of [
    (lab) => lab.editor.undo(),
    (lab) => noticesOf(lab)[0].action.run(),
    (lab) => openRecent(lab, recentWork(lab)[1]),
  ]) {
    const lab = await labWithDraft();
    lab.textDraft.startFrom("minimize x^2");
    await lab.tab.wait(500);
    expect(typedIn(lab)).toBeNull();
    bringBack(lab);
    expect(typedIn(lab)).toBe(UNFINISHED);
  }
});

test("a text that is finished leaves one entry, with no draft", async () => {
  const lab = await labWithDraft();
  lab.textDraft.submit(`${UNFINISHED} x`);
  await lab.tab.wait(500);
  expect(recentWork(lab).map(({ drafts }) => drafts)).toEqual([undefined]);
  expect(typedIn(await lab.tab.reload())).toBeNull();
});

test("a text that replaces a problem from the form says so, and that problem is kept", async () => {
  const lab = await openLab(exampleLink("ray"));
  lab.editor.edit(setProblem({ L: [[5]] }));
  const built = documentOf(lab);
  for (const typed of ["min x^2", "min x^2 + x"]) {
    lab.textDraft.submit(typed);
    await lab.tab.wait();
    await lab.tab.wait(1000);
  }
  expect(recentWork(lab).map(({ file }) => file.L)).toEqual([documentOf(lab).problem.L, [[5]]]);
  expect(noticesOf(lab)[0].text).toContain("taken the place");
  noticesOf(lab)[0].action.run();
  expect(documentOf(lab)).toEqual(built);
});

test("a file with scenes that is typed as File opens whole", async () => {
  const lab = await openLab();
  const document = readDocument(exampleFile("lasso", { scenes: [exampleScene("ray")] }));
  expect(submitFile(lab, documentText(document))).toBeNull();
  expect([lab.router.ownDocument().scenes, talkIn(lab).scenes]).toEqual([
    document.scenes,
    document.scenes,
  ]);
});
