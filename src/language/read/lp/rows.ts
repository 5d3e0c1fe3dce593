// What all LP files share: sums of terms, rows, and bounds that replace the default of 0 ≤ x.
import { LIMITS } from "../../../problem/limits";
import { Refusal, spanning, type Span } from "../../../syntax/tree";
import { at } from "../../analyse/constraints";
import { isFunctionName } from "../../analyse/functions";
import { negated } from "../program/atoms";
import {
  binaryNode,
  Draft,
  grouped,
  implied,
  literal,
  shown,
  usedAt,
  type Constraint,
  type Objective,
  type Shown,
} from "../program/draft";
import { entrywise, isData, numberIn } from "../program/grids";
import { Cursor, type Token } from "../program/tokens";
import type { DeclaredOutline } from "../reader";

export const RELATIONS = ["<=", ">=", "=", "==", "<", ">"];
export const GOAL = /^m(in|ax)(imi[sz]e|imum)?$/i;
const INFINITY = /^inf(inity)?$/i;

interface Bound {
  /** None where the bound is infinite. */
  constraints: Constraint[];
}

interface Column {
  spelling: string;
  variable: Shown;
  lower?: Bound;
  upper?: Bound;
}

/** As on paper, x_1 and x(1) are x1. */
const shortName = (name: string) =>
  name.replace(/(?<=\p{L})(?:_(\d+)|\((\d+)\)|\[(\d+)\])$/u, "$1$2$3");

export abstract class RowParser extends Cursor {
  protected readonly draft = new Draft();
  protected readonly rows: Constraint[] = [];
  /** In LINDO, X and x are one variable. */
  protected ignoresCase = false;
  /** In lp_solve all the bounds on a variable hold, and elsewhere only the last on each side. */
  protected keepsEarlierBounds = false;
  private readonly columns = new Map<string, Column>();
  private readonly bounds: Constraint[] = [];
  private readonly words = new Set(this.tokens.map(({ text }) => text));
  private readonly shortNames = new Set<string>();

  /** Whether the next word is a keyword or a label, and so no part of a sum. */
  protected abstract seesHeading(): boolean;

  protected seesUnsignedTerm(): boolean {
    return false;
  }

  protected column(token: Token): Column {
    const key = this.ignoresCase ? token.text.toUpperCase() : token.text;
    const known = this.columns.get(key);
    if (known && known.spelling !== token.text)
      this.draft.remarks.add(`As in LINDO, ${known.spelling} and ${token.text} are one variable.`);
    if (known) return known;
    const [, head, inside] = /^(\w+)\((.*)\)$/.exec(token.text) ?? [];
    if (head && isFunctionName(head) && /^\D/.test(inside) && this.words.has(inside))
      throw new Refusal("an LP file has no functions: have this text read as on paper", token);
    const short = shortName(token.text);
    const name = this.words.has(short) || this.shortNames.has(short) ? token.text : short;
    this.shortNames.add(short);
    const column = { spelling: token.text, variable: this.draft.variable(name, [], token) };
    this.columns.set(key, column);
    return column;
  }

  private combined(operation: "+" | "-" | "*" | "/" | "^", a: Shown, b: Shown): Shown {
    this.countOperation();
    const span = spanning(a.node, b.node);
    const grid = at(span, () => entrywise(operation, span, a, b));
    return shown(grid, binaryNode(operation, a, b, span));
  }

  private atom(): Shown {
    const token = this.next;
    const [comma, after] = this.tokens.slice(this.at + 1, this.at + 3);
    if (
      token?.kind === "number" &&
      comma?.text === "," &&
      after?.kind === "number" &&
      after.from === token.to + 1
    )
      throw new Refusal(
        "a number in an LP file has no comma: leave it out, or write a decimal point",
        spanning(token, after),
      );
    if (token?.kind === "number") return literal(Number(this.advance().text), token);
    if (token && this.take("[", "(")) {
      const inner = this.deeper(() => this.sum());
      this.expect(token.text === "[" ? "]" : ")");
      return grouped(inner, this.since(token));
    }
    if (this.sees("|", "‖"))
      throw this.outOfPlace(
        "an LP file has no bars. Leave out “End” to have this read as on paper, where variables have any sign",
      );
    if (token?.kind !== "word") throw this.outOfPlace();
    if (this.last?.kind === "symbol" && this.beginsLine && this.seesHeading())
      throw this.unfinished();
    this.advance();
    if (INFINITY.test(token.text)) return implied(Infinity, token);
    return usedAt(this.column(token).variable, token);
  }

  private power(): Shown {
    const base = this.atom();
    return this.take("^") ? this.combined("^", base, this.atom()) : base;
  }

  /** An atom or a power, with any signs before it. */
  protected signed(): Shown {
    const first = this.next;
    let isNegative = false;
    while (this.take("+", "-")) isNegative = isNegative !== (this.last.text === "-");
    const value = this.power();
    if (!isNegative || !first) return value;
    const span = this.since(first);
    if (value.node.type === "number") return literal(-value.node.value, span);
    return shown(negated(value, span), { type: "negate", of: value.node, ...span });
  }

  private term(goesOn: () => boolean): Shown {
    let value = this.signed();
    while (goesOn()) {
      const isFactor = (this.next?.kind === "word" && !this.seesHeading()) || this.sees("[", "(");
      if (this.take("*", "/"))
        value = this.combined(this.last.text === "*" ? "*" : "/", value, this.signed());
      else if (isFactor && isData(value)) {
        const factor = this.power();
        if (isData(factor))
          throw new Refusal(
            "two numbers stand side by side: a row's label goes before it",
            factor.node,
          );
        value = this.combined("*", value, factor);
      } else break;
    }
    return value;
  }

  protected sum(goesOn = () => true): Shown {
    let value = this.term(goesOn);
    while (goesOn() && (this.take("+", "-") || this.seesUnsignedTerm()))
      value = this.combined(this.last.text === "-" ? "-" : "+", value, this.term(goesOn));
    return value;
  }

  protected goalOf(word: Token): Objective["goal"] {
    return /^max/i.test(word.text) ? "maximize" : "minimize";
  }

  /** In an LP file < means ≤, so there is nothing to remark on. */
  protected relation(): string {
    if (!this.take(...RELATIONS)) throw this.outOfPlace("a row needs <=, >= or =");
    return this.last.text.padEnd(2, "=");
  }

  protected addRow(sides: Shown[], signs: string[], label: string | null): void {
    this.rows.push(...this.draft.chain(sides, signs).map((row) => ({ ...row, label })));
    this.operations = 0;
  }

  /** The column and its factor, where the side is a multiple of one variable, and a constant. */
  private multipleIn({ node }: Pick<Shown, "node">): [Column, number] | null {
    const [entry] = node.meaning?.entries ?? [];
    if (entry?.type === "coordinate") {
      const column = [...this.columns.values()].find(
        ({ variable }) => variable.entries[0] === entry,
      );
      return column ? [column, 1] : null;
    }
    if (node.type === "binary" && (node.operation === "+" || node.operation === "-")) {
      const [isLeftGiven, isRightGiven] = [node.left, node.right].map(
        ({ meaning }) => meaning?.entries[0].type === "constant",
      );
      const found =
        (isLeftGiven || isRightGiven) &&
        this.multipleIn({ node: isLeftGiven ? node.right : node.left });
      return found
        ? [found[0], isLeftGiven && node.operation === "-" ? -found[1] : found[1]]
        : null;
    }
    const [factor] = node.type === "binary" ? (node.left.meaning?.entries ?? []) : [];
    const [inner, by] =
      node.type === "negate"
        ? [node.of, -1]
        : node.type === "binary" && node.operation === "*" && factor?.type === "constant"
          ? [node.right, factor.value]
          : [];
    const found = inner && this.multipleIn({ node: inner });
    return found && by ? [found[0], found[1] * by] : null;
  }

  /** Takes the relations as bounds. False if they are none. */
  protected addBounds(sides: Shown[], signs: string[], span?: Span): boolean {
    const place = sides.findIndex((side) => !isData(side));
    const found =
      place >= 0 && sides.filter(isData).length === signs.length && this.multipleIn(sides[place]);
    if (!found || (signs.length === 2 && place !== 1)) return false;
    const [column, factor] = found;
    signs.forEach((sign, k) => {
      const [left, right] = [sides[k], sides[k + 1]];
      const level = numberIn(place === k ? right : left, "a bound");
      const isUpper = ((sign === "<=") === (place === k)) === factor > 0;
      const isNone = Math.abs(level) >= LIMITS.noBound && level / factor > 0 === isUpper;
      const whole = span ?? spanning(left.node, right.node);
      const constraints = isNone ? [] : this.draft.relate(left, sign, right, whole);
      if (this.keepsEarlierBounds) this.bounds.push(...constraints);
      const bound = { constraints };
      if (sign === "==") [column.lower, column.upper] = [bound, bound];
      else column[isUpper ? "upper" : "lower"] = bound;
    });
    this.operations = 0;
    return true;
  }

  protected setFree(name: Token): void {
    const column = this.column(name);
    column.lower = { constraints: [] };
    column.upper = undefined;
  }

  protected finish(objective: Objective | null, goalSpan: Span): DeclaredOutline {
    const columns = [...this.columns.values()];
    const unbounded = columns.filter(({ lower }) => !lower);
    const bounds = columns.flatMap(({ lower, upper }) => [lower, upper]);
    const outline = this.draft.outline(
      objective,
      [
        ...this.rows,
        ...new Set([...this.bounds, ...bounds.flatMap((bound) => bound?.constraints ?? [])]),
        ...unbounded.flatMap(({ variable }) =>
          this.draft.implied(variable, ">=", implied(0, variable.node), variable.node),
        ),
      ],
      goalSpan,
    );
    const names = unbounded.flatMap(({ variable: { node } }) =>
      node.type === "name" ? node.name : [],
    );
    const note = `In an LP file a variable is at least 0 unless a bound says otherwise. That holds for ${names.join(", ")}.`;
    return {
      ...outline,
      variables: inAlphabet(outline.variables),
      notes: names.length > 0 ? [...outline.notes, note] : outline.notes,
    };
  }
}

/** As on paper, single letters go by the alphabet from x, and words as they come. */
function inAlphabet(variables: DeclaredOutline["variables"]): DeclaredOutline["variables"] {
  if (!variables.every(({ name }) => /^\p{L}\d*$/u.test(name))) return variables;
  const key = (name: string) => name.replace(/^[xyz]/, " $&");
  return variables.toSorted((a, b) =>
    key(a.name).localeCompare(key(b.name), "en", { numeric: true }),
  );
}
