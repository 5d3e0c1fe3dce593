// The pane of blocks, and stale graph points in every other figure, against the run's own trace.
import { describe, expect, test } from "vitest";
import { summary } from "../../cli/reports";
import { readDocument } from "../../formats/readDocument";
import { identity } from "../../math/matrix";
import { distance, maxAbs, range, sum } from "../../math/vector";
import { spoken } from "../../plot/markup";
import { checkGuarantees } from "../../solver/guarantees";
import { blockTraceAt, numberAt, pointAt, runProblem, stepAt } from "../../solver/run";
import { termsOfPhi, turnsAt } from "../../solver/turns";
import { pickNext } from "../../state/byHand";
import { panesOf } from "../../state/rooms";
import { allNamed, drawn, example, labelsOf, momentOf, named, SIZE } from "../../testing/figures";
import { openLab } from "../../testing/lab";
import { expectNear } from "../../testing/reference";
import { captionOf } from "../captions";
import { figureOf } from "../figureOf";
import { atStep } from "../still";
import { refreshFormula } from "./words";

const AGENTS = {
  text: [
    "maximize 3 log(farm) + 2 log(mill) + 4 log(town) + log(park)",
    "river: farm + mill + town + park <= 10",
    "pump: mill + town <= 5",
  ],
  maxIterations: 40,
  view: { room: "steps" },
};
const PLANE = { text: "minimize |x| + (x - 2)^2/2", start: { x: [-1], v: [2] }, maxIterations: 9 };
const CYCLIC = { activation: { order: "cyclic" } };
const textsOf = (still, name) =>
  still.drawing.marks.filter((mark) => mark.name === name).map(({ markup }) => markup);
const said = (moment, n, phase) => spoken(captionOf(atStep(moment, n, phase)).text);

describe("the pane", () => {
  test("leads with the bars where more than three variables lie in several blocks", () => {
    expect(panesOf(momentOf(AGENTS))).toEqual(["blocks", "bars", "main"]);
    expect(panesOf(example("coupled"))).not.toContain("blocks");
    expect(panesOf(example("coupled", CYCLIC))).toContain("blocks");
  });

  test("has the person's labels, and a line exactly where L couples two blocks", () => {
    const still = drawn(momentOf(AGENTS), "blocks");
    expect(labelsOf(still)).toEqual(expect.arrayContaining(["farm", "park", "river", "pump"]));
    const nodeAt = (point) =>
      still.sketch.graphics.find(
        ({ name, body }) =>
          name?.startsWith("node") &&
          [0, 1].every((i) => {
            const ends = body.faces[0].map((corner) => corner[i]);
            return point[i] > Math.min(...ends) - 1e-9 && point[i] < Math.max(...ends) + 1e-9;
          }),
      ).name;
    const pairs = named(still, "couplings").lines.map((ends) => ends.map(nodeAt).join(""));
    expect(pairs.join(" ").replaceAll("node-", "")).toBe("A1B1 A2B1 A2B2 A3B1 A3B2 A4B1");
  });

  test.each([{}, { activation: { order: "greedy", delay: 2 } }])(
    "its terms add up to φ, and are those that the run compared: %j",
    (variant) => {
      const start = momentOf({ ...AGENTS, ...variant });
      const { system, run } = start;
      for (const n of range(12, 1)) {
        const { step } = atStep(start, n);
        const terms = termsOfPhi(system, step, step.z);
        expect(sum(terms)).toBeCloseTo(numberAt(run, n, "excess"), 10);
        expectNear(terms, blockTraceAt(run, n)?.terms ?? terms, 1e-12);
      }
      const [text] = textsOf(drawn(atStep(start, 9), "blocks"), "term-B1");
      const { step } = atStep(start, 9);
      const terms = termsOfPhi(system, step, step.z);
      expect((+spoken(text).replace("−", "-") - terms[4]) / maxAbs(terms)).toBeCloseTo(0);
    },
  );

  test("its timeline has a dot in each step that refreshed a block, and a tail from the iterate that was read", () => {
    const file = { ...AGENTS, activation: { order: "cyclic", delay: 2 } };
    const still = drawn(atStep(momentOf(file), 10), "blocks");
    const [[origin], [one]] = allNamed(still, "refreshed-A1").map(({ at }) => at);
    const stepOf = ([x]) => Math.round((x - origin) / (one - origin));
    expect(allNamed(still, "refreshed-A3").map(({ at }) => stepOf(at))).toEqual([0, 3, 9]);
    expect(allNamed(still, "read-A3").map(({ lines }) => lines[0].map(stepOf))).toEqual([
      [1, 3],
      [7, 9],
    ]);
    expect(named(still, "node-B1").dash).toBe("dashed");
  });
});

test("the pane stays legible with as many blocks as a problem can have", () => {
  const blocks = range(12).map(() => ({ dim: 1, kind: "l1Norm", z: [0.5] }));
  const B = range(12).map(() => ({ dim: 1, kind: "l1Norm" }));
  const moment = momentOf({ A: blocks, B, L: identity(12), start: { x: range(12) }, ...CYCLIC });
  const still = drawn(atStep(moment, 30), "blocks", { width: 610, height: 494 });
  const texts = still.drawing.marks.filter(({ type }) => type === "text");
  expect(Math.min(...texts.map(({ size }) => size))).toBeGreaterThanOrEqual(10.5);
  expect(texts.filter(({ markup }) => /^\$[AB]_/.test(markup)).length).toBeGreaterThan(8);
  expect(named(still, "couplings").lines).toHaveLength(12);
});

describe("a stale graph point", () => {
  test("has no resolvent line and no handle for its step size, and tells its age", () => {
    const still = drawn(atStep(momentOf({ ...PLANE, ...CYCLIC }), 3), "main");
    const names = still.sketch.graphics.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(["a", "resolvent-a", "stale-b"]));
    expect(names.filter((name) => name === "b" || name === "resolvent-b")).toEqual([]);
    expect(labelsOf(still)).toContain("$b_{3}$ from step 2");
    expect(still.sketch.handles.filter(({ name }) => name.includes("sets μ"))).toEqual([]);
  });

  test("that is delayed has its line from the iterate that it read", () => {
    const moment = atStep(momentOf({ ...PLANE, activation: { delay: 2 } }), 5);
    const still = drawn(moment, "main");
    expect(named(still, "resolvent-a").lines[0][0]).toEqual(pointAt(moment.run, 3));
    expect(named(still, "stale-a")).toBeDefined();
  });

  test("is told apart from a fresh one in the bars and in a block's own graph", () => {
    const moment = atStep(momentOf({ ...AGENTS, ...CYCLIC }), 2, 1);
    const bars = drawn(moment, "bars");
    expect(named(bars, "a").points.map(([k]) => k)).toEqual([1]);
    expect(allNamed(bars, "stale-a").map(({ at }) => at[0])).toEqual([0, 2, 3]);
    expect([1, 2].map((i) => !!named(drawn(moment, `primal${i}`), "resolvent-a"))).toEqual([
      false,
      true,
    ]);
  });
});

describe("the words of a step", () => {
  test("name the block, its iterate and its own step size", () => {
    const moment = momentOf({
      ...AGENTS,
      gamma: { blocks: [1, 0.5, 2, 1] },
      activation: { order: "cyclic", delay: 1 },
    });
    expect(said(moment, 2, 0)).toBe(
      "A2 takes a resolvent at the old iterate z1, with γ2 = 0.5. A1, A3 and A4 keep their old points.",
    );
    expect(spoken(refreshFormula(atStep(moment, 2), "A"))).toBe("a2,n = Jγ2A2(x2,1 − γ2(L*v*1)2)");
    expect(said(moment, 2, 1)).toMatch(/^This step takes no resolvent of B/);
    expect(said(moment, 0, 0)).toMatch(/^Each block of A .* a step size of its own/);
  });

  test("say why a step does not move, and only then", () => {
    const moment = momentOf({ ...AGENTS, activation: { order: "greedy", delay: 2 } });
    const stays = (n) => distance(pointAt(moment.run, n), pointAt(moment.run, n + 1)) < 1e-13;
    expect(range(30).filter(stays).length).toBeGreaterThan(1);
    for (const n of range(30))
      expect([n, /stays\. .* old, and the terms/.test(said(moment, n, 4))]).toEqual([n, stays(n)]);
  });
});

test("by hand a step begins with the old points, and a node takes the algorithm's own resolvent", async () => {
  const view = { room: "steps", step: 2 };
  const lab = await openLab(`#json=${encodeURIComponent(JSON.stringify({ ...AGENTS, view }))}`);
  const now = () => lab.moments.getState().still;
  const refreshed = () =>
    turnsAt(now().system, now().run, now().step.n).flatMap((turn) =>
      turn.refreshedAt === now().step.n ? turn.name : [],
    );
  async function press(j) {
    lab.editor.edit(figureOf(now(), "blocks").buttons(SIZE)[j].edit);
    await lab.tab.wait(50);
  }
  await pickNext(lab);
  await lab.tab.wait(50);
  expect([now().step.n, now().step.delta, refreshed()]).toEqual([2, 0, []]);
  for (const j of [1, 4, 0, 0]) await press(j);
  expect(refreshed()).toEqual(["A2", "B1"]);
  const order = [
    ["A1", "A2", "A3", "A4", "B1", "B2"],
    ["A2", "B1"],
  ];
  const listed = runProblem(readDocument({ ...AGENTS, activation: { order } }).problem);
  expectNear(now().step.next, stepAt(listed, 2).next, 1e-10);
});

describe("the guarantees", () => {
  function findings(variant) {
    const { system, run, verdict } = momentOf({ ...AGENTS, ...variant });
    return checkGuarantees(system, run, [verdict.anchor], verdict.anchor, verdict.anchor, 10);
  }

  test.each([CYCLIC, { activation: { delay: 1 } }])("claim no α for stale points: %j", (variant) =>
    expect(findings(variant)).toMatchObject({
      stepBound: null,
      hasStalePoints: true,
      firstExclusion: null,
      firstRetreat: null,
    }),
  );

  test("take ε from every block's step", () =>
    expect(findings({ mu: { blocks: [1, 20] }, memory: 5 }).stepBound).toMatchObject({
      epsilon: 0.05,
      holds: true,
    }));

  test("stand in the summary with their sources", () => {
    const text = summary(
      readDocument({
        ...AGENTS,
        mu: { blocks: [1, "1/(n+1)"] },
        activation: {
          order: [
            ["A1", "A2", "A3"],
            ["B1", "B2"],
          ],
        },
        memory: 3,
      }),
      0,
    );
    expect(text).toMatch(/not the bound α[^]*own extension, and is not in the paper/);
    expect(text).toMatch(
      /Outside the theorem: for B2, .*\nOutside the theorem: .* leaves out A4\./,
    );
    expect(summary(readDocument(AGENTS), 0)).not.toMatch(/Outside|Eckstein|Memory/);
  });
});
