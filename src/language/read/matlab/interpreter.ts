// Runs MATLAB's statements as far as they build a CVX model.
import { range } from "../../../math/vector";
import { Refusal, type Span } from "../../../syntax/tree";
import { at } from "../../analyse/constraints";
import { Impossible } from "../../analyse/operations";
import { byName, DATA_IN_A_FILE } from "../program/atoms";
import {
  implied,
  nameNode,
  shown,
  spanOf,
  wholeNumbers,
  type Constraint,
  type Objective,
  type Shown,
} from "../program/draft";
import {
  applied,
  cell,
  given,
  isData,
  numberIn,
  numbersIn,
  shapeText,
  sidesOf,
  single,
  tableOf,
  type Grid,
} from "../program/grids";
import { Evaluator, type ArrayValue } from "./evaluator";
import { asMatrix } from "./functions";
import type { Expression, ExpressionOf, Statement } from "./syntax";

type Command = Statement & { type: "command" };

/** The entries that a structure makes 0. */
const ZEROS = byName<(i: number, j: number) => boolean>({
  diagonal: (i, j) => i !== j,
  lower_triangular: (i, j) => i < j,
  upper_triangular: (i, j) => i > j,
  tridiagonal: (i, j) => Math.abs(i - j) > 1,
});

const EMPTY: Grid = { shape: [0, 0], entries: [] };

export class Interpreter extends Evaluator {
  objective: Objective | null = null;
  readonly constraints: Constraint[] = [];
  hasEnded = false;
  private comparesEigenvalues = false;
  private readonly variables = new Set<string>();
  /** How many loops of several turns are under way. */
  private loops = 0;

  private set(name: string, value: ArrayValue, span: Span): void {
    this.workspace.set(name, { ...value, ...this.draft.named(name, value, span, this.loops > 0) });
  }

  private sizesOf(args: readonly Expression[]): number[] {
    const sizes = args.flatMap((arg) => numbersIn(this.array(arg), "a size"));
    if (sizes.length > 2) throw new Impossible("an array has at most two dimensions here");
    return sizes;
  }

  private declare({ name, args, ...span }: Command["words"][number]): Shown {
    if (name === "integer" || name === "binary") throw wholeNumbers(name, span);
    const sizes = this.sizesOf(args);
    const { entries, node } = this.draft.variable(name, sizes, {
      from: span.from,
      to: span.from + name.length,
    });
    const variable = shown({ shape: [sizes[0] ?? 1, sizes[1] ?? 1], entries }, node);
    this.workspace.set(name, variable);
    this.variables.add(name);
    return variable;
  }

  private attribute(variable: Shown, { name, ...span }: Command["words"][number]): void {
    if (name === "integer" || name === "binary") throw wholeNumbers(name, span);
    if (name === "nonnegative" || name === "nonpositive")
      this.draft.restrict(variable, name === "nonnegative" ? ">=" : "<=", implied(0, span), {
        from: variable.node.from,
        to: span.to,
      });
    else if (name === "symmetric" || ZEROS.has(name))
      this.draft.structure(variable, span, ZEROS.get(name));
    else
      throw new Refusal(
        `the attribute “${name}” is not read: write it as linear constraints if it is that, or write “variables” for several. Semidefinite and complex variables cannot be solved here`,
        span,
      );
  }

  private command({ name, words }: Command): void {
    if (name === "load") throw new Impossible(DATA_IN_A_FILE);
    if (name === "cvx_begin") {
      if (this.loops > 0)
        throw new Impossible(
          "the text solves several problems, and one is read at a time: take this out of the loop",
        );
      for (const word of words) {
        const mode = word.name.toLowerCase();
        if (mode === "sdp") this.comparesEigenvalues = true;
        else if (mode === "gp")
          throw new Refusal(
            "a geometric programme is not read: write it in the logarithms of its variables",
            word,
          );
        else if (mode !== "quiet") throw new Refusal(`the mode “${word.name}” is not read`, word);
      }
    } else if (name === "cvx_end") this.hasEnded = true;
    else if (name.startsWith("clear")) {
      const all = words.length === 0 || /^(all|variables)$/.test(words[0].name);
      for (const key of all ? [...this.workspace.keys()] : words.map((word) => word.name))
        this.workspace.delete(key);
    } else if (words.length === 0) throw new Impossible(`a name must follow “${name}”`);
    else if (name === "variables") words.forEach((word) => this.declare(word));
    else if (name === "variable") {
      const variable = this.declare(words[0]);
      for (const word of words.slice(1)) this.attribute(variable, word);
    } else if (name.startsWith("expression"))
      for (const word of words) {
        const [rows = 1, columns = 1] = this.sizesOf(word.args);
        this.set(
          word.name,
          shown(
            tableOf(rows, columns, () => given(0)),
            nameNode(word.name, word),
          ),
          word,
        );
      }
  }

  /** x == simplex(n) and the like. False if the right side is no set. */
  private membership({
    sides: [left, right],
    signs,
    ...rest
  }: ExpressionOf<"comparison">): boolean {
    const set =
      right.type === "apply" && right.of.type === "name" && !this.workspace.has(right.of.name)
        ? right.of.name
        : "";
    if (
      !/^(==|<In>)$/.test(signs.join()) ||
      !/^(nonnegative|simplex|lorentz|(hermitian_)?semidefinite)$/.test(set)
    )
      return false;
    if (set.endsWith("semidefinite"))
      throw new Impossible("this is a semidefinite constraint, which cannot be solved here");
    const span = spanOf(rest);
    const [member, bound] = (left.type === "tuple" ? left.items : [left]).map((item) =>
      this.array(item),
    );
    if (
      !member ||
      (set === "lorentz") !== !!bound ||
      (!member.shape.includes(1) && set !== "nonnegative")
    )
      throw new Impossible(`this does not fit the set ${set}`);
    const reduced = (name: string) =>
      shown(single(applied(name, span, member.entries)), {
        type: "call",
        name,
        args: [member.node],
        ...span,
      });
    const { draft } = this;
    if (set === "lorentz")
      this.constraints.push(...draft.relate(reduced("norm2"), "<=", bound, span));
    else this.constraints.push(...draft.relate(member, ">=", implied(0, right), span));
    if (set === "simplex")
      this.constraints.push(...draft.relate(reduced("sum"), "=", implied(1, right), span));
    return true;
  }

  private constrain(comparison: ExpressionOf<"comparison">): void {
    if (this.membership(comparison)) return;
    const { signs } = comparison;
    if (signs.includes("<In>"))
      throw new Impossible("the sets that are read are nonnegative, simplex and lorentz");
    const sides: Shown[] = comparison.sides.map((side) => this.array(side));
    if (sides.every(isData)) {
      if (this.variables.size === 0 || numbersIn(this.array(comparison), "").every(Boolean)) return;
      throw new Impossible("this holds no variable, and is false");
    }
    const isSquare = (side: Grid) => sidesOf(side)[0] > 1 && sidesOf(side)[0] === sidesOf(side)[1];
    if (this.comparesEigenvalues && sides.some(isSquare) && signs.some((sign) => sign !== "=="))
      throw new Impossible(
        "this is a semidefinite constraint, which cannot be solved here. To bound each entry, write it outside “cvx_begin sdp”",
      );
    signs.forEach((_, k) => sides.splice(k, 2, ...this.aligned(sides[k], sides[k + 1])));
    this.constraints.push(...this.draft.chain(sides, signs));
  }

  private assign(target: Expression, value: Expression, span: Span): void {
    const head = target.type === "apply" ? target.of : target;
    if (
      target.type === "matrix" &&
      value.type === "apply" &&
      value.of.type === "name" &&
      value.of.name === "size"
    ) {
      const sizes = numbersIn(this.array(value), "a size");
      return target.rows.flat().forEach((item, k) => {
        if (item.type !== "name") throw new Refusal("a name must stand here", item);
        this.set(
          item.name,
          shown(asMatrix(implied(sizes[k] ?? 1, item)), implied(sizes[k] ?? 1, item).node),
          item,
        );
      });
    }
    const isCall =
      target.type === "apply" &&
      head.type === "name" &&
      !this.workspace.has(head.name) &&
      target.args.some((arg) => arg.type === "name" && this.variables.has(arg.name));
    if (head.type !== "name" || this.variables.has(head.name) || isCall) {
      if (this.variables.size === 0) throw new Refusal("nothing can be assigned to this", target);
      this.draft.remarks.add(
        "A single = after a variable is taken as an equation. CVX itself needs ==.",
      );
      return this.constrain({ type: "comparison", sides: [target, value], signs: ["=="], ...span });
    }
    // A text is of no use to a model, and is refused if one uses it.
    if (value.type === "string") return void this.workspace.delete(head.name);
    if (value.type === "function")
      return void this.workspace.set(head.name, {
        definition: value,
        workspace: new Map(this.workspace),
      });
    const result = this.array(value);
    if (target.type !== "apply") return this.set(head.name, result, head);
    const old = this.workspace.get(head.name);
    const grid = this.withEntries(old && "node" in old ? old : EMPTY, target.args, result);
    this.set(head.name, shown(grid, nameNode(head.name, head)), head);
  }

  private execute(statement: Statement): void {
    switch (statement.type) {
      case "command":
        return this.command(statement);
      case "assign":
        return this.assign(statement.target, statement.value, spanOf(statement));
      case "goal": {
        const { word, value } = statement;
        if (this.objective)
          throw new Refusal("there is a goal already, and a problem has only one", word);
        const body = this.array(value);
        if (body.entries.length !== 1)
          throw new Refusal(
            `an objective is a number, and this is ${shapeText(body)}: take its sum or a norm`,
            value,
          );
        return void (this.objective = {
          goal: /^max/i.test(word.text) ? "maximize" : "minimize",
          goalSpan: word,
          body: body.node,
        });
      }
      case "expression": {
        let { value } = statement;
        while (value.type === "group") value = value.of;
        if (value.type === "comparison") return this.constrain(value);
        if (!isData(this.array(value)))
          throw new Impossible("this is not a constraint: it has no <=, >= or ==");
        return;
      }
      case "if": {
        const holds = numbersIn(this.array(statement.condition), "a condition");
        return this.run(
          holds.length > 0 && holds.every(Boolean) ? statement.body : statement.otherwise,
        );
      }
      case "for": {
        const source = this.array(statement.source);
        const [rows, columns] = source.shape;
        this.loops += Number(columns > 1);
        for (const j of range(columns)) {
          const column = tableOf(rows, 1, (i) => cell(source, i, j));
          this.draft.spend(rows);
          const node =
            rows === 1 && isData(column)
              ? implied(numberIn(column, ""), statement).node
              : nameNode(statement.name, statement);
          this.set(statement.name, shown(column, node), statement);
          this.run(statement.body);
        }
        this.loops -= Number(columns > 1);
      }
    }
  }

  /** Nothing after cvx_end belongs to the model. */
  run(statements: readonly Statement[]): void {
    for (const statement of statements)
      if (!this.hasEnded) at(statement, () => this.execute(statement));
  }
}
