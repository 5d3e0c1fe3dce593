import { readFileSync } from "node:fs";
import { expect } from "vitest";

const casesIn = (folder) => (name) =>
  readFileSync(new URL(`./${folder}/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export const referenceCases = casesIn("reference");
/** What a release wrote or printed. */
export const releasedCases = casesIn("released");

/** Each entry agrees to `tolerance`, times (1 + |value|) where `relative`. */
export function expectNear(actual, wanted, tolerance, relative = false) {
  const [got, want] = [[actual].flat(2), [wanted].flat(2)];
  expect(got).toHaveLength(want.length);
  want.forEach((value, i) => {
    const allowed = tolerance * (relative ? 1 + Math.abs(value) : 1);
    expect(Math.abs(got[i] - value), `${got} against ${want}`).toBeLessThanOrEqual(allowed);
  });
}

export const referenceProblem = (name) =>
  JSON.parse(readFileSync(new URL(`./reference/${name}.json`, import.meta.url), "utf8"));
