// Some coordinates of x, of v* or of Lx, and how the problem and the run look in them.
import { apply, type Matrix } from "../../math/matrix";
import { axis, filled, pick, replaced, type Vec } from "../../math/vector";
import { isSmall, type Viewport } from "../../plot/viewport";
import type { Side } from "../../problem/problem";
import type { Moment } from "../figure";
import { goalOf } from "../parts/kuhnTucker";
import type { ToView } from "../parts/paths";
import type { Lift } from "../parts/step";
import { termsOf, type Space, type PaneTerm } from "./terms";

export interface CoordinateFrame {
  moment: Moment;
  space: Space;
  /** Within x, v* or Lx. */
  coordinates: Vec;
  /** The same within z, where the space is a part of z. */
  inZ: Vec;
  /** Its number among the blocks that share the pane, or 0 if it has the pane to itself. */
  overlaid: number;
  rows: Matrix;
  toView: ToView;
  lift: Lift;
  /** The side whose resolvent acts in this space. */
  side: Side;
  /** Where the coordinates that are not shown are held; null if no term depends on any. */
  held: "projection" | "solution" | null;
  /** That point. */
  heldAt: Vec;
  terms: readonly PaneTerm[];
  /** The shadow of where the run is going. */
  goal: { at: Vec; solves: boolean };
}

export function coordinateFrame(
  moment: Moment,
  space: Space,
  coordinates: Vec,
  overlaid = 0,
): CoordinateFrame {
  const { system, step } = moment;
  const inZ = space === "primal" ? coordinates : coordinates.map((k) => system.p + k);
  const rows =
    space === "image"
      ? coordinates.map((k) => [...system.L[k], ...filled(system.q)])
      : inZ.map((i) => axis(system.dim, i));
  const toView: ToView = space === "image" ? (z) => apply(rows, z) : (z) => pick(z, inZ);
  const goal = goalOf(moment);
  const heldAt = goal.solves ? goal.z : step.projection;
  const terms = termsOf(system, space, coordinates, heldAt).filter(
    ({ pulled }) => !(pulled && overlaid),
  );
  const held = terms.some(({ sliced }) => sliced)
    ? goal.solves
      ? "solution"
      : "projection"
    : null;
  return {
    moment,
    space,
    coordinates,
    inZ,
    overlaid,
    rows,
    toView,
    lift: (z, to) => replaced(z, inZ, to),
    side: space === "primal" ? "A" : "B",
    held,
    heldAt,
    terms,
    goal: { at: toView(goal.z), solves: goal.solves },
  };
}

/** A small pane that holds a space, or several blocks, has room for the step but not for its construction. */
export const isCramped = ({ overlaid }: CoordinateFrame, viewport: Viewport): boolean =>
  isSmall(viewport) && (viewport.dim === 3 || overlaid > 0);
