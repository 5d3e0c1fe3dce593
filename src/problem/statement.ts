// The problem, its dual and Z in TeX, with the person's own numbers.
import { isIdentity, type Matrix } from "../math/matrix";
import {
  DOT,
  MEMBER,
  texApplied,
  texConstant,
  texMatrix,
  texOf,
  texPairing,
  texShifted,
  texSpace,
  texSymbol,
  texTerm,
  texVector,
  type TexSum,
} from "../math/tex";
import { isZero, pick, scale } from "../math/vector";
import { buildOperator, kindOf } from "../operators/kinds";
import { setName } from "../operators/onSet";
import { constraintSetOf } from "../operators/traits";
import type { Notation } from "../operators/types";
import { blockCoordinates, SHIFT_KEY, type Inclusion, type Problem, type Side } from "./problem";

export interface Statement {
  primal: string[];
  /** What the names in the other lines stand for. */
  definitions: string[];
  dual: string[];
  kuhnTucker: string[];
  /** Each block with its shift, all of L, and the sets and functions that they name. */
  operators: string[];
  /** The same with z and r apart, as the formulas of (3.16) have them. */
  operatorsAndShifts: string[];
}

/**
 * KaTeX turns this into an attribute, which gives the operator's colour and ties it to the figure.
 * A line cannot break inside it, so each term has its own.
 */
const markedName = (side: Side, name: string) => `\\htmlData{subject=${side}}{${name}}`;
const marked = (side: Side, sum: TexSum): TexSum =>
  sum.map((term) => ({ ...term, body: markedName(side, term.body) }));

const LETTERS: Record<Side, Record<string, string>> = {
  A: {},
  B: { C: "D", h: "k", "\\varphi": "\\psi" },
};

export function statementOf(problem: Inclusion): Statement {
  const definitions = new Set<string>();
  const partsOfL = new Set<string>();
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
          definitions.add(definition(markedName(side, name)));
          return name;
        },
      };
      return {
        ...block,
        side,
        index,
        notation,
        kind: kindOf(block.operator),
        own: texSymbol(variable(side, index)),
        tag: subscript(side, index),
      };
    }),
  );
  type Entry = (typeof blocks)[number];
  const [As, Bs] = (["A", "B"] as const).map((side) =>
    blocks.filter((block) => block.side === side),
  );

  /** L_ki or its adjoint before a sum: a number, nothing for the identity, else a name. */
  function through(a: Entry, b: Entry, adjoint: boolean, sum: TexSum, sign = 1): TexSum {
    const part: Matrix = blockCoordinates(problem.B, b.index).map((k) =>
      pick(problem.L[k], blockCoordinates(problem.A, a.index)),
    );
    if (isZero(part.flat()) || sum.length === 0) return [];
    const operand = sum.length > 1 || sum[0].negative ? `\\big(${texOf(sum)}\\big)` : sum[0].body;
    const factor = isIdentity(part) ? sign : part.flat().length === 1 ? sign * part[0][0] : null;
    if (factor !== null) return factor === 1 ? sum : texTerm(operand, factor);
    const name =
      blocks.length > 2 ? `L_{${b.index + 1}${blocks.length > 10 ? "," : ""}${a.index + 1}}` : "L";
    const definition = `${name} = ${texMatrix(part)}`;
    definitions.add(definition);
    partsOfL.add(definition);
    return texTerm(`${name}${adjoint ? "^*" : ""}${operand}`, sign);
  }

  const argument = (block: Entry) =>
    block.side === "A"
      ? block.own
      : texShifted(
          As.flatMap((a) => through(a, block, false, a.own)),
          block.shift,
        );
  const dualArgument = (a: Entry) => [
    ...texConstant(a.shift),
    ...Bs.flatMap((b) => through(a, b, true, b.own, -1)),
  ];
  const functionAt = ({ kind, operator, notation }: Entry, at: TexSum) =>
    kind.functionTex(operator, at, notation);
  const operatorAt = (block: Entry, at: TexSum) =>
    block.kind.operatorTex?.(block.operator, at, block.notation) ??
    texApplied(`\\partial\\big(${texOf(functionAt(block, DOT))}\\big)`, at);
  const operatorName = ({ side, tag }: Entry) => markedName(side, side + tag);
  const holds = (member: TexSum, set: TexSum) => `${texOf(member)} \\in ${texOf(set)}`;

  const kuhnTucker = [
    ...As.map((a) => holds(dualArgument(a), texTerm(operatorName(a) + texOf(a.own)))),
    ...Bs.map((b) => holds(b.own, texApplied(operatorName(b), argument(b)))),
  ];

  const shiftedBlocks = blocks.map((block) => {
    const { side, shift } = block;
    // A shift is written into the operator, as in (4.4): z₁ is the name of an iterate.
    const shifted =
      side === "A"
        ? [...operatorAt(block, MEMBER), ...texConstant(shift, -1)]
        : operatorAt(block, texShifted(MEMBER, shift));
    return `${operatorName(block)}(y) = ${texOf(shifted)}`;
  });
  const plainBlocks = blocks.map(
    (block) => `${operatorName(block)}(y) = ${texOf(operatorAt(block, MEMBER))}`,
  );
  const shifts = (["A", "B"] as const).flatMap((side) => {
    const shift = problem[side].flatMap((block) => block.shift);
    return isZero(shift) ? [] : `${SHIFT_KEY[side]} = ${texVector(shift)}`;
  });
  const rest = [
    ...[...definitions].filter((line) => !partsOfL.has(line)),
    `L = ${texMatrix(problem.L)}`,
  ];
  const operators = [...shiftedBlocks, ...rest];
  const operatorsAndShifts = [...plainBlocks, ...shifts, ...rest];

  if (!blocks.every(({ operator, dim }) => buildOperator(operator, dim).potential)) {
    const primal = As.map((a) => {
      const pulled = Bs.flatMap((b) =>
        through(a, b, true, marked("B", operatorAt(b, argument(b)))),
      );
      return holds(texConstant(a.shift), [...marked("A", operatorAt(a, a.own)), ...pulled]);
    });
    const dual = Bs.map((b) => {
      const pushed = As.flatMap((a) =>
        through(a, b, false, marked("A", texApplied(`A${a.tag}^{-1}`, dualArgument(a))), -1),
      );
      const own = marked("B", texTerm(`B${b.tag}^{-1}${texOf(b.own)}`));
      return holds(texConstant(scale(b.shift, -1)), [...pushed, ...own]);
    });
    return {
      primal,
      dual: [...dual, ...plainBlocks],
      kuhnTucker,
      operators,
      operatorsAndShifts,
      definitions: [...definitions],
    };
  }

  const over = (side: Entry[]) =>
    side
      .map(
        ({ own, dim }) =>
          texOf(own) + (side.length > 1 || dim === 1 ? "" : ` \\in ${texSpace(dim)}`),
      )
      .join(",");
  const isConstraint = ({ operator }: Entry) => constraintSetOf(operator) !== undefined;
  const constraints = blocks
    .flatMap((block) => {
      const set = constraintSetOf(block.operator);
      return set
        ? holds(argument(block), marked(block.side, texSymbol(setName(set, block.notation))))
        : [];
    })
    .join(",\\allowbreak\\; ");
  const objective = blocks.flatMap((block) => [
    ...(isConstraint(block) ? [] : marked(block.side, functionAt(block, argument(block)))),
    ...(block.side === "A" ? texPairing(scale(block.shift, -1), block.own) : []),
  ]);
  const primal =
    objective.length === 0 && constraints
      ? [
          `\\text{find } ${As.map(({ own }) => texOf(own)).join(", ")} \\text{ with } ${constraints}`,
        ]
      : [
          `\\min\\limits_{${over(As)}}\\; ${texOf(objective)}`,
          ...(constraints ? [`\\text{subject to } ${constraints}`] : []),
        ];
  const letter = ({ side, tag }: Entry) => (side === "A" ? "f" : "g") + tag;
  const conjugates = blocks.flatMap((block) => [
    ...marked(
      block.side,
      texApplied(`${letter(block)}^*`, block.side === "A" ? dualArgument(block) : block.own),
    ),
    ...(block.side === "B" ? texPairing(block.shift, block.own) : []),
  ]);
  const named = blocks.map(
    (block) => `${markedName(block.side, letter(block))}(y) = ${texOf(functionAt(block, MEMBER))}`,
  );
  return {
    primal,
    dual: [`\\min\\limits_{${over(Bs)}}\\; ${texOf(conjugates)}`, ...named],
    kuhnTucker,
    operators,
    operatorsAndShifts,
    definitions: [...definitions],
  };
}

/** What the formulas of a problem's method refer to. Only those of (3.16) name z and r. */
export const iteratedOperators = (statement: Statement, { method }: Pick<Problem, "method">) =>
  method ? statement.operators : statement.operatorsAndShifts;
