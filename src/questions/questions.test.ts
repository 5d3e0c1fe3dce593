import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../content/examples";
import { WORKSHEETS } from "../content/worksheets";
import { documentText } from "../formats/documentText";
import { readDocumentText } from "../formats/file";
import { readLink, writeLink } from "../formats/link";
import { readDocument } from "../formats/readDocument";
import { handlesOf, setNumber } from "../language";
import { finish } from "../math/work";
import { graphGrips, kindOf } from "../operators/kinds";
import { attempt, InputError } from "../problem/inputError";
import { setOperatorFields } from "../problem/edit";
import { changesTo, withChanges } from "./controls";
import { judge, review } from "./judge";
import { meaningsOf } from "./typedNumber";

/** Ax = x − 3 and Bx = 4x. By hand: a₀ = 1, b₀ = −0.6, a₀* = −2, b₀* = −2.4, θ₀ = ½, z₁ = (0.2, −0.2). */
const LINES = {
  A: { dim: 1, kind: "affine", matrix: [[1]], offset: [-3] },
  B: { dim: 1, kind: "affine", matrix: [[4]] },
  L: [[1]],
  start: { x: [-2], v: [-1] },
};
/** The optimum is (3, 1), where 3 = y₁ + y₂ and 4 = y₁ + 3y₂. */
const FARM = {
  text: "price = 4\nmaximize 3 wheat + price oats\nland: wheat + oats <= 4\nwheat + 3 oats <= 6\nwheat, oats >= 0",
  maxIterations: 20000,
};
const DISC = {
  A: {
    dim: 2,
    kind: "affine",
    matrix: [
      [1, 0],
      [0, 1],
    ],
    offset: [-4, -2],
  },
  B: { dim: 2, kind: "normalCone", set: { shape: "ball", radius: 1 } },
  L: [
    [1, 0],
    [0, 1],
  ],
};

const documentOf = (question, file = LINES) => readDocument({ scenes: [{ ...file, question }] });
const sceneOf = (question, file) => documentOf(question, file).scenes[0];
const reviewed = (question, file) => finish(review(sceneOf(question, file)));
const statusOf = (scene, attempt) => finish(judge(scene, attempt)).status;

describe("an expression in the run", () => {
  const cases = (file, values) => Object.entries(values).map((entry) => [...entry, file]);
  test.each([
    ...cases(LINES, {
      ...{
        a: 1,
        aₙ: 1,
        a_0: 1,
        "a[1]": 1,
        "a*": -2,
        "b_n + 1": 0.4,
        bstar: -2.4,
        "a*2": 2,
        "a * b": -0.6,
      },
      ...{
        "v*": -1,
        "v*_n": -1,
        "v1(1)": -0.2,
        "x_{n+1}": 0.2,
        "x(end)": 0.6,
        θ: 0.5,
        "\\theta_0": 0.5,
      },
      ...{
        "σ^2": 21.92,
        "2γ + mu - λ": 2,
        "sqrt(abs(4a))": 2,
        "1e-1 + a": 1.1,
        "2,5": 2.5,
        "pi/2": Math.PI / 2,
      },
    }),
    ...cases({ ...LINES, view: { step: 1 } }, { x: 0.2, "x(n-1)": -2, n: 1 }),
    ...cases(DISC, { a1: 2, "a[2]": 1, "a_n[2]": 1, "a_0[1]": 2 }),
    ...cases(FARM, {
      ...{ wheat: 3, "price oats": 4, objective: 13, "multiplier(land)": 2.5, land: 2.5 },
      ...{ "multiplier(2)": 0.5, "multiplier(wheat + 3 oats <= 6)": 0.5 },
    }),
    ...cases(
      { ...LINES, method: "chambollePock", parameters: { gamma: 0.5, sigma: 0.25 } },
      { σ: 0.25, "x(1)": 0 },
    ),
    ...cases({ ...LINES, method: "douglasRachford" }, { "x(end)": 0.6 }),
  ])("%s is %d", (answer, value, file) => {
    const found = reviewed({ kind: "number", answer }, file);
    expect(found.warnings).toEqual([]);
    expect(found.value).toBeCloseTo(value, 5);
  });

  test.each([
    ["stepz", /“stepz” is unknown: did you mean “steps”\?$/],
    ["constructor", /unknown/],
    ["a", /a has 2 coordinates/],
    ["a3", /a has 2 coordinates/],
    ["a_1", /two readings/, LINES],
    ["a1 +", /something must follow/],
    ["a1/0", /no finite value/],
    ["", /empty/],
  ])("the author is warned of “%s”", (answer, cause, file = DISC) => {
    expect(reviewed({ kind: "number", answer }, file).warnings).toEqual([
      expect.stringMatching(cause),
    ]);
  });
});

describe("a goal", () => {
  const SLID = { ...LINES, view: { sliders: ["lambda"] } };
  test.each([
    ["steps < 20", "right"],
    ["steps < 17", "wrong"],
    ["1 < λ <= 1.5 and steps == 17", "right"],
    ["(λ > 2 or γ = 1) && μ ≠ 1", "wrong"],
    ["|x(end) - 0.6| < 1e-6", "right"],
    ["steps", "faulty"],
  ])("%s is %s for λ = 1.5", (met, status) => {
    expect(statusOf(sceneOf({ kind: "goal", met }, SLID), { changes: { lambda: 1.5 } })).toBe(
      status,
    );
  });

  test("is not met by a run that ends early without converging", () => {
    const scene = sceneOf({ kind: "goal", met: "steps < 30" }, { ...SLID, maxIterations: 10 });
    expect(finish(judge(scene, { changes: { lambda: 3 } }))).toEqual({
      status: "wrong",
      remark: "Now steps = ∞.",
    });
  });

  test("warns its author if it is met at once, or if nothing can be moved", () => {
    expect(reviewed({ kind: "goal", met: "steps < 40" }, SLID).warnings).toEqual([
      expect.stringMatching(/already met/),
    ]);
    expect(reviewed({ kind: "goal", met: "steps < 9", handles: false }).warnings).toEqual([
      expect.stringMatching(/no slider/),
    ]);
  });

  test("counts only the changes that the scene offers", () => {
    const start = { changes: { start: [0.6, 2.4] } };
    const goal = { kind: "goal", met: "steps < 5" };
    expect(statusOf(sceneOf(goal), start)).toBe("right");
    expect(statusOf(sceneOf({ ...goal, handles: ["problem"] }), start)).toBe("unreadable");
    expect(statusOf(sceneOf(goal, { ...LINES, view: { layers: { handles: false } } }), start)).toBe(
      "unreadable",
    );
    for (const changes of [
      { tolerance: 100 },
      { gamma: 2 },
      { lambda: -1 },
      { "A1.kind": "zero" },
      { start: "x" },
    ])
      expect(statusOf(sceneOf(goal, SLID), { changes })).toBe("unreadable");
    expect(statusOf(sceneOf(goal, SLID), { reached: { lambda: 1.1 } })).toBe("wrong");
  });

  test("plays back a dragged grip, and a text's handle and number", () => {
    const set = { shape: "ball", radius: 2, center: [1, 0] };
    const farm = (snapshot) => {
      const priced = setNumber("price", 5)(snapshot);
      return handlesOf(priced.problem)[0].move(4.5)(priced);
    };
    for (const [file, edit] of [
      [DISC, setOperatorFields("B", 0, { set })],
      [{ ...FARM, view: { sliders: ["number:price"] } }, farm],
    ]) {
      const scene = sceneOf({ kind: "goal", met: "steps < 1" }, file);
      const screen = edit(scene.snapshot);
      const changes = JSON.parse(JSON.stringify(changesTo(screen, scene)));
      expect(Object.keys(changes)).toHaveLength(2);
      expect(withChanges(scene, changes).problem).toEqual(screen.problem);
    }
  });
});

test.each([
  ...Object.entries({
    "2,5": [2.5],
    "−5/2": [-2.5],
    "2½": [2.5],
    "-2 1/2": [-2.5],
    "1,5/3": [0.5],
    "x = 2.5": [2.5],
  }),
  ...Object.entries({
    "２．５": [2.5],
    "1 000": [1000],
    "1,125": [1.125, 1125],
    "0,125": [0.125],
    "1,5e-2": [0.015],
  }),
])("a student's %s means %j", (typed, meanings) => expect(meaningsOf(typed)).toEqual(meanings));

test("a number is right up to its tolerance, and belongs to the scene as it opens", () => {
  const scene = sceneOf({ kind: "number", answer: 2.5, tolerance: 0.01 });
  const answers = ["2.51", "2,49", "2.52", "a", " "];
  expect(answers.map((answer) => statusOf(scene, { answer }))).toEqual([
    "right",
    "right",
    "wrong",
    "unreadable",
    "blank",
  ]);
  const share = sceneOf({ kind: "number", answer: "x", tolerance: "10%" });
  expect(statusOf(share, { answer: "-2.19" })).toBe("right");
  expect(statusOf(share, { answer: "0", changes: { start: [0, 0] } })).toBe("wrong");
});

test("every handle of every example is played back as it was dragged @long", () => {
  const nudged = (at) => at.map((x, i) => x + 0.25 / (i + 1));
  const editsOf = (problem) =>
    problem.source
      ? handlesOf(problem).map((one) =>
          one.move(one.type === "center" ? nudged(one.center) : (one.offset ?? one.radius) + 0.25),
        )
      : ["A", "B"].flatMap((side) =>
          problem[side].flatMap(({ operator, dim }, j) =>
            (dim === 1
              ? graphGrips(operator)
              : (kindOf(operator).grips?.(operator, dim) ?? [])
            ).map((grip) => setOperatorFields(side, j, grip.move(nudged(grip.at)))),
          ),
        );
  let count = 0;
  for (const { id, file } of EXAMPLES)
    for (const form of [
      file,
      { ...file, text: undefined, naming: undefined, placements: undefined, scaling: undefined },
    ]) {
      const scene = { caption: "", snapshot: readDocument(form) };
      for (const edit of editsOf(scene.snapshot.problem)) {
        const screen = attempt(() => edit(scene.snapshot));
        if (screen instanceof InputError) continue;
        const { A, B, L } = withChanges(scene, changesTo(screen, scene)).problem;
        const dragged = screen.problem;
        expect(JSON.parse(JSON.stringify([A, B, L])), id).toEqual(
          JSON.parse(JSON.stringify([dragged.A, dragged.B, dragged.L])),
        );
        count++;
      }
    }
  expect(count).toBeGreaterThan(100);
}, 60_000);

describe("a choice in a file", () => {
  test.each([
    {
      options: [
        { text: "no", reason: "r" },
        { text: "yes", right: true },
      ],
    },
    {
      choices: [
        { label: "no", why: "r" },
        { label: "yes", correct: true },
      ],
    },
    { options: [["no", "r"], "yes"], answer: "yes" },
    { options: [["no", "r"], "yes"], right: 1 },
  ])("may be %j", (fields) => {
    const document = documentOf({ kind: "choice", hint: "h", ...fields });
    for (const again of [
      document,
      readLink(writeLink(document)),
      readDocumentText(documentText(document)),
    ])
      expect(again.scenes[0].question).toMatchObject({
        options: [
          ["no", "r"],
          ["yes", ""],
        ],
        right: 1,
        hint: "h",
      });
  });

  test.each([
    [{ options: ["a", "b"] }, /question\.options: mark the right option/],
    [
      { options: ["1", "2"], answer: 1 },
      /question\.answer: 1 could be an option's text or its place/,
    ],
    [{ options: ["a", "b"], answer: 2 }, /from 0 to 1/],
    [{ options: ["a", "b"], answer: 0, hnt: "" }, /did you mean “hint”/],
  ])("may not be %j", (fields, cause) => {
    expect(() => documentOf({ kind: "choice", ...fields })).toThrow(cause);
  });
});

test("the samples have no warning, and their worked solutions are right", () => {
  const [sizes, byHand] = WORKSHEETS.map(({ file }) => readDocument(file).scenes);
  for (const scene of [...sizes, ...byHand]) expect(finish(review(scene)).warnings).toEqual([]);
  const said = (scene, changes) =>
    Object.values(finish(judge(scene, { changes, checked: true }))).join(" ");
  expect(said(sizes[3], {})).toBe("wrong Now steps = 439.");
  expect(said(sizes[3], { gamma: 0.5, mu: 0.5 })).toBe("right Now steps = 32.");
  expect(said(sizes[4], { lambda: 1 })).toMatch(/^wrong Now steps = 33,/);
  expect(said(sizes[4], { lambda: 1.5 })).toMatch(/^right Now steps = 17,/);
  expect(said(byHand[4], {})).toMatch(/^wrong Now delta = 2.12/);
  expect(said(byHand[4], { byHand: { picks: [[0, 2]], picking: true } })).toMatch(
    /^right Now delta = 3.889/,
  );
  for (const [scene, answer] of [
    [sizes[1], "1.3"],
    [byHand[0], "1"],
    [byHand[1], "-2"],
    [byHand[3], "-1/2"],
  ])
    expect(statusOf(scene, { answer })).toBe("right");
});
