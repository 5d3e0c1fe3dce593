import katex from "katex";
import { describe, expect, test } from "vitest";
import { EXAMPLES, exampleNamed } from "../../content/examples";
import { readDocument } from "../../formats/readDocument";
import { allFinite, distance, sub } from "../../math/vector";
import { lastPhaseOf } from "../../methods/phases";
import { methodOf } from "../../methods/start";
import { METHOD_IDS } from "../../problem/problem";
import { runCsv } from "../../solver/runTable";
import { sampleAndRest } from "../../testing/long";
import { captionOf } from "../captions";
import { figureChoices } from "../catalogue";
import { figureOf } from "../figureOf";
import { handoutFile } from "../handout";
import { atStep, stillMoment, stillOf } from "../still";
import { equationOf, MARKUP, TEX } from "./notation";
import { stepLinesOf } from "./symbols";

const momentOf = (file) => stillMoment(readDocument({ maxIterations: 30, ...file }));
const ofExample = (id, more) => momentOf({ ...exampleNamed(id).file, maxIterations: 30, ...more });

function drawn(moment, id) {
  const { graphics } = stillOf(moment, figureOf(moment, id), { width: 800, height: 600 }).sketch;
  const all = (name) => graphics.filter((graphic) => graphic.name === name);
  return {
    all,
    at: (name) => all(name)[0].at,
    line: (name) => all(name)[0].lines.flat(),
    labels: graphics.flatMap(({ text }) => text ?? []),
  };
}
const near = (points) => points.map((x) => (Array.isArray(x) ? near(x) : expect.closeTo(x, 9)));

const DISC_AND_HALF_PLANE = {
  A: [{ dim: 2, kind: "normalCone", set: { shape: "ball", center: [0, 0], radius: 1 } }],
  B: [
    { dim: 2, kind: "normalCone", set: { shape: "box", lower: [null, null], upper: [0.5, null] } },
  ],
  L: [
    [1, 0],
    [0, 1],
  ],
  start: { x: [-3, 4], v: [0, 0] },
};

/** A = B = Id and L = 1, so Z is the origin. */
const LINES = {
  A: [{ dim: 1, kind: "affine", matrix: [[1]] }],
  B: [{ dim: 1, kind: "affine", matrix: [[1]] }],
  L: [[1]],
  start: { x: [2], v: [1] },
};

describe("Douglas–Rachford on a disc and a half-plane", () => {
  const moment = momentOf({ ...DISC_AND_HALF_PLANE, method: "douglasRachford" });
  const [w, a, r, b, next] = [
    [-3, 4],
    [-0.6, 0.8],
    [1.8, -2.4],
    [0.5, -2.4],
    [-1.9, 0.8],
  ];

  test("is the textbook's figure, with nothing of (3.16)", () => {
    const { at, line, all, labels } = drawn(moment, "primal");
    const names = ["point-w", "point-a", "point-r", "point-b", "next-w"];
    expect(names.map(at)).toEqual(near([w, a, r, b, next]));
    expect(["resolvent-a", "resolvent-b", "step-w"].map(line)).toEqual(
      near([
        [w, a],
        [r, b],
        [w, next],
      ]),
    );
    expect(all("resolvent-b")).toMatchObject([{ role: "B", dash: "dashed" }]);
    expect(["right-angle", "boundary", "projection"].flatMap(all)).toEqual([]);
    expect(labels).toEqual(expect.arrayContaining(["$x_{0} = w_{0}$", "$a_{0} = x_{1}$"]));
  });

  test("has its named vectors in the run's CSV", () => {
    const [header, row] = runCsv(moment.run)
      .split("\r\n")
      .map((line) => line.split(","));
    const column = (name) => [1, 2].map((i) => Number(row[header.indexOf(`text:${name}:${i}`)]));
    expect(["w", "a", "r", "b"].map(column)).toEqual(near([w, a, r, b]));
  });

  test("is built up phase by phase", () => {
    const names = ["point-a", "point-r", "point-b", "next-w"];
    for (const phase of [0, 1, 2, 3]) {
      const { all } = drawn(atStep(moment, 0, phase), "primal");
      expect(names.filter((name) => all(name).length > 0)).toEqual(names.slice(0, phase + 1));
    }
    expect(captionOf(atStep(moment, 0, 2)).text).toBe(
      "The resolvent of $L*BL$ takes $r_{0}$ to $b_{0} = (0.5, −2.4)$.",
    );
  });
});

test("forward–backward on a lasso takes a gradient step, and then shrinks", () => {
  const file = { text: "minimize ||x||_1 + 1/2 ||x - (4, 1)||^2", start: { x: [0, 3] } };
  const { line } = drawn(
    momentOf({
      ...file,
      scaling: false,
      placements: undefined,
      method: "forwardBackward",
      parameters: { gamma: 0.5 },
    }),
    "primal",
  );
  expect(line("forward-step")).toEqual(
    near([
      [0, 3],
      [2, 2],
    ]),
  );
  expect(line("resolvent-a")).toEqual(
    near([
      [2, 2],
      [1.5, 1.5],
    ]),
  );
});

test("a method that does not apply draws the start, and no point of its own", () => {
  const { all } = drawn(momentOf({ ...DISC_AND_HALF_PLANE, method: "fista" }), "primal");
  expect(all("point-names")).toMatchObject([{ text: "$x_{0}$", anchors: [[-3, 4]] }]);
  expect(all("point-y")).toEqual([]);
});

describe("Chambolle–Pock in the plane", () => {
  const withSteps = (size, view = {}) =>
    momentOf({ ...LINES, method: "chambollePock", parameters: { gamma: size, sigma: size }, view });

  test("has resolvent lines that end on the graphs", () => {
    const { line } = drawn(withSteps(0.5), "main");
    expect(line("resolvent-a")).toEqual(
      near([
        [2, 1],
        [1, -1],
      ]),
    );
    expect(line("resolvent-b")).toEqual(
      near([
        [0, 1],
        [2 / 3, 2 / 3],
      ]),
    );
  });

  test.each([
    [0.5, "equally far, in the method's metric"],
    [1, "equally far, in a degenerate metric"],
    [1.5, "the metric is no norm"],
  ])("has the level curve of its metric through the iterate, at γ = σ = %s", (size, name) => {
    const { line, labels } = drawn(withSteps(size), "main");
    const squared = ([x, v]) => (x * x + v * v) / size - 2 * x * v;
    expect(line("metric-before").length).toBeGreaterThan(100);
    for (const point of line("metric-before"))
      expect(squared(point)).toBeCloseTo(squared([2, 1]), 6);
    expect(labels).toContain(name);
  });

  test("shows its half-space and the projection of (3.16) only in their layer", () => {
    expect(drawn(withSteps(0.5), "main").all("boundary")).toEqual([]);
    const { at, labels, all } = drawn(
      withSteps(0.5, { layers: { "projective-step": true } }),
      "main",
    );
    // The normal is (5/3, −1/3), and the boundary passes (1, 2/3).
    expect(sub([2, 1], at("projection"))).toEqual(near([35 / 39, -7 / 39]));
    expect(distance(at("next"), at("projection"))).toBeGreaterThan(0.1);
    expect([all("boundary").length, labels.includes("(3.16) would go here")]).toEqual([1, true]);
  });
});

const OWN = `parameters tau_1 = 0.5
start u* = 0 v, step2 = 1
<b>$5$ & \\bad: y = J(tau_1 A, x - tau_1 L* v)
y = y/2 + 2^-1 y
u* = J(B^-1/step2, v + L y/step2)
v = u*
x = -(-y)`;

test("a name has the step that it belongs to, and a prime when it is set again", () => {
  const lines = (method) =>
    stepLinesOf(methodOf(method)).map((line) => equationOf(MARKUP, line, 3));
  expect(lines("forwardBackward")).toEqual([
    "v*_{4} = B(Lx_{3})",
    "y_{3} = x_{3} − γL*v*_{4}",
    "x_{4} = J_{γA}(y_{3})",
  ]);
  expect(lines({ text: OWN }).slice(1, 3)).toEqual([
    "y′_{3} = y_{3}/2 + 2^{−1}y_{3}",
    "u*_{4} = J_{B^{−1}/step_{2,3}}(v*_{3} + Ly′_{3}/step_{2,3})",
  ]);
});

test("every line is TeX that KaTeX takes", () => {
  for (const method of [...METHOD_IDS, { text: OWN }])
    for (const line of stepLinesOf(methodOf(method)))
      expect(() => katex.renderToString(equationOf(TEX, line, 0), { strict: false })).not.toThrow();
});

test("a handout has the method's own phases, and a label stays text", () => {
  const html = handoutFile(momentOf({ ...LINES, method: { text: OWN } }), 1, "", "");
  expect(html).toContain("<b>&#60;b&#62;$5$ &#38; \\bad.</b>");
  expect(html.match(/<li>/g)).toHaveLength(1);
  expect(html).not.toContain("(3.16)");
});

const cases = EXAMPLES.flatMap(({ id }) => METHOD_IDS.slice(1).map((method) => [id, method]));
for (const [tag, some] of sampleAndRest(cases, (_, i) => i % 97 === 0))
  test(`every figure of every method is finite, and says nothing of (3.16)${tag}`, () => {
    for (const [id, method] of some) {
      const start = ofExample(id, {
        method,
        parameters: undefined,
        activation: undefined,
        memory: undefined,
        maxIterations: 3,
      });
      for (const moment of [
        atStep(start, 1, 0),
        atStep(start, 1, lastPhaseOf(start.run)),
        atStep(start, 3),
      ]) {
        expect(captionOf(moment).text, `${id} ${method}`).not.toMatch(
          /undefined|NaN|[θμ]|Proposition/,
        );
        for (const { id: pane } of figureChoices(moment).slice(0, 6)) {
          const figure = figureOf(moment, pane);
          const { graphics } = stillOf(moment, figure, { width: 300, height: 200 }).sketch;
          const places = graphics.flatMap(({ at, lines }) => (at ? [at] : (lines?.flat() ?? [])));
          expect(places.every(allFinite), `${id} ${method} ${pane}`).toBe(true);
          if (method !== "forwardSteps")
            expect(graphics.map(({ name }) => name)).not.toContain("right-angle");
        }
      }
    }
  }, 200_000);
