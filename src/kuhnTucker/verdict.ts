// What is known of Z. The page, the summary and the JSON all read this one verdict.
import type { HalfSpace } from "../math/halfSpace";
import type { Vec } from "../math/vector";

/** The size of 1 in each coordinate of z, and in the pairing of a point with an operator's value. */
export interface Units {
  coordinates: Vec;
  pairing: number;
}

export interface FoundSet {
  status: "found";
  /** The point of Z nearest to the origin. */
  anchor: Vec;
  /** An orthonormal basis of Z's directions; its length is Z's dimension. */
  basis: Vec[];
  /** In one dimension: Z's end against and along its direction, or null where it has none. */
  ends: (Vec | null)[];
  /** Z in the basis, seen from the anchor, where it is known as an intersection of half-spaces. */
  faces: HalfSpace[] | null;
  bounded: boolean;
  /** Whether Z is all of its affine hull: a point, line or plane. */
  affine: boolean;
  /** Whether all points of Z have the same x, and whether they have the same v*. */
  unique: { x: boolean; v: boolean };
  /** Whether all of this was found in exact arithmetic. */
  exact: boolean;
  /** Whether rounding hides so much that the points must be given as "about". */
  approximate: boolean;
  /** How far from the true Z rounding may have put each coordinate of these points. */
  errors: Vec;
  /** The greatest of those. */
  error: number;
  /** The units in which the numeric route found Z. */
  units: Units | null;
  /** Points of Z, whose hull is a first picture of it. */
  samples: Vec[];
}

/** A feasible x, and a direction from it in which the objective falls at a steady rate. */
export interface Ray {
  from: Vec;
  /** Its largest entry has the size 1. */
  direction: Vec;
}

export interface EmptySet {
  status: "empty";
  /** No Kuhn–Tucker point lies this near to the origin. Unless `proved`, nothing more is known. */
  radius: number;
  proved: boolean;
  /** No x meets the constraints, or a minimisation falls without end. Null: neither is established. */
  cause: "infeasible" | "unbounded" | null;
  /** Comes with "unbounded", unless it is too hard to find. */
  ray?: Ray;
}

export type Finding = FoundSet | EmptySet | { status: "unresolved" };

/** `key` is that of the inclusion. */
export type Verdict = Finding & { key: string };

/** Any radius is true of a set that is proved empty. This is the one at which a run has diverged. */
const PROVED_RADIUS = 1e12;

export const provedEmpty = (cause: EmptySet["cause"]): EmptySet => ({
  status: "empty",
  radius: PROVED_RADIUS,
  proved: true,
  cause,
});
