import { expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { mathMl } from "../common/typeset";
import { problemLines } from "./statementPainter";

test("a file gives a scaled problem's factors and the operators that are iterated", () => {
  const text = "max 30000x + 20000y, 1000x + 1000y <= 4000, x <= 2y, x, y >= 0";
  const linesOf = (scaling) => problemLines(readDocument({ text, scaling }).problem).definitions;
  const [factors, ...operators] = linesOf(true);
  expect(
    mathMl(factors)
      .replace(/<annotation.*|<[^>]*>/g, "")
      .replace(/\s/g, " "),
  ).toBe("Iterated with the objective × 1e−4 and the rows of L × 0.001, 0.5:");
  expect(operators).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^z = \(3, ?2\)$/),
      expect.stringMatching(/^L = .*1 & 1 \\\\ 0\.5 & -1/),
    ]),
  );
  expect(linesOf(false)).toEqual([]);
});
