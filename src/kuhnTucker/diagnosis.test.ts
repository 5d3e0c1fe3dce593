import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { summary } from "../cli/reports";
import { readDocument } from "../formats/readDocument";
import { solve } from "../index";
import { dot } from "../math/vector";
import { finish } from "../math/work";
import { seeded } from "../testing/arbitraries";
import { shortAndLong } from "../testing/long";
import { describeDiagnosis } from "./describe";
import { diagnose } from "./diagnosis";

const documentOf = (text) => readDocument({ version: 1, text, maxIterations: 1 });
const diagnosisOf = (text) => finish(diagnose(documentOf(text).problem));
const verdictOn = (text) => solve({ text, maxIterations: 1 }).kuhnTucker;

describe("an infeasible text names its conflict", () => {
  test.each([
    ["max x + y\nwood: x + y <= 2\norder: x >= 3\nx <= 9\nx, y >= 0", ["wood", "order", "y >= 0"]],
    ["min x\n0 <= x <= 1\n2 <= x + y <= 5\ny <= 0", ["x <= 1", "2 <= x + y", "y <= 0"]],
    ["min x\nx >= 2\nx <= 1", ["x >= 2", "x <= 1"]],
    ["min x\na: x >= y\nb: y >= z\nc: z >= x + 1\nd: w >= 1\ne: w <= 0", ["d", "e"]],
    ["min x\ndisc: x^2 + y^2 <= 1\nx <= 7\nfar: x + y >= 2", ["disc", "far"]],
    ["min x\na: exp(x) <= y\nb: y <= x\nc: x <= 5", ["a", "b"]],
    [
      "min x\nsign: x >= 0\nbig: x^2 >= 4\nsum: x + y <= 1\ny >= 0",
      ["sign", "big", "sum", "y >= 0"],
    ],
    [
      "min -log(x) + y^2\nx + y <= -1\ny >= 0",
      ["x + y <= -1", "y >= 0", expect.stringMatching(/^the domain of .*log\(x\)/)],
    ],
    ["x in R^3\nmin ||x||\nsum(x) = -1\nx >= 0", ["sum(x) = -1", "x >= 0"]],
    [
      "Maximize\n obj: x + y\nSubject To\n c1: x + 2 y <= -1\nEnd",
      expect.arrayContaining([
        "c1",
        expect.stringContaining("x >= 0"),
        expect.stringContaining("y >= 0"),
      ]),
    ],
  ])("%j", (text, conflict) => expect(verdictOn(text).conflict).toEqual(conflict));

  test("with the place of each relation, in the summary too", () => {
    const text = "min x\n0 <= x <= 1\nx >= 2";
    const spans = diagnosisOf(text).conflict.flatMap(({ spans }) => spans);
    expect(spans.map(({ from, to }) => text.slice(from, to))).toEqual(["x <= 1", "x >= 2"]);
    expect(summary(documentOf(text), 0)).toContain("no point meets “x <= 1” and “x >= 2” together");
  });
});

describe("an unbounded text gives a direction", () => {
  test.each([
    ["max 3x + 2y\nx - y <= 1\nx, y >= 0", { x: 1, y: 1 }, []],
    ["min 2x + 3y\nx + y >= 4", { x: 1, y: -1 }, ["x", "y"]],
    ["min x + y\nx >= 1\nx + y <= 9", { x: 0, y: -1 }, ["y"]],
    ["min x - y\nx + y >= -5", { x: -1, y: 1 }, []],
    ["min x + (y + 2)^2\ny <= -1", { x: -1, y: 0 }, ["x"]],
    ["max y\nx^2 <= y", { x: 0, y: 1 }, []],
    ["min exp(x) + y", { x: 0, y: -1 }, ["x", "y"]],
    [
      "x in R^2\nmin x_1 + 2 x_2 + t^2",
      { x: [-0.5, -1], t: 0 },
      expect.arrayContaining(["x", "t"]),
    ],
  ])("%j", (text, direction, missingSigns) => {
    expect(verdictOn(text).direction).toEqual(direction);
    expect(diagnosisOf(text).missingSigns).toEqual(missingSigns);
  });

  test("in words", () =>
    expect(describeDiagnosis(diagnosisOf("min 2x + 3y\nx + y >= 4"))).toMatch(
      /changes x by 1 and y by −1\. .* Adding x, y >= 0 would bound it/,
    ));
});

test("a text with a solution has neither", () => {
  expect(Object.keys(verdictOn("min x\nx >= 1"))).not.toEqual(expect.arrayContaining(["conflict"]));
  expect(diagnosisOf("min x\nx >= 1")).toBeNull();
});

const whole = fc.integer({ min: -3, max: 3 });
const triple = fc.tuple(whole, whole, whole).filter((entries) => entries.some(Boolean));
const form = ([a, b, c]) => `${a}x + ${b}y + ${c}z`;
const halfSpace = fc
  .tuple(triple, whole)
  .map(([normal, level]) => ({ normal, text: `${form(normal)} <= ${level}` }));
// A radius that is not whole keeps the balls from just touching each other or a face.
const ball = triple.map(([a, b, c]) => ({ text: `||(x - ${a}, y - ${b}, z - ${c})|| <= 1.37` }));
const textOf = (goal, constraints) =>
  [goal, ...constraints.map(({ text }, k) => `c${k}: ${text}`)].join("\n");
const statusOf = (constraints) => verdictOn(textOf("min x^2 + y^2 + z^2", constraints)).status;

for (const [tag, runs] of shortAndLong(9, 45)) {
  test(`a conflict is infeasible, and is feasible without any one of its constraints${tag}`, () => {
    let seen = 0;
    const lists = fc.tuple(
      fc.array(halfSpace, { minLength: 5, maxLength: 8 }),
      fc.array(ball, { maxLength: 1 }),
    );
    fc.assert(
      fc.property(lists, ([flat, round]) => {
        const all = [...flat, ...round];
        const { cause, conflict } = verdictOn(textOf("min x^2 + y^2 + z^2", all));
        if (cause !== "infeasible") return;
        seen++;
        const some = conflict.map((label) => all[label.slice(1)]);
        expect(statusOf(some)).toBe("empty");
        some.forEach((_, k) => expect(statusOf(some.toSpliced(k, 1))).toBe("found"));
      }),
      seeded(runs),
    );
    expect(seen).toBeGreaterThan(runs / 5);
  }, 60_000);

  test(`no fewer constraints conflict${tag}`, () => {
    const subsets = (items) =>
      items.reduce((all, item) => all.flatMap((some) => [some, [...some, item]]), [[]]);
    let tried = 0;
    fc.assert(
      fc.property(fc.array(halfSpace, { minLength: 7, maxLength: 7 }), (all) => {
        const { conflict = [] } = verdictOn(textOf("min x^2 + y^2 + z^2", all));
        const smaller = subsets(all).filter(({ length }) => length === conflict.length - 1);
        tried += smaller.length;
        for (const some of smaller) expect(statusOf(some)).toBe("found");
      }),
      seeded(1 + runs / 3),
    );
    expect(tried).toBeGreaterThan(runs);
  }, 60_000);

  test(`a direction keeps every constraint and lowers the objective, and the signs bound it${tag}`, () => {
    let seen = 0;
    fc.assert(
      fc.property(triple, fc.array(halfSpace, { maxLength: 4 }), (cost, constraints) => {
        const text = textOf(`min ${form(cost)} + |x - y|/2`, constraints);
        const { cause, direction } = verdictOn(text);
        if (cause !== "unbounded") return;
        seen++;
        const d = [direction.x, direction.y, direction.z];
        expect(dot(cost, d) + Math.abs(d[0] - d[1]) / 2).toBeLessThan(-1e-6);
        for (const { normal } of constraints) expect(dot(normal, d)).toBeLessThan(1e-12);
        const { missingSigns } = diagnosisOf(text);
        if (missingSigns.length > 0)
          expect(verdictOn(`${text}\n${missingSigns} >= 0`).status).toBe("found");
      }),
      seeded(3 * runs),
    );
    expect(seen).toBeGreaterThan(runs);
  }, 60_000);
}
