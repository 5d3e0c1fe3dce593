import { filled } from "../math/vector";
import { InputError, type Path } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import {
  dimension,
  PROBLEM_DEFAULTS,
  SHIFT_KEY,
  type Block,
  type Problem,
  type RunSettings,
  type Inclusion,
  type Side,
  type Start,
} from "../problem/problem";
import { METHOD_KEYS, readMethodSettings } from "./readMethodSettings";
import { readOperator } from "./readOperator";
import { readSourceMap, readProblemText, readSplitting, SOURCE_KEYS } from "./readSource";
import type { Source, SourceMap, Splitting } from "../problem/source";
import {
  openRecord,
  readInteger,
  readList,
  readMatrix,
  readSigned,
  readText,
  readVector,
  type RecordReader,
} from "../problem/values";

export const SETTING_KEYS = ["start", ...METHOD_KEYS];
export const PROBLEM_KEYS = [
  "title",
  ...SOURCE_KEYS,
  "A",
  "B",
  "L",
  ...SETTING_KEYS,
  "tolerance",
  "maxIterations",
];

export function readBlock(side: Side, raw: unknown, path: Path): Block {
  const readDim = (record: RecordReader) =>
    record("dim", (value, at) => readInteger(value, at, 1, LIMITS.dim));
  const { operator, dim, record } = readOperator(raw, path, readDim, ["dim", SHIFT_KEY[side]]);
  return {
    dim,
    operator,
    shift: record(SHIFT_KEY[side], (value, at) => readVector(value, at, dim), filled(dim)),
  };
}

function readBlocks(side: Side, raw: unknown, path: Path): Block[] {
  if (!Array.isArray(raw)) return [readBlock(side, raw, path)];
  if (raw.length === 0) throw new InputError(path, "the list is empty: give at least one block");
  return readList(
    raw,
    path,
    (block, at) => readBlock(side, block, at),
    LIMITS.coordinates,
    "coordinates in x and v together",
  );
}

export function readSettings(
  record: RecordReader,
  { A, B }: Inclusion,
  origin: Start = { x: filled(dimension(A)), v: filled(dimension(B)) },
): RunSettings {
  const readStart = (raw: unknown, path: Path) => {
    const start = openRecord(raw, path, ["x", "v"]);
    const part = (key: "x" | "v") =>
      start(key, (value, at) => readVector(value, at, origin[key].length), origin[key]);
    return { x: part("x"), v: part("v") };
  };
  return {
    start: record("start", readStart, origin),
    ...readMethodSettings(record, { A: A.length, B: B.length }),
  };
}

function readInclusion(record: RecordReader): Inclusion {
  const A = record("A", (raw, path) => readBlocks("A", raw, path));
  const B = record("B", (raw, path) => {
    const blocks = readBlocks("B", raw, path);
    const total = dimension(A) + dimension(blocks);
    if (total <= LIMITS.coordinates) return blocks;
    throw new InputError(
      path,
      `the limit is ${LIMITS.coordinates} coordinates in x and v together, and this has ${total}`,
    );
  });
  const why = " (a row for each coordinate of B, a column for each of A)";
  return {
    A,
    B,
    L: record("L", (raw, path) => readMatrix(raw, path, dimension(B), dimension(A), why)),
  };
}

/** Makes the blocks of a text that comes without them. */
export type Splitter = (
  text: string,
  splitting: Splitting,
  path: Path,
) => Inclusion & { start: Start; sourceMap: SourceMap };

/** Stored blocks are what runs. A text is split only where it comes without them. */
function readBlocksOrText(
  record: RecordReader,
  split: Splitter | null,
): Inclusion & { source?: Source; start?: Start } {
  const has = (key: string) => record(key, (raw) => raw !== undefined);
  if (!has("text")) {
    const stray = SOURCE_KEYS.find(has);
    if (stray)
      record(stray, (_, path) => {
        throw new InputError(path, "it goes with “text”, which is missing");
      });
    return readInclusion(record);
  }
  const text = record("text", readProblemText);
  const splitting = readSplitting(record);
  if (!split || ["A", "B", "L"].some(has)) {
    const blocks = readInclusion(record);
    const sourceMap = record("naming", (raw, path) => readSourceMap(raw, path, blocks), null);
    return { ...blocks, source: { text, ...splitting, sourceMap } };
  }
  const { sourceMap, ...blocks } = record("text", (_, path) => split(text, splitting, path));
  return { ...blocks, source: { text, ...splitting, sourceMap } };
}

export function readProblem(record: RecordReader, split: Splitter | null): Problem {
  const { A, B, L, source, start } = readBlocksOrText(record, split);
  const maxIterations = record(
    "maxIterations",
    (raw, path) => readInteger(raw, path, 0, LIMITS.iterations),
    PROBLEM_DEFAULTS.maxIterations,
  );
  return {
    title: record("title", readText, PROBLEM_DEFAULTS.title),
    A,
    B,
    L,
    ...readSettings(record, { A, B, L }, start),
    tolerance: record(
      "tolerance",
      (raw, path) => readSigned(raw, path, "nonnegative"),
      PROBLEM_DEFAULTS.tolerance,
    ),
    maxIterations,
    ...(source && { source }),
  };
}
