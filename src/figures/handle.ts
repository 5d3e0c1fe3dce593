import type { Vec } from "../math/vector";
import type { HandlePlace } from "../plot/graphics";
import type { Role } from "../plot/palette";
import type { SwitchedLayer } from "../problem/document";
import type { Edit } from "../problem/edit";

/** Rounds a dragged position to round values, or leaves it where snapping is off. */
export type Snap = (point: Vec) => Vec;

export interface Handle extends HandlePlace {
  /** Unique in its figure, and its accessible name. */
  name: string;
  role: Role;
  /** A layer without which the handle would stand on nothing. */
  layer?: SwitchedLayer;
  /** The task in hand needs it: the other handles give way, and out of view it waits at the edge. */
  essential?: boolean;
  /** The id of the typed term that it changes. */
  term?: string;
  /** The parameter that it sets, as a slider would. */
  parameter?: string;
  move(to: Vec, snap: Snap): Edit;
  toggle?: { action: "add" | "remove"; edit: Edit };
}

/** Whether "start", "problem" or the parameter that it sets is listed. Picks and the view are always free. */
export function isAmong(draggable: readonly string[], handle: Handle): boolean {
  const { layer, essential, parameter } = handle;
  const moved = layer === "operators" ? "problem" : layer === "iterates" ? "start" : parameter;
  return essential || !moved || draggable.includes(moved);
}
