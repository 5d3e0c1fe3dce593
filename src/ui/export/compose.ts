// From the chosen panes, size and words to a sheet.
import type { Format } from "../../plot/export/formats";
import { placesIn, sheetOf, type Place, type Sheet } from "../../plot/export/sheet";
import type { Snapshot } from "../../problem/document";
import { loadCompiler } from "../../state/compiler";
import type { LiveMoment } from "../../state/moment";
import { isFigure, layersShown } from "../../state/rooms";
import { chartPainter } from "../chart/chartPainter";
import { mapPainter } from "../parameters/mapDrawing";
import type { Job } from "./asking";
import { figurePainter, type Steering } from "./figurePainter";
import type { Painter } from "./painter";
import { statementPainter } from "./statementPainter";

export interface Composition {
  panes: readonly string[];
  format: Format;
  title: string;
  /** Whether each pane says what it is. */
  headed: boolean;
}

/** In a smaller place, in pixels, a pane's ticks and labels would leave no picture. */
const LEAST_PLACE = { width: 160, height: 120 };

const bodyOf = (pane: string) => document.querySelector(`.stage ${pane} > :last-child`);

function placeOf(element: Element): Place {
  const { x, y } = element.getBoundingClientRect();
  const at = { x: Math.round(x), y: Math.round(y) };
  return { at, width: element.clientWidth, height: element.clientHeight };
}

/** Panes that are not all on screen are each as large as the leading one, one under another. */
function placesOnScreen(panes: readonly string[], headings: Painter[]): Place[] {
  const bodies = panes.flatMap((id) => bodyOf(`[data-pane="${id}"]`) ?? []);
  if (bodies.length === panes.length) return bodies.map(placeOf);
  const leading = bodyOf(".pane")?.parentElement;
  if (!leading) throw new Error("no pane is on screen; choose another size");
  return placesIn(placeOf(leading), true, headings, "");
}

/** The map and the typeset problem, which are the same at every step, by their ids. */
export type FixedPainters = ReadonlyMap<string, Painter>;

export async function fixedPainters(panes: readonly string[], snapshot: Snapshot, job: Job) {
  if (snapshot.problem.source) await loadCompiler();
  const painters = new Map<string, Painter>();
  if (panes.includes("statement")) painters.set("statement", statementPainter(snapshot.problem));
  if (panes.includes("map")) painters.set("map", await mapPainter(snapshot, job.signal));
  return painters;
}

export const paintersAt = (
  moment: LiveMoment,
  panes: readonly string[],
  fixed: FixedPainters,
  job: Job,
  steer?: Steering,
): Painter[] =>
  panes.map((id) =>
    isFigure(id) ? figurePainter(moment, id, job, steer) : (fixed.get(id) ?? chartPainter(moment)),
  );

export async function compose(
  { panes, format, title, headed }: Composition,
  painters: readonly Painter[],
  footer = "",
): Promise<Sheet> {
  const headings = painters.map((painter) => (headed ? painter : { ...painter, title: "" }));
  const places = format.size
    ? placesIn(format.size, !!format.grows, headings, title, footer)
    : placesOnScreen(panes, headings);
  const isCramped = ({ width, height }: Place) =>
    width < LEAST_PLACE.width || height < LEAST_PLACE.height;
  if (format.size && places.some(isCramped))
    throw new Error(`${panes.length} panes cannot be read at this size; take fewer, or a column`);
  const stills = [];
  for (const [i, { at, width, height }] of places.entries())
    stills.push({ figure: headings[i], at, drawing: await painters[i].draw({ width, height }) });
  return sheetOf(title, stills, footer);
}

/** The moment, with the layers that the stage shows of it. */
export function stillSheet(
  composition: Composition,
  moment: LiveMoment,
  fixed: FixedPainters,
  job: Job,
): Promise<Sheet> {
  const { panes } = composition;
  const shown = { ...moment, view: { ...moment.view, layers: layersShown(moment) } };
  return compose(composition, paintersAt(shown, panes, fixed, job));
}
