// LP files in sections: CPLEX's, which HiGHS, GLPK, Gurobi and PuLP also write, and LINDO's.
import { Refusal } from "../../../syntax/tree";
import { usedAt, wholeNumbers, type Objective } from "../program/draft";
import { isData } from "../program/grids";
import { NUMBER, scan, type Token } from "../program/tokens";
import type { DeclaredOutline } from "../reader";
import { GOAL, RELATIONS, RowParser } from "./rows";

const NAME_PART = String.raw`[\p{L}\p{M}\p{N}_.#$%&~'"@?{}]`;
/** Brackets that cling to a name are part of it, as in x(1,2) and flow[a,b]. */
const NAME = new RegExp(
  String.raw`[\p{L}_~$@&](?:${NAME_PART}|/(?=\p{L})|\((?:${NAME_PART}|[,/])+\)|\[(?:${NAME_PART}|[,/-])+\])*`,
  "uy",
);

export const sectionTokens = (text: string): Token[] =>
  scan(text, [
    ["comment", /\\\*[^\\]*\*\\|[\\!#].*|\/\/.*|\/\*[^]*?\*\//y],
    ["comment", /(?<=^[ \t]*)title[ \t]+[^\s:<>=+-].*/imy],
    ["number", NUMBER],
    ["word", NAME],
    ["symbol", /[<>=]=|=[<>]|->/y],
  ]);

const HEADINGS = {
  rows: /^(subject to|such that|lazy constraints|s\.t\.?|st\.?)( |$)/,
  bounds: /^(bounds?)( |$)/,
  integers: /^(generals?|gen|integers?|int|binary|binaries|bin)( |$)/,
  semicontinuous: /^(semi - continuous|semis?)( |$)/,
  sets: /^(sos[12]?)( |$)/,
  end: /^(end)( |$)/,
};
type Section = keyof typeof HEADINGS;

export const isSectionWord = ({ text, indent }: Token): boolean =>
  /^(subject|to|such|that|free)$/i.test(text) ||
  (indent !== undefined &&
    [GOAL, ...Object.values(HEADINGS)].some((heading) => heading.test(text.toLowerCase())));

export class SectionParser extends RowParser {
  private readonly text: string;

  constructor(text: string) {
    super(sectionTokens(text));
    this.text = text;
  }

  /** The section that begins here, and the number of tokens in its heading. */
  private heading(): [Section, number] | null {
    const words = [0, 1, 2].map((count) => this.ahead(count).toLowerCase()).join(" ");
    for (const section of Object.keys(HEADINGS) as Section[]) {
      const length = HEADINGS[section].exec(words)?.[1].split(" ").length;
      if (!length) continue;
      const [after, second] = this.tokens.slice(this.at + length, this.at + length + 2);
      const endsLine = (token?: Token) => !token || token.indent !== undefined;
      if (after?.text === ":" && (endsLine(second) || length > 1)) return [section, length + 1];
      // A variable or a row may be called bin, or end.
      const isName =
        !endsLine(after) &&
        (/^free$/i.test(after.text) ||
          [":", ")", ...RELATIONS, ...(section === "rows" ? [] : ["+", "-"])].includes(after.text));
      const isInline =
        length > 1 ||
        (section === "rows" && this.last?.kind === "word") ||
        (section === "end" && RELATIONS.includes(this.tokens[this.at - 2]?.text));
      if (!isName && (this.beginsLine || isInline)) return [section, length];
    }
    return null;
  }

  protected seesHeading(): boolean {
    return this.ahead(1) === ":" || this.heading() !== null;
  }

  /** The tokens from here to the end of the line. */
  private restOfLine(): Token[] {
    const { rest } = this;
    const end = rest.findIndex(({ indent }, k) => k > 0 && indent !== undefined);
    return end < 0 ? [...rest] : rest.slice(0, end);
  }

  /** "land:", or LINDO's "2)" and "LAND)". */
  private label(): string | null {
    const line = this.restOfLine();
    const end = line.findIndex(({ text }) => [":", ...RELATIONS].includes(text));
    const length = this.ahead(1) === ")" ? 1 : line[end]?.text === ":" ? end : 0;
    if (length === 0) return null;
    this.at += length + 1;
    return this.text.slice(line[0].from, line[length - 1].to);
  }

  private objective(): Objective | null {
    if (!GOAL.test(this.ahead(0)))
      throw this.outOfPlace("an LP file begins with Minimize or Maximize");
    const goalSpan = this.advance();
    this.take(":");
    if (/^multi$/i.test(this.ahead(0)) && this.ahead(1) === "-")
      throw new Refusal("a problem has only one objective here", this.advance());
    const isLindo = /^m(in|ax)$/i.test(goalSpan.text) && !this.beginsLine && this.ahead(1) !== ":";
    this.ignoresCase = isLindo && !/^\s*(\\|bounds?\s*$)/im.test(this.text);
    const isNamed = !this.heading() && [":", ")", "="].includes(this.ahead(1));
    const name = isNamed ? this.tokens[(this.at += 2) - 2].text : undefined;
    const reused = isNamed && this.last.text === "=" && this.rest.find(({ text }) => text === name);
    if (reused)
      throw new Refusal(
        "in an LP file the objective's name is no variable: write its terms out",
        reused,
      );
    if (!this.next || this.heading()) return null;
    const body = this.sum().node;
    if (this.next && !this.heading())
      throw this.outOfPlace("a sign must come before a term, and “Subject To” before the rows");
    return { goal: this.goalOf(goalSpan), goalSpan, body, name };
  }

  /** A row may run over several lines, but it ends with the line of its right side. */
  private rightSide(isRange: boolean) {
    if (isRange) return this.sum(() => !this.beginsLine || this.runsOnToRelation());
    const line = this.restOfLine();
    const end = line.findIndex(({ text }) => [",", ";", ...RELATIONS].includes(text));
    const holdsAnother = RELATIONS.includes(line[end]?.text);
    return holdsAnother ? this.signed() : this.sum(() => !this.beginsLine && !this.seesNumbering());
  }

  /** Whether a range such as −5 ≤ x + y ≤ 5 goes on in the line that begins here. */
  private runsOnToRelation(): boolean {
    const opensRange =
      this.tokens[this.at + 1]?.kind === "number" && RELATIONS.includes(this.ahead(2));
    return this.sees("+", "-") && !opensRange;
  }

  /** A word that stands nowhere but after a right side is a unit or a label, and no variable. */
  private checkRightSide(start: number): void {
    const before = new Set(this.tokens.slice(0, start).map(({ text }) => text.toUpperCase()));
    const isLoneWord = ({ kind, text }: Token) =>
      kind === "word" && !/^inf/i.test(text) && !before.has(text.toUpperCase());
    const word = this.tokens.slice(start, this.at).find(isLoneWord);
    if (word)
      throw new Refusal(
        `“${word.text}” follows the right side: put a variable on the left, a label before the row, and a unit in a comment`,
        word,
      );
  }

  /** An equation's number after a row, as in a book. */
  private seesNumbering(): boolean {
    return (
      !this.beginsLine &&
      /^\([\d.]+\)$/.test(
        this.restOfLine()
          .map(({ text }) => text)
          .join(""),
      )
    );
  }

  private row(areBounds: boolean): void {
    const label = this.label();
    if (this.next?.kind === "word" && /^free$/i.test(this.ahead(1))) {
      this.setFree(this.advance());
      return void this.advance();
    }
    const members = [this.sum()];
    while (this.take(",")) members.push(this.sum());
    const signs = [this.relation()];
    const isRange = isData(members[0]);
    const right = this.at;
    const others = [
      areBounds && isRange ? this.sum(() => !this.beginsLine) : this.rightSide(isRange),
    ];
    if (isRange && this.sees(...RELATIONS)) {
      signs.push(this.relation());
      others.push(this.rightSide(false));
    }
    if (!isRange) this.checkRightSide(right);
    if (isRange && signs.length === 1 && this.sees(","))
      throw this.outOfPlace("give each variable its own line, as in 0 <= x <= 3");
    if (this.seesNumbering()) this.at += 3;
    if (this.sees("->"))
      throw new Refusal(
        "an indicator constraint needs a binary variable, and integer variables make a set that is not convex",
        this.advance(),
      );
    this.take(";", ",");
    for (const first of members) {
      const sides = [first, ...others];
      if (!areBounds || !this.addBounds(sides, signs)) this.addRow(sides, signs, label);
    }
  }

  /** LINDO's statements after END. */
  private afterEnd(): void {
    const keyword = this.next as Token;
    const word = keyword.text.toUpperCase();
    if (/^(GIN|INTE?|INTEGER)$/.test(word)) throw wholeNumbers(keyword.text, keyword);
    if (!/^(FREE|SLB|SUB)$/.test(word))
      throw this.outOfPlace("only FREE, SLB and SUB are read after the end of an LP file");
    this.advance();
    const name = this.word();
    const variable = usedAt(this.column(name).variable, name);
    if (word === "FREE") return this.setFree(name);
    if (
      !this.addBounds(
        [variable, this.signed()],
        [word === "SLB" ? ">=" : "<="],
        this.since(keyword),
      )
    )
      throw new Refusal(`${word} takes a variable and a number`, this.since(keyword));
  }

  outline(): DeclaredOutline {
    const objective = this.objective();
    let section: Section = "rows";
    let title = this.tokens[0];
    while (this.next) {
      const heading = this.heading();
      if (heading) {
        [section, title] = [heading[0], this.next];
        this.at += heading[1];
      } else if (section === "rows" || section === "bounds") this.row(section === "bounds");
      else if (section === "end") this.afterEnd();
      else throw section === "integers" ? wholeNumbers(title.text, title) : notConvex(title);
    }
    return this.finish(objective, this.tokens[0]);
  }
}

export const notConvex = (keyword: Token): Refusal =>
  new Refusal(
    /^sos/i.test(keyword.text)
      ? "a special ordered set (SOS) is a choice, like an integer variable, and is not convex. Leave this section out to solve the relaxation"
      : "a semi-continuous variable is 0 or within its bounds. Like an integer variable, that is not convex. Leave this section out, and bound it below by 0, to solve the relaxation",
    keyword,
  );
