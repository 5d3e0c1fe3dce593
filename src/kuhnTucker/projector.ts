import { CutPool } from "../math/cutPool";
import type { HalfSpace } from "../math/halfSpace";
import { EPSILON, niceStep } from "../math/rounding";
import { addScaled, clamp, distance, lerp, norm, slice, sub, type Vec } from "../math/vector";
import { Cutter, type Steps } from "./cutter";
import { dataScale } from "./dataScale";
import type { System } from "../solver/system";

export type Nearest =
  | { status: "found"; point: Vec }
  /** No Kuhn–Tucker point lies within `radius` of the point asked about. */
  | { status: "empty"; radius: number }
  | { status: "unresolved" };

/** Thrown by work that was given a deadline and did not meet it. */
export class OutOfTime extends Error {}

const ROUNDS = 400;
const CAPACITY = 160;
/** Rounds without a better residual, after which rounding is taken to have the last word. */
const PATIENCE = 12;

/**
 * P_Z from resolvents alone. By Proposition 2.2(iii) Z is the intersection of all the half-spaces,
 * so the projection onto those met so far is improved by the ones made at that projection.
 * The cuts stay between calls, and make later calls cheap.
 */
export class Projector {
  /** The size of the problem's own numbers, allowing for a small L. */
  readonly size: number;
  readonly system: System;
  deadline = Infinity;
  private readonly pool: CutPool;
  private readonly cutter: Cutter;
  /** Steps that balance the two resolvents, for each way in which L's scale may be absorbed. */
  private readonly balances: Steps[];

  /** The residual, in roundings, at which a search may stall. L magnifies the error of z itself. */
  private readonly floor: number;

  /** With `walls`, it projects onto the part of Z inside them. */
  constructor(system: System, walls: readonly HalfSpace[] = []) {
    this.system = system;
    this.pool = new CutPool(system.dim, CAPACITY + walls.length);
    this.cutter = new Cutter(system, this.pool);
    for (const { normal, anchor } of walls)
      this.pool.add(normal, anchor, 0, EPSILON * norm(anchor), true);
    const l = clamp(system.normL || 1, 1e-9, 1e10);
    this.size = (1 + dataScale(system).largest) * clamp(1 / l, 1, 1e6);
    this.floor = 1e4 * Math.min(Math.max(l, 1 / l), 1e4);
    this.balances =
      l > 0.2 && l < 5
        ? [[1, 1]]
        : [
            [1 / l, 1 / l],
            [1 / l, l],
            [1 / (l * l), 1],
            [1, l * l],
            [1, 1],
          ];
  }

  /** Whether there is a Kuhn–Tucker point at all, and the one nearest to y. */
  locate(y: Vec): Nearest {
    const nearest = this.search(y, 0, 1);
    if (nearest.status !== "found") return nearest;
    // Graphs that only approach each other at infinity meet within rounding somewhere far out.
    // Then they nearly meet a tenth of the way back too, and still do three times as far out.
    const way = distance(y, nearest.point);
    const wayFrom = (share: number, roundings: number) => {
      const check = new Projector(this.system);
      check.deadline = this.deadline;
      const again = check.search(lerp(y, nearest.point, share), 0, roundings);
      return again.status === "found" ? distance(again.point, y) : NaN;
    };
    const runsAway = way > 0.5 && wayFrom(0.9, 1e6) < 0.96 * way && !(wayFrom(3, 1e3) < 2 * way);
    return runsAway ? { status: "empty", radius: niceStep(0.8 * way) } : nearest;
  }

  /** The nearest point of a Z that is known to exist, as exactly as rounding allows. */
  nearest(y: Vec): Vec | null {
    const result = this.search(y, 0, 1);
    return result.status === "found" ? result.point : null;
  }

  /** The nearest point but for a residual of `tolerance`, which takes fewer rounds. */
  roughly(y: Vec, tolerance: number): Vec | null {
    const result = this.search(y, tolerance, 1e3);
    return result.status === "found" ? result.point : null;
  }

  /** An exact point of Z that is roughly the nearest. */
  toward(y: Vec, tolerance: number): Vec | null {
    const rough = this.roughly(y, tolerance);
    return rough && this.nearest(rough);
  }

  /** The residual at z, in units of its rounding error. */
  residual(z: Vec): number {
    return Math.max(...this.balances.map((steps) => this.cutter.cut(z, steps)));
  }

  /** Stops where σ is at most `tolerance`, or at most `roundings` times its rounding error. */
  private search(y: Vec, tolerance: number, roundings: number): Nearest {
    const { pool, cutter, balances } = this;
    const radius = 1e7 * (this.size + norm(y));
    const visited: Vec[] = [];
    let best = { residual: Infinity, round: 0 };
    let from = y;
    const nearEnough = Math.sqrt(this.residual(y)) / 10;
    pool.greatestTilt = 1 / nearEnough;
    pool.begin(y, 0);
    for (let round = 0; round < ROUNDS; round++) {
      if (performance.now() > this.deadline) throw new OutOfTime();
      const consistent = pool.settle(radius);
      const z = slice(pool.point, 0, y.length);
      if (!consistent || distance(z, y) > radius)
        return { status: "empty", radius: niceStep(radius / 2) };
      let residual = 0;
      for (const steps of balances) {
        const own = cutter.cut(z, steps);
        if (!(cutter.sigma <= tolerance)) residual = Math.max(residual, own);
      }
      if (Number.isNaN(residual)) break;
      if (residual < 0.7 * best.residual) best = { residual, round };
      const stalled = round - best.round > PATIENCE && residual < this.floor;
      if (residual <= roundings || stalled) return { status: "found", point: z };
      // A cut made near Z is tilted, and would swing a projection from afar sideways. So half the
      // digits are found from y with the exact cuts, and the rest from there with all of them.
      const stuck = round > 0 && distance(z, visited[round - 1]) === 0;
      if (from === y && (residual <= nearEnough || (stuck && residual <= 1e3 * nearEnough)))
        from = z;
      pool.greatestTilt = from === y ? 1 / nearEnough : Infinity;
      // A fresh start also frees an active set that rounding has locked.
      if (from === z || stuck) pool.begin(from, 0);
      visited.push(z);

      const [gamma, mu] = balances[round % balances.length];
      const spread = round % 4 === 3 ? 1000 : 30;
      for (const g of [spread, 1 / spread])
        for (const m of [spread, 1 / spread]) cutter.cut(z, [gamma * g, mu * m]);
      if (round % 2 === 1) cutter.cut(addScaled(z, 4, sub(z, visited[round >> 1])), [gamma, mu]);
      else if (round >= 4) cutter.cutByNewton(z, [gamma, mu]);
    }
    // Each z is the nearest point of a set that contains Z, so Z is at least as far.
    const reached = Math.max(0, ...visited.map((z) => distance(z, y)));
    return reached > 1e3 * this.size
      ? { status: "empty", radius: niceStep(0.8 * reached) }
      : { status: "unresolved" };
  }
}
