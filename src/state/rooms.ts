// Which room is open, and which panes stand on its stage.
import {
  figureChoices,
  figuresOfStep,
  hasBlocksPane,
  multiplierFigures,
  problemFigures,
  sideFigures,
  type FigureChoice,
} from "../figures/catalogue";
import type { Moment } from "../figures/figure";
import { planOf } from "../figures/method/plan";
import { sameValue } from "../formats/writeDocument";
import { withPickingPanes } from "./pickingPanes";
import { lastPhaseOf } from "../methods/phases";
import type { Room, Snapshot, View } from "../problem/document";

type Looking = Pick<Moment, "problem" | "system" | "view">;

export const ROOM_NAMES: Record<Room, string> = {
  problem: "Problem",
  steps: "Steps",
  parameters: "Parameters",
};

const OTHER_PANES: FigureChoice[] = [
  { id: "chart", title: "The chart" },
  { id: "map", title: "The map" },
  { id: "statement", title: "The problem, typeset" },
];

export const isFigure = (id: string): boolean => OTHER_PANES.every((pane) => pane.id !== id);

export const paneChoices = (looking: Looking): FigureChoice[] => [
  ...figureChoices(looking),
  ...OTHER_PANES,
];

/** A text that names no room opens where it can be read. */
export const roomOf = ({ view, problem }: Pick<Snapshot, "view" | "problem">): Room =>
  view.room ?? (problem.source ? "problem" : "steps");

/** A leading pane and two beside it stay readable on a laptop. */
export const USUAL_PANES = 3;

/** Where the blocks take turns, their pane stands in Steps beside the leading one. */
function usualPanes(looking: Looking, room: Room): string[] {
  const panes = panesOfProblem(looking, room);
  if (room !== "steps" || !looking.problem.activation || panes.includes("blocks")) return panes;
  return panes.toSpliced(1, 0, "blocks").slice(0, Math.max(USUAL_PANES, panes.length));
}

function panesOfProblem(looking: Looking, room: Room): string[] {
  const { system, view } = looking;
  const apart = view.blocks === "separate";
  const together = apart ? { ...looking, view: { ...view, blocks: "together" as const } } : looking;
  const [own, ...beside] = problemFigures(together);
  if (room === "problem") return [own, ...beside];
  if (room === "parameters") return ["map", system.dim < 4 ? "main" : own, "chart"];
  if (system.dim === 2) return ["main"];
  const plan = planOf(looking.problem);
  if (plan && !apart)
    return [...new Set([own, ...figuresOfStep(looking, plan), ...beside])].slice(0, USUAL_PANES);
  if (system.dim === 3) return ["main", ...sideFigures(looking, "A"), ...sideFigures(looking, "B")];
  if (!apart && [own, ...beside].includes("blocks"))
    return [own, ...beside, "main"].slice(0, USUAL_PANES);
  if (!apart) return [own, "main", ...beside, ...multiplierFigures(looking)].slice(0, USUAL_PANES);
  return [...new Set([own, "main", ...sideFigures(looking, "A"), ...sideFigures(looking, "B")])];
}

/** The panes that a menu offers first: those on the stage, those that a room has as a rule, and the proofs. */
export const firstChoices = (looking: Looking): Set<string> =>
  new Set([
    ...panesOf(looking),
    ...usualPanes(looking, "steps"),
    "main",
    ...(hasBlocksPane(looking) ? ["blocks"] : []),
    "why",
    "triangle",
    "chart",
  ]);

/** A document that names no room shows the figures of its `tab`, and all blocks beside them. */
function panesOfTab(looking: Looking): string[] {
  const { system, view } = looking;
  const [primal, dual] = [sideFigures(looking, "A"), sideFigures(looking, "B")];
  if (view.tab === "spaces") return [...primal, ...dual];
  if (system.dim === 2) return ["main"];
  if (system.dim > 3 && view.tab === "slice") return ["slice", ...primal, ...dual];
  // Whoever aimed the step's camera meant it to be seen.
  const stepLeads = system.dim === 3 || view.figures.main || primal.length > 1;
  return stepLeads ? ["main", ...primal, ...dual] : [...primal, "main", ...dual];
}

/** The panes of the open room, the leading one first. None is there twice, and none is empty. */
export function panesOf(looking: Looking): string[] {
  const { view } = looking;
  const room = roomOf(looking);
  const possible = new Set(paneChoices(looking).map(({ id }) => id));
  const chosen = [...new Set(view.panes[room])].filter((id) => possible.has(id));
  if (chosen.length > 0) return chosen;
  // A document of version 1 has neither another method nor turns, and could not show the blocks.
  const namesNoRoom = view.room === null && !planOf(looking.problem) && !looking.problem.activation;
  const byTab = room === "steps" && (namesNoRoom || view.tab !== "main");
  return byTab ? panesOfTab(looking) : usualPanes(looking, room);
}

/** The same, with those that hold the handles while a step is picked by hand. */
export const panesShown = (looking: Looking, picking: boolean): string[] =>
  picking && roomOf(looking) === "steps"
    ? withPickingPanes(panesOf(looking), looking.system)
    : panesOf(looking);

/** The view in another room. What the old room showed is still there on coming back. */
export function inRoom(looking: Looking, room: Room): View {
  const { view } = looking;
  const [from, shown] = [roomOf(looking), panesOf(looking)];
  const unusual = view.room === null && !sameValue(shown, usualPanes(looking, from));
  const panes = unusual ? { ...view.panes, [from]: shown } : view.panes;
  return { ...view, room, panes, enlarged: null };
}

/** `panes` with `id` in the place of `old`. If it was elsewhere on the stage, the two swap. */
export const withPaneReplaced = (panes: readonly string[], old: string, id: string): string[] =>
  panes.map((pane) => (pane === old ? id : pane === id ? old : pane));

/** Whether the player stands where a document opens. */
export const isAtRest = ({ view, step, run }: Moment): boolean =>
  step.n === 0 && view.phase === lastPhaseOf(run) && !step.byHand;

/** At rest the other rooms are about the problem and whole paths, so a step's details wait. */
export function layersShown(moment: Moment) {
  const { layers } = moment.view;
  const room = roomOf(moment);
  if (room === "steps" || !isAtRest(moment)) return layers;
  const halfSpace = layers["half-space"] && room === "problem";
  return { ...layers, construction: false, "half-space": halfSpace };
}
