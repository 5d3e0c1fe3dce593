// The inverse of readDocument. What equals its default is left out.
import { isZero } from "../math/vector";
import { kindOf } from "../operators/kinds";
import { shapeOf } from "../operators/shapes";
import type { Field, FieldValue, OperatorSpec, SetSpec } from "../operators/types";
import {
  DEFAULT_VIEW,
  LAYER_DEFAULTS,
  NO_PICKS,
  type LabDocument,
  type Snapshot,
} from "./document";
import { FORMAT_VERSION } from "./limits";
import { PROBLEM_DEFAULTS, SHIFT_KEY, type Block, type RunSettings, type Side } from "./problem";
import { isRecord } from "./values";

type Written = Record<string, unknown>;

export const sameValue = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

const without = (defaults: object, values: object): Written =>
  Object.fromEntries(
    Object.entries(values).filter(([key, value]) => !sameValue(value, (defaults as Written)[key])),
  );

function writeFields(
  fields: Record<string, Field>,
  spec: Record<string, FieldValue>,
  dim: number,
): Written {
  const written: Written = {};
  for (const [key, field] of Object.entries(fields)) {
    const value = spec[key];
    if (field.type === "set") {
      const set = value as SetSpec;
      written[key] = { shape: set.shape, ...writeFields(shapeOf(set).fields, set, dim) };
    } else if (field.type === "operator") written[key] = writeOperator(value as OperatorSpec, dim);
    else if (!field.optional || !sameValue(value, field.initial(dim))) written[key] = value;
  }
  return written;
}

const writeOperator = (operator: OperatorSpec, dim: number): Written => ({
  kind: operator.kind,
  ...writeFields(kindOf(operator).fields, operator, dim),
});

function writeBlocks(side: Side, blocks: readonly Block[]): Written | Written[] {
  const written = blocks.map(({ dim, operator, shift }) => ({
    dim,
    ...writeOperator(operator, dim),
    ...(!isZero(shift) && { [SHIFT_KEY[side]]: shift }),
  }));
  return written.length === 1 ? written[0] : written;
}

const writeSettings = ({ start, gamma, mu, lambda }: RunSettings): Written =>
  without(PROBLEM_DEFAULTS, {
    start: isZero([...start.x, ...start.v]) ? undefined : start,
    gamma,
    mu,
    lambda,
  });

function writeSnapshot({ problem, notes, view, pins, rivals, byHand }: Snapshot): Written {
  const { title, A, B, L, tolerance, maxIterations } = problem;
  return without(
    { ...PROBLEM_DEFAULTS, notes: "", view: {}, pins: [], rivals: [], byHand: NO_PICKS },
    {
      title,
      notes,
      A: writeBlocks("A", A),
      B: writeBlocks("B", B),
      L,
      ...writeSettings(problem),
      tolerance,
      maxIterations,
      view: without(
        { ...DEFAULT_VIEW, layers: {} },
        { ...view, layers: without(LAYER_DEFAULTS, view.layers) },
      ),
      pins: pins.map(writeSettings),
      rivals,
      byHand,
    },
  );
}

export function writeDocument(document: LabDocument): Written {
  const scenes = document.scenes.map(({ caption, snapshot }) => ({
    caption,
    ...writeSnapshot(snapshot),
  }));
  return {
    version: FORMAT_VERSION,
    ...writeSnapshot(document),
    ...(scenes.length > 0 && { scenes }),
  };
}

/** JSON laid out as a person would: what fits on a line stays on it. */
function layOut(value: unknown, indent: string, width: number): string {
  if (!Array.isArray(value) && !isRecord(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const [open, close, pad] = Array.isArray(value) ? ["[", "]", ""] : ["{", "}", " "];
  const parts = Array.isArray(value)
    ? value.map((item) => layOut(item, inner, width))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : `${JSON.stringify(key)}: ${layOut(item, inner, width)}`,
      );
  const line = `${open}${pad}${parts.join(", ")}${pad}${close}`;
  const numbers = Array.isArray(value) && value.every((item) => typeof item === "number");
  if (numbers || (indent !== "" && indent.length + line.length <= width && !line.includes("\n")))
    return line;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

export const documentText = (document: LabDocument, width = 80): string =>
  `${layOut(writeDocument(document), "", width)}\n`;
