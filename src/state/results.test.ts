import { expect, test } from "vitest";
import { setProblem } from "../problem/edit";
import { recordAt } from "../solver/map/records";
import { runProblem } from "../solver/run";
import { documentOf, exampleLink, momentOf, noticesOf, openLab } from "../testing/lab";
import { addRival, pinRun } from "./comparisons";
import { figureFollower, panelFollower } from "./following";
import { isComplete } from "./map";
import { isTuned } from "./tuning";
import { lookAtMap, takeCell, wantedMapOf } from "./wantedMap";

const killWorkers = (lab) => [...lab.tab.workers.running].forEach(({ die }) => die("a test"));

test("a run is only ever shown with its own problem, and the last edit's comes with Z", async () => {
  const lab = await openLab(exampleLink("lasso"));
  const shown = [];
  lab.moments.subscribe(({ live }) => shown.push(live));
  for (const gamma of [2, 3, 4]) lab.editor.edit(setProblem({ gamma }));
  expect(lab.moments.getState().waiting).toBe(true);
  await lab.tab.wait();
  for (const { problem, step } of shown) expect(step.gamma).toBe(problem.gamma);
  expect(shown.map(({ problem }) => problem.gamma)).not.toContain(3);
  const { run, verdict, measures } = momentOf(lab);
  expect(run.iterations).toBe(runProblem(documentOf(lab).problem).iterations);
  expect([verdict.status, measures.complete, lab.moments.getState().waiting]).toEqual([
    "found",
    true,
    false,
  ]);
});

test("a worker that dies is restarted, until it has died too often", async () => {
  const lab = await openLab(exampleLink("ray"));
  lab.editor.edit(setProblem({ gamma: 2 }));
  killWorkers(lab);
  await lab.tab.wait();
  expect(momentOf(lab).problem.gamma).toBe(2);
  expect(noticesOf(lab)[0].text).toContain("(a test) and was restarted");
  for (let gamma = 3; gamma < 7; gamma++) {
    lab.editor.edit(setProblem({ gamma }));
    killWorkers(lab);
    await lab.tab.wait();
  }
  expect(momentOf(lab).problem.gamma).toBeLessThan(6);
  noticesOf(lab)[0].action.run();
  await lab.tab.wait();
  expect(momentOf(lab).problem.gamma).toBe(6);
});

test("in a drag the held pane follows every frame, and the others take turns", async () => {
  const lab = await openLab(exampleLink("ray"));
  const followers = [
    figureFollower(lab, "main", false),
    figureFollower(lab, "primal", true),
    figureFollower(lab, "dual", false),
    panelFollower(lab),
  ];
  const times = followers.map(() => []);
  followers.forEach(({ subscribe }, i) => subscribe(() => times[i].push(lab.clock.now())));
  times.forEach((list) => list.pop());
  lab.editor.beginGesture("handle", "main");
  for (let frame = 1; frame <= 60; frame++) {
    lab.editor.edit(setProblem({ gamma: 1 + frame / 10 }));
    await lab.tab.wait(16);
  }
  const [held, ...others] = times;
  // In 960 ms a figure has a turn after each 90 ms, and a panel after each 450, no two in one frame.
  expect([new Set(held).size, ...others.map((list) => list.length)]).toEqual([60, 10, 9, 2]);
  expect(new Set(others.flat()).size).toBe(21);
  lab.editor.endGesture();
  await lab.tab.wait(500);
  for (const { get } of followers) expect(get().problem.gamma).toBe(7);
});

test("pinned runs and other methods are run anew on an edited problem", async () => {
  const lab = await openLab(exampleLink("lasso"));
  const { problem } = documentOf(lab);
  pinRun(lab);
  addRival(lab, "admm");
  lab.editor.edit(setProblem({ gamma: 0.1, tolerance: 1e-3 }));
  await lab.tab.wait();
  const { comparisons, run } = momentOf(lab);
  expect(comparisons.map(({ trail }) => trail.method)).toEqual(["fejer", "admm"]);
  expect(comparisons[0].trail.iterations).toBe(
    runProblem({ ...problem, tolerance: 1e-3 }).iterations,
  );
  expect(comparisons[0].trail.iterations).not.toBe(run.iterations);
});

test("a cell of the map is the run that taking it gives @long", async () => {
  const lab = await openLab(exampleLink("ray", { tolerance: 1e-2, maxIterations: 20 }));
  const map = await lab.map.whole(wantedMapOf(documentOf(lab)), new AbortController().signal);
  const cell = 4000;
  await takeCell(lab, cell);
  await lab.tab.wait();
  expect(isComplete(map)).toBe(true);
  expect(momentOf(lab).run.iterations).toBe(recordAt(map, cell).iterations);
  expect(lab.editor.getState().past).toHaveLength(1);
  expect(wantedMapOf(documentOf(lab)).key).toBe(map.key);
});

test("tuning all methods is one edit, and another problem stops it", async () => {
  const lab = await openLab(exampleLink("ray", { gamma: 50, tolerance: 1e-2, maxIterations: 30 }));
  lookAtMap(lab, { method: "admm" });
  await lab.tuning.tune();
  const tuned = documentOf(lab);
  expect([tuned.problem, ...tuned.compared].map((run) => isTuned(tuned, run))).toEqual([
    true,
    true,
  ]);
  lab.editor.undo();
  expect(documentOf(lab)).toMatchObject({ problem: { gamma: 50 }, compared: [] });

  const tuning = lab.tuning.tune(["fejer"]);
  lab.editor.edit(setProblem({ tolerance: 1e-3 }));
  await tuning;
  expect([documentOf(lab).problem.gamma, lab.tuning.getState().progress]).toEqual([50, null]);
});
