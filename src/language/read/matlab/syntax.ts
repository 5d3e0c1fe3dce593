// The tokens and the grammar of MATLAB, with CVX's commands.
import { Refusal, spanning, type Span } from "../../../syntax/tree";
import { Cursor, scan, WORD, type Token } from "../program/tokens";

export type Expression = Span &
  (
    | { type: "number"; value: number }
    | { type: "string"; text: string }
    | { type: "name"; name: string }
    /** A colon by itself, for all indices. */
    | { type: "all" }
    | { type: "group" | "transpose"; of: Expression }
    | { type: "unary"; sign: string; of: Expression }
    | { type: "binary"; sign: string; left: Expression; right: Expression }
    | { type: "comparison"; sides: Expression[]; signs: string[] }
    | { type: "range"; ends: Expression[] }
    | { type: "matrix"; rows: Expression[][] }
    /** CVX's tuples, as in {x, t} == lorentz(n). */
    | { type: "tuple"; items: Expression[] }
    /** A call or an index: only the name tells which. */
    | { type: "apply"; of: Expression; args: Expression[] }
    | { type: "function"; parameters: string[]; body: Expression }
  );
export type ExpressionOf<Type> = Expression & { type: Type };

export type Statement = Span &
  (
    | { type: "expression"; value: Expression }
    | { type: "assign"; target: Expression; value: Expression }
    | { type: "for"; name: string; source: Expression; body: Statement[] }
    | { type: "if"; condition: Expression; body: Statement[]; otherwise: Statement[] }
    /** Words after a command's name, as in "variable x(3) nonnegative". */
    | { type: "command"; name: string; words: (Span & { name: string; args: Expression[] })[] }
    | { type: "goal"; word: Token; value: Expression }
  );

const GOAL = /^m(in|ax)imi[sz]e$/;
/** Settings of the solver or the screen, and figures. They leave the problem as it is. */
const SETTINGS =
  /^(cvx_(?!begin|end)\w+|clc|close|format|echo|warning|tic|toc|figure|hold|grid|axis|disp|display|fprintf|plot|[xy]label|title|legend|subplot|rng|more|addpath)$/;
const COMMANDS = /^(cvx_begin|cvx_end|variables?|expressions?|dual|clear|clearvars|load)$/;
const BLOCK_ENDS = ["end", "endfor", "endif", "else", "elseif"];
const UNREAD = /^(while|switch|function|try|parfor|global|break|continue|return)$/;

export const isKeyword = ({ text }: Token): boolean =>
  [GOAL, COMMANDS, UNREAD, /^(subject|to|for|if|else|elseif|end)$/].some((words) =>
    words.test(text),
  );

export const matlabTokens = (text: string): Token[] =>
  scan(text, [
    ["comment", /(?<=^[ \t]*)(?:%\{[ \t]*\n[^]*?(?:^[ \t]*%\}[ \t]*$|(?![^]))|>>)/my],
    ["comment", /[%#].*/y],
    ["space", /\.\.\..*\n?[ \t]*/y],
    // A quote that clings to an operand is a transpose.
    ["string", /(?<![\p{L}\d_)\]}'.])'(?:[^'\n]|'')*'|"[^"\n]*"/uy],
    ["number", /(?:\d+(?:\.(?![*/^\\']|\.\.))?\d*|\.\d+)(?:[eE][-+]?\d+)?/y],
    ["word", /s\.t\./y],
    ["word", WORD],
    ["symbol", /<In>|[<>=~!]=|\.[*/^\\']|&&|\|\|/y],
  ]);

const COMPARISONS = ["<=", ">=", "==", "<", ">", "~=", "!=", "<In>"];

export class MatlabParser extends Cursor {
  /** The bracket that is open. In square ones a space parts entries, and a line's end parts rows. */
  private bracket = "";
  private start = 0;

  constructor(text: string) {
    super(matlabTokens(text));
  }

  /** MATLAB needs "..." to go on in the next line, but after a sign or "(" nothing else can be meant. */
  private get hasEnded(): boolean {
    if (!this.next) return true;
    const goesOn = this.bracket === "(" || /^(\.?[-+*/^]|[<>=]=)$/.test(this.last?.text);
    return this.beginsLine && this.at > this.start && !goesOn;
  }

  protected override ahead(count: number): string {
    return this.hasEnded ? "" : super.ahead(count);
  }

  protected override outOfPlace(advice?: string): Refusal {
    return this.hasEnded ? this.unfinished(advice) : super.outOfPlace(advice);
  }

  private get isParted(): boolean {
    return this.bracket === "[" && !!this.next?.spaced;
  }

  private inside<T>(bracket: string, closer: string, read: () => T): T {
    const outer = this.bracket;
    this.bracket = bracket;
    const result = this.deeper(read);
    this.expect(closer);
    this.bracket = outer;
    return result;
  }

  private list(closer: string): Expression[] {
    return this.inside("(", closer, () => {
      const items: Expression[] = [];
      if (this.sees(closer)) return items;
      do {
        const isAll = this.sees(":") && [",", closer].includes(this.ahead(1));
        items.push(isAll ? { type: "all", ...this.since(this.advance()) } : this.expression());
      } while (this.take(","));
      return items;
    });
  }

  private rows(): Expression[][] {
    const rows: Expression[][] = [[]];
    while (this.next) {
      if (this.hasEnded || this.take(";")) {
        rows.push([]);
        this.start = this.at;
      } else if (this.sees("]")) break;
      else if (!this.take(",")) {
        const isApart = this.next.spaced || /^[[,;]$/.test(this.last.text);
        if (!isApart) throw this.outOfPlace();
        rows[rows.length - 1].push(this.expression());
      }
    }
    return rows.filter((row) => row.length > 0);
  }

  private atom(): Expression {
    const token = this.next;
    if (!token || this.hasEnded) throw this.outOfPlace();
    const { kind, text, from, to } = token;
    if (this.take("("))
      return {
        type: "group",
        of: this.inside("(", ")", () => this.expression()),
        ...this.since(token),
      };
    if (this.take("["))
      return {
        type: "matrix",
        rows: this.inside("[", "]", () => this.rows()),
        ...this.since(token),
      };
    if (this.take("{")) return { type: "tuple", items: this.list("}"), ...this.since(token) };
    if (this.take("@")) {
      this.expect("(");
      const parameters = this.list(")").map((one) => (one.type === "name" ? one.name : ""));
      return {
        type: "function",
        parameters,
        body: this.deeper(() => this.expression()),
        ...this.since(token),
      };
    }
    if (kind === "symbol" || text.startsWith("cvx_")) throw this.outOfPlace();
    this.at++;
    if (kind === "number") return { type: "number", value: Number(text), from, to };
    return kind === "word"
      ? { type: "name", name: text, from, to }
      : { type: "string", text: text.slice(1, -1), from, to };
  }

  private joined(sign: string, left: Expression, right: Expression): Expression {
    this.countOperation();
    return { type: "binary", sign, left, right, ...spanning(left, right) };
  }

  private operand(): Expression {
    const of = this.atom();
    if (of.type !== "name" || this.isParted || !this.take("(")) return of;
    return { type: "apply", of, args: this.list(")"), ...this.since(of) };
  }

  private withSigns(read: () => Expression): Expression {
    const first = this.next as Token;
    if (!this.take("+", "-", "~")) return read();
    return {
      type: "unary",
      sign: first.text,
      of: this.deeper(() => this.withSigns(read)),
      ...this.since(first),
    };
  }

  /** Powers and transposes go from left to right. */
  private power(): Expression {
    let of = this.operand();
    // No MATLAB has 2x, and unless x is the imaginary unit it can mean only one thing.
    if (
      of.type === "number" &&
      this.next?.kind === "word" &&
      !this.next.spaced &&
      !/^[ij]$/.test(this.next.text)
    )
      return this.joined(
        "*",
        of,
        this.deeper(() => this.power()),
      );
    for (;;) {
      if (this.take("'", ".'"))
        of = (this.countOperation(), { type: "transpose", of, ...this.since(of) });
      else if (this.take("^", ".^"))
        of = this.joined(
          this.last.text,
          of,
          this.withSigns(() => this.operand()),
        );
      else return of;
    }
  }

  private chained(signs: string[], operand: () => Expression): Expression {
    let left = operand();
    // [1 -2] has two entries, and [1 - 2] has one.
    const beginsEntry = () =>
      this.isParted && this.sees("+", "-") && !this.tokens[this.at + 1]?.spaced;
    while (!beginsEntry() && this.take(...signs))
      left = this.joined(this.last.text, left, operand());
    return left;
  }

  /** In "x >= 0 : y" and "y : x >= 0", the colon names a dual variable. */
  private range(): Expression {
    const product = () =>
      this.chained(["*", "/", "\\", ".*", "./"], () => this.withSigns(() => this.power()));
    const ends = [this.chained(["+", "-"], product)];
    while (ends.length < 3 && !this.seesDual(1) && this.take(":"))
      ends.push(this.chained(["+", "-"], product));
    return ends.length > 1 ? { type: "range", ends, ...this.since(ends[0]) } : ends[0];
  }

  private comparison(): Expression {
    const [sides, signs]: [Expression[], string[]] = [[this.range()], []];
    while (this.take(...COMPARISONS)) {
      signs.push(this.last.text);
      sides.push(this.range());
    }
    return signs.length > 0
      ? { type: "comparison", sides, signs, ...this.since(sides[0]) }
      : sides[0];
  }

  private expression(): Expression {
    return this.chained(["||", "|"], () => this.chained(["&&", "&"], () => this.comparison()));
  }

  private readonly duals = new Set<string>();

  private seesDual(ahead: number): boolean {
    return this.duals.has(this.ahead(ahead));
  }

  /** The name of a dual variable, with any index in braces. */
  private dual(): void {
    this.advance();
    if (this.take("{")) this.list("}");
  }

  private command(): Statement {
    const first = this.advance();
    const words: (Statement & { type: "command" })["words"] = [];
    // The plural is often written with commas.
    const goesOn = () =>
      first.text === "variables" &&
      this.sees(",") &&
      this.tokens[this.at + 1]?.indent === undefined &&
      !isKeyword(this.tokens[this.at + 1] ?? first) &&
      this.take(",");
    while (goesOn() || !this.sees("", ";", ",")) {
      const word = this.word();
      const args = this.take("(") ? this.list(")") : this.take("{") ? this.list("}") : [];
      words.push({ name: word.text, args, ...this.since(word) });
    }
    if (first.text === "dual") for (const { name } of words.slice(1)) this.duals.add(name);
    return { type: "command", name: first.text, words, ...this.since(first) };
  }

  private block(opener: Token): Statement[] {
    const body: Statement[] = [];
    for (this.skipEnds(); !this.sees(...BLOCK_ENDS); this.skipEnds()) {
      if (
        !this.next ||
        (this.sees("cvx_end") &&
          !body.some((one) => one.type === "command" && one.name === "cvx_begin"))
      )
        throw new Refusal(`this “${opener.text}” has no “end”`, opener);
      body.push(...this.deeper(() => this.statement()));
    }
    return body;
  }

  private conditional(first: Token): Statement {
    const condition = this.expression();
    const body = this.block(first);
    const word = this.advance();
    const otherwise =
      word.text === "elseif"
        ? [this.deeper(() => this.conditional(word))]
        : word.text === "else"
          ? this.block(first)
          : [];
    if (word.text === "else") this.advance();
    return { type: "if", condition, body, otherwise, ...this.since(first) };
  }

  private loop(first: Token): Statement {
    const isBracketed = this.take("(");
    const name = this.word().text;
    this.expect("=");
    const source = this.expression();
    if (isBracketed) this.expect(")");
    const span = this.since(first);
    const body = this.block(first);
    if (!this.take("end", "endfor")) throw this.outOfPlace();
    return { type: "for", name, source, body, ...span };
  }

  private simple(first: Token): Statement[] {
    const isAssigned = super.ahead(1) === "=";
    const isSetting =
      SETTINGS.test(first.text) ||
      (/^randn?$/.test(first.text) && this.tokens[this.at + 2]?.kind === "string");
    if (isSetting && !isAssigned && !this.assigned.has(first.text)) {
      this.advance();
      if (this.take("(")) this.list(")");
      else while (!this.sees("", ";", ",")) this.advance();
      return [];
    }
    if (COMMANDS.test(first.text) && !isAssigned) return [this.command()];
    const isShortGoal =
      /^m(in|ax)$/.test(first.text) &&
      this.tokens[this.at + 1]?.spaced &&
      super.ahead(1) !== "(" &&
      !isAssigned;
    if (GOAL.test(first.text.toLowerCase()) || isShortGoal) {
      this.advance();
      const value = this.expression();
      return [
        {
          type: "goal",
          word: first,
          value: value.type === "group" ? value.of : value,
          ...this.since(first),
        },
      ];
    }
    if (this.seesDual(0)) {
      this.dual();
      this.expect(":");
    }
    const value = this.expression();
    if (this.take("=")) {
      const head = value.type === "apply" ? value.of : value;
      if (head.type === "name") this.assigned.add(head.name);
      return [{ type: "assign", target: value, value: this.expression(), ...this.since(first) }];
    }
    if (this.take(":")) this.dual();
    return [{ type: "expression", value, ...this.since(first) }];
  }

  private readonly assigned = new Set<string>();

  /** Passes the marks that end a statement. */
  skipEnds(): void {
    do this.start = this.at;
    while (this.take(";", ","));
  }

  /** None for what only sets or shows something. */
  statement(): Statement[] {
    this.operations = 0;
    const first = this.next as Token;
    if (UNREAD.test(first.text))
      throw new Refusal(
        `“${first.text}” is not read: build the model with assignments, for and if`,
        first,
      );
    if (this.take("for")) return [this.loop(first)];
    if (this.take("if")) return [this.conditional(first)];
    if (this.sees(...BLOCK_ENDS)) throw this.outOfPlace();
    if (this.take("s.t.")) return [];
    if (/^(subject to|such that)$/i.test(`${this.ahead(0)} ${this.ahead(1)}`)) {
      this.at += 2;
      this.take(":");
      return [];
    }
    const statements = this.simple(first);
    if (!this.sees("", ";", ",", "subject", "s.t.", "end"))
      throw this.outOfPlace(
        this.next?.kind === "symbol" ? undefined : "a product is written with *",
      );
    return statements;
  }
}
