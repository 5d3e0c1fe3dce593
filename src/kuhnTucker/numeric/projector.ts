import { CutPool } from "../../math/cutPool";
import type { HalfSpace } from "../../math/halfSpace";
import { EPSILON } from "../../math/rounding";
import { addScaled, clamp, distance, norm, slice, sub, type Vec } from "../../math/vector";
import type { Work } from "../../math/work";
import { Cutter, type Steps } from "./cutter";
import type { Scaled } from "./equilibrate";

export type Search =
  | { status: "found"; point: Vec }
  /** No Kuhn–Tucker point lies within `radius` of the point asked about. */
  | { status: "empty"; radius: number }
  | { status: "unresolved" };

/** A search takes some tens of rounds, and more with each coordinate. */
const ROUNDS = { least: 400, perCoordinate: 50 };
/** A projection rests on one cut for each coordinate at most; the rest are kept for later ones. */
const CUTS = { least: 160, perCoordinate: 16 };
/** A search has stalled when its residual has not fallen to this share for so many rounds. */
const STALL = { share: 0.7, rounds: 12 };
/** A stall below this many rounding errors is due to rounding. A badly scaled L raises it, up to its square. */
const STALLED_RESIDUAL = 1e4;
/** In roundings, the residual that a rough search is content with. */
const ROUGH_RESIDUAL = 1e3;
/** In sizes of the problem: how far a search looks. Beyond that, half the digits are gone. */
const HORIZON = 1e7;
/** In sizes of the problem: a search that has come this far without an end reports the way as empty. */
const LONG_WAY = 1e3;
/** An L within this factor of 1 needs no steps but γ = μ = 1. */
const EVEN_NORM = 5;
/** Norms of L beyond these would put the steps, which go by its square, outside a double's digits. */
const NORM_RANGE = [1e-9, 1e10] as const;
/** A small L puts solutions as far out as 1/‖L‖, which is allowed for up to this factor. */
const MOST_STRETCH = 1e6;
/** Factors on γ and μ for the further cuts of a round, in turn: other steps see other faces of Z. */
const STEP_SPREADS = [30, 30, 30, 1000];
/** A cut is also made this many times the recent drift ahead, so that a slow drift speeds up. */
const LOOK_AHEAD = 4;
/** Most searches end within these first rounds, which do without Newton's costly cuts. */
const ROUNDS_WITHOUT_NEWTON = 4;
/** A cut is too inexact for a distant point if its residual is below √(first residual) divided by this. */
const HALFWAY_MARGIN = 10;

/**
 * P_Z from resolvents alone. By Proposition 2.2(iii) Z is the intersection of all the half-spaces,
 * so the projection onto those met so far is improved by the ones made at that projection.
 * The cuts stay between calls, and make later calls cheap. Searches may be interleaved.
 */
export class Projector {
  /** The size of the problem's own numbers, allowing for a small L. */
  readonly size: number;
  readonly system: Scaled;
  private readonly pool: CutPool;
  private readonly cutter: Cutter;
  /** Steps that balance the two resolvents, for each way in which L's scale may be absorbed. */
  private readonly balances: Steps[];
  private readonly stalledResidual: number;
  /** The search whose projection the pool holds. */
  private holder: object | null = null;

  /** With `walls`, it projects onto the part of Z inside them. */
  constructor(system: Scaled, walls: readonly HalfSpace[] = []) {
    this.system = system;
    const capacity = Math.max(CUTS.least, CUTS.perCoordinate * system.dim);
    this.pool = new CutPool(system.dim, capacity + walls.length);
    this.cutter = new Cutter(system, this.pool);
    for (const { normal, anchor } of walls)
      this.pool.add(normal, anchor, 0, EPSILON * norm(anchor), true);
    const l = clamp(system.normL || 1, ...NORM_RANGE);
    const unevenness = Math.max(l, 1 / l);
    this.size = (1 + system.largest) * clamp(1 / l, 1, MOST_STRETCH);
    this.stalledResidual = STALLED_RESIDUAL * Math.min(unevenness, STALLED_RESIDUAL);
    this.balances =
      unevenness < EVEN_NORM
        ? [[1, 1]]
        : [
            [1 / l, 1 / l],
            [1 / l, l],
            [1 / (l * l), 1],
            [1, l * l],
            [1, 1],
          ];
  }

  /** The nearest point of a Z that is known to exist, as exactly as rounding allows. */
  *nearest(y: Vec): Work<Vec | null> {
    const result = yield* this.search(y);
    return result.status === "found" ? result.point : null;
  }

  /** The nearest point but for a residual of `tolerance`, which takes fewer rounds. */
  *roughly(y: Vec, tolerance: number, suffices?: (z: Vec) => boolean): Work<Vec | null> {
    const result = yield* this.search(y, ROUGH_RESIDUAL, tolerance, suffices);
    return result.status === "found" ? result.point : null;
  }

  /** A point of Z, to rounding, that is roughly the nearest. */
  *toward(y: Vec, tolerance: number): Work<Vec | null> {
    const rough = yield* this.roughly(y, tolerance);
    return rough && (yield* this.nearest(rough));
  }

  /** Where a Newton step from z expects a point of Z. */
  newtonGuess(z: Vec): Vec {
    return sub(z, this.cutter.newtonStep(z, this.balances[0]).back);
  }

  /** The projection onto the cuts made so far, which contain Z. Null where they conflict. */
  projectOntoCuts(y: Vec): Vec | null {
    const { pool } = this;
    this.holder = null;
    pool.greatestAngleError = Infinity;
    pool.begin(y, 0);
    return pool.settle(0) ? slice(pool.point, 0, y.length) : null;
  }

  /** The residual at z, in units of its rounding error. Where σ ≤ `tolerance` it counts as 0. */
  residual(z: Vec, tolerance = 0): number {
    let worst = 0;
    for (const steps of this.balances) {
      const own = this.cutter.cut(z, steps);
      if (!(this.cutter.sigma <= tolerance)) worst = Math.max(worst, own);
    }
    return worst;
  }

  /**
   * Stops where σ is at most `roundings` times its rounding error, or at most `tolerance`, or where
   * the projection onto the cuts so far `suffices` for the caller.
   */
  *search(y: Vec, roundings = 1, tolerance = 0, suffices?: (z: Vec) => boolean): Work<Search> {
    const { pool } = this;
    const radius = HORIZON * (this.size + norm(y));
    const rounds = Math.max(ROUNDS.least, ROUNDS.perCoordinate * y.length);
    const visited: Vec[] = [];
    let best = { residual: Infinity, round: 0 };
    // A cut made near Z is inexact, and would swing a projection from afar sideways. So half the
    // digits are found from y with the exact cuts, and the rest from there with all of them.
    const halfway = Math.sqrt(this.residual(y)) / HALFWAY_MARGIN;
    let from = y;
    for (let round = 0; round < rounds; round++) {
      if (this.holder !== visited) pool.begin(from, 0);
      this.holder = visited;
      pool.greatestAngleError = from === y ? 1 / halfway : Infinity;
      const consistent = pool.settle(radius);
      const z = slice(pool.point, 0, y.length);
      if (!consistent || distance(z, y) > radius) return { status: "empty", radius: radius / 2 };
      if (suffices?.(z)) return { status: "found", point: z };
      const residual = this.residual(z, tolerance);
      if (Number.isNaN(residual)) break;
      if (residual < STALL.share * best.residual) best = { residual, round };
      const stalled = round - best.round > STALL.rounds && residual < this.stalledResidual;
      if (residual <= roundings || stalled) return { status: "found", point: z };
      const stuck = round > 0 && distance(z, visited[round - 1]) === 0;
      if (from === y && residual <= (stuck ? ROUGH_RESIDUAL : 1) * halfway) from = z;
      // A fresh start also frees an active set that rounding has locked.
      if (from === z || stuck) this.holder = null;
      visited.push(z);
      this.cutAround(visited);
      yield;
    }
    // Each z is the nearest point of a set that contains Z, so Z is at least as far.
    const reached = Math.max(0, ...visited.map((z) => distance(z, y)));
    return reached > LONG_WAY * this.size
      ? { status: "empty", radius: reached }
      : { status: "unresolved" };
  }

  /** The further cuts of a round, at and near the last point visited. */
  private cutAround(visited: Vec[]): void {
    const { cutter, balances } = this;
    const round = visited.length - 1;
    const z = visited[round];
    const [gamma, mu] = balances[round % balances.length];
    const spread = STEP_SPREADS[round % STEP_SPREADS.length];
    for (const g of [spread, 1 / spread])
      for (const m of [spread, 1 / spread]) cutter.cut(z, [gamma * g, mu * m]);
    if (round % 2 === 1)
      cutter.cut(addScaled(z, LOOK_AHEAD, sub(z, visited[round >> 1])), [gamma, mu]);
    else if (round >= ROUNDS_WITHOUT_NEWTON) cutter.cutByNewton(z, [gamma, mu]);
  }
}
