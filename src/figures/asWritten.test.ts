// What a figure says in a person's words must be true of what they wrote.
import { describe, expect, test } from "vitest";
import { sub } from "../math/vector";
import { answerOf } from "../solver/run";
import { allNamed, drawn, extent, labelsOf, momentOf, named, pointsOf } from "../testing/figures";
import { expectNear } from "../testing/reference";
import { captionOf } from "./captions";
import { atStep } from "./still";

const typed = (text, more = {}) => momentOf({ text: text.split(" / "), ...more });
const textsOf = ({ sketch }) => sketch.graphics.map(({ text }) => text).filter(Boolean);
const { abs, max } = Math;

test.each([
  ["min (x-7)^2 / x<=2", { "(x−7)²": (x) => (x - 7) ** 2 }, 25],
  ["min 3x + 5 / x>=2", { "3x + 5": (x) => 3 * x + 5 }, 11],
  [
    "max 5 - 300(x-7)^2 - |x-1| / x<=2",
    { "5 − 300(x−7)²": (x) => 5 - 300 * (x - 7) ** 2, "−|x-1|": (x) => -abs(x - 1) },
    -7496,
  ],
  [
    "min (x-1)^2 + 2(|x| + x + 3) + max(x, 4)",
    {
      "(x−1)²": (x) => (x - 1) ** 2,
      "2(|x| + x + 3)": (x) => 2 * (abs(x) + x + 3),
      "max(x, 4)": (x) => max(x, 4),
    },
    11,
  ],
  [
    "max -|x| - 1000(x-1)(x-3)",
    { "−|x|": (x) => -abs(x), "−1000(x−1)(x−3)": (x) => -1000 * (x - 1) * (x - 3) },
    998,
  ],
])(
  "in %s each curve is the term that labels it, and the optimum is their own",
  (text, terms, optimum) => {
    const moment = typed(text);
    const { sketch, viewport } = drawn(moment, "objective");
    const labelled = sketch.graphics.filter(({ name, text }) => name?.startsWith("term-") && text);
    const hyphened = (words) => words.replaceAll("−", "-");
    expect(labelled.map(({ text }) => hyphened(text))).toEqual(Object.keys(terms).map(hyphened));
    labelled.forEach((label, i) => {
      const curve = sketch.graphics[sketch.graphics.indexOf(label) - 1];
      for (const [x, y] of pointsOf(curve))
        expectNear(y, Object.values(terms)[i](x), 0.01 * viewport.pixel * viewport.camera.stretch);
    });
    const [, value] = /optimal value is (.*)\.$/.exec(captionOf(atStep(moment, Infinity)).text);
    expect(Number(hyphened(value).replace(",", ""))).toBe(optimum);
  },
);

test("a level curve has the person's value, and their term's name only if it is that term's", () => {
  const still = drawn(typed("max -500x - 300y / x + y >= 4 / x - y >= -2"), "primal");
  expect(textsOf(still)).toContainEqual(expect.stringMatching(/ −1,400$/));
  for (const [x, y] of pointsOf(named(still, "level-at-solution-A")))
    expectNear(-500 * x - 300 * y, -1400, 1e-6);
  const tilted = textsOf(drawn(typed("min x^2 + y^2 + 2(|x + y - 1| + x)"), "primal"));
  expect(tilted).toEqual(expect.arrayContaining(["$f(x) − ⟨z, x⟩$", "$g(Lx − r)$"]));
});

test("the sets are sliced through a solution, and others that may lie off that slice are a shadow", () => {
  const single = drawn(
    typed("min x1^2 + (x2-1)^2 + (x3-2)^2 + (x4-3)^2 / x1 + x2 + x3 + x4 = 2"),
    "primal",
  );
  expect(labelsOf(single)).toEqual(expect.arrayContaining(["solution", "feasible in this slice"]));
  for (const [x, y] of pointsOf(named(single, "set-B"))) expectNear(x + y, -1, 1e-9);
  const many = drawn(typed("min (x1+1)^2 + x2^2 / x1 + x2 + x3 + x4 = 2"), "primal");
  expect(named(many, "Z")).toMatchObject({ type: "spot", hollow: true });
  expectNear(named(many, "Z").at, [-1, 0], 1e-9);
  expect(labelsOf(many)).toContain("shadow of the solution");
});

describe("where nothing is feasible, each constraint shows its own side", () => {
  const directions = (still) =>
    allNamed(still, "allowed").map(({ lines }) => [
      ...new Set(lines.map(([from, to]) => `${sub(to, from).map((x) => Math.sign(x) + 0)}`)),
    ]);

  test.each(["objective", "primal"])("of two bounds on one variable, in the %s figure", (id) => {
    const still = drawn(typed(`min x${id === "primal" ? " + y^2" : ""} / x>=1 / x<=0`), id);
    expect(labelsOf(still)).toEqual(expect.arrayContaining(["x ≥ 1", "x ≤ 0"]));
    const [above, below] = allNamed(still, "set-B");
    expectNear([extent(above, 0)[0], extent(below, 0)[1]], [1, 0], 1e-9);
    expect(directions(still)).toEqual([["1,0"], ["-1,0"]]);
  });

  test("of two parallel walls in space", () =>
    expect(directions(drawn(typed("min x+y+z / x+y+z<=1 / x+y+z>=2"), "primal"))).toEqual([
      ["-1,-1,-1"],
      ["1,1,1"],
    ]));

  test("of two parallel lines", () => {
    const still = drawn(typed("min x+y / x+y<=1 / x+y>=2"), "primal");
    expect(labelsOf(still)).toEqual(expect.arrayContaining(["x+y≤1", "x+y≥2"]));
    expect(directions(still)).toEqual([["-1,-1"], ["1,1"]]);
    for (const { fill } of allNamed(still, "set-B")) expect(fill).toBeGreaterThan(0);
    expect(directions(drawn(typed("min x+y / x+y<=2 / x+y>=1"), "primal"))).toEqual([]);
  });
});

test("the bars give v* as the panel does, and a bar's handle goes where it is dragged", () => {
  const moment = typed(
    "max 3000x + 5000y / first: 400x + 100y <= 160000 / second: -x - 3y >= -1500 / x >= 0",
  );
  const still = drawn(moment, "dualBars");
  expectNear(
    named(still, "Z").lines.map(([[, height]]) => height),
    answerOf(moment.run).slice(2),
    1e-6,
    true,
  );
  expect(still.figure.axes[0].items).toEqual(["$v*_{1}$ (first)", "$v*_{2}$ (second)"]);
  const { problem } = still.sketch.handles[1].move([1, 800], (to) => to)(moment);
  expectNear(drawn({ ...moment, problem }, "dualBars").sketch.handles[1].at, [1, 800], 1e-9);
});
