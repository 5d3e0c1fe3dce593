// From a method's text to the method, or to the line and the cause of its first slip.
import { keyedCache } from "../../math/memo";
import { TextError } from "../../problem/inputError";
import { LIMITS } from "../../problem/limits";
import type { MethodParameter } from "../../problem/problem";
import { isAllowed } from "../../problem/schedule";
import { Refusal, spanning, type Span } from "../../syntax/tree";
import { isLiteral, numberOf, OPERATORS, Scope } from "./meaning";
import {
  ancestryOf,
  type Assignment,
  type Condition,
  type GraphPoints,
  type Method,
  type Phase,
  type Projection,
  type Scalar,
  type Space,
  type StateVariable,
  type Value,
  type Vector,
} from "./method";
import { FUNCTIONS, KEYWORDS, linesOf, type Line, type Name } from "./syntax";
import { symbolOf } from "./tokens";

const RESERVED = [...OPERATORS.keys(), ...FUNCTIONS, ...KEYWORDS, "n", "norm", "and"];
/** A positive parameter with one of these names is a step size, wherever it is used. */
const STEP_NAMES = /^(gamma|mu|sigma|rho|tau)/;

type LineOf<Type extends Line["type"]> = Line & { type: Type };

/** The parameters that a coefficient is a product or a quotient of. */
function factorsOf(scalar: Scalar): string[] {
  if (scalar.type === "parameter") return [scalar.name];
  return scalar.type === "arithmetic" && "*/".includes(scalar.operation)
    ? [scalar.left, scalar.right].flatMap(factorsOf)
    : [];
}

function roleOf(name: string, given: Scalar, values: readonly Value[]): MethodParameter["role"] {
  const isFactor = values.some(
    (value) =>
      value.type === "resolvent" && Object.values(value.operator).flatMap(factorsOf).includes(name),
  );
  const relaxes = values.some(
    (value) => value.type === "projected" && factorsOf(value.projection.relaxation).join() === name,
  );
  const role =
    isFactor || STEP_NAMES.test(name) ? "step" : relaxes || name === "lambda" ? "relaxation" : null;
  return role && (given.type !== "number" || isAllowed({ name, symbol: name, role }, given.value))
    ? role
    : "number";
}

class Reader {
  private readonly text: string;
  private readonly lines: Line[];
  private readonly scope: Scope;
  /** The names that begin as 0 and turn out to be vectors. */
  private readonly zeros: ReadonlyMap<string, Space>;
  private readonly parameters = new Map<string, Scalar>();
  private readonly state: StateVariable[] = [];

  constructor(text: string, lines: Line[], zeros: ReadonlyMap<string, Space>) {
    this.text = text;
    this.lines = lines;
    this.zeros = zeros;
    const assigned = this.all("assignment").flatMap(({ names }) => names.map(({ name }) => name));
    this.scope = new Scope(text, new Set(assigned));
  }

  private all = <Type extends Line["type"]>(type: Type) =>
    this.lines.filter((line): line is LineOf<Type> => line.type === type);

  read(): Method {
    const { scope, state } = this;
    scope.names.set("n", { space: null, type: "n" });
    this.addState("x", "primal", null);
    this.addState("v", "dual", null);
    for (const line of this.all("parameter")) this.addParameter(line);
    const conditions = this.conditions();
    const metric = this.metric();
    this.addStarts();
    const phases = this.phases();
    const whole = { from: 0, to: this.text.length };
    const last = this.all("assignment").at(-1) ?? whole;
    if (phases.length === 0)
      throw new Refusal("the method has no step: write lines such as x = J(gamma A, x)", whole);
    const graphPoints = this.graphPoints(last, "a step must find", "so that it has a residual");
    for (const variable of state) variable.next = scope.names.get(variable.name) ?? null;
    if (state[0].next === state[0].now)
      throw new Refusal("x is never set, so the iterate would not move", last);
    if (!this.all("assignment").some(({ names }) => names.some(({ name }) => name === "v")))
      state[1].next = null;
    const assignments = phases.flatMap((phase) => phase.assignments);
    const traced = new Set([
      ...state.map(({ now }) => now),
      ...assignments.flatMap(({ values, operations }) => [
        ...operations.flatMap((operation) => [operation.of, operation]),
        ...values,
      ]),
    ]);
    const values = [...ancestryOf([...traced])];
    if (values.filter(({ space }) => space).length > LIMITS.methodVectors)
      throw new Refusal(`the limit is ${LIMITS.methodVectors} vectors in a step`, last);
    return {
      text: this.text,
      parameters: [...this.parameters].map(([name, given]) => ({
        name,
        symbol: symbolOf(name),
        role: roleOf(name, given, values),
        default: given,
      })),
      conditions,
      metric,
      state,
      phases,
      graphPoints,
      traced: [...traced],
      mixesSpaces: scope.mixesSpaces,
    };
  }

  private checkFree({ name, ...span }: Name, isNew: boolean): void {
    const cause = RESERVED.includes(name)
      ? "has a meaning of its own: choose another name"
      : this.parameters.has(name)
        ? "is a parameter already"
        : isNew && /^[xv]$/.test(name)
          ? "begins at the run's start: choose another name"
          : isNew && this.scope.names.has(name) && "is given twice";
    if (cause) throw new Refusal(`“${this.text.slice(span.from, span.to)}” ${cause}`, span);
  }

  private addState(name: string, space: Space | null, first: Value | null): void {
    const now = { space, type: "state", name } as Value;
    this.state.push({ name, now, first, next: null });
    this.scope.names.set(name, now);
  }

  /** Refuses a value that is computed from one of these types. */
  private without<Read extends Value>(types: string, value: Read, span: Span, cause: string): Read {
    if ([...ancestryOf([value])].some(({ type }) => types.split(" ").includes(type)))
      throw new Refusal(cause, span);
    return value;
  }

  private addParameter({ name, value }: LineOf<"parameter" | "start">): void {
    this.checkFree(name, true);
    if (this.parameters.size === LIMITS.methodParameters)
      throw new Refusal(`the limit is ${LIMITS.methodParameters} parameters`, name);
    const cause =
      "a default is made of numbers, earlier parameters, ‖L‖ and beta(…). A formula in n goes in the parameter's field";
    this.parameters.set(name.name, this.without("state n", this.scope.scalar(value), value, cause));
    this.scope.names.set(name.name, { space: null, type: "parameter", name: name.name });
  }

  private conditions(): Condition[] {
    const cause = "a condition is made of numbers, parameters, n, ‖L‖ and beta(…)";
    return this.lines.flatMap((written): Condition[] => {
      if (written.type === "needsSubdifferential") return [{ written, side: written.side }];
      if (written.type !== "needs") return [];
      const sides = written.sides.map((side) =>
        this.without("state", this.scope.scalar(side), side, cause),
      );
      return [{ written, sides, relations: written.relations }];
    });
  }

  private metric(): Method["metric"] {
    const [line, second] = this.all("metric");
    if (second) throw new Refusal("a method has one metric", second);
    if (!line) return null;
    const cause = "a metric is a quadratic form in x and v, such as ‖x‖^2/gamma + ‖L x - v‖^2";
    const value = this.without("forward resolvent", this.scope.scalar(line.value), line, cause);
    if (degreeOf(value) !== 2 || this.scope.graphPoints.A) throw new Refusal(cause, line);
    return { written: line.value, value };
  }

  private addStarts(): void {
    const { scope } = this;
    for (const { name, value } of this.all("start")) {
      this.checkFree(name, true);
      const space = this.zeros.get(name.name);
      const first: Value = space ? { type: "zero", space } : scope.value(value);
      this.addState(name.name, first.space, first);
    }
    // The graph points of a step are its own.
    delete scope.graphPoints.A;
    delete scope.graphPoints.B;
    scope.operations = [];
  }

  private phases(): Phase[] {
    const phases: Phase[] = [];
    for (const line of this.lines) {
      if (line.type === "label") phases.push({ label: line.label, assignments: [] });
      if (line.type !== "assignment") continue;
      if (!phases.at(-1)?.label) phases.push({ label: "", assignments: [] });
      phases[phases.length - 1].assignments.push(this.assignment(line));
    }
    const empty = phases.findIndex(({ assignments }) => assignments.length === 0);
    if (empty < 0) return phases;
    const label = this.all("label").findLast((one) => one.label === phases[empty].label);
    throw new Refusal("this label has no line of the step after it", label ?? this.lines[0]);
  }

  private assignment(written: LineOf<"assignment">): Assignment {
    const { scope } = this;
    const { names, value } = written;
    const isProjection = value.type === "call" && /^(project|haugazeau)$/.test(value.name);
    if (names.length !== (isProjection ? 2 : 1))
      throw new Refusal(
        isProjection
          ? `${value.name} gives two vectors, as in: x, v = ${value.name}(x, v, 1)`
          : "only project and haugazeau give two values: set one name on a line",
        spanning(names[0], names[names.length - 1]),
      );
    const values = isProjection ? this.projected(value) : [scope.value(value)];
    names.forEach((name, i) => {
      this.checkFree(name, false);
      values[i] = this.fitted(name, values[i], value);
      scope.names.set(name.name, values[i]);
    });
    const { operations } = scope;
    scope.operations = [];
    return { written, values, operations };
  }

  /** What is kept from step to step stays a number, or a vector of one space. */
  private fitted({ name, ...span }: Name, value: Value, written: Span): Value {
    const space = this.state.find((variable) => variable.name === name)?.now.space;
    if (space === undefined) return value;
    if (space && isLiteral(value, 0)) return { type: "zero", space };
    if (!space !== !value.space) {
      const [was, is] = space ? ["a vector", "a number"] : ["a number", "a vector"];
      throw new Refusal(
        `“${name}” is ${was}, but this line makes it ${is}`,
        spanning(span, written),
      );
    }
    if (value.space) this.scope.expectIn(space, value, written, `“${name}” lies`);
    return value;
  }

  private graphPoints(span: Span, who: string, why: string): GraphPoints {
    const { A, B } = this.scope.graphPoints;
    if (A && B) return { A, B };
    const side = A ? "B" : "A";
    throw new Refusal(
      `${who} a point of the graph of ${side}, ${why}: take J(c ${side}, …) or ${side}(…)`,
      span,
    );
  }

  private projected(call: LineOf<"assignment">["value"] & { type: "call" }): Vector[] {
    const { scope } = this;
    const { name, args } = call;
    if (args.length < 2 || args.length > 3)
      throw new Refusal(`${name} takes a point and a relaxation, as in ${name}(x, v, 1)`, call);
    const [x, v] = args.slice(0, 2).map((arg) => scope.vector(arg));
    scope.expectIn("primal", x, args[0], `the first argument of ${name} lies`);
    scope.expectIn("dual", v, args[1], `the second argument of ${name} lies`);
    const projection: Projection = {
      type: name as Projection["type"],
      x,
      v,
      relaxation: args[2] ? scope.scalar(args[2]) : numberOf(1),
      graphPoints: this.graphPoints(call, `${name} must come after`, "which makes its half-space"),
    };
    return (["primal", "dual"] as const).map((space) => ({ type: "projected", space, projection }));
  }
}

/** The degree of a value that is homogeneous in x and v, or NaN. */
function degreeOf(value: Value): number {
  if (value.type === "state" || value.space) return 1;
  if (value.type === "inner") return 2;
  if (value.type === "function") {
    const degree = degreeOf(value.of);
    return degree === 0 ? 0 : value.name === "sqrt" ? degree / 2 : NaN;
  }
  if (value.type !== "arithmetic") return 0;
  const { operation } = value;
  const [left, right] = [degreeOf(value.left), degreeOf(value.right)];
  if (operation === "*") return left + right;
  if (right !== 0 && operation === "/") return NaN;
  if (operation === "/" || (left === 0 && right === 0)) return left;
  if (operation === "^") return value.right.type === "number" ? left * value.right.value : NaN;
  return left === right && "+-".includes(operation) ? left : NaN;
}

/** `start u = 0` may mean a number, or the zero of either space. The reading that fits is taken. */
function readLines(text: string, lines: Line[]): Method {
  const names = lines.flatMap((line) =>
    line.type === "start" && line.value.type === "number" && line.value.value === 0
      ? [line.name.name]
      : [],
  );
  if (names.length > LIMITS.methodZeros)
    throw new Refusal(
      `the limit is ${LIMITS.methodZeros} names that start at a bare 0: write 0 x or 0 v for a vector`,
      lines.findLast(({ type }) => type === "start") ?? lines[0],
    );
  const readings = names.reduce<[string, Space][][]>(
    (partial, name) =>
      partial.flatMap((zeros) => [zeros, [...zeros, [name, "primal"]], [...zeros, [name, "dual"]]]),
    [[]],
  );
  let best: Method | Refusal | undefined;
  const progress = (one: Method | Refusal) =>
    one instanceof Refusal ? one.span.to : text.length + (one.mixesSpaces?.span.to ?? Infinity);
  for (const zeros of readings) {
    let reading: Method | Refusal;
    try {
      reading = new Reader(text, lines, new Map(zeros)).read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reading = error;
    }
    if (!best || progress(reading) > progress(best)) best = reading;
    if (progress(best) === Infinity) break;
  }
  if (!best || best instanceof Refusal) throw best;
  return best;
}

export const faultIn = (text: string, cause: string, span: Span): TextError =>
  new TextError(cause, text.slice(0, span.from).split(/\r\n?|\n/).length, span);

/** The built-in methods, and a person's last few drafts. */
const methods = keyedCache<Method>(32);

/** Throws a TextError. */
export const readMethod = (text: string): Method =>
  methods(text, () => {
    try {
      if (text.length > LIMITS.methodLength) {
        const span = { from: LIMITS.methodLength, to: text.length };
        throw new Refusal(`the limit is ${LIMITS.methodLength} characters`, span);
      }
      return readLines(text, linesOf(text));
    } catch (error) {
      throw error instanceof Refusal ? faultIn(text, error.message, error.span) : error;
    }
  });
