import { describe, expect, test } from "vitest";
import { readDocumentBytes, readDocumentText } from "./file";
import { readLink } from "./link";
import { parseLooseJson } from "./looseJson";
import { readDocument } from "./readDocument";

describe("Python's tuples", () => {
  test.each([
    ["(3,)", [3]],
    ["( 1, -2.5 )", [1, -2.5]],
    ["((1, 0), (0, 1))", JSON.parse("[[1, 0], [0, 1]]")],
    ["((1,),)", [[1]]],
    ["(None, 'a', [1])", [null, "a", [1]]],
    ["()", []],
    ["([1, 2])", [1, 2]],
    ["(1+2)/3", "(1+2)/3"],
    ["(sqrt(2), 1/3)", ["sqrt(2)", "1/3"]],
  ])("%s", (text, value) => expect(parseLooseJson(`{a: ${text}}`).value).toEqual({ a: value }));

  test("in a problem", () => {
    const text =
      "{'A': {'dim': 1, 'kind': 'affine', 'matrix': [[1]], 'z': (3,)}, 'B': {'dim': 1, 'kind': 'zero'}, 'L': [[1]]}";
    expect(readDocumentText(text).problem.A[0].shift).toEqual([3]);
    expect(() => readDocumentText(text.replace(",)", ","))).toThrow("A.z[1]: expected a value");
  });
});

test("a message quotes only the start of a long name", () =>
  expect(() => readDocumentText(`{"${"k".repeat(20_000)}": [${"1,".repeat(20_000)}]}`)).toThrow(
    /^line 1: k{40}…: there is no such field/,
  ));

describe("a problem's text", () => {
  const text = "minimize (x - 1)^2 + abs(x)\nsubject to x >= 1e+0";
  const blocksOf = ({ problem: { A, B, L } }) => ({ A, B, L });

  test.each([
    ["plain", Buffer.from(text)],
    ["with a mark and CRLF", Buffer.from(`\ufeff${text.replace("\n", "\r\n")}`, "utf16le")],
    ["under comments", Buffer.from(`# {\n% {\n// {\n/* {\n*/ ${text}`)],
    ["in a code fence", Buffer.from(`\`\`\`text\n${text}\n\`\`\`\n`)],
  ])("opens from a file: %s", (_, bytes) =>
    expect(blocksOf(readDocumentBytes(bytes))).toEqual(blocksOf(readDocument({ text }))),
  );

  test("a brace after comments begins JSON", () =>
    expect(readDocumentText(`% a\n# b\n${JSON.stringify({ text })}`)).toEqual(
      readDocument({ text }),
    ));

  test("a refusal has the line of the text, wherever that stands", () => {
    const bad = "# one\nminimize x^2\nsubject to x >= >= 1";
    expect(() => readDocumentText(bad)).toThrow(/^line 3: (?!text)/);
    expect(() => readDocumentText(`/* a\nb */\n${bad}`)).toThrow(/^line 5: /);
    expect(() => readDocumentText(JSON.stringify({ text: bad }))).toThrow(/^line 3: text: /);
    expect(() => readLink(`#text=${encodeURIComponent(bad)}`)).toThrow(/^line 3: /);
  });

  const form = (plain) => new URLSearchParams({ text: plain }).toString().slice(5);

  test.each([text, "min(x+1)^2+x", "max 3x - 2y s.t. x <= 4, y >= 0", "min x² + x % 5% off"])(
    "#text= opens “%s” however it is encoded",
    (plain) => {
      for (const encoded of [encodeURIComponent(plain), encodeURI(plain), form(plain), plain])
        expect(readLink(`#text=${encoded}`).problem.source.text).toBe(plain);
    },
  );

  test.each(["#tex", "#text=", "#text=min%20x%5E2%2", "#text=min%20x%5E2…"])(
    "%s is cut off",
    (link) => expect(() => readLink(link)).toThrow("cut off"),
  );
});
