// The plane of the rotation, with the way of a forward step at some points, and runs across it.
import { addScaled, allFinite, range } from "../../../math/vector";
import { arrow } from "../../../plot/graphics";
import type { Role } from "../../../plot/palette";
import { ROTATION_START } from "../problems";
import type { Picture } from "../types";
import type { Worked } from "../worked";
import { dot, named, styled } from "./marks";
import { path, pointsOf, unknowns } from "./plane";

const FIELD = range(7, -3).flatMap((x) =>
  range(5, -2).flatMap((y) =>
    x === 0 && y === 0
      ? []
      : arrow([x, y], addScaled([x, y], 0.2, [y, -x]), {
          ...styled("field", "B", "level-curves"),
          width: 1.2,
          opacity: 0.5,
        }),
  ),
);

/** More would only blacken the picture. */
const MOST_STEPS = 60;

export const rotationPicture = (
  ...runs: (readonly [worked: Worked, role: Role, text: string])[]
): Picture =>
  unknowns(
    "The rotation",
    [
      [-3.2, -2.7],
      [3.2, 2.7],
    ],
    FIELD,
    ...runs.map(([{ run }, role, text], i) => {
      const points = pointsOf(run, MOST_STEPS).map((z) => z.slice(0, 2));
      const shown = points.filter(allFinite);
      return [...path(`run-${i}`, shown, role), ...named(text, shown.slice(4, 12), role)];
    }),
    dot("solution", [0, 0], "Z"),
    dot("start", ROTATION_START.slice(0, 2), "ink", "start"),
  );
