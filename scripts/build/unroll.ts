// Writes `coast` of src/methods/stepper.ts out for each small size of L. Its `cut`, its `move` and the
// products of `MatrixProducts` are put in place, their loops are unrolled, and what no resolvent sees
// becomes local numbers. Nothing is reordered, so each copy computes the very same bits.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseSync, type Plugin } from "vite";

const MODULE = "virtual:unrolled-steps";
/** Past these sizes the loops cost little beside their bodies. */
const MOST = { p: 4, q: 8 };
/** The stepper's vectors, each with its parts of p and of q entries. Fewer arrays are fewer checks. */
const VECTORS = {
  z: ["x", "v"],
  points: ["a", "b"],
  normal: ["s", "t"],
  scratch: ["primalScratch", "dualScratch"],
};
/** No resolvent sees these, so they are local numbers until the end. */
const LOCAL = ["z", "normal", "scratch"];

function entryOf(part: string, index: string, p: number): string {
  const [whole, parts] = Object.entries(VECTORS).find(([, names]) => names.includes(part)) ?? [];
  if (!whole || !parts) return `${part}[${index}]`;
  const place = Number(index) + p * parts.indexOf(part);
  return LOCAL.includes(whole) ? whole + place : `${whole}[${place}]`;
}

interface Node {
  type: string;
  start: number;
  end: number;
  [field: string]: unknown;
}

/** What each name stands for: a loop's index or a size, or an inlined method's argument. */
type Meanings = Record<string, number | string>;

const isNode = (value: unknown): value is Node =>
  !!value && typeof (value as Node).type === "string";
const childrenOf = (node: Node) => Object.values(node).flat().filter(isNode);
const at = (node: Node, ...path: (string | number)[]) =>
  path.reduce<Node>((part, key) => part?.[key] as Node, node);
const nameAt = (node: Node, ...path: (string | number)[]) => at(node, ...path)?.name as string;

function find(node: Node, wanted: (node: Node) => boolean): Node | undefined {
  return wanted(node)
    ? node
    : childrenOf(node)
        .map((child) => find(child, wanted))
        .find(Boolean);
}

function load(name: string) {
  const path = fileURLToPath(new URL(`../../src/methods/${name}`, import.meta.url));
  const text = readFileSync(path, "utf8");
  return { path, text, tree: parseSync(path, text).program as unknown as Node };
}

function unrolledSteps(): { code: string; sources: string[] } {
  const [stepper, products] = [load("projectiveSplitting.ts"), load("products.ts")];
  const named = (name: string) => find(stepper.tree, (node) => nameAt(node, "id") === name) as Node;
  const matrix = find(products.tree, (node) => nameAt(node, "id") === "MatrixProducts") as Node;

  /** A body's statements, but for those that only take fields out of an object. */
  const writeBody = (owner: Node, text: string, meanings: Meanings): string[] =>
    childrenOf(at(owner, "body"))
      .filter((statement) => at(statement, "declarations", 0, "id")?.type !== "ObjectPattern")
      .map((statement) => write(statement, text, meanings));

  function write(node: Node, text: string, meanings: Meanings): string {
    const again = (part: Node, more: Meanings = {}) => write(part, text, { ...meanings, ...more });
    if (node.type === "Identifier") return String(meanings[nameAt(node)] ?? nameAt(node));
    if (node.type === "ForStatement" && node.test) {
      const [index, size] = [nameAt(node, "test", "left"), nameAt(node, "test", "right")];
      const head = text.slice(node.start, at(node, "body").start).trim();
      if (head !== `for (let ${index} = 0; ${index} < ${size}; ${index}++)` || !(size in MOST))
        throw new Error(`Only loops from 0 to p or q can be unrolled: ${head}`);
      const length = Number(meanings[size]);
      return Array.from({ length }, (_, i) => again(at(node, "body"), { [index]: i })).join("\n");
    }
    if (node.type === "MemberExpression") {
      const [object, property] = [again(at(node, "object")), at(node, "property")];
      if (!node.computed) return `${object}.${nameAt(property)}`;
      return entryOf(object, again(property), Number(meanings.p));
    }
    const called = nameAt(node, "expression", "callee");
    if (called === "cut" || called === "move")
      return `{${writeBody(named(called), text, meanings).join("\n")}}`;
    if (nameAt(node, "expression", "callee", "object") === "L") {
      const name = nameAt(node, "expression", "callee", "property");
      const method = at(find(matrix, (one) => nameAt(one, "key") === name) as Node, "value");
      const given = childrenOf(at(node, "expression")).slice(1);
      const passed = given.map((value, i) => [nameAt(method, "params", i), again(value)]);
      const inside = { p: meanings.p, q: meanings.q, ...Object.fromEntries(passed) };
      return writeBody(method, products.text, inside).join("\n");
    }
    let [written, from] = ["", node.start];
    for (const child of childrenOf(node).sort((a, b) => a.start - b.start)) {
      written += text.slice(from, child.start) + again(child);
      from = child.end;
    }
    return written + text.slice(from, node.end);
  }

  function coastFor(sizes: typeof MOST): string {
    const locals = LOCAL.flatMap((name) =>
      Array.from({ length: sizes.p + sizes.q }, (_, i) => [name, i]),
    );
    const statements = writeBody(named("coast"), stepper.text, sizes);
    return `(stepper, most) => {
      const { ${Object.keys(VECTORS)}, resolveA, resolveB, L: { entries } } = stepper;
      let ${locals.map(([name, i]) => `${name}${i} = ${name}[${i}]`)};
      ${statements.slice(0, -1).join("\n")}
      ${locals.map(([name, i]) => `${name}[${i}] = ${name}${i};`).join("")}
      ${statements.at(-1)}
    }`;
  }

  const table = Array.from({ length: MOST.p }, (_, p) =>
    Array.from({ length: MOST.q }, (_, q) => coastFor({ p: p + 1, q: q + 1 })),
  );
  const code = `import { DIVERGED_AT } from ${JSON.stringify(stepper.path)};
    const COASTS = [${table.map((row) => `[${row}]`)}];
    export const unrolledCoast = (p, q) => COASTS[p - 1]?.[q - 1];`;
  return { code, sources: [stepper.path, products.path] };
}

export const unrolled = (): Plugin => ({
  name: "unrolled-steps",
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
  load(id) {
    if (id !== `\0${MODULE}`) return null;
    const { code, sources } = unrolledSteps();
    for (const path of sources) this.addWatchFile(path);
    return code;
  },
});
