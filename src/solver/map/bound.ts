// The lines on a map beyond which its method is not known to converge.
import { range } from "../../math/vector";
import type { Work } from "../../math/work";
import { methodOf } from "../../methods/start";
import { inequalitiesOf, type Inequality } from "../needs";
import { valueAt } from "./axes";
import type { Place } from "./grid";
import type { Sweep } from "./sweep";

/** Where one inequality of the method's `needs` ceases to hold. */
export interface Bound {
  /** "γσ‖L‖² = 1" */
  equation: string;
  lines: Place[][];
}

/** An inequality is taken to change at most once within a stretch. */
const STRETCHES = 8;
/** Halvings of a stretch of 16 cells, to well under a pixel. */
const HALVINGS = 10;
/** Lines across the bound, where each needs the text compiled many times. */
const FEW_LINES = 9;

/** Scans the map along one axis, and joins the changes of neighbouring scans. */
function* linesOf(sweep: Sweep, inequality: Inequality, along: number): Work<Place[][]> {
  const { axes, size } = sweep.grid;
  const scans = axes[along].sets === "number" ? FEW_LINES : size;
  const lines: Place[][] = [];
  let open = new Map<string, Place[]>();
  for (const scan of range(scans)) {
    const other = valueAt(axes[1 - along], (scan * (size - 1)) / (scans - 1), size);
    const placeAt = (index: number) =>
      [other].toSpliced(along, 0, valueAt(axes[along], index, size));
    const holdsAt = (index: number) => sweep.meets(inequality, placeAt(index));
    const continued = new Map<string, Place[]>();
    for (const stretch of range(STRETCHES)) {
      let [from, to] = [stretch, stretch + 1].map((end) => (end * (size - 1)) / STRETCHES);
      const before = holdsAt(from);
      if (before === null || holdsAt(to) !== !before) continue;
      for (let i = 0; i < HALVINGS; i++) {
        const middle = (from + to) / 2;
        [from, to] = holdsAt(middle) === before ? [middle, to] : [from, middle];
      }
      let key = String(before);
      while (continued.has(key)) key += " again";
      const line = open.get(key) ?? [];
      if (line.length === 0) lines.push(line);
      line.push(placeAt((from + to) / 2));
      continued.set(key, line);
    }
    open = continued;
    yield;
  }
  return lines.filter((line) => line.length > 1);
}

export function* boundsOf(sweep: Sweep): Work<Bound[]> {
  const { axes, settings } = sweep.grid;
  const bounds: Bound[] = [];
  for (const inequality of inequalitiesOf(methodOf(settings.method))) {
    const { words, subject } = inequality;
    // A default may follow another parameter or the problem, so no axis can be ruled out but a start.
    const scanned = [0, 1]
      .filter((i) => axes[i].sets !== "start")
      .sort((i, k) => Number(axes[i].sets === "number") - Number(axes[k].sets === "number"));
    for (const along of scanned) {
      const lines = yield* linesOf(sweep, inequality, along);
      if (lines.length === 0) continue;
      bounds.push({ equation: `${words[2 * subject]} = ${words[2 - 2 * subject]}`, lines });
      break;
    }
  }
  return bounds;
}
