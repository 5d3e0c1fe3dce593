import { describe, expect, test } from "vitest";
import { LIMITS } from "../problem/limits";
import { checkFits, documentJson, documentText } from "./documentText";
import { readDocumentBytes, readDocumentText } from "./file";
import { readLink, writeLink } from "./link";
import { readDocument } from "./readDocument";

const BLOCKS = { A: { dim: 3, kind: "zero" }, B: { dim: 1, kind: "zero" }, L: [[1, 2, 3]] };
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const talk = (picks) => ({
  ...BLOCKS,
  scenes: many(60, (i) => ({
    ...BLOCKS,
    caption: `Scene ${i}`,
    byHand: { picks: many(picks, (j) => [i, j % 7, 1, 2]) },
  })),
});
const fileWith = (fields) => `{${fields},${JSON.stringify(BLOCKS).slice(1)}`;
const full = (before, unit, after) =>
  fileWith(
    before + unit.repeat((LIMITS.bytes - fileWith(before + after).length) / unit.length) + after,
  );

describe("what was read can be written and read again", () => {
  test.each([
    ["60 scenes", JSON.stringify(talk(200))],
    ["numbers that are longer when written", full("gamma:[", "1e-6,", "]")],
    ["a code page of one byte a letter", full('notes:"', "\x80", '"')],
    ["control characters", full('notes:"', "\x01", '"')],
  ])("%s", (_, text) => {
    const document = readDocumentBytes(Buffer.from(text, "latin1"));
    const json = documentJson(document);
    expect(documentJson(readDocumentText(documentText(document)))).toBe(json);
    expect(documentJson(readLink(writeLink(document)))).toBe(json);
  });

  test("a file is laid out only while that keeps it within the limit", () => {
    expect(documentText(readDocument(talk(2))).split("\n").length).toBeGreaterThan(300);
    expect(documentText(readDocument(talk(200))).length).toBeLessThan(LIMITS.bytes);
  });

  test("the largest document that fits opens with any view, and a larger file is refused", () => {
    const withNotes = (length) => readDocument({ ...BLOCKS, notes: "é".repeat(length) });
    let length = LIMITS.bytes;
    const fits = () => checkFits(withNotes(length));
    expect(fits).toThrow("too large");
    expect(() => readDocumentText(documentText(withNotes(length)))).toThrow("too large");
    for (; ; length--) {
      try {
        fits();
        break;
      } catch {
        expect(length).toBeGreaterThan(LIMITS.bytes - 100);
      }
    }
    const { view } = readDocument({ ...BLOCKS, view: { step: 99, witness: [1, 2, 3, 4] } });
    const document = { ...withNotes(length), view };
    expect(readDocumentText(documentText(document))).toEqual(document);
    expect(readLink(writeLink(document))).toEqual(document);
  });
});

test("an edit is measured and linked without looking into the scenes that it left alone", () => {
  const read = readDocument(talk(2));
  const seen = new Set();
  const scenes = read.scenes.map(
    (scene, i) => new Proxy(scene, { get: (target, key) => (seen.add(i), target[key]) }),
  );
  const looksAt = (document) => {
    seen.clear();
    checkFits(document);
    const link = writeLink(document);
    const looked = seen.size;
    expect(readLink(link)).toEqual(document);
    return looked;
  };
  expect(looksAt({ ...read, scenes })).toBe(60);
  expect(looksAt({ ...read, scenes, notes: "typed" })).toBe(0);
  expect(looksAt({ ...read, scenes: scenes.with(7, { ...read.scenes[7], caption: "a" }) })).toBe(0);
});
