// For the page, until it imports these from plot/graphics and figures/handle.
import type { Vec } from "../math/vector";
import type { SwitchedLayer } from "../problem/document";
import type { Edit } from "../problem/edit";
import type { HandlePlace } from "./graphics";
import type { Role } from "./palette";

export { label, type Dash } from "./graphics";
export type Snap = (point: Vec) => Vec;
export interface Handle extends HandlePlace {
  name: string;
  role: Role;
  layer?: SwitchedLayer;
  move(to: Vec, snap: Snap): Edit;
  toggle?: { action: "add" | "remove"; edit: Edit };
}
