// The manual's example: a kind works everywhere from its one file and its place in the list.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { problemFigures } from "../figures/catalogue";
import { operatorPictogram } from "../figures/pictograms";
import { readDocument } from "../formats/readDocument";
import { writeDocument } from "../formats/writeDocument";
import { nearestPoint } from "../kuhnTucker/findSet";
import { systemOf } from "../methods/system";
import { statementOf } from "../problem/statement";
import { drawn, momentOf } from "../testing/figures";
import { ridge } from "../testing/ridge";
import { KINDS } from "./kinds";
import { fitOperator, freshOperator } from "./specs";

/** The same operator with no optional trait, so that every default is used. */
const bare = {
  ...ridge,
  isSeparable: undefined,
  scales: undefined,
  name: "bareRidge",
  build(fields, dim) {
    const { resolve, potential } = ridge.build(fields, dim);
    return { resolve, potential };
  },
};
KINDS.push(ridge, bare);

const fileOf = (A) => ({
  version: 1,
  A: { dim: 2, ...A },
  B: { dim: 1, kind: "normalCone", set: { shape: "box", lower: [5], upper: [null] } },
  L: [[1, 2]],
});

test("the manual shows this very kind", () => {
  const [source, manual] = ["../testing/ridge.ts", "../../docs/contributing/operators.md"].map(
    (path) => readFileSync(new URL(path, import.meta.url), "utf8"),
  );
  expect(manual).toContain(source.slice(source.indexOf("export")));
});

describe.each([ridge, bare])("$name", ({ name: kind }) => {
  const file = fileOf({ kind, weight: 3 });

  test("is read, checked and written", () => {
    expect(writeDocument(readDocument(file)).A).toEqual(file.A);
    expect(() => readDocument(fileOf({ kind, weight: -1 }))).toThrow(/weight/);
  });

  test("has a picture and a starting value in the form, and keeps another kind's weight", () => {
    expect(freshOperator(kind, 2)).toEqual({ kind, weight: 1 });
    expect(fitOperator({ kind: "entropy", weight: 4 }, kind, 2)).toEqual({ kind, weight: 4 });
    expect(operatorPictogram({ kind, weight: 1 }, "A")).toEqual(
      operatorPictogram({ kind: "affine", matrix: [[1]], offset: [0] }, "A"),
    );
  });

  const twin = fileOf({ kind: "squaredDistance", weight: 3, set: { shape: "point" } });

  test("is typeset as the squared distance to 0 is", () => {
    const [own, wanted] = [file, twin].map((each) => statementOf(readDocument(each).problem));
    expect(own).toEqual(wanted);
  });

  test("has the level curves of that distance", () => {
    const [own, wanted] = [file, twin].map(momentOf).map((moment) =>
      drawn(moment, problemFigures(moment)[0])
        .drawing.marks.filter(({ name, lines }) => /level/.test(name) && lines)
        .flatMap(({ lines }) => lines.flat().map(({ x, y }) => [x, y].map(Math.round))),
    );
    expect(own.length).toBeGreaterThan(20);
    expect(own).toEqual(wanted);
  });

  test.each([2e-9, 1e-4, 1, 1e4, 5e8])("has its Z with the weight %d", (weight) => {
    for (const A of [
      { kind, weight },
      { kind: "inverse", of: { kind, weight: 1 / weight } },
    ]) {
      const verdict = nearestPoint(systemOf(readDocument(fileOf(A)).problem), [0, 0, 0]);
      expect(verdict).toMatchObject({ status: "found", basis: [], exact: kind === "ridge" });
      [1, 2, -weight].forEach((wanted, i) => expect(verdict.anchor[i] / wanted).toBeCloseTo(1, 8));
    }
  });
});
