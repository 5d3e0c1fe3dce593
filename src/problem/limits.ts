export const LIMITS = {
  dim: 3,
  coordinates: 12,
  faces: 32,
  curvePoints: 64,
  formulaLength: 200,
  inverseDepth: 4,
  magnitude: 1e9,
  leastStep: 1e-6,
  greatestStep: 1e6,
  greatestLambda: 3,
  iterations: 100_000,
  bytes: 256 * 1024,
  panes: 26,
  pins: 6,
  picks: 200,
  scenes: 60,
} as const;

export const FORMAT_VERSION = 1;
