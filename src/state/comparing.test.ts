// The Parameters room with any method, with blocks and memory, and the offer for a slow run.
import { describe, expect, test } from "vitest";
import { looksOf } from "../figures/rivalLooks";
import { writeLink } from "../formats/link";
import { readDocument } from "../formats/readDocument";
import { writeDocument } from "../formats/writeDocument";
import { setText } from "../language";
import { finish } from "../math/work";
import { setParameter } from "../methods/choose";
import { removeCompared, usualSettings } from "../problem/compared";
import { addBlock, removeBlock, setProblem } from "../problem/edit";
import { METHOD_IDS } from "../problem/problem";
import { BALANCING } from "../problem/rule";
import { checksum, checksumOf } from "../problem/source";
import { heldIn } from "../solver/map/grid";
import { recordAt } from "../solver/map/records";
import { Sweep } from "../solver/map/sweep";
import { runProblem } from "../solver/run";
import { comparedNames } from "../solver/runNames";
import { comparisonCsv } from "../solver/runTable";
import { findShortcut, takeShortcut } from "../solver/shortcut";
import { endingsOverSpread } from "../solver/spread";
import { documentOf, momentOf, noticesOf, openLab } from "../testing/lab";
import { referenceProblem } from "../testing/reference";
import { addRival, pinRun } from "./comparisons";
import { isTuned } from "./tuning";
import { lookAtMap, takeCell, wantedMapOf } from "./wantedMap";

const open = (file) => openLab(writeLink(readDocument(file)));
const CORNER = referenceProblem("corner");
const LINE = { A: { dim: 1, kind: "affine", matrix: 1 }, B: { dim: 1, kind: "l1Norm" }, L: 2 };
const QUICK = { ...LINE, start: { x: 3 }, tolerance: 1e-2, maxIterations: 30 };
const OWN = {
  text: "parameters tau = 0.2\na = J(tau A, x - tau L* v)\nv = J(tau B^-1, v + tau L a)\nx = a",
};
const LP = "max 8x + 9y\nlabour: 3x + y <= 4\nwood: 2x + 6y <= 36\n2x <= 37\nx, y >= 0";
const axesOf = (document) => wantedMapOf(document).grid.axes.map(({ id }) => id);

describe("the map", () => {
  test.each([
    [{}, ["gamma", "mu"]],
    [{ method: "chambollePock" }, ["gamma", "sigma"]],
    [{ method: "douglasRachford" }, ["gamma", "lambda"]],
    [{ method: "alternatingDirections" }, ["rho", "x1"]],
    [{ method: "alternatingProjections" }, ["x1", "v1"]],
    [{ method: OWN }, ["parameter:tau", "x1"]],
    [{ gamma: { blocks: [2] } }, ["A1", "mu"]],
    [{ method: "fista", view: { map: { method: "chambollePock", up: "mu" } } }, ["gamma", "sigma"]],
  ])("of %j is over %j", (fields, ids) =>
    expect(axesOf(readDocument({ ...LINE, ...fields }))).toEqual(ids),
  );

  test("of the main method sets the main run, and stays as it is", async () => {
    const lab = await open({ ...QUICK, method: OWN });
    const { key } = wantedMapOf(documentOf(lab));
    await takeCell(lab, 127 * 128);
    expect(documentOf(lab)).toMatchObject({ problem: { parameters: { tau: 100 } }, compared: [] });
    expect(wantedMapOf(documentOf(lab)).key).toBe(key);
  });

  test("and the table have one median where an axis is a coordinate of the start", async () => {
    const lab = await open({ ...CORNER, view: { map: { from: "spread", up: "x1" } } });
    const cell = 60 * 128 + 120;
    await takeCell(lab, cell);
    const { problem, grid } = wantedMapOf(documentOf(lab));
    const sweep = new Sweep(problem, grid);
    const rows = new Float64Array(sweep.stride);
    finish(sweep.run(cell, rows, 0));
    const median = (held) => finish(endingsOverSpread(problem, problem, held)).median.iterations;
    const { iterations } = recordAt({ rows, stride: sweep.stride }, 0);
    expect(median(heldIn(grid, problem.start))).toBe(iterations);
    expect(median([])).not.toBe(iterations);
  });

  test("forgets a refused cell at the next change", async () => {
    const map = { across: "number:w", acrossRange: [-1, 1] };
    const lab = await open({ text: "w = 1\nmin w|x| + (x - 3)^2", view: { map } });
    for (const change of [
      () => takeCell(lab, 127 * 128),
      () => lab.editor.edit(setProblem({ lambda: 1.5 })),
      () => lookAtMap(lab, { across: "gamma", acrossRange: null }),
    ]) {
      await takeCell(lab, 0);
      expect(noticesOf(lab)[0].text).toContain("not a valid problem");
      await change();
      expect(noticesOf(lab)).toEqual([]);
    }
  });
});

describe("compared runs", () => {
  test("may be any method, and come back from a file with their looks", async () => {
    const lab = await open({ ...QUICK, method: OWN });
    for (const method of METHOD_IDS) addRival(lab, method);
    for (let i = 0; i < 6; i++) pinRun(lab);
    await lab.tab.wait();
    const { comparisons } = momentOf(lab);
    expect(comparisons.map(({ trail }) => trail.method)).toEqual([
      ...Array(6).fill(OWN),
      ...METHOD_IDS,
    ]);
    expect(new Set(comparisons.map(({ name }) => name)).size).toBe(19);
    expect(new Set(comparisons.map(({ role, dash }) => role + dash)).size).toBe(19);
    expect(new Set(comparisons.slice(0, 7).map(({ role }) => role)).size).toBe(7);
    expect(comparisons.find(({ name }) => name === "FISTA").trail.cause).toContain("one value");
    const { compared } = readDocument(writeDocument(documentOf(lab)));
    expect(compared).toEqual(documentOf(lab).compared);
    expect(comparisons).toMatchObject(looksOf(compared));
  });

  test("take a rival's parameters by name, and refuse one that it lacks", () => {
    const read = (rival) => readDocument({ ...LINE, rivals: [rival] }).compared[0];
    expect(read({ method: "chambollePock", parameters: { σ: 0.2 }, gamma: 3 })).toEqual(
      read({ method: "chambollePock", dualStep: 0.2, gamma: 3 }),
    );
    expect(read({ method: "fejer", memory: 9, mu: 2 })).toMatchObject({ memory: 9, mu: 2 });
    expect(() => read({ method: "fista", lambda: 1 })).toThrow(/lambda: the method has no such/);
    expect(() => read({ method: "admm", memory: 9 })).toThrow(/memory: .*“fejer” alone/);
  });

  test("are named by what tells them apart", () => {
    const { problem } = readDocument(LINE);
    const names = (...changes) =>
      comparedNames(
        problem,
        changes.map((change) => ({ ...problem, ...change })),
      );
    expect(names({ gamma: 5, mu: 0.2 }, { gamma: BALANCING })).toEqual([
      "γ 5, μ 0.2",
      "γ balanced, μ 1",
    ]);
    expect(names({ lambda: 1.5 })).toEqual(["γ 1, μ 1, λ 1.5"]);
    expect(names({ start: { x: [2], v: [0] } })).toEqual(["γ 1, μ 1, from (2, 0)"]);
    expect(names({}, {})).toEqual(["γ 1, μ 1", "γ 1, μ 1 (2)"]);
    expect(names({ memory: 8, activation: { order: "cyclic", seed: 0, delay: 2 } })).toEqual([
      "γ 1, μ 1, cyclic, delay 2, memory 8",
    ]);
    expect(names({ method: "chambollePock" })).toEqual(["Chambolle–Pock, γ 0.45, σ 0.45"]);
  });

  test("have their own parameters and counts in the CSV", () => {
    const runs = [{ activation: "cyclic" }, { method: "chambollePock" }, { method: OWN }].map(
      (fields) => runProblem(readDocument({ ...QUICK, ...fields, maxIterations: 2 }).problem),
    );
    const [header, ...rows] = comparisonCsv(runs).trim().split("\r\n");
    expect(header).toBe("run,method,n,products,gamma,mu,lambda,x1,v1,residual,tau,resolvents");
    expect(rows[2]).toMatch(/^0,fejer,2,8,1,1,1,.*,,3$/);
    expect(rows[5]).toMatch(/^1,chambollePock,2,4,0.45,0.45,,.*,,4$/);
    expect(rows[8]).toMatch(/^2,own,2,\d,,,,.*,0.2,4$/);
  });
});

describe("tuning", () => {
  test("does not bring back a method that was removed meanwhile", async () => {
    const rivals = [{ method: "admm" }, { method: "forwardBackwardForward" }];
    const lab = await open({ ...QUICK, method: OWN, rivals, view: { map: { method: "admm" } } });
    const tuning = lab.tuning.tune();
    lab.editor.edit(removeCompared(documentOf(lab).compared[0]));
    await tuning;
    const tuned = documentOf(lab);
    expect(tuned.compared.map(({ method }) => method)).toEqual(["forwardBackwardForward"]);
    expect([tuned.problem, ...tuned.compared].map((run) => isTuned(tuned, run))).toEqual([
      true,
      true,
    ]);
  });

  test("says which methods it had to leave out", async () => {
    const lab = await open({
      ...QUICK,
      method: "alternatingProjections",
      rivals: [{ method: "fista" }],
    });
    await lab.tuning.tune();
    expect(noticesOf(lab)[0].text).toBe(
      "Alternating projections has no parameters to tune. FISTA does not apply to this problem.",
    );
  });

  test("knows the checksums of version 1, and that memory makes another run", () => {
    const { problem, view } = readDocument(LINE);
    const stamp = (method, steps) => checksum([[checksumOf(problem), 1e-8, 1000], method, steps]);
    const tuned = [stamp("fejer", [1, 1, 1]), stamp("chambollePock", [0.45, 0.3])];
    const runs = [
      problem,
      usualSettings("chambollePock", { sigma: 0.3 }),
      { ...problem, memory: 5 },
    ];
    expect(runs.map((run) => isTuned({ problem, view: { ...view, tuned } }, run))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe("the settings of blocks", () => {
  const VARIANT = { mu: { blocks: [2, 3] }, activation: [["A1", "B1"], ["B2"]] };
  const edited = (...edits) => {
    const first = readDocument({ text: LP, ...VARIANT, pins: [VARIANT] });
    const { problem, compared } = readDocument(
      writeDocument(edits.reduce((document, edit) => edit(document), first)),
    );
    expect(compared[0]).toMatchObject({
      blockSteps: problem.blockSteps,
      activation: problem.activation,
    });
    return [problem.blockSteps.mu, problem.activation.order.join(" ")];
  };

  test("follow a block through the form", () => {
    expect(edited(removeBlock("B", 0))).toEqual([[3], "A1 B1"]);
    expect(edited(addBlock("B"))).toEqual([[2, 3, 1], "A1,B1 B2 B3"]);
  });

  test("follow a term through the text", () => {
    expect(edited(setText(LP.replace("labour", "space: x + y <= 9\nlabour")))).toEqual([
      [1, 2, 3],
      "A1,B2 B3 B1",
    ]);
    expect(edited(setText(LP.replace(/labour.*\n/, "")))).toEqual([[3], "A1 B1"]);
    expect(edited(setText(LP.replace("wood", "timber")))).toEqual([[2, 3], "A1,B1 B2"]);
  });

  test("give one block a step, while the others keep the common one", () =>
    expect(setParameter("B2", 5)(readDocument({ text: LP, mu: 2 })).problem.blockSteps).toEqual({
      mu: [2, 5],
    }));
});

describe("a slow run's offer", () => {
  test("is of a run that was made, and changes nothing until it is taken", async () => {
    const lab = await open({ text: LP });
    const before = documentOf(lab);
    const { problem, run } = momentOf(lab);
    lab.shortcuts.search(problem, run)();
    await lab.tab.wait(1000);
    expect(lab.shortcuts.getState().found).toBeNull();
    lab.shortcuts.search(problem, run);
    await lab.tab.wait(1000);
    const { found } = lab.shortcuts.getState();
    expect([run.status, documentOf(lab) === before, found.remembers]).toEqual([
      "limit",
      true,
      true,
    ]);
    lab.editor.edit(takeShortcut(found));
    await lab.tab.wait();
    expect(momentOf(lab).run.iterations).toBe(found.steps);
    expect(found.steps).toBeLessThan(50);
  });

  test.each([
    [
      "scaling",
      { text: "min x^2 + y^2\n5000x + 2000y >= 9000\n0.001x - 0.002y = 0.001", scaling: false },
    ],
    ["tuned", { ...LINE, start: { x: 3 }, method: "chambollePock", parameters: { gamma: 0.001 } }],
  ])("may be %s @long", (change, file) => {
    const document = readDocument(file);
    const found = finish(findShortcut(document.problem, runProblem(document.problem)));
    expect(found[change]).toBe(true);
    expect(runProblem(takeShortcut(found)(document).problem).iterations).toBe(found.steps);
  });
});
