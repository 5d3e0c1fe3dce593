import { filled } from "../math/vector";
import { InputError, type Path } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import {
  dimension,
  PARAMETERS,
  PROBLEM_DEFAULTS,
  SHIFT_KEY,
  type Block,
  type Parameter,
  type Problem,
  type RunSettings,
  type Side,
} from "../problem/problem";
import { readOperator } from "./readOperator";
import { readSchedule } from "../problem/schedule";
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

export const SETTING_KEYS = ["start", ...PARAMETERS];
export const PROBLEM_KEYS = ["title", "A", "B", "L", ...SETTING_KEYS, "tolerance", "maxIterations"];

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
  p: number,
  q: number,
  maxIterations: number,
): RunSettings {
  const origin = { x: filled(p), v: filled(q) };
  const readStart = (raw: unknown, path: Path) => {
    const start = openRecord(raw, path, ["x", "v"]);
    const part = (key: "x" | "v") =>
      start(key, (value, at) => readVector(value, at, origin[key].length), origin[key]);
    return { x: part("x"), v: part("v") };
  };
  const schedule = (parameter: Parameter) =>
    record(
      parameter,
      (raw, path) => readSchedule(parameter, raw, path, maxIterations),
      PROBLEM_DEFAULTS[parameter],
    );
  return {
    start: record("start", readStart, origin),
    gamma: schedule("gamma"),
    mu: schedule("mu"),
    lambda: schedule("lambda"),
  };
}

export function readProblem(record: RecordReader): Problem {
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
  const [p, q] = [dimension(A), dimension(B)];
  const maxIterations = record(
    "maxIterations",
    (raw, path) => readInteger(raw, path, 0, LIMITS.iterations),
    PROBLEM_DEFAULTS.maxIterations,
  );
  return {
    title: record("title", readText, PROBLEM_DEFAULTS.title),
    A,
    B,
    L: record("L", (raw, path) =>
      readMatrix(raw, path, q, p, " (a row for each coordinate of B, a column for each of A)"),
    ),
    ...readSettings(record, p, q, maxIterations),
    tolerance: record(
      "tolerance",
      (raw, path) => readSigned(raw, path, "nonnegative"),
      PROBLEM_DEFAULTS.tolerance,
    ),
    maxIterations,
  };
}
