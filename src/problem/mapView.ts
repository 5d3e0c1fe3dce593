// What the map of the Parameters room shows.
import type { MethodChoice } from "./problem";

export const MAP_CHOICES = {
  colour: ["steps", "rate", "reached"],
  from: ["start", "spread"],
} as const;

/** How many fixed starts a median is taken over. The number is odd, so that the median is one of the runs. */
export const SPREAD_SIZE = 9;

/** The prefix of an axis that is a named number of the text. */
export const NUMBER_AXIS = "number:";

/** The parameters of the built-in methods are axes by their names. Any other has this prefix. */
export const PARAMETER_AXIS = "parameter:";
export const PLAIN_AXES = ["gamma", "mu", "lambda", "sigma", "rho", "alpha"];

/** The values of an axis's first and last cells. */
export type Range = readonly [from: number, to: number];

export interface MapView {
  colour: (typeof MAP_CHOICES.colour)[number];
  from: (typeof MAP_CHOICES.from)[number];
  /** Null for that of the main run. */
  method: MethodChoice | null;
  /**
   * A parameter, "gammaMu" for the first two steps alike, "memory", a block such as "A2" for its step,
   * a coordinate of the start such as "x1" or "v2", or "number:" and a name of the text. An axis that
   * the problem or method lacks gives way to one it has.
   */
  across: string;
  up: string;
  /** Null for the axis's usual range. */
  acrossRange: Range | null;
  upRange: Range | null;
}

export const DEFAULT_MAP: MapView = {
  colour: "steps",
  from: "start",
  method: null,
  across: "gamma",
  up: "mu",
  acrossRange: null,
  upRange: null,
};

/** The maps that a file may give by a name alone. */
export const NAMED_MAPS = {
  gammaMu: DEFAULT_MAP,
  gammaLambda: { ...DEFAULT_MAP, across: "gammaMu", up: "lambda" },
};
