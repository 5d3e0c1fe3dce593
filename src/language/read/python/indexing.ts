// Indices and slices as NumPy takes them: from 0, from the end if negative, and without a slice's last.
import { range } from "../../../math/vector";
import type { Span } from "../../../syntax/tree";
import { Impossible } from "../../analyse/operations";
import { broadcast, gridOf, numbersIn, shapeText, given, type Grid } from "../program/grids";
import { toArray, type Value } from "./values";

export function slicePlaces([first, last, by]: readonly (number | null)[], size: number): number[] {
  const step = by ?? 1;
  if (step === 0 || ![first, last, step].every((end) => Number.isInteger(end ?? 0)))
    throw new Impossible("a slice takes whole numbers, and a step other than 0");
  const [low, high] = step > 0 ? [0, size] : [-1, size - 1];
  const clamped = (end: number) => Math.min(high, Math.max(low, end < 0 ? end + size : end));
  const from = clamped(first ?? (step > 0 ? 0 : Infinity));
  const to = clamped(last ?? (step > 0 ? Infinity : -Infinity));
  return range(Math.max(0, Math.ceil((to - from) / step))).map((k) => from + k * step);
}

export function placeOf(index: number, size: number): number {
  if (!Number.isInteger(index) || index < -size || index >= size)
    throw new Impossible(`there is no entry ${index} among ${size}, counted from 0`);
  return index < 0 ? index + size : index;
}

export interface Selection {
  shape: number[];
  /** Among the entries, row by row. */
  places: number[];
  /** What was chosen along each axis. */
  axes: number[][];
}

export function selection(grid: Grid, index: Value, at: Span): Selection {
  const written = index.type === "list" && index.isTuple ? index.items : [index];
  const isAxis = (part: Value) => part.type !== "none";
  const missing = grid.shape.length - written.filter(isAxis).length;
  if (missing < 0) throw new Impossible(`${shapeText(grid)} does not take so many indices`);
  const parts: Value[] = [
    ...written,
    ...range(missing).map((): Value => ({ type: "slice", ends: [null, null] })),
  ];

  const [first] = written;
  if (
    written.length === 1 &&
    first.type === "array" &&
    first.kind === "boolean" &&
    first.shape.length === 2
  ) {
    if (first.shape.join() !== grid.shape.join())
      throw new Impossible("the mask does not fit the array");
    const places = numbersIn(first, "an index").flatMap((holds, k) => (holds ? k : []));
    return { shape: [places.length], places, axes: [places] };
  }

  const axes: number[][] = [];
  const lists: Grid[] = [];
  const shape = parts.flatMap((part) => {
    if (part.type === "none") return 1;
    const size = grid.shape[axes.length];
    if (part.type === "slice") return axes[axes.push(slicePlaces(part.ends, size)) - 1].length;
    const array = toArray(part, at);
    const numbers = numbersIn(array, "an index");
    if (array.kind === "boolean" && numbers.length !== size)
      throw new Impossible("the mask does not fit the array");
    const places =
      array.kind === "boolean"
        ? numbers.flatMap((holds, k) => (holds ? k : []))
        : numbers.map((i) => placeOf(i, size));
    axes.push(places);
    if (array.shape.length === 0) return [];
    const own = array.kind === "boolean" ? [places.length] : array.shape;
    lists.push(gridOf(own, (k) => given(places[k])));
    return own;
  });
  const width = grid.shape[1] ?? 1;
  if (lists.length === 2) {
    // Two lists are taken in pairs.
    const pair = broadcast(...lists);
    const [rows, columns] = pair.map((list) => numbersIn(list, "an index"));
    return { shape: [...pair[0].shape], places: rows.map((i, k) => i * width + columns[k]), axes };
  }
  const [rows = [0], columns = [0]] = axes;
  return { shape, places: rows.flatMap((i) => columns.map((j) => i * width + j)), axes };
}
