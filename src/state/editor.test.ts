import { expect, test } from "vitest";
import { setProblem } from "../problem/edit";
import { documentOf, exampleLink, noticesOf, openLab } from "../testing/lab";
import { openText } from "./opening";

const gammaOf = (lab) => documentOf(lab).problem.gamma;
const gammas = (lab) => lab.editor.getState().past.map(({ problem }) => problem.gamma);

test("edits are undone and redone, and what is looked at is no edit", async () => {
  const lab = await openLab(exampleLink("lasso", { gamma: 1 }));
  const { edit, look, undo, redo } = lab.editor;
  for (const gamma of [2, 2, 3]) edit(setProblem({ gamma }));
  look({ step: 4 });
  expect(gammas(lab)).toEqual([1, 2]);
  undo();
  expect(gammaOf(lab)).toBe(2);
  redo();
  expect(documentOf(lab)).toMatchObject({ problem: { gamma: 3 }, view: { step: 4 } });
  undo();
  edit(setProblem({ gamma: 5 }));
  redo();
  expect([...gammas(lab), gammaOf(lab)]).toEqual([1, 2, 5]);
});

test("quick edits under one name are one entry, and so is a drag of any length", async () => {
  const lab = await openLab(exampleLink("ray", { gamma: 1 }));
  const set = async (gamma, pause) => {
    lab.editor.edit(setProblem({ gamma }), "gamma");
    await lab.tab.wait(pause);
  };
  await set(2, 899);
  await set(3, 900);
  await set(4, 0);
  lab.editor.beginGesture("control", null);
  await set(5, 5000);
  await set(6, 0);
  lab.editor.endGesture();
  await set(7, 0);
  expect(gammas(lab)).toEqual([1, 3, 4, 6]);
});

test("an edit that no file could hold is refused with its place", async () => {
  const lab = await openLab();
  const before = lab.editor.getState();
  expect(lab.editor.edit(setProblem({ gamma: -1 })).path).toEqual(["gamma"]);
  expect(lab.editor.getState()).toBe(before);
});

test("an example keeps its title until it is another problem", async () => {
  const lab = await openLab(exampleLink("lasso"));
  lab.editor.edit(setProblem({ gamma: 2 }));
  expect(documentOf(lab).problem.title).toBe("Lasso");
  const L = documentOf(lab).problem.L.map((row) => row.map((entry) => 2 * entry));
  lab.editor.edit(setProblem({ L }));
  expect(documentOf(lab).problem.title).toBe("");
});

test("an unfinished text waits over a reload, while the last good one runs", async () => {
  let lab = await openLab();
  lab.textDraft.submit("min (x - 3)^2");
  await lab.tab.wait();
  lab.textDraft.submit("min (x - 3)^2 +");
  lab = await lab.tab.reload();
  expect(documentOf(lab).problem.source.text).toBe("min (x - 3)^2");
  expect(lab.textDraft.getState()).toMatchObject({ typed: "min (x - 3)^2 +", fault: { line: 1 } });
  lab.textDraft.putAway();
  expect(lab.textDraft.getState().typed).toBeNull();
  noticesOf(lab)[0].action.run();
  expect(lab.textDraft.getState().typed).toBe("min (x - 3)^2 +");
});

test("two labs in one process share nothing", async () => {
  const [one, other] = [await openLab(), await openLab()];
  const states = (lab) => Object.values(lab).flatMap((slice) => slice?.getState?.() ?? []);
  const before = states(other);
  openText(one, "min |x - 2| + x^2");
  one.editor.edit(setProblem({ gamma: 7 }));
  one.preferences.setTheme("dark");
  one.router.startPresenting();
  one.player.togglePlaying();
  await Promise.all([one.tab.wait(1000), other.tab.wait(1000)]);
  expect(one.moments.getState().live.problem.gamma).toBe(7);
  expect(before.length).toBeGreaterThan(10);
  states(other).forEach((state, i) => expect(state).toBe(before[i]));
  expect([other.address.fragment(), other.tab.localStorage.length]).toEqual(["", 0]);
});
