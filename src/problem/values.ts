// Readers for the plain values of a file. Each takes what was written and where it stands.
import type { Matrix } from "../math/matrix";
import { count, counted, numeral } from "../math/numerals";
import { filled, greatest, range, type Vec } from "../math/vector";
import { InputError, type Path } from "./inputError";
import { LIMITS } from "./limits";
import { parseNumber } from "./numberText";

export type Reader<T> = (raw: unknown, path: Path) => T;

export const isRecord = (raw: unknown): raw is Record<string, unknown> =>
  typeof raw === "object" && raw !== null && !Array.isArray(raw);

const quoted = (text: string) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

function expected(what: string, raw: unknown, path: Path): InputError {
  if (raw === undefined) return new InputError(path, `it is missing: give ${what}`);
  const found = Array.isArray(raw)
    ? "a list"
    : isRecord(raw)
      ? "an object"
      : typeof raw === "string"
        ? quoted(raw)
        : String(raw);
  return new InputError(path, `expected ${what}, but found ${found}`);
}

/** A number that may be infinite. */
export const readExtended: Reader<number> = (raw, path) => {
  const value = typeof raw === "string" ? parseNumber(raw, path) : raw;
  if (typeof value !== "number" || Number.isNaN(value)) throw expected("a number", raw, path);
  return value + 0;
};

export function readNumber(raw: unknown, path: Path, limit: number = LIMITS.magnitude): number {
  const value = readExtended(raw, path);
  if (Math.abs(value) <= limit) return value;
  throw new InputError(
    path,
    `${numeral(value, 12)} is past the limit of ${numeral(limit)} in size`,
  );
}

export function readSigned(raw: unknown, path: Path, sign: "positive" | "nonnegative"): number {
  const value = readNumber(raw, path);
  if (value > 0 || (value === 0 && sign === "nonnegative")) return value;
  throw new InputError(
    path,
    `it must be ${sign === "positive" ? "positive" : "0 or more"}, not ${numeral(value)}`,
  );
}

export function readInteger(raw: unknown, path: Path, least: number, most: number): number {
  const value = readExtended(raw, path);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(
    path,
    `it must be a whole number from ${least} to ${count(most)}, not ${numeral(value, 12)}`,
  );
}

export const readText: Reader<string> = (raw, path) => {
  if (typeof raw === "string" || typeof raw === "number") return String(raw);
  throw expected("text in quotes", raw, path);
};

export const readFlag: Reader<boolean> = (raw, path) => {
  if (typeof raw === "boolean") return raw;
  throw expected("true or false", raw, path);
};

export function readList<T>(
  raw: unknown,
  path: Path,
  read: Reader<T>,
  most = Infinity,
  items = "entries",
): T[] {
  if (!Array.isArray(raw)) throw expected("a list", raw, path);
  if (raw.length > most)
    throw new InputError(path, `the limit is ${most} ${items}, and this has ${count(raw.length)}`);
  return raw.map((item, i) => read(item, [...path, i]));
}

/** A list of `dim` entries. A bare value stands for a list of one. */
export function readEntries<T>(raw: unknown, path: Path, dim: number, read: Reader<T>): T[] {
  if (!Array.isArray(raw)) {
    if (dim === 1) return [read(raw, path)];
    throw expected(`a list of ${dim} numbers`, raw, path);
  }
  if (raw.length !== dim)
    throw new InputError(path, `expected ${counted(dim, "number")}, but found ${raw.length}`);
  return readList(raw, path, read);
}

export const readVector = (raw: unknown, path: Path, dim: number, limit?: number): Vec =>
  raw === 0
    ? filled(dim)
    : readEntries(raw, path, dim, (entry, at) => readNumber(entry, at, limit));

export function readMatrix(
  raw: unknown,
  path: Path,
  rows: number,
  columns: number,
  why = "",
): Matrix {
  const flat = Array.isArray(raw) && !raw.some(Array.isArray);
  if (rows === 1 && (flat || (columns === 1 && !Array.isArray(raw))))
    return [readVector(raw, path, columns)];
  const shape = `${counted(rows, "row")} of ${counted(columns, "number")}${why}`;
  if (!Array.isArray(raw) || (flat && columns > 1)) throw expected(shape, raw, path);
  if (raw.length !== rows)
    throw new InputError(path, `expected ${shape}, but found ${counted(raw.length, "row")}`);
  return readList(raw, path, (row, at) => readVector(row, at, columns));
}

const folded = (name: string) => name.toLowerCase().replace(/[\s_-]/g, "");

function editDistance(a: string, b: string): number {
  let row = range(b.length + 1);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j + 1] + 1, next[j] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

export function suggestion(written: string, names: readonly string[]): string {
  const word = folded(written).slice(0, 40);
  const gap = (name: string) => {
    const known = folded(name);
    const abbreviates =
      Math.min(word.length, known.length) > 2 && (known.startsWith(word) || word.startsWith(known));
    return abbreviates ? 0.3 : editDistance(word, known) / Math.max(word.length, known.length);
  };
  const likely = greatest(names, (name) => -gap(name));
  return gap(likely) <= 0.5 ? `did you mean “${likely}”?` : `use one of ${names.join(", ")}`;
}

/** One of `names`, in any letter case. */
export function readChoice<Name extends string>(
  raw: unknown,
  path: Path,
  names: readonly Name[],
): Name {
  if (typeof raw !== "string") throw expected(`one of ${names.join(", ")}`, raw, path);
  const name = names.find((candidate) => folded(candidate) === folded(raw));
  if (name === undefined)
    throw new InputError(path, `${quoted(raw)} is unknown: ${suggestion(raw, names)}`);
  return name;
}

/** The value under one key in any letter case, before the other keys are known. */
export function peek(raw: unknown, path: Path, key: string): unknown {
  if (!isRecord(raw)) throw expected("an object in braces", raw, path);
  return Object.entries(raw).find(([written]) => folded(written) === folded(key))?.[1];
}

export interface RecordReader {
  /** Reads a field. One that is absent takes the fallback, if there is any. */
  <T>(key: string, read: Reader<T>, fallback?: T): T;
}

/** Opens an object whose keys are among `keys`, in any letter case. No key is passed over. */
export function openRecord(raw: unknown, path: Path, keys: readonly string[]): RecordReader {
  if (!isRecord(raw)) throw expected("an object in braces", raw, path);
  const values = new Map<string, unknown>();
  const known = new Map(keys.map((key) => [folded(key), key]));
  for (const [written, value] of Object.entries(raw)) {
    const key = known.get(folded(written));
    if (key === undefined) {
      throw new InputError(
        [...path, written],
        `there is no such field here: ${suggestion(written, keys)}`,
      );
    }
    if (values.has(key)) throw new InputError([...path, written], `“${key}” is given twice`);
    values.set(key, value);
  }
  return (key, read, fallback) => {
    const value = values.get(key);
    return value === undefined && fallback !== undefined ? fallback : read(value, [...path, key]);
  };
}

export const orAbsent =
  <T>(read: Reader<T>): Reader<T | undefined> =>
  (raw, path) =>
    raw === undefined ? undefined : read(raw, path);

/** The discriminating field (kind or shape). If it is absent, a misspelling of it is named. */
export function readTag<Name extends string>(
  raw: unknown,
  path: Path,
  key: string,
  names: readonly Name[],
): Name {
  const value = peek(raw, path, key);
  const misspelt =
    value === undefined &&
    Object.keys(raw as object).find(
      (written) =>
        editDistance(folded(written).slice(0, 40), key) <= 2 && folded(written) !== "dim",
    );
  if (misspelt)
    throw new InputError(
      [...path, misspelt],
      `there is no such field here: did you mean “${key}”?`,
    );
  return readChoice(value, [...path, key], names);
}
