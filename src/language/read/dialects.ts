// Which dialect a text is written in, and the reader of each.
import { lastResults } from "../../math/memo";
import { LIMITS } from "../../problem/limits";
import type { Dialect } from "../../problem/source";
import { isLpFile, LP_READER } from "./lp";
import { isMatlab, MATLAB_READER } from "./matlab";
import { isPython, PYTHON_READER } from "./python";
import type { Reader } from "./reader";

/** Paper is read apart, since its sizes and its data are only found as it is analysed. */
export const READERS: Partial<Record<Dialect, Reader>> = {
  lp: LP_READER,
  python: PYTHON_READER,
  matlab: MATLAB_READER,
};

/** A text is on paper unless it has the frame of another dialect. */
export const dialectOf = lastResults(2, (whole: string): Dialect => {
  const text = whole.slice(0, LIMITS.textLength);
  return isMatlab(text) ? "matlab" : isPython(text) ? "python" : isLpFile(text) ? "lp" : "paper";
});
