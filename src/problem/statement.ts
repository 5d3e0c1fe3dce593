// The problem, its dual and Z in TeX, with the person's own numbers.
import { isIdentity, transpose, type Matrix } from "../math/matrix";
import {
  texFactor,
  texMatrix,
  texPairing,
  texShifted,
  texSpace,
  texSum,
  texVector,
} from "../math/tex";
import { isZero, pick, scale } from "../math/vector";
import { buildOperator, kindOf } from "../operators/kinds";
import { setName } from "../operators/onSet";
import type { Notation, SetSpec } from "../operators/types";
import { blockCoordinates, type Inclusion, type Side } from "./problem";

export interface Statement {
  primal: string[];
  /** What the names in the other lines stand for. */
  definitions: string[];
  dual: string[];
  kuhnTucker: string[];
}

/** The terms of a sum, each with its sign. */
function termsOf(tex: string): string[] {
  const count = (part: string, signs: RegExp) => part.match(signs)?.length ?? 0;
  const isOpen = (part: string) =>
    count(part, /[{([]|\\langle/g) > count(part, /[})\]]|\\rangle/g) ||
    count(part, /\|/g) % 2 === 1;
  return tex.split(/(?= [+-] )/).reduce<string[]>((terms, part) => {
    const open = terms.length > 0 && isOpen(terms[terms.length - 1]);
    return open ? terms.with(-1, terms[terms.length - 1] + part) : [...terms, part];
  }, []);
}

/**
 * KaTeX turns this into an attribute, which gives the operator's colour and ties it to the figure.
 * A line cannot break inside it, so each term has its own.
 */
const marked = (side: Side, tex: string) =>
  tex &&
  termsOf(tex)
    .map((term) => term.replace(/^( [+-] |-)?([^]*)$/, `$1\\htmlData{subject=${side}}{$2}`))
    .join("");

const LETTERS: Record<Side, Record<string, string>> = { A: {}, B: { C: "D", "\\varphi": "\\psi" } };

export function statementOf(problem: Inclusion): Statement {
  const definitions = new Set<string>();
  const subscript = (side: Side, index: number) =>
    problem[side].length > 1 ? `_{${index + 1}}` : "";
  const variable = (side: Side, index: number) =>
    (side === "A" ? "x" : "v^*") + subscript(side, index);

  const blocks = (["A", "B"] as const).flatMap((side) =>
    problem[side].map((block, index) => {
      const notation: Notation = {
        dim: block.dim,
        define(letter, definition) {
          const name = (LETTERS[side][letter] ?? letter) + subscript(side, index);
          definitions.add(definition(marked(side, name)));
          return name;
        },
      };
      return {
        ...block,
        side,
        index,
        notation,
        kind: kindOf(block.operator),
        own: variable(side, index),
        tag: subscript(side, index),
      };
    }),
  );
  type Entry = (typeof blocks)[number];
  const [As, Bs] = (["A", "B"] as const).map((side) =>
    blocks.filter((block) => block.side === side),
  );

  /** L_ki or its adjoint before a term: a number, nothing for the identity, else a name. */
  function through(a: Entry, b: Entry, adjoint: boolean, term: string, sign = 1): string {
    const part: Matrix = blockCoordinates(problem.B, b.index).map((k) =>
      pick(problem.L[k], blockCoordinates(problem.A, a.index)),
    );
    if (isZero(part.flat()) || term === "") return "";
    if (part.length === 1 && transpose(part).length === 1)
      return texFactor(sign * part[0][0]) + term;
    if (isIdentity(part)) return texFactor(sign) + term;
    const name =
      blocks.length > 2 ? `L_{${b.index + 1}${blocks.length > 10 ? "," : ""}${a.index + 1}}` : "L";
    definitions.add(`${name} = ${texMatrix(part)}`);
    return `${texFactor(sign)}${name}${adjoint ? "^*" : ""}${term}`;
  }

  const argument = (block: Entry) =>
    block.side === "A"
      ? block.own
      : texShifted(texSum(As.map((a) => through(a, block, false, a.own))), block.shift);
  const dualArgument = (a: Entry) =>
    texSum([
      isZero(a.shift) ? "" : texVector(a.shift),
      ...Bs.map((b) => through(a, b, true, b.own, -1)),
    ]);
  const functionAt = ({ kind, operator, notation }: Entry, at: string) =>
    kind.functionTex(operator, at, notation);

  function operatorAt(block: Entry, at: string): string {
    const { kind, operator, notation } = block;
    if (kind.operatorTex) return kind.operatorTex(operator, at, notation);
    return `\\partial\\big(${functionAt(block, "{\\cdot}")}\\big)(${at})`;
  }

  const over = (side: Entry[]) =>
    side.map(({ own, dim }) => (side.length > 1 ? own : `${own} \\in ${texSpace(dim)}`)).join(",");
  const kuhnTucker = [
    ...As.map((a) => `${dualArgument(a)} \\in ${marked("A", `A${a.tag}`)}${a.own}`),
    ...Bs.map((b) => `${b.own} \\in ${marked("B", `B${b.tag}`)}(${argument(b)})`),
  ];

  if (!blocks.every(({ operator, dim }) => buildOperator(operator, dim).potential)) {
    const bracketed = (tex: string) => (/ [+-] |^-/.test(tex) ? `\\big(${tex}\\big)` : tex);
    const primal = As.map((a) => {
      const pulled = Bs.map((b) =>
        through(a, b, true, marked("B", bracketed(operatorAt(b, argument(b))))),
      );
      return `${isZero(a.shift) ? "0" : texVector(a.shift)} \\in ${texSum([marked("A", operatorAt(a, a.own)), ...pulled])}`;
    });
    const dual = Bs.map((b) => {
      const pushed = As.map((a) =>
        through(a, b, false, marked("A", `A${a.tag}^{-1}(${dualArgument(a)})`), -1),
      );
      return `${isZero(b.shift) ? "0" : texVector(scale(b.shift, -1))} \\in ${texSum([...pushed, marked("B", `B${b.tag}^{-1}${b.own}`)])}`;
    });
    const named = blocks.map(
      (block) =>
        `${marked(block.side, block.side + block.tag)}(y) = ${operatorAt(block, "y") || "0"}`,
    );
    return { primal, dual: [...dual, ...named], kuhnTucker, definitions: [...definitions] };
  }

  const isConstraint = ({ operator }: Entry) => operator.kind === "normalCone";
  const constraints = blocks
    .filter(isConstraint)
    .map(
      (block) =>
        `${argument(block)} \\in ${marked(block.side, setName(block.operator.set as SetSpec, block.notation))}`,
    )
    .join(",\\allowbreak\\; ");
  const objective = texSum(
    blocks.flatMap((block) => [
      isConstraint(block) ? "" : marked(block.side, functionAt(block, argument(block))),
      block.side === "A" && !isZero(block.shift)
        ? texPairing(scale(block.shift, -1), block.own)
        : "",
    ]),
  );
  const primal =
    objective === "0" && constraints
      ? [`\\text{find } ${As.map(({ own }) => own).join(", ")} \\text{ with } ${constraints}`]
      : [
          `\\min\\limits_{${over(As)}}\\; ${objective}`,
          ...(constraints ? [`\\text{subject to } ${constraints}`] : []),
        ];
  const letter = ({ side, tag }: Entry) => (side === "A" ? "f" : "g") + tag;
  const conjugates = blocks.flatMap((block) => [
    marked(
      block.side,
      `${letter(block)}^*(${block.side === "A" ? dualArgument(block) : block.own})`,
    ),
    block.side === "B" && !isZero(block.shift) ? texPairing(block.shift, block.own) : "",
  ]);
  const named = blocks.map(
    (block) => `${marked(block.side, letter(block))}(y) = ${functionAt(block, "y") || "0"}`,
  );
  return {
    primal,
    dual: [`\\min\\limits_{${over(Bs)}}\\; ${texSum(conjugates)}`, ...named],
    kuhnTucker,
    definitions: [...definitions],
  };
}
