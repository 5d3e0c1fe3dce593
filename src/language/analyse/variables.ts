// The variables of a text. Their sizes are found by reading it again until nothing new is learnt.
import { axis, range } from "../../math/vector";
import { LIMITS } from "../../problem/limits";
import { Refusal, type Node } from "../../syntax/tree";
import { constant, isConstant, type Sum } from "./algebra";
import { column, matrixOf, scalar, type Value } from "./arrays";
import { ALL_VARIABLES } from "../read/paper/constraintParser";
import { Evaluator } from "./evaluator";
import type { Scope } from "./indexing";
import { descendants, namesIn } from "../read/nodes";
import type { Outline } from "../read/paper/outline";

export interface Variable {
  name: string;
  /** Empty for a number; one size for a vector, and two for a matrix. */
  shape: readonly number[];
  /** Where it stands in x. */
  coordinates: number[];
}

/** At least one coordinate is left for v*. */
const MOST_VARIABLES = LIMITS.coordinates - 1;

/** Thrown to begin again, once a size is known. */
class Learnt extends Error {}

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
  ...["inf", "Inf", "infinity", "Infinity"].map((name): [string, number] => [name, Infinity]),
]);

const numbered = (name: string) => /^(.*\D)(\d+)$/.exec(name);
const sizeOf = (shape: readonly number[]) => shape.reduce((a, b) => a * b, 1);

/** The name of each entry: x1, x2, … or X11, X12, … */
export const entryNames = (name: string, shape: readonly number[]): string[] =>
  shape.reduce(
    (names, size) =>
      names.flatMap((start) =>
        range(size, 1).map(
          (i) => start + (shape.length > 1 && size > 9 ? `${i}`.padStart(2, "0") : i),
        ),
      ),
    [name],
  );

/** e is a variable where it is declared, comes after a variable d, or stands alone in a constraint. */
function isVariableE({ declarations, constraints, definitions, tokens }: Outline): boolean {
  const alone = constraints.some(({ lists }) =>
    lists[0].some((node) => node.type === "name" && node.name === "e"),
  );
  const unraised = tokens.some(({ text }, i) => text === "e" && tokens[i + 1]?.text !== "^");
  return (
    declarations.has("e") ||
    alone ||
    (unraised && !definitions.has("d") && tokens.some(({ text }) => text === "d"))
  );
}

export class Variables implements Scope {
  readonly definitions: Outline["definitions"];
  readonly countsFromZero: boolean;
  readonly turnsVectors = true;
  private readonly outline: Outline;
  private readonly shapes = new Map<string, number[]>();
  /** The coordinates that this reading has met, by name. */
  private slots: string[] = [];
  private isFinal = false;
  private readonly hasVariableE: boolean;
  /** What this reading has seen of the variables that have no size yet. */
  private unsized = new Set<string>();
  private suggested = new Map<string, number>();
  private needed = new Map<string, Node>();
  /** The variables in a sum over entries, or with others in one norm, in the objective. */
  private readonly fitted: ReadonlySet<string>;
  private readonly intercepts = new Set<string>();
  private readonly guessed = new Set<string>();
  /** The pairs of indices that a name with no size has had. */
  private readonly cells = new Map<string, number[][]>();
  private readonly numbers = new Set<string>();

  constructor(outline: Outline) {
    this.outline = outline;
    this.definitions = outline.definitions;
    this.hasVariableE = isVariableE(outline);
    this.fitted = new Set(
      (outline.body ? descendants(outline.body) : []).flatMap((node) => {
        if (node.type !== "call" && node.type !== "bars") return [];
        const names = new Set(namesIn(node).filter((name) => this.isVariable(name)));
        return names.size > 1 || (node.type === "call" && /^(sum|mean)$/.test(node.name))
          ? [...names]
          : [];
      }),
    );
    const written = outline.tokens.map(({ text }) => text).join(" ");
    this.countsFromZero = /\p{L} \[ (0 [\],:]|: )|\bVariable \(|\brange \(/u.test(written);
  }

  isVariable(name: string): boolean {
    return (
      !this.definitions.has(name) && (!CONSTANTS.has(name) || (name === "e" && this.hasVariableE))
    );
  }

  hasSize(name: string): boolean {
    return !this.isVariable(name) || this.shapes.has(name);
  }

  private coordinate(name: string, node: Node): Sum {
    if (!this.slots.includes(name)) this.slots.push(name);
    if (this.slots.length > MOST_VARIABLES)
      throw new Refusal(
        `the limit is ${LIMITS.coordinates} coordinates in x and v* together, which leaves ${MOST_VARIABLES} for variables`,
        node,
      );
    return {
      ...constant(0),
      linear: axis(this.isFinal ? this.slots.length : MOST_VARIABLES, this.slots.indexOf(name)),
    };
  }

  named(name: string, node: Node): Value {
    if (name === ALL_VARIABLES)
      return column(this.slots.map((slot) => this.coordinate(slot, node)));
    if (!this.isVariable(name)) return scalar(constant(CONSTANTS.get(name) as number));
    const shape = this.shapes.get(name);
    if (shape) {
      const names = entryNames(name, shape);
      const [rows = 1, columns = 1] = shape;
      return matrixOf(rows, columns, (i, j) => this.coordinate(names[i * columns + j], node));
    }
    const [, base, digits] = numbered(name) ?? [];
    const whole = this.shapes.get(base);
    if (whole?.length && digits !== "0" && !entryNames(base, whole).includes(name))
      throw new Refusal(`there is no ${name}: ${base} has ${whole.join(" × ")} coordinates`, node);
    if (whole?.length) return scalar(this.coordinate(name, node));
    this.unsized.add(name);
    return { ...scalar(this.coordinate(name, node)), unsized: [name] };
  }

  element(name: string, indices: number[], node: Node): Value | null {
    if (this.shapes.get(name)?.length) return null;
    if (!indices.every((index) => Number.isInteger(index) && index >= 0))
      throw new Refusal("an index must be a whole number", node);
    if (indices.length === 2)
      this.cells.set(name, [
        ...new Map(
          [...(this.cells.get(name) ?? []), indices].map((cell) => [cell.join(), cell]),
        ).values(),
      ]);
    return scalar(this.coordinate(name + indices.join(""), node));
  }

  mustHave(names: readonly string[], size: number): void {
    if (names.length === 0) return;
    // In A(x − t), t is a number if the objective says so.
    const free = names.filter((name) => !this.numbers.has(name));
    for (const name of free.length > 0 ? free : names) this.shapes.set(name, [size]);
    throw new Learnt();
  }

  standBeside(names: readonly string[], vector: Value): void {
    // A name that is written once, in a fit or beside other variables, is an intercept.
    const varies = !vector.entries.every(isConstant);
    for (const name of names) {
      const isOnce = this.outline.tokens.filter(({ text }) => text === name).length === 1;
      if (isOnce && (varies || this.fitted.has(name))) this.intercepts.add(name);
      else if (!this.suggested.has(name)) this.suggested.set(name, vector.entries.length);
    }
  }

  /** Sentences on the sizes that could have been meant otherwise. */
  remarks(): string[] {
    return [...new Set([...this.intercepts, ...this.guessed])].flatMap((name) => {
      const [size] = this.shapes.get(name) ?? [];
      if (size === undefined)
        return `${name} is taken as one number: for a vector of n write “${name} in R^n”.`;
      return this.fitted.has(name)
        ? `${name} is taken as a vector of ${size}: for one number write “${name} in R”.`
        : [];
    });
  }

  needSize(names: readonly string[], node: Node): void {
    for (const name of names) this.needed.set(name, node);
  }

  /** These stand in the objective outside any sum or norm, so they are numbers. */
  areNumbers(names: readonly string[] = []): void {
    for (const name of names) this.numbers.add(name);
  }

  /** Takes the best guess that is left: a size from a sum, or else from the coordinates named. */
  private guess(): boolean {
    for (const [name, cells] of this.cells) {
      const shape = [0, 1].map((place) => Math.max(...cells.map((cell) => cell[place])));
      const isGrid =
        cells.length === sizeOf(shape) && cells.flat().every(Boolean) && !shape.includes(1);
      if (isGrid && !this.shapes.get(name)?.length) return Boolean(this.shapes.set(name, shape));
    }
    const highest = (name: string) =>
      Math.max(
        0,
        ...this.slots.map(numbered).map((parts) => (parts?.[1] === name ? Number(parts[2]) : 0)),
      );
    const isHeld = (name: string) => this.numbers.has(name) && !this.needed.has(name);
    const [found] = [
      ...this.suggested,
      ...[...this.unsized].map((name) => [name, highest(name)] as const),
    ].filter(([name, size]) => size > 0 && size <= MOST_VARIABLES && !isHeld(name));
    if (found) this.shapes.set(found[0], [found[1]]);
    if (found && this.suggested.has(found[0])) this.guessed.add(found[0]);
    return found !== undefined;
  }

  private declare(evaluator: Evaluator): void {
    for (const [name, { sizes, ...span }] of this.outline.declarations) {
      if (!sizes || this.definitions.has(name)) continue;
      // In "x in R^n" with no n, the products tell.
      if (
        sizes
          .flatMap(descendants)
          .some((node) => node.type === "name" && this.isVariable(node.name))
      )
        continue;
      const shape = sizes.map((size) => evaluator.number(size, "a size"));
      if (
        !shape.every((size) => Number.isInteger(size) && size >= 1) ||
        shape.length > 2 ||
        sizeOf(shape) > MOST_VARIABLES
      )
        throw new Refusal(`a variable has from 1 to ${MOST_VARIABLES} coordinates`, span);
      this.shapes.set(name, shape[1] === 1 ? [shape[0]] : shape);
    }
  }

  /** Declared names come first. Single letters go by the alphabet from x, and words as they come. */
  private ordered(): Omit<Variable, "coordinates">[] {
    const { declarations, players, auxiliaries = [] } = this.outline;
    const vectors = [...this.shapes].filter(([, shape]) => shape.length > 0);
    const owner = (slot: string) =>
      vectors.find(([name, shape]) => entryNames(name, shape).includes(slot))?.[0] ?? slot;
    const names = [...new Set(this.slots.map(owner))];
    const stem = (name: string) => numbered(name)?.[1] ?? name;
    const declared = [...declarations.keys()];
    const isLettered = names.every((name) => [...stem(name)].length === 1);
    const rank = (name: string) => {
      const place = Math.max(declared.indexOf(name), declared.indexOf(stem(name)));
      const alphabet = "xyz".includes(stem(name))
        ? "xyz".indexOf(stem(name))
        : (stem(name).codePointAt(0) ?? 0);
      return [
        Number(auxiliaries.some((auxiliary) => auxiliary.name === name)),
        Number(players.max.includes(name) || players.max.includes(stem(name))),
        place < 0 ? declared.length : place,
        isLettered ? alphabet : names.findIndex((other) => stem(other) === stem(name)),
        Number(numbered(name)?.[2] ?? -1),
      ];
    };
    const order = (a: string, b: string) =>
      rank(a)
        .map((key, i) => key - rank(b)[i])
        .find(Boolean) ?? 0;
    return names.toSorted(order).map((name) => ({ name, shape: this.shapes.get(name) ?? [] }));
  }

  /** Runs `read` until the sizes are settled, and then once more with x in its final order. */
  settle<T>(read: (evaluator: Evaluator) => T): { variables: Variable[]; result: T } {
    const budget = { work: 0 };
    this.declare(new Evaluator(this, budget));
    for (;;) {
      [this.slots, this.unsized, this.suggested, this.needed] = [
        [],
        new Set(),
        new Map(),
        new Map(),
      ];
      try {
        read(new Evaluator(this, budget));
        if (!this.guess()) break;
      } catch (error) {
        if (!(error instanceof Learnt) && !(error instanceof Refusal && this.guess())) throw error;
      }
    }
    for (const [name, node] of this.needed)
      throw new Refusal(
        `nothing tells how long ${name} is: declare it, as in “${name} in R^3”`,
        node,
      );
    const ordered = this.ordered();
    this.slots = ordered.flatMap(({ name, shape }) => entryNames(name, shape));
    if (this.slots.length === 0)
      throw new Refusal(
        "there is no variable in the problem",
        this.outline.body ?? this.outline.goalSpan,
      );
    this.isFinal = true;
    const variables = ordered.map((variable) => ({
      ...variable,
      coordinates: entryNames(variable.name, variable.shape).map((name) =>
        this.slots.indexOf(name),
      ),
    }));
    return { variables, result: read(new Evaluator(this)) };
  }
}
