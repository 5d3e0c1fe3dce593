// Relations, their labels and their ranges, and the sets that a variable may be said to be in.
import { LIMITS } from "../../../problem/limits";
import { typed, type Token } from "../../../syntax/tokens";
import { Refusal, spanning, type Node, type Span } from "../../../syntax/tree";
import { ArrayParser, type Loop } from "./arrayParser";
import { gathered, type Chain, type Relation } from "./chains";
import {
  definedFunctions,
  parametersAt,
  refuseMarkedCalls,
  refuseUnknownFunctions,
} from "./definedFunctions";
import { LEADING, TRAILING, WHOLE_NUMBERS } from "./labels";
import { RELATIONS } from "./lexicon";
import { literal, namesIn } from "../nodes";
import { PERPENDICULAR } from "./operators/signs";
import { statementTokens } from "./statementTokens";

export interface Constraint extends Chain {
  /** For a bound that the text implies, what to call it in place of an excerpt. */
  spelledOut?: string;
  label: string | null;
  loops: Loop[];
}

export interface Definition extends Span {
  value: Node;
  /** For f(x, y) = … */
  parameters?: string[];
}

export interface Declaration extends Span {
  /** None for a number, one for a vector, two for a matrix; null where the text must tell. */
  sizes: Node[] | null;
}

/** Stands for all the variables, in "all variables >= 0". */
export const ALL_VARIABLES = "all variables";

export const SEPARATORS = ["\n", ";", "st", "with", "where", "over", ":"];
const MOST_LOOPS = 3;
export const GOAL_WORDS = ["min", "max", "minimize", "maximize"];

export const nameNode = ({ text, from, to }: Token): Node => ({
  type: "name",
  name: text,
  from,
  to,
});

export class ConstraintParser extends ArrayParser {
  protected defining = true;
  protected readonly definitions = new Map<string, Definition>();
  protected readonly declarations = new Map<string, Declaration>();
  protected readonly constraints: Constraint[] = [];
  /** The two sides of each ⟂. */
  protected readonly complements: [Chain, Chain][] = [];
  protected readonly text: string;

  protected readonly remarks: string[];
  /** The names that the text defines as functions, above or below. */
  protected readonly functions: ReadonlySet<string>;

  constructor(text: string) {
    const remarks: string[] = [];
    const tokens = statementTokens(text, remarks);
    const functions = definedFunctions(tokens);
    refuseUnknownFunctions(tokens, text, functions);
    refuseMarkedCalls(tokens, functions);
    super(tokens, functions);
    this.text = text;
    this.remarks = remarks;
    this.functions = functions;
  }

  protected label(): string | null {
    return this.take(LEADING) ? typed(this.last) : null;
  }

  /** The length of "f", "f(x, y)" or "c_1" where an equals sign follows it, or 0. */
  protected headLength(): number {
    if (this.next?.kind !== "word") return 0;
    const parameters = this.functions.has(this.next.text) && parametersAt(this.tokens, this.at);
    return parameters ? 2 * parameters.length + 2 : Number(this.ahead(1) === "=");
  }

  protected declare(node: Node, sizes: Node[] | null): void {
    if (node.type !== "name") return;
    const known = this.declarations.get(node.name);
    this.declarations.set(node.name, {
      sizes: sizes ?? known?.sizes ?? null,
      from: node.from,
      to: node.to,
    });
  }

  protected add(label: string | null, chains: Chain[], loops: Loop[] = []): void {
    for (const chain of chains) {
      const names = loops.length > 0 ? chain.lists.flat().flatMap(namesIn) : [];
      this.constraints.push({
        ...chain,
        label,
        loops: loops.filter(({ index }) => names.includes(index)),
      });
    }
    if (this.constraints.length > LIMITS.terms)
      throw new Refusal(`the limit is ${LIMITS.terms} constraints`, this.constraints[LIMITS.terms]);
  }

  private nonnegative(members: Node[]): Chain {
    const span = spanning(members[0], this.last);
    return { lists: [members, [literal(0, this.last)]], relations: [">="], ...span };
  }

  protected relation(): Relation {
    const { text } = this.last;
    if (text === "!=")
      throw new Refusal("“not equal” cuts a hole, and a set with a hole is not convex", this.last);
    return (text === "<" || text === ">" ? `${text}=` : text) as Relation;
  }

  private exponent(): Node[] | null {
    // N_[0,1]^-1 is an inverse.
    if (this.ahead(this.ahead(1) === "{" ? 2 : 1) === "-" || !this.take("^")) return null;
    const size = this.atom();
    const inner = size.type === "group" ? size.of : size;
    // In R^(2x3) the x is a sign of multiplication.
    if (inner.type === "binary" && inner.right.type === "name" && /^x\d+$/.test(inner.right.name))
      return [inner.left, literal(Number(inner.right.name.slice(1)), inner.right)];
    return inner.type === "binary" && inner.operation === "*" ? [inner.left, inner.right] : [inner];
  }

  private takePlus(): boolean {
    if (!this.take("_")) return false;
    const braced = this.take("{");
    const opener = this.last;
    if (this.sees("-"))
      throw new Refusal("write this set as an interval: (-inf, 0]", this.next as Token);
    if (this.take(">=")) this.take("0");
    else while (this.take("+") && braced);
    if (braced) this.close("}", opener);
    return true;
  }

  /** "in R^3", "in [0, 1]", "free" or "nonnegative", after its members. Null if none follows. */
  protected membership(members: Node[]): Chain[] | null {
    if (this.sees("integer"))
      throw new Refusal(WHOLE_NUMBERS, spanning(members[0], this.next as Token));
    if (this.take("nonnegative")) return [this.nonnegative(members)];
    const declare = (sizes: Node[] | null) =>
      members.forEach((member) => this.declare(member, sizes));
    if (this.take("free")) return (declare(null), []);
    if (!this.take("in")) return null;
    if (this.sees("Z", "N", "{"))
      throw new Refusal(WHOLE_NUMBERS, spanning(members[0], this.next as Token));
    if (this.take("[", "(", "]")) {
      const opener = this.last;
      const ends = this.enclosed(() => [this.product(), this.take(",", ";") ? this.sum() : null]);
      if (!ends[0] || !ends[1] || !this.take("]", ")"))
        throw new Refusal("an interval is written [low, high]", spanning(opener, this.last));
      const sizes = this.exponent();
      if (sizes) declare(sizes);
      return [
        {
          lists: [[ends[0]], members, [ends[1]]],
          relations: ["<=", "<="],
          ...spanning(members[0], this.last),
        },
      ];
    }
    const set = this.word("a set such as R^3 or [0, 1]");
    const sized = /^(R|simplex|Delta|Δ)(\d*)$/.exec(set.text);
    if (!sized)
      throw new Refusal(
        `“${set.text}” is not a known set: use R, R^n, an interval [a, b] or simplex`,
        set,
      );
    const early = this.takePlus();
    const sizes = sized[2] ? [literal(Number(sized[2]), set)] : this.exponent();
    const positive = this.takePlus() || early;
    if (sized[1] === "R") declare(sizes ?? []);
    if (sized[1] === "R") return positive ? [this.nonnegative(members)] : [];
    declare(sizes);
    const span = spanning(members[0], this.last);
    const totals = members.map((of): Node => ({ type: "call", name: "sum", args: [of], ...span }));
    return [
      this.nonnegative(members),
      { lists: [totals, [literal(1, span)]], relations: ["="], ...span },
    ];
  }

  protected override outOfPlace(): Refusal {
    if (this.next?.kind === "number" && this.last?.kind === "number")
      return new Refusal(
        `“${typed(this.next)}” is out of place: a vector or a matrix goes in brackets, as in [1 2; 3 4]`,
        this.next,
      );
    return this.next?.text === "integer"
      ? new Refusal(WHOLE_NUMBERS, this.next)
      : super.outOfPlace();
  }

  private member(): Node {
    return this.take("all")
      ? { ...nameNode(this.last), type: "name", name: ALL_VARIABLES }
      : this.sum();
  }

  /** The relations that follow, if any do. */
  private chain(first: Node): Chain {
    const [lists, relations]: [Node[][], Relation[]] = [[[first]], []];
    while (this.take(...RELATIONS)) {
      relations.push(this.relation());
      lists.push([this.member()]);
    }
    return { lists, relations, ...spanning(first, this.last) };
  }

  private seesLoop(): boolean {
    if (this.sees("for")) return true;
    const skip = this.sees(",") ? 1 : 0;
    if (skip && this.ahead(1) === "for") return true;
    const index = this.ahead(skip);
    const indexes = (token: Token, i: number) =>
      token.text === index &&
      ["_", "{", "[", "(", ","].includes(this.tokens[i - 1]?.text) &&
      i < this.at;
    return (
      /^[ijk]$/.test(index) &&
      ["=", "in"].includes(this.ahead(skip + 1)) &&
      this.tokens.some(indexes)
    );
  }

  protected override seesFactor(): boolean {
    // In "x_i >= 0  i = 1, 2" the index is no factor.
    return (
      super.seesFactor() && !(/^[ijk]$/.test(this.ahead(0)) && ["=", "in"].includes(this.ahead(1)))
    );
  }

  /** Relations parted by commas, to the end of the line. With `declares`, bare names may stand. */
  protected relations(firstLabel: string | null, declares: boolean): void {
    let label = firstLabel;
    let items: Chain[] = [];
    const bare = () =>
      items.slice(items.findLastIndex(({ relations }) => relations.length > 0) + 1);
    const flush = (loops: Loop[] = []) => {
      if (declares)
        items
          .splice(items.length - bare().length)
          .forEach(({ lists }) => this.declare(lists[0][0], null));
      const chains = gathered(items, (name) => this.definitions.has(name));
      this.add(label, chains.slice(0, label ? 1 : undefined), loops);
      if (label) this.add(null, chains.slice(1), loops);
      [items, label] = [[], null];
    };
    do {
      if (bare().length > 0) this.take("\n");
      if (!this.next || this.sees(...SEPARATORS, ",")) break;
      if (items.length > 0 && bare().length === 0) {
        if (this.headLength() > Number(!this.defining) || this.sees("minimize", "maximize"))
          return (this.at--, flush());
        const next = this.label();
        if (next || this.tokens[this.at - 2].text === TRAILING) flush();
        label = next ?? label;
      }
      if (items.length > LIMITS.terms)
        throw new Refusal(`the limit is ${LIMITS.terms} constraints`, this.next);
      const first = this.member();
      const members = [...bare().map((item) => item.lists[0][0]), first];
      const chains = this.membership(members);
      if (chains) items.splice(items.length - members.length + 1, Infinity, ...chains);
      else items.push(this.chain(first));
      if (this.take(PERPENDICULAR)) {
        const side = (member: Node, chains: Chain[] | null) => chains?.[0] ?? this.chain(member);
        const left = chains?.length === 0 ? this.chain(first) : (items.pop() as Chain);
        const member = this.member();
        this.complements.push([left, side(member, this.membership([member]))]);
      }
      const loops: Loop[] = [];
      while (loops.length < MOST_LOOPS && this.seesLoop()) {
        this.take(",");
        this.take("for");
        loops.push(this.loop());
        if (this.sees(",") && /^[ijk]$/.test(this.ahead(1)) && /^[\n;]?$/.test(this.ahead(2)))
          this.at += 2;
      }
      if (this.take(TRAILING)) label ??= typed(this.last);
      if (loops.length > 0) flush(loops);
    } while (this.take(","));
    flush();
  }
}
