// Which figures a problem has, by the ids under which a document names its panes.
import { isIdentity } from "../math/matrix";
import { range, type Vec } from "../math/vector";
import { isPapersMethod } from "../methods/start";
import { ancestryOf } from "../methods/text/method";
import type { View } from "../problem/document";
import type { Side } from "../problem/problem";
import { isMinimisation } from "../solver/objectives";
import type { System } from "../methods/system";
import { dataTitle } from "./data/recognise";
import type { FigureChoice, Moment } from "./figure";
import type { Plan } from "./method/plan";
import { shiftedName } from "./names";
import { hasOperatorTerms, isFeasibility } from "./ownWords";
import type { Space } from "./panes/terms";

export type { FigureChoice };

type Looking = Pick<Moment, "problem" | "system" | "view">;

/** A figure and how `figureOf` makes it.  */
export interface Entry extends FigureChoice {
  recipe:
    | {
        type:
          | "objective"
          | "data"
          | "plane"
          | "wholeSpace"
          | "step"
          | "slice"
          | "blocks"
          | "why"
          | "triangle";
      }
    | { type: "space"; space: Space; groups: Vec[] }
    | { type: "graph"; side: Side; index: number }
    | { type: "bars"; space: "primal" | "dual" };
}

/** The most coordinates that one picture can hold. */
const VISIBLE = 3;

export const canOverlay = (blocks: readonly { dim: number }[]): boolean =>
  blocks.length > 1 &&
  blocks.every(({ dim }) => dim > 1 && dim <= VISIBLE && dim === blocks[0].dim);

const sizeOf = (system: System, side: Side) => (side === "A" ? system.p : system.q);
const spaceOf = (view: View, side: Side): Space => (side === "A" ? "primal" : view.dualPane);
const isOverlaid = ({ system, view }: Looking, side: Side) =>
  view.blocks === "overlaid" && canOverlay(system[side]);
const isSeparate = ({ system, view }: Looking, side: Side) =>
  view.blocks === "separate" && system[side].length > 1;

/** All of some coordinates, or if they are too many the two that the view has chosen. */
function shownOf({ view }: Looking, side: Side, coordinates: Vec): Vec {
  if (coordinates.length <= VISIBLE) return coordinates;
  const chosen = side === "A" ? view.primalAxes : view.dualAxes;
  return chosen.every((k) => coordinates.includes(k)) ? chosen : coordinates.slice(0, 2);
}

const OWNERS = { primal: "The problem's", dual: "The multipliers'", image: "$B$'s own" };

/** The whole of a space in one pane, and each of its blocks in one. */
function spaceEntries(looking: Looking, space: Space): Entry[] {
  const { system } = looking;
  const side = space === "primal" ? "A" : "B";
  const blocks = system[side];
  const paneOf = (id: string, groups: Vec[], detail = ""): Entry => {
    const title = `${OWNERS[space]} ${groups[0].length === 2 ? "plane" : "space"}${detail}`;
    return { id, title, recipe: { type: "space", space, groups } };
  };
  const ofBlocks = blocks.map(({ dim, coordinates }, index): Entry => {
    const id = `${space}${index + 1}`;
    if (dim > 1)
      return paneOf(
        id,
        [shownOf(looking, side, coordinates)],
        blocks.length > 1 ? `, block ${index + 1}` : "",
      );
    const title = `The graph of $${shiftedName(system, side, index)}$`;
    return { id, title, recipe: { type: "graph", side, index } };
  });
  const total = sizeOf(system, side);
  if (total === 1) return ofBlocks;
  const groups = isOverlaid(looking, side)
    ? blocks.map(({ coordinates }) => coordinates)
    : [shownOf(looking, side, range(total))];
  return [paneOf(space, groups), ...ofBlocks];
}

const hasObjective = (looking: Looking) =>
  looking.system.p === 1 && isMinimisation(looking.system) && !hasOperatorTerms(looking);

/** Whether the pane of blocks has something to show: more than one block on a side, or turns. */
export const hasBlocksPane = ({ problem, system }: Looking): boolean =>
  isPapersMethod(problem) && (system.A.length + system.B.length > 2 || !!problem.activation);

function entriesOf(looking: Looking): Entry[] {
  const { dim, p, q } = looking.system;
  const entry = (id: string, title: string, recipe: Entry["recipe"]) => ({ id, title, recipe });
  const data = dataTitle(looking.system);
  const only = (wanted: boolean, ...entries: Entry[]) => (wanted ? entries : []);
  return [
    ...only(
      hasObjective(looking),
      entry("objective", isFeasibility(looking.system) ? "The constraints" : "The objective", {
        type: "objective",
      }),
    ),
    ...spaceEntries(looking, "primal"),
    ...(data ? [entry("data", data, { type: "data" })] : []),
    ...only(hasBlocksPane(looking), entry("blocks", "The blocks", { type: "blocks" })),
    ...only(p > 1, entry("bars", "Every variable", { type: "bars", space: "primal" })),
    dim === 2
      ? entry("main", "The primal–dual plane", { type: "plane" })
      : dim === 3
        ? entry("main", "The whole space", { type: "wholeSpace" })
        : entry("main", "The step", { type: "step" }),
    ...only(dim > VISIBLE, entry("slice", "A slice", { type: "slice" })),
    ...spaceEntries(looking, "dual"),
    ...only(q > 1, entry("dualBars", "Every multiplier", { type: "bars", space: "dual" })),
    ...spaceEntries(looking, "image"),
    entry("why", "Why $H_n$ holds $Z$", { type: "why" }),
    entry("triangle", "Why the step comes closer", { type: "triangle" }),
  ];
}

/** One side's figures as `view.blocks` and `view.dualPane` ask: a pane for each block, unless one holds them all. */
export function sideFigures(looking: Looking, side: Side): string[] {
  const { system, view } = looking;
  const [blocks, total, space] = [system[side], sizeOf(system, side), spaceOf(view, side)];
  const whole =
    isOverlaid(looking, side) ||
    (total > 1 && (blocks.length === 1 || (total <= VISIBLE && view.blocks !== "separate")));
  return whole ? [space] : blocks.map((_, index) => `${space}${index + 1}`);
}

/** The problem's own picture, and what must stand beside it. */
export function problemFigures(looking: Looking): string[] {
  const { p, dim } = looking.system;
  if (hasObjective(looking)) return ["objective"];
  if (dim === 2) return ["main"];
  const data = dataTitle(looking.system) ? ["data"] : [];
  if (p <= VISIBLE || isSeparate(looking, "A") || isOverlaid(looking, "A"))
    return [...sideFigures(looking, "A"), ...data];
  const isCoupled = looking.system.A.length > 1 && hasBlocksPane(looking);
  return isCoupled ? [...data, "blocks", "bars"] : ["primal", ...data, "bars"];
}

/** The multipliers' picture: one pane, unless the view asks for the blocks apart. */
export const multiplierFigures = (looking: Looking): string[] =>
  looking.system.q === 1 || isSeparate(looking, "B")
    ? sideFigures(looking, "B")
    : [looking.view.dualPane];

/** What a method's step needs beside the problem's own picture: a pane for each space that it works in. */
export function figuresOfStep(looking: Looking, { points, projection, method }: Plan): string[] {
  const { L, p, q } = looking.system;
  const isUsed = (space: Space) => points.some(({ pane, phase }) => pane === space && phase >= 0);
  const spaces = (["image", "dual"] as const).filter(
    (space) => isUsed(space) && !(space === "image" && p === q && isIdentity(L)),
  );
  const weighsMultiplier = ancestryOf(method.metric ? [method.metric.value] : []).has(
    method.state[1].now,
  );
  const ofB = q === 1 && spaces.length > 0 ? sideFigures(looking, "B") : spaces;
  return projection ? ["main", ...ofB] : [...ofB, ...(weighsMultiplier ? ["main"] : [])];
}

/**
 * Every figure that `figureOf` can make of this problem, in the order of a menu. Of two ids for one
 * picture, such as "primal" and "primal1" where there is one block, it lists the one that the stage uses.
 */
export function figureChoices(looking: Looking): FigureChoice[] {
  const entries = entriesOf(looking);
  const used = sideFigures(looking, "B");
  const titles = new Set<string>();
  const preferred = entries.toSorted(
    (a, b) => Number(used.includes(b.id)) - Number(used.includes(a.id)),
  );
  const kept = preferred.filter(({ title }) => !titles.has(title) && titles.add(title));
  return entries.filter((entry) => kept.includes(entry)).map(({ id, title }) => ({ id, title }));
}

/** An id that this problem has no figure for, as after an edit of its sizes, gives its own picture. */
export function entryOf(looking: Looking, id: string): Entry {
  const entries = entriesOf(looking);
  const named = (wanted: string) => entries.find((entry) => entry.id === wanted);
  return named(id) ?? named(`${id}1`) ?? entries[0];
}
