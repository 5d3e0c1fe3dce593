// What the figures draw of memory, against the half-spaces of the run.
import { describe, expect, test } from "vitest";
import { excess } from "../../math/halfSpace";
import { distance, norm, range } from "../../math/vector";
import { halfSpaceAt, isDeflected } from "../../solver/run";
import { allNamed, drawn, example, momentOf, named, pointsOf } from "../../testing/figures";
import { captionOf } from "../captions";
import { atStep } from "../still";

const deflectedSteps = (start) =>
  range(start.run.iterations)
    .map((n) => atStep(start, n))
    .filter(({ step }) => isDeflected(step) && step.delta > 1e-4);
const beyond = (run, k, point) => {
  const half = halfSpaceAt(run, k);
  return excess(half, point) / norm(half.normal);
};

test("in the plane the tint is Cₙ, and the projection lies on the boundaries that are marked", () => {
  const steps = deflectedSteps(
    momentOf({
      A: { dim: 1, kind: "zero" },
      B: { dim: 1, kind: "normalCone", set: { shape: "point" } },
      L: [[1]],
      start: { x: [2], v: [1] },
      lambda: 1.6,
      memory: 4,
    }),
  );
  expect(steps.length).toBeGreaterThan(0);
  for (const moment of steps.slice(0, 5)) {
    const { run, step } = moment;
    const still = drawn(moment, "main");
    const remembered = range(Math.min(step.n + 1, 4)).map((age) => step.n - age);
    const { at } = named(still, "projection");
    for (const point of [at, ...pointsOf(named(still, "inside"))])
      for (const k of remembered) expect(beyond(run, k, point)).toBeLessThan(still.viewport.pixel);
    const marked = remembered.filter((k) => named(still, `binding-${k}`));
    expect(marked).toEqual(step.binding.filter((k) => k !== step.n));
    for (const k of marked) expect(beyond(run, k, at)).toBeCloseTo(0, 9);
    expect(named(still, "remembered").lines).toHaveLength(remembered.length - 1 - marked.length);
    expect(!!named(still, "right-angle")).toBe(step.binding.length === 1);
  }
});

describe("the linear programme with memory 64", () => {
  const steps = deflectedSteps(example("farm", { memory: 64 }));

  test("has a step's plane with true lengths", () => {
    expect(steps.length).toBeGreaterThan(5);
    for (const moment of steps) {
      const { step, nearest } = moment;
      const still = drawn(moment, "main");
      const points = [step.z, step.projection, step.next, nearest.point];
      const places = ["current", "projection", "next", "nearest"].map(
        (name) => named(still, name).at,
      );
      for (const i of range(4))
        for (const j of range(i))
          expect(distance(places[i], places[j])).toBeCloseTo(distance(points[i], points[j]), 6);
    }
  });

  test("marks in the problem's plane what binds, once the step has projected", () => {
    const [moment] = steps;
    const k = moment.step.binding.at(-1);
    const marks = [2, 3].map((phase) =>
      allNamed(drawn(atStep(moment, moment.step.n, phase), "primal"), `binding-${k}`),
    );
    expect(marks.map(({ length }) => length)).toEqual([0, 1]);
    expect(captionOf(atStep(moment, moment.step.n, 3)).text).toContain(`$H_{${k}}$ bind`);
  });
});
