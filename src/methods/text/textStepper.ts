// A method at work, from its text.
import { copy } from "../../math/inPlace";
import { cellOf, type Cell, type Vec } from "../../math/vector";
import { Stepper } from "../stepper";
import type { Operators } from "../system";
import { INNER_STEPS, whenChanged } from "./composed";
import type { Method } from "./method";
import { obstacleTo } from "./obstacle";
import { Program, type Instruction } from "./program";
import type { ParameterValues } from "./scalars";

type Place = Float64Array | Cell;

/** Both are vectors, or both numbers. */
const copying = (to: Place, from: Place): Instruction =>
  to instanceof Float64Array
    ? () => copy(to, from as Float64Array)
    : () => void (to.value = (from as Cell).value);

export class TextStepper extends Stepper {
  readonly parameters: ReadonlyMap<string, Cell>;
  private readonly program: Program;
  private readonly obstacle: Stepper["halt"] = null;
  private readonly starting: Instruction[] = [];
  private readonly stepping: Instruction[] = [];
  private readonly moving: Instruction[] = [];
  private readonly prepareIfChanged: Instruction;

  constructor(method: Method, operators: Operators) {
    super(operators);
    this.parameters = new Map(method.parameters.map(({ name }) => [name, cellOf()]));
    const program = (this.program = new Program(method, operators, this));
    this.prepareIfChanged = whenChanged([...this.parameters.values()], () =>
      this.run(program.preparation),
    );
    const obstacle = obstacleTo(method, operators);
    if (obstacle) {
      this.obstacle = { status: "failed", cause: obstacle.cause };
      this.traced.push(...method.traced.map((value) => program.newPlace(value)));
      return;
    }

    program.instructions = this.starting;
    for (const { now, first } of method.state)
      if (first) this.starting.push(copying(program.place(now), program.place(first)));
    Object.assign(program.cost, { resolvents: 0, products: 0 });

    program.instructions = this.stepping;
    this.traced.push(...method.traced.map((value) => program.place(value)));
    for (const { now, next } of method.state) {
      if (next === now) continue;
      let place = next ? program.place(next) : this.bStar;
      // As in "p = x": the move would overwrite it before it is read.
      if (next?.type === "state")
        this.stepping.push(copying((place = program.newPlace(next)), program.place(next)));
      this.moving.push(copying(program.place(now), place));
    }
  }

  cut(n: number): void {
    const { program } = this;
    program.n.value = n;
    program.allowance.value = INNER_STEPS.most;
    if (n === 0) {
      this.halt = this.obstacle;
      this.run(program.restarts);
      this.run(program.preparation);
      this.run(this.starting);
    }
    this.prepareIfChanged();
    this.resolvents = program.cost.resolvents;
    this.products = program.cost.products;
    this.run(this.stepping);
    if (this.halt?.status === "failed") this.tau.value = this.theta.value = NaN;
    else if (!program.lastProjection) {
      this.findNormal();
      this.theta.value = NaN;
    }
  }

  override complete(): void {
    const { x, v } = this.program.lastProjection ?? {};
    const isAtIterate =
      x?.type === "state" && x.name === "x" && v?.type === "state" && v.name === "v";
    if (!isAtIterate) this.findExcess(this.x, this.v);
  }

  move(): void {
    const { moving } = this;
    for (let i = 0; i < moving.length; i++) moving[i]();
    this.reach.value = Infinity;
  }

  private run(instructions: readonly Instruction[]): void {
    for (let i = 0; i < instructions.length; i++) {
      if (this.halt !== null && this.halt.status === "failed") return;
      instructions[i]();
    }
  }
}

/**
 * The squared length of a difference (x, v*) in a method's metric. It may be negative, where the
 * parameters break the method's conditions. The method must apply to these operators.
 */
export function metricOf(
  method: Method,
  operators: Operators,
): (difference: Vec, values: ParameterValues, n?: number) => number {
  const { metric } = method;
  if (!metric) return (difference) => difference.reduce((total, entry) => total + entry * entry, 0);
  const stepper = new TextStepper(method, operators);
  const program = new Program(method, operators, stepper);
  const result = program.scalar(metric.value);
  return (difference, values, n = 0) => {
    stepper.z.set(difference);
    program.n.value = n;
    for (const [name, cell] of stepper.parameters) cell.value = values[name];
    for (const instruction of [...program.preparation, ...program.instructions]) instruction();
    return result.value;
  };
}
