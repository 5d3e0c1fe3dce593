// A method's expressions as formulas: in TeX for a panel, and in the page's markup for a figure.
import { ownNumeral } from "../../math/numerals";
import { texNumber } from "../../math/tex";
import type { Condition } from "../../methods/text/method";
import type { Relation, Syntax } from "../../methods/text/syntax";
import { symbolOf } from "../../methods/text/tokens";
import type { StepLine, StepSymbol } from "./symbols";

export interface Notation {
  number(value: number): string;
  /** A name's letters, without its scripts. */
  letters(text: string): string;
  word(text: string): string;
  fraction(above: string, below: string): string;
  root(of: string): string;
  /** Whether a fraction and a root hold their parts together without brackets. */
  stacks: boolean;
  star: string;
  marked?(text: string, symbol: StepSymbol): string;
}

export const TEX: Notation = {
  number: texNumber,
  letters: (text) => (/^[a-zA-Zα-ω]$/.test(text) ? text : `\\textit{${text}}`),
  word: (text) => `\\operatorname{${text}}`,
  fraction: (above, below) => `\\tfrac{${above}}{${below}}`,
  root: (of) => `\\sqrt{${of}}`,
  stacks: true,
  star: "^{*}",
};

export const MARKUP: Notation = {
  number: ownNumeral,
  letters: (text) => text,
  word: (text) => text,
  fraction: (above, below) => `${above}/${below}`,
  root: (of) => `√(${of})`,
  stacks: false,
  star: "*",
};

const SIGNS: Record<Relation, string> = { "<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=" };

/** A name holds only letters, digits, underscores and a last star, so none of it is a command. */
function nameText(notation: Notation, name: string, step = "", primes = 0): string {
  const [, letters, index] = /^([^\d_*]*)([^*]*)/.exec(symbolOf(name)) ?? [];
  const below = [index.replaceAll("_", ""), step].filter(Boolean).join(",");
  const isStarred = name === "v" || name.endsWith("*");
  const head = notation.letters(letters) + "′".repeat(primes);
  const starred = notation.stacks && primes > 0 ? `{${head}}` : head;
  return (isStarred ? starred + notation.star : head) + (below && `_{${below}}`);
}

export function symbolText(notation: Notation, symbol: StepSymbol, n: number): string {
  const text = nameText(notation, symbol.name, String(n + symbol.ahead), symbol.primes);
  return notation.marked?.(text, symbol) ?? text;
}

export const parameterText = (name: string): string => nameText(MARKUP, name);

/** With the names of `scope` as they stand in step n. */
export function formulaOf(
  notation: Notation,
  syntax: Syntax,
  scope: ReadonlyMap<string, StepSymbol> = new Map(),
  n = 0,
): string {
  const bare = (part: Syntax) => text(part.type === "group" ? part.of : part);
  const held = notation.stacks ? bare : text;

  function call(name: string, args: readonly Syntax[]): string {
    if (name === "J") return `J_{${flat(args[0])}}(${bare(args[1])})`;
    if (name === "solve") return `(${bare(args[0])})^{−1}(${bare(args[1])})`;
    if (name === "sqrt") return notation.root(bare(args[0]));
    if (name === "abs") return `|${bare(args[0])}|`;
    return `${name === "beta" ? "β" : notation.word(name)}(${args.map(text).join(", ")})`;
  }

  /** A fraction in a subscript would be too small to read. */
  const flat = (part: Syntax) =>
    formulaOf({ ...notation, fraction: MARKUP.fraction, stacks: false }, part, scope, n);

  function binary({ operation, left, right }: Syntax & { type: "binary" }): string {
    if (operation === "/") return notation.fraction(held(left), held(right));
    if (operation === "^")
      return `${notation.stacks ? `{${text(left)}}` : text(left)}^{${bare(right)}}`;
    if (operation !== "*") return `${text(left)} ${operation === "-" ? "−" : "+"} ${text(right)}`;
    const [first, second] = [text(left), text(right)];
    if (right.type === "negate") return `${first}(${second})`;
    const isUnclear = /^\{*\d/.test(second) || (!notation.stacks && /\/[^)]*$/.test(first));
    return isUnclear ? `${first} · ${second}` : first + second;
  }

  function text(part: Syntax): string {
    switch (part.type) {
      case "number":
        return notation.number(part.value);
      case "name": {
        const symbol = scope.get(part.name);
        if (symbol) return symbolText(notation, symbol, n);
        return part.name === "Id" ? notation.word("Id") : nameText(notation, part.name);
      }
      case "negate":
        return `−${text(part.of)}`;
      case "group":
        return `(${text(part.of)})`;
      case "norm":
        return `‖${text(part.of)}‖`;
      case "inner":
        return `⟨${text(part.left)}, ${text(part.right)}⟩`;
      case "call":
        return call(part.name, part.args);
      case "binary":
        return binary(part);
    }
  }

  return text(syntax);
}

export function leftSideOf(notation: Notation, { symbols }: StepLine, n: number): string {
  const names = symbols.map((symbol) => symbolText(notation, symbol, n)).join(", ");
  return symbols.length > 1 ? `(${names})` : names;
}

export const equationOf = (notation: Notation, line: StepLine, n: number): string =>
  `${leftSideOf(notation, line, n)} = ${formulaOf(notation, line.written.value, line.scope, n)}`;

/** Some sides with a condition's relations between them. */
export const chainOf = (sides: readonly string[], relations: readonly Relation[]): string =>
  sides.map((side, i) => (i > 0 ? ` ${SIGNS[relations[i - 1]]} ${side}` : side)).join("");

/** In the page's markup. */
export function conditionText({ written }: Condition): string {
  if (written.type === "needsSubdifferential") return `$${written.side}$ is a subdifferential`;
  const sides = written.sides.map((side) => formulaOf(MARKUP, side));
  return `$${chainOf(sides, written.relations)}$`;
}
