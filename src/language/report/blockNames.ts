// Blocks in the person's words, and which blocks of two splittings are the same.
import { range } from "../../math/vector";
import type { BlockSources } from "../../problem/blockSettings";
import { blockCoordinates, type Inclusion, type Problem, type Side } from "../../problem/problem";
import { sourceMapOf, type SourceMap } from "../../problem/source";

type Split = Inclusion & { sourceMap: SourceMap | null };

const termsIn = (blocks: Inclusion, { terms }: SourceMap, side: Side, index: number) =>
  terms.filter(
    (term) =>
      term.side === side &&
      blockCoordinates(blocks[side], index).some((k) => term.rows.includes(k)),
  );

/** A block of A is called by its variables, and one of B by its terms. Empty without a text. */
export function blockLabel(problem: Problem, side: Side, index: number): string {
  const sourceMap = sourceMapOf(problem);
  if (!sourceMap) return "";
  const labels =
    side === "A"
      ? blockCoordinates(problem.A, index).map((i) => sourceMap.coordinates[i])
      : termsIn(problem, sourceMap, side, index).map(({ label }) => label);
  return [...new Set(labels)].join(", ");
}

/** What stays the same in a block while the rest of the text changes. */
function marksOf(split: Split, side: Side): string[][] {
  const { sourceMap } = split;
  return range(split[side].length).map((index) => {
    if (!sourceMap) return [];
    const coordinates = blockCoordinates(split[side], index);
    return side === "A"
      ? coordinates.map((i) => sourceMap.coordinates[i])
      : termsIn(split, sourceMap, side, index).map(
          ({ id, rows }) => `${id} ${rows.findIndex((k) => coordinates.includes(k))}`,
        );
  });
}

/** A block that is known by nothing is the one that had its place, unless that has gone elsewhere. */
export function blockSources(before: Split, after: Split): BlockSources {
  const [A, B] = (["A", "B"] as const).map((side) => {
    const old = marksOf(before, side);
    const found = marksOf(after, side).map((marks) =>
      old.findIndex((others) => others.some((mark) => marks.includes(mark))),
    );
    return found.map((from, j) => {
      if (from >= 0) return from;
      return j < old.length && !found.includes(j) ? j : null;
    });
  });
  return { A, B };
}
