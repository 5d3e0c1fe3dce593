// The tokens and the grammar of the Python that models are written in.
import { Refusal, spanning, type Span } from "../../../syntax/tree";
import { Cursor, scan, WORD, type Token } from "../program/tokens";

export interface Argument {
  /** Where it begins, with its name. */
  from: number;
  name?: string;
  value: Expression;
}

export interface Parameter {
  name: string;
  otherwise?: Expression;
}

/** "for … in …", with the conditions that follow it in a comprehension. */
export interface Clause {
  target: Expression;
  source: Expression;
  conditions: Expression[];
}

export type Expression = Span &
  (
    | { type: "number"; value: number; isInteger: boolean }
    | { type: "string"; text: string }
    | { type: "name"; name: string }
    | { type: "group" | "spread"; of: Expression }
    | { type: "unary"; sign: string; of: Expression }
    | { type: "binary"; sign: string; left: Expression; right: Expression }
    | { type: "comparison"; sides: Expression[]; signs: string[] }
    | { type: "choice"; condition: Expression; then: Expression; otherwise: Expression }
    | { type: "list"; items: Expression[]; isTuple: boolean }
    | { type: "dictionary"; pairs: [Expression, Expression][] }
    | { type: "comprehension"; key?: Expression; of: Expression; clauses: Clause[] }
    | { type: "attribute"; of: Expression; name: string }
    | { type: "call"; of: Expression; args: Argument[] }
    | { type: "index"; of: Expression; index: Expression }
    | { type: "slice"; ends: (Expression | null)[] }
    | { type: "lambda"; parameters: Parameter[]; body: Statement[] }
  );
export type ExpressionOf<Type> = Expression & { type: Type };

export type Statement = Span &
  (
    | { type: "expression"; value: Expression }
    | { type: "return"; value?: Expression }
    | { type: "assign"; targets: Expression[]; value: Expression }
    | { type: "update"; target: Expression; sign: string; value: Expression }
    /** Each name with the module, or the member of one, that it stands for. */
    | { type: "import"; names: [name: string, path: string][] }
    | { type: "for"; target: Expression; source: Expression; body: Statement[] }
    | { type: "if"; condition: Expression; body: Statement[]; otherwise: Statement[] }
    | { type: "pass" | "break" | "continue" }
  );

const UNREAD = "while with class global nonlocal del raise yield async".split(" ");
export const KEYWORDS = [
  ..."import from as for in if elif else def return lambda and or not is pass break continue assert try except finally".split(
    " ",
  ),
  ...UNREAD,
];

export const pythonTokens = (text: string): Token[] =>
  scan(text, [
    ["space", /\\ *\n[ \t]*/y],
    // The prompts of a console and of a notebook.
    ["comment", /(?<=^[ \t]*)(?:>>>|\.\.\.(?= |$)|In \[[\d ]*\]:)/my],
    [
      "comment",
      /#.*|(?<=^[ \t]*)(?:[%!](?:pip|conda|matplotlib|config|load_ext|%\w+)|pip install)\b.*/my,
    ],
    ["string", /[rfbu]{0,2}(?:"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/iy],
    ["number", /(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y],
    ["word", WORD],
    ["symbol", /(?:\*\*|\/\/|[-+*/@%<>=!])=|\*\*|\/\/|<<|>>|->/y],
  ]);

const COMPARISONS = ["<=", ">=", "==", "<", ">", "!=", "in", "is"];
const UPDATES = ["+=", "-=", "*=", "/=", "@=", "**=", "//=", "%="];

export class PythonParser extends Cursor {
  /** Within brackets a line's end is only a space. */
  private brackets = 0;
  private start = 0;

  constructor(text: string) {
    super(pythonTokens(text));
  }

  private get hasEnded(): boolean {
    return this.beginsLine && (!this.next || (this.brackets === 0 && this.at > this.start));
  }

  protected override ahead(count: number): string {
    return this.hasEnded ? "" : super.ahead(count);
  }

  protected override outOfPlace(advice?: string): Refusal {
    if (this.hasEnded) return this.unfinished(advice);
    const token = this.next as Token;
    if (/^["']$/.test(token.text)) return new Refusal("this quote is never closed", token);
    return super.outOfPlace(
      token.text === "^"
        ? "in Python a power is written **"
        : token.text === "="
          ? "an equation is written =="
          : advice,
    );
  }

  private bracketed<T>(closer: string, read: () => T): T {
    this.brackets++;
    const result = this.deeper(read);
    if (!this.take(closer)) throw this.outOfPlace(`a comma or “${closer}” must come before it`);
    this.brackets--;
    return result;
  }

  private listed<T>(closer: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.sees(closer) && (items.push(read()), this.take(",")));
    return items;
  }

  private clauses(): Clause[] {
    const clauses: Clause[] = [];
    while (this.take("for")) {
      const target = this.tuple(() => this.postfix());
      this.expect("in");
      const clause: Clause = { target, source: this.disjunction(), conditions: [] };
      while (this.take("if")) clause.conditions.push(this.disjunction());
      clauses.push(clause);
    }
    return clauses;
  }

  /** An item of a list or a call, which may be a comprehension. */
  private item(): Expression {
    const first = this.next as Token;
    if (this.take("*")) return { type: "spread", of: this.postfix(), ...this.since(first) };
    const of = this.expression();
    if (!this.sees("for")) return of;
    return { type: "comprehension", of, clauses: this.clauses(), ...this.since(of) };
  }

  private dictionary(opener: Token): Expression {
    const [pairs, clauses] = this.bracketed("}", () => {
      const listed = this.listed("}", (): [Expression, Expression] => {
        const key = this.expression();
        this.expect(":");
        return [key, this.expression()];
      });
      return [listed, listed.length === 1 ? this.clauses() : []] as const;
    });
    return clauses.length > 0
      ? { type: "comprehension", key: pairs[0][0], of: pairs[0][1], clauses, ...this.since(opener) }
      : { type: "dictionary", pairs, ...this.since(opener) };
  }

  private atom(): Expression {
    const token = this.next;
    if (!token || this.hasEnded || KEYWORDS.includes(token.text)) throw this.outOfPlace();
    const { kind, text, from, to } = token;
    if (this.take("{")) return this.dictionary(token);
    if (this.take("(", "[")) {
      const closer = text === "(" ? ")" : "]";
      const items = this.bracketed(closer, () => this.listed(closer, () => this.item()));
      const span = this.since(token);
      const isOne = items.length === 1 && this.tokens[this.at - 2].text !== ",";
      if (
        isOne &&
        items[0].type === "comprehension" &&
        items[0].from === (items[0].key ?? items[0].of).from
      )
        return { ...items[0], ...span };
      if (isOne && text === "(") return { type: "group", of: items[0], ...span };
      return { type: "list", items, isTuple: text === "(", ...span };
    }
    if (kind === "symbol") throw this.outOfPlace();
    this.at++;
    if (kind === "word") return { type: "name", name: text, from, to };
    if (kind === "number") {
      const value = Number(text.replaceAll("_", ""));
      return { type: "number", value, isInteger: /^[\d_]+$/.test(text), from, to };
    }
    while (!this.hasEnded && this.next?.kind === "string") this.at++;
    return { type: "string", text: text.replace(/^\w*["']+|["']+$/g, ""), ...this.since(token) };
  }

  private subscript(): Expression {
    const first = this.next as Token;
    const end = () => (this.sees(":", ",", "]") ? null : this.expression());
    const ends = [this.sees(":") ? null : this.expression()];
    while (ends.length < 3 && this.take(":")) ends.push(end());
    return ends.length === 1 && ends[0] ? ends[0] : { type: "slice", ends, ...this.since(first) };
  }

  private argument(): Argument {
    const { from } = this.next ?? this.last;
    const isNamed = this.next?.kind === "word" && this.ahead(1) === "=";
    const name = isNamed ? this.tokens[(this.at += 2) - 2].text : undefined;
    return { from, name, value: this.item() };
  }

  private postfix(): Expression {
    let of = this.atom();
    for (; this.take(".", "(", "["); this.countOperation()) {
      const { text } = this.last;
      if (text === ".") of = { type: "attribute", of, name: this.word().text, ...this.since(of) };
      else if (text === "(") {
        const args = this.bracketed(")", () => this.listed(")", () => this.argument()));
        of = { type: "call", of, args, ...this.since(of) };
      } else {
        const index = this.bracketed("]", () => this.tuple(() => this.subscript()));
        of = { type: "index", of, index, ...this.since(of) };
      }
    }
    return of;
  }

  private joined(sign: string, left: Expression, right: Expression): Expression {
    this.countOperation();
    return { type: "binary", sign, left, right, ...spanning(left, right) };
  }

  private signed(): Expression {
    const first = this.next as Token;
    if (this.take("+", "-"))
      return {
        type: "unary",
        sign: first.text,
        of: this.deeper(() => this.signed()),
        ...this.since(first),
      };
    const base = this.postfix();
    // No Python has 2x or x^2, and a model can mean only one thing by them.
    if (
      base.type === "number" &&
      this.next?.kind === "word" &&
      !this.next.spaced &&
      !/^j$/i.test(this.next.text)
    )
      return this.joined("*", base, this.signed());
    return this.take("**", "^")
      ? this.joined(
          this.last.text,
          base,
          this.deeper(() => this.signed()),
        )
      : base;
  }

  private chained(signs: string[], operand: () => Expression): Expression {
    let left = operand();
    while (this.take(...signs)) left = this.joined(this.last.text, left, operand());
    return left;
  }

  private comparison(): Expression {
    const first = this.next as Token;
    if (this.take("not"))
      return {
        type: "unary",
        sign: "not",
        of: this.deeper(() => this.comparison()),
        ...this.since(first),
      };
    const product = () => this.chained(["*", "/", "@", "//", "%"], () => this.signed());
    const side = () => this.chained([">>", "<<"], () => this.chained(["+", "-"], product));
    const [sides, signs]: [Expression[], string[]] = [[side()], []];
    for (;;) {
      const pair = `${this.ahead(0)} ${this.ahead(1)}`;
      if (pair === "not in" || pair === "is not") this.at += 2;
      else if (!this.take(...COMPARISONS)) break;
      signs.push(/^(not in|is not)$/.test(pair) ? pair : this.last.text);
      sides.push(side());
    }
    return signs.length > 0 ? { type: "comparison", sides, signs, ...this.since(first) } : sides[0];
  }

  private disjunction(): Expression {
    return this.chained(["or"], () => this.chained(["and"], () => this.comparison()));
  }

  private parameters(closer: string): Parameter[] {
    return this.listed(closer, () => {
      const name = this.word().text;
      // An annotation tells nothing about the problem.
      if (closer === ")" && this.take(":")) this.expression();
      return { name, otherwise: this.take("=") ? this.expression() : undefined };
    });
  }

  private expression(): Expression {
    const first = this.next as Token;
    if (this.take("lambda")) {
      const parameters = this.parameters(":");
      this.expect(":");
      const value = this.deeper(() => this.expression());
      const span = this.since(first);
      return { type: "lambda", parameters, body: [{ type: "return", value, ...span }], ...span };
    }
    const then = this.disjunction();
    if (!this.take("if")) return then;
    const condition = this.disjunction();
    this.expect("else");
    const otherwise = this.deeper(() => this.expression());
    return { type: "choice", condition, then, otherwise, ...this.since(then) };
  }

  /** Items with commas and no brackets. */
  private tuple(read = () => this.expression()): Expression {
    const items = [read()];
    if (!this.sees(",")) return items[0];
    while (this.take(",") && !this.sees("", "=", "]", "in")) items.push(read());
    return { type: "list", items, isTuple: true, ...this.since(items[0]) };
  }

  private path(): string {
    const parts = [this.word().text];
    while (this.take(".")) parts.push(this.word().text);
    return parts.join(".");
  }

  private imports(): [string, string][] {
    const module = this.take("from") ? `${this.path()}.` : "";
    this.expect("import");
    if (this.take("*")) return [["*", module]];
    const one = (): [string, string] => {
      const path = this.path();
      const [top] = path.split(".");
      return this.take("as") ? [this.word().text, module + path] : [top, module + top];
    };
    return this.take("(") ? this.bracketed(")", () => this.listed(")", one)) : this.listed("", one);
  }

  private simple(): Statement {
    const first = this.next as Token;
    if (this.sees("import", "from"))
      return { type: "import", names: this.imports(), ...this.since(first) };
    for (const type of ["pass", "break", "continue"] as const)
      if (this.take(type)) return { type, ...this.since(first) };
    if (this.take("return"))
      return {
        type: "return",
        value: this.sees("", ";") ? undefined : this.tuple(),
        ...this.since(first),
      };
    // A check changes nothing, and nor does the print of Python 2.
    if (
      this.take("assert") ||
      (this.sees("print") && !/^[(=]?$/.test(this.ahead(1)) && this.take("print"))
    )
      return (this.tuple(), { type: "pass", ...this.since(first) });
    if (this.sees(...UNREAD))
      throw new Refusal(
        `“${first.text}” is not read: build the model with assignments, for, if and def`,
        first,
      );
    const parts = [this.tuple()];
    if (this.take(...UPDATES)) {
      const sign = this.last.text.slice(0, -1);
      return { type: "update", target: parts[0], sign, value: this.tuple(), ...this.since(first) };
    }
    if (parts[0].type === "name" && this.take(":")) {
      this.postfix();
      if (!this.sees("="))
        throw this.outOfPlace("a constraint goes in the list of the Problem, with no label");
    }
    while (this.take("=")) parts.push(this.tuple());
    const value = parts.pop() as Expression;
    return parts.length > 0
      ? { type: "assign", targets: parts, value, ...this.since(first) }
      : { type: "expression", value, ...this.since(first) };
  }

  private simpleLine(): Statement[] {
    const statements = [this.simple()];
    while (this.take(";") && !this.hasEnded) statements.push(this.simple());
    if (!this.hasEnded) throw this.outOfPlace();
    return statements;
  }

  private block(indent: number): Statement[] {
    this.expect(":");
    if (!this.hasEnded) return this.simpleLine();
    const body: Statement[] = [];
    const inner = this.next?.indent ?? 0;
    if (inner <= indent)
      throw this.refusal("the lines that belong to this “:” must be indented", this.last);
    while (this.next && (this.next.indent ?? 0) > indent) {
      if (this.next.indent !== inner)
        throw this.refusal("this line is not indented like the others of its block", this.next);
      body.push(...this.deeper(() => this.line()));
    }
    return body;
  }

  private conditional(first: Token, indent: number): Statement {
    const condition = this.expression();
    const body = this.block(indent);
    const word = this.next?.indent === indent ? this.next : undefined;
    let otherwise: Statement[] = [];
    if (word?.text === "elif" || word?.text === "else") {
      this.start = this.at++;
      otherwise =
        word.text === "else"
          ? this.block(indent)
          : [this.deeper(() => this.conditional(word, indent))];
    }
    return { type: "if", condition, body, otherwise, ...this.since(first) };
  }

  /** What cannot be done is refused, so no "except" is ever run. */
  private attempt(indent: number): Statement[] {
    const body = this.block(indent);
    while (this.next?.indent === indent && /^(except|else|finally)$/.test(this.next.text)) {
      const isHandler = this.next.text === "except";
      this.start = this.at++;
      if (isHandler && !this.sees(":")) this.expression();
      if (this.take("as")) this.word();
      const block = this.block(indent);
      if (!isHandler) body.push(...block);
    }
    return body;
  }

  /** The statements of the next line, with the block that it may open. */
  line(): Statement[] {
    [this.start, this.operations] = [this.at, 0];
    const first = this.next as Token;
    const indent = first.indent ?? 0;
    if (this.take("if")) return [this.conditional(first, indent)];
    if (this.take("for")) {
      const target = this.tuple(() => this.postfix());
      this.expect("in");
      const source = this.tuple();
      const span = this.since(first);
      return [{ type: "for", target, source, body: this.block(indent), ...span }];
    }
    if (this.take("try")) return this.attempt(indent);
    if (!this.take("def")) return this.simpleLine();
    const { text: name, from, to } = this.word();
    this.expect("(");
    const parameters = this.bracketed(")", () => this.parameters(")"));
    if (this.take("->")) this.expression();
    const value: Expression = { type: "lambda", parameters, body: this.block(indent), from, to };
    return [{ type: "assign", targets: [{ type: "name", name, from, to }], value, from, to }];
  }
}
