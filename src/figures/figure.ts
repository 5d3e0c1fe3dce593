import type { LinearView, Window } from "../kuhnTucker/linearView";
import type { Verdict } from "../kuhnTucker/verdict";
import type { Compiled } from "../language/compile";
import { distance, norm, type Vec } from "../math/vector";
import type { Dash } from "../plot/graphics";
import type { Axis } from "../plot/grid";
import type { Rect } from "../plot/labels";
import type { Role } from "../plot/palette";
import type { Size, Viewport } from "../plot/viewport";
import type { Picks, View } from "../problem/document";
import type { Edit } from "../problem/edit";
import type { Problem } from "../problem/problem";
import type { TypedHandle } from "../problem/source";
import type { Run, Step } from "../solver/run";
import type { System } from "../methods/system";
import { planOf } from "./method/plan";
import type { FigureSketch } from "./sketch";

/** Another run, drawn beside the current one. */
export interface Comparison {
  trail: Run;
  name: string;
  role: Role;
  dash?: Dash;
  /** Only a preview, under the pointer. */
  passing?: boolean;
}

/** All that the figures show at one instant. Its parts belong to one and the same problem. */
/** What a figure asks about a problem's text. */
interface Language {
  compiledOf(problem: Problem): Compiled | null;
  handlesOf(problem: Problem): readonly TypedHandle[];
}

export interface Moment {
  problem: Problem;
  /** Null until it has loaded, which is after the front page's first picture. */
  language: Language | null;
  picks: Picks;
  system: System;
  run: Run;
  step: Step;
  view: View;
  /** How much of the current phase has been drawn, from 0 to 1. */
  progress: number;
  /** Null while Z is being computed. */
  verdict: Verdict | null;
  /** A point of Z: the one nearest to zₙ where `exact`, else to an iterate near it. */
  nearest: { point: Vec; exact: boolean } | null;
  watched: Vec | null;
  comparisons: readonly Comparison[];
}

/** Z's outline in a window, once it is known. */
export interface Outline {
  window: Window;
  points: readonly Vec[];
}

export interface FigureChoice {
  id: string;
  /** In the page's markup. */
  title: string;
}

/** A part of a picture that can be pressed. Its sides are in pixels. */
export interface FigureButton extends Rect {
  name: string;
  pressed: boolean;
  edit: Edit;
}

export interface Figure extends FigureChoice {
  /** What the picture is, in a few words: the whole space, a slice or a shadow. */
  nature: string;
  /** What can be done with it. It is for the page alone: no export carries it. */
  hint?: string;
  dim: 2 | 3;
  /** The axes' names, or null where only lengths have a meaning. Without any there is no grid. */
  axes: readonly Axis[] | null;
  /** Whether its two axes measure different things, and so have a scale each. */
  stretched?: boolean;
  defaultCamera: "follow" | "fit";
  /** What the camera frames to fit, and what to follow. */
  overview: readonly Vec[];
  focus: readonly Vec[];
  alwaysClose?: boolean;
  /** Whether it is set out in pixels, so that it has no camera to move. */
  fixed?: boolean;
  /** The pixels at its top that the camera keeps clear. */
  headroom?(size: Size): number;
  /** Where it shows a point of Z. An arrow points there while Z is out of view. */
  solution?: { at: Vec; name: string };
  /** Of the half-space, for the edge-on view. */
  normal?: Vec;
  /** In space: the flats that the first view must not show edge-on, and the step that it must not foreshorten. */
  flats?: { normals: readonly Vec[]; lines: readonly Vec[]; step?: Vec };
  /** The shadows or slices of Z that it shows. */
  linearViews: readonly LinearView[];
  buttons?(viewport: Viewport): FigureButton[];
  /** `outlines` answers `linearViews`, one for one. */
  draw(viewport: Viewport, outlines: readonly (Outline | null)[]): FigureSketch;
}

export const FIXED_FRAME = {
  dim: 2,
  axes: [],
  fixed: true,
  defaultCamera: "fit",
  overview: [],
  focus: [],
  linearViews: [],
} as const satisfies Partial<Figure>;

export const TURN_HINT = "Drag to turn it.";

/** How much of one of the method's phases is drawn: 0 before it, 1 after it. */
export function drawnOf({ view, progress }: Moment, phase: number): number {
  const t = Math.max(0, Math.min(1, view.phase + progress - phase));
  return t * t * (3 - 2 * t);
}

/** Whether the step is some other method's, beside which the projection of (3.16) is drawn. */
export function comparesProjection({ run, view }: Pick<Moment, "run" | "view">): boolean {
  const plan = planOf(run);
  return !!plan && !plan.projectsIterate && view.layers["projective-step"];
}

/** Whether half-spaces belong in the picture: the method projects on them, or a layer asks for them. */
export const hasHalfSpaces = (moment: Pick<Moment, "run" | "view">): boolean =>
  planOf(moment.run)?.projection !== null || comparesProjection(moment);

export const showsHalfSpace = (moment: Moment): boolean =>
  moment.view.layers["half-space"] && hasHalfSpaces(moment);

/**
 * The method's phase in which a part of (3.16) is drawn, by that part's own phase: 0 and 1 are its
 * resolvents, 2 the half-space, 3 the projection and 4 the move. Infinity for a part that is left out.
 */
export function phaseOf(moment: Moment, part: number): number {
  const plan = planOf(moment.run);
  if (!plan) return part;
  const last = plan.method.phases.length - 1;
  if (part === 2 && hasHalfSpaces(moment)) return plan.projection ? last : plan.cutPhase;
  const projects = plan.projectsIterate || comparesProjection(moment);
  return part === 4 || (part === 3 && projects) ? last : Infinity;
}

/** How much of such a part is drawn. */
export function revealed(moment: Moment, part: number): number {
  const phase = phaseOf(moment, part);
  if (moment.step.n < moment.run.iterations) return drawnOf(moment, phase);
  return (part < 3 && phase < Infinity) || isPicking(moment) ? 1 : 0;
}

/** The projection of the iterate, for a camera, if the picture has it. */
export const projectionsOf = (moment: Moment, step = moment.step): Vec[] =>
  phaseOf(moment, 3) < Infinity ? [step.projection] : [];

/** Rounding can shift an iterate that is its own projection by this share of its size. */
const AT_REST = 1e-14;

export const moves = ({ delta, z, next }: Step): boolean =>
  delta > 0 || distance(z, next) > AT_REST * norm(z);

export const isPicking = ({ run, step }: Pick<Moment, "run" | "step">): boolean =>
  run.picking && step.n === run.iterations;

/** Whether a person has put this pane on the open room's stage. */
export const isOnStage = ({ view }: Pick<Moment, "view">, id: string): boolean =>
  !!view.room && !!view.panes[view.room]?.includes(id);
