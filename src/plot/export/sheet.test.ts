import fc from "fast-check";
import { expect, test } from "vitest";
import { FORMATS } from "./formats";
import { headingDrawing } from "./headings";
import { LEAST_TYPE } from "./pixelMarks";
import { patchesOf } from "./raster";
import { placesIn, sheetOf } from "./sheet";

const SEEDED = { seed: 14, numRuns: 150 };
const heights = fc.array(fc.integer({ min: 0, max: 50 }), { maxLength: 2 });
const heading = fc.record({
  title: fc.constantFrom("", "The step", "The graph of $A_{1}$"),
  nature: fc.constantFrom(
    "",
    "A shadow.",
    "Lengths and angles are true in the plane of $z_n + v*$. ".repeat(3),
  ),
});

test("panes and words fill a slide exactly, and none lies on another", () =>
  fc.assert(
    fc.property(
      fc.constantFrom(FORMATS.wide.size, FORMATS.classic.size),
      fc.array(heading, { minLength: 1, maxLength: 5 }),
      heights,
      heights,
      (size, headings, ...tall) => {
        const [above, below] = tall.map((some) =>
          some.map((height) => ({ ...size, height, marks: [] })),
        );
        const words = { title: "", above, below };
        const stills = placesIn(size, false, headings, words).map(({ at, ...own }, i) => ({
          figure: headings[i],
          at,
          drawing: { ...own, marks: [] },
        }));
        const { width, height, parts } = sheetOf(stills, words);
        expect({ width, height }).toEqual(size);
        const overlap = (a, b) =>
          a.at.x < b.at.x + b.drawing.width && a.at.y < b.at.y + b.drawing.height;
        parts.forEach((a, i) =>
          expect(parts.slice(0, i).filter((b) => overlap(a, b) && overlap(b, a))).toEqual([]),
        );
      },
    ),
    SEEDED,
  ));

test("a heading breaks between words and never inside a formula", () => {
  const lines = (width) =>
    headingDrawing({ title: "A slice", nature: "It holds $x = 1 + y$ fixed." }, width).marks.map(
      ({ markup }) => markup,
    );
  expect(lines(600)).toEqual(["A slice. It holds $x = 1 + y$ fixed."]);
  expect(lines(160)).toEqual(["A slice. It holds", "$x = 1 + y$ fixed."]);
  expect(lines(100)).toEqual(["A slice."]);
});

test("the least type is 12 points on a slide and 7 in a column", () => {
  const least = ({ scale }) => Math.floor(LEAST_TYPE * scale.svg);
  expect([FORMATS.wide, FORMATS.classic, FORMATS.column].map(least)).toEqual([12, 12, 7]);
});

test("a raster's rectangles give each cell its colour, once", () =>
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom("#000000", "#ff0000"), { minLength: 12, maxLength: 12 }),
      fc.constantFrom(1, 3, 4, 12),
      (colours, columns) => {
        const size = { width: 2 * columns, height: 36 / columns };
        const patches = [...patchesOf({ name: "", at: { x: 5, y: 7 }, ...size, columns, colours })];
        colours.forEach((colour, i) => {
          const [x, y] = [6 + 2 * (i % columns), 8 + 3 * Math.floor(i / columns)];
          const holds = ({ from, to }) => from.x < x && x < to.x && from.y < y && y < to.y;
          expect(patches.flatMap(([own, all]) => all.filter(holds).map(() => own))).toEqual([
            colour,
          ]);
        });
      },
    ),
    SEEDED,
  ));
