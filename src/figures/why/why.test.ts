import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { excess } from "../../math/halfSpace";
import { distance, lerp } from "../../math/vector";
import { problemFile, problemOfSize, seeded } from "../../testing/arbitraries";
import {
  allNamed,
  drawn,
  example,
  extent,
  labelsOf,
  momentOf,
  named,
  withView,
} from "../../testing/figures";
import { shortAndLong } from "../../testing/long";
import { expectNear } from "../../testing/reference";
import { atStep } from "../still";
import { productsAt } from "./products";
import { relaxationOf } from "./triangle";

const asking = (moment, view = {}) =>
  withView(moment, { room: "steps", panes: { steps: ["main", "why"] }, ...view });
const numbersOf = ({ drawing }, pattern) =>
  drawing.marks
    .filter(({ name, type }) => type === "text" && pattern.test(name))
    .map(({ markup }) => Number(markup.replace(/[$()]/g, "").replaceAll("−", "-")));

describe("why Hₙ holds Z", () => {
  for (const [tag, runs] of shortAndLong(6, 200))
    test(`the products are ≥ 0 on Z and ≤ 0 at zₙ, and their sum is the half-space${tag}`, () => {
      const holds = (file, n) => {
        const { step, system, nearest, verdict } = atStep(
          momentOf({ ...file, maxIterations: 4 }),
          n,
        );
        const here = productsAt(step, system.L, step.z);
        expect(Math.max(here.A, here.B)).toBeLessThanOrEqual(1e-12);
        const other = step.z.map((x, i) => i - x);
        expectNear(productsAt(step, system.L, other).sum, -excess(step.half, other), 1e-9, true);
        if (!nearest) return;
        const there = productsAt(step, system.L, nearest.point, verdict.error);
        expect(Math.min(there.A, there.B)).toBeGreaterThanOrEqual(-1e-9);
      };
      fc.assert(fc.property(problemFile, fc.nat(3), holds), seeded(runs));
    });

  test.each([
    ["solution", [5.84, 0, 5.84], "monotonicity"],
    ["iterate", [-3.34, -2.25, -5.59], "cuts it off"],
  ])(
    "at a bowl and a wall, the bars on the %s are as long as their numbers",
    (testPoint, values, words) => {
      for (const [width, height] of [
        [362, 552],
        [362, 228],
        [390, 114],
        [1900, 900],
      ]) {
        const still = drawn(asking(example("projection"), { testPoint }), "why", { width, height });
        expect(numbersOf(still, /^value/)).toEqual(values);
        expect(labelsOf(still)).toHaveLength(8);
        expect(labelsOf(still).join()).toContain(words);
        const [zero] = extent(named(still, "zero"), 0);
        const lengths = ["A", "B", "sum"].map(
          (key) => extent(named(still, `bar-${key}`), 0).reduce((a, b) => a + b) - 2 * zero,
        );
        expectNear(
          lengths.map((length) => (length / lengths[2]) * values[2]),
          values,
          0.01,
        );
        expect(Math.sign(lengths[2])).toBe(Math.sign(values[2]));
      }
    },
  );

  test("the plane is hatched where a product is negative, for any sign of L", () => {
    let strokes = 0;
    for (const [k, file] of fc.sample(problemOfSize([1], [1]), seeded(12)).entries()) {
      const moment = asking(momentOf({ ...file, L: [2, -0.5, 0][k % 3], maxIterations: 3 }));
      const still = drawn(moment, "main");
      for (const side of ["A", "B"])
        for (const [from, to] of allNamed(still, `forbidden-${side}`).flatMap(
          ({ lines }) => lines,
        )) {
          expect(
            productsAt(moment.step, moment.system.L, lerp(from, to, 0.5))[side],
          ).toBeLessThanOrEqual(0);
          strokes++;
        }
    }
    expect(strokes).toBeGreaterThan(1000);
    expect(named(drawn(example("point"), "main"), "forbidden-A")).toBeUndefined();
  });

  test.each([
    ["point", "main"],
    ["projection", "main"],
    ["lasso", "main"],
    ["lasso", "dual"],
  ])("in %s the test point goes where it is dragged in %s", (id, pane) => {
    const moment = asking(example(id));
    const handleIn = (some) =>
      drawn(some, pane).sketch.handles.find(({ name }) => name === "Test point");
    const to = handleIn(moment).at.map((x) => x + 0.3);
    expectNear(handleIn(handleIn(moment).move(to, (at) => at)(moment)).at, to, 1e-12);
  });
});

describe("why the step comes closer", () => {
  test.each(["segment", "projection", "lasso", "fermat"])(
    "in %s the triangle and its numbers are true for any λ",
    (id) => {
      for (const lambda of [0.4, 1, 1.6, 2, 2.6]) {
        const moment = atStep(example(id, { lambda, maxIterations: 3 }), 1, 0);
        const { step, nearest } = moment;
        const still = drawn(moment, "triangle", { width: 362, height: 228 });
        const sides = (corners) => corners.map((corner, i) => distance(corner, corners.at(i - 1)));
        const real = sides([step.z, step.next, nearest.point]);
        expectNear(sides(named(still, "triangle").body.faces[0]), real, 1e-9);
        const [after, before, gain] = numbersOf(still, /fejer-number/);
        expectNear(
          [after, before, gain],
          [real[2] ** 2, real[0] ** 2, lambda * (2 - lambda) * step.delta ** 2],
          1e-3,
          true,
        );
        expect(after).toBeLessThanOrEqual(before - gain + 1e-3 * before);
        const words = labelsOf(still).join();
        expect(words.includes("comes closer")).toBe(lambda < 2 && lambda !== 1);
        expect(words.includes("moves away")).toBe(lambda > 2 && real[2] > real[0]);
      }
    },
  );

  test("a step that is no projection claims no inequality", () => {
    const moment = example("lasso", {
      method: "chambollePock",
      gamma: undefined,
      mu: undefined,
      lambda: undefined,
    });
    expect(relaxationOf(moment.step)).toBeNull();
    const still = drawn(moment, "triangle");
    expect(numbersOf(still, /fejer-number/)).toHaveLength(2);
    expect(labelsOf(still).join()).not.toContain("≤");
  });

  test("without a point of Z it says so", () => {
    expect(drawn(example("no-solution"), "triangle").sketch.remark).toMatch(/Z/);
  });
});
