import type { FoundSet } from "./verdict";

export { findSet as surveySet, nearestPoint } from "./findSet";
export { nearestIn } from "./projection";
export type { FoundSet, Verdict as Survey } from "./verdict";
export const isBounded = (set: FoundSet): boolean => set.bounded;
