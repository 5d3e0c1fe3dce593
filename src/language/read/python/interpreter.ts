// Runs a Python text as far as it builds a CVXPY problem. Nothing goes to `eval`.
import { Refusal, type Span } from "../../../syntax/tree";
import { at } from "../../analyse/constraints";
import { Impossible } from "../../analyse/operations";
import { negated, RANDOM_DATA } from "../program/atoms";
import {
  grouped,
  indexNode,
  literal,
  nameNode,
  shown,
  spanOf,
  usedAt,
  wholeNumbers,
  type Draft,
} from "../program/draft";
import { broadcast, gridOf, isData } from "../program/grids";
import { placeOf, selection, slicePlaces } from "./indexing";
import {
  asKind,
  BUILTINS,
  constantAt,
  isFunctionOf,
  libraryCall,
  memberOf,
  methodCall,
  MODULES,
} from "./library";
import type { Modelling } from "./modelling";
import { comparison, operation } from "./operators";
import { DRAWS, Twister } from "./random";
import type { Clause, Expression, ExpressionOf, Statement } from "./syntax";
import {
  arrayOf,
  Call,
  described,
  flag,
  isTrue,
  itemsOf,
  keyOf,
  listOf,
  NONE,
  numberOf,
  toArray,
  toExpression,
  type ArrayValue,
  type Given,
  type Names,
  type Value,
  type ValueOf,
} from "./values";

/** Thrown where the text solves its problem, which is then complete. */
export class Solved extends Error {
  readonly problem: ValueOf<"problem">;
  readonly span: Span;
  readonly isRepeated: boolean;

  constructor(problem: ValueOf<"problem">, span: Span, isRepeated: boolean) {
    super();
    [this.problem, this.span, this.isRepeated] = [problem, span, isRepeated];
  }
}

/** Calls that only show or set something, and leave the problem as it is. */
const OUTPUT =
  /^(print|display|matplotlib|warnings|logging|time|numpy\.set_printoptions|cvxpy\.installed_solvers)\b/;
const MODEL_CLASSES = /^(Variable|Parameter|Minimize|Maximize|Problem|SOC)$/;
const DEEPEST_CALL = 8;
/** In entries made: what one step of the program costs. */
const STEP_WORK = 3;

type Exit = { type: "break" | "continue" } | { type: "return"; value: Value };

export class Interpreter {
  readonly globals: Names = { own: new Map() };
  /** Objectives and problems that were made, and constraints that stand as statements. */
  readonly made: Value[] = [];
  private names = this.globals;
  private readonly model: Modelling;
  private readonly draft: Draft;
  /** The modules whose names were all imported, the last one first. */
  private readonly opened: string[] = [];
  private twister?: Twister;
  private target?: ExpressionOf<"name">;
  /** How many loops of several turns are under way, and which functions. */
  private loops = 0;
  readonly calls: Value[] = [];

  constructor(model: Modelling) {
    this.model = model;
    this.draft = model.draft;
  }

  private lookUp(name: string, span: Span): Value {
    for (let names: Names | undefined = this.names; names; names = names.outer) {
      const value = names.own.get(name);
      if (value?.type === "library") return constantAt(value.path, span) ?? value;
      if (value) return value.type === "array" ? { ...value, ...usedAt(value, span) } : value;
    }
    if (name === "True" || name === "False") return flag(name === "True", span);
    if (name === "None") return NONE;
    if (name === "__name__") return { type: "string", text: "__main__" };
    const has = (module: string) =>
      isFunctionOf(module, name) ||
      constantAt(`${module}.${name}`, span) ||
      (module === "cvxpy" && MODEL_CLASSES.test(name));
    const isOwn = BUILTINS.has(name) || /^(print|display|open)$/.test(name);
    const module = this.opened.find(has) ?? (isOwn ? undefined : ["cvxpy", "numpy"].find(has));
    const path = module ? `${module}.${name}` : isOwn ? name : MODULES.get(name);
    if (!path) throw new Impossible(`${name} is not defined: give it a value on an earlier line`);
    return constantAt(path, span) ?? { type: "library", path };
  }

  private within<T>(names: Names, read: () => T): T {
    const outer = this.names;
    this.names = names;
    const result = read();
    this.names = outer;
    return result;
  }

  /** Until `turn` gives something. */
  private loop<T>(
    target: Expression,
    source: Expression,
    turn: () => T | undefined,
  ): T | undefined {
    const items = [...at(source, () => itemsOf(this.value(source), source))];
    const step = Number(items.length > 1);
    this.loops += step;
    let result: T | undefined;
    for (const item of items) {
      this.assign(target, item);
      if ((result = turn())) break;
    }
    this.loops -= step;
    return result;
  }

  private comprehend([clause, ...rest]: Clause[], turn: () => void): void {
    if (!clause) return turn();
    this.loop(clause.target, clause.source, () => {
      if (clause.conditions.every((condition) => isTrue(this.value(condition))))
        this.comprehend(rest, turn);
    });
  }

  private dictionary(pairs: [Value, Value][]): Value {
    return { type: "dictionary", pairs: new Map(pairs.map((pair) => [keyOf(pair[0]), pair])) };
  }

  private items(expressions: readonly Expression[]): Value[] {
    return expressions.flatMap((item) =>
      item.type === "spread" ? itemsOf(this.value(item.of), item) : [this.value(item)],
    );
  }

  private indexed(of: Value, index: Value, span: Span): Value {
    if (of.type === "dictionary") {
      const pair = of.pairs.get(keyOf(index));
      if (!pair) throw new Impossible(`there is no key ${keyOf(index)}`);
      return this.placed(pair[1], span);
    }
    if (of.type === "list")
      return index.type === "slice"
        ? listOf(
            slicePlaces(index.ends, of.items.length).map((k) => of.items[k]),
            of.isTuple,
          )
        : this.placed(of.items[placeOf(numberOf(index, "an index", span), of.items.length)], span);
    if (of.type === "library" && /^numpy\.[rc]_$/.test(of.path)) {
      const value = index.type === "list" && index.isTuple ? index : listOf([index]);
      return libraryCall(
        of.path.endsWith("r_") ? "numpy.concatenate" : "numpy.column_stack",
        [{ value, ...spanOf(span) }],
        span,
        this.draft,
      );
    }
    const array = toArray(of, span);
    const { shape, places, axes } = selection(array, index, span);
    const isColumn = index.type === "list" && index.items[1]?.type === "array";
    const keepsMatrix = array.kind === "matrix" && shape.length === 1;
    const grid = gridOf(
      keepsMatrix ? (isColumn ? [shape[0], 1] : [1, shape[0]]) : shape,
      (k) => array.entries[places[k]],
    );
    const kind = array.kind === "matrix" && shape.length === 0 ? "float" : array.kind;
    return {
      ...arrayOf(shown(grid, indexNode(array.node, axes, span)), kind),
      base: shape.length > 0 ? (array.base ?? array.entries) : undefined,
    };
  }

  private placed(value: Value, span: Span): Value {
    return value.type === "array" ? { ...value, ...usedAt(value, span) } : value;
  }

  private ownCall(f: ValueOf<"function">, given: Given[], span: Span): Value {
    const { definition, defaults, names } = f;
    if (this.calls.push(f) > DEEPEST_CALL)
      throw new Impossible(`functions call one another more than ${DEEPEST_CALL} deep`);
    const call = new Call("this function", given, span);
    const own = new Map(
      definition.parameters.map(({ name }, place) => {
        const isNone = given.some((one, k) => (one.name ? one.name === name : k === place));
        return [
          name,
          call.argument(place, name)?.value ??
            (isNone ? NONE : (defaults[place] ?? call.value(place, name))),
        ];
      }),
    );
    call.finish();
    const exit = this.within({ own, outer: names }, () => this.run(definition.body));
    this.calls.pop();
    return exit?.type === "return" ? this.placed(exit.value, span) : NONE;
  }

  private modelCall(name: string, given: Given[], { of, ...span }: ExpressionOf<"call">): Value {
    const { model, draft, target } = this;
    const call = new Call(name, given, span, (value, place) => toExpression(value, place, draft));
    const value =
      name === "Variable"
        ? model.variable(call, target, this.loops > 0)
        : name === "Parameter"
          ? model.parameter(call, target?.name)
          : name === "SOC"
            ? model.cone(call)
            : name === "Problem"
              ? model.problem(call)
              : model.objective(call, name === "Minimize" ? "minimize" : "maximize", of);
    call.finish();
    if (value.type === "objective" || value.type === "problem") this.made.push(value);
    return value;
  }

  private draw(name: string, given: Given[], span: Span): Value {
    const [call, draw] = [new Call(name, given, span), DRAWS.get(name)];
    if (name === "seed") {
      this.twister = call.has(0, "seed") ? new Twister(call.number(0, "seed")) : undefined;
      return (call.finish(), NONE);
    }
    if (!draw || !this.twister)
      throw new Impossible(draw ? `${RANDOM_DATA}, or call np.random.seed(1) first` : RANDOM_DATA);
    const grid = draw(call, this.twister);
    call.finish();
    this.draft.spend(grid.entries.length);
    return arrayOf(shown(grid, nameNode(name, span)), "float");
  }

  private call(expression: ExpressionOf<"call">): Value {
    const f = this.value(expression.of);
    if (f.type === "library" && OUTPUT.test(f.path)) {
      // As in print(problem.solve()).
      for (const solve of expression.args.flatMap(({ value }) => solvesIn(value)))
        this.value(solve);
      return NONE;
    }
    if (f.type === "method" && f.of.type === "problem" && f.name === "solve") {
      const mode = expression.args.find(
        ({ name, value }) => name === "gp" && isTrue(this.value(value)),
      );
      if (mode)
        throw new Refusal(
          "a geometric programme is not read: write it in the logarithms of its variables",
          mode.value,
        );
      throw new Solved(f.of, spanOf(expression), this.loops > 0);
    }
    const given = expression.args.flatMap(({ name, value, from }) =>
      this.items([value]).map((item) => ({ name, value: item, from, to: value.to })),
    );
    if (f.type === "function") return this.ownCall(f, given, expression);
    if (f.type === "method") return methodCall(f.of, f.name, given, spanOf(expression), this.draft);
    if (f.type !== "library")
      throw new Impossible(
        `${described(f)} cannot be called: write * for a product, and [ ] for an index`,
      );
    if (f.path.startsWith("numpy.random."))
      return this.draw(f.path.replace("numpy.random.", ""), given, expression);
    const name = /^cvxpy\.(?:.*\.)?(\w+)$/.exec(f.path)?.[1] ?? "";
    if (name === "Int" || name === "Bool") throw wholeNumbers(name, expression);
    return MODEL_CLASSES.test(name)
      ? this.modelCall(name, given, expression)
      : libraryCall(f.path, given, spanOf(expression), this.draft);
  }

  private unary({ sign, of, ...span }: ExpressionOf<"unary">): Value {
    const value = this.value(of);
    if (sign === "not") return flag(!isTrue(value), span);
    const array = toArray(value, of);
    if (sign === "+") return array;
    if (of.type === "number") return arrayOf(literal(-of.value, span), array.kind);
    return arrayOf(
      shown(negated(array, spanOf(span)), { type: "negate", of: array.node, ...spanOf(span) }),
      array.kind,
    );
  }

  private compute(expression: Expression): Value {
    const span = spanOf(expression);
    this.draft.spend(STEP_WORK);
    switch (expression.type) {
      case "number":
        return arrayOf(literal(expression.value, span), expression.isInteger ? "integer" : "float");
      case "string":
        return { type: "string", text: expression.text };
      case "name":
        return this.lookUp(expression.name, span);
      case "group": {
        const value = this.value(expression.of);
        return value.type === "array" ? { ...value, ...grouped(value, span) } : value;
      }
      case "spread":
        throw new Impossible("“*” is out of place");
      case "unary":
        return this.unary(expression);
      case "binary": {
        const { sign, left, right } = expression;
        const first = this.value(left);
        if (sign === "and" || sign === "or")
          return isTrue(first) === (sign === "or") ? first : this.value(right);
        return operation(sign, first, this.value(right), [left, right], span, this.draft);
      }
      case "comparison":
        return comparison(
          this.items(expression.sides),
          expression.signs,
          expression.sides,
          span,
          this.draft,
        );
      case "choice":
        return this.value(
          isTrue(this.value(expression.condition)) ? expression.then : expression.otherwise,
        );
      case "list":
        return listOf(this.items(expression.items), expression.isTuple);
      case "dictionary":
        return this.dictionary(
          expression.pairs.map(([key, value]) => [this.value(key), this.value(value)]),
        );
      case "comprehension": {
        const { key, of, clauses } = expression;
        const pairs: [Value, Value][] = [];
        this.within({ own: new Map(), outer: this.names }, () =>
          this.comprehend(clauses, () =>
            pairs.push([key ? this.value(key) : NONE, this.value(of)]),
          ),
        );
        return key ? this.dictionary(pairs) : listOf(pairs.map(([, value]) => value));
      }
      case "attribute": {
        const of = this.value(expression.of);
        const known =
          of.type === "array" &&
          expression.name === "value" &&
          this.model.parameters[of.parameter ?? -1]?.value;
        return known
          ? arrayOf(shown(known, of.node), "float")
          : memberOf(of, expression.name, span, this.draft);
      }
      case "call":
        return this.call(expression);
      case "index":
        return this.indexed(this.value(expression.of), this.value(expression.index), span);
      case "slice":
        return {
          type: "slice",
          ends: expression.ends
            .map((end) => (end ? this.value(end) : NONE))
            .map((end) => (end.type === "none" ? null : numberOf(end, "an index", span))),
        };
      case "lambda":
        return {
          type: "function",
          definition: expression,
          names: this.names,
          defaults: expression.parameters.map(
            ({ otherwise }) => otherwise && this.value(otherwise),
          ),
        };
    }
  }

  private value(expression: Expression): Value {
    return at(expression, () => this.compute(expression));
  }

  /** NumPy changes an array in place, for every name that holds it. */
  private overwrite(
    array: ArrayValue,
    places: readonly number[],
    shape: readonly number[],
    value: ArrayValue,
  ): void {
    if (array.kind === "expression")
      throw new Impossible(
        "an entry of a CVXPY expression cannot be set: write a constraint with ==",
      );
    if (!isData(value))
      throw new Impossible("a NumPy array cannot hold a variable: use a list, or cp.hstack");
    const isShared = [...this.names.own.values(), ...this.globals.own.values()].some(
      (other) => other.type === "array" && other.base === array.entries,
    );
    if (array.base || isShared)
      throw new Impossible(
        "this array shares its entries with a slice or a transpose: make that one with .copy()",
      );
    const fitted =
      value.entries.length === places.length
        ? value
        : broadcast(
            gridOf(shape, () => value.entries[0]),
            value,
          )[1];
    if (fitted.entries.length !== places.length) throw new Impossible("the sizes do not fit");
    const entries = [...asKind(fitted, array.kind).entries];
    places.forEach((place, k) => (array.entries[place] = entries[k]));
  }

  private setItem({ of, index, ...span }: ExpressionOf<"index">, value: Value): void {
    const [whole, key] = [this.value(of), this.value(index)];
    if (whole.type === "dictionary") return void whole.pairs.set(keyOf(key), [key, value]);
    if (whole.type === "list")
      return void (whole.items[placeOf(numberOf(key, "an index", span), whole.items.length)] =
        value);
    const array = toArray(whole, span);
    const { shape, places } = selection(array, key, span);
    const outer = array.base && of.type === "index" && this.value(of.of);
    if (!outer || outer.type !== "array")
      return this.overwrite(array, places, shape, toArray(value, span));
    // A[i][j] = … sets an entry of A.
    const row = selection(outer, this.value(of.index), span).places;
    this.overwrite(
      outer,
      places.map((place) => row[place]),
      shape,
      toArray(value, span),
    );
  }

  private assign(target: Expression, value: Value): void {
    at(target, () => {
      if (target.type === "name") {
        const { name } = target;
        if (value.type === "list") value.name ??= name;
        const isKept = value.type !== "array" || value.parameter !== undefined;
        this.names.own.set(
          name,
          isKept ? value : { ...value, ...this.draft.named(name, value, target, this.loops > 0) },
        );
      } else if (target.type === "group") this.assign(target.of, value);
      else if (target.type === "index") this.setItem(target, value);
      else if (target.type === "list") {
        const items = itemsOf(value, target);
        if (items.length !== target.items.length)
          throw new Impossible(`${target.items.length} names cannot take ${items.length} values`);
        target.items.forEach((item, k) => this.assign(item, items[k]));
      } else {
        const of = target.type === "attribute" && target.name === "value" && this.value(target.of);
        if (!of || of.type !== "array")
          throw new Impossible("nothing can be assigned to this: an equation is written ==");
        // A variable's value is only where a solver may start.
        if (of.parameter === undefined) return;
        const array = toExpression(value, target, this.draft);
        this.model.setParameter(of.parameter, array);
        if (target.of.type === "name")
          this.draft.named(target.of.name, array, target, this.loops > 0);
      }
    });
  }

  /** The value, in which a new variable takes the name that it is assigned to. */
  private valueFor(target: Expression, expression: Expression): Value {
    if (
      target.type === "list" &&
      expression.type === "list" &&
      target.items.length === expression.items.length
    )
      return listOf(expression.items.map((item, k) => this.valueFor(target.items[k], item)));
    const head = target.type === "index" ? target.of : target;
    const outer = this.target;
    this.target = head.type === "name" ? head : undefined;
    const value = this.value(expression);
    this.target = outer;
    return value;
  }

  private update({ target, sign, value, ...span }: Statement & { type: "update" }): void {
    const [old, change] = [this.value(target), this.value(value)];
    if (old.type === "list" && !old.isTuple && sign === "+") {
      const added = change.type === "constraint" ? [change] : itemsOf(change, value);
      this.draft.spend(added.length);
      return void old.items.push(...added);
    }
    const result = operation(sign, old, change, [target, value], spanOf(span), this.draft);
    const isInPlace =
      target.type === "name" &&
      old.type === "array" &&
      old.shape.length > 0 &&
      old.kind !== "expression";
    if (!isInPlace || result.type !== "array" || result.kind !== old.kind)
      return this.assign(target, result);
    this.overwrite(old, [...old.entries.keys()], old.shape, result);
  }

  private execute(statement: Statement): Exit | undefined {
    this.draft.spend(STEP_WORK);
    switch (statement.type) {
      case "pass":
        return;
      case "break":
      case "continue":
        return { type: statement.type };
      case "return":
        return { type: "return", value: statement.value ? this.value(statement.value) : NONE };
      case "expression": {
        const value = this.value(statement.value);
        if (value.type === "constraint" || value.type === "list") this.made.push(value);
        return;
      }
      case "assign": {
        const value = this.valueFor(statement.targets[0], statement.value);
        return void statement.targets.forEach((target) => this.assign(target, value));
      }
      case "update":
        return void this.update(statement);
      case "import":
        for (const [name, path] of statement.names)
          if (name === "*") this.opened.unshift(path.slice(0, -1));
          else this.names.own.set(name, { type: "library", path });
        return;
      case "if":
        return this.run(
          isTrue(this.value(statement.condition)) ? statement.body : statement.otherwise,
        );
      case "for": {
        const exit = this.loop(statement.target, statement.source, () => {
          this.draft.spend(STEP_WORK);
          const own = this.run(statement.body);
          return own?.type === "continue" ? undefined : own;
        });
        return exit?.type === "return" ? exit : undefined;
      }
    }
  }

  run(statements: readonly Statement[]): Exit | undefined {
    for (const statement of statements) {
      const exit = at(statement, () => this.execute(statement));
      if (exit) return exit;
    }
  }
}

/** The calls of solve in an expression that is only printed. */
function solvesIn(expression: Expression): Expression[] {
  if (expression.type === "binary") return [expression.left, expression.right].flatMap(solvesIn);
  if (expression.type === "group") return solvesIn(expression.of);
  if (expression.type !== "call") return [];
  const isSolve = expression.of.type === "attribute" && expression.of.name === "solve";
  return isSolve ? [expression] : expression.args.flatMap(({ value }) => solvesIn(value));
}
