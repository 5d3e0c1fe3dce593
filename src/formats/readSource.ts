// The fields of a file that go with a typed problem.
import { InputError, type Path } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { dimension, type Inclusion, type Side } from "../problem/problem";
import {
  checksumOf,
  DIALECTS,
  GOALS,
  ROLES,
  type NamedTerm,
  type SourceMap,
  type Splitting,
} from "../problem/source";
import {
  isRecord,
  openRecord,
  peek,
  readChoice,
  readEntries,
  readFlag,
  readInteger,
  readList,
  readNumber,
  readText,
  type Reader,
  type RecordReader,
} from "../problem/values";

export const SOURCE_KEYS = ["text", "dialect", "placements", "scaling", "naming"];

const readSide: Reader<Side> = (raw, path) => readChoice(raw, path, ["A", "B"]);
const readFinite: Reader<number> = (raw, path) => readNumber(raw, path, Number.MAX_VALUE);

const readFactor: Reader<number> = (raw, path) => {
  const factor = readFinite(raw, path);
  if (factor > 0) return factor;
  throw new InputError(path, "it must be positive");
};

/** A text may be given as the list of its lines, since JSON has no strings of several. */
export const readProblemText: Reader<string> = (raw, path) =>
  Array.isArray(raw) ? readList(raw, path, readText).join("\n") : readText(raw, path);

const readPlacements: Reader<Record<string, Side>> = (raw, path) => {
  if (!isRecord(raw)) throw new InputError(path, "expected an object in braces");
  return Object.fromEntries(
    Object.entries(raw).map(([id, side]) => [id, readSide(side, [...path, id])]),
  );
};

export function readSplitting(record: RecordReader): Splitting {
  const dialect = record("dialect", (raw, path) => readChoice(raw, path, DIALECTS), null);
  return {
    ...(dialect && { dialect }),
    placements: record("placements", readPlacements, {}),
    scaling: record("scaling", readFlag, true),
  };
}

function readTerm(raw: unknown, path: Path, blocks: Inclusion): NamedTerm {
  const record = openRecord(raw, path, ["id", "label", "role", "side", "rows"]);
  const side = record("side", readSide);
  const readRow: Reader<number> = (row, at) => readInteger(row, at, 0, dimension(blocks[side]) - 1);
  return {
    id: record("id", readText),
    label: record("label", readText),
    role: record("role", (value, at) => readChoice(value, at, ROLES)),
    side,
    rows: record("rows", (value, at) => readList(value, at, readRow, LIMITS.coordinates)),
  };
}

/** Null where the source map was made for other blocks than these. */
export function readSourceMap(raw: unknown, path: Path, blocks: Inclusion): SourceMap | null {
  const checksum = checksumOf(blocks);
  if (peek(raw, path, "checksum") !== checksum) return null;
  const record = openRecord(raw, path, [
    "goal",
    "coordinates",
    "terms",
    "objectiveScale",
    "objectiveConstant",
    "rowScales",
    "checksum",
  ]);
  return {
    goal: record("goal", (value, at) => readChoice(value, at, GOALS)),
    coordinates: record("coordinates", (value, at) =>
      readEntries(value, at, dimension(blocks.A), readText),
    ),
    terms: record("terms", (value, at) =>
      readList(value, at, (term, where) => readTerm(term, where, blocks), LIMITS.terms, "terms"),
    ),
    objectiveScale: record("objectiveScale", readFactor),
    objectiveConstant: record("objectiveConstant", readFinite),
    rowScales: record("rowScales", (value, at) =>
      readEntries(value, at, dimension(blocks.B), readFactor),
    ),
    checksum,
  };
}
