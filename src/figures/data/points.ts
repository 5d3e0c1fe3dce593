// The data that the blocks hold, with the scaling of the rows undone.
import { greatest, pick, range, scale, type Vec } from "../../math/vector";
import { centerOf, targetOf } from "../../operators/traits";
import { sourceMapOf } from "../../problem/source";
import type { BuiltBlock, System } from "../../methods/system";
import type { Named } from "../ownWords";
import { setTraits } from "../panes/terms";
import { dataRows, ROUNDING, signalBlock, type Datum } from "./recognise";

export interface Table {
  /** The coordinate of x that is the intercept, and the others. */
  one: number;
  weights: Vec;
  rows: Datum[];
}

/** The intercept's column is the one that was written as ±1 throughout, or else the last that can be. */
export function tableOf({ problem, system }: Named): Table | null {
  const { p, L } = system;
  const scales = sourceMapOf(problem)?.rowScales;
  const tables = range(p)
    .map((one) => ({ one, weights: range(p).toSpliced(one, 1), rows: dataRows(system, one) }))
    .filter(({ rows }) => rows.length > 0);
  const ones = ({ one, rows }: Table) =>
    rows.filter(({ k }) => Math.abs(Math.abs(L[k][one]) / (scales?.[k] ?? 1) - 1) < ROUNDING)
      .length;
  return tables.length > 0 ? greatest(tables, (table) => ones(table) + table.one / p) : null;
}

/** A datum at the origin is a term of the intercept alone, which a typed problem may give to A. */
const interceptBlock = ({ A }: System, one: number) =>
  A.find(({ dim, coordinates }) => dim === 1 && coordinates[0] === one);

/** The points (t, y) of a fit. */
export function fitPoints(system: System, { one, weights: [slope], rows }: Table): Vec[] {
  const { L, A } = system;
  const own = interceptBlock(system, one);
  // Where the slope is pulled too, that is a penalty and no datum.
  const atOrigin =
    own && A.every((block) => block === own || !targetOf(block.operator)) && targetOf(own.operator);
  return [
    ...rows.map(({ k, value }) => [L[k][slope] / L[k][one], value / L[k][one]]),
    ...(atOrigin ? [[0, atOrigin[0]]] : []),
  ];
}

export interface Classified {
  at: Vec;
  /** The sign that ⟨w, point⟩ + intercept should have. */
  sign: number;
}

/** Whether the loss is logistic, and so has no margin. */
export const isSmooth = ({ value }: Datum): boolean => Number.isNaN(value);

/** The side of 0 on which a row should lie. */
function wantedSign(datum: Datum): number {
  const { dim, built } = datum.block;
  const loss = (y: number) => built.potential?.value(range(dim).fill(y)) ?? 0;
  return Math.sign(isSmooth(datum) ? loss(-1) - loss(1) : datum.value);
}

function classAtOrigin(block: BuiltBlock | undefined): Classified[] {
  if (!block) return [];
  const { bounds } = setTraits(block);
  const ends = bounds ? [...bounds.lower, ...bounds.upper] : (centerOf(block.operator) ?? []);
  const sign = ends.find((end) => end === 1 || end === -1);
  return sign && ends.filter((end) => typeof end === "number").length === 1
    ? [{ at: [0, 0], sign }]
    : [];
}

export function classifiedPoints(system: System, { one, weights, rows }: Table): Classified[] {
  const points = rows.map((datum) => {
    const row = system.L[datum.k];
    return {
      at: scale(pick(row, weights), 1 / row[one]),
      sign: wantedSign(datum) * Math.sign(row[one]),
    };
  });
  return [...points, ...classAtOrigin(interceptBlock(system, one))];
}

/** The values that a block pulls x toward. */
export interface Signal {
  block: BuiltBlock;
  values: Vec;
}

export function signalOf(system: System): Signal | null {
  const block = signalBlock(system);
  const target = block && targetOf(block.operator);
  if (!block || !target) return null;
  const values = system.A.includes(block)
    ? target
    : block.coordinates.map((k, i) => (target[i] + block.shift[i]) / system.L[k][i]);
  return { block, values };
}
