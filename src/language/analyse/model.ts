// All that a text means, before it is split.
import { lastResults } from "../../math/memo";
import { count } from "../../math/numerals";
import { filled, pick } from "../../math/vector";
import { TextError } from "../../problem/inputError";
import { LIMITS } from "../../problem/limits";
import type { Dialect, Goal } from "../../problem/source";
import type { Token } from "../../syntax/tokens";
import { Refusal, type Span } from "../../syntax/tree";
import { allArguments, coordinatesOf, isConstant, times, total, type Sum } from "./algebra";
import { isScalar, mapped, sizeText } from "./arrays";
import type { Setting } from "./bundles";
import { at, constraintTerms, evaluatedConstraint, extentsOf, mentionsAll } from "./constraints";
import { DeclaredVariables } from "./declared";
import type { Evaluator } from "./evaluator";
import { inclusionTerms } from "./inclusion";
import { evaluatedPair, pairedField } from "./pairs";
import { inOrder, StatedOperators } from "./statedOperators";
import { literal, namesIn, summandsOf, ungrouped } from "../read/nodes";
import { dialectOf, READERS } from "../read/dialects";
import { refuseForeign } from "../read/foreign";
import type { DeclaredOutline, Reader } from "../read/reader";
import { objectiveTerms } from "./objective";
import { lineAt } from "../read/paper/characters";
import { outlineOf, type Outline } from "../read/paper/outline";
import type { Condition, Term } from "./terms";
import { plainName } from "../report/tex";
import { entryNames, Variables, type Variable } from "./variables";

export interface NamedNumber {
  name: string;
  value: number;
  /** Of the number alone, with its sign: what `rewriteNumber` replaces. */
  span: Span;
}

export interface Model {
  text: string;
  dialect: Dialect;
  goal: Goal;
  goalSpan: Span;
  /** As in "max Z = …". */
  objectiveName: string | null;
  /** The text's own. */
  variables: readonly Variable[];
  /** The plain name of each coordinate of x. Those of auxiliary variables come last. */
  coordinates: readonly string[];
  numbers: readonly NamedNumber[];
  /** The objective or the saddle function, as the person wrote it. */
  objective: Sum | null;
  terms: readonly (Term & { id: string })[];
  /** Sentences on how something was read, where there was a choice. */
  remarks: readonly string[];
}

/** Runs `read`, and gives a refusal its line in the text. */
export function inText<T>(text: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { from, to } = error.span;
    const span = { from: Math.min(from, to), to: Math.max(from, to) };
    throw new TextError(error.message, lineAt(text, span.from), span, [], error.rewordings);
  }
}

const isHalfOfFraction = ({ kind, spaced }: Token, i: number, tokens: readonly Token[]) =>
  kind === "word" && !spaced && tokens[i - 1]?.kind === "number" && tokens[i - 2]?.text === "/";

function sensesOf({ goal, players, goalSpan }: Outline, variables: readonly Variable[]): number[] {
  return variables.flatMap(({ name, coordinates }) => {
    if (goal !== "saddle") return filled(coordinates.length, goal === "maximize" ? -1 : 1);
    const [minimises, maximises] = [players.min, players.max].map(
      (names) => names.includes(name) || names.includes(name.replace(/\d+$/, "")),
    );
    if (minimises === maximises)
      throw new Refusal(`${name} must be chosen by exactly one of the two players`, goalSpan);
    return filled(coordinates.length, minimises ? 1 : -1);
  });
}

/** An id is made of the term's role and names, so that it outlasts a change of its numbers. */
function withIds(terms: readonly Term[]) {
  const seen = new Map<string, number>();
  return terms.map((term) => {
    const names = [...new Set(term.names)]
      .sort()
      .join()
      .replace(/[^\p{L}\d,]+/gu, "-")
      .slice(0, 40);
    const stem =
      term.role === "linear" ? "linear" : `${term.role === "constraint" ? "set" : "term"}:${names}`;
    seen.set(stem, (seen.get(stem) ?? 0) + 1);
    return { ...term, id: seen.get(stem) === 1 ? stem : `${stem}#${seen.get(stem)}` };
  });
}

/** The objective, through the name that it may have been given on an earlier line. */
function bodyOf({ body, definitions }: Outline) {
  const head = body && ungrouped(body);
  const name =
    head?.type === "binary" &&
    head.operation === "" &&
    head.left.type === "name" &&
    definitions.get(head.left.name)?.parameters
      ? head.left
      : head;
  return (name?.type === "name" && definitions.get(name.name)?.value) || body;
}

function interpreted(
  text: string,
  outline: Outline,
  dialect: Dialect = "paper",
  scope: Variables | DeclaredVariables = new Variables(outline),
): Model {
  const { goal, goalSpan, definitions, tokens, lateData, auxiliaries = [] } = outline;
  const body = bodyOf(outline);
  const isVariable = (name: string) => scope.isVariable(name);
  const operators = new StatedOperators(text, outline, (own) => interpreted(text, own));

  const evaluate = (evaluator: Evaluator) => {
    for (const { name, like } of auxiliaries) {
      const size = evaluator.value(like).entries.length;
      if (size > 1 && !scope.hasSize(name)) scope.mustHave([name], size);
    }
    const applications = operators.evaluated(evaluator, scope);
    const pairs = outline.pairs?.map((pair) => evaluatedPair(pair, evaluator, scope));
    const summands = (body ? summandsOf(body) : []).map(({ sign, node }) => {
      const value = mapped(evaluator.value(node), (entry) => times(entry, sign));
      if (goal !== "inclusion") scope.areNumbers(value.unsized);
      const [index] = evaluator.freeIndices([node]);
      if (index)
        throw new Refusal(`nothing runs over ${index} here: write sum_${index} before it`, node);
      return { sign, node, value };
    });
    // In "0 in x - b", x is as long as b.
    const given = summands.find(({ value }) => !isScalar(value) && value.entries.every(isConstant));
    if (given)
      scope.standBeside(
        summands.flatMap(({ value }) => value.unsized ?? []),
        given.value,
      );
    // "All variables" are known only once the rest has been read.
    const ordered = outline.constraints.toSorted(
      (a, b) => Number(mentionsAll(a)) - Number(mentionsAll(b)),
    );
    const constraints = ordered.map((written) =>
      evaluatedConstraint(written, evaluator, text, isVariable),
    );
    const numbers = [...definitions].flatMap(([name, { value: node }]) => {
      const isNumber = namesIn(node).every((name) => name === "pi") && node.type !== "list";
      const value = isNumber ? evaluator.value(node) : null;
      return value && isScalar(value) && Number.isFinite(value.entries[0].constant)
        ? { name, value: value.entries[0].constant, span: { from: node.from, to: node.to } }
        : [];
    });
    return { summands, applications, pairs, constraints, numbers };
  };
  const {
    variables,
    result: { summands, applications, pairs, constraints, numbers },
  } = scope.settle(evaluate);

  const names = variables.flatMap(({ name, shape }) => entryNames(name, shape).map(plainName));
  const statedTerms = at(goalSpan, () => operators.terms(applications, names));
  const coordinates = [...names, ...operators.auxiliaries];
  const dim = coordinates.length;
  const space = { dim, names: coordinates, extent: extentsOf(constraints, dim) };
  const setting: Setting = { text, space, senses: sensesOf(outline, variables), remarks: [] };
  const scalars = (goal === "inclusion" ? [] : summands).map(({ sign, node, value }) => {
    if (!isScalar(value))
      throw new Refusal(
        `an objective is a number, and this is ${sizeText(value)}: take its sum or a norm`,
        node,
      );
    if (!Number.isFinite(value.entries[0].constant))
      throw new Refusal("this has no finite value", node);
    return { sign, node, value: value.entries[0] };
  });
  const fields = pairs ? [pairedField(pairs, names), ...summands] : summands;
  const whole = body ?? fields[0]?.node ?? literal(0, goalSpan);
  const terms = [
    ...at(whole, () =>
      goal === "inclusion"
        ? inOrder(
            inclusionTerms(fields, whole, {
              ...setting,
              space: { ...space, dim: names.length, names },
            }),
            statedTerms,
            dim,
          )
        : objectiveTerms(scalars, setting),
    ),
    ...constraintTerms(constraints, setting),
  ];
  for (const { conditions, spans } of terms) {
    const players = ({ g }: Condition) =>
      new Set(pick(setting.senses, coordinatesOf(allArguments(g))));
    if (conditions.some((condition) => players(condition).size > 1))
      throw new Refusal("a constraint of a saddle binds one player, and this binds both", spans[0]);
  }
  if (terms.length > LIMITS.terms)
    throw new Refusal(`the limit is ${LIMITS.terms} terms`, goalSpan);

  const uses = (name: string) =>
    tokens.filter(({ text }) => text === name || text.replace(/\d+$/, "") === name).length;
  const unused = [...definitions.keys()].filter(
    (name) => dialect === "paper" && uses(name) < 2 && !/\d$/.test(name),
  );
  return {
    text,
    dialect,
    goal,
    goalSpan,
    objectiveName: outline.name,
    variables: variables.filter(({ name }) => !auxiliaries.some((one) => one.name === name)),
    coordinates,
    numbers,
    objective: scalars.length > 0 ? total(scalars.map(({ value }) => value)) : null,
    terms: withIds(terms),
    remarks: [
      ...(outline.remarks ?? []),
      ...scope.remarks(),
      ...operators.remarks,
      ...new Set(setting.remarks),
      ...(tokens.some(isHalfOfFraction)
        ? ["A fraction such as 1/2x is read as x/2: for the other reading write 1/(2x)."]
        : []),
      ...(tokens.some(({ text }) => text === "<" || text === ">")
        ? ["< and > are read as ≤ and ≥, since the sets must be closed."]
        : []),
      ...(lateData.length > 0 ? [`Taken as data, not as variables: ${lateData.join(", ")}.`] : []),
      ...(unused.length > 0 ? [`Defined, but not used: ${unused.join(", ")}.`] : []),
    ],
  };
}

/** People also write their data below the problem. That reading is tried where the usual one fails. */
function withLateData(text: string): Model | null {
  try {
    const outline = outlineOf(text, true);
    return outline.lateData.length > 0 ? interpreted(text, outline) : null;
  } catch (refusal) {
    if (refusal instanceof Refusal) return null;
    throw refusal;
  }
}

/** A + B may be monotone where A is not. Null where the sum is refused too. */
function splitFreely(text: string, outline: Outline, { message }: Refusal): Model | null {
  const remark = `A and B are taken as one sum and split anew. Taken apart, ${message}.`;
  try {
    return interpreted(text, { ...outline, remarks: [...(outline.remarks ?? []), remark] });
  } catch (refusal) {
    if (refusal instanceof Refusal) return null;
    throw refusal;
  }
}

/** R and Julia look enough like Python to be tried as that. */
function declaredOutline(reader: Reader, text: string): DeclaredOutline {
  try {
    return reader.outline(text);
  } catch (refusal) {
    if (refusal instanceof Refusal) refuseForeign(text);
    throw refusal;
  }
}

function read(text: string, chosen?: Dialect): Model {
  if (text.length > LIMITS.textLength)
    throw new Refusal(
      `a text has at most ${count(LIMITS.textLength)} characters, and this has ${count(text.length)}`,
      { from: LIMITS.textLength, to: text.length },
    );
  const dialect = chosen ?? dialectOf(text);
  const reader = READERS[dialect];
  if (!reader && !chosen) refuseForeign(text);
  if (reader) {
    const declared = declaredOutline(reader, text);
    return interpreted(text, declared, dialect, new DeclaredVariables(declared));
  }
  const outline = outlineOf(text);
  const { equation } = outline;
  try {
    return interpreted(text, outline);
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    const asOneSum = outline.asOneSum && splitFreely(text, outline.asOneSum, refusal);
    if (asOneSum) return asOneSum;
    const withData = withLateData(text);
    if (withData) return withData;
    if (!equation) throw refusal;
    return interpreted(text, {
      ...outline,
      goal: "feasibility",
      body: null,
      constraints: [equation],
    });
  }
}

const recentModels = lastResults(4, (text: string, dialect: Dialect | undefined) =>
  inText(text, () => read(text, dialect)),
);

/** Without a dialect, the text itself tells which it is in. Throws a `TextError`. */
export const modelOf = (text: string, dialect?: Dialect): Model => recentModels(text, dialect);
