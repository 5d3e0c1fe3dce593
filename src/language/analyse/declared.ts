// The variables and values of a program or an LP file, whose reader has settled every size.
import { axis, range } from "../../math/vector";
import { Refusal, type Node, type Scalar } from "../../syntax/tree";
import { childrenOf } from "../read/nodes";
import type { DeclaredOutline } from "../read/reader";
import { constant, type Sum } from "./algebra";
import type { Value } from "./arrays";
import { at } from "./constraints";
import { Evaluator } from "./evaluator";
import { scalarOperation } from "./functions";
import type { Scope } from "./indexing";
import type { Variable } from "./variables";

/** Gives each node the value that its dialect means by it. */
class MeaningEvaluator extends Evaluator {
  private readonly sums = new Map<Scalar, Sum>();
  private readonly coordinate: (variable: string, place: number) => Sum;

  constructor(scope: DeclaredVariables) {
    super(scope);
    this.coordinate = (variable, place) => scope.coordinate(variable, place);
  }

  /** A loop can make an expression far deeper than the stack. */
  private sumOf(root: Scalar): Sum {
    const known = (entry: Scalar) => this.sums.get(entry) as Sum;
    for (const waiting = [root]; waiting.length > 0;) {
      const entry = waiting[waiting.length - 1];
      if (this.sums.has(entry)) waiting.pop();
      else if (entry.type === "coordinate")
        this.sums.set(entry, this.coordinate(entry.variable, entry.at));
      else if (entry.type === "constant") {
        const { value, span } = entry;
        this.sums.set(entry, { ...constant(value), origin: span && { span, value, factor: 1 } });
      } else {
        const missing = entry.args.flat().filter((arg) => !this.sums.has(arg));
        waiting.push(...missing);
        if (missing.length > 0) continue;
        const args = entry.args.map((arg) => arg.map(known));
        this.spend(args.flat().reduce((work, { parts }) => work + 1 + parts.length / 8, 0));
        this.sums.set(
          entry,
          at(entry.span, () => scalarOperation(entry.name, args)),
        );
      }
    }
    return known(root);
  }

  protected override compute(node: Node): Value {
    if (!node.meaning) return super.compute(node);
    // The parts of a sum take note of the smallest expression that holds them.
    for (const child of childrenOf(node))
      if (child.meaning?.entries.some((entry) => entry.type === "apply" && !this.sums.has(entry)))
        this.value(child);
    return { ...node.meaning, entries: node.meaning.entries.map((entry) => this.sumOf(entry)) };
  }
}

export class DeclaredVariables implements Scope {
  readonly definitions: DeclaredOutline["definitions"];
  readonly countsFromZero = false;
  readonly turnsVectors = false;
  private readonly notes: readonly string[];
  private readonly variables = new Map<string, Variable>();
  private dim = 0;

  constructor({ definitions, variables, notes }: DeclaredOutline) {
    this.definitions = definitions;
    this.notes = notes;
    for (const { key, name, shape } of variables) {
      const size = shape.reduce((a, b) => a * b, 1);
      this.variables.set(key, { name, shape, coordinates: range(size, this.dim) });
      this.dim += size;
    }
  }

  coordinate(key: string, place: number): Sum {
    const { coordinates } = this.variables.get(key) as Variable;
    return { ...constant(0), linear: axis(this.dim, coordinates[place]) };
  }

  isVariable(name: string): boolean {
    return [...this.variables.values()].some((variable) => variable.name === name);
  }

  named(name: string, node: Node): Value {
    throw new Refusal(`${name} has no value`, node);
  }

  remarks(): readonly string[] {
    return this.notes;
  }

  settle<T>(read: (evaluator: Evaluator) => T): { variables: Variable[]; result: T } {
    return { variables: [...this.variables.values()], result: read(new MeaningEvaluator(this)) };
  }

  // No size is left to be found.
  hasSize = (): boolean => true;
  element = (): null => null;
  mustHave(): void {}
  standBeside(): void {}
  needSize(): void {}
  areNumbers(): void {}
}
