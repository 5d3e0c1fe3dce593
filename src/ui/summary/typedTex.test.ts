import katex from "katex";
import { expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { interpretationOf } from "../../language";
import { referenceCases } from "../../testing/reference";
import { summands, typedLines } from "./typedTex";

test("a sum is cut only between its terms", () =>
  expect(summands(String.raw`-(a - 1)^{-2} + |b - c| - \left\|d + 1\right\|`)).toEqual([
    "-(a - 1)^{-2} ",
    "{}+ |b - c| ",
    String.raw`{}- \left\|d + 1\right\|`,
  ]));

test("every reference text is still TeX once it is cut and coloured", () => {
  const solvable = referenceCases("typed").filter(
    (one) => "objective" in one || "variables" in one,
  );
  expect(solvable.length).toBeGreaterThan(40);
  for (const { text } of solvable)
    for (const line of typedLines(interpretationOf(readDocument({ text }).problem)))
      expect(() => katex.renderToString(line, { trust: true, strict: false })).not.toThrow();
});
