import { expect, test } from "vitest";
import { adoptFindings } from "../math/findings";
import { compile, proportionsOf, suggestedStart } from "./compile";
import { rehearse } from "./rehearse";

test("the page takes what is costly from a worker's findings, and does not find it again", () => {
  const text = "min 1000 exp(rehearsed) + rehearsed^4\n50 rehearsed >= 100";
  const splitting = { placements: {}, scaling: true };
  const { findings } = structuredClone(rehearse(text, splitting));
  const keyIn = (kind) => [...findings.get(kind).keys()].find((key) => key.includes(text));
  const found = (kind) => findings.get(kind).get(keyIn(kind));
  adoptFindings(findings);
  const compiled = compile(text, splitting);
  expect(proportionsOf(compiled)).toBe(found("proportions"));
  expect(suggestedStart(compiled).x).toBe(found("start"));

  const scaleWith = (helps) => {
    adoptFindings(new Map([["scaling", new Map([[keyIn("scaling"), helps]])]]));
    return compile(text, splitting).sourceMap.objectiveScale;
  };
  expect([scaleWith(false), scaleWith(true)]).toEqual([1, found("proportions").scale.objective]);
  expect(scaleWith(true)).not.toBe(1);
});
