// Specs made from other specs, by the types of the fields that their kinds and shapes declare.
import type { Matrix } from "../math/matrix";
import { filled, type Vec } from "../math/vector";
import { kindOf } from "./kinds";
import { shapeOf } from "./shapes";
import type { Bounds, Field, FieldValue, FieldValues, OperatorSpec, SetSpec } from "./types";

type Spec = OperatorSpec | SetSpec;

export const fieldsOf = (spec: Spec): FieldValues => spec as unknown as FieldValues;

/** The caller has made each value from its `Field`, which the compiler cannot follow. */
export const operatorWith = (kind: string, values: FieldValues) =>
  ({ kind, ...values }) as OperatorSpec;
export const setWith = (shape: string, values: FieldValues) => ({ shape, ...values }) as SetSpec;

const definitionOf = (spec: Spec) => ("kind" in spec ? kindOf(spec) : shapeOf(spec));

/** The spec with each field changed, or null where one cannot be. */
function mapFields<Own extends Spec>(
  spec: Own,
  change: (type: Field["type"], value: FieldValue, key: string) => FieldValue | null,
): Own | null {
  const entries = Object.entries(definitionOf(spec).fields).map(([key, { type }]) => [
    key,
    change(type, fieldsOf(spec)[key], key),
  ]);
  return entries.some(([, value]) => value === null)
    ? null
    : { ...spec, ...Object.fromEntries(entries) };
}

const hasOneEntryEach = (type: Field["type"]) => ["vector", "lower", "upper"].includes(type);
const isSpec = (type: Field["type"]) => type === "set" || type === "operator";

/** What it does to coordinate i, or null where it is not separable. */
export function onCoordinate<Own extends Spec>(spec: Own, i: number): Own | null {
  if (!definitionOf(spec).isSeparable?.(spec)) return null;
  return mapFields(spec, (type, value) => {
    if (isSpec(type)) return onCoordinate(value as Spec, i);
    if (type === "matrix") return [[(value as Matrix)[i][i]]];
    return hasOneEntryEach(type) ? [(value as Bounds)[i]] : value;
  });
}

function concatenated<Own extends Spec>(first: Own, second: Own): Own | null {
  if (definitionOf(first) !== definitionOf(second) || !definitionOf(first).joins) return null;
  return mapFields(first, (type, value, key) => {
    const next = fieldsOf(second)[key];
    if (isSpec(type)) return concatenated(value as Spec, next as Spec);
    if (hasOneEntryEach(type)) return [...(value as Bounds), ...(next as Bounds)];
    if (type !== "matrix") return value === next ? value : null;
    const [above, below] = [value as Matrix, next as Matrix];
    return [
      ...above.map((row) => [...row, ...filled(below.length)]),
      ...below.map((row) => [...filled(above.length), ...row]),
    ];
  });
}

interface Sized {
  operator: OperatorSpec;
  dim: number;
}

/** Two operators side by side as one, where their kind allows it. */
export function joined(first: Sized, second: Sized): OperatorSpec | null {
  const beside = ({ operator, dim }: Sized, other: OperatorSpec) => {
    const zero = operator.kind === "zero" && kindOf(other).asZero?.(dim);
    return zero ? { ...other, ...zero } : operator;
  };
  return concatenated(beside(first, second.operator), beside(second, first.operator));
}

export const padded = <T>(values: readonly T[], fresh: readonly T[]): T[] =>
  fresh.map((entry, i) => (i < values.length ? values[i] : entry));

function fitValue(field: Field, value: FieldValue, dim: number): FieldValue {
  const fresh = field.initial(dim);
  switch (field.type) {
    case "positive":
      return value || fresh;
    case "vector":
      return padded(value as Vec, filled(dim));
    case "lower":
    case "upper":
      return padded(value as Bounds, fresh as Bounds);
    case "matrix":
      return (fresh as Matrix).map((row, i) => padded((value as Matrix)[i] ?? [], row));
    case "normals":
      return (value as Matrix).map((row) => padded(row, filled(dim)));
    case "expression":
      return (value as string).replace(/y(\d+)/g, (name, index) => (index > dim ? "0" : name));
    case "set":
      return fitSet(value as SetSpec, (value as SetSpec).shape, dim);
    case "operator":
      return fitOperator(value as OperatorSpec, (value as OperatorSpec).kind, dim);
    default:
      return value;
  }
}

/** A kind's or shape's fields, taken from `old` where it has one of the same name and type. */
function fitFields(
  fields: Record<string, Field>,
  oldFields: Record<string, Field>,
  old: FieldValues,
  dim: number,
) {
  const family = (field?: Field) => (field?.type === "positive" ? "nonnegative" : field?.type);
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [
      key,
      family(oldFields[key]) === family(field)
        ? fitValue(field, old[key], dim)
        : field.initial(dim),
    ]),
  );
}

export function fitSet(old: SetSpec, name: string, dim: number): SetSpec {
  const shape = shapeOf({ shape: dim < (shapeOf({ shape: name }).leastDim ?? 1) ? "box" : name });
  const kept = setWith(
    shape.name,
    fitFields(shape.fields, shapeOf(old).fields, fieldsOf(old), dim),
  );
  return shape.check?.(kept, dim)
    ? setWith(shape.name, fitFields(shape.fields, {}, {}, dim))
    : kept;
}

/** Taking the inverse keeps the operator inside it, and leaving the inverse takes it out again. */
export function fitOperator(
  old: OperatorSpec,
  name: string,
  dim: number,
  mayWrap = false,
): OperatorSpec {
  const kind = kindOf({ kind: name });
  if (old.kind === "inverse" && name !== "inverse") return fitOperator(old.of, name, dim);
  if (name === "inverse" && old.kind !== "inverse" && mayWrap) return { kind: name, of: old };
  const kept = operatorWith(name, fitFields(kind.fields, kindOf(old).fields, fieldsOf(old), dim));
  // A rising formula need not be convex, nor an expression be defined with a variable less.
  const isRefused = kind.check?.(kept, dim);
  return isRefused ? operatorWith(name, fitFields(kind.fields, {}, {}, dim)) : kept;
}

export const freshOperator = (name: string, dim: number): OperatorSpec =>
  fitOperator({ kind: "zero" }, name, dim);

export const freshSet = (name: string, dim: number): SetSpec =>
  fitSet({ shape: "secondOrderCone" }, name, dim);
