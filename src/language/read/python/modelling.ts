// CVXPY's own objects: variables, parameters, objectives and problems.
import { Refusal, type Span } from "../../../syntax/tree";
import { Impossible } from "../../analyse/operations";
import { byName } from "../program/atoms";
import {
  Draft,
  implied,
  nameNode,
  shown,
  usedAt,
  wholeNumbers,
  type Constraint,
  type Objective,
} from "../program/draft";
import {
  alongAxis,
  applied,
  gridOf,
  isData,
  numbersIn,
  shapeText,
  single,
  sizeOf,
  type Grid,
} from "../program/grids";
import {
  arrayOf,
  described,
  isTrue,
  itemsOf,
  toArray,
  type ArrayValue,
  type Call,
  type Value,
  type ValueOf,
} from "./values";

const SIGNS = byName<">=" | "<=">({ "nonneg pos": ">=", "nonpos neg": "<=" });

export function constraintsIn(value: Value, depth = 0): Constraint[] {
  if (value.type === "constraint") return value.constraints;
  if (value.type === "list" && depth < 2) {
    const found = new Set<Constraint>();
    for (const item of new Set(value.items))
      constraintsIn(item, depth + 1).forEach((one) => found.add(one));
    return [...found];
  }
  if (value.type === "array" && value.kind === "boolean") {
    if (numbersIn(value, "a condition").every(Boolean)) return [];
    throw new Refusal("this holds no variable, and is false", value.node);
  }
  const cause = `a list of constraints holds ${described(value)}, which has no <=, >= or ==`;
  throw value.type === "array" ? new Refusal(cause, value.node) : new Impossible(cause);
}

interface Parameter extends Span {
  name: string;
  shape: readonly number[];
  value?: Grid;
}

export class Modelling {
  readonly draft = new Draft();
  readonly parameters: Parameter[] = [];
  /** The values that an earlier run ended with. A parameter is often set after it is used. */
  private readonly settled: readonly Parameter[];
  private readonly numbered = new Map<string, number>();

  constructor(settled: readonly Parameter[]) {
    this.settled = settled;
  }

  private shapeOf(call: Call): number[] {
    const sizes = call.has(0, "shape") ? numbersIn(call.grid(0, "shape"), "a size") : [];
    // Before version 1, the rows and the columns were two arguments.
    return call.has(1) && call.text(1) === null ? [...sizes, call.number(1, "columns")] : sizes;
  }

  private attribute(variable: ArrayValue, name: string, value: Value, at: Span): void {
    const { draft } = this;
    const sign = SIGNS.get(name);
    const own = usedAt(variable, variable.node);
    if (name === "bounds") {
      const ends = itemsOf(value, at);
      if (ends.length !== 2) throw new Refusal("bounds are a lower and an upper one", at);
      ends.forEach(
        (end, k) =>
          end.type === "none" || draft.restrict(own, k ? "<=" : ">=", toArray(end, at), at),
      );
    } else if (!isTrue(value)) return;
    else if (sign) draft.restrict(own, sign, implied(0, at), at);
    else if (name === "symmetric") draft.structure(own, at);
    else if (name === "diag") draft.structure(own, at, (i, j) => i !== j);
    else if (name === "integer" || name === "boolean") throw wholeNumbers(name, at);
    else
      throw new Refusal(
        `the attribute “${name}” is not read: write it as linear constraints if it is that. Semidefinite and complex variables cannot be solved here`,
        at,
      );
  }

  /** One of several variables that a loop makes is told apart by a number. */
  variable(
    call: Call,
    target: (Span & { name: string }) | undefined,
    isOneOfSeveral: boolean,
  ): Value {
    const written = call.text(1, "name");
    const stem = target?.name ?? (written && /^\w+$/.test(written) ? written : "x");
    const count = (this.numbered.get(stem) ?? 0) + 1;
    if (isOneOfSeveral) this.numbered.set(stem, count);
    const shape = this.shapeOf(call);
    const name = isOneOfSeveral ? `${stem}${count}${shape.length > 0 ? "_" : ""}` : stem;
    const variable = arrayOf(this.draft.variable(name, shape, target ?? call.span), "expression");
    for (const { name: key, value, ...span } of call.given)
      if (key && key !== "name" && key !== "shape" && call.has(-1, key))
        this.attribute(variable, key, value, span);
    return variable;
  }

  parameter(call: Call, name = "parameter"): Value {
    const shape = this.shapeOf(call);
    const place = this.parameters.push({ name, shape, ...call.span }) - 1;
    // What else is said of a parameter only checks the value that it is given.
    for (const { name: key } of call.given) call.has(-1, key);
    if (call.has(-1, "value")) this.setParameter(place, call.grid(-1, "value"));
    const unknown = gridOf(shape, (at) => ({
      type: "coordinate",
      variable: `parameter ${place}`,
      at,
    }));
    const grid = this.settled[place]?.value ?? unknown;
    return { ...arrayOf(shown(grid, nameNode(name, call.span)), "expression"), parameter: place };
  }

  setParameter(place: number, value: Grid): void {
    const parameter = this.parameters[place];
    if (sizeOf(parameter.shape) !== value.entries.length || !isData(value))
      throw new Impossible(
        `${parameter.name} is ${shapeText(parameter)} of data, and this does not fit it`,
      );
    parameter.value = { shape: parameter.shape, entries: [...value.entries] };
  }

  objective(call: Call, goal: Objective["goal"], goalSpan: Span): Value {
    const body = call.grid(0, "expr");
    if (body.entries.length !== 1)
      throw new Refusal(
        `an objective is a number, and this is ${shapeText(body)}: take its sum or a norm`,
        body.node,
      );
    return { type: "objective", objective: { goal, goalSpan, body: body.node } };
  }

  problem(call: Call): ValueOf<"problem"> {
    const first = call.value(0, "objective");
    if (first.type !== "objective")
      throw new Impossible(
        `a Problem begins with Minimize(…) or Maximize(…), and this is ${described(first)}`,
      );
    const constraints = call.has(1, "constraints")
      ? constraintsIn(call.value(1, "constraints"))
      : [];
    return {
      type: "problem",
      objective: first.objective,
      constraints: [...new Set(constraints)],
      span: call.span,
    };
  }

  /** SOC(t, X) is ‖X‖ ≤ t, for each column of a matrix. */
  cone(call: Call): Value {
    const [bound, inside, { span }] = [call.grid(0, "t"), call.grid(1, "X"), call];
    const { entries } =
      inside.shape.length === 0
        ? single(applied("abs", span, inside.entries))
        : alongAxis(inside, call.number(2, "axis", 0), (line) => [applied("norm2", span, line)]);
    const norms = shown(
      { shape: [entries.length], entries },
      { type: "bars", of: inside.node, double: true, from: inside.node.from, to: inside.node.to },
    );
    return { type: "constraint", constraints: this.draft.relate(norms, "<=", bound, span) };
  }
}
