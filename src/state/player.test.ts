import { expect, test } from "vitest";
import { LAST_PHASE } from "../problem/document";
import { setProblem } from "../problem/edit";
import { documentOf, exampleLink, momentOf, openLab } from "../testing/lab";
import { arrangePanes, enterRoom, replacePane } from "./arranging";
import { resumeAlgorithm, pickNext } from "./byHand";
import { DRAWING, PHASE } from "./player";
import { panesOf } from "./rooms";

const placeOf = (lab) => [documentOf(lab).view.step, documentOf(lab).view.phase];

test("playing draws each phase, leaves it to be read, and stops at the run's end", async () => {
  const lab = await openLab(exampleLink("ray", { maxIterations: 2 }));
  lab.player.togglePlaying();
  await lab.tab.wait(DRAWING / 2);
  expect([placeOf(lab), momentOf(lab).progress]).toEqual([[0, 0], expect.closeTo(0.5, 1)]);
  await lab.tab.wait(PHASE);
  expect(placeOf(lab)).toEqual([0, 1]);
  lab.player.setState({ speed: 16 });
  await lab.tab.wait(PHASE);
  expect([placeOf(lab), lab.player.getState().playing]).toEqual([[2, LAST_PHASE], false]);
});

test("phases go across steps, and are drawn at once for whoever prefers stillness", async () => {
  const lab = await openLab(exampleLink("ray"), { prefersStillness: true });
  lab.player.stepPhase(1);
  expect([placeOf(lab), momentOf(lab).progress]).toEqual([[1, 0], 1]);
  lab.player.stepPhase(-1);
  expect(placeOf(lab)).toEqual([0, LAST_PHASE]);
});

test("the first visit's showing leaves the address bare, and an edit completes it", async () => {
  const lab = await openLab();
  lab.player.unfoldFirstStep();
  await lab.tab.wait(PHASE + 100);
  expect([placeOf(lab), lab.address.fragment()]).toEqual([[0, 1], ""]);
  lab.editor.edit(setProblem({ gamma: 3 }));
  expect([placeOf(lab), lab.player.getState().playing]).toEqual([[0, LAST_PHASE], false]);
});

test("going forward from a pick takes its step, and the algorithm can go on from there", async () => {
  const lab = await openLab(exampleLink("lasso"));
  await pickNext(lab);
  await lab.tab.wait();
  lab.player.stepIteration(1);
  await lab.tab.wait();
  expect([documentOf(lab).byHand.picks.length, momentOf(lab).run.iterations]).toEqual([2, 1]);
  resumeAlgorithm(lab);
  await lab.tab.wait();
  expect(momentOf(lab).picks).toHaveLength(1);
  expect(momentOf(lab).run.iterations).toBeGreaterThan(1);
});

test("each room keeps its own panes, in the link and outside the history", async () => {
  let lab = await openLab(exampleLink("ray"));
  const panes = () => panesOf(momentOf(lab));
  enterRoom(lab, "parameters");
  expect(panes()).toEqual(["map", "main", "chart"]);
  replacePane(lab, "map", "chart");
  enterRoom(lab, "steps");
  expect([panes(), lab.editor.getState().past]).toEqual([["main"], []]);
  lab = await lab.tab.reload();
  enterRoom(lab, "parameters");
  expect(panes()).toEqual(["chart", "main", "map"]);
  arrangePanes(lab, () => []);
  expect(panes()).toEqual(["map", "main", "chart"]);
});
