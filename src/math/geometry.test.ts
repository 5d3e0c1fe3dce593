import fc from "fast-check";
import { expect, test } from "vitest";
import { anyDim, point, seeded } from "../testing/arbitraries";
import { expectNear } from "../testing/reference";
import { boxBetween, clip, clipPolyline, section, verticesOf } from "./convex";
import { excess, fromOffset } from "./halfSpace";
import { boundingNormals, convexHull } from "./hull";
import {
  apply,
  eigenpairs,
  identity,
  invert,
  operatorNorm,
  symmetricPart,
  transpose,
} from "./matrix";
import { zeroOf } from "./roots";
import { dot, norm, scale } from "./vector";

const cube = boxBetween([-1, -1, -1], [1, 1, 1]);
const square = (dim) => fc.array(point(dim), { minLength: dim, maxLength: dim });

test("the plane x + y + z = 0 meets the cube in a regular hexagon", () => {
  const [hexagon] = section(cube, fromOffset([1, 1, 1], 0), 1e-9).faces;
  expect(hexagon).toHaveLength(6);
  hexagon.forEach((corner, i) => expect(dot(corner, hexagon[(i + 1) % 6])).toBeCloseTo(1, 12));
});

test("two opposite half-spaces cut a solid down to a polygon", () => {
  const sheet = clip(
    clip(cube, fromOffset([0, 0, 1], 0.5), 1e-9),
    fromOffset([0, 0, -1], -0.5),
    1e-9,
  );
  expect(sheet.solid).toBe(false);
  expect(verticesOf(sheet).map((corner) => corner[2])).toEqual([0.5, 0.5, 0.5, 0.5]);
});

test("clipping keeps the corners inside the half-space, and adds none outside", () => {
  fc.assert(
    fc.property(
      point(3).filter((n) => norm(n) > 0),
      point(3),
      (normal, anchor) => {
        const half = { normal, anchor: scale(anchor, 0.3) };
        const kept = verticesOf(clip(cube, half, 1e-9));
        expect(kept.every((corner) => excess(half, corner) < 1e-8)).toBe(true);
        expect(kept).toEqual(
          expect.arrayContaining(verticesOf(cube).filter((corner) => excess(half, corner) < -1e-8)),
        );
      },
    ),
    seeded(200),
  );
});

test("a polyline that leaves and comes back is two runs", () => {
  expect(
    clipPolyline(
      [
        [0, 0],
        [2, 0],
        [2, 1],
        [0, 1],
      ],
      [fromOffset([1, 0], 1)],
    ),
  ).toEqual([
    [
      [0, 0],
      [1, 0],
    ],
    [
      [1, 1],
      [0, 1],
    ],
  ]);
});

test("a hull reaches as far as its points do, in every direction", () => {
  const samples = anyDim.chain((dim) =>
    fc.tuple(
      fc.array(
        point(dim).map((x) => x.map(Math.round)),
        { minLength: 1, maxLength: 40, size: "max" },
      ),
      point(dim),
    ),
  );
  fc.assert(
    fc.property(samples, ([points, direction]) => {
      const hull = convexHull(points, 1e-9);
      const reach = (some, along) => Math.max(...some.map((x) => dot(x, along)));
      for (const along of [direction, ...boundingNormals(hull, 1e-9)])
        expect(reach(verticesOf(hull), along)).toBeCloseTo(reach(points, along), 8);
    }),
    seeded(300),
  );
});

test("eigenpairs satisfy Mv = λv", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }).chain(square), (m) => {
      const symmetric = symmetricPart(m);
      for (const { value, vector } of eigenpairs(symmetric))
        expectNear(
          [...apply(symmetric, vector), norm(vector)],
          [...scale(vector, value), 1],
          1e-12,
        );
    }),
    seeded(100),
  );
});

test("the norm of a shear is the golden ratio", () =>
  expect(
    operatorNorm([
      [1, 1],
      [0, 1],
    ]),
  ).toBeCloseTo((1 + Math.sqrt(5)) / 2, 14));

test("an inverse undoes its matrix, and a singular matrix has none", () => {
  const m = [
    [0, 2, 1],
    [1, 0, 3],
    [4, 1, 0],
  ];
  expectNear(
    transpose(invert(m)).map((column) => apply(m, column)),
    identity(3),
    1e-15,
  );
  expect(
    invert([
      [1, 2],
      [2, 4],
    ]),
  ).toBeNull();
});

test("zeros are found to the last bit, and missing ones are at infinity", () => {
  expect(zeroOf((x) => x ** 3 - 2, -50)).toBeCloseTo(Math.cbrt(2), 15);
  expect(zeroOf((x) => Math.exp(x) - 2, 700)).toBeCloseTo(Math.LN2, 15);
  expect(zeroOf((x) => Math.atan(x) - 2, 0)).toBe(Infinity);
});
