import katex from "katex";
import { describe, expect, test } from "vitest";
import { typedSolution } from "../../../cli/typedAnswer";
import { readDocument } from "../../../formats/readDocument";
import { attempt } from "../../../problem/inputError";
import { expectNear, referenceCases } from "../../../testing/reference";
import { highlights, interpretationOf } from "../..";

const refusalOf = (text) => attempt(() => readDocument({ text }));
const termsOf = (text) => interpretationOf(readDocument({ text }).problem).terms;

// The values were worked out in closed form. With `reading`, the text must first be refused, and
// the rewording at that place is the one that its writer meant.
test.each(referenceCases("paper"))("%# $text", ({ text, objective, reading, refusal }) => {
  if (refusal) return expect(refusalOf(text).reason).toMatch(new RegExp(refusal));
  let meant = text;
  if (reading !== undefined) {
    const { reason, rewordings } = refusalOf(text);
    meant = rewordings[reading].text;
    for (const { excerpt, text } of rewordings.length > 1 ? rewordings : []) {
      expect(reason).toContain(excerpt);
      expect(refusalOf(text).reason ?? "").not.toContain("two ways");
    }
  }
  expectNear(typedSolution(readDocument({ text: meant }), 0).objective, objective, 1e-6, true);
});

test.each([
  ["M = [1 2; 3 1\nb = (1, 2)\nmin ||Mx - b||", 1, 4, "["],
  ["min x^2\vx + (y - (1 - z) <= 4\vx >= 0", 2, 12, "("],
  ["min |x - 1 + y^2\nx >= 0", 1, 4, "|"],
  ["min ||x - 1|^2", 1, 4, "||"],
  ["mi\u00adn\u200b (x - 1^2", 1, 6, "("],
])("what is not closed in %j is marked where it opened", (text, line, from, opener) =>
  expect(refusalOf(text)).toMatchObject({ line, span: { from, to: from + opener.length } }),
);

describe("the reading", () => {
  test.each([
    ["max x\nx <= 2 * 3.5 (2.1)", "x \\le 7", "2.1"],
    ["max x\nRaw material, in kg: x <= 1½", "x \\le 1.5", "Raw material, in kg"],
    ["r = 1.5\nmax x\nx^2 <= r^2 + sqrt(4)", "x^{2} \\le 4.25", undefined],
    ["a = -2\nmax x\n(b) x/3 - a x <= 1/3", "\\frac{x}{3} - (-2) x \\le \\frac{1}{3}", "(b)"],
    ["f(t) = t^2\nmax x\nf(x - 1) <= 4", "{\\left(x - 1\\right)}^{2} \\le 4", undefined],
  ])("of %j has its constants worked out and its label apart", (text, workedTex, givenLabel) => {
    const term = termsOf(text).at(-1);
    expect([term.workedTex, term.givenLabel]).toEqual([workedTex, givenLabel]);
  });

  test.each([`min ${"x + ".repeat(600)}x, x >= 0`, `min x\n${"x_1^1 + ".repeat(200)}x >= 0`])(
    "of a long term is abridged: %#",
    (text) => {
      for (const { tex } of termsOf(text)) {
        expect(tex.length).toBeLessThan(700);
        expect(() => katex.renderToString(tex)).not.toThrow();
      }
    },
  );

  test("colours no word of a label as a keyword", () => {
    const text = "max x\ndemand for all: x <= 4 (in stock)";
    expect(highlights(text).map(({ from, to }) => text.slice(from, to))).toEqual(["max"]);
  });
});

test.each([
  ["min x/y", ([, y]) => y > 0],
  ["min sqrt(x*y)", ([x, y]) => x >= 0 && y >= 0],
  ["min 1/x + sin(3x)", ([x]) => x > 0],
  ["max 1/x", ([x]) => x > 0],
  ["min (x + y)^3 - (x + y)^4, x + y >= 1", ([x, y]) => x + y >= 1],
])("the points that show %j not to be convex lie in its domain", (text, isInside) => {
  const points = [...refusalOf(text).reason.matchAll(/ = \(?([−\d., e]+)/g)].map(([, point]) =>
    point.replaceAll("−", "-").split(",").map(Number),
  );
  expect(points.map(isInside)).toEqual([true, true]);
});
