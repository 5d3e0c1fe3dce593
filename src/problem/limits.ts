export const LIMITS = {
  dim: 24,
  coordinates: 24,
  faces: 32,
  curvePoints: 64,
  formulaLength: 200,
  textLength: 10_000,
  terms: 100,
  inverseDepth: 4,
  magnitude: 1e9,
  /** A bound of this size or more means no bound, as in the files of linear programming codes. */
  noBound: 1e20,
  leastStep: 1e-6,
  greatestStep: 1e6,
  greatestLambda: 3,
  iterations: 100_000,
  bytes: 256 * 1024,
  panes: 26,
  sliders: 40,
  tuned: 32,
  pins: 6,
  /** Every built-in method, and a few of a person's own. */
  rivals: 16,
  picks: 200,
  scenes: 60,
  options: 12,
  /** A method's text: its characters and parameters, and the vectors that a step computes. */
  methodLength: 4000,
  methodParameters: 8,
  methodVectors: 120,
  /** Each name that starts at a bare 0 has three readings, which are all tried. */
  methodZeros: 4,
  /** Past this size, factoring a matrix costs more than an inner iteration. */
  factoredDim: 300,
  memory: 200,
  delay: 50,
  seed: 2 ** 32 - 1,
  orderLength: 200,
} as const;

export const FORMAT_VERSION = 1;
