// Turns a method's values into a list of small functions on buffers that are made once.
import { addInner, addMultiple, combine, copy, multiply, scaleGap } from "../../math/inPlace";
import { count, numeral } from "../../math/numerals";
import { cellOf, type Cell } from "../../math/vector";
import type { Side } from "../../problem/problem";
import { parted, type Stepper } from "../stepper";
import type { Operators } from "../system";
import {
  composedResolvent,
  INNER_STEPS,
  solution,
  type GraphPoint,
  type Inversion,
} from "./composed";
import { constantOf, forwardOf } from "./constants";
import { haugazeauStep } from "./haugazeau";
import { isLiteral, numberOf } from "./meaning";
import {
  ancestryOf,
  sidesOf,
  type GraphPoints,
  type Method,
  type Projection,
  type Scalar,
  type Value,
  type Vector,
  type VectorOf,
} from "./method";
import { calculate } from "./scalars";

export type Instruction = () => void;

const changesWithinRun = (scalar: Scalar) =>
  [...ancestryOf([scalar])].some(({ type, space }) => space || type === "n" || type === "state");

/** γ, μ and Lx, where a projection's graph points are the resolvents of (3.16) at its own point. */
function freshResolvents({ x, v, graphPoints: { A, B } }: Projection) {
  if (A.type !== "resolvent" || B.type !== "resolvent" || A === B) return null;
  if (A.of.type !== "combination" || B.of.type !== "combination") return null;
  const [gamma, mu] = [A.operator.A, B.operator.B];
  const [{ first: point, second: pull }, { first: image, second: push }] = [A.of, B.of];
  const isProduct = (vector: Vector, by: string, of: Vector) =>
    vector.type === "product" && vector.by === by && vector.of === of;
  const isFresh =
    sidesOf(A).length === 1 &&
    [point, image].every(({ factor }) => isLiteral(factor, 1)) &&
    point.of === x &&
    pull?.factor.type === "arithmetic" &&
    pull.factor.operation === "*" &&
    isLiteral(pull.factor.left, -1) &&
    pull.factor.right === gamma &&
    isProduct(pull.of, "L*", v) &&
    isProduct(image.of, "L", x) &&
    push?.factor === mu &&
    push?.of === v;
  return isFresh && gamma && mu ? { gamma, mu, image: image.of } : null;
}

export class Program {
  /** These depend on the parameters alone, and run again only when one of those changes. */
  readonly preparation: Instruction[] = [];
  /** These begin a run. */
  readonly restarts: Instruction[] = [];
  /** Where instructions go now. */
  instructions: Instruction[] = [];
  /** What a step takes, but for inner iterations. */
  readonly cost = { resolvents: 0, products: 0 };
  readonly n = cellOf();
  readonly allowance = cellOf();
  /** The last projection, if the half-space that it left is the step's own. */
  lastProjection: Projection | null = null;

  private readonly method: Method;
  private readonly operators: Operators;
  private readonly stepper: Stepper;
  private readonly cells = new Map<Scalar, Cell>();
  private readonly buffers = new Map<Vector, Float64Array>();
  private readonly points = { A: new Map<Vector, GraphPoint>(), B: new Map<Vector, GraphPoint>() };
  private readonly projections = new Map<Projection, Record<Vector["space"], Float64Array>>();

  constructor(method: Method, operators: Operators, stepper: Stepper) {
    this.method = method;
    this.operators = operators;
    this.stepper = stepper;
    const { a, b, aStar, bStar } = stepper;
    // The step's last graph points are computed where the stepper keeps them.
    this.points.A.set(method.graphPoints.A, { point: a, dual: aStar });
    this.points.B.set(method.graphPoints.B, { point: b, dual: bStar });
  }

  /** Where a value is found once the instructions so far have run. */
  place(value: Value): Float64Array | Cell {
    return value.space ? this.vector(value) : this.scalar(value);
  }

  newPlace({ space }: Value): Float64Array | Cell {
    return space ? this.newBuffer(space) : cellOf();
  }

  scalar(scalar: Scalar): Cell {
    const cell = this.cells.get(scalar) ?? this.compileScalar(scalar);
    this.cells.set(scalar, cell);
    return cell;
  }

  vector(vector: Vector): Float64Array {
    const buffer = this.buffers.get(vector) ?? this.compileVector(vector);
    this.buffers.set(vector, buffer);
    return buffer;
  }

  private newBuffer(space: Vector["space"]): Float64Array {
    return new Float64Array(space === "primal" ? this.operators.p : this.operators.q);
  }

  private after(scalar: Scalar, instruction: Instruction): void {
    (changesWithinRun(scalar) ? this.instructions : this.preparation).push(instruction);
  }

  private compileScalar(scalar: Scalar): Cell {
    const out = cellOf();
    switch (scalar.type) {
      case "number":
        return cellOf(scalar.value);
      case "constant":
        return cellOf(constantOf(this.operators, scalar.name));
      case "parameter":
        return this.stepper.parameters.get(scalar.name) ?? out;
      case "n":
        return this.n;
      case "state":
        return out;
      case "inner": {
        const [left, right] = [this.vector(scalar.left), this.vector(scalar.right)];
        this.instructions.push(() => {
          out.value = 0;
          addInner(out, left, right);
        });
        return out;
      }
      case "function": {
        const of = this.scalar(scalar.of);
        this.after(scalar, () => calculate(scalar.name, out, of, of));
        return out;
      }
      case "arithmetic": {
        const [left, right] = [this.scalar(scalar.left), this.scalar(scalar.right)];
        this.after(scalar, () => calculate(scalar.operation, out, left, right));
        return out;
      }
    }
  }

  private compileVector(vector: Vector): Float64Array {
    const { stepper } = this;
    const { L } = stepper;
    switch (vector.type) {
      case "zero":
        return this.newBuffer(vector.space);
      case "state":
        return vector.name === "x" || vector.name === "v"
          ? stepper[vector.name]
          : this.newBuffer(vector.space);
      case "combination": {
        const { first, second } = vector;
        const [c, a] = [this.scalar(first.factor), this.vector(first.of)];
        const [d, b] = second ? [this.scalar(second.factor), this.vector(second.of)] : [];
        const out = this.newBuffer(vector.space);
        this.instructions.push(d && b ? () => combine(out, c, a, d, b) : () => multiply(out, c, a));
        return out;
      }
      case "product": {
        const [of, out] = [this.vector(vector.of), this.newBuffer(vector.space)];
        this.instructions.push(
          vector.by === "L" ? () => L.apply(of, out) : () => L.adjoint(of, out),
        );
        this.cost.products++;
        return out;
      }
      case "forward": {
        const { side } = vector;
        const [of, { point, dual }] = [this.vector(vector.of), this.graphPoint(side, vector)];
        const forward = forwardOf(side, this.operators[side]);
        this.instructions.push(() => {
          copy(point, of);
          copy(dual, of);
          forward(dual);
        });
        this.cost.resolvents += this.operators[side].length;
        return dual;
      }
      case "projected": {
        const { projection, space } = vector;
        const results = this.projections.get(projection) ?? this.compileProjection(projection);
        this.projections.set(projection, results);
        return results[space];
      }
      default:
        return vector.type === "solve" || vector.operator["L* B L"]
          ? this.compileComposed(vector)
          : this.compileResolvent(vector);
    }
  }

  private graphPoint(side: Side, source: Vector): GraphPoint {
    const space = side === "A" ? "primal" : "dual";
    const found = this.points[side].get(source) ?? {
      point: this.newBuffer(space),
      dual: this.newBuffer(space),
    };
    this.points[side].set(source, found);
    return found;
  }

  private fail({ span }: VectorOf<"resolvent" | "solve">, why: string): void {
    const cause = `“${this.method.text.slice(span.from, span.to)}” ${why}`;
    this.stepper.halt ??= { status: "failed", cause };
  }

  /** The cell of an operator's coefficient, which stops the run unless it is positive, or 0 if that may be. */
  private coefficient(vector: VectorOf<"resolvent" | "solve">, scalar: Scalar, mayVanish = false) {
    const cell = this.scalar(scalar);
    this.after(scalar, () => {
      if (!(cell.value < Infinity && (cell.value > 0 || (mayVanish && cell.value === 0))))
        this.fail(vector, `needs a positive coefficient, and has ${numeral(cell.value)}`);
    });
    return cell;
  }

  private compileResolvent(vector: VectorOf<"resolvent" | "solve">): Float64Array {
    const [[word, given]] = Object.entries(vector.operator);
    const [side] = sidesOf(vector);
    const resolve = this.stepper[`resolve${side}`];
    const [of, { point, dual }] = [this.vector(vector.of), this.graphPoint(side, vector)];
    const step = this.coefficient(vector, given);
    const [overStep, negated, unused] = [cellOf(), cellOf(), cellOf()];
    this.after(given, () => {
      overStep.value = 1 / step.value;
      negated.value = -step.value;
    });
    this.cost.resolvents += this.operators[side].length;
    if (word === side) {
      this.instructions.push(() => {
        copy(point, of);
        resolve(point, 0, step);
        scaleGap(dual, overStep, of, point, unused);
      });
      return point;
    }
    // Moreau's identity: J_{cT⁻¹}(y) = y − cJ_{T/c}(y/c).
    this.instructions.push(() => {
      multiply(point, overStep, of);
      resolve(point, 0, overStep);
      addMultiple(dual, of, negated, point);
    });
    return dual;
  }

  private compileComposed(vector: VectorOf<"resolvent" | "solve">): Float64Array {
    const { operator } = vector;
    const { operators, stepper, restarts, allowance } = this;
    const argument = this.vector(vector.of);
    const A = operator.A && {
      ...this.graphPoint("A", vector),
      coefficient: this.coefficient(vector, operator.A),
    };
    const result = A?.point ?? this.newBuffer(vector.space);
    const inversion: Inversion = { operators, stepper, argument, result, A, restarts, allowance };
    const linear = (scalar = numberOf(0)) => this.coefficient(vector, scalar, true);
    const composed = operator["L* B L"];
    const invert = composed
      ? composedResolvent(
          inversion,
          this.coefficient(vector, composed),
          this.graphPoint("B", vector),
        )
      : solution(
          inversion,
          linear(operator.Id),
          linear(operator["L* L"] ?? operator["L L*"]),
          vector.space,
        );
    this.instructions.push(() => {
      if (invert()) return;
      const limit =
        allowance.value < 0
          ? ` within the ${count(INNER_STEPS.most)} inner steps that a step may take`
          : "";
      this.fail(vector, `could not be computed: its inner iteration found no solution${limit}`);
    });
    return result;
  }

  /** Whether these are the graph points of the step's answer. */
  private areLast({ A, B }: GraphPoints): boolean {
    return A === this.method.graphPoints.A && B === this.method.graphPoints.B;
  }

  private compileProjection(projection: Projection) {
    const { stepper } = this;
    const [x, v] = [this.vector(projection.x), this.vector(projection.v)];
    const lambda = this.scalar(projection.relaxation);
    const kept = {
      A: { point: stepper.a, dual: stepper.aStar },
      B: { point: stepper.b, dual: stepper.bStar },
    };
    for (const side of ["A", "B"] as const) {
      const { point, dual } = this.graphPoint(side, projection.graphPoints[side]);
      if (point === kept[side].point) continue;
      this.instructions.push(() => {
        copy(kept[side].point, point);
        copy(kept[side].dual, dual);
      });
    }
    const fresh = freshResolvents(projection);
    if (fresh) {
      const [gamma, mu] = [this.scalar(fresh.gamma), this.scalar(fresh.mu)];
      const image = this.vector(fresh.image);
      this.instructions.push(() => stepper.findFreshHalfSpace(x, image, gamma, mu));
    } else
      this.instructions.push(() => {
        stepper.findNormal();
        stepper.findExcess(x, v);
      });
    this.cost.products += 2;
    this.lastProjection = this.areLast(projection.graphPoints) ? projection : null;

    const [result, primal, dual] = parted(stepper.p, stepper.q);
    const factor = cellOf();
    this.instructions.push(() => {
      stepper.findTheta(lambda);
      factor.value = -stepper.theta.value;
      addMultiple(primal, x, factor, stepper.s);
      addMultiple(dual, v, factor, stepper.t);
    });
    if (projection.type === "haugazeau") {
      const start = new Float64Array(result.length);
      const [from, fromX, fromV] = parted(stepper.p, stepper.q);
      this.restarts.push(() => copy(start, stepper.z));
      this.instructions.push(() => {
        copy(fromX, x);
        copy(fromV, v);
        if (!haugazeauStep(start, from, result)) stepper.halt ??= NO_COMMON_POINT;
      });
    }
    return { primal, dual };
  }
}

const NO_COMMON_POINT = {
  status: "diverged",
  cause: "the two half-spaces of Haugazeau's step have no point in common",
} as const;
