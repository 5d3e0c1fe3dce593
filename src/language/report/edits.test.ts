import { describe, expect, test } from "vitest";
import { typedSolution } from "../../cli/typedAnswer";
import { readDocument } from "../../formats/readDocument";
import { writeDocument } from "../../formats/writeDocument";
import { setProblem } from "../../problem/edit";
import { factorsText, sourceMapOf } from "../../problem/source";
import { expectNear } from "../../testing/reference";
import {
  answerAt,
  highlights,
  interpretationOf,
  moveTerm,
  rewriteNumber,
  setScaling,
  setText,
} from "..";
import { handlesOf } from "./handles";

const FARM = `price = 143
maximize price wheat + 60 barley
subject to
money: 120 wheat + 210 barley <= 15000
storage: 110 wheat + 30 barley <= 4000
land: wheat + barley <= 75  # acres
wheat, barley >= 0`;
const farm = readDocument({ text: FARM, gamma: 2 });
const reread = (document) => readDocument(JSON.parse(JSON.stringify(writeDocument(document))));
const sides = ({ problem }) =>
  interpretationOf(problem)
    .terms.map(({ side }) => side)
    .join("");
const textOf = ({ problem }) => problem.source.text;

test("the farm is read as in its text", () => {
  const { terms, numbers, coordinates } = interpretationOf(farm.problem);
  expect(coordinates).toEqual(["wheat", "barley"]);
  expect(numbers).toEqual([{ name: "price", value: 143, span: { from: 8, to: 11 } }]);
  expect(sides(farm)).toBe("ABBBA");
  expect(terms[2]).toMatchObject({
    id: "set:storage",
    rows: [1],
    blocks: [1],
    rowScales: [0.01],
    movable: true,
  });
  expect(terms[0].spans.map(({ from, to }) => FARM.slice(from, to))).toEqual([
    "price wheat",
    "60 barley",
  ]);
  expect(terms[3].tex).toBe("\\mathit{wheat} + \\mathit{barley} \\le 75");
  expect(factorsText(farm.problem)).toBe("the rows of L × 0.005, 0.01, 1");
  expect(highlights(FARM).map(({ from, to }) => FARM.slice(from, to))).toEqual([
    "maximize",
    "subject to",
    "# acres",
  ]);
});

test("the multipliers are the shadow prices, on either side and in any scale", () => {
  const inA = ["money", "storage", "land"].reduce(
    (document, name) => moveTerm(`set:${name}`, "A")(document),
    farm,
  );
  expect(sides(inA)).toBe("AAAAA");
  for (const document of [farm, setScaling(false)(farm), moveTerm("set:land", "A")(farm), inA]) {
    const { multipliers, objective } = typedSolution(reread(document), 0);
    expectNear(
      [objective, ...Object.values(multipliers)],
      [6315.625, 0, 1.0375, 28.875, 0, 0],
      1e-7,
    );
  }
});

test("a problem of ordinary size is left alone, and scaling can be turned off", () => {
  const plain = readDocument({ text: "max 3x + 2y s.t. x + y <= 4, x + 3y <= 6, x, y >= 0" });
  expect(factorsText(plain.problem)).toBeNull();
  expect(reread(setScaling(false)(farm)).problem.L[0]).toEqual([120, 210]);
});

test("a term that moves into A displaces only what has no resolvent with it", () => {
  const lasso = readDocument({ text: "M = [1 2; 3 1]\nmin ||Mx - (1, 4)||^2 + ||x||_1 + ||Mx||" });
  const [fit, , norm] = interpretationOf(lasso.problem).terms;
  expect([sides(lasso), sides(moveTerm(fit.id, "A")(lasso)), norm.movable]).toEqual([
    "BAB",
    "ABB",
    false,
  ]);
});

describe("a new text", () => {
  test("keeps the parameters, the placements and a start that is still in scale", () => {
    const moved = moveTerm("set:land", "A")(farm);
    const { problem } = setText(FARM.replace("75", "70"))(moved);
    expect([problem.gamma, problem.start.x, sides({ problem })]).toEqual([
      2,
      farm.problem.start.x,
      "ABBAA",
    ]);
    const small = setText("min (wheat - 0.1)^2 + |barley|")(farm).problem;
    expect(Math.hypot(...small.start.x)).toBeLessThan(1);
  });

  test("holds the scale while a number is swept", () => {
    const swept = rewriteNumber(FARM, { from: 8, to: 11 }, 1e5);
    const scale = (hold) => sourceMapOf(setText(swept, { hold })(farm).problem).objectiveScale;
    expect([scale(true), scale(false) < 0.01]).toEqual([1, true]);
  });
});

describe("files", () => {
  test("a form edit keeps the text, which is then no longer the source", () => {
    const edited = reread(setProblem({ L: farm.problem.L.with(2, [1, 2]) })(farm));
    expect([textOf(edited), sourceMapOf(edited.problem), interpretationOf(edited.problem)]).toEqual(
      [FARM, null, null],
    );
    expect(answerAt(edited.problem, [0, 0, 0, 0, 0])).toBeNull();
    expect(setText(FARM)(edited).problem.L).toEqual(farm.problem.L);
  });

  test("what is written is read back whole", () => expect(reread(farm)).toEqual(farm));

  test("stored blocks are what runs, and a source map is checked against them", () => {
    const file = writeDocument(farm);
    expect(readDocument({ ...file, text: "min x^2" }).problem.L).toEqual(farm.problem.L);
    const naming = { ...file.naming, coordinates: ["a"] };
    expect(() => readDocument({ ...file, naming })).toThrow(/^naming\.coordinates/);
  });
});

test.each([
  ["max x + y\nx + 2y <= 4", "line", 5.5, "max x + y\nx + 2y <= 5.5"],
  ["min x + y\n3 <= x + y", "line", -1, "min x + y\n-1 <= x + y"],
  ["min x\nx - 3 >= 0", "line", 2, "min x\nx - 3 >= -1"],
  ["b = (1, 2)\nmin x1 + x2\nx >= b", "line", -4, "b = (-4, 2)\nmin x1 + x2\nx >= b"],
  ["min (x - 3)^2 + (y + 2)^2", "center", [-1, 4], "min (x + 1)^2 + (y - 4)^2"],
  ["min ||p - (-2, 1)||", "center", [3, -5], "min ||p - (3, -5)||"],
  ["min x\nx^2 + y^2 <= 4", "radius", 3, "min x\nx^2 + y^2 <= 9"],
  ["r = 2\nmin x\nx^2 + y^2 <= r^2", "radius", 3, "r = 3\nmin x\nx^2 + y^2 <= r^2"],
  ["min x\n2||(x, y)|| <= 4", "radius", 0.5, "min x\n2||(x, y)|| <= 1"],
])("a handle of %j rewrites its number", (text, type, to, rewritten) => {
  const document = readDocument({ text });
  const handle = handlesOf(document.problem).find((own) => own.type === type);
  const moved = handle.move(to)(document);
  expect(textOf(moved)).toBe(rewritten);
  const after = handlesOf(moved.problem).find((own) => own.type === type);
  expectNear(after[{ line: "offset", center: "center", radius: "radius" }[type]], to, 1e-12);
});
