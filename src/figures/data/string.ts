// Whether the blocks are a string of springs above an obstacle, perhaps cut into pieces that are joined again.
import { perObject } from "../../math/memo";
import { range, sum, type Vec } from "../../math/vector";
import type { BuiltBlock, System } from "../../methods/system";
import { constraintSetOf } from "../../operators/traits";
import { setTraits } from "../panes/terms";

export interface ObstacleString {
  /** Where each variable lies along the string. The two copies of a joint share their place. */
  places: Vec;
  /** The variables of each piece. */
  pieces: Vec[];
  /** The places where a spring ties an end down at height 0, or null for a free end. */
  ends: [left: number | null, right: number | null];
  /** Its points, from left to right. */
  obstacle: Vec[];
  /** What each block of B holds. */
  parts: Map<BuiltBlock, "joint" | "obstacle">;
}

/** Three variables in a row are more often something else. */
const FEWEST = 4;
/** Tensions that cancel to this share are equal. */
const BALANCED = 1e-9;

/** The rows of A, if it is affine and couples only neighbours, alike and by pulling them together. */
function stiffnessOf({ A, p }: System): Vec[] | null {
  const rows = A.flatMap(
    ({ built, coordinates }) =>
      built.affine?.matrix.map((row) => range(p).map((j) => row[j - coordinates[0]] ?? 0)) ?? [],
  );
  const isSpring = (entry: number, i: number, j: number) =>
    i === j || entry === 0 || (Math.abs(i - j) === 1 && entry < 0 && entry === rows[j][i]);
  return rows.length === p && rows.every((row, i) => row.every((entry, j) => isSpring(entry, i, j)))
    ? rows
    : null;
}

export const stringOf = perObject((system: System): ObstacleString | null => {
  const { p, B, L } = system;
  const stiffness = p >= FEWEST && stiffnessOf(system);
  if (!stiffness) return null;
  const isTied = (i: number) => Math.abs(sum(stiffness[i])) > BALANCED * stiffness[i][i];
  const cuts = range(p - 1, 1).filter((i) => stiffness[i][i - 1] === 0);
  const places = range(p).map((i) => i + 1 - cuts.filter((cut) => cut <= i).length);
  const joined = new Set<number>();
  const heights = new Map<number, number>();
  const parts: ObstacleString["parts"] = new Map();
  for (const block of B) {
    const bounds = constraintSetOf(block.operator) && setTraits(block).bounds;
    if (!bounds) return null;
    for (const [within, k] of block.coordinates.entries()) {
      const [lower, upper] = [bounds.lower, bounds.upper].map((ends) => {
        const end = ends[within];
        return end === null ? null : end + block.shift[within];
      });
      const [i, j, more] = range(p).filter((column) => L[k][column] !== 0);
      if (j === undefined && L[k][i] > 0 && lower !== null && upper === null) {
        heights.set(places[i], Math.max(lower / L[k][i], heights.get(places[i]) ?? -Infinity));
        parts.set(block, "obstacle");
      } else if (j === i + 1 && !more && L[k][i] === -L[k][j] && lower === 0 && upper === 0) {
        joined.add(j);
        parts.set(block, "joint");
      } else return null;
    }
  }
  const isWhole = joined.size === cuts.length && cuts.every((cut) => joined.has(cut));
  if (!isWhole || heights.size < 2 || range(p - 2, 1).some(isTied)) return null;
  const starts = [0, ...cuts];
  return {
    places,
    pieces: starts.map((start, k) => range((cuts[k] ?? p) - start, start)),
    ends: [isTied(0) ? 0 : null, isTied(p - 1) ? places[p - 1] + 1 : null],
    obstacle: [...heights].sort(([one], [other]) => one - other),
    parts,
  };
});
