import type { Step } from "../../solver/run";

/** Numbers longer than this many characters wait under “All formulas and numbers”. */
export const SHORT_NUMBERS = 24;

/** Enough digits to tell this step's points from the next one's. */
export const digitsFor = ({ sigma }: Step): number =>
  Math.max(4, Math.min(13, 3 - Math.floor(Math.log10(sigma || 1))));
