import { expect, test } from "vitest";
import { typedSolution, typedSummary } from "../../cli/typedAnswer";
import { readDocument } from "../../formats/readDocument";
import { writeDocument } from "../../formats/writeDocument";
import { isScaled, sourceMapOf } from "../../problem/source";
import { succeeded } from "../../methods/driver";
import { runProblem, stepAt } from "../../solver/run";
import { expectNear, referenceCases } from "../../testing/reference";
import { setText } from "..";

const KINK = "minimize 5(x-3)^2 + 4|x - 1|";
const FARM = `maximize 143x + 60y
money: 120x + 210y <= 15000, 110x + 30y <= 4000, x + y <= 75, x, y >= 0`;

test("a small problem has the numbers that a student finds by hand", () => {
  const document = readDocument({ text: KINK, start: { x: [5.5], v: [0] } });
  expectNear(stepAt(runProblem(document.problem), 0).a, [35.5 / 11], 1e-14);
  const { x, v } = typedSolution(document, 0);
  expectNear([...x, ...v], [2.6, 4], 1e-7);
});

test("a text is scaled only if it is slow as written, and then it gains", () => {
  const counts = { written: 0, scaled: 0 };
  for (const { text } of referenceCases("typed").filter(({ refusedAtLine }) => !refusedAtLine)) {
    const [usual, written] = [true, false].map(
      (scaling) => readDocument({ text, scaling }).problem,
    );
    counts[isScaled(usual) ? "scaled" : "written"]++;
    if (!isScaled(usual)) continue;
    const [fast, slow] = [usual, written].map((problem) => runProblem(problem));
    expect(slow.iterations, text).toBeGreaterThan(200);
    if (succeeded(slow)) expect(slow.iterations, text).toBeGreaterThan(2 * fast.iterations);
  }
  expect(Math.min(counts.written, counts.scaled)).toBeGreaterThan(1);
});

test("a tolerance that is met only because the units are tiny does not count", () =>
  expectNear(typedSolution(readDocument({ text: "min 1e-10 ((x-3)^2 + |x|)" }), 0).x, [2.5], 1e-6));

test("stored blocks stay scaled, though their text would now run as written", () => {
  const slow = readDocument({ text: "minimize 5000(x-3)^2 + 4000|x - 1|" });
  const stored = writeDocument(setText(KINK, { hold: true })(slow));
  const { objectiveScale } = sourceMapOf(readDocument(stored).problem);
  expect(objectiveScale).toBe(sourceMapOf(slow.problem).objectiveScale);
  expect(objectiveScale).toBeLessThan(0.01);
});

test("solve states the problem that it iterates, where that is scaled", () => {
  const farm = readDocument({ text: FARM });
  expect(typedSummary(farm, 0)).toContain(
    [
      "The run iterates a scaled problem: the rows of L × 0.005, 0.01, 1.",
      "  in A: -1 × (143x + 60y)",
      "  in B: 0.005 × (120x + 210y <= 15000)",
      "  in B: 0.01 × (110x + 30y <= 4000)",
      "  in B: x + y <= 75",
      "  in A: x, y >= 0",
      "  L = [0.6 1.05; 1.1 0.3; 1 1]",
    ].join("\n"),
  );
  expect(typedSolution(farm, 0).scaling).toMatchObject({ objective: 1, rows: [0.005, 0.01, 1] });
  expect(typedSummary(readDocument({ text: KINK }), 0)).not.toContain("scaled");
});
