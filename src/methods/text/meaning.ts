// What an expression of a method means: a number, a vector, or an operator such as γL*BL.
import type { Side } from "../../problem/problem";
import { suggestion } from "../../problem/values";
import { Refusal, type Span } from "../../syntax/tree";
import { adviceOnName } from "./habits";
import {
  sidesOf,
  type Arithmetic,
  type Assignment,
  type Coefficients,
  type GraphPoints,
  type Method,
  type Multiple,
  type Scalar,
  type ScalarFunction,
  type Space,
  type Value,
  type Vector,
} from "./method";
import { FUNCTIONS, type Syntax } from "./syntax";
import { canonicalName } from "./tokens";

type Letter = "A" | "B" | "A^-1" | "B^-1" | "L" | "L*";
/** A sum of compositions. The empty composition is Id. */
type OperatorSum = { factor: Scalar; letters: Letter[] }[];

/** A vector's factor is kept apart, so that x − γy becomes one pass. */
type Meaning =
  | { is: "number"; value: Scalar }
  | { is: "vector"; value: Multiple }
  | { is: "operator"; value: OperatorSum };

export const numberOf = (value: number): Scalar => ({ space: null, type: "number", value });
const ONE = numberOf(1);
const MINUS_ONE = numberOf(-1);

export const isLiteral = (value: Value, literal: number): boolean =>
  value.type === "number" && value.value === literal;

const arithmetic = (operation: Arithmetic, left: Scalar, right: Scalar): Scalar => ({
  space: null,
  type: "arithmetic",
  operation,
  left,
  right,
});
const times = (left: Scalar, right: Scalar): Scalar =>
  left === ONE ? right : right === ONE ? left : arithmetic("*", left, right);

const vectorOf = (of: Vector): Meaning => ({ is: "vector", value: { factor: ONE, of } });
const operatorOf = (...letters: Letter[]): Meaning => ({
  is: "operator",
  value: [{ factor: ONE, letters }],
});

export const OPERATORS = new Map([
  ["Id", operatorOf()],
  ...(["A", "B", "L", "L*"] as const).map((name) => [name, operatorOf(name)] as const),
]);

/** The space that an operator acts on. */
const DOMAINS: Record<keyof Coefficients | Letter, Space | null> = {
  ...{ A: "primal", "A^-1": "primal", L: "primal", "L* L": "primal", "L* B L": "primal" },
  ...{ B: "dual", "B^-1": "dual", "L*": "dual", "L L*": "dual", Id: null },
};

/** The sums that can be inverted, with their compositions in alphabetical order. */
const INVERTIBLE = {
  resolvent: {
    forms: /^(A|B|A\^-1|B\^-1|L\* B L|A,L\* B L)$/,
    advice: "J takes a multiple of A, B, A^-1, B^-1, L* B L or A + L* B L",
  },
  solve: {
    forms: /^(A,?)?(Id,?)?(L L\*|L\* L)?$/,
    advice: "solve takes a positive combination of A, Id, and L* L or L L*",
  },
};

/** A product of sums is multiplied out, so it must stay small. */
const MOST_COMPOSITIONS = 16;

const SPACE_NAMES = { primal: "the space of x", dual: "the space of v" };
const A_KIND = { number: "a number", vector: "a vector", operator: "an operator" };

const ARITY: Record<string, number | undefined> = { J: 2, solve: 2, signif: 2 };

/** Reads expressions in the order in which a step takes them. */
export class Scope {
  readonly names = new Map<string, Value>();
  readonly graphPoints: Partial<GraphPoints> = {};
  mixesSpaces: Method["mixesSpaces"] = null;
  /** Those taken since they were last collected. */
  operations: Assignment["operations"] = [];
  private readonly text: string;
  /** Every name that the text sets somewhere. */
  private readonly assigned: ReadonlySet<string>;

  constructor(text: string, assigned: ReadonlySet<string>) {
    this.text = text;
    this.assigned = assigned;
  }

  private quoted = ({ from, to }: Span) => `“${this.text.slice(from, to)}”`;

  private mismatch(syntax: Syntax, found: Meaning, wanted: string): Refusal {
    const cause = `${this.quoted(syntax)} is ${A_KIND[found.is]}, but ${wanted} must stand here`;
    return new Refusal(cause, syntax);
  }

  /** Notes where a vector is used in the other space. Whether that may be depends on L. */
  expectIn(space: Space | null, vector: Vector, span: Span, user: string): void {
    if (space === null || vector.space === space || vector.type === "zero") return;
    const cause = `${this.quoted(span)} lies in ${SPACE_NAMES[vector.space]}, but ${user} in ${SPACE_NAMES[space]}`;
    this.mixesSpaces ??= { cause, span };
  }

  value(syntax: Syntax): Value {
    const meaning = this.meaning(syntax);
    if (meaning.is === "operator") throw this.mismatch(syntax, meaning, "a number or a vector");
    return meaning.is === "number" ? meaning.value : this.whole(meaning.value);
  }

  scalar(syntax: Syntax): Scalar {
    const meaning = this.meaning(syntax);
    if (meaning.is === "number") return meaning.value;
    throw this.mismatch(syntax, meaning, "a number");
  }

  vector(syntax: Syntax): Vector {
    const meaning = this.meaning(syntax);
    if (meaning.is === "vector") return this.whole(meaning.value);
    throw this.mismatch(syntax, meaning, "a vector");
  }

  private whole(first: Multiple): Vector {
    return first.factor === ONE ? first.of : { type: "combination", space: first.of.space, first };
  }

  private meaning(syntax: Syntax): Meaning {
    switch (syntax.type) {
      case "number":
        if (syntax.value > Number.MAX_VALUE) throw new Refusal("this number is too large", syntax);
        return { is: "number", value: numberOf(syntax.value) };
      case "name":
        return this.named(syntax.name, syntax);
      case "group":
        return this.meaning(syntax.of);
      case "negate":
        return this.scaled(MINUS_ONE, this.meaning(syntax.of));
      case "binary":
        if (syntax.operation === "^") return this.power(syntax.left, syntax.right);
        if (syntax.operation === "/") return this.quotient(syntax.left, syntax.right);
        return syntax.operation === "*" ? this.product(syntax) : this.sum(syntax);
      case "inner": {
        const [left, right] = [this.vector(syntax.left), this.vector(syntax.right)];
        this.expectIn(left.space, right, syntax.right, `${this.quoted(syntax.left)} lies`);
        return { is: "number", value: { space: null, type: "inner", left, right } };
      }
      case "norm":
        return { is: "number", value: this.norm(syntax.of) };
      case "call":
        return this.call(syntax);
    }
  }

  private named(name: string, span: Span): Meaning {
    const value = this.names.get(name);
    if (value) return value.space ? vectorOf(value) : { is: "number", value };
    const operator = OPERATORS.get(name);
    if (operator) return operator;
    if (this.assigned.has(name))
      throw new Refusal(
        `${this.quoted(span)} has no value yet: set it on an earlier line, or give it a first value in a “start” line`,
        span,
      );
    const known = [...this.names.keys(), ...OPERATORS.keys()];
    const written = this.text.slice(span.from, span.to);
    const cut = [...written].findIndex((_, i) =>
      [written.slice(0, i), written.slice(i)].every((part) => known.includes(canonicalName(part))),
    );
    const advice =
      adviceOnName(name) ??
      (cut > 0
        ? `a product needs a space, as in “${written.slice(0, cut)} ${written.slice(cut)}”`
        : suggestion(name, [...known, ...FUNCTIONS]).replace(
            /^use one of .*/,
            "give it a default in a “parameters” line, or set it on an earlier line",
          ));
    throw new Refusal(`${this.quoted(span)} is unknown: ${advice}`, span);
  }

  private scaled(by: Scalar, meaning: Meaning, join = (own: Scalar) => times(by, own)): Meaning {
    if (meaning.is === "number") return { is: "number", value: join(meaning.value) };
    if (meaning.is === "vector")
      return { is: "vector", value: { ...meaning.value, factor: join(meaning.value.factor) } };
    return {
      is: "operator",
      value: meaning.value.map((term) => ({ ...term, factor: join(term.factor) })),
    };
  }

  private quotient(left: Syntax, right: Syntax): Meaning {
    const [meaning, by] = [this.meaning(left), this.scalar(right)];
    return this.scaled(by, meaning, (own) => arithmetic("/", own, by));
  }

  private power(base: Syntax, exponent: Syntax): Meaning {
    const meaning = this.meaning(base);
    if (meaning.is === "number")
      return { is: "number", value: arithmetic("^", meaning.value, this.scalar(exponent)) };
    const written = this.text.slice(exponent.from, exponent.to).normalize("NFKC");
    if (base.type === "name" && /^[AB]$/.test(base.name) && /^[({]?[-−–] ?1[)}]?$/.test(written))
      return operatorOf(`${base.name as Side}^-1`);
    throw new Refusal(
      meaning.is === "vector"
        ? `${this.quoted(base)} is a vector, which has no power: its squared length is ‖…‖^2`
        : "of an operator there is only A^-1 or B^-1, inside J. A resolvent is J(gamma A, y), and another inverse is solve(…)",
      { from: base.from, to: exponent.to },
    );
  }

  private sum(syntax: Syntax & { type: "binary" }): Meaning {
    const [left, added] = [this.meaning(syntax.left), this.meaning(syntax.right)];
    if (left.is === "number" && added.is === "number")
      return { is: "number", value: arithmetic(syntax.operation, left.value, added.value) };
    const right = syntax.operation === "-" ? this.scaled(MINUS_ONE, added) : added;
    if (left.is === "operator" && right.is === "operator")
      return { is: "operator", value: [...left.value, ...right.value] };
    if (left.is !== "vector" || right.is !== "vector")
      throw new Refusal(
        `${this.quoted(syntax.left)} is ${A_KIND[left.is]} and ${this.quoted(syntax.right)} is ${A_KIND[right.is]}, so they cannot be added`,
        syntax,
      );
    const { space } = left.value.of;
    this.expectIn(space, right.value.of, syntax.right, `${this.quoted(syntax.left)} lies`);
    return vectorOf({ type: "combination", space, first: left.value, second: right.value });
  }

  private product(syntax: Syntax & { type: "binary" }): Meaning {
    const [left, right] = [this.meaning(syntax.left), this.meaning(syntax.right)];
    if (left.is === "number") return this.scaled(left.value, right);
    if (right.is === "number") return this.scaled(right.value, left);
    if (left.is === "vector")
      throw new Refusal(
        right.is === "vector"
          ? "two vectors cannot be multiplied: their inner product is ⟨x, y⟩"
          : "an operator stands before the vector that it acts on",
        syntax,
      );
    if (right.is === "vector") {
      // A programmer's "L*x" cannot be the adjoint, since x is not in its domain.
      const isTimes = syntax.left.to === syntax.right.from && right.value.of.space === "primal";
      const terms = left.value.map(({ factor, letters }) => ({
        factor,
        letters:
          isTimes && this.text.slice(0, syntax.left.to).endsWith("L*")
            ? letters.with(-1, "L")
            : letters,
      }));
      return this.applied(terms, this.whole(right.value), syntax.right, syntax);
    }
    const isLinear = left.value.every(({ letters }) => letters.every((one) => one[0] === "L"));
    if (!isLinear && (right.value.length > 1 || right.value[0].factor !== ONE))
      throw new Refusal("A and B are not linear: put their argument in brackets", syntax);
    if (left.value.length * right.value.length > MOST_COMPOSITIONS)
      throw new Refusal(`the limit is ${MOST_COMPOSITIONS} compositions in a sum`, syntax);
    return {
      is: "operator",
      value: left.value.flatMap((outer) =>
        right.value.map((inner) => ({
          factor: times(outer.factor, inner.factor),
          letters: [...outer.letters, ...inner.letters],
        })),
      ),
    };
  }

  private applied(terms: OperatorSum, argument: Vector, written: Span, span: Span): Meaning {
    const apply = (of: Vector, letter: Letter): Vector => {
      this.expectIn(DOMAINS[letter], of, of === argument ? written : span, `${letter} acts`);
      if (letter === "L" || letter === "L*")
        return { type: "product", space: letter === "L" ? "dual" : "primal", by: letter, of };
      if (letter === "A" || letter === "B")
        return this.taken({ type: "forward", space: of.space, side: letter, of, span });
      const instead = letter === "A^-1" ? ": an x with y ∈ Ax is solve(A, y)" : "";
      throw new Refusal(`${letter} can stand only inside J${instead}`, span);
    };
    const multiples = terms.map(({ factor, letters }) => ({
      factor,
      of: letters.reduceRight(apply, argument),
    }));
    const value = multiples.reduce((first, second) => {
      this.expectIn(first.of.space, second.of, span, "another part of it lies");
      return { factor: ONE, of: { type: "combination", space: first.of.space, first, second } };
    });
    return { is: "vector", value };
  }

  private taken(operation: Assignment["operations"][number]): Vector {
    for (const side of sidesOf(operation)) this.graphPoints[side] = operation;
    this.operations.push(operation);
    return operation;
  }

  private norm(syntax: Syntax): Scalar {
    if (syntax.type === "name" && /^L\*?$/.test(syntax.name))
      return { space: null, type: "constant", name: "normL" };
    const of = this.value(syntax);
    return of.space
      ? {
          space: null,
          type: "function",
          name: "sqrt",
          of: { space: null, type: "inner", left: of, right: of },
        }
      : { space: null, type: "function", name: "abs", of };
  }

  private call(syntax: Syntax & { type: "call" }): Meaning {
    const { name, args } = syntax;
    if (name === "project" || name === "haugazeau")
      throw new Refusal(`${name} gives two vectors, as in: x, v = ${name}(x, v, 1)`, syntax);
    const number = (value: Scalar): Meaning => ({ is: "number", value });
    if (name === "min" || name === "max")
      return number(args.map((arg) => this.scalar(arg)).reduce((a, b) => arithmetic(name, a, b)));
    if (args.length !== (ARITY[name] ?? 1))
      throw new Refusal(
        name === "J" || name === "solve"
          ? `${name} takes an operator and a vector, as in ${name === "J" ? "J(gamma A, x)" : "solve(Id + L* L, x)"}`
          : `${name} takes ${ARITY[name] ? "two numbers" : "one number"}`,
        syntax,
      );
    const [first, second] = args;
    switch (name) {
      case "J":
      case "solve":
        return vectorOf(this.inverse(name === "J" ? "resolvent" : name, first, second, syntax));
      case "signif":
        return number(arithmetic(name, this.scalar(first), this.scalar(second)));
      case "beta":
      case "lipschitz": {
        const side = this.text[first.from] as Side;
        return number({ space: null, type: "constant", name: `${name}${side}` });
      }
      default:
        return number({
          space: null,
          type: "function",
          name: name as ScalarFunction,
          of: this.scalar(first),
        });
    }
  }

  private inverse(type: "resolvent" | "solve", written: Syntax, argument: Syntax, span: Span) {
    const sum = this.meaning(written);
    const { forms, advice } = INVERTIBLE[type];
    if (sum.is !== "operator") throw new Refusal(advice, written);
    const operator: Coefficients = {};
    for (const { factor, letters } of sum.value) {
      const word = (letters.join(" ") || "Id") as keyof Coefficients;
      const before = operator[word];
      operator[word] = before ? arithmetic("+", before, factor) : factor;
    }
    if (type === "resolvent" && operator.A && operator.B && !operator["L* B L"]) {
      const cause = `${this.quoted(written)} adds operators on two spaces`;
      this.mixesSpaces ??= { cause, span: written };
      operator["L* B L"] = operator.B;
      delete operator.B;
    }
    const words = Object.keys(operator).sort() as (keyof Coefficients)[];
    if (!forms.test(words.join())) throw new Refusal(advice, written);
    const of = this.vector(argument);
    for (const word of words) this.expectIn(DOMAINS[word], of, argument, `${word} acts`);
    return this.taken({ type, space: of.space, operator, of, span });
  }
}
