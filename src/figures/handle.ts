import type { Vec } from "../math/vector";
import type { HandlePlace } from "../plot/graphics";
import type { Role } from "../plot/palette";
import type { SwitchedLayer } from "../problem/document";
import type { Edit } from "../problem/edit";
import type { Draggable } from "../problem/question";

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
  move(to: Vec, snap: Snap): Edit;
  toggle?: { action: "add" | "remove"; edit: Edit };
}

/** A pick's handle is always on offer, and so is one that only changes the view. */
export function isAmong(draggable: readonly Draggable[], { layer, essential }: Handle): boolean {
  const moved = layer === "operators" ? "problem" : layer === "iterates" ? "start" : null;
  return essential || !moved || draggable.includes(moved);
}
