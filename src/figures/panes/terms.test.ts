import { expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { systemOf } from "../../methods/system";
import { argumentOf, termsOf } from "./terms";

const block = (dim, shift) => ({ dim, kind: "l1Norm", ...shift });
const { problem } = readDocument({
  A: [block(3, { z: [1, 2, 3] }), block(1, { z: [4] })],
  B: [block(1, { r: [10] }), block(2, { r: [20, 30] }), block(1, { r: [40] })],
  L: [
    [1, 2, 0, 0],
    [0, 1, 0, 0],
    [3, 0, 1, 2],
    [0, 0, 0, 5],
  ],
});
/** x and then v*. Each pane shows the first two coordinates, and is asked for its point (−1, −2). */
const HELD = [5, 6, 7, 8, 1, 2, 3, 4];

test.each([
  // x = (−1, −2, 7, 8), and Lx = (−5, −2, 20, 40).
  [
    "primal",
    {
      A0: [[-1, -2, 7], [-1, -2, -3], true],
      B0: [[-15], [0], false],
      B1: [[-22, -10], [0, 0], true],
    },
  ],
  // v* = (−1, −2, 3, 4), and L*v* = (8, −4, 3, 26).
  [
    "dual",
    { B0: [[-1], [10], false], B1: [[-2, 3], [20, 30], true], A0: [[-7, 6, 0], [0, 0, 0], true] },
  ],
  // Lx = (−1, −2, 38, 40), of which the last two are those of the x that is held.
  ["image", { B0: [[-11], [0], false], B1: [[-22, 8], [0, 0], true] }],
])(
  "the %s terms' arguments and linear parts, and which depend on what is held",
  (space, wanted) => {
    const terms = termsOf(systemOf(problem), space, [0, 1], HELD);
    const found = terms.map((term) => [
      term.side + term.index,
      [argumentOf(term, [-1, -2]).map((x) => x + 0), term.linear, term.sliced],
    ]);
    expect(Object.fromEntries(found)).toEqual(wanted);
  },
);
