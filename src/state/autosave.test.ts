import { expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { setProblem } from "../problem/edit";
import { documentOf, exampleFile, exampleLink, noticesOf, openLab } from "../testing/lab";
import { goToDocument, latestWork, openRecent } from "./navigation";
import { describeWork, newestAndEarlier, recentWork, storeWork } from "./recentWork";

const gammas = (lab) => recentWork(lab).map(({ file }) => file.gamma);
const setGamma = (lab, gamma) => (lab.editor.edit(setProblem({ gamma })), lab.tab.wait(400));

test("looking saves nothing, and edits go into one entry once they rest", async () => {
  const lab = await openLab(exampleLink("ray"));
  lab.editor.look({ step: 2 });
  await lab.tab.wait(1000);
  lab.editor.edit(setProblem({ gamma: 2 }));
  await lab.tab.wait(399);
  expect(gammas(lab)).toEqual([]);
  await lab.tab.wait(1);
  expect(gammas(lab)).toEqual([2]);
  await setGamma(lab, 3);
  expect(recentWork(lab).map(({ file }) => readDocument(file))).toEqual([documentOf(lab)]);
});

test("an edit is saved at once when another document opens, and when the tab is left", async () => {
  const lab = await openLab(exampleLink("ray"));
  lab.editor.edit(setProblem({ gamma: 2 }));
  goToDocument(lab, readDocument(exampleFile("lasso")));
  await lab.tab.wait(1);
  lab.editor.edit(setProblem({ gamma: 3 }));
  lab.tab.address.leave();
  expect(recentWork(lab).map(describeWork)).toEqual(["“Lasso”", "“A ray of multipliers”"]);
});

test("two tabs that go on from the same work keep one copy each", async () => {
  const lab = await openLab(exampleLink("ray"));
  await setGamma(lab, 2);
  const other = await lab.tab.openAnother();
  openRecent(other, recentWork(other)[0]);
  await setGamma(other, 3);
  expect(gammas(lab)).toEqual([3]);
  await setGamma(lab, 4);
  expect(gammas(lab).sort()).toEqual([3, 4]);
});

test("a tab that only looks makes no entry, and its older copy is not offered", async () => {
  const lab = await openLab(exampleLink("ray"));
  await setGamma(lab, 2);
  const other = await lab.tab.openAnother();
  openRecent(other, recentWork(other)[0]);
  await setGamma(other, 3);
  await lab.tab.wait(5000);
  lab.player.stepPhase(1);
  await lab.tab.wait(5000);
  lab.tab.address.leave();
  expect(gammas(lab)).toEqual([3]);
});

test("looking is kept with the work, and does not make it the latest", async () => {
  const lab = await openLab(exampleLink("ray"));
  await setGamma(lab, 2);
  await setGamma(await lab.tab.openAnother(exampleLink("lasso")), 3);
  await lab.tab.wait(5000);
  lab.editor.look({ step: 2 });
  await lab.tab.wait(400);
  expect(latestWork(lab).name).toBe("“Lasso”");
  expect(recentWork(lab)[1].file.view.step).toBe(2);
});

test("old entries make room, and versions of one problem are listed once", async () => {
  const lab = await openLab();
  for (let gamma = 2; gamma <= 33; gamma++) {
    await lab.tab.wait(1);
    storeWork(lab, { document: readDocument(exampleFile("ray", { gamma })), drafts: {} }, null);
  }
  expect([gammas(lab).length, gammas(lab).at(-1)]).toEqual([30, 4]);
  expect(newestAndEarlier(recentWork(lab))[0]).toMatchObject([{ file: { gamma: 33 } }]);
});

test("full storage is reported once", async () => {
  const lab = await openLab();
  lab.tab.localStorage.failure = new DOMException("", "QuotaExceededError");
  await setGamma(lab, 2);
  expect(noticesOf(lab)[0].text).toContain("storage is full");
  lab.notices.dismiss("saving");
  await setGamma(lab, 3);
  expect(noticesOf(lab)).toEqual([]);
});

test("two tabs keep each other's finished tasks", async () => {
  const lab = await openLab();
  const other = await lab.tab.openAnother();
  lab.preferences.markDone("prox.1");
  other.preferences.markDone("prox.2");
  await lab.tab.wait();
  for (const one of [lab, await lab.tab.reload()])
    expect(one.preferences.getState().tasksDone).toEqual(["prox.1", "prox.2"]);
  expect(lab.tab.localStorage.getItem("fejer-lab:tasks-done")).toBe("prox.1 prox.2");
});
