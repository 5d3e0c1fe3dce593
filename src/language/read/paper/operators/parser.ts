// The grammar of sets and operators: N_C, □, Id, a placeholder, and ⟂ between two inequalities.
import type { Token } from "../../../../syntax/tokens";
import { Refusal, spanning, type Node, type Span } from "../../../../syntax/tree";
import { literal } from "../../nodes";
import type { Chain } from "../chains";
import { ConstraintParser, nameNode } from "../constraintParser";
import {
  CONE,
  DOT,
  entryAt,
  IDENTITY,
  INTERSECTION,
  joined,
  named,
  PARALLEL,
  PLACEHOLDER,
  PRODUCT,
  SET,
  substituted,
  tuple,
} from "./signs";

export interface ConvexSet extends Span {
  /** The relations that hold for its members. */
  chainsOf(member: Node): Chain[];
  /** The length of its members, where the set itself tells. */
  size?: Node;
  /** The one that the text gives it. */
  name?: string;
  /** Of a product of sets. */
  factors?: ConvexSet[];
}

export class OperatorParser extends ConstraintParser {
  /** By name. A set that is written out has a name that nobody can type. */
  private readonly sets = new Map<string, ConvexSet>();
  private readonly open = new Set<string>();

  /** A set may be defined below its first use, so it is read where it stands when first needed. */
  protected setNamed(name: string): ConvexSet | undefined {
    const head = this.tokens.findIndex(
      ({ text }, i) => text === name && this.tokens[i + 2]?.text === SET,
    );
    if (head < 0 || this.sets.has(name)) return this.sets.get(name);
    if (this.open.has(name)) throw new Refusal(`${name} is defined by itself`, this.tokens[head]);
    const back = this.at;
    this.open.add(name);
    this.at = head + 3;
    this.sets.set(name, this.set());
    this.at = back;
    return this.sets.get(name);
  }

  /** Passes over "C = …", if that stands here and defines a set. */
  protected setDefinition(): boolean {
    if (this.ahead(2) !== SET) return false;
    const [head, start] = [this.next as Token, this.at];
    if (
      this.tokens.some(
        ({ text }, i) => i < start && text === head.text && this.tokens[i + 1].text === "=",
      )
    )
      throw new Refusal(`${head.text} is defined twice`, head);
    this.setNamed(head.text);
    this.at += 3;
    this.set();
    return true;
  }

  /** From the "in" that stands before every part of a set. */
  private set(): ConvexSet {
    const parts = [this.productSet()];
    while (this.take(INTERSECTION)) parts.push(this.productSet());
    if (parts.length === 1) return parts[0];
    return {
      chainsOf: (member) => parts.flatMap((part) => part.chainsOf(member)),
      size: parts.find(({ size }) => size)?.size,
      ...spanning(parts[0], this.last),
    };
  }

  private productSet(): ConvexSet {
    const parts = [this.simpleSet()];
    while (this.take(PRODUCT)) parts.push(this.simpleSet());
    if (parts.length === 1) return parts[0];
    const span = spanning(parts[0], this.last);
    let count = 0;
    const places = parts.map(({ size = literal(1, span) }) => {
      if (size.type === "number" && size.value <= this.tokens.length)
        return Array.from({ length: size.value }, () => ++count);
      throw new Refusal("in a product of sets, write each exponent as a number", size);
    });
    return {
      chainsOf: (member) =>
        parts.flatMap((part, k) => part.chainsOf(tuple(places[k].map((i) => entryAt(member, i))))),
      size: literal(count, span),
      factors: parts,
      ...span,
    };
  }

  /** The set of the points that meet these relations when they stand for the names. */
  private setOf(names: string[], chains: Chain[], first: Span, size?: Node): ConvexSet {
    return {
      chainsOf: (member) =>
        chains.map((chain) => ({
          ...chain,
          lists: chain.lists.map((list) => list.map((node) => substituted(node, names, member))),
        })),
      size,
      ...spanning(first, this.last),
    };
  }

  /** Runs `read`, and takes back the size that it declares for the name. */
  private withLocal<T>(names: readonly string[], read: () => T): [T, Node | undefined] {
    const outer = new Map(this.declarations);
    names.forEach((name) => this.declarations.delete(name));
    const result = read();
    const [size] = this.declarations.get(names[0])?.sizes ?? [];
    this.declarations.clear();
    outer.forEach((declaration, name) => this.declarations.set(name, declaration));
    return [result, names.length > 1 ? literal(names.length, this.last) : size];
  }

  private simpleSet(): ConvexSet {
    const first = this.tokens[this.at + 1] ?? this.last;
    const point = named(DOT, first);
    const relation = (left: Node, relation: "<=" | "=", right: Node) =>
      this.setOf(
        [DOT],
        [{ lists: [[left], [right]], relations: [relation], ...spanning(first, this.last) }],
        first,
      );
    const defined = first.kind === "word" && this.setNamed(first.text);
    if (defined) {
      this.at += 2;
      return { ...defined, name: first.text, ...spanning(first, first) };
    }
    if (/^(ball|B)$/.test(first.text) && this.ahead(2) === "(") {
      this.at += 3;
      const [center, radius, more] = this.enclosed(() => this.entries());
      if (!radius || more || !this.take(")"))
        throw new Refusal("a ball is written ball(centre, radius)", spanning(first, this.last));
      const of = joined("-", point, center);
      return relation({ type: "bars", of, double: true, ...spanning(first, first) }, "<=", radius);
    }
    if (first.text !== "_") {
      const [chains, size] = this.withLocal([DOT], () => super.membership([point]) ?? []);
      return this.setOf([DOT], chains, first, size);
    }
    this.at += 3;
    const opener = this.last;
    const head = this.enclosed(() => this.sum());
    if (this.take("}")) return relation(point, "=", head);
    const names = (head.type === "list" ? head.rows[0] : [head]).map((node) => {
      if (node.type === "name") return node.name;
      throw new Refusal("a set is written as in {x : ‖x‖ <= 1}, or holds one point", node);
    });
    const known = this.constraints.length;
    const [, size] = this.withLocal(names, () => {
      this.add(null, this.membership([head]) ?? []);
      if (!this.take("with"))
        throw new Refusal("a set is written as in {x : ‖x‖ <= 1}, or holds one point", opener);
      this.enclosed(() => this.relations(null, false));
    });
    this.close("}", opener);
    return this.setOf(names, this.constraints.splice(known), first, size);
  }

  protected override membership(members: Node[]): Chain[] | null {
    if (!this.sees("in")) return super.membership(members);
    const rest = this.tokens.slice(this.at + 1);
    const end = rest.findIndex(({ text }) => /^(\n|st|with|where)$/.test(text));
    const isCompound = rest
      .slice(0, end < 0 ? undefined : end)
      .some(({ text }) => text === INTERSECTION || text === PRODUCT);
    const isPlain =
      !isCompound && !/^(_|ball)$/.test(this.ahead(1)) && !this.setNamed(this.ahead(1));
    if (isPlain) return super.membership(members);
    const set = this.set();
    return members.flatMap((member) => {
      if (set.size) this.declare(member, [set.size]);
      return set.chainsOf(member);
    });
  }

  /** Whether the statement that begins here says that something is in a sum of operators. */
  protected seesInclusion(): boolean {
    const rest = this.tokens.slice(this.at);
    const at = rest.findIndex(({ text }) => /^([\n,;:<>=]|[<>]=|in|st|with|where)$/.test(text));
    if (rest[at]?.text !== "in" || at === 0) return false;
    if (at === 1 && rest[0].text === "0") return true;
    const [first, second] = rest.slice(at + 1);
    const isOperator = first && (/^[AB]\d*$/.test(first.text) || this.functions.has(first.text));
    const isSet = () =>
      this.setNamed(first.text) ||
      (first.text === "B" && !this.functions.has("B") && second?.text === "(");
    return [CONE, "subdifferential"].includes(first?.text) || (isOperator && !isSet());
  }

  protected override seesFactor(): boolean {
    return super.seesFactor() || this.sees(CONE, IDENTITY, PLACEHOLDER);
  }

  /** □ binds less tightly than a product, and more tightly than a sum. */
  protected override product(): Node {
    let left = super.product();
    while (this.take(PARALLEL)) {
      this.countOperation();
      const right = super.product();
      left = { type: "call", name: PARALLEL, args: [left, right], ...spanning(left, right) };
    }
    return left;
  }

  protected override call(name: Token): Node {
    if (name.text !== "subdifferential" || this.sees("(")) return super.call(name);
    const of = this.deeper(() => super.product());
    return { type: "call", name: name.text, args: [of], ...spanning(name, of) };
  }

  protected override atom(): Node {
    const token = this.next;
    if (!token || !this.take(CONE, IDENTITY, PLACEHOLDER, "·", ".")) return super.atom();
    if (token.text === IDENTITY)
      return { type: "call", name: IDENTITY, args: [], ...spanning(token, token) };
    if (token.text !== CONE) return nameNode({ ...token, text: DOT });
    const name = `${CONE}${token.from}`;
    this.sets.set(name, this.set());
    const span = spanning(token, this.last);
    return { type: "call", name: CONE, args: [named(name, span)], ...span };
  }
}
