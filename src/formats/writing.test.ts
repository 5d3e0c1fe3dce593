import fc from "fast-check";
import katex from "katex";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { EXAMPLES, exampleNamed } from "../content/examples";
import { KINDS } from "../operators/kinds";
import { SHAPES } from "../operators/shapes";
import { fitOperator, fitSet } from "../operators/specs";
import { problemFile, seeded } from "../testing/arbitraries";
import { shortAndLong } from "../testing/long";
import { referenceProblem } from "../testing/reference";
import { addBlock, removeBlock, resizeBlock, setBlock } from "../problem/edit";
import { readDocumentBytes, readDocumentText } from "./file";
import { readLink, writeLink } from "./link";
import { packLink } from "./packedLink";
import { dimension } from "../problem/problem";
import { readDocument } from "./readDocument";
import { statementOf } from "../problem/statement";
import { documentText } from "./documentText";
import { writeDocument } from "./writeDocument";

const corner = referenceProblem("corner");

describe("links", () => {
  test("a link and a file give back the document to the last bit", () => {
    const anyNumber = fc.double({ min: -1e9, max: 1e9, noNaN: true });
    fc.assert(
      fc.property(problemFile, fc.string({ unit: "binary" }), anyNumber, (file, title, x) => {
        const view = {
          step: 3,
          phase: 1,
          layers: { grid: false },
          figures: { main: { camera: { center: [x, x / 3], span: 1e-11 / 7 }, orbit: [x, 0.1] } },
        };
        const scene = { ...file, caption: title, view };
        const document = readDocument({
          ...file,
          title,
          view,
          tolerance: Math.abs(x),
          pins: [{ gamma: [0.1, 7] }],
          rivals: [{ method: "haugazeau", lambda: 0.3 }],
          scenes: [scene],
        });
        expect(writeLink(document)).toMatch(/^#v1=[0-9A-Za-z]+$/);
        expect(readLink(writeLink(document))).toEqual(document);
        expect(readDocumentText(documentText(document))).toEqual(document);
      }),
      seeded(150),
    );
  });

  describe.each(EXAMPLES)("“$file.title” with edited parameters, step and camera", ({ file }) => {
    const view = {
      ...file.view,
      step: 17,
      phase: 2,
      figures: { main: { camera: { center: [Math.PI, Math.E], span: Math.SQRT2 } } },
    };
    const edits = { gamma: 10 ** (1 / 7), mu: 10 ** (-3 / 7), lambda: 1.37, view };
    const document = readDocument({ ...file, ...edits });
    const address = (of) => `https://maths.example.edu/~someone/fejer-lab/${writeLink(of)}`;

    test("fits in 400 characters as blocks", () => {
      const blocks = { ...document, problem: { ...document.problem, source: undefined } };
      expect(address(blocks).length).toBeLessThanOrEqual(400);
    });

    // Such a code has 105 modules a side with its border: 7 pixels each on a projector of 768 lines.
    test("fits with its text in 858 characters, a QR code of version 20", () =>
      expect(address(document).length).toBeLessThanOrEqual(858));
  });

  test("#json= opens however a language encodes it", () => {
    const file = { ...corner, title: "a + b, 100% é", gamma: "1 + 1/(n + 1)" };
    const json = JSON.stringify(file, null, 1);
    for (const encoded of [
      encodeURIComponent(json),
      encodeURI(json),
      new URLSearchParams({ json }).toString().slice(5),
    ]) {
      expect(readLink(`#json=${encoded}`)).toEqual(readDocument(file));
    }
  });

  const link = writeLink(readDocument(corner));

  test("a link cut anywhere says that it is cut off", () => {
    for (const whole of [link, `#json=${encodeURIComponent(JSON.stringify(corner))}`]) {
      for (let length = 1; length < whole.length; length++)
        expect(() => readLink(whole.slice(0, length))).toThrow("cut off");
    }
  });

  test("a changed character never opens another problem", () => {
    for (let at = 15; at < link.length - 11; at++) {
      expect(() =>
        readLink(link.slice(0, at) + (link[at] === "a" ? "b" : "a") + link.slice(at + 1)),
      ).toThrow("damaged");
    }
  });

  test("a full stop after a link does no harm", () =>
    expect(readLink(`${link}).`)).toEqual(readDocument(corner)));
  test("a newer link says so", () => expect(() => readLink("#v2=abc")).toThrow("newer"));
  test("unpacking stops at the size limit", () =>
    expect(() => readLink(packLink(new Uint8Array(30e6).fill(32)))).toThrow("too large"));
});

describe("what has been released opens whole", () => {
  const folder = new URL("../testing/released/", import.meta.url);

  test.each(readdirSync(folder).filter((name) => name.endsWith(".json")))(
    "%s and its link",
    (name) => {
      const bytes = readFileSync(new URL(name, folder));
      const document = readDocumentBytes(bytes);
      expect(writeDocument(document)).toMatchObject(JSON.parse(bytes.toString()));
      expect(
        readLink(readFileSync(new URL(name.replace(".json", ".link"), folder), "utf8").trim()),
      ).toEqual(document);
    },
  );
});

describe("editing", () => {
  test("any sequence of changes of kind, shape, dimension and blocks leaves a valid document", () => {
    const change = fc.tuple(fc.constantFrom("A", "B"), fc.nat(4), fc.nat(), fc.nat());
    fc.assert(
      fc.property(
        problemFile,
        fc.array(change, { maxLength: 25, size: "max" }),
        (file, changes) => {
          let document = readDocument({ ...file, pins: [{ start: file.start }] });
          for (const [side, what, where, which] of changes) {
            const { problem } = document;
            const index = where % problem[side].length;
            const { operator, dim } = problem[side][index];
            const room = 12 - dimension(problem.A) - dimension(problem.B);
            const edits = [
              setBlock(side, index, {
                operator: fitOperator(operator, KINDS[which % KINDS.length].name, dim, true),
              }),
              operator.set &&
                setBlock(side, index, {
                  operator: {
                    ...operator,
                    set: fitSet(operator.set, SHAPES[which % SHAPES.length].name, dim),
                  },
                }),
              resizeBlock(side, index, Math.min(1 + (which % 3), dim + room)),
              room > 0 && addBlock(side),
              problem[side].length > 1 && removeBlock(side, index),
            ];
            document = edits[what] ? edits[what](document) : document;
            expect(readDocument(writeDocument(document))).toEqual(document);
          }
        },
      ),
      seeded(150),
    );
  });

  test("a new dimension or kind keeps the numbers that still have a place", () => {
    const { problem } = resizeBlock("B", 0, 3)(resizeBlock("A", 0, 1)(readDocument(corner)));
    expect(problem).toMatchObject({ L: [[2], [-1], [1]], start: { x: [-2], v: [1, -1, 0] } });
    expect(fitOperator(problem.B[0].operator, "distance", 3).set).toEqual({
      shape: "box",
      lower: [1, 0.5, -1],
      upper: [3, 2, 1],
    });
  });
});

describe("the typeset problem", () => {
  const primal = (id) =>
    statementOf(readDocument(exampleNamed(id).file).problem)
      .primal.join(" ")
      .replace(/\\htmlData\{[^}]*\}/g, "");

  test("is a minimisation with the person's numbers where it can be, else an inclusion", () => {
    expect(primal("segment")).toContain(
      "{|x + 1|} + {\\frac{1}{3}\\operatorname{huber}(x - 2, 1.5)}",
    );
    expect(primal("coupled")).toContain("x_{1} - x_{2} - 0.5 \\in {D_{2}}");
    expect(primal("rotation")).toMatch(/^0 \\in .*N_\{D\}\(x\)/);
  });

  for (const [tag, runs] of shortAndLong(30, 200))
    test(`is TeX that KaTeX takes, for every problem${tag}`, () => {
      fc.assert(
        fc.property(problemFile, (file) => {
          for (const line of Object.values(statementOf(readDocument(file).problem)).flat()) {
            expect(() => katex.renderToString(line, { trust: true, strict: false })).not.toThrow();
          }
        }),
        seeded(runs),
      );
    });
});
