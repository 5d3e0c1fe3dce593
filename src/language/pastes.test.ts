import { expect, test } from "vitest";
import { isOneNumber, parseNumber } from "../problem/numberText";
import { expectNear, referenceCases } from "../testing/reference";
import { matrixReadings } from "./matrixText";

const MORE = [
  [
    "ans =\n\n 1.0e-03 *\n\n Columns 1 through 2\n\n 1 2\n 3 4\n\n Column 3\n\n 5\n 6\n",
    [
      [0.001, 0.002, 0.005],
      [0.003, 0.004, 0.006],
    ],
  ],
  [
    "array([[1, 2],\n       [3, 4]], dtype=int32).T",
    [
      [1, 3],
      [2, 4],
    ],
  ],
  [
    "\\frac12\\left(\\begin{array}{rr}1&2\\\\3&4\\end{array}\\right)^\\top",
    [
      [0.5, 1.5],
      [1, 2],
    ],
  ],
  [
    "2×2 Diagonal{Int64, Vector{Int64}}:\n 2  ⋅\n ⋅  3",
    [
      [2, 0],
      [0, 3],
    ],
  ],
  [
    "     [,1]\n[1,] 1\n[2,] 3\n     [,2]\n[1,] 2\n[2,] 4",
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ["[1] 1 2\n[3] 3", [[1, 2, 3]]],
  [
    "[1 2]\n[3 4]",
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [
    "A=[1,2;3,4] + eye(2); % mine",
    [
      [2, 2],
      [3, 5],
    ],
  ],
  [
    "[1; 2] * [3 4]",
    [
      [3, 4],
      [6, 8],
    ],
  ],
].map(([text, matrix]) => ({ text, matrix }));

test.each([...referenceCases("pastes"), ...MORE])("all of $text is read", ({ text, matrix }) => {
  expect(isOneNumber(text)).toBe(false);
  const [{ cells }, other] = matrixReadings(text);
  expect([cells.length, other]).toEqual([matrix.length, undefined]);
  expectNear(
    cells.map((row) => row.map((entry) => parseNumber(entry))),
    matrix,
    1e-14,
    true,
  );
});

test.each([
  ["[1 2; 3 4] foo", "“foo”"],
  ["[1 2; 3 4]2", "“2”"],
  ["[1+2i 3]", "“i”"],
  ["[[0 1 ... 8 9]\n [0 1 ... 8 9]]", "“…”"],
  ["[1 2] + [1; 2]", "do not fit"],
  ["3×2 Matrix{Float64}:\n 1 2\n 3 4", "3 rows"],
  ["Column 3\n 1\n 2", "missing"],
  ["1\t\t3\n4\t5\t6", "a number is needed"],
  ["\\begin{vmatrix}1&2\\\\3&4\\end{vmatrix}", "determinant"],
])("%j is refused", (text, cause) => expect(() => matrixReadings(text)).toThrow(cause));
