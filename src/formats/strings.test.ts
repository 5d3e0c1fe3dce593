import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../testing/arbitraries";
import { documentJson, documentText } from "./documentText";
import { readDocumentText } from "./file";
import { readLink, writeLink } from "./link";
import { packLink } from "./packedLink";
import { readDocument } from "./readDocument";

const { raw } = String;
const BLOCKS = { A: { dim: 1, kind: "zero" }, B: { dim: 1, kind: "zero" }, L: [[1]] };
const typed = (notes) => `{"notes": "${notes}", ${JSON.stringify(BLOCKS).slice(1)}`;

describe("TeX typed into a file", () => {
  test.each([
    ...["theta", "beta", "nu", "rho", "times", "tau", "to", "top", "ne", "nabla f", "bar x"].map(
      (command) => `$\\${command}$`,
    ),
    raw`$\frac{1}{2} \underline{x} \text{ if } \tilde x \notin \left(0, 1\right)$`,
    raw`$\|x\| \, \{ \forall t \}$ costs \$5, and $\nu$ too`,
    raw`$$\nu \rightarrow 0$$`,
    raw`the angle \theta, and \beta, \rho or \nabla without dollars`,
    raw`$\begin{pmatrix} 1 & \nu \\ 2 & 3 \end{pmatrix}$`,
  ])("%s stays as it is", (notes) => expect(readDocumentText(typed(notes)).notes).toBe(notes));

  test.each([
    [raw`one\nu is next\ne.g. this\tor\tan item`, "one\nu is next\ne.g. this\tor\tan item"],
    [raw`$\theta$\nu then $a\nb$`, "$\\theta$\nu then $a\nb$"],
    [raw`$5 a line\nu more`, "$5 a line\nu more"],
    [raw`$\\theta =\nu$ \u00e9\/`, "$\\theta =\nu$ é/"],
    [raw`$\\theta + \beta$`, raw`$\theta + \beta$`],
  ])("%s keeps its true escapes", (written, notes) =>
    expect(readDocumentText(typed(written)).notes).toBe(notes),
  );

  test("in a caption, in a #json= link, and in a file that the page wrote", () => {
    const text = documentText(readDocument({ ...BLOCKS, scenes: [{ ...BLOCKS, caption: "@" }] }));
    const edited = text.replace("@", () => raw`$\theta \nu$`);
    for (const read of [readDocumentText(edited), readLink(`#json=${encodeURIComponent(edited)}`)])
      expect(read.scenes[0].caption).toBe(raw`$\theta \nu$`);
  });
});

describe("text that a program wrote comes back exactly", () => {
  const WORDS = ["$", "$", "\\", '"', " ", "x", "u", "e", "o", "heta", "imes", "abla", "ho"];
  const prose = (...more) =>
    fc
      .array(fc.constantFrom(...WORDS, "\n", "\t", "\r", ...more), { minLength: 1, size: "medium" })
      .map((words) => words.join(""));

  test("from the files, the storage and the links of release 1.0", () => {
    fc.assert(
      fc.property(prose("\b", "\f"), (notes) => {
        const stored = JSON.stringify({ version: 1, notes, ...BLOCKS });
        const file = `{
  "version": 1,
  "notes": ${JSON.stringify(notes)},
  "A": { "dim": 1, "kind": "zero" },
  "B": { "dim": 1, "kind": "zero" },
  "L": [[1]]
}
`;
        for (const text of [stored, file, file.replaceAll("\n", "\r\n")])
          expect(readDocumentText(text).notes).toBe(notes);
        expect(readLink(packLink(Buffer.from(stored))).notes).toBe(notes);
      }),
      seeded(150),
    );
  });

  test("from today's, whatever is in it", () => {
    fc.assert(
      fc.property(prose("\b", "\f", "eta", "rac", "egin"), (notes) => {
        const document = readDocument({ ...BLOCKS, notes, scenes: [{ ...BLOCKS, notes }] });
        for (const text of [documentText(document), documentJson(document)]) {
          expect(readDocumentText(text)).toEqual(document);
          expect(JSON.parse(text).notes).toBe(notes);
        }
        expect(readLink(writeLink(document))).toEqual(document);
      }),
      seeded(150),
    );
  });
});
