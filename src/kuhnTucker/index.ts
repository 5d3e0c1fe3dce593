// All the work on Z. It is too large for the first picture, so a worker loads it when first asked.
export { runCompanion } from "./companions";
export { findSet } from "./findSet";
export { measureRun } from "./measure";
export { outlineSet } from "./outline";
export { projectOnto } from "./projection";
