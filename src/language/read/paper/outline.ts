// The statements of a text: definitions, declarations, one goal, and constraints.
import type { Goal } from "../../../problem/source";
import { typed, type Token } from "../../../syntax/tokens";
import { Refusal, spanning, type Node, type Span } from "../../../syntax/tree";
import {
  GOAL_WORDS,
  nameNode,
  SEPARATORS,
  type Constraint,
  type Declaration,
  type Definition,
} from "./constraintParser";
import { parametersAt } from "./definedFunctions";
import { TRAILING, WHOLE_NUMBERS } from "./labels";
import { RELATIONS } from "./lexicon";
import { namesIn } from "../nodes";
import type { Application } from "./operators/applications";
import type { Auxiliary } from "./operators/convolutions";
import { OperatorParser } from "./operators/parser";
import { recast, type Notation } from "./operators/recast";
import { FOR_ALL, PERPENDICULAR, tuple } from "./operators/signs";
import { dummyAfter } from "./operators/tokens";
import type { Pair } from "./operators/variational";
import { writtenOut } from "./writtenOut";

export interface Outline {
  goal: Goal;
  goalSpan: Span;
  /** The objective, or the operator of an inclusion. */
  body: Node | null;
  /** As in "max Z = …". */
  name: string | null;
  /** In a saddle, the names that each player chooses. */
  players: { min: string[]; max: string[] };
  definitions: Map<string, Definition>;
  declarations: Map<string, Declaration>;
  constraints: Constraint[];
  /** For "solve F = G": the equation, to be taken as a constraint if F − G is not monotone. */
  equation: Constraint | null;
  tokens: readonly Token[];
  /** The names that were taken as data although they stand among the constraints. */
  lateData: readonly string[];
  /** Sentences on how something was read, where there was a choice. */
  remarks?: readonly string[];
  /** The terms of an inclusion that are operators in their own right, and not part of `body`. */
  applications?: readonly Application[];
  /** Further components of an inclusion, each with the variables that it belongs to. */
  pairs?: readonly Pair[];
  /** Variables that stand for nothing in the text. */
  auxiliaries?: readonly Auxiliary[];
  /** Where A and B are plain formulas: the same text, to be split freely if not as it says. */
  asOneSum?: Outline;
}

/** That of "hankel". */
const SHORTEST_ATTRIBUTE = 6;

class OutlineParser extends OperatorParser {
  private goal: Goal | null = null;
  private goalSpan: Span = { from: 0, to: 0 };
  private body: Node | null = null;
  private name: string | null = null;
  private equation: Constraint | null = null;
  private readonly players: Outline["players"] = { min: [], max: [] };

  private quantifier: Notation["quantifier"] = null;

  private readonly takesLateData: boolean;
  private readonly lateData: string[] = [];

  constructor(text: string, takesLateData: boolean) {
    super(text);
    this.takesLateData = takesLateData;
  }

  outline(): Outline {
    while (this.next) {
      if (this.take(",", ...SEPARATORS)) {
        if (this.last.text === "where") this.defining = true;
        if (this.last.text === "st") this.defining = false;
        continue;
      }
      this.statement();
      this.take(TRAILING);
      if (this.next && !this.sees(",", "find", "solve", "minimize", "maximize", ...SEPARATORS))
        throw this.outOfPlace();
    }
    const { goalSpan, body, name, players, equation, complements, quantifier } = this;
    const { definitions, declarations, constraints, tokens, lateData, remarks } = this;
    const statements = { definitions, declarations, constraints, tokens, lateData, remarks };
    const goal = this.goal ?? ((quantifier || complements.length > 0) && "feasibility");
    if (goal) {
      const outline = { goal, goalSpan, body, name, players, equation, ...statements };
      const notation = { complements, quantifier, setNamed: this.setNamed.bind(this) };
      return writtenOut(recast(outline, notation), definitions, this.functions);
    }
    const [first] = constraints;
    throw new Refusal(
      "there is no goal: write minimize or maximize and an objective, or find, or solve 0 in",
      first ?? tokens.at(-1) ?? { from: 0, to: 0 },
    );
  }

  private statement(): void {
    const label = this.label();
    if (!this.next || this.sees(...SEPARATORS)) return;
    if (
      this.sees("find", "solve", "minimize", "maximize") ||
      (!this.goal && this.sees(...GOAL_WORDS))
    ) {
      if (this.goal)
        throw new Refusal(
          "there is a goal already, and a problem has only one",
          this.next as Token,
        );
      this.goalSpan = this.tokens[this.at];
      this.defining = false;
      if (this.sees("find", "solve")) this.question();
      else this.objective();
    } else if ((!this.goal || this.goal === "feasibility") && this.seesInclusion()) {
      if (!this.goal) this.goalSpan = this.tokens[this.at];
      this.defining = false;
      this.inclusion();
    } else if (this.sees("integer")) throw new Refusal(WHOLE_NUMBERS, this.next as Token);
    else if (this.take("variable")) this.variables();
    else if (this.take(FOR_ALL)) this.forAll();
    else if (!this.setDefinition() && !this.definition(label))
      this.relations(label, this.tokens[this.at - 1]?.text === "over");
  }

  /** The names after "for all", and what they run over. */
  private forAll(): void {
    const [start, word] = [this.at, this.last];
    const dummy = dummyAfter(this.tokens, start);
    this.at = dummy;
    const names = namesIn(this.enclosed(() => this.primary()));
    this.quantifier = { names, ...spanning(word, this.last) };
    if (start === dummy && (!this.next || this.sees(",", ...SEPARATORS))) return;
    this.at = start;
    this.relations(null, false);
  }

  private definition(label: string | null): boolean {
    const length = this.headLength();
    const [start, head] = [this.at, this.next as Token];
    if (length === 0) return false;
    this.at += length + 1;
    if (this.take("Variable")) return this.cvxpyVariable(head);
    const value = this.sum();
    const parameters = parametersAt(this.tokens, start);
    if (parameters) return this.functionDefinition(start, parameters, value, label);
    // No variable is a matrix unless it is declared, so that is a definition wherever it stands.
    const isMatrix = value.type === "list" && value.rows.length > 1 && value.rows[0].length > 1;
    const isOperator = this.goal === "inclusion" && /^[ABL]\d*$/.test(head.text);
    const isLoop = this.goal && /^[ijk]$/.test(head.text);
    const isLate =
      this.takesLateData &&
      !this.defining &&
      this.tokens[start - 1].text !== "st" &&
      namesIn(value).every((name) => name === "pi" || this.definitions.has(name));
    if (
      !(this.defining || isMatrix || isOperator || isLate) ||
      this.declarations.has(head.text) ||
      isLoop ||
      this.sees(...RELATIONS)
    ) {
      this.at = start;
      return false;
    }
    if (this.definitions.has(head.text)) throw new Refusal(`${head.text} is defined twice`, head);
    if (this.isFunction(head.text))
      throw new Refusal(`${head.text} is the name of a function: choose another`, head);
    if (isLate) this.lateData.push(head.text);
    this.definitions.set(head.text, { value, ...spanning(head, value) });
    return true;
  }

  /** "f(x) = …" anywhere, and "g(x) = … ≤ 0", which is a constraint too. But "g(x) = 0" is only that. */
  private functionDefinition(
    start: number,
    parameters: string[],
    value: Node,
    label: string | null,
  ): boolean {
    const head = this.tokens[start];
    const isKnown = this.definitions.has(head.text);
    const varies = namesIn(value).some((name) => !this.definitions.has(name));
    if (isKnown && !this.goal) throw new Refusal(`${head.text} is defined twice`, head);
    if (isKnown || (this.goal && !varies)) {
      this.at = start;
      return false;
    }
    this.definitions.set(head.text, { value, parameters, ...spanning(head, value) });
    if (!this.sees(...RELATIONS)) return true;
    this.at = start + 2 * parameters.length + 3;
    this.relations(label, false);
    return true;
  }

  /** CVX's "variable x(3) nonnegative" and "variables x y". */
  private variables(): void {
    const names: Node[] = [];
    const isPlural = /s$/i.test(this.text.slice(this.last.from, this.last.to));
    do {
      // After CVX's singular, a further word tells the variable's structure.
      if (
        !isPlural &&
        names.length > 0 &&
        this.last.text !== "," &&
        this.ahead(0).length >= SHORTEST_ATTRIBUTE
      )
        throw this.unknownAttribute(", or put a comma before it if it is another variable");
      const name = nameNode(this.word("a name"));
      const shape = this.sees("(") ? this.atom() : null;
      this.declare(
        name,
        !shape ? (this.sees("in") ? null : []) : shape.type === "list" ? shape.rows[0] : [shape],
      );
      names.push(name);
    } while (this.take(",") || this.next?.kind === "word");
    if (this.take(...RELATIONS))
      this.add(null, [
        {
          relations: [this.relation()],
          lists: [names, [this.sum()]],
          ...spanning(names[0], this.last),
        },
      ]);
    else this.add(null, this.membership(names) ?? []);
  }

  private unknownAttribute(otherwise = ""): Refusal {
    return new Refusal(
      `the attribute “${this.ahead(0)}” is not read: write it as linear constraints if it is that${otherwise}. Semidefinite and complex variables cannot be solved here`,
      this.next as Token,
    );
  }

  /** After "x = Variable". */
  private cvxpyVariable(head: Token): true {
    if (!this.take("(")) throw this.outOfPlace();
    const opener = this.last;
    const shape = this.sees(")", "nonnegative", "integer") ? null : this.sum();
    this.declare(nameNode(head), !shape ? [] : shape.type === "list" ? shape.rows[0] : [shape]);
    if (this.take(",") && this.next?.kind === "word") throw this.unknownAttribute();
    this.add(null, this.membership([nameNode(head)]) ?? []);
    if (this.take("=") && !this.take("True")) throw this.outOfPlace();
    this.close(")", opener);
    return true;
  }

  /** What follows "min": "_x", "_{x in R^2}" or "over x, y". Gives the names that are chosen. */
  private chosen(isBare: boolean): string[] | null {
    const [start, known] = [this.at, this.constraints.length];
    if (this.sees("_") && this.ahead(1) === "{") {
      this.at += 2;
      this.relations(null, true);
      this.close("}", this.tokens[start + 1]);
    } else if (this.take("_")) this.declare(nameNode(this.word("a variable")), null);
    else if (this.take("over") || isBare) {
      const names: Node[] = [];
      do names.push(nameNode(this.word("a variable")));
      while (!GOAL_WORDS.includes(this.ahead(1)) && this.take(","));
      names.forEach((name) => this.declare(name, null));
      if (this.take(...RELATIONS))
        this.add(null, [
          {
            relations: [this.relation()],
            lists: [names, [this.signed()]],
            ...spanning(names[0], this.last),
          },
        ]);
      else this.add(null, this.membership(names) ?? []);
    } else return null;
    const { from } = this.tokens[start];
    const declared = [...this.declarations]
      .filter(([, span]) => span.from >= from)
      .map(([name]) => name);
    const bounded = this.constraints.slice(known).flatMap(({ lists }) => lists.flat());
    return [...declared, ...bounded.flatMap((node) => (node.type === "name" ? node.name : []))];
  }

  private objective(): void {
    const sense = this.tokens[this.at++].text.slice(0, 3) as "min" | "max";
    const other = sense === "min" ? "max" : "min";
    const header = Array.from({ length: 20 }, (_, count) => this.ahead(count)).join(" ");
    const isBare = new RegExp(
      `^(?!over|_)\\S+( , \\S+)*( ,)? ${other}(imize)? \\S+( , \\S+)* :`,
    ).test(header);
    // A PDF sets what stood under "min" beside it: "min x, y 2x + y" or "min x ∈ R^2 ‖x‖".
    const isFlattened =
      /^\p{L}\S*( , \p{L}\S*)* (\d|in )/u.test(header) &&
      this.next?.kind === "word" &&
      !this.isFunction(this.ahead(0));
    const own = this.chosen(isBare || isFlattened);
    while (this.take(",", ":", "\n"));
    this.goal = sense === "min" ? "minimize" : "maximize";
    const below = this.ahead(2) === "{" ? 3 : 2;
    const overIndex = this.ahead(1) === "_" && /^[ijk]$/.test(this.ahead(below));
    if (
      own &&
      this.sees(other, `${other}imize`) &&
      (isBare || ["_", "over"].includes(this.ahead(1))) &&
      !overIndex
    ) {
      this.at++;
      this.goal = "saddle";
      this.players[sense] = own;
      this.players[other] = this.chosen(isBare) ?? [];
      while (this.take(",", ":", "\n"));
    }
    this.name = this.label();
    let words = 0;
    while (this.tokens[this.at + words]?.kind === "word") words++;
    const [head, parameters] = [
      this.next as Token,
      parametersAt(this.tokens, this.at) ?? undefined,
    ];
    const length = /^[=:]$/.test(this.ahead(words)) ? words : this.headLength();
    if (length > 0) {
      this.name = this.text.slice(head.from, this.tokens[this.at + words - 1].to);
      this.at += length + 1;
      this.take("\n");
    }
    if (!this.next || this.sees("st")) throw new Refusal("the objective is missing", this.goalSpan);
    this.body = this.sum();
    if (this.take(TRAILING)) this.remarks.push(`(${typed(this.last)}) is the objective's label.`);
    // The objective's name stands for it, as in "max z = 3x + 2y, z ≤ 10".
    const isUsed =
      length > 0 &&
      words === 1 &&
      this.tokens.some((token) => token !== head && token.text === head.text);
    if (isUsed && !this.definitions.has(head.text) && !namesIn(this.body).includes(head.text))
      this.definitions.set(head.text, {
        value: this.body,
        parameters,
        ...spanning(head, this.body),
      });
    if (this.sees(...RELATIONS))
      throw new Refusal(
        "an objective holds no relation: begin the constraints with “subject to”, a comma or a new line",
        this.next as Token,
      );
  }

  /** "find x, y with …", "solve 0 in F" and "solve F = G". */
  private question(): void {
    this.goal = "feasibility";
    const verb = this.tokens[this.at++].text;
    this.take(":");
    const start = this.at;
    const names: Node[] = [];
    this.take("for");
    const bracketed = this.take("(");
    while (
      this.next?.kind === "word" &&
      (names.push(nameNode(this.tokens[this.at++])), this.take(","))
    );
    if (bracketed) this.take(")");
    const listed =
      names.length > 0 &&
      (!this.next || this.sees(...SEPARATORS) || (verb === "find" && this.sees("in")));
    if (listed) {
      names.forEach((name) => this.declare(name, null));
      this.add(null, this.membership(bracketed ? [tuple(names)] : names) ?? []);
    } else this.at = start;
    const end = this.at;
    while (this.take(...SEPARATORS));
    if (!this.next || (verb === "find" && !this.seesInclusion())) {
      this.at = end;
      return listed || !this.next || this.sees(...SEPARATORS)
        ? undefined
        : this.relations(this.label(), false);
    }
    this.inclusion();
  }

  /** "0 in F" or "F = G", or else constraints. */
  private inclusion(): void {
    const first = this.at;
    const target = this.sum();
    if (this.sees("in", "=")) {
      const equals = this.tokens[this.at++].text === "=";
      const other = this.sum();
      const [left, right] = equals && target.type !== "number" ? [target, other] : [other, target];
      const isZero = right.type === "number" && right.value === 0;
      this.body = isZero
        ? left
        : { type: "binary", operation: "-", left, right, ...spanning(target, other) };
      this.goal = "inclusion";
      // Several equations are constraints to be met together, and so may one be.
      if (equals)
        this.equation = {
          lists: [[target], [other]],
          relations: ["="],
          label: null,
          loops: [],
          ...spanning(target, other),
        };
      if (
        !equals ||
        !this.tokens.slice(this.at).some(({ text }) => [...RELATIONS, PERPENDICULAR].includes(text))
      )
        return;
      [this.goal, this.body, this.equation] = ["feasibility", null, null];
    }
    this.at = first;
    this.relations(null, false);
  }
}

/** With `takesLateData`, "t = 2" below the goal is a definition and no constraint. */
export const outlineOf = (text: string, takesLateData = false): Outline =>
  new OutlineParser(text, takesLateData).outline();
