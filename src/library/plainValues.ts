// A program may give typed arrays, and one number for a whole vector. Files have neither.
import { filled } from "../math/vector";
import { KINDS } from "../operators/kinds";
import { SHAPES } from "../operators/shapes";
import type { Field } from "../operators/types";
import { InputError, type Path } from "../problem/inputError";
import { isRecord, readTag, readVector } from "../problem/values";

/** These take memory that grows with dim², and time with dim³. */
const DENSE_FIELDS: readonly Field["type"][] = ["matrix", "normals"];
const MOST_DENSE_DIM = 1000;

export const isNumberList = (raw: unknown): raw is ArrayLike<unknown> =>
  Array.isArray(raw) || (ArrayBuffer.isView(raw) && "length" in raw);

/** With arrays for typed arrays, in a list of rows too. A hole becomes `undefined`, and is refused. */
export const asLists = (raw: unknown): unknown =>
  isNumberList(raw)
    ? Array.from(raw, (entry) => (typeof entry === "number" ? entry : asLists(entry)))
    : raw;

const spread = (raw: unknown, dim: number): unknown =>
  typeof raw === "number" ? filled(dim, raw) : asLists(raw);

/** A copy, so that the caller's array is never written to, nor read again. */
export function readAnyVector(raw: unknown, path: Path, dim: number): Float64Array {
  if (raw === 0) return new Float64Array(dim);
  if (typeof raw === "number" && Number.isFinite(raw)) return new Float64Array(dim).fill(raw);
  if (isNumberList(raw) && raw.length === dim) {
    let i = 0;
    while (i < dim && Number.isFinite(raw[i])) i++;
    if (i === dim) return new Float64Array(raw as ArrayLike<number>);
  }
  return Float64Array.from(readVector(spread(raw, dim), path, dim, Number.MAX_VALUE));
}

/** An operator or a set as a file would give it. */
export function asInFile(raw: unknown, path: Path, dim: number, tag: "kind" | "shape"): unknown {
  if (!isRecord(raw)) return raw;
  const definitions = tag === "kind" ? KINDS : SHAPES;
  const names = definitions.map(({ name }) => name);
  const name = readTag(raw, path, tag, names);
  const fields: Record<string, Field | undefined> = definitions[names.indexOf(name)].fields;
  const converted = ([key, value]: [string, unknown]): unknown => {
    const type = fields[key.toLowerCase()]?.type;
    if (type === "set" || type === "operator")
      return asInFile(value, [...path, key], dim, type === "set" ? "shape" : "kind");
    if (type === "vector" || type === "lower" || type === "upper") return spread(value, dim);
    if (type && DENSE_FIELDS.includes(type) && dim > MOST_DENSE_DIM)
      throw new InputError(
        path,
        `${name} keeps a dense matrix, so its limit is dim ${MOST_DENSE_DIM}: give a block of your own`,
      );
    return type ? asLists(value) : value;
  };
  return Object.fromEntries(
    Object.entries(raw)
      .filter(([, value]) => value !== undefined)
      .map((entry) => [entry[0], converted(entry)]),
  );
}
