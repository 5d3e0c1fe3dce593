// The places where Z, or a solution, cannot be.
import { hatching } from "../../../figures/parts/hatching";
import { quadrantGraphics } from "../../../figures/why/quadrants";
import { opposite, type HalfSpace } from "../../../math/halfSpace";
import { addScaled, lerp, unit, type Vec } from "../../../math/vector";
import { label } from "../../../plot/graphics";
import type { Role } from "../../../plot/palette";
import type { Side } from "../../../problem/problem";
import { stepAt } from "../../../solver/run";
import type { PicturePart } from "../types";
import type { Worked } from "../worked";
import { curve, dot, styled } from "./marks";
import { graphPointsOf } from "./plane";

/** The two quadrants in which a graph point's product is negative. */
export const forbidden =
  (worked: Worked, side: Side, text = ""): PicturePart =>
  (viewport) => {
    const { low, high } = viewport;
    const anchor = graphPointsOf(worked)[side];
    const names = [-1, 1].map((right) => {
      const corner = [right, side === "A" ? right : -right].map(
        (way, i) => (way > 0 ? high : low)[i],
      );
      return label(text, [lerp(anchor, corner, 0.5)], {
        ...styled("forbidden", side),
        centred: true,
      });
    });
    const [[L]] = worked.system.L;
    return [...quadrantGraphics(stepAt(worked.run, 0), L, side, viewport), ...names];
  };

/** Pixels from a wall to the middle of the words behind it, which must clear it. */
const BEHIND = 52;
/** Longer than any frame. */
const WALL_LENGTH = 30;

/** A wall with all behind it ruled out. The words go behind it, level with its anchor. */
export const wallOf =
  (allowed: HalfSpace, text = "not allowed", role: Role = "B"): PicturePart =>
  (viewport) => {
    const outward = unit(allowed.normal);
    const along: Vec = [-outward[1], outward[0]];
    const ends = [-1, 1].map((way) => addScaled(allowed.anchor, way * WALL_LENGTH, along));
    const place = addScaled(allowed.anchor, BEHIND * viewport.pixel, outward);
    return [
      hatching([opposite(allowed)], styled("beyond", role, "level-curves"), viewport),
      ...curve("wall", ends, role),
      label(text, [place], { ...styled("beyond", role), centred: true }),
    ];
  };

/** A solution on a wall keeps its name to one side, where no line crosses it. */
export const solutionDot = (at: Vec, toward: Vec): PicturePart => [
  ...dot("solution", at, "Z"),
  label("solution", [at], { ...styled("solution-name", "Z"), toward }),
];
