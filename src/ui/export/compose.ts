// From the chosen panes, size and words to a sheet.
import { keepsBack } from "../../figures/keptBack";
import type { Format } from "../../plot/export/formats";
import { footerDrawing, type Heading } from "../../plot/export/headings";
import { textMark } from "../../plot/export/pixelMarks";
import { placesIn, sheetOf, type Place, type Sheet, type Words } from "../../plot/export/sheet";
import type { Snapshot } from "../../problem/document";
import type { Lab } from "../../state/lab";
import type { LiveMoment } from "../../state/moments";
import { isFigure, layersShown } from "../../state/rooms";
import { chartPainter } from "../chart/chartPainter";
import { mapPainter } from "../parameters/mapDrawing";
import type { Job } from "./asking";
import { figurePainter, type Steering } from "./figurePainter";
import type { Painter } from "./painter";
import { passage } from "./passages";
import { nameMarkup } from "./proseLatex";
import { statementPainter } from "./statementPainter";

export interface Composition {
  panes: readonly string[];
  format: Format;
  /** With TeX between dollars. */
  title: string;
  /** Under the panes, written as a scene's caption is. */
  caption?: string;
  /** What runs are called instead, by the names that the page gives them. */
  names?: Readonly<Record<string, string>>;
  /** Whether each pane says what it is. */
  headed: boolean;
}

export const OWN_RUN = "this run";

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
  return placesIn(placeOf(leading), true, headings);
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

const HIDDEN_MAP: Painter = {
  title: "The map",
  nature: "",
  draw: ({ width, height }) => ({
    width,
    height,
    marks: [textMark("It is hidden.", { x: width / 2, y: height / 2 }, { align: "middle" })],
  }),
};

/** Only a film has cameras to `steer`. */
export function paintersAt(
  moment: LiveMoment,
  { panes, names = {}, headed }: Composition,
  fixed: FixedPainters,
  job: Job,
  steer?: Steering,
): Painter[] {
  const nameOf = (name: string) => nameMarkup(names[name]?.trim() ?? "") || name;
  const comparisons = moment.comparisons.map((run) => ({ ...run, name: nameOf(run.name) }));
  const renamed = { ...moment, comparisons };
  // In a still picture the cursor needs the heading that explains it.
  const chart = () => chartPainter(renamed, nameOf(OWN_RUN), headed || !!steer);
  return panes.map((id) => {
    if (isFigure(id)) return figurePainter(renamed, id, job, steer);
    return id === "map" && keepsBack(moment) ? HIDDEN_MAP : (fixed.get(id) ?? chart());
  });
}

const headingOf = (painter: Painter, { headed }: Composition): Heading =>
  headed ? painter : { title: "", nature: "" };

async function wordsOf(
  { title, caption = "" }: Composition,
  width: number,
  footer: string,
): Promise<Words> {
  return {
    title,
    above: await passage("title", title, width),
    below: [footerDrawing(footer, width), ...(await passage("caption", caption, width))],
  };
}

export async function placesFor(
  composition: Composition,
  painters: readonly Painter[],
  footer = "",
): Promise<Place[]> {
  const { panes, format, caption } = composition;
  const headings = painters.map((painter) => headingOf(painter, composition));
  if (!format.size) return placesOnScreen(panes, headings);
  const words = await wordsOf(composition, format.size.width, footer);
  const places = placesIn(format.size, !!format.grows, headings, words);
  if (
    places.every(({ width, height }) => width >= LEAST_PLACE.width && height >= LEAST_PLACE.height)
  )
    return places;
  const remedies = [panes.length > 1 && "fewer", caption && "a shorter caption", "a column"];
  const what = panes.length > 1 ? `${panes.length} panes` : "the pane";
  throw new Error(
    `${what} cannot be read at this size; take ${remedies.filter(Boolean).join(", or ")}`,
  );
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
  return sheetOf(stills, await wordsOf(composition, sheetOf(stills).width, footer));
}

/** The moment, with the layers that the stage shows of it. */
export async function stillSheet(
  composition: Composition,
  moment: LiveMoment,
  fixed: FixedPainters,
  job: Job,
): Promise<Sheet> {
  const shown = { ...moment, view: { ...moment.view, layers: layersShown(moment) } };
  const painters = paintersAt(shown, composition, fixed, job);
  return compose(composition, painters, await placesFor(composition, painters));
}
