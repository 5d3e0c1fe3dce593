import { describe, expect, test } from "vitest";
import { FIRST_EXAMPLE } from "../content/firstExample";
import { resolvent } from "../operators/evaluate";
import { buildOperator } from "../operators/kinds";
import { sourceMapOf } from "../problem/source";
import { referenceProblem } from "../testing/reference";
import { readDocumentBytes, readDocumentText } from "./file";
import { matrixReadings } from "../language/matrixText";
import { parseNumber } from "../problem/numberText";
import { readDocument } from "./readDocument";
import { brokenHypothesis, readTypedSchedule } from "../problem/schedule";

const corner = referenceProblem("corner");
const withA = (A) => ({ ...corner, A: { dim: 2, ...A } });
const withSet = (set) => withA({ kind: "normalCone", set });
const nested = (depth) =>
  depth === 0 ? { kind: "zero" } : { kind: "inverse", of: nested(depth - 1) };
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));

test("only A, B and L are required", () => {
  const { problem } = readDocument({ A: corner.A, B: corner.B, L: corner.L });
  expect(problem).toMatchObject({
    start: { x: [0, 0], v: [0, 0] },
    gamma: 1,
    mu: 1,
    lambda: 1,
    tolerance: 1e-8,
    maxIterations: 1000,
  });
});

describe("a refusal names the field and the cause", () => {
  test.each([
    [
      withA({
        kind: "affine",
        matrix: [
          [1, 3],
          [0, 1],
        ],
      }),
      /^A\.matrix: .*d = \((1, −1|−1, 1)\) has ⟨d, Md⟩ = −1 < 0/,
    ],
    [
      withA({
        kind: "affine",
        matrix: [
          [-1e-6, 1e9],
          [-1e9, 0],
        ],
      }),
      /^A\.matrix: it is not monotone/,
    ],
    [
      withA({
        kind: "curve",
        points: [
          [0, 0],
          [1, -1],
        ],
      }),
      /^A\.points: .*u decreases from point 1/,
    ],
    [
      withA({
        kind: "curve",
        points: [
          [0, 0],
          [0, 0],
        ],
      }),
      /^A\.points: .*distinct/,
    ],
    [withA({ kind: "curve", points: many(65, (i) => [i, i]) }), /^A\.points: the limit is 64/],
    [
      withA({ kind: "formula", expression: "-x" }),
      /^A\.expression: .*sampling shows that it decreases/,
    ],
    [
      withA({ kind: "formula", expression: "x+".repeat(100) + "x" }),
      /^A\.expression: .*at most 200/,
    ],
    [withA({ kind: "huber" }), /^A\.delta: it is missing/],
    [withA({ kind: "entropy", weight: 0 }), /^A\.weight: it must be positive/],
    [withA({ kind: "l1Norm", wieght: 2 }), /^A\.wieght: .*did you mean “weight”/],
    [withA({ kind: "l1Norm", centre: [0, 0] }), /^A\.centre: .*did you mean “center”/],
    [withA({ kind: "l1Norm", center: 3 }), /^A\.center: expected a list of 2/],
    [withA({ kind: "l1Norm", r: [0, 0] }), /^A\.r: there is no such field/],
    [withA({ kind: "l1nrom" }), /^A\.kind: .*did you mean “l1Norm”/],
    [withA({ kidn: "zero" }), /^A\.kidn: .*did you mean “kind”/],
    [withA({ kind: "zero", dim: 25 }), /^A\.dim: .*from 1 to 24/],
    [withA(nested(5)), /^A\.of\.of\.of\.of\.of: .*4 deep/],
    [
      withSet({ shape: "box", lower: [0, 2], upper: [1, 1] }),
      /^A\.set\.lower: the box is empty: on coordinate 2/,
    ],
    [
      withSet({ shape: "box", lower: [Infinity, 0], upper: [1, 1] }),
      /^A\.set\.lower\[0\]: the box is empty/,
    ],
    [withSet({ shape: "ball", radius: -1 }), /^A\.set\.radius: it must be 0 or more/],
    [withSet({ shape: "halfSpace", normal: [0, 0], offset: 1 }), /^A\.set\.normal: .*zero/],
    [
      withSet({
        shape: "polyhedron",
        normals: [
          [1, 0],
          [0, 1],
          [-1, -1],
        ],
        offsets: [0, 0, -1e-6],
      }),
      /^A\.set\.offsets: .*empty/,
    ],
    [
      withSet({
        shape: "polyhedron",
        normals: many(33, (i) => [i, 1]),
        offsets: many(33, () => 1),
      }),
      /^A\.set\.normals: the limit is 32 faces/,
    ],
    [
      {
        ...withSet({ shape: "secondOrderCone" }),
        A: { dim: 1, kind: "support", set: { shape: "secondOrderCone" } },
      },
      /^A\.set\.shape: .*dim 2/,
    ],
    [
      { ...corner, B: many(8, () => ({ dim: 3, kind: "zero" })) },
      /^B: the limit is 24 coordinates/,
    ],
    [{ ...corner, B: [corner.B, { dim: 1, kind: "huber", delta: 0 }] }, /^B\[1\]\.delta/],
    [{ ...corner, L: [[1, 2]] }, /^L: expected 2 rows of 2 numbers/],
    [
      {
        ...corner,
        L: [
          [1, 2],
          [3, 2e9],
        ],
      },
      /^L\[1\]\[1\]: .*limit of 1e9/,
    ],
    [
      {
        ...corner,
        L: [
          [1, 2],
          [3, "1,000"],
        ],
      },
      /^L\[1\]\[1\]: .*could mean 1000 or 1\.000/,
    ],
    [{ ...corner, start: { x: [1] } }, /^start\.x: expected 2 numbers/],
    [{ ...corner, gamma: 0 }, /^gamma: γ must lie in \[1e−6, 1e6\]/],
    [{ ...corner, mu: "n/2" }, /^mu: .*at n = 0/],
    [withSet({ shape: "box", lower: [-1e15, 0], upper: [1, 1] }), /^A\.set\.lower\[0\]: .*null/],
    [
      withA({ kind: "function", expression: "x^3" }),
      /^A\.expression: it must be convex.*slope falls/,
    ],
    [{ ...corner, scaling: false }, /^scaling: it goes with “text”/],
    [{ ...corner, lambda: [1, 3.5] }, /^lambda\[1\]: λ must lie in \]0, 3\]/],
    [{ ...corner, lamda: 1 }, /^lamda: .*did you mean “lambda”/],
    [{ ...corner, gamma: 1, Gamma: 2 }, /^Gamma: “gamma” is given twice/],
    [{ ...corner, maxIterations: 100001 }, /^maxIterations: .*100,000/],
    [{ ...corner, version: 2, novelty: 1 }, /^version: .*newer/],
    [{ ...corner, view: { slice: [0, 0] } }, /^view\.slice/],
  ])("%#", (file, message) => expect(() => readDocument(file)).toThrow(message));

  test("sets that are thin but not empty pass, and so does the deepest inverse", () => {
    const line = withSet({
      shape: "polyhedron",
      normals: [
        [0.1, 0.3],
        [-0.3, -0.9],
      ],
      offsets: [0.7, -2.1],
    });
    for (const file of [line, withSet({ shape: "ball", radius: 0 }), withA(nested(4))])
      expect(() => readDocument(file)).not.toThrow();
  });

  test.each([
    ['{\n"A": {"dim": 1,\n "kind": "huber",\n "delta": -1}}', /^line 4: A\.delta/],
    ['{\n"A": {"dim": 1\n "kind": "zero"}}', /^line 3: A: expected “,” or “}”/],
    ['{"mu": 1,\n"mu": 2}', /^line 2: mu: .*twice/],
    ['{"title": "open\n}', /^line 1: title: a closing quote/],
    ["", /empty/],
    [`{"A":${"[".repeat(5000)}`, /40 brackets deep/],
    [`{"title":"${"x".repeat(262144)}"}`, /256 kB/],
  ])("text %#", (text, message) => expect(() => readDocumentText(text)).toThrow(message));
});

describe("files as people save them", () => {
  const file = {
    title: "Fejér’s “ray” – €",
    A: { dim: 1, kind: "l1Norm", center: [2] },
    B: { dim: 1, kind: "normalCone", set: { shape: "box", lower: [null], upper: [0.5] } },
    L: [[2]],
  };
  const text = JSON.stringify(file, null, 2);
  const cp1252 = { é: 0xe9, "’": 0x92, "“": 0x93, "”": 0x94, "–": 0x96, "€": 0x80 };
  const loose = `// mine
    { Title: '${file.title}', /* first */ 'a': {DIM: "1", kind: 'L1NORM', center: 2,},
      b: [{dim: 1, Kind: "normal_cone", set: {shape: Box, lower: -Infinity, upper: "0,5"}}], # second
      L: 2, max_iterations: 1e3, }`;

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16, big-endian and unmarked", Buffer.from(text, "utf16le").swap16()],
    [
      "Windows-1252",
      Uint8Array.from([...text], (character) => cp1252[character] ?? character.charCodeAt(0)),
    ],
    ["a code fence", Buffer.from(`\`\`\`json\n${text}\n\`\`\``)],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["comments, quotes, letter case and bare values", Buffer.from(loose)],
  ])("%s", (_, bytes) => expect(readDocumentBytes(bytes)).toEqual(readDocument(file)));
});

describe("numbers as people type them", () => {
  test.each([
    ["1/3", 1 / 3],
    ["sqrt(2)", Math.SQRT2],
    ["-.5", -0.5],
    ["1e-3", 0.001],
    ["1E−3", 0.001],
    ["−2", -2],
    ["0,5", 0.5],
    ["0,125", 0.125],
    ["inf", Infinity],
    ["−∞", -Infinity],
    [" 2pi ", 2 * Math.PI],
  ])("%s", (text, value) => expect(parseNumber(text)).toBe(value));
  test.each(["", "-", "1e", "1e-", "1/0", "1..2", "x", "1,000", "1 2"])(
    "“%s” is no number",
    (text) => expect(() => parseNumber(text)).toThrow(),
  );
});

describe("matrices as people paste them", () => {
  const numbers = ({ cells }) => cells.map((row) => row.map((entry) => parseNumber(entry)));

  test.each([
    "[1 -2; 0.5 4]",
    "L = [1, -2; 1/2, 4];",
    "[1 1 - 3\n 0.5 4]",
    "np.array([[1., -2.], [0.5, 4.]], dtype=float)",
    "[[ 1.  -2. ]\n [ 0.5  4. ]]",
    "\\begin{pmatrix} 1 & -2 \\\\ \\frac{1}{2} & 4 \\end{pmatrix}",
    "$\\left[\\begin{array}{cc}1&-2\\\\\\tfrac12&4\\\\\\end{array}\\right]$",
    "1\t-2\r\n0,5\t4\r\n",
    "1,-2\n0.5,4",
    "1;-2\n0,5;4",
    "    1.0000   -2.0000\n    0.5000    4.0000",
    "{{1, -2}, {0.5, 4}}",
  ])("%j", (text) =>
    expect(matrixReadings(text).map(numbers)).toEqual([
      [
        [1, -2],
        [0.5, 4],
      ],
    ]),
  );

  test("a comma that could mean two things gives both", () => {
    expect(matrixReadings("1,5\n2,5").map(numbers)).toEqual([
      [
        [1, 5],
        [2, 5],
      ],
      [[1.5], [2.5]],
    ]);
  });

  test("ragged rows are refused", () =>
    expect(() => matrixReadings("[1 2; 3]")).toThrow("row 2 has 1"));
});

describe("schedules", () => {
  test.each([
    ["0,5", 0.5],
    ["[0.5, 2]", [0.5, 2]],
    ["0.5, 2", [0.5, 2]],
    ["0,5; 2", [0.5, 2]],
    ["sqrt(4)", 2],
    ["max(1, 5 - n)", "max(1, 5 - n)"],
  ])("“%s” typed", (text, schedule) => expect(readTypedSchedule("gamma", text)).toEqual(schedule));

  test.each([
    ["lambda", 2, "not below 2"],
    ["lambda", [1, 2.5], "not below 2"],
    ["lambda", "2 - 1/(n + 1)", "near 2"],
    ["lambda", "1/(n + 1)", "near 0"],
    ["gamma", "1/sqrt(n + 1)", "near 0"],
    ["gamma", "1/log(n + 2)", "near 0"],
    ["lambda", "1 + (-1)^n n/(n + 1)", "near 0"],
    ["mu", "n + 1", "without bound"],
    ["mu", "log(n + 2)", "without bound"],
  ])("%s = %j breaks a hypothesis", (parameter, schedule, cause) =>
    expect(brokenHypothesis(parameter, schedule, 1000)).toContain(cause),
  );

  test.each([
    ["lambda", 1.99],
    ["gamma", "1 + 9/(n + 1)"],
    ["gamma", "0.1 + 100/sqrt(n + 1)"],
    ["gamma", "0.00001 + 1/log(n + 2)"],
    ["mu", "1000 - 999/(n + 1)^0.1"],
    ["mu", "min(n + 1, 100000)"],
    ["lambda", "1.99 - 1/sqrt(n + 1)"],
    ["lambda", "1 + 0.9 sin(n)"],
    ["mu", "10^sin(n/2)"],
    ["gamma", [1e-6, 1e6]],
  ])("%s = %j breaks none", (parameter, schedule) =>
    expect(brokenHypothesis(parameter, schedule, 1000)).toBeNull(),
  );
});

test("a bound of 1e20 or more is none", () => {
  const { problem } = readDocument(
    withSet({ shape: "box", lower: [-1e20, 0], upper: [1, "1e30"] }),
  );
  expect(problem.A[0].operator.set).toMatchObject({ lower: [null, 0], upper: [1, null] });
});

test("the front page opens without the compiler, and keeps its names", () => {
  expect(sourceMapOf(readDocument(FIRST_EXAMPLE.file).problem).coordinates).toEqual(["x"]);
});

// Each is φ(x) − z + x = 0, solved apart from the product.
test.each([
  ["log(1+exp(100x))/100", 20, 10],
  ["e^x/(1+e^x)", -3, -3.04541579962],
  ["x^(1/3)", -3, -1.78658833724],
  ["sign(x)*abs(x)^(1/3)", -3, -1.78658833724],
  ["x⁵", -3, -1.13299756589],
  ["ln(x+sqrt(x^2+1))", 2, 1.06999096529],
])("the formula %s is read, and has the right resolvent", (expression, z, x) => {
  const [{ operator }] = readDocument(withA({ kind: "formula", expression })).problem.A;
  expect(resolvent(buildOperator(operator, 1), 1, [z])[0]).toBeCloseTo(x, 10);
});
