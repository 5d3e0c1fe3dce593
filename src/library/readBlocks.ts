// A, B and L at any size, with a person's own parts among them.
import { readOperator } from "../formats/readOperator";
import { count } from "../math/numerals";
import { sum } from "../math/vector";
import { buildOperator } from "../operators/kinds";
import { InputError, type Path } from "../problem/inputError";
import { SHIFT_KEY, type Side } from "../problem/problem";
import {
  isRecord,
  peek,
  readInteger,
  readList,
  readMatrix,
  type RecordReader,
} from "../problem/values";
import { stacked, type Operators } from "../methods/system";
import {
  checkAdjoint,
  isOwnBlock,
  isOwnOperator,
  MOST_COORDINATES,
  ownMap,
  ownResolvent,
  type Watch,
} from "./ownParts";
import { asInFile, asLists, isNumberList, readAnyVector } from "./plainValues";
import type { OwnBlock } from "./types";

/** Where one of the person's own blocks writes, within (a, b). */
export interface OwnPlace {
  path: Path;
  from: number;
  dim: number;
}

export interface Parts {
  system: Operators;
  ownBlocks: OwnPlace[];
  hasOwnL: boolean;
  watch: Watch;
}

const readDim = (raw: unknown, path: Path) =>
  readInteger(raw, [...path, "dim"], 1, MOST_COORDINATES);

const readShift = (raw: unknown, path: Path, dim: number) =>
  raw === undefined ? new Float64Array(0) : readAnyVector(raw, path, dim);

/** It may be an object of any class, so fields that are not ours are passed over. */
function readOwnBlock(side: Side, block: OwnBlock, path: Path, watch: Watch) {
  const dim = readDim(block.dim, path);
  const [key, other] = side === "A" ? (["z", "r"] as const) : (["r", "z"] as const);
  if (isNumberList(block[other]) && block[key] === undefined)
    throw new InputError([...path, other], `the shift of a block of ${side} is called “${key}”`);
  if (typeof block[key] === "number" && Object.getPrototypeOf(block) !== Object.prototype)
    throw new InputError(
      [...path, key],
      `“${key}” is the shift of a block of ${side}: rename this field of your class, or make it an array if it is one`,
    );
  const resolve = ownResolvent(block, path, dim, watch);
  return {
    path,
    own: true,
    dim,
    built: { resolve },
    shift: readShift(block[key], [...path, key], dim),
  };
}

function readBlock(side: Side, raw: unknown, path: Path, watch: Watch) {
  if (isOwnBlock(raw)) return readOwnBlock(side, raw, path, watch);
  if (
    !isRecord(raw) ||
    (peek(raw, path, "kind") === undefined && !Object.keys(raw).some(isLikeKind))
  )
    throw new InputError(path, "give a block, as { dim, kind, … } or { dim, resolve(y, step) }");
  const dim = readDim(peek(raw, path, "dim"), path);
  const key = SHIFT_KEY[side];
  const { operator, record } = readOperator(asInFile(raw, path, dim, "kind"), path, () => dim, [
    "dim",
    key,
  ]);
  const shift = record(key, (value, at) => readShift(value, at, dim));
  return { path, own: false, dim, built: buildOperator(operator, dim), shift };
}

/** The reader of files has a better message for a misspelt “kind”. */
const isLikeKind = (key: string) => /^k/i.test(key);

export function readParts(record: RecordReader): Parts {
  const watch = { checks: true };
  const [A, B] = (["A", "B"] as const).map((side) =>
    record(side, (raw, path) => {
      if (!Array.isArray(raw)) return [readBlock(side, raw, path, watch)];
      if (raw.length === 0)
        throw new InputError(path, "the list is empty: give at least one block");
      return readList([...raw], path, (block, at) => readBlock(side, block, at, watch));
    }),
  );
  const [p, q] = [A, B].map((blocks) => sum(blocks.map(({ dim }) => dim)));
  const L = record("L", (raw, path) => {
    if (!isOwnOperator(raw)) {
      const why = " (a row for each coordinate of B, a column for each of A)";
      if (raw !== undefined) return readMatrix(asLists(raw), path, q, p, why);
      throw new InputError(
        path,
        `it is missing: give a ${count(q)} × ${count(p)} matrix, or { rows, columns, apply(x, out), adjoint(v, out) }`,
      );
    }
    const map = ownMap(raw, p, q, watch);
    checkAdjoint(map, p, q);
    return map;
  });
  const ownBlocks: OwnPlace[] = [];
  let from = 0;
  for (const { path, own, dim } of [...A, ...B]) {
    if (own) ownBlocks.push({ path, from, dim });
    from += dim;
  }
  return { system: stacked(A, B, L), ownBlocks, hasOwnL: "apply" in L, watch };
}
