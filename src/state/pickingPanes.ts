// The panes in which the two graph points are picked by hand.
import type { System } from "../methods/system";
import type { Side } from "../problem/problem";

/** The figures that have a handle for each side's point. */
const HAS_HANDLE: Record<Side, RegExp> = { A: /^(primal|bars)/, B: /^(dual|image)/ };

/** One pane that holds all of a side's point. In space a drag would reach only two of three coordinates. */
function paneFor({ p, q }: System, side: Side): string {
  const [size, graph, plane, bars] =
    side === "A" ? [p, "primal1", "primal", "bars"] : [q, "dual1", "dual", "dualBars"];
  return size === 1 ? graph : size === 2 ? plane : bars;
}

const SIDES = ["A", "B"] as const;

/** With L = 0 the graphs in the primal–dual plane are bands, with no points to slide. */
const planeHasBoth = ({ dim, normL }: System) => dim === 2 && normL > 0;

/** The fewest panes that show both handles. */
export const pickingPanes = (system: System): string[] =>
  planeHasBoth(system) ? ["main"] : SIDES.map((side) => paneFor(system, side));

/** A missing pane takes the place of one that has no handle and shows neither the step nor the blocks, if there is one. */
export function withPickingPanes(panes: readonly string[], system: System): string[] {
  if (planeHasBoth(system)) return panes.includes("main") ? [...panes] : ["main", ...panes];
  const isSpare = (id: string) =>
    id !== "main" && id !== "blocks" && !SIDES.some((side) => HAS_HANDLE[side].test(id));
  return SIDES.reduce(
    (shown, side) => {
      if (shown.some((id) => HAS_HANDLE[side].test(id))) return shown;
      const spare = shown.findIndex(isSpare);
      return shown.toSpliced(spare < 0 ? shown.length : spare, 1, paneFor(system, side));
    },
    [...panes],
  );
}
