// A method's text as it was written: its lines and their expressions, before any name has a meaning.
import { Refusal, spanning, type Span } from "../../syntax/tree";
import { habitIn } from "./habits";
import { tokensOf, type Token } from "./tokens";

export type Operation = "+" | "-" | "*" | "/" | "^";

export type Syntax = Span &
  (
    | { type: "number"; value: number }
    /** `L*` is a name too. */
    | { type: "name"; name: string }
    | { type: "negate"; of: Syntax }
    | { type: "binary"; operation: Operation; left: Syntax; right: Syntax }
    | { type: "group"; of: Syntax }
    | { type: "call"; name: string; args: Syntax[] }
    | { type: "norm"; of: Syntax }
    | { type: "inner"; left: Syntax; right: Syntax }
  );

export type Name = Span & { name: string };

export const RELATIONS = ["<", "<=", ">", ">=", "="] as const;
export type Relation = (typeof RELATIONS)[number];

export type Line = Span &
  (
    | { type: "label"; label: string }
    | { type: "parameter" | "start"; name: Name; value: Syntax }
    | { type: "needs"; sides: Syntax[]; relations: Relation[] }
    | { type: "needsSubdifferential"; side: "A" | "B" }
    | { type: "metric"; value: Syntax }
    | { type: "assignment"; names: Name[]; value: Syntax }
  );

export const KEYWORDS = ["parameters", "needs", "start", "metric"];
const SCALAR_FUNCTIONS = ["sqrt", "min", "max", "abs", "exp", "log", "signif"];
export const FUNCTIONS = ["J", "solve", "project", "haugazeau", ...SCALAR_FUNCTIONS];
/** These are functions only of A or B, so that `beta (x - y)` can be a product. */
export const CONSTANTS_OF = ["beta", "lipschitz"];

/** Deeper than any method needs, and far from the end of the stack. */
const DEEPEST = 40;

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "⟨": "⟩", "<": ">" };

class Parser {
  private readonly tokens: Token[];
  private at = 0;
  private depth = 0;
  /** Between bars, the next bar after an operand closes them. */
  private withinBars = false;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  private get next(): Token | undefined {
    return this.tokens[this.at];
  }

  private get last(): Token {
    return this.tokens[Math.max(0, this.at - 1)];
  }

  private sees(...texts: string[]): boolean {
    return texts.includes(this.next?.text ?? "");
  }

  private take(...texts: string[]): boolean {
    const found = this.sees(...texts);
    if (found) this.at++;
    return found;
  }

  private missing(what: string): Refusal {
    return this.next
      ? new Refusal(`“${this.next.written}” is out of place: ${what} must come here`, this.next)
      : new Refusal(`${what} must follow “${this.last.written}”`, this.last);
  }

  lines(): Line[] {
    const lines = this.statement();
    if (this.next) throw new Refusal(`“${this.next.written}” is out of place`, this.next);
    return lines;
  }

  private statement(): Line[] {
    const first = this.tokens[0];
    if (this.take("parameters", "parameter")) return this.list(() => this.declared("parameter"));
    if (this.take("start")) return this.list(() => this.declared("start"));
    if (this.take("needs")) return this.list(() => this.condition());
    if (this.take("metric"))
      return [{ type: "metric", value: this.sum(), ...spanning(first, this.last) }];
    const names = this.list(() => this.name());
    if (!this.take("="))
      throw names.length === 1
        ? new Refusal(
            `a line is “name = …”, or begins with ${KEYWORDS.join(", ")}`,
            spanning(first, this.tokens[this.tokens.length - 1]),
          )
        : this.missing("“=”");
    return [{ type: "assignment", names, value: this.sum(), ...spanning(first, this.last) }];
  }

  private list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.take(",", "and")) items.push(read());
    return items;
  }

  private name(): Name {
    const token = this.next;
    if (token?.kind !== "name") throw this.missing("a name");
    this.at++;
    return { name: token.text, from: token.from, to: token.to };
  }

  private declared(type: "parameter" | "start"): Line {
    const name = this.name();
    if (!this.take("="))
      throw new Refusal(
        `“${this.last.written}” needs a ${type === "start" ? "first value" : "default"}, as in ${this.last.written} = ${type === "start" ? "x" : 1}`,
        name,
      );
    return { type, name, value: this.sum(), ...spanning(name, this.last) };
  }

  private condition(): Line {
    const words = this.tokens.slice(this.at, this.at + 4);
    const [side] =
      /^[AB](?= is a subdifferential$)/.exec(words.map(({ text }) => text).join(" ")) ?? [];
    if (side === "A" || side === "B") {
      this.at += words.length;
      return { type: "needsSubdifferential", side, ...spanning(words[0], this.last) };
    }
    const sides = [this.sum()];
    const relations: Relation[] = [];
    for (let relation; (relation = RELATIONS.find((one) => this.take(one)));) {
      relations.push(relation);
      sides.push(this.sum());
    }
    if (relations.length === 0) throw this.missing("a comparison such as “< 2”");
    return { type: "needs", sides, relations, ...spanning(sides[0], this.last) };
  }

  private joined(operation: Operation, left: Syntax, right: Syntax): Syntax {
    return { type: "binary", operation, left, right, ...spanning(left, right) };
  }

  private sum(): Syntax {
    let left = this.product();
    for (let sign; (sign = (["+", "-"] as const).find((one) => this.take(one)));)
      left = this.joined(sign, left, this.product());
    return left;
  }

  private product(): Syntax {
    let left = this.signed();
    for (;;) {
      if (this.take("/")) left = this.joined("/", left, this.signed());
      else if (this.take("*")) left = this.joined("*", left, this.signed());
      else if (this.beginsFactor()) left = this.joined("*", left, this.power());
      else return left;
    }
  }

  private beginsFactor(): boolean {
    if (this.next?.kind === "name") return !this.sees("and");
    if (this.next?.kind === "number") return this.last.kind !== "number";
    return this.sees("(", "[", "{", "⟨", "√") || (this.sees("‖", "|") && !this.withinBars);
  }

  private signed(): Syntax {
    const sign = this.next;
    if (!sign || !this.take("-", "+")) return this.power();
    const of = this.nested(() => this.signed());
    return sign.text === "+" ? of : { type: "negate", of, ...spanning(sign, of) };
  }

  private power(): Syntax {
    const base = this.operand();
    return this.take("^")
      ? this.joined(
          "^",
          base,
          this.nested(() => this.signed()),
        )
      : base;
  }

  private nested<Result>(read: () => Result, withinBars = this.withinBars): Result {
    if (++this.depth > DEEPEST) throw new Refusal(`the limit is ${DEEPEST} levels`, this.last);
    const outer = this.withinBars;
    this.withinBars = withinBars;
    const result = read();
    this.withinBars = outer;
    this.depth--;
    return result;
  }

  /** What stands between the opener that was just taken and its closer. */
  private enclosed(): Syntax[] {
    const opener = this.last;
    const closer = CLOSERS[opener.text] ?? opener.text;
    const items = this.nested(() => this.list(() => this.sum()), closer === opener.text);
    if (this.take(closer)) return items;
    throw new Refusal(`this “${opener.written}” is not closed`, opener);
  }

  private operand(): Syntax {
    const token = this.next;
    if (token?.kind === "number") {
      this.at++;
      return { type: "number", value: Number(token.text), from: token.from, to: token.to };
    }
    if (token?.kind === "name") return this.named();
    if (token && this.take("√")) {
      const of = this.nested(() => this.operand());
      return { type: "call", name: "sqrt", args: [of], ...spanning(token, of) };
    }
    if (!token || !this.take("(", "[", "{", "⟨", "<", "‖", "|"))
      throw this.missing("a number, a name or a bracket");
    const [first, second, ...others] = this.enclosed();
    const span = spanning(token, this.last);
    if (token.text === "⟨" || token.text === "<") {
      if (!second || others.length > 0)
        throw new Refusal("an inner product has two vectors, as in ⟨x, y⟩", span);
      return { type: "inner", left: first, right: second, ...span };
    }
    if (second) throw new Refusal("a comma cannot stand in these brackets", span);
    return { type: token.text in CLOSERS ? "group" : "norm", of: first, ...span };
  }

  private named(): Syntax {
    const { name, ...span } = this.name();
    const ofOperator = /^\([AB]\)$/.test(
      this.tokens
        .slice(this.at, this.at + 3)
        .map(({ text }) => text)
        .join(""),
    );
    const isCall =
      FUNCTIONS.includes(name) || name === "norm" || (CONSTANTS_OF.includes(name) && ofOperator);
    if (!isCall) return { type: "name", name, ...span };
    if (!this.take("(")) throw this.missing("“(”");
    const args = this.enclosed();
    const whole = spanning(span, this.last);
    if (name !== "norm") return { type: "call", name, args, ...whole };
    if (args.length > 1) throw new Refusal("norm takes one vector", whole);
    return { type: "norm", of: args[0], ...whole };
  }
}

function statementsOf(line: string, offset: number): Line[] {
  try {
    const statements: Token[][] = [[]];
    for (const token of tokensOf(line, offset)) {
      if (token.text === ";") statements.push([]);
      else statements.at(-1)?.push(token);
    }
    return statements.flatMap((tokens) => (tokens.length > 0 ? new Parser(tokens).lines() : []));
  } catch (error) {
    throw habitIn(line, offset) ?? error;
  }
}

/** Words and a colon, where the colon is not that of ":=". */
const LABEL = /^(\s*)([^:=;]*[^:=;\s])\s*:(?!=)/;

export function linesOf(text: string): Line[] {
  return [...text.matchAll(/^[^#\r\n]*/gm)].flatMap(({ 0: line, index }) => {
    const [head = "", indent = "", label = ""] = LABEL.exec(line) ?? [];
    const from = index + indent.length;
    // "parameters: gamma = 1" has no label.
    const isKeyword = KEYWORDS.includes(label);
    const skipped = isKeyword ? 0 : head.length;
    const labels: Line[] =
      label && !isKeyword ? [{ type: "label", label, from, to: from + label.length }] : [];
    const rest = isKeyword ? line.replace(":", " ") : line.slice(skipped);
    return labels.concat(statementsOf(rest, index + skipped));
  });
}
