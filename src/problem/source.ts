// The text that a problem was typed as, and what its blocks mean in that text's words.
import { perObject } from "../math/memo";
import { numeral } from "../math/numerals";
import type { Vec } from "../math/vector";
import type { Edit } from "./edit";
import type { Inclusion, Problem, Side } from "./problem";

export const GOALS = ["minimize", "maximize", "saddle", "inclusion", "feasibility"] as const;
export type Goal = (typeof GOALS)[number];

export const ROLES = ["linear", "objective", "constraint"] as const;

/** A term of the text, and what it became. */
export interface NamedTerm {
  /** Stays the same while only the numbers of the text change. */
  id: string;
  /** The person's label, or else the term as they wrote it. Plain text. */
  label: string;
  /** The linear part of the objective, any other part of it or of an operator, or a constraint. */
  role: (typeof ROLES)[number];
  side: Side;
  /** Its coordinates: within x for a term of A, and within v* (the rows of L) for one of B. */
  rows: Vec;
}

/** Maps the blocks' coordinates and scale back to the text's names and units. Plain data. */
export interface SourceMap {
  goal: Goal;
  /** The name of each coordinate of x, such as "wheat" or "x₁". Plain text. */
  coordinates: readonly string[];
  terms: readonly NamedTerm[];
  /** The blocks' objective (4.12) is ± this times the person's, less `objectiveConstant`. */
  objectiveScale: number;
  objectiveConstant: number;
  /** What each row of L was multiplied by. */
  rowScales: Vec;
  /** Of the blocks that all this describes. */
  checksum: number;
}

/** The notations that a text may be written in. */
export const DIALECTS = ["paper", "lp", "python", "matlab"] as const;
export type Dialect = (typeof DIALECTS)[number];

/** How a text is read and split. */
export interface Splitting {
  /** The one that the person chose. Without it, the text itself tells. */
  dialect?: Dialect;
  /** The sides that the person chose, by term. */
  placements: Readonly<Record<string, Side>>;
  scaling: boolean;
}

export interface Source extends Splitting {
  text: string;
  /** Read it through `sourceMapOf`, which knows whether it still holds. */
  sourceMap: SourceMap | null;
}

const inKeyOrder = (_: string, value: unknown) =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
    : value;

/** FNV-1a of plain data. */
export function checksum(data: unknown): number {
  const text = JSON.stringify(data, inKeyOrder);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

export const checksumOf = perObject(({ A, B, L }: Inclusion) => checksum([A, B, L]));

/** Null where there is no text, or where the blocks have been edited since it was split. */
export function sourceMapOf(problem: Inclusion & Pick<Problem, "source">): SourceMap | null {
  const sourceMap = problem.source?.sourceMap;
  return sourceMap && sourceMap.checksum === checksumOf(problem) ? sourceMap : null;
}

/** A value of the blocks' objective (4.12) in the person's sign and units. */
export const ownObjective = (sourceMap: SourceMap, value: number): number =>
  ((sourceMap.goal === "maximize" ? -1 : 1) * value) / sourceMap.objectiveScale +
  sourceMap.objectiveConstant;

/** v*[row] times this is in the person's units. A linear inequality's multiplier is its size. */
export const multiplierUnit = (sourceMap: SourceMap, row: number): number =>
  sourceMap.rowScales[row] / sourceMap.objectiveScale;

/** Something to drag in the space of x. `move` gives the edit that rewrites its numbers in the text. */
export type TypedHandle = { term: string; name: string } & (
  | { type: "line"; normal: Vec; offset: number; move(offset: number): Edit }
  | { type: "center"; coordinates: Vec; center: Vec; move(center: Vec): Edit }
  /** The radius is measured along the first of the coordinates. */
  | { type: "radius"; coordinates: Vec; center: Vec; radius: number; move(radius: number): Edit }
);

/** Whether v* is in other units than the text's multipliers. */
export function isScaled(problem: Problem): boolean {
  const sourceMap = sourceMapOf(problem);
  return (
    !!sourceMap && [sourceMap.objectiveScale, ...sourceMap.rowScales].some((factor) => factor !== 1)
  );
}

/** "the objective × 0.1 and the rows of L × 0.5, 2", or null where nothing is scaled. */
export function factorsText(problem: Problem): string | null {
  const sourceMap = sourceMapOf(problem);
  if (!sourceMap) return null;
  const { goal, objectiveScale, rowScales } = sourceMap;
  const rows = (new Set(rowScales).size > 1 ? rowScales : [rowScales[0]]).map((x) => numeral(x));
  const whole = goal === "inclusion" ? "the operators" : "the objective";
  const parts = [
    objectiveScale !== 1 && `${whole} × ${numeral(objectiveScale)}`,
    rowScales.some((factor) => factor !== 1) &&
      `${rows.length > 1 ? "the rows of L" : "L"} × ${rows.join(", ")}`,
  ];
  return parts.filter(Boolean).join(" and ") || null;
}

/** For reports and files that give a scaled problem's v* in numbers. */
export const SCALED_CAVEAT = "v* is scaled, here and in Z, so it is not in the units of the text.";

/** How many sets of multipliers there are. It is unknown where those in hand are infinite, and others may not be. */
export type MultiplierChoice = "one" | "many" | "none" | "unknown";
