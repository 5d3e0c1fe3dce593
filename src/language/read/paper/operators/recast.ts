// From an outline with operator notation to one of plain arithmetic, with its operators set apart.
import { Refusal, type Node, type Span } from "../../../../syntax/tree";
import { descendants, literal, ungrouped, withChildren } from "../../nodes";
import type { Chain } from "../chains";
import type { Constraint } from "../constraintParser";
import type { Outline } from "../outline";
import { Operators, variablesIn, type Context } from "./applications";
import { convolutionsIn } from "./convolutions";
import { IDENTITY, isCall } from "./signs";
import {
  complementarity,
  orthogonalSides,
  variationalInequality,
  type Rewritten,
} from "./variational";

export interface Notation extends Pick<Context, "setNamed"> {
  /** The two sides of each ⟂. */
  complements: [Chain, Chain][];
  /** The names after "for all", in a variational inequality. */
  quantifier: (Span & { names: string[] }) | null;
}

function withPairs(outline: Outline, notation: Notation): Outline {
  const { goal, remarks = [] } = outline;
  const { quantifier } = notation;
  const isFeasibility = goal === "feasibility" && !quantifier;
  const orthogonal = outline.constraints.map((one, _, all) =>
    isFeasibility ? orthogonalSides(one, all) : null,
  );
  const constraints = outline.constraints.filter((_, k) => !orthogonal[k]);
  const complements = [...notation.complements, ...orthogonal.filter((sides) => sides !== null)];
  const place = quantifier ?? complements[0]?.[0];
  if (!place) return outline;
  if (goal !== "feasibility" || (quantifier && complements.length > 0))
    throw new Refusal(
      "a complementarity problem or a variational inequality is a goal by itself, and a problem has only one",
      place,
    );
  const [definitions, declarations] = [new Map(outline.definitions), new Map(outline.declarations)];
  let rewritten: Rewritten;
  if (quantifier) {
    rewritten = variationalInequality(quantifier.names, constraints, definitions, quantifier);
    const [{ point }] = rewritten.pairs;
    const size = declarations.get(quantifier.names[0]);
    quantifier.names.forEach((name) => declarations.delete(name));
    if (point.type === "name" && size?.sizes?.length) declarations.set(point.name, size);
  } else {
    // In "w = Mz + q, 0 ≤ z ⟂ w ≥ 0" the equation says what w is.
    const isDefinition = ({ lists: [[name], [value]], relations, from, to }: Constraint) =>
      relations.join() === "=" &&
      name.type === "name" &&
      !definitions.has(name.name) &&
      !variablesIn(value, definitions).includes(name.name) &&
      variablesIn(value, definitions).length > 0 &&
      definitions.set(name.name, { value, from, to });
    const others = constraints.filter((constraint) => !isDefinition(constraint));
    rewritten = complementarity(complements, others, definitions);
  }
  const { remark, ...statements } = rewritten;
  return {
    ...outline,
    ...statements,
    goal: "inclusion",
    definitions,
    declarations,
    remarks: [...remarks, remark],
  };
}

function withConvolutions(outline: Outline): Outline {
  const { goal, body, definitions, tokens, remarks = [] } = outline;
  const { recast, convolves, auxiliaries } = convolutionsIn(
    definitions,
    tokens.map(({ text }) => text),
  );
  const senses = { "<=": 1, ">=": -1, "=": 0 };
  const constraints = outline.constraints.map((constraint) => {
    const { lists, relations, loops } = constraint;
    const sense = relations.length === 1 && loops.length === 0 ? senses[relations[0]] : 0;
    return {
      ...constraint,
      lists: lists.map((list, k) => list.map((node) => recast(node, k ? -sense : sense))),
    };
  });
  const objective = body && recast(body, goal === "minimize" ? 1 : goal === "maximize" ? -1 : 0);
  if (auxiliaries.length === 0) return outline;
  const names = auxiliaries.map(({ name }) => name).join(", ");
  return {
    ...outline,
    body: objective,
    constraints,
    auxiliaries,
    definitions: new Map([...definitions].filter(([, { value }]) => !convolves(value))),
    remarks: [
      ...remarks,
      `(f □ g)(x) is the least of f(x − u) + g(u). So the lab solves for ${names} too, and leaves that out of the answer.`,
    ],
  };
}

/** L = 2 Id is the number 2. */
function withNumericMaps(outline: Outline): Outline {
  const numeric = (node: Node): Node =>
    isCall(node, IDENTITY) ? literal(1, node) : withChildren(node, numeric);
  const isSum = (node: Node) => node.type === "binary" && /^[-+]$/.test(node.operation);
  const definitions = new Map(
    [...outline.definitions].map(([name, one]) => [
      name,
      /^[LK]\d*$/.test(name) && !descendants(one.value).some(isSum)
        ? { ...one, value: numeric(one.value) }
        : one,
    ]),
  );
  return { ...outline, definitions };
}

/** Sets the operators apart, and refuses any that stands where it cannot. */
function withApplications(outline: Outline, { setNamed }: Notation, mayState: boolean): Outline {
  const { goal, body, definitions, constraints, equation } = outline;
  const operators = new Operators({ definitions, setNamed });
  const isInclusion = goal === "inclusion" && !equation;
  const isStated = mayState && isInclusion && !!body && !outline.pairs && operators.isStated(body);
  const field = isInclusion && body ? operators.field(body, isStated) : { body, applications: [] };
  const pairs = outline.pairs?.map(({ point, field }) => {
    const { body, applications } = operators.field(field, false);
    if (body && applications.length === 0) return { point, field: body };
    throw new Refusal(
      "F must be a formula here: write the problem as “solve 0 in” a sum of operators",
      field,
    );
  });
  const plain = [
    field.body ?? [],
    ...(pairs ?? []).map(({ field }) => field),
    ...constraints.flatMap(({ lists }) => lists.flat()),
  ].flat();
  const stray = plain.flatMap(descendants).findLast((node) => operators.isOperator(node));
  if (stray)
    throw new Refusal(
      isInclusion
        ? "an operator must be applied to something, in a term such as Ax, N_C(x) or L*B(Lx)"
        : "an operator can only stand in an inclusion: write “solve 0 in” before the sum",
      stray,
    );
  const isPlain = (name: string) => !operators.isOperatorName(name);
  const isConstant = (name: string) => {
    const { value, parameters } = definitions.get(name) ?? {};
    return !value || parameters || variablesIn(ungrouped(value), definitions).length === 0;
  };
  const isOptional =
    isStated &&
    [...definitions.keys()].every(
      (name) => isPlain(name) && (!/^[AB]\d*$/.test(name) || isConstant(name)),
    );
  return {
    ...outline,
    ...field,
    pairs,
    definitions: new Map([...definitions].filter(([name]) => isPlain(name))),
    asOneSum: isOptional
      ? withApplications(outline, { setNamed, complements: [], quantifier: null }, false)
      : undefined,
  };
}

export function recast(written: Outline, notation: Notation): Outline {
  const outline = withPairs(written, notation);
  const isInclusion = outline.goal === "inclusion";
  return withApplications(
    isInclusion ? withNumericMaps(outline) : withConvolutions(outline),
    notation,
    true,
  );
}
