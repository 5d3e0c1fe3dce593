// The grammar of arithmetic. Problems and pastes extend it with brackets, indices and sums.
import { typed, typedCloser, type Token } from "./tokens";
import { Refusal, spanning, type Node, type Operation } from "./tree";

/** Both keep every later walk over a tree well within the stack. */
const GREATEST_DEPTH = 100;
const MOST_OPERATIONS = 1000;

const PRODUCTS = ["*", "·", "/", "@", ".*", "./"];

export class Parser {
  protected at = 0;
  /** The bar that would close what is being read. */
  protected openBar = "";
  /** Within square brackets a space parts entries: [1 -2] has two, and [1 - 2] has one. */
  protected spacesPart = false;
  private depth = 0;
  private operations = 0;
  protected readonly tokens: Token[];
  protected readonly isFunction: (name: string) => boolean;

  constructor(tokens: Token[], isFunction: (name: string) => boolean) {
    this.tokens = tokens;
    this.isFunction = isFunction;
  }

  /** One expression that takes up all the tokens. */
  whole(): Node {
    if (this.tokens.length === 0) throw new Refusal("it is empty", { from: 0, to: 0 });
    const node = this.sum();
    if (this.next) throw this.outOfPlace();
    return node;
  }

  protected get next(): Token | undefined {
    return this.tokens[this.at];
  }

  protected get last(): Token {
    return this.tokens[this.at - 1];
  }

  protected sees(...texts: string[]): boolean {
    return texts.includes(this.next?.text ?? "");
  }

  protected take(...texts: string[]): boolean {
    return this.sees(...texts) && ++this.at > 0;
  }

  protected outOfPlace(): Refusal {
    return this.next && (this.next.text !== "\n" || !this.last)
      ? new Refusal(`“${typed(this.next)}” is out of place`, this.next)
      : new Refusal(`something must follow “${typed(this.last)}”`, this.last);
  }

  /** A missing closer is reported at its opener. One that comes later is not missing. */
  protected close(closer: string, opener: Token): void {
    if (this.take(closer)) return;
    const count = (text: string) => this.tokens.filter((token) => token.text === text).length;
    if (closer !== opener.text && count(closer) >= count(opener.text)) throw this.outOfPlace();
    throw this.unclosed(opener);
  }

  private unclosed(opener: Token): Refusal {
    // The two strokes of || are one bar to their writer.
    const twin = this.tokens.find(
      ({ text, from, to }) =>
        text === "|" && opener.text === "|" && (to === opener.from || from === opener.to),
    );
    const [opening, closing] = twin ? ["||", "||"] : [typed(opener), typedCloser(opener)];
    return new Refusal(`this “${opening}” is never closed: a closing “${closing}” is missing`, {
      from: Math.min(opener.from, twin?.from ?? Infinity),
      to: Math.max(opener.to, twin?.to ?? 0),
    });
  }

  /** Reads what stands inside a pair of brackets or bars. */
  protected enclosed<T>(read: () => T, openBar = "", spacesPart = false): T {
    const outer = [this.openBar, this.spacesPart] as const;
    [this.openBar, this.spacesPart] = [openBar, spacesPart];
    const result = read();
    [this.openBar, this.spacesPart] = outer;
    return result;
  }

  protected deeper(read: () => Node): Node {
    if (++this.depth > GREATEST_DEPTH)
      throw new Refusal(`it is nested past the limit of ${GREATEST_DEPTH} levels`, this.last);
    const node = read();
    this.depth--;
    return node;
  }

  protected countOperation(): void {
    if (++this.operations > MOST_OPERATIONS)
      throw new Refusal(`it has more than the limit of ${MOST_OPERATIONS} operations`, this.last);
  }

  protected binary(operation: Operation, left: Node, right: Node): Node {
    this.countOperation();
    return { type: "binary", operation, left, right, ...spanning(left, right) };
  }

  protected sum(): Node {
    let left = this.product();
    while (this.sees("+", "-")) {
      if (this.spacesPart && this.next?.spaced && !this.tokens[this.at + 1]?.spaced) break;
      left = this.binary(this.tokens[this.at++].text as Operation, left, this.product());
    }
    return left;
  }

  /** Whether the next token begins a factor that multiplies with no sign. */
  protected seesFactor(): boolean {
    if (this.spacesPart && this.next?.spaced) return false;
    if (this.sees("|", "‖")) return !this.sees(this.openBar);
    return this.next?.kind === "word" || this.sees("(", "{", "\\frac");
  }

  protected product(): Node {
    let left = this.signed();
    for (;;) {
      if (this.take(...PRODUCTS))
        left = this.binary(this.last.text as Operation, left, this.signed());
      else if (this.seesFactor()) left = this.binary("", left, this.power());
      else return left;
    }
  }

  protected signed(): Node {
    if (!this.take("+", "-")) return this.power();
    const sign = this.last;
    const of = this.deeper(() => this.signed());
    return sign.text === "+" ? of : { type: "negate", of, ...spanning(sign, of) };
  }

  protected power(): Node {
    const base = this.deeper(() => this.primary());
    if (!this.take("^", ".^")) return base;
    const operation = this.last.text as Operation;
    return this.binary(
      operation,
      base,
      this.deeper(() => this.signed()),
    );
  }

  /** The argument of a LaTeX command: braces, or one digit or name, as in \frac12. */
  protected argument(): Node {
    const token = this.next;
    if (token?.kind === "word")
      return { type: "name", name: this.tokens[this.at++].text, ...spanning(token, token) };
    if (token?.kind !== "number" || token.text.length === 1) return this.deeper(() => this.atom());
    this.tokens[this.at] = { ...token, text: token.text.slice(1), from: token.from + 1 };
    return { type: "number", value: Number(token.text[0]), from: token.from, to: token.from + 1 };
  }

  protected entries(): Node[] {
    const entries = [this.sum()];
    while (this.take(",")) entries.push(this.sum());
    return entries;
  }

  private args(name: Token): Node[] {
    if (this.take("(", "{")) {
      const opener = this.last;
      const args = this.enclosed(() => this.entries());
      this.close(opener.text === "(" ? ")" : "}", opener);
      return args;
    }
    const only = this.power();
    if (this.seesFactor() && !this.sees("|", "‖"))
      throw new Refusal(`put brackets round the argument of ${name.text}`, spanning(name, only));
    return [only];
  }

  /** f(x), f x, sin^2 x, log_2 x and \sqrt[3]{x}. */
  protected call(name: Token): Node {
    let degree: Node | undefined;
    if (name.text === "sqrt" && this.take("[")) {
      const opener = this.last;
      degree = this.sum();
      this.close("]", opener);
    }
    const base = name.text === "log" && this.take("_") ? this.atom() : undefined;
    const exponent = this.take("^") ? this.atom() : undefined;
    if (exponent?.type === "group" && exponent.of.type === "negate")
      throw new Refusal(`write the inverse of ${name.text} by its own name`, exponent);
    const args = this.args(name);
    const span = spanning(name, this.last);
    const applied = (to: Node[]): Node => ({ type: "call", name: name.text, args: to, ...span });
    let node = applied(args);
    if (degree && args.length === 1) {
      const root = this.binary("/", { type: "number", value: 1, ...span }, degree);
      node = this.binary("^", { type: "group", of: args[0], visible: true, ...span }, root);
    }
    if (base) node = this.binary("/", node, applied([base]));
    return { ...(exponent ? this.binary("^", node, exponent) : node), ...span };
  }

  /** An atom with all that clings to it more tightly than a power. */
  protected primary(): Node {
    return this.atom();
  }

  protected atom(): Node {
    const token = this.next;
    if (!token || (token.kind === "symbol" && !this.sees("(", "{", "|", "‖", "\\frac")))
      throw this.outOfPlace();
    this.at++;
    const { kind, text, from, to } = token;
    if (kind === "number") return { type: "number", value: Number(text), from, to };
    if (kind === "word")
      return this.isFunction(text) ? this.call(token) : { type: "name", name: text, from, to };
    if (text === "\\frac") {
      const of = { ...this.binary("/", this.argument(), this.argument()), from };
      return { type: "group", of, visible: false, from, to: of.to };
    }
    if (text === "(" || text === "{") {
      const entries = this.enclosed(() => this.entries());
      this.close(text === "(" ? ")" : "}", token);
      const span = spanning(token, this.last);
      if (entries.length > 1) return { type: "list", rows: [entries], round: true, ...span };
      return { type: "group", of: entries[0], visible: text === "(", ...span };
    }
    if (!this.next || /^([\n,;)\]}^_<>=]|st$)/.test(this.next.text)) throw this.unclosed(token);
    const of = this.enclosed(() => this.sum(), text);
    this.close(text, token);
    const span = spanning(token, this.last);
    // ||x|| is read as bars within bars, so that ||x| - 1| needs no second try.
    if (of.type === "bars" && !of.double && !of.order && text === "|")
      return { ...of, double: true, ...span };
    return { type: "bars", of, double: text === "‖", ...span };
  }
}
