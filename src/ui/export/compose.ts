// From the chosen panes, size and words to a sheet.
import type { Format } from "../../plot/export/formats";
import type { Heading } from "../../plot/export/headings";
import { placesIn, sheetOf, type Place, type Sheet } from "../../plot/export/sheet";
import type { Snapshot } from "../../problem/document";
import type { Lab } from "../../state/lab";
import type { LiveMoment } from "../../state/moments";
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
function placesOnScreen(panes: readonly string[], headings: Heading[]): Place[] {
  const bodies = panes.flatMap((id) => bodyOf(`[data-pane="${id}"]`) ?? []);
  if (bodies.length === panes.length) return bodies.map(placeOf);
  const leading = bodyOf(".pane")?.parentElement;
  if (!leading) throw new Error("no pane is on screen; choose another size");
  return placesIn(placeOf(leading), true, headings, "");
}

/** The map and the typeset problem, which are the same at every step, by their ids. */
export type FixedPainters = ReadonlyMap<string, Painter>;

export async function fixedPainters(
  lab: Lab,
  panes: readonly string[],
  snapshot: Snapshot,
  job: Job,
) {
  const painters = new Map<string, Painter>();
  if (panes.includes("statement")) painters.set("statement", statementPainter(snapshot.problem));
  if (panes.includes("map")) painters.set("map", await mapPainter(lab, snapshot, job.signal));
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

const headingOf = (painter: Painter, { headed }: Composition): Heading =>
  headed ? painter : { title: "", nature: "" };

export function placesFor(
  composition: Composition,
  painters: readonly Painter[],
  footer = "",
): Place[] {
  const { panes, format, title } = composition;
  const headings = painters.map((painter) => headingOf(painter, composition));
  if (!format.size) return placesOnScreen(panes, headings);
  const places = placesIn(format.size, !!format.grows, headings, title, footer);
  if (places.some(({ width, height }) => width < LEAST_PLACE.width || height < LEAST_PLACE.height))
    throw new Error(`${panes.length} panes cannot be read at this size; take fewer, or a column`);
  return places;
}

export async function compose(
  composition: Composition,
  painters: readonly Painter[],
  places: readonly Place[],
  footer = "",
): Promise<Sheet> {
  const stills = [];
  for (const [i, { at, ...size }] of places.entries())
    stills.push({
      figure: headingOf(painters[i], composition),
      at,
      drawing: await painters[i].draw(size),
    });
  return sheetOf(composition.title, stills, footer);
}

/** The moment, with the layers that the stage shows of it. */
export async function stillSheet(
  composition: Composition,
  moment: LiveMoment,
  fixed: FixedPainters,
  job: Job,
): Promise<Sheet> {
  const { panes } = composition;
  const shown = { ...moment, view: { ...moment.view, layers: layersShown(moment) } };
  const painters = paintersAt(shown, panes, fixed, job);
  return compose(composition, painters, placesFor(composition, painters));
}
