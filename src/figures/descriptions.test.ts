import { expect, test } from "vitest";
import { EXAMPLES } from "../content/examples";
import { spoken } from "../plot/markup";
import { drawn, example, labelsOf, named, withLayers, withView } from "../testing/figures";
import { sampleAndRest } from "../testing/long";
import { figureChoices } from "./catalogue";
import { describeFigure } from "./descriptions";
import { atStep } from "./still";

function described(moment, id) {
  const still = drawn(moment, id);
  return { ...still, words: describeFigure(still.figure, still.drawing, moment) };
}

const numbersIn = (text) =>
  (text.match(/(?<![\p{L}*\d])−?\d[\d.]*(e−?\d+)?/gu) ?? []).map((one) =>
    parseFloat(one.replaceAll("−", "-")),
  );

const ids = EXAMPLES.map(({ id }) => id);
for (const [tag, some] of sampleAndRest(ids, (id) => ["segment", "farm"].includes(id)))
  test.each(some)(`every figure of %s is described as it is drawn${tag}`, (id) => {
    const moment = atStep(example(id), 1);
    for (const choice of figureChoices(moment)) {
      const still = described(moment, choice.id);
      const { words, figure } = still;
      expect(words.startsWith(`${spoken(choice.title)}.`)).toBe(true);
      expect(words).not.toMatch(/\$|undefined|NaN/);
      expect(words.length, words).toBeLessThan(700);
      expect(words).toContain(spoken(labelsOf(still)[0] ?? "").replace(/\.$/, ""));
      // Where the axes are coordinates, the place of the iterate's spot is among the numbers that are said.
      const spot = figure.axes?.length > 0 && named(still, "current")?.at;
      const said = numbersIn(/At step \d+, (.*?)\.( |$)/.exec(words)?.[1] ?? "");
      const isSaid = (x) => said.some((y) => Math.abs(x - y) <= 1e-3 * Math.abs(x));
      if (spot && ["main", "primal", "dual", "image", "slice"].includes(choice.id))
        expect(spot.every(isSaid), `${spot} in ${words}`).toBe(true);
    }
  });

test("what is not drawn is not described", () => {
  const moment = example("segment");
  expect(described(moment, "main").words).toMatch(
    /x across and v\* upward.*half-space.*Z: A segment/,
  );
  expect(described(withView(moment, { hidesNext: true }), "main").words).not.toContain("Z:");
  expect(described(withLayers(moment, { "half-space": false }), "main").words).not.toMatch(
    /half-space|H0/,
  );
});
