// Which figures a problem has, by the ids under which a document names its panes.
import { range } from "../math/vector";
import type { View } from "../problem/document";
import type { Side } from "../problem/problem";
import type { System } from "../solver/system";
import type { Figure, Moment } from "./figure";
import { graphPane } from "./panes/graphPane";
import { spacePane } from "./panes/spacePane";
import { planeFigure } from "./plane";
import { sliceFigure } from "./slice";
import { stepPlaneFigure } from "./stepPlane";
import { spaceFigure } from "./wholeSpace";

export interface FigureChoice {
  id: string;
  /** In the page's markup. */
  title: string;
}

type Looking = Pick<Moment, "problem" | "system" | "view">;

export const canOverlay = (blocks: readonly { dim: number }[]): boolean =>
  blocks.length > 1 && blocks.every(({ dim }) => dim > 1 && dim === blocks[0].dim);

const sizeOf = (system: System, side: Side) => (side === "A" ? system.p : system.q);
const spaceOf = (view: View, side: Side) => (side === "A" ? "primal" : view.dualPane);

/** One side's figures as `view.blocks` and `view.dualPane` ask, none of them hiding a coordinate. */
export function sideFigures({ system, view }: Looking, side: Side): string[] {
  const [blocks, total, space] = [system[side], sizeOf(system, side), spaceOf(view, side)];
  const whole =
    (view.blocks === "overlaid" && canOverlay(blocks)) ||
    (total > 1 && total <= 3 && (blocks.length === 1 || view.blocks !== "separate"));
  return whole ? [space] : blocks.map((_, index) => `${space}${index + 1}`);
}

/** The problem's own picture, and what must stand beside it. */
export const problemFigures = (looking: Looking): string[] =>
  looking.system.dim === 2 ? ["main"] : sideFigures(looking, "A");

/** The multipliers' picture, in as few panes as can be. */
export const multiplierFigures = (looking: Looking): string[] => sideFigures(looking, "B");

/** Every figure that `figureOf` can make of this problem, in the order of a menu. */
export const figureChoices = (looking: Looking): FigureChoice[] =>
  [
    "main",
    ...(looking.system.dim > 3 ? ["slice"] : []),
    ...sideFigures(looking, "A"),
    ...sideFigures(looking, "B"),
  ].map((id) => ({ id, title: id }));

export function figureOf(moment: Moment, id: string): Figure {
  const { system, view } = moment;
  if (id === "slice") return sliceFigure(moment);
  if (id === "main")
    return (system.dim > 3 ? stepPlaneFigure : system.dim === 2 ? planeFigure : spaceFigure)(
      moment,
    );
  const [, name, number] = /^(\D+)(\d*)$/.exec(id) ?? [];
  const space = name as "primal" | "dual" | "image";
  const side = space === "primal" ? "A" : "B";
  const blocks = system[side];
  const title = { primal: "Primal", dual: "Dual", image: "Image" }[space];
  if (number === "") {
    const groups =
      view.blocks === "overlaid" && canOverlay(blocks)
        ? blocks.map(({ coordinates }) => coordinates)
        : [range(sizeOf(system, side))];
    return spacePane(moment, { id, title: `${title} space`, space, groups });
  }
  const { dim, coordinates } = blocks[Number(number) - 1];
  return dim === 1
    ? graphPane(moment, id, side, Number(number) - 1)
    : spacePane(moment, { id, title: `${title} block ${number}`, space, groups: [coordinates] });
}
