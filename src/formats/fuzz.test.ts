import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { attempt, InputError } from "../problem/inputError";
import { seeded } from "../testing/arbitraries";
import { readBaseAddress } from "./address";
import { documentText } from "./documentText";
import { readDocumentBytes, readDocumentText } from "./file";
import { readLink, writeLink } from "./link";
import { packLink } from "./packedLink";
import { parseLooseJson } from "./looseJson";

const FILE = readFileSync(new URL("../testing/released/v1-corner.json", import.meta.url), "utf8");
const BLOCKS = '"A": {"dim": 1, "kind": "zero"}, "B": {"dim": 1, "kind": "zero"}, "L": 1';
const PIECES = [
  ...`{}[]():,"'“”\\/#%+$-.e0 \n\r\t\0é\ud800`,
  ...["/*", "*/", "//", "```", "\\u", "\\theta", "None", "1e999", "%2", "%7B", "%E2", "…"],
  ...['"__proto__":', '"scenes":', '"view":', '"text":', "constructor"],
];
const junk = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((some) => some.join(""));
const mutated = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(6), junk), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text),
    );

describe("mangled input is refused in words, or opens and can be written again", () => {
  const link = writeLink(readDocumentText(FILE));
  const packed = (text) => readLink(packLink(Buffer.from(text)));
  test.each([
    ["a file", FILE, readDocumentText],
    ["its bytes", FILE, (text) => readDocumentBytes(Buffer.from(text, "latin1"))],
    ["a packed file", FILE, packed],
    ["a link", link, readLink],
    ["a #json= link", `#json=${encodeURIComponent(`{${BLOCKS}}`)}`, readLink],
    ["a #text= link", "#text=min%20(x-1)%5E2%20+%20abs(x)", readLink],
  ])("%s", (_, sample, read) => {
    fc.assert(
      fc.property(mutated(sample), (text) => {
        const document = attempt(() => read(text));
        if (document instanceof InputError) expect(document.message).toMatch(/^[^]{8,400}$/);
        else expect(readDocumentText(documentText(document))).toEqual(document);
      }),
      seeded(300),
    );
  });

  test("an address", () => {
    fc.assert(
      fc.property(mutated("https://example.org:80/lab/?a#b"), (text) => {
        const address = attempt(() => readBaseAddress(text));
        if (!(address instanceof InputError)) expect(address).toMatch(/^(https?|file):[^#\s]*$/);
      }),
      seeded(300),
    );
  });
});

test("the loose reader agrees with JSON.parse on JSON", () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: "binary" }), (json) => {
      expect(parseLooseJson(json, "program").value).toEqual(JSON.parse(json));
    }),
    seeded(300),
  );
});

/** The characters and items that pass through the built-in methods while `run` runs. */
function workOf(run) {
  let work = 0;
  const ofInput = (self) => self.length;
  const ofResult = (_, result) => result.length;
  const counted = [
    ...["toLowerCase", "replace", "replaceAll", "split", "match"].map((name) => [
      String.prototype,
      name,
      ofInput,
    ]),
    ...["map", "find", "some", "reduce"].map((name) => [Array.prototype, name, ofInput]),
    [String.prototype, "slice", ofResult],
    [Array.prototype, "join", ofResult],
    [RegExp.prototype, "test", () => 1],
  ].map(([owner, name, size]) => ({ owner, name, size, original: owner[name] }));
  for (const { owner, name, size, original } of counted) {
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      work += 1 + size(this, result);
      return result;
    };
  }
  try {
    attempt(run);
  } finally {
    for (const { owner, name, original } of counted) owner[name] = original;
  }
  return work;
}

describe("work grows no faster than the input", () => {
  const keys = (n, key) => Array.from({ length: n }, (_, i) => key(i)).join();
  /** Four times the input may take four times the work, and a little for longer numerals. */
  const expectLinear = (read, make) =>
    expect(workOf(() => read(make(800)))).toBeLessThan(5 * workOf(() => read(make(200))));

  test.each(
    Object.entries({
      "a long key over a long list": (n) => `{"${"k".repeat(n)}": [${"1,".repeat(n)}]}`,
      "a long key over many keys": (n) => `{"${"k".repeat(n)}": {${keys(n, (i) => `a${i}:1`)}}}`,
      "many figures": (n) => `{${BLOCKS}, view: {figures: {${keys(n, (i) => `dual${i}:{}`)}}}}`,
      "a long schedule": (n) => `{${BLOCKS}, gamma: (${"(1/2),".repeat(n)})}`,
      "much TeX": (n) => `{${BLOCKS}, notes: "${"$\\nu\\\\$\\n".repeat(n)}"}`,
    }),
  )("%s", (_, make) => expectLinear(readDocumentText, make));

  test("any piece, repeated in any place", () => {
    fc.assert(
      fc.property(fc.nat(FILE.length), junk, (at, piece) => {
        const make = (n) => FILE.slice(0, at) + piece.repeat(n) + FILE.slice(at);
        expectLinear(readDocumentText, make);
        expectLinear(readLink, (n) => `#json=${make(n)}`);
      }),
      seeded(60),
    );
  });
});
