// Formulas in one variable, for operators and schedules, and constant ones for number fields.
import {
  binary,
  call,
  FUNCTIONS,
  number,
  VARIABLE,
  type BinaryName,
  type Expression,
} from "./expression";
import { Parser } from "./parser";
import { SPELLINGS, tokenize, type Lexicon, type Token } from "./tokens";
import { Refusal, type Node } from "./tree";

const LEXICON: Lexicon = {
  // Without its bracket, log2 is the logarithm of 2.
  word: /[a-z]*(?:log(?:2|10|1p)|expm1)(?=\s*\()|[a-z]+/iy,
  symbol: /\*\*|\\[a-z]+|\\[,;:!]|[-+*/^(),|{}[\]_$\n−–·⋅∗×÷⁄π√∛∣]/iy,
  spellings: new Map([...SPELLINGS, ["\n", ""]]),
};

const FUNCTION_NAMES = ["min", "max", ...FUNCTIONS.keys()];
const COMMON_NAMES = "abs, sign, min, max, sqrt, cbrt, exp, log, sin, cos, atan, tanh, sinh, asinh";
const LONGEST_FIRST = [...FUNCTION_NAMES, "pi", "e"].sort((a, b) => b.length - a.length).join("|");

/** A word may be several names run together, as in 2pix. */
function splitWord(token: Token, variables: readonly string[]): Token[] {
  if (token.kind !== "word") return [token];
  const word = token.text.toLowerCase();
  const parts = word.match(new RegExp([LONGEST_FIRST, ...variables].join("|"), "g")) ?? [];
  if (parts.join("") === word) return parts.map((text) => ({ ...token, text }));
  throw new Refusal(
    variables.length > 0
      ? `“${word}” is unknown: use ${variables.join(", ")}, pi, e and functions such as ${COMMON_NAMES}`
      : `“${word}” is not a number`,
    token,
  );
}

function expressionOf(node: Node, inputs: readonly string[]): Expression {
  const of = (part: Node) => expressionOf(part, inputs);
  switch (node.type) {
    case "number":
      return number(node.value);
    case "name":
      if (node.name === "pi") return { type: "number", value: Math.PI, name: "pi" };
      if (inputs.includes(node.name)) return { type: "variable", input: inputs.indexOf(node.name) };
      return node.name === "e" ? { type: "number", value: Math.E, name: "e" } : VARIABLE;
    case "group":
      return of(node.of);
    case "negate":
      return { type: "negate", of: of(node.of) };
    case "bars":
      return call("abs", of(node.of));
    case "binary": {
      const operation = (node.operation || "*") as BinaryName;
      return binary(operation, of(node.left), of(node.right));
    }
    case "call": {
      const { name, args } = node;
      const unary = FUNCTIONS.get(name);
      if (!unary !== args.length > 1)
        throw new Refusal(
          `${name} takes ${unary ? "one argument" : "two or more arguments"}`,
          node,
        );
      const values = args.map(of);
      return unary?.(values[0]) ?? values.reduce((a, b) => binary(name as BinaryName, a, b));
    }
    default:
      throw new Refusal("“,” is out of place", node);
  }
}

/** Reads a formula in one variable, or a constant one where `variable` is null. It may also name `inputs`. */
export function parseFormula(
  source: string,
  variable: string | null,
  inputs: readonly string[] = [],
): Expression {
  const variables = variable ? [variable, ...inputs] : [];
  // Files of version 1 may hold x²5 for x^25.
  const plain = source.replace(/[²³](?=[\d.]|e\d)/gi, (digit) => `^${digit.normalize("NFKC")}`);
  const tokens = tokenize(plain, LEXICON).flatMap((token) => splitWord(token, variables));
  return expressionOf(new Parser(tokens, (name) => FUNCTION_NAMES.includes(name)).whole(), inputs);
}
