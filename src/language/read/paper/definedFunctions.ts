// Functions that a text defines, as in f(x) = x², and the calls of those that it does not.
import { grouped } from "../../../math/grouped";
import { counted } from "../../../math/numerals";
import type { Token } from "../../../syntax/tokens";
import { Refusal, type Node, type NodeOf } from "../../../syntax/tree";
import { BUILTIN_NAMES, isFunctionName } from "../../analyse/functions";
import { literal, namesIn, withChildren } from "../nodes";
import type { Definition } from "./constraintParser";
import { endsOperand, isGoalWord } from "./lexicon";
import { CONE } from "./operators/signs";
import { replacing, rewording } from "./questions";
import { greekLetter, isConstantName, stemOf } from "./words";

/** The parameters in "f(x, y) =", where that begins at this token. */
export function parametersAt(tokens: readonly Token[], at: number): string[] | null {
  if (tokens[at]?.kind !== "word" || tokens[at + 1]?.text !== "(") return null;
  const parameters: string[] = [];
  let i = at + 1;
  do {
    if (tokens[i + 1]?.kind !== "word") return null;
    parameters.push(tokens[i + 1].text);
  } while (/^[,;]$/.test(tokens[(i += 2)]?.text ?? ""));
  const isHead = tokens[i]?.text === ")" && tokens[i + 1]?.text === "=";
  return isHead && !isFunctionName(tokens[at].text) ? parameters : null;
}

/** The names that some statement defines as a function. x(i) = 1 is an equation. */
export function definedFunctions(tokens: readonly Token[]): Set<string> {
  const constants = new Set(
    tokens.flatMap(({ text }, i) => (tokens[i + 1]?.text === "=" ? text : [])),
  );
  const begins = (before?: Token) =>
    !before || isGoalWord(before) || (!endsOperand(before) && !/^[-+*/^(]$/.test(before.text));
  return new Set(
    tokens.flatMap(({ text }, i) => {
      const parameters = begins(tokens[i - 1]) && parametersAt(tokens, i);
      const isIndexed = parameters && parameters.every((name) => /^[ijk]$/.test(name));
      return parameters && !isIndexed && !constants.has(text) ? text : [];
    }),
  );
}

/** Other countries' names, which no spelling would lead to. */
const FOREIGN_NAMES = new Map(
  Object.entries({
    lg: "log10",
    ld: "log2",
    lb: "log2",
    sen: "sin",
    tg: "tan",
    arctg: "atan",
    ch: "cosh",
    sh: "sinh",
    raiz: "sqrt",
    root: "sqrt",
    wurzel: "sqrt",
    in: "ln",
  }),
);

/** The letters that must be added, dropped, changed or swapped to make one word the other. */
function editDistance(a: string, b: string): number {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (table[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const swapped = isSwap ? table[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(table[i - 1][j] + 1, row[j - 1] + 1, changed, swapped);
    }
  }
  return table[a.length][b.length];
}

/** No function's name is longer. */
const LONGEST_NAME = 20;

function nearestName(word: string, names: readonly string[]): string {
  const spelt = word.toLowerCase().slice(0, LONGEST_NAME);
  // A name that begins the word, as log does logarithm, is as near as one slip.
  const distances = names.map((name) =>
    Math.min(editDistance(spelt, name), name.length > 2 && spelt.startsWith(name) ? 1.5 : Infinity),
  );
  return FOREIGN_NAMES.get(spelt) ?? names[distances.indexOf(Math.min(...distances))];
}

/** Refuses a word that stands only before brackets, unless they hold its indices. */
export function refuseUnknownFunctions(
  tokens: readonly Token[],
  text: string,
  defined: ReadonlySet<string>,
): void {
  const uses = grouped(tokens.keys(), (i) => (tokens[i].kind === "word" ? tokens[i].text : ""));
  const stems = grouped(uses.keys(), stemOf);
  for (const [name, places] of uses) {
    const isKnown =
      !name ||
      defined.has(name) ||
      isFunctionName(name) ||
      isConstantName(name) ||
      name === "Variable";
    const isSet = (i: number) =>
      tokens[i - 1]?.text === "in" && (tokens[i - 2]?.text === CONE || /^(ball|B)$/.test(name));
    const isCalled = (i: number) =>
      tokens[i + 1]?.text === "(" && !isSet(i) && !/^[_^]$/.test(tokens[i - 1]?.text ?? "");
    if (isKnown || !places.every(isCalled)) continue;
    if (/^[ijk]$/.test(name) || stems.get(stemOf(name))?.length !== 1) continue;
    const after = (i: number) =>
      tokens
        .slice(i + 1, i + 10)
        .map((token) => token.text)
        .join(" ");
    const holdsIndices = (i: number) =>
      /^\( (\d+|[ijk]|:)( ([-+,:]|\d+|[ijkn]|end))* \)/.test(after(i));
    if (places.every(holdsIndices) && (places.length > 1 || name.length === 1)) continue;
    const word = tokens[places[0]];
    if ([...name].length === 1 || greekLetter(name))
      throw new Refusal(
        `“${name}” is an unknown function: define it, as in ${name}(t) = t^2. If it is not a function, give it a value or write * for a product`,
        word,
      );
    const nearest = nearestName(name, [...defined, ...BUILTIN_NAMES]);
    const changes = places.map((i) => replacing(tokens[i], nearest));
    throw new Refusal(
      `“${name}” is an unknown function, and the nearest known one is “${nearest}”. If it is not a function, write * for a product`,
      word,
      editDistance(name.slice(0, LONGEST_NAME).toLowerCase(), nearest) <= 2 ||
        FOREIGN_NAMES.has(name)
        ? [rewording(text, [nearest, changes])]
        : [],
    );
  }
}

/** In f′(x), f²(x) and f{x} the bracket would be a factor. An operator has its adjoint and inverse. */
export function refuseMarkedCalls(tokens: readonly Token[], defined: ReadonlySet<string>): void {
  const hasGoal = tokens.some(isGoalWord);
  tokens.forEach((token, i) => {
    if (!defined.has(token.text)) return;
    const after = tokens.slice(i + 1, i + 8).map(({ text }) => text);
    const [, prime, power] = /^(?:('+)|(\^(?:-?\d+|\{-?\d+\})))\(/.exec(after.join("")) ?? [];
    if (after[0] === "{")
      throw new Refusal(
        `put just round brackets round the argument, as in ${token.text}(x)`,
        token,
      );
    if (prime && (hasGoal || /^\p{Ll}/u.test(token.text)))
      throw new Refusal(
        `a prime is not read as a derivative: write the derivative of ${token.text} out`,
        token,
      );
    if (power && hasGoal)
      throw new Refusal(
        `write a power after the argument, as in ${token.text}(x)^2. An inverse function has to be written out`,
        token,
      );
  });
}

/** Nodes that the calls of one text may expand to. It keeps the walks over them within the stack. */
const MOST_NODES = 3000;

/** Gives the function that writes out every call of a defined function in a tree. */
export function callExpander(
  definitions: ReadonlyMap<string, Definition>,
  defined: ReadonlySet<string>,
): (node: Node) => Node {
  let budget = MOST_NODES;
  const open: string[] = [];

  function applied(call: NodeOf<"call">, { value, parameters = [] }: Definition): Node {
    const { name, args, from, to } = call;
    const [only] = args;
    const isPacked = args.length === 1 && parameters.length > 1;
    const given: Node[] =
      parameters.length === 1 && args.length > 1
        ? [{ type: "list", rows: [args], round: true, from, to }]
        : isPacked && only.type === "list"
          ? only.rows.flat()
          : args;
    if (given.length !== parameters.length)
      throw new Refusal(
        `${name} takes ${counted(parameters.length, "argument")}, as in ${name}(${parameters.join(", ")})`,
        call,
      );
    const changed = new Map(
      parameters.flatMap((own, k) => {
        const arg = given[k];
        return arg.type === "name" && arg.name === own ? [] : [[own, arg] as const];
      }),
    );
    const inArguments = args.flatMap(namesIn);

    /** `indices` renames those of the sums within, so that none takes over an argument's. */
    function substituted(node: Node, indices: ReadonlyMap<string, string>): Node {
      if (--budget < 0) throw new Refusal("written out, this is too large", call);
      // A number keeps its place, since a handle may rewrite it there.
      if (node.type === "number" || (node.type === "negate" && node.of.type === "number"))
        return node;
      if (node.type === "over") {
        const index = inArguments.includes(node.index) ? `${node.index}${open.length}` : node.index;
        const inner = new Map([...indices, [node.index, index]]);
        return {
          ...withChildren({ ...node, index }, (child) => substituted(child, inner)),
          from,
          to,
        };
      }
      if (node.type !== "name")
        return { ...withChildren(node, (child) => substituted(child, indices)), from, to };
      if (indices.has(node.name)) return { ...node, name: indices.get(node.name) as string };
      const [whole, entry] = [changed.get(node.name), changed.get(stemOf(node.name))];
      const arg = whole ?? entry;
      if (arg) budget -= namesIn(arg).length;
      if (whole) return { type: "group", of: whole, visible: false, from, to };
      // In f(x) = x1 + x2, x1 is the first entry of the argument.
      if (entry && !parameters.includes(node.name)) {
        const place = literal(Number(node.name.slice(stemOf(node.name).length)), call);
        return { type: "index", of: entry, indices: [place], square: false, from, to };
      }
      return dependsOnParameter(node.name)
        ? { type: "group", of: substituted(valueOf(node.name), indices), visible: false, from, to }
        : { ...node, from, to };
    }

    /** As r does in "r = x − 1, f(x) = r²". */
    function dependsOnParameter(first: string): boolean {
      const met = new Set(definitions.has(first) ? [first] : []);
      for (const name of met) {
        const definition = definitions.get(name);
        if (changed.has(name) || changed.has(stemOf(name))) return true;
        if (definition) namesIn(definition.value).forEach((other) => met.add(other));
      }
      return false;
    }
    const valueOf = (name: string) => expanded((definitions.get(name) as Definition).value);

    if (open.includes(name)) throw new Refusal(`${name} is defined by itself`, call);
    if ((budget -= namesIn(value).length + 1) < 0)
      throw new Refusal("written out, this is too large", call);
    open.push(name);
    const body = expanded(value);
    const of = changed.size === 0 ? body : substituted(body, new Map());
    open.pop();
    return { type: "group", of, visible: false, from, to };
  }

  function expanded(node: Node): Node {
    const inner = withChildren(node, expanded);
    if (inner.type !== "call" || !defined.has(inner.name)) return inner;
    const definition = definitions.get(inner.name);
    if (definition) return applied(inner, definition);
    throw new Refusal(
      `“${inner.name}” is an unknown function: define it, as in ${inner.name}(t) = t^2. If it is not a function, write * for a product`,
      inner,
    );
  }
  return defined.size === 0 ? (node) => node : expanded;
}
