import fc from "fast-check";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../content/examples";
import { apply, applyTransposed } from "../../math/matrix";
import {
  add,
  centroid,
  clamp,
  cross,
  distance,
  dot,
  lerp,
  norm,
  sub,
  unit,
} from "../../math/vector";
import { graphPoints } from "../../methods/system";
import { problemOfSize, seeded } from "../../testing/arbitraries";
import {
  drawn,
  example,
  labelsOf,
  momentOf,
  named,
  pointsOf,
  withLayers,
  withView,
} from "../../testing/figures";
import { shortAndLong } from "../../testing/long";
import { expectNear } from "../../testing/reference";
import { figureChoices } from "../catalogue";
import { figureOf } from "../figureOf";
import { ribbonOf } from "./ribbons";

/** How far each condition is from holding, by the resolvents of step 1. */
function violations(system, z) {
  const [x, v] = [z.slice(0, system.p), z.slice(system.p)];
  const image = apply(system.L, x);
  const { points } = graphPoints(system, [
    ...sub(x, applyTransposed(system.L, v)),
    ...add(image, v),
  ]);
  return { A: distance(points.slice(0, system.p), x), B: distance(points.slice(system.p), image) };
}

function fromSegment(point, from, to) {
  const along = sub(to, from);
  return distance(
    point,
    lerp(from, to, clamp(dot(sub(point, from), along) / dot(along, along) || 0, 0, 1)),
  );
}

/** By a ternary search between each two rungs. */
const fromRibbon = (point, rungs) =>
  Math.min(
    ...rungs.slice(1).map((rung, i) => {
      const gap = (t) => fromSegment(point, ...rung.map((end, k) => lerp(rungs[i][k], end, t)));
      let [low, high] = [0, 1];
      while (high - low > 1e-4) {
        const third = (high - low) / 3;
        if (gap(low + third) < gap(high - third)) high -= third;
        else low += third;
      }
      return gap(low);
    }),
  );

for (const [tag, runs] of shortAndLong(4, 150))
  test(`what is drawn of each set meets its condition, and both hold Z${tag}`, () => {
    const files = fc.sample(
      fc.oneof(problemOfSize([2], [1]), problemOfSize([1], [2]), problemOfSize([1, 1], [1])),
      seeded(runs),
    );
    const moments = [
      ...["polygon", "disc", "projection"].map((id) => example(id)),
      ...files.map((file) => momentOf({ ...file, maxIterations: 30 })),
    ];
    for (const moment of moments.filter(({ system }) => system.normL > 0)) {
      const { system, verdict } = moment;
      const still = drawn(withView(moment, { figures: { main: { camera: "fit" } } }), "main");
      const { pixel, contains } = still.viewport;
      for (const side of ["A", "B"]) {
        const { faces } = named(still, `sheet-${side}`);
        const curves = ["curve", "hidden"].flatMap((name) =>
          pointsOf(named(still, `${name}-${side}`)),
        );
        for (const point of [...faces.flat(), ...faces.map(centroid), ...curves])
          expect(violations(system, point)[side] / (1 + system.normL), system.key).toBeLessThan(
            1.5 * pixel,
          );
        const rungs = ribbonOf(system, side, still.viewport);
        for (const point of (verdict.samples ?? []).filter(contains).slice(0, 6))
          expect(fromRibbon(point, rungs), system.key).toBeLessThan(1.5 * pixel);
      }
    }
  });

test("a bowl is a line, which fades behind the wall's two flat pieces", () => {
  const camera = { center: [0, 0, 1], span: 3 };
  const still = drawn(withView(example("projection"), { figures: { main: { camera } } }), "main");
  expect(named(still, "sheet-A").faces).toEqual([]);
  expect(named(still, "sheet-B").faces.length).toBeLessThan(5);
  const ends = named(still, "hidden-A").lines.flatMap((line) => [line[0], line.at(-1)]);
  const nearest = Math.min(...ends.map((end) => distance(end, [2 / 3, 1 / 3, 4 / 3])));
  expect(nearest).toBeLessThan(4 * still.viewport.pixel);
  expect(labelsOf(still)).toEqual(expect.arrayContaining(["$v* ∈ BLx$"]));
});

test("the Fejér ball is named, and passes through zₙ", () => {
  const start = example("projection");
  const still = drawn(withLayers(start, { witness: true }), "main");
  const [center, { z }] = [start.nearest.point, start.step];
  const circles = ["ball", "ball-near", "ball-far"].flatMap((name) => named(still, name).lines);
  for (const point of circles.flat())
    expectNear(distance(point, center), distance(z, center), 1e-9);
  const gaps = circles.flatMap((line) => line.slice(1).map((to, i) => fromSegment(z, line[i], to)));
  expect(Math.min(...gaps)).toBeLessThan(still.viewport.pixel / 2);
  expect(labelsOf(still)).toContain("Fejér ball");
});

test("no example's first view foreshortens its step @long", () => {
  const shares = EXAMPLES.map(({ id }) => example(id)).flatMap((moment) =>
    figureChoices(moment)
      .filter(({ id }) => figureOf(moment, id).dim === 3 && !id.startsWith("image"))
      .map(({ id }) => {
        const still = drawn(moment, id);
        const step = sub(named(still, "next").at, named(still, "current").at);
        return norm(step) > 0 ? norm(cross(unit(step), still.viewport.toward)) : 1;
      }),
  );
  expect(shares.length).toBeGreaterThan(6);
  expect(Math.min(...shares)).toBeGreaterThanOrEqual(0.9);
});
