// The person's own notation, in TeX. It is built from the tree, so no text of theirs is a command.
import { texConstant, texNumber, texTerm, type TexSum } from "../../math/tex";
import { texFunction } from "../../syntax/tex";
import type { Node, NodeOf } from "../../syntax/tree";
import type { Affine } from "../analyse/algebra";
import type { Loop } from "../read/paper/arrayParser";
import type { Constraint } from "../read/paper/constraintParser";
import type { Relation } from "../read/paper/chains";
import { CONE, DOT, IDENTITY, PARALLEL, PRODUCT, SET } from "../read/paper/operators/signs";
import { greekLetter } from "../read/paper/words";

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/** "x₁" for x1, and "λ" for lambda. */
export const plainName = (name: string): string =>
  name
    .replace(/^[^\d_]+/, (word) => greekLetter(word) ?? word)
    .replace(/(?<=^\p{L})\d+$/u, (digits) =>
      [...digits].map((digit) => SUBSCRIPTS[Number(digit)]).join(""),
    );

export function nameTex(name: string): string {
  if (name === DOT) return "{\\cdot}";
  if (name === "pi") return "\\pi ";
  if (/^inf(inity)?$/i.test(name)) return "\\infty ";
  const word = (text: string) => {
    const letters = greekLetter(text) ?? text.replace(/[^\p{L}\p{M}\d_ ]/gu, "");
    if (/^([a-zα-ω]|\d+)$/i.test(letters)) return letters;
    return `\\${/^\w+$/.test(letters) ? "mathit" : "textit"}{${letters.replaceAll("_", "\\_")}}`;
  };
  const [, base, below] = /^([^\d_]+)(\d+)$/.exec(name) ?? /^(.)_(.+)$/u.exec(name) ?? [];
  return below ? `${word(base)}_{${word(below)}}` : word(name);
}

const listTex = (nodes: readonly Node[]) => nodes.map(nodeTex).join(", ");
const inner = (node: Node): Node => (node.type === "group" ? node.of : node);

function isCompound(node: Node): boolean {
  if (node.type === "group") return !node.visible && isCompound(node.of);
  return (
    node.type === "negate" ||
    (node.type === "binary" && (node.operation === "+" || node.operation === "-"))
  );
}

/** In brackets, where braces alone held a sum together. */
const factorTex = (node: Node): string => (isCompound(node) ? `(${nodeTex(node)})` : nodeTex(node));

/** A word is set off from its neighbour. An italic letter leans over a thin space, and needs more. */
function gapBetween(left: string, right: string): string {
  if (/\\(math|text)it\{[^{}]+\}([_^]\{[^{}]*\})*$/.test(left)) return "\\;";
  if (!/^\{*\\(math|text)it/.test(right)) return " ";
  return /\d$/.test(left) ? "\\," : "\\;";
}

function binaryTex({ operation, left, right }: NodeOf<"binary">): string {
  if (operation === "+") return `${nodeTex(left)} + ${factorTex(right)}`;
  if (operation === "-") return `${nodeTex(left)} - ${factorTex(right)}`;
  if (operation === "/" || operation === "./")
    return `\\frac{${nodeTex(inner(left))}}{${nodeTex(inner(right))}}`;
  if (operation === "^" || operation === ".^") {
    const isFraction = left.type === "group" && !left.visible && left.of.type === "binary";
    const base = isFraction ? `\\left(${nodeTex(left)}\\right)` : factorTex(left);
    const carries = left.type === "name" || left.type === "bars" || left.type === "index";
    return `${carries ? base : `{${base}}`}^{${nodeTex(inner(right))}}`;
  }
  const [a, b] = [left.type === "negate" ? nodeTex(left) : factorTex(left), factorTex(right)];
  if (operation === ".*") return `${a} \\odot ${b}`;
  if (operation === "·" || /^(\{*\d|\\frac)/.test(b)) return `${a} \\cdot ${b}`;
  return `${a}${gapBetween(a, b)}${b}`;
}

function callTex({ name, args }: NodeOf<"call">): string {
  const all = args.map(nodeTex);
  const [first, second] = all;
  switch (name.toLowerCase()) {
    case "abs":
      return `|${first}|`;
    case "sqrt":
      return `\\sqrt{${first}}`;
    case "norm":
      return `\\|${first}\\|${second ? `_{${second}}` : ""}`;
    case "norm1":
    case "norm2":
      return `\\|${first}\\|_{${name.slice(-1)}}`;
    case "dot":
      return `\\langle ${all.join(", ")}\\rangle `;
    case "subdifferential":
      return `\\partial ${["bars", "name"].includes(args[0].type) ? first : `(${first})`}`;
    case CONE:
      return `N_{${first}}`;
    case SET:
      return all.length > 0 ? `\\{${all.join(",\\; ")}\\}` : "\\mathbb{R}^n";
    case "<=":
    case ">=":
    case "=":
      return `${first} ${RELATION_TEX[name as Relation]} ${second}`;
    case PRODUCT:
      return all.join(" \\times ");
    case PARALLEL:
      return `${first} \\mathbin{\\square} ${second}`;
    case IDENTITY:
      return "\\mathrm{Id}";
    case "array":
      return first;
    default:
      return `${texFunction(name.toLowerCase())}(${all.join(", ")})`;
  }
}

const loopTex = ({ index, range }: Loop) =>
  nameTex(index) + (!range ? "" : ` ${range.type === "range" ? "=" : "\\in"} ${nodeTex(range)}`);

function nodeTex(node: Node): string {
  switch (node.type) {
    case "number":
      return texNumber(node.value);
    case "name":
      return nameTex(node.name);
    case "negate":
      return `-${factorTex(node.of)}`;
    case "group":
      return node.visible ? `(${nodeTex(node.of)})` : nodeTex(node.of);
    case "binary":
      return binaryTex(node);
    case "call":
      return callTex(node);
    case "bars": {
      const bar = node.double ? "\\|" : "|";
      return `${bar}${nodeTex(node.of)}${bar}${node.order ? `_{${nodeTex(node.order)}}` : ""}`;
    }
    case "transpose":
      return `{${factorTex(node.of)}^{\\top}}`;
    case "list":
      if (node.round) return `(${listTex(node.rows[0])})`;
      if (node.rows.length === 1) return `[${listTex(node.rows[0])}]`;
      return `\\left[\\begin{smallmatrix}${node.rows.map((row) => `{${row.map(nodeTex).join("} & {")}}`).join(" \\\\ ")}\\end{smallmatrix}\\right]`;
    case "index": {
      const base = factorTex(node.of);
      return `${node.of.type === "name" && !base.includes("_") ? base : `{${base}}`}_{${listTex(node.indices)}}`;
    }
    case "range":
      return [node.first, node.last].map((end) => (end ? nodeTex(end) : "")).join(", \\dots, ");
    case "over":
      return node.name === "list"
        ? `(${nodeTex(node.of)})_{${loopTex(node)}}`
        : `\\textstyle\\${node.name}_{${loopTex(node)}} ${factorTex(node.of)}`;
  }
}

const RELATION_TEX = { "<=": "\\le", ">=": "\\ge", "=": "=" };

export const constraintTex = ({ lists, relations, loops }: Constraint): string =>
  lists
    .map((list, i) => (i > 0 ? ` ${RELATION_TEX[relations[i - 1]]} ` : "") + listTex(list))
    .join("") +
  loops.map((loop) => `\\;\\; (${loop.range ? "" : "\\forall "}${loopTex(loop)})`).join("");

/** Whether its TeX begins with a minus, as that of −3x does. */
const isLedByMinus = (node: Node): boolean =>
  node.type === "negate" ||
  (node.type === "binary" &&
    ["", "*", "·", "@"].includes(node.operation) &&
    isLedByMinus(node.left));

/** factor·node, as a term of a sum. */
export function summandTex(node: Node, factor: number): TexSum {
  if (!isLedByMinus(node)) return texTerm(factor === 1 ? nodeTex(node) : factorTex(node), factor);
  const unsigned = nodeTex(node).slice(1);
  return texTerm(Math.abs(factor) === 1 ? unsigned : `(${unsigned})`, -factor);
}

/** For what is left of a term once it is multiplied out. */
export const affineTex = ({ linear, constant }: Affine, names: readonly string[]): TexSum => [
  ...linear.flatMap((entry, i) =>
    entry ? texTerm(nameTex(names[i].normalize("NFKC")), entry) : [],
  ),
  ...texConstant([constant]),
];
