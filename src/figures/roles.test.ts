import { expect, test } from "vitest";
import { EXAMPLES } from "../content/examples";
import { readDocument } from "../formats/readDocument";
import { systemOf } from "../methods/system";
import { kindOf } from "../operators/kinds";
import { spoken } from "../plot/markup";
import { sourceMapOf } from "../problem/source";
import { typedName } from "./ownWords";
import { rolesOf } from "./roles";

const lineOf = (file) =>
  Object.entries(rolesOf(readDocument(file).problem))
    .map(([letter, words]) => `${letter} ${spoken(words)}.`)
    .join(" ");

test.each([
  [
    "minimize (x-3)^2 + |x - 1|",
    /^A stands for .*\. B stands for .*\. L = 1\. Z pairs minimizers with/,
  ],
  [
    "maximize x + y\nsubject to\nwood: x + 2y <= 4\ntime: 3x + y <= 6",
    /B stands for the constraints wood; time\. L is a 2 × 2 matrix\. Z pairs maximizers/,
  ],
  ...[
    ["rock-paper-scissors", /B stands for p'Aq\. L is the identity\. Z pairs saddle points/],
    ["disc-box", /^A stands for the constraint disc\..* Z pairs feasible points/],
    ["rotation", /^A stands for \(−y, x\)\..* Z pairs solutions/],
  ].map(([id, line]) => [EXAMPLES.find((example) => example.id === id).file.text, line]),
])("the line for %s", (text, line) => expect(lineOf({ text })).toMatch(line));

test("blocks are named by their kinds, with a linear part, and a rounded L says so", () =>
  expect(
    lineOf({
      A: [{ dim: 1, kind: "zero", z: [2] }],
      B: [{ dim: 1, kind: "l1Norm" }],
      L: [[1 / 3]],
    }),
  ).toBe(
    "A stands for a linear part. B stands for a term (Absolute value (ℓ¹)). L ≈ 0.333. Z pairs solutions with multipliers.",
  ));

test.each(EXAMPLES.map(({ id, file }) => [id, file]))("the line is true of %s", (_, file) => {
  const { problem } = readDocument(file);
  const [roles, system, sourceMap] = [rolesOf(problem), systemOf(problem), sourceMapOf(problem)];
  for (const side of ["A", "B"]) {
    const isZero = system[side].every(
      ({ operator, shift }) => operator.kind === "zero" && (side === "B" || !shift.some(Boolean)),
    );
    expect(roles[side] === "is 0").toBe(isZero);
    if (isZero) continue;
    const own = sourceMap
      ? sourceMap.terms
          .filter((term) => term.side === side)
          .map((term) => typedName([term], "operator"))
      : system[side].map(({ operator }) =>
          operator.kind === "normalCone" ? "a constraint" : kindOf(operator).label,
        );
    // What is not named is counted.
    const unnamed = own.filter((name) => !roles[side].includes(name)).length;
    expect(Number(/and (\d+) more$/.exec(roles[side])?.[1] ?? 0)).toBeGreaterThanOrEqual(unnamed);
    expect(roles[side]).toContain(own[0]);
  }
  const { p, q, L } = system;
  const isIdentity = p === q && L.every((row, k) => row.every((x, i) => x === Number(i === k)));
  expect(spoken(roles.L)).toBe(
    p * q === 1 ? `= ${L[0][0]}` : isIdentity ? "is the identity" : `is a ${q} × ${p} matrix`,
  );
});
