// Which figures a problem gets.
import { range } from "../math/vector";
import type { View } from "../problem/document";
import type { Side } from "../problem/problem";
import type { System } from "../solver/system";
import { runProblem, stepAt } from "../solver/run";
import { isPicking, type Figure, type Moment } from "./figure";
import { planeFigure } from "./plane";
import { sliceFigure } from "./slice";
import { stepPlaneFigure } from "./stepPlane";
import { spaceFigure } from "./wholeSpace";
import { graphPane } from "./panes/graphPane";
import { spacePane } from "./panes/spacePane";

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

export const canOverlay = (blocks: readonly { dim: number }[]): boolean =>
  blocks.length > 1 && blocks.every(({ dim }) => dim > 1 && dim === blocks[0].dim);

function panesOfSide(moment: Moment, side: Side): Figure[] {
  const { system, view } = moment;
  const blocks = system[side];
  const total = side === "A" ? system.p : system.q;
  const space = side === "A" ? "primal" : view.dualPane;
  const name = { primal: "Primal", dual: "Dual", image: "Image" }[space];
  const whole = { id: space, title: `${name} space`, space } as const;
  if (view.blocks === "overlaid" && canOverlay(blocks)) {
    return [spacePane(moment, { ...whole, groups: blocks.map(({ coordinates }) => coordinates) })];
  }
  if (total > 1 && total <= 3 && (blocks.length === 1 || view.blocks !== "separate")) {
    return [spacePane(moment, { ...whole, groups: [range(total)] })];
  }
  return blocks.map(({ dim, coordinates }, index) => {
    const id = `${space}${index + 1}`;
    return dim === 1
      ? graphPane(moment, id, side, index)
      : spacePane(moment, {
          id,
          title: `${name} block ${index + 1}`,
          space,
          groups: [coordinates],
        });
  });
}

export interface Figures {
  main: Figure | null;
  panes: Figure[];
}

export function mainFigure(moment: Moment): Figure {
  const { system, view } = moment;
  if (system.dim < 4) return system.dim === 2 ? planeFigure(moment) : spaceFigure(moment);
  return view.tab === "slice" ? sliceFigure(moment) : stepPlaneFigure(moment);
}

/** A `narrow` stage shows the main figure or the panes; both only where the picks are in the panes. */
function arrange(moment: Moment, narrow: boolean): Figures {
  const spacesOnly = moment.view.tab === "spaces";
  const withPanes = spacesOnly || (moment.system.dim > 2 && (!narrow || isPicking(moment)));
  return {
    main: spacesOnly ? null : mainFigure(moment),
    panes: withPanes ? [...panesOfSide(moment, "A"), ...panesOfSide(moment, "B")] : [],
  };
}

/** While a pick is being chosen, the cameras frame the algorithm's own step, and so hold still. */
export function figuresOf(moment: Moment, narrow = false): Figures {
  const figures = arrange(moment, narrow);
  if (!isPicking(moment)) return figures;
  const { problem, picks, step } = moment;
  const run = {
    ...runProblem(
      { ...problem, maxIterations: step.n },
      { picks: picks.slice(0, -1), picking: false },
    ),
    picking: true,
  };
  const steady = arrange({ ...moment, run, step: stepAt(run, run.iterations) }, narrow);
  const framedAs = (figure: Figure, { overview, focus }: Figure) => ({
    ...figure,
    overview,
    focus,
  });
  const { main } = figures;
  return {
    main: main && steady.main && moment.system.dim === 2 ? framedAs(main, steady.main) : main,
    panes: figures.panes.map((pane, i) => framedAs(pane, steady.panes[i] ?? pane)),
  };
}
