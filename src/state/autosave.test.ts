import { expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { setProblem } from "../problem/edit";
import {
  documentOf,
  exampleFile,
  exampleLink,
  exampleScene,
  noticesOf,
  openLab,
} from "../testing/lab";
import { goToDocument, openRecent } from "./navigation";
import { describeWork, recentWork, storeWork } from "./recentWork";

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

test("old entries make room, but not the only copy of a talk", async () => {
  const lab = await openLab();
  storeWork(
    lab,
    readDocument(exampleFile("ray", { gamma: 99, scenes: [exampleScene("ray")] })),
    null,
  );
  for (let gamma = 2; gamma <= 33; gamma++) {
    await lab.tab.wait(1);
    storeWork(lab, readDocument(exampleFile("ray", { gamma })), null);
  }
  expect(gammas(lab)).toHaveLength(31);
  expect(gammas(lab).slice(-2)).toEqual([4, 99]);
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
