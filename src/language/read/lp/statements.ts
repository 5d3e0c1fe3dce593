// lp_solve's LP files, in which every statement ends with a semicolon.
import { Refusal } from "../../../syntax/tree";
import { wholeNumbers, type Objective, type Shown } from "../program/draft";
import { isData } from "../program/grids";
import { NUMBER, scan, type Token } from "../program/tokens";
import type { DeclaredOutline } from "../reader";
import { GOAL, RELATIONS, RowParser } from "./rows";
import { notConvex } from "./sections";

export const statementTokens = (text: string): Token[] =>
  scan(text, [
    ["comment", /\/\*[^]*?\*\/|\/\/.*|#.*/y],
    ["number", NUMBER],
    ["word", /[\p{L}_](?:[\p{L}\p{M}\p{N}_[\]{}.&#$%~'@]|(?<=\[[^\s\]]*),|\/(?=\p{L}))*/uy],
    ["symbol", /[<>=]=|=[<>]|\/\*/y],
  ]);

const DECLARATION = /^(free|int|bin|sin|sec|sos[12]?)$/i;

export const isStatementWord = ({ text, indent }: Token): boolean =>
  indent !== undefined && (GOAL.test(text) || DECLARATION.test(text));

export class StatementParser extends RowParser {
  /** The side with the variables in each row, to which "name: >= 2;" adds a bound. */
  private readonly named = new Map<string, Shown>();

  constructor(text: string) {
    super(statementTokens(text));
    this.keepsEarlierBounds = true;
  }

  protected seesHeading(): boolean {
    return this.ahead(1) === ":";
  }

  protected override outOfPlace(advice?: string): Refusal {
    if (this.next?.text === "/*") return new Refusal("this “/*” has no closing “*/”", this.next);
    return super.outOfPlace(advice);
  }

  private endStatement(): void {
    if (!this.next || this.take(";")) return;
    throw this.beginsLine && !this.sees("/*")
      ? this.refusal("a “;” must end this statement", this.last)
      : this.outOfPlace("a sign or “;” must come before it");
  }

  /** In lp_solve, 3 x 2 y is 3x + 2y. */
  protected override seesUnsignedTerm(): boolean {
    const [number, name] = this.tokens.slice(this.at, this.at + 2);
    return (
      !this.beginsLine &&
      this.last.kind === "word" &&
      number.kind === "number" &&
      name?.kind === "word"
    );
  }

  private objective(): Objective | null {
    const goalSpan = this.next;
    if (!goalSpan) throw this.outOfPlace();
    if (!GOAL.test(goalSpan.text) || this.ahead(1) !== ":")
      throw new Refusal(
        "begin the objective with “min:” or “max:”, since versions of lp_solve differ on what they do without",
        goalSpan,
      );
    this.at += 2;
    const body = this.sees(";") ? null : this.sum().node;
    if (this.sees(":", ...RELATIONS))
      throw this.outOfPlace("the first statement is the objective, as in “max: 3x + 2y;”");
    this.endStatement();
    return body && { goal: this.goalOf(goalSpan), goalSpan, body };
  }

  private declaration(): void {
    const keyword = this.advance();
    if (/^(int|bin)$/i.test(keyword.text)) throw wholeNumbers(keyword.text, keyword);
    if (!/^free$/i.test(keyword.text)) throw notConvex(keyword);
    do this.setFree(this.word());
    while (this.take(",") || this.next?.kind === "word");
  }

  private row(): void {
    const name = this.ahead(1) === ":" ? this.tokens[(this.at += 2) - 2] : null;
    const label = name?.text ?? null;
    if (name && GOAL.test(name.text))
      throw new Refusal("there is a goal already, and a problem has only one", name);
    const isAdded = name && this.sees(...RELATIONS);
    const first = isAdded ? this.named.get(name.text) : this.sum();
    if (!first) throw this.refusal(`no row before this one is called ${label}`, this.last);
    const [sides, signs]: [Shown[], string[]] = [[first], []];
    do {
      signs.push(this.relation());
      // A name that begins a line, and is compared in turn, follows a missing semicolon.
      sides.push(
        this.sum(
          () => !(this.beginsLine && this.last.kind === "number" && this.next?.kind === "word"),
        ),
      );
    } while (signs.length < 2 && isData(first) && this.sees(...RELATIONS));
    // One variable with no label is a bound, and so takes the place of the default.
    if (!label && this.addBounds(sides, signs)) return;
    const varying = sides.filter((side) => !isData(side));
    if (varying.length === 1) this.named.set(label ?? `R${this.rows.length + 1}`, varying[0]);
    this.addRow(sides, signs, label);
  }

  outline(): DeclaredOutline {
    const objective = this.objective();
    while (this.next) {
      if (this.take(";")) continue;
      const declares = DECLARATION.test(this.ahead(0)) && this.tokens[this.at + 1]?.kind === "word";
      if (declares) this.declaration();
      else this.row();
      this.endStatement();
    }
    return this.finish(objective, this.tokens[0]);
  }
}
