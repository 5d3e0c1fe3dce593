// The text of a nested expression, as a problem file holds it: a function of y1, y2, …
import { lastResults } from "../../math/memo";
import { axis } from "../../math/vector";
import { FUNCTIONS, VARIABLE } from "../../syntax/expression";
import { parseFormula } from "../../syntax/formula";
import { Parser } from "../../syntax/parser";
import { SPELLINGS, tokenize, type Lexicon } from "../../syntax/tokens";
import { Refusal, type Node, type NodeOf } from "../../syntax/tree";
import { convexityFault } from "../convexFunction";
import type { Atom } from "./atoms/atom";
import { curve } from "./atoms/curve";
import { ENTROPY, EXP_PERSPECTIVE, LOG_SUM_EXP, RELATIVE_ENTROPY } from "./atoms/exponentials";
import {
  absolute,
  greatest,
  huberOf,
  least,
  normOf,
  ofFormula,
  operated,
  powerOnHalfLine,
  sumOfLargest,
} from "./forms";
import { treeText } from "./notation";
import { breachOf } from "./rules";
import {
  affine,
  applied,
  callsIn,
  constant,
  isConstant,
  times,
  treeOfPart,
  type Tree,
} from "./tree";

/** Functions in one expression. Each is visited several times in every resolvent. */
export const MOST_CALLS = 200;

const LEXICON: Lexicon = {
  word: /[a-z][a-z_]*\d*p?/iy,
  symbol: /\*\*|[-+*/^(),|{}\n−·]/y,
  spellings: new Map([...SPELLINGS, ["\n", ""]]),
};

interface Signature {
  /** How many expressions it takes, if that is fixed. */
  count?: number;
  /** Whether a number follows them, and which it may be. */
  allows?(parameter: number): boolean;
  make(args: Tree[], parameter: number): Tree;
}

const plain = (atom: Atom, count?: number): [string, Signature] => [
  atom.name,
  { count, make: (args) => applied(atom, args) },
];

const SIGNATURES = new Map<string, Signature>([
  ...[...FUNCTIONS].map(([name, f]): [string, Signature] => [
    name,
    { count: 1, make: (args) => ofFormula(f(VARIABLE), args) },
  ]),
  plain(ENTROPY, 1),
  plain(RELATIVE_ENTROPY, 2),
  plain(EXP_PERSPECTIVE, 2),
  plain(LOG_SUM_EXP),
  ["max", { make: greatest }],
  ["min", { make: least }],
  ["norm", { allows: (p) => p !== 0, make: normOf }],
  ["sum_largest", { allows: (k) => k > 0, make: sumOfLargest }],
  ["huber", { count: 1, allows: (width) => width > 0, make: ([t], width) => huberOf(t, width) }],
  ["pow_p", { count: 1, allows: (p) => p !== 0, make: ([t], p) => powerOnHalfLine(t, p) }],
]);

function parsed(text: string, dim: number): Tree {
  function curveOf({ args, ...span }: NodeOf<"call">): Tree {
    if (args.length !== 2) throw new Refusal("curve takes a formula in x and its argument", span);
    const expression = text.slice(args[0].from, args[0].to);
    parseFormula(expression, "x");
    const fault = convexityFault({ expression });
    if (fault) throw new Refusal(`in ${expression}, ${fault.cause}`, span);
    return applied(curve(expression), [read(args[1])]);
  }

  function called(node: NodeOf<"call">): Tree {
    const { count, allows, make } = SIGNATURES.get(node.name) as Signature;
    const args = node.args.flatMap((arg) => (arg.type === "list" ? arg.rows[0] : arg)).map(read);
    const parameter = allows && args.pop();
    if (allows && !(parameter && isConstant(parameter) && allows(parameter.constant)))
      throw new Refusal(`${node.name} must end with a number that it can take`, node);
    if (args.length !== (count ?? Math.max(1, args.length)))
      throw new Refusal(`${node.name} has the wrong number of arguments`, node);
    return make(args, parameter?.constant ?? 0);
  }

  function read(node: Node): Tree {
    switch (node.type) {
      case "number":
        return constant(node.value);
      case "name": {
        if (node.name === "pi" || node.name === "e")
          return constant(node.name === "e" ? Math.E : Math.PI);
        const index = Number(/^y(\d+)$/.exec(node.name)?.[1]);
        if (index >= 1 && index <= dim) return affine(axis(dim, index - 1), 0);
        const variables = dim === 1 ? "the variable is y1" : `the variables are y1 to y${dim}`;
        throw new Refusal(`“${node.name}” is unknown: ${variables}`, node);
      }
      case "group":
        return read(node.of);
      case "negate":
        return times(read(node.of), -1);
      case "bars":
        return absolute(read(node.of));
      case "binary":
        return operated(node.operation, read(node.left), read(node.right));
      case "call":
        return node.name === "curve" ? curveOf(node) : called(node);
      default:
        throw new Refusal("“,” is out of place", node);
    }
  }
  const isFunction = (name: string) => name === "curve" || SIGNATURES.has(name);
  return read(new Parser(tokenize(text, LEXICON), isFunction).whole());
}

const isFinite = ({ linear, constant, parts }: Tree): boolean =>
  [...linear, constant, ...parts.map(({ weight }) => weight)].every(Number.isFinite);

/** The tree of a text that the rules prove convex, or why it is refused. */
export const convexTreeOf = lastResults(48, (text: string, dim: number): Tree | string => {
  let tree: Tree;
  try {
    tree = parsed(text, dim);
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
  const calls = [...callsIn(tree)];
  if (calls.length > MOST_CALLS) return `the limit is ${MOST_CALLS} functions in one expression`;
  if (![tree, ...calls.flatMap(({ args }) => args)].every(isFinite))
    return "a part of it has no finite value";
  const breach = breachOf(tree, 1);
  if (!breach) return tree;
  const part = treeText(treeOfPart({ weight: 1, call: breach.call }));
  return `it must be convex, but the rules fail at ${part}: ${breach.rule}`;
});
