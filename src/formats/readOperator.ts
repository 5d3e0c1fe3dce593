import { KINDS, kindOf } from "../operators/kinds";
import { SHAPES, shapeOf } from "../operators/shapes";
import { operatorWith, setWith } from "../operators/specs";
import type { Fault, Field, FieldValue, OperatorSpec, SetSpec } from "../operators/types";
import { count, numeral } from "../math/numerals";
import { filled } from "../math/vector";
import { InputError, type Path } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { parseAt } from "../problem/numberText";
import {
  openRecord,
  readEntries,
  readExtended,
  readList,
  readMatrix,
  readNumber,
  readSigned,
  readTag,
  readText,
  readVector,
  type RecordReader,
} from "../problem/values";

function readBound(raw: unknown, path: Path, side: "lower" | "upper"): number | null {
  if (raw === null) return null;
  const value = readExtended(raw, path);
  if (Math.abs(value) <= LIMITS.magnitude) return value;
  if (Math.abs(value) < LIMITS.noBound) {
    throw new InputError(
      path,
      `${numeral(value, 12)} is past the limit of ${numeral(LIMITS.magnitude)} in size: for no bound write null, or ${numeral(LIMITS.noBound)} or more`,
    );
  }
  if (value > 0 === (side === "upper")) return null;
  throw new InputError(
    path,
    `the box is empty: an unbounded ${side} side is ${side === "upper" ? "+∞" : "−∞"}`,
  );
}

function readRows(
  raw: unknown,
  path: Path,
  dim: number,
  least: number,
  most: number,
  items: string,
) {
  const rows = readList(raw, path, (row, at) => readVector(row, at, dim), most, items);
  if (rows.length < least) throw new InputError(path, `give ${least} or more ${items}`);
  return rows;
}

function readField({ type }: Field, raw: unknown, path: Path, dim: number): FieldValue {
  switch (type) {
    case "positive":
    case "nonnegative":
      return readSigned(raw, path, type);
    case "number":
      return readNumber(raw, path);
    case "vector":
      return readVector(raw, path, dim);
    case "lower":
    case "upper":
      return readEntries(raw === null ? filled(dim).map(() => null) : raw, path, dim, (entry, at) =>
        readBound(entry, at, type),
      );
    case "matrix":
      return readMatrix(raw, path, dim, dim);
    case "normals":
      return readRows(raw, path, dim, 1, LIMITS.faces, "faces");
    case "offsets":
      return Array.isArray(raw)
        ? readList(raw, path, readNumber, LIMITS.faces, "faces")
        : [readNumber(raw, path)];
    case "points":
      return readRows(raw, path, 2, 2, LIMITS.curvePoints, "points");
    case "formula":
      parseAt(readText(raw, path), "x", path);
      return readText(raw, path);
    case "expression":
      if (readText(raw, path).length > LIMITS.textLength)
        throw new InputError(path, `the limit is ${count(LIMITS.textLength)} characters`);
      return readText(raw, path);
    case "set":
      return readSet(raw, path, dim);
    case "operator":
      if (path.filter((part) => part === "of").length > LIMITS.inverseDepth) {
        throw new InputError(path, `the limit for inverse is ${LIMITS.inverseDepth} deep`);
      }
      return readOperator(raw, path, () => dim, []).operator;
  }
}

function readFields(fields: Record<string, Field>, record: RecordReader, dim: number) {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [
      key,
      record(
        key,
        (raw, path) => readField(field, raw, path, dim),
        field.optional ? field.initial(dim) : undefined,
      ),
    ]),
  );
}

function refuse(fault: Fault | null | undefined, path: Path): void {
  if (fault) throw new InputError([...path, fault.field], fault.cause);
}

function readSet(raw: unknown, path: Path, dim: number): SetSpec {
  const shape = shapeOf({
    shape: readTag(
      raw,
      path,
      "shape",
      SHAPES.map(({ name }) => name),
    ),
  });
  if (dim < (shape.leastDim ?? 1))
    refuse({ field: "shape", cause: `${shape.name} needs dim ${shape.leastDim} or more` }, path);
  const record = openRecord(raw, path, ["shape", ...Object.keys(shape.fields)]);
  const set = setWith(shape.name, readFields(shape.fields, record, dim));
  refuse(shape.check?.(set, dim), path);
  return set;
}

/** Reads an operator from an object that may hold `otherKeys` too, such as a block's `dim`. */
export function readOperator(
  raw: unknown,
  path: Path,
  readDim: (record: RecordReader) => number,
  otherKeys: readonly string[],
): { operator: OperatorSpec; dim: number; record: RecordReader } {
  const kind = kindOf({
    kind: readTag(
      raw,
      path,
      "kind",
      KINDS.map(({ name }) => name),
    ),
  });
  const record = openRecord(raw, path, ["kind", ...Object.keys(kind.fields), ...otherKeys]);
  const dim = readDim(record);
  const operator = operatorWith(kind.name, readFields(kind.fields, record, dim));
  refuse(kind.check?.(operator, dim), path);
  return { operator, dim, record };
}
