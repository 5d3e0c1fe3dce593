// Which figures a problem gets.
import type { View } from "../problem/document";
import type { System } from "../solver/system";
import { figureOf, sideFigures } from "./catalogue";
import { isPicking, type Figure, type Moment } from "./figure";

export { canOverlay } from "./catalogue";

export function tabsOf({ dim }: Pick<System, "dim">): [View["tab"], string][] {
  if (dim === 2)
    return [
      ["main", "Primal–dual plane"],
      ["spaces", "Graphs of A and B"],
    ];
  const spaces: [View["tab"], string] = ["spaces", "Primal and dual"];
  return dim === 3
    ? [["main", "Whole space"], spaces]
    : [["main", "Step plane"], ["slice", "Slice"], spaces];
}

export const shownTab = (system: Pick<System, "dim">, { tab }: View): View["tab"] =>
  tab === "slice" && system.dim < 4 ? "main" : tab;

export interface Figures {
  main: Figure | null;
  panes: Figure[];
}

export const mainFigure = (moment: Moment): Figure =>
  figureOf(moment, shownTab(moment.system, moment.view) === "slice" ? "slice" : "main");

/** A `narrow` stage shows the main figure or the panes; both only where the picks are in the panes. */
export function figuresOf(moment: Moment, narrow = false): Figures {
  const spacesOnly = moment.view.tab === "spaces";
  const withPanes = spacesOnly || (moment.system.dim > 2 && (!narrow || isPicking(moment)));
  const ids = withPanes ? [...sideFigures(moment, "A"), ...sideFigures(moment, "B")] : [];
  return {
    main: spacesOnly ? null : mainFigure(moment),
    panes: ids.map((id) => figureOf(moment, id)),
  };
}
