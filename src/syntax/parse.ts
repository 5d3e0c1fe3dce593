const FUNCTIONS = [
  "abs",
  "min",
  "max",
  "sqrt",
  "cbrt",
  "exp",
  "log",
  "ln",
  "sin",
  "cos",
  "atan",
  "tanh",
  "sinh",
] as const;

export type FunctionName = (typeof FUNCTIONS)[number];
export type Operation = "+" | "-" | "*" | "/" | "^";

export type Expression =
  | { type: "number"; value: number; name?: "pi" | "e" }
  | { type: "variable" }
  | { type: "negate"; of: Expression }
  | { type: "call"; name: FunctionName; args: Expression[] }
  | { type: "binary"; operation: Operation; left: Expression; right: Expression };

export class FormulaError extends Error {}

const SPELLINGS: Record<string, string> = {
  "**": "^",
  "−": "-",
  "–": "-",
  "·": "*",
  "×": "*",
  "÷": "/",
  π: "pi",
  "√": "sqrt",
  "²": "^2",
  "³": "^3",
};
const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/;

function tokenize(source: string, variable: string | null): string[] {
  const names = [...FUNCTIONS, "pi", "e", ...(variable ? [variable] : [])];
  const name = new RegExp(names.sort((a, b) => b.length - a.length).join("|"), "g");
  let rest = source.toLowerCase().replace(/\*\*|[−–·×÷π√²³]/g, (sign) => SPELLINGS[sign]);
  const tokens: string[] = [];
  while ((rest = rest.trimStart())) {
    const word = /^[a-z]+/.exec(rest)?.[0];
    const token = word ?? NUMBER.exec(rest)?.[0] ?? /^[-+*/^(),|]/.exec(rest)?.[0];
    if (!token) throw new FormulaError(`“${[...rest][0]}” cannot stand in a formula`);
    // A word may be several names run together, as in 2pix.
    const parts = word ? (word.match(name) ?? []) : [token];
    if (parts.join("") !== token) {
      throw new FormulaError(
        variable
          ? `“${word}” is unknown: use ${variable}, pi, e and the functions ${FUNCTIONS.join(", ")}`
          : `“${word}” is not a number`,
      );
    }
    tokens.push(...parts);
    rest = rest.slice(token.length);
  }
  return tokens;
}

/** Reads a formula in one variable, or a constant one where `variable` is null. */
export function parseFormula(source: string, variable: string | null): Expression {
  const tokens = tokenize(source, variable);
  if (tokens.length === 0) throw new FormulaError("it is empty");
  let at = 0;
  let openBars = 0;

  const take = (token: string) => tokens[at] === token && ++at > 0;
  const binary = (operation: Operation, left: Expression, right: Expression): Expression => ({
    type: "binary",
    operation,
    left,
    right,
  });

  function expect(token: string) {
    if (!take(token)) throw new FormulaError(`a closing “${token}” is missing`);
  }

  function terms(): Expression {
    let left = factors();
    for (;;) {
      if (take("+")) left = binary("+", left, factors());
      else if (take("-")) left = binary("-", left, factors());
      else return left;
    }
  }

  function factors(): Expression {
    let left = signed();
    for (;;) {
      const next = tokens[at] ?? "";
      if (take("*")) left = binary("*", left, signed());
      else if (take("/")) left = binary("/", left, signed());
      else if (/^[a-z(]/.test(next) || (next === "|" && !openBars))
        left = binary("*", left, power());
      else return left;
    }
  }

  function signed(): Expression {
    if (take("-")) return { type: "negate", of: signed() };
    return take("+") ? signed() : power();
  }

  function power(): Expression {
    const base = atom();
    return take("^") ? binary("^", base, signed()) : base;
  }

  function call(name: FunctionName): Expression {
    const args: Expression[] = [];
    if (take("(")) {
      do args.push(terms());
      while (take(","));
      expect(")");
    } else {
      args.push(power());
      if (/^[a-z(]/.test(tokens[at] ?? "")) {
        throw new FormulaError(`put brackets round the argument of ${name}`);
      }
    }
    const several = name === "min" || name === "max";
    if (several !== args.length > 1) {
      throw new FormulaError(`${name} takes ${several ? "two or more arguments" : "one argument"}`);
    }
    return { type: "call", name, args };
  }

  function atom(): Expression {
    if (at === tokens.length) throw new FormulaError(`something must follow “${tokens[at - 1]}”`);
    const token = tokens[at++];
    if (NUMBER.test(token)) return { type: "number", value: Number(token) };
    if (token === "pi") return { type: "number", value: Math.PI, name: token };
    if (token === "e") return { type: "number", value: Math.E, name: token };
    if (token === variable) return { type: "variable" };
    const name = FUNCTIONS.find((candidate) => candidate === token);
    if (name) return call(name);
    if (token !== "(" && token !== "|") throw new FormulaError(`“${token}” is out of place`);
    const outerBars = openBars;
    openBars = token === "|" ? 1 : 0;
    const inner = terms();
    openBars = outerBars;
    expect(token === "(" ? ")" : "|");
    return token === "(" ? inner : { type: "call", name: "abs", args: [inner] };
  }

  const expression = terms();
  if (at < tokens.length) throw new FormulaError(`“${tokens[at]}” is out of place`);
  return expression;
}

export function usesVariable(e: Expression): boolean {
  if (e.type === "negate") return usesVariable(e.of);
  if (e.type === "call") return e.args.some(usesVariable);
  if (e.type === "binary") return usesVariable(e.left) || usesVariable(e.right);
  return e.type === "variable";
}
