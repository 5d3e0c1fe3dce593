import type { LinearView, Window } from "../kuhnTucker/linearView";
import type { Verdict } from "../kuhnTucker/verdict";
import type { Vec } from "../math/vector";
import type { Dash } from "../plot/graphics";
import type { Axis } from "../plot/grid";
import type { Role } from "../plot/palette";
import type { Viewport } from "../plot/viewport";
import type { Picks, RivalMethod, View } from "../problem/document";
import type { Problem } from "../problem/problem";
import type { Run, Step } from "../solver/run";
import type { System } from "../methods/system";
import type { FigureSketch } from "./sketch";

/** Another run, drawn beside the current one. */
export interface Comparison {
  trail: Run;
  name: string;
  role: Role;
  dash?: Dash;
  method?: RivalMethod;
  /** Only a preview, under the pointer. */
  passing?: boolean;
}

/** All that the figures show at one instant. Its parts belong to one and the same problem. */
export interface Moment {
  problem: Problem;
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

export interface Figure extends FigureChoice {
  /** What the picture is, in a few words: the whole space, a slice or a shadow. */
  nature: string;
  /** What can be done with it. It is for the page alone: no export carries it. */
  hint?: string;
  dim: 2 | 3;
  /** The axes' names, or null where only lengths have a meaning. */
  axes: readonly Axis[] | null;
  /** Whether its two axes measure different things, and so have a scale each. */
  stretched?: boolean;
  defaultCamera: "follow" | "fit";
  /** What the camera frames to fit, and what to follow. */
  overview: readonly Vec[];
  focus: readonly Vec[];
  alwaysClose?: boolean;
  /** Of the half-space, for the edge-on view. */
  normal?: Vec;
  /** In space: the flats that the first view must not show edge-on. */
  flats?: { normals: readonly Vec[]; lines: readonly Vec[] };
  /** The shadows or slices of Z that it shows. */
  linearViews: readonly LinearView[];
  /** `outlines` answers `linearViews`, one for one. */
  draw(viewport: Viewport, outlines: readonly (Outline | null)[]): FigureSketch;
}

export const TURN_HINT = "Drag to turn it.";

/** How much of a phase is drawn: 0 before it, 1 after it. */
export function revealed({ view, progress, run, step }: Moment, phase: number): number {
  if (step.n === run.iterations) return phase < 3 || isPicking({ run, step }) ? 1 : 0;
  const t = Math.max(0, Math.min(1, view.phase + progress - phase));
  return t * t * (3 - 2 * t);
}

export const isPicking = ({ run, step }: Pick<Moment, "run" | "step">): boolean =>
  run.picking && step.n === run.iterations;
