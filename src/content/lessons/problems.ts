// The problems that several lessons share, so that the learner meets them again.
import type { Vec } from "../../math/vector";

/** Z is the point (1, −1). */
export const KINK_AND_BOWL = "minimize |x| + (x - 2)^2/2";
/** From here the first step of that problem has round numbers. */
export const START: Vec = [-1, 2];

/** Z is a segment, unless the first term is given another weight. */
export const twoKinks = (weight = 1): string =>
  `minimize ${weight === 1 ? "" : `${weight} `}|x + 1| + |x - 2|`;

/** A = 0, and B turns each point by a right angle. Z is the origin, and the start is 1 away from it. */
export const ROTATION = "solve 0 in (-y, x)";
export const ROTATION_START: Vec = [1, 0, 0, 0];
