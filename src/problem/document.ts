import type { Vec } from "../math/vector";
import type { Camera, Orbit } from "../plot/viewport";
import { DEFAULT_MAP, type MapView } from "./mapView";
import type { MethodSettings, Problem, Start } from "./problem";
import type { Question } from "./question";

/** Those of the paper's method. Any other has the phases of its text. */
export const PHASE_NAMES = [
  "Resolvent of A",
  "Resolvent of B",
  "Half-space",
  "Projection",
  "Relaxation",
];
export const LAST_PHASE = PHASE_NAMES.length - 1;

/** The layers that can be switched, and whether each starts on. */
export const LAYER_DEFAULTS = {
  grid: true,
  operators: true,
  "level-curves": true,
  intersection: false,
  "earlier-half-spaces": true,
  "half-space": true,
  /** For another method: the half-space of its graph points, and where (3.16) would go from there. */
  "projective-step": false,
  "kuhn-tucker": true,
  "fejer-circles": true,
  witness: false,
  construction: true,
  path: true,
  iterates: true,
  handles: true,
  labels: true,
};
export type SwitchedLayer = keyof typeof LAYER_DEFAULTS;

export interface FigureView {
  camera?: "follow" | "fit" | Camera;
  /** "edgeOn" keeps the current half-space's boundary edge-on. */
  orbit?: Orbit | "edgeOn";
}

export const VIEW_CHOICES = {
  tab: ["main", "slice", "spaces"],
  blocks: ["together", "separate", "overlaid"],
  dualPane: ["dual", "image"],
  /** "comparison" is "distance" by another name: both show every run that is compared. */
  chart: ["distance", "residuals", "objectives", "comparison"],
  yardstick: ["iterations", "resolvents", "products"],
} as const;

type Choices = { [Key in keyof typeof VIEW_CHOICES]: (typeof VIEW_CHOICES)[Key][number] };

export const ROOMS = ["problem", "steps", "parameters"] as const;
export type Room = (typeof ROOMS)[number];

export interface View extends Choices {
  /** Null in a document that names none, which opens in Steps on the figures of `tab`. */
  room: Room | null;
  /** The panes that a person put on a room's stage, the leading one first. */
  panes: Partial<Record<Room, readonly string[]>>;
  /** The pane that fills the stage, if any. */
  enlarged: string | null;
  /** Whether the steps after this one, and the answer, are kept back. */
  hidesNext: boolean;
  /** The sliders that a scene shows: a parameter of the method, or "number:" and a name of the text. */
  sliders: readonly string[];
  /** The two coordinates that a pane shows where x, or v*, has more than three. */
  primalAxes: Vec;
  dualAxes: Vec;
  map: MapView;
  /** Checksums of the steps that tuning found, each with its method and problem. */
  tuned: Vec;
  step: number;
  phase: number;
  /** The two or three coordinates of z that the slice runs along. */
  slice: Vec;
  layers: Record<SwitchedLayer, boolean>;
  /** By figure: "main", "slice", "primal", "dual2" and so on. */
  figures: Record<string, FigureView>;
  /** The point of Z nearest to this one is watched for Fejér monotonicity; null means the start. */
  witness: Vec | null;
  /** Where the two products of a half-space are tried: on a point of Z, on zₙ, or at a place of its own. */
  testPoint: "solution" | "iterate" | Vec;
}

export const DEFAULT_VIEW: View = {
  room: null,
  panes: {},
  enlarged: null,
  hidesNext: false,
  sliders: [],
  primalAxes: [0, 1],
  dualAxes: [0, 1],
  step: 0,
  phase: LAST_PHASE,
  tab: "main",
  slice: [0, 1],
  blocks: "together",
  dualPane: "dual",
  chart: "distance",
  yardstick: "iterations",
  map: DEFAULT_MAP,
  tuned: [],
  layers: LAYER_DEFAULTS,
  figures: {},
  witness: null,
  testPoint: "solution",
};

/** The view for a problem of other dimensions: all that names a coordinate or a block is reset. */
export function withoutCoordinates(view: View): View {
  const { slice, primalAxes, dualAxes, figures, witness, testPoint, tab, panes, enlarged } =
    DEFAULT_VIEW;
  return {
    ...view,
    slice,
    primalAxes,
    dualAxes,
    figures,
    witness,
    testPoint,
    tab,
    panes,
    enlarged,
  };
}

/** A run of any method beside the main one. Without a start of its own it has the main run's. */
export interface ComparedRun extends MethodSettings {
  start?: Start;
}

/**
 * For each of the first steps, (a + a*, b + b*): every such sum belongs to one pair of graph points.
 * It is null where the algorithm chose.
 */
export type Picks = readonly (Vec | null)[];

/** Steps of Proposition 3.2 that a person chose, before the algorithm takes over. */
export interface ByHand {
  picks: Picks;
  /** Whether the last pick is still being chosen. The run then stops there. */
  picking: boolean;
}

export const countPicked = (picks: Picks): number => picks.filter(Boolean).length;

export const NO_PICKS: ByHand = { picks: [], picking: false };

/** All that one screen shows. */
export interface Snapshot {
  problem: Problem;
  notes: string;
  view: View;
  /** Those with a start come first. Of the others there is at most one for each method. */
  compared: readonly ComparedRun[];
  byHand: ByHand;
}

export interface SavedScene {
  caption: string;
  snapshot: Snapshot;
  question?: Question;
}

export interface Talk {
  /** Empty until it is first stored. */
  name: string;
  scenes: readonly SavedScene[];
}

export const NO_TALK: Talk = { name: "", scenes: [] };

export const isWorksheet = ({ scenes }: Pick<Talk, "scenes">): boolean =>
  scenes.some(({ question }) => question);

/** What a file or a link holds: a screen, and a talk if it has scenes. */
export interface LabDocument extends Snapshot {
  scenes: readonly SavedScene[];
  talkName?: string;
}

export function snapshotOf({ problem, notes, view, compared, byHand }: Snapshot): Snapshot {
  return { problem, notes, view, compared, byHand };
}

export const talkOf = ({ talkName = "", scenes }: LabDocument): Talk => ({
  name: talkName,
  scenes,
});

/** A screen with this talk in place of any that it had. */
export const withTalk = (screen: Snapshot, { name, scenes }: Talk): LabDocument => ({
  ...snapshotOf(screen),
  scenes,
  ...(name && { talkName: name }),
});

/** A talk that has scenes, as a file or a link of its own. It opens on its first scene. */
export const talkDocument = (talk: Talk): LabDocument => withTalk(talk.scenes[0].snapshot, talk);

/** Whether one view fits both problems. */
export const sameBlockSizes = (one: Problem, other: Problem): boolean =>
  (["A", "B"] as const).every(
    (side) =>
      one[side].length === other[side].length &&
      one[side].every(({ dim }, i) => dim === other[side][i].dim),
  );
