import { expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { solve } from "../../index";
import { range } from "../../math/vector";
import { numberAt, pointAt, runProblem, stepAt, tracedAt } from "../../solver/run";
import { expectNear } from "../../testing/reference";
import { blocksLeftOut } from "./activation";
import { BLOCK_TRACE } from "./blockSplitting";

const pull = (center) => ({ dim: 1, kind: "affine", matrix: 1, offset: -center });
const COUPLED = {
  A: [pull(1), pull(4)],
  B: [{ dim: 1, kind: "l1Norm" }, pull(0)],
  L: [
    [1, -1],
    [1, 2],
  ],
  start: { x: [5, -3], v: [1, 2] },
  tolerance: 0,
  maxIterations: 60,
};
const runOf = (changes, byHand) =>
  runProblem(readDocument({ ...COUPLED, ...changes }).problem, byHand);
const traced = (run, n, name) => tracedAt(run, n)[BLOCK_TRACE.indexOf(name)];
const refreshed = (run, n) => traced(run, n, "refreshedAt").indexOf(n);

test("equal steps for all blocks give the paper's run, also after a pick by hand", () => {
  const byHand = { picks: [[1, 2, 3, 4]], picking: false };
  const [papers, blocks] = [{ gamma: 2 }, { gamma: { blocks: [2, 2] } }].map((one) =>
    runOf(one, byHand),
  );
  expectNear(pointAt(blocks, 10), pointAt(papers, 10), 1e-12);
});

test("greedy takes the block with the least term, unless one has waited too long", () => {
  const run = runOf({ activation: { order: "greedy" } });
  for (const n of range(60, 1)) {
    const [waits, terms] = [traced(run, n - 1, "refreshedAt"), traced(run, n, "termsBefore")];
    const by = n - Math.min(...waits) >= 12 ? waits : terms;
    expect(refreshed(run, n)).toBe(by.indexOf(Math.min(...by)));
  }
});

test("random depends on its seed alone, and leaves no block waiting for long", () => {
  const [one, same, other] = [1, 1, 2].map((seed) => {
    const run = runOf({ activation: { order: "random", seed }, maxIterations: 150 });
    for (const n of range(151))
      expect(n - Math.min(...traced(run, n, "refreshedAt"))).toBeLessThan(15);
    return range(150, 1).map((n) => refreshed(run, n));
  });
  expect(one).toEqual(same);
  expect(one).not.toEqual(other);
});

test("a step takes only the resolvents that it refreshes", () => {
  let calls = 0;
  const own = { dim: 1, resolve: (y, step) => void (calls++, (y[0] /= 1 + step)) };
  const activation = { order: "cyclic" };
  solve({ ...COUPLED, A: [own, own], B: [own, own], activation, maxIterations: 10 });
  expect(calls).toBe(4 + 10);
  expect(numberAt(runOf({ activation }), 11, "resolvents")).toBe(4 + 10);
});

test("a step whose iterate lies in its half-space does not move", () => {
  const run = runOf({ lambda: 1.5, activation: { order: "cyclic", delay: 3 } });
  const resting = range(60).filter((n) => numberAt(run, n, "excess") < 0);
  expect(resting.length).toBeGreaterThan(0);
  for (const n of resting)
    expect(stepAt(run, n)).toMatchObject({ theta: 0, next: pointAt(run, n) });
});

test("the blocks that a list leaves out are named", () =>
  expect(blocksLeftOut({ order: [["A2"], ["B1"]] }, 2, 4)).toEqual(["A1", "B2"]));
