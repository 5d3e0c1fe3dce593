// Small charts that stand under a lesson's main picture.
import { clamp, distance, type Vec } from "../../../math/vector";
import { label, line, type Graphic } from "../../../plot/graphics";
import type { Role } from "../../../plot/palette";
import type { Run } from "../../../solver/run";
import type { Picture, PicturePart } from "../types";
import { cornersOf, named, shaded, styled } from "./marks";
import { pointsOf } from "./plane";

/** The ranges get a margin for the ticks, which are inside the picture. */
export function chart(
  title: string,
  axes: readonly [string, string],
  [left, right]: Vec,
  [bottom, top]: Vec,
  ...parts: PicturePart[]
): Picture {
  const [wide, tall] = [right - left, top - bottom];
  return {
    title,
    axes: axes.map((name) => ({ name })),
    frame: [
      [left - 0.09 * wide, bottom - 0.22 * tall],
      [right + 0.15 * wide, top + 0.25 * tall],
    ],
    stretched: true,
    minor: true,
    parts,
  };
}

export function series(name: string, points: readonly Vec[], role: Role, text = ""): Graphic[] {
  const anchors = [0.7, 0.5, 0.85, 0.3, 0.15, 0.05].map(
    (share) => points[Math.floor(share * points.length)],
  );
  return [line(points, { ...styled(name, role, "path"), width: 2 }), ...named(text, anchors, role)];
}

export const distancesTo = (goal: Vec, trail: Run): Vec[] =>
  pointsOf(trail).map((z, n) => [n, distance(z, goal)]);

/** The ticks of a race, a thousand times apart, and a distance's height among them. */
const DISTANCES = ["0.000001", "0.001", "1"];
const heightOf = (far: number) => Math.max(-1, Math.log10(far) / 3 + 2);

/** Each run's distance from the one point of Z, by its logarithm. */
export const raceChart = (
  goal: Vec,
  steps: number,
  ...runs: (readonly [trail: Run, role: Role, text: string])[]
): Picture => ({
  ...chart(
    "Distance to $Z$. Each line down is 1000 times nearer.",
    ["", ""],
    [0, steps],
    // The headroom keeps the tick 1 in a low chart.
    [heightOf(1e-7), heightOf(1e4)],
    ...runs.map(([trail, role, text], i) =>
      series(
        `run-${i}`,
        distancesTo(goal, trail).map(([n, far]) => [n, heightOf(far)]),
        role,
        text,
      ),
    ),
  ),
  axes: [{ name: "step" }, { name: "", items: DISTANCES }],
  dispensable: true,
});

/** Only far corners of the plane have larger products, and their bars run off the picture. */
const LONGEST = 9;

/** They lie on their sides, as a phone has more width to give than height. */
export function bars(...entries: (readonly [name: string, value: number, role: Role])[]): Picture {
  const drawn = entries.map(([name, value, role], i): PicturePart => {
    const length = clamp(value, -LONGEST, LONGEST);
    return ({ pixel }) => [
      shaded(`bar-${name}`, cornersOf([0, -i - 0.36], [length, -i + 0.36]), role, 0.75),
      label(name, [[(value < 0 ? 70 : -70) * pixel, -i]], { ...styled(name, role), centred: true }),
    ];
  });
  return {
    title: "",
    axes: [{ name: "value" }, { name: "", items: [] }],
    frame: [
      [-LONGEST, -entries.length - 0.3],
      [LONGEST, 0.7],
    ],
    stretched: true,
    minor: true,
    parts: drawn,
  };
}
