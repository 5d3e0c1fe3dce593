import { expect, test } from "vitest";
import { documentText } from "../formats/documentText";
import { readDocumentText } from "../formats/file";
import { readLink, writeLink } from "../formats/link";
import { readDocument } from "../formats/readDocument";
import { snapshotOf, talkDocument, talkOf } from "../problem/document";
import { setProblem } from "../problem/edit";
import {
  documentOf,
  exampleFile,
  exampleLink,
  exampleScene,
  noticesOf,
  openLab,
  routeOf,
  talkIn,
} from "../testing/lab";
import { memoryArea } from "../testing/ports";
import { changeUndoably } from "./entries";
import { goToExample, goToScene, latestWork } from "./navigation";
import { startNewProblem } from "./opening";
import { recentWork } from "./recentWork";
import { describeTalk, storedTalks } from "./storedTalks";

const listed = (lab) => storedTalks(lab).map(describeTalk);
const captions = (lab) => talkIn(lab).scenes.map(({ caption }) => caption);
const inAddress = (lab) => readLink(lab.address.fragment());
const show = (lab, id) => (goToExample(lab, readDocument(exampleFile(id))), lab.tab.wait(1));
const rename = (lab, name) => (lab.talks.edit((talk) => ({ ...talk, name })), lab.tab.wait(1));
function add(lab, caption) {
  lab.talks.editScenes((scenes) => [...scenes, { caption, snapshot: snapshotOf(documentOf(lab)) }]);
  return lab.tab.wait(1);
}
async function labWithTalk() {
  const lab = await openLab(exampleLink("lasso"));
  await add(lab, "one");
  await show(lab, "ray");
  await add(lab, "two");
  return lab;
}

test("a talk stays open from problem to problem, and another problem carries no scenes", async () => {
  const lab = await labWithTalk();
  expect(talkOf(inAddress(lab))).toEqual(talkIn(lab));
  startNewProblem(lab);
  await lab.tab.wait(1);
  for (const one of [lab, await lab.tab.reload()]) {
    one.router.startPresenting();
    expect([inAddress(one).scenes, routeOf(one).scene]).toEqual([[], null]);
    expect(captions(one)).toEqual(["one", "two"]);
  }
  lab.router.stopPresenting();
  lab.editor.undo();
  await lab.tab.wait(1);
  expect(inAddress(lab).scenes).toHaveLength(2);
});

test("New talk, Rename and Duplicate leave the other talks alone, and no two share a name", async () => {
  const lab = await labWithTalk();
  await rename(lab, "Week 3");
  lab.talks.duplicate();
  lab.talks.removeScene(0);
  await lab.tab.wait(1);
  lab.talks.startNew();
  await add(lab, "new");
  await rename(lab, "Week 3");
  expect(listed(lab)).toEqual([
    "“Week 3 (3)”, 1 scene",
    "“Week 3 (2)”, 1 scene",
    "“Week 3”, 2 scenes",
  ]);
});

test("a talk's name travels in its file and its link", async () => {
  const lab = await labWithTalk();
  await rename(lab, "γ & <μ>");
  const document = talkDocument(talkIn(lab));
  expect(readDocumentText(documentText(document))).toEqual(document);
  expect(talkIn(await openLab(writeLink(document)))).toEqual(talkIn(lab));
});

test("a removed scene can be undone, and removing them all begins a new talk", async () => {
  const lab = await labWithTalk();
  lab.talks.removeScene(0);
  lab.talks.undo();
  expect(captions(lab)).toEqual(["one", "two"]);
  lab.talks.removeScene(0);
  lab.talks.removeScene(0);
  await lab.tab.wait(1);
  await add(lab, "anew");
  expect(listed(lab)).toEqual(["“A ray of multipliers”, 1 scene", "“Lasso”, 2 scenes"]);
});

test("deletions are undone one by one, also that of the open talk", async () => {
  const lab = await labWithTalk();
  lab.talks.duplicate();
  const before = listed(lab).sort();
  for (const { key } of storedTalks(lab)) changeUndoably(lab, key, null, "Removed.");
  await lab.tab.wait();
  expect([listed(lab), captions(lab)]).toEqual([[], []]);
  for (const count of [1, 2]) {
    noticesOf(lab)[0].action.run();
    expect(listed(lab)).toHaveLength(count);
  }
  await lab.tab.wait();
  expect([listed(lab).sort(), captions(lab)]).toEqual([before, ["one", "two"]]);
});

test("a talk that is begun after a deletion does not stand in the way of its undo", async () => {
  const lab = await labWithTalk();
  changeUndoably(lab, storedTalks(lab)[0].key, null, "Removed.");
  await add(lab, "anew");
  noticesOf(lab)[0].action.run();
  expect(listed(lab)).toEqual(["“A ray of multipliers”, 1 scene", "“Lasso”, 2 scenes"]);
});

test("working on the scenes, going back and reloading leave one entry", async () => {
  let lab = await labWithTalk();
  for (const gamma of [2, 3, 4]) {
    goToScene(lab, 0);
    lab.editor.edit(setProblem({ gamma }));
    await lab.tab.wait(500);
    const snapshot = snapshotOf(documentOf(lab));
    lab.talks.editScenes((scenes) => scenes.with(0, { ...scenes[0], snapshot }));
    await lab.tab.wait(500);
  }
  await lab.tab.back();
  expect(talkIn(lab).scenes[0].snapshot.problem.gamma).toBe(4);
  lab = await lab.tab.reload();
  lab.talks.editScenes((scenes) => scenes.toReversed());
  expect([listed(lab), recentWork(lab)]).toEqual([["“Lasso”, 2 scenes"], []]);
});

test("two tabs on one talk follow each other, and the one that only looks changes nothing", async () => {
  const lab = await labWithTalk();
  const other = await lab.tab.openAnother(lab.address.fragment());
  await add(other, "three");
  await add(lab, "four");
  const stored = storedTalks(lab);
  other.player.stepPhase(1);
  await other.tab.wait(5000);
  other.tab.address.leave();
  expect(storedTalks(lab)).toEqual(stored);
  expect(captions(other)).toEqual(["one", "two", "three", "four"]);
  expect(latestWork(lab).name).toBe("“Lasso”, 4 scenes");

  other.router.showScene(3);
  lab.talks.removeScene(3);
  await other.tab.wait();
  expect(routeOf(other).scene).toBe(2);
});

test("an older link opens as it was written, and editing it overwrites nothing", async () => {
  const lab = await labWithTalk();
  const older = lab.address.fragment();
  await add(lab, "three");
  await lab.tab.paste(older);
  expect([captions(lab), listed(lab).length]).toEqual([["one", "two"], 1]);
  await add(lab, "other");
  expect(listed(lab)).toEqual(["“Lasso (2)”, 3 scenes", "“Lasso”, 3 scenes"]);
});

test("Back during a talk ends the presentation", async () => {
  const lab = await labWithTalk();
  lab.router.startPresenting();
  await lab.tab.back();
  expect(routeOf(lab)).toEqual({ page: "lab" });
});

test("where the storage is full, the talk says so and stays in the address", async () => {
  const lab = await labWithTalk();
  lab.tab.localStorage.failure = new DOMException("", "QuotaExceededError");
  await add(lab, "three");
  expect(noticesOf(lab)[0].text).toContain("storage is full");
  expect(captions(await lab.tab.reload())).toEqual(["one", "two", "three"]);
});

test("of version 1's look-alike entries, those with a scene of their own become talks", async () => {
  const versions = [["ray"], ["ray", "segment"], ["ray", "lasso"], ["ray", "lasso"]];
  const entries = versions.map((ids, time) => [
    `fejer-lab:recent:${time}`,
    JSON.stringify({ time, file: exampleFile("lasso", { scenes: ids.map(exampleScene) }) }),
  ]);
  const localStorage = memoryArea(entries);
  localStorage.failure = new DOMException("", "QuotaExceededError");
  await openLab("", { localStorage });
  expect([...localStorage.items]).toEqual(entries);
  localStorage.failure = null;
  const lab = await openLab("", { localStorage });
  expect(listed(lab)).toEqual(["“Lasso”, 2 scenes", "“Lasso (2)”, 2 scenes"]);
});
