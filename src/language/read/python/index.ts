// The reader of Python, with NumPy and CVXPY.
import { Refusal } from "../../../syntax/tree";
import { at } from "../../analyse/constraints";
import type { Constraint } from "../program/draft";
import { highlightsOf, type Token } from "../program/tokens";
import type { DeclaredOutline, Reader } from "../reader";
import { Interpreter, Solved } from "./interpreter";
import { constraintsIn, Modelling } from "./modelling";
import { KEYWORDS, pythonTokens, PythonParser } from "./syntax";
import { NONE, type Value, type ValueOf } from "./values";

type Problem = ValueOf<"problem">;

const SEVERAL = "the text solves several problems, and one is read at a time";

/** What follows the solving is not run, so it must not pose another problem. */
function checkRest(rest: readonly Token[], { span, isRepeated }: Solved): void {
  if (isRepeated) throw new Refusal(`${SEVERAL}: take this out of the loop`, span);
  const calls = (name: string) =>
    rest.find(({ text }, k) => text === name && rest[k + 1]?.text === "(");
  const changes = rest.some(({ text }, k) => text === "value" && rest[k + 1]?.text === "=");
  const again = calls("Problem") ?? (changes && calls("solve"));
  if (again) throw new Refusal(`${SEVERAL}: keep one of them`, again);
}

const holdsConstraints = (value: Value): boolean =>
  value.type === "constraint" ||
  (value.type === "list" && value.items.some((item) => item.type === "constraint"));

/** The problem of a text that does not solve one. With no Problem, all its constraints count. */
function unsolved({ globals, made }: Interpreter, text: string): Problem {
  const held = [...globals.own.values()];
  const lastOf = <Type extends "problem" | "objective">(type: Type) => {
    const isOfType = (value: Value): value is ValueOf<Type> => value.type === type;
    const kept = [...new Set(held.filter(isOfType))];
    return kept.length > 0 ? kept : made.filter(isOfType);
  };
  const problems = lastOf("problem");
  if (problems.length > 1)
    throw new Refusal(
      "the text makes several problems: call solve() on the one that is meant",
      problems[1].span,
    );
  if (problems.length === 1) return problems[0];
  const [first, second] = lastOf("objective").map(({ objective }) => objective);
  if (second)
    throw new Refusal("there is a goal already, and a problem has only one", second.goalSpan);
  if (!first)
    throw new Refusal("there is no goal: write cp.Problem(cp.Minimize(…), […])", {
      from: text.trimEnd().lastIndexOf("\n") + 1,
      to: text.trimEnd().length,
    });
  const all = [...held, ...made]
    .filter(holdsConstraints)
    .flatMap((value) => at(first.goalSpan, () => constraintsIn(value)));
  const constraints = [...new Set(all)].sort((a, b) => a.from - b.from);
  return { type: "problem", objective: first, constraints, span: first.goalSpan };
}

function run(text: string, model: Modelling): Problem {
  const [parser, interpreter] = [new PythonParser(text), new Interpreter(model)];
  const { remarks } = model.draft;
  let problem: Problem;
  try {
    while (parser.next) interpreter.run(parser.line());
    problem = unsolved(interpreter, text);
  } catch (solved) {
    if (!(solved instanceof Solved)) throw solved;
    const { to } = solved.span;
    checkRest(
      pythonTokens(text).filter(({ from }) => from >= to),
      solved,
    );
    const solvesAgain = ({ text }: Token) =>
      interpreter.calls.includes(interpreter.globals.own.get(text) ?? NONE);
    const again = parser.rest.find(solvesAgain);
    if (again) throw new Refusal(`${SEVERAL}: keep one of them`, again);
    if (parser.next)
      remarks.add("The lines after solve() are not run, since the problem is complete there.");
    problem = solved.problem;
  }
  const isLeftOut = (constraint: Constraint) => !problem.constraints.includes(constraint);
  const others = [...interpreter.globals.own.values(), ...interpreter.made]
    .flatMap((value) => (value.type === "list" ? value.items : [value]))
    .flatMap((value) => (value.type === "constraint" ? value.constraints.filter(isLeftOut) : []));
  const unused = new Set(others.map(({ from, to }) => text.slice(from, to)));
  if (unused.size > 0)
    remarks.add(
      `Not among the constraints of the Problem, and so left out: ${[...unused].join("; ")}.`,
    );
  return problem;
}

function outline(text: string): DeclaredOutline {
  let model = new Modelling([]);
  let problem = run(text, model);
  if (model.parameters.length > 0) {
    const unset = model.parameters.find(({ value }) => !value);
    if (unset)
      throw new Refusal(
        `the parameter has no value: write ${unset.name}.value = … before solving`,
        unset,
      );
    model = new Modelling(model.parameters);
    problem = run(text, model);
  }
  return model.draft.outline(problem.objective, problem.constraints, problem.span);
}

/** It builds CVXPY's objects, and has no goal or “subject to” as on paper. */
export function isPython(text: string): boolean {
  const tokens = pythonTokens(text).filter(({ kind }) => kind !== "comment");
  const calls = (name: RegExp) =>
    tokens.some((token, k) => name.test(token.text) && tokens[k + 1]?.text === "(");
  const imports = tokens.some(
    ({ text }, k) => text === "cvxpy" && /^(import|from)$/.test(tokens[k - 1]?.text),
  );
  const isOnPaper = tokens.some(({ text, indent }, k) => {
    const after = tokens[k + 1];
    if (text === "subject" && after?.text === "to") return true;
    if (
      text === "s" &&
      after?.text === "." &&
      tokens[k + 2]?.text === "t" &&
      tokens[k + 3]?.text === "."
    )
      return true;
    const isGoal = indent !== undefined && /^(m(in|ax)(imi[sz]e)?|find|solve)$/i.test(text);
    return (
      isGoal &&
      !calls(/^Problem$/) &&
      !/^[=,]$/.test(after?.text) &&
      !(/^M..imize$/.test(text) && after?.text === "(")
    );
  });
  return !isOnPaper && (imports || (calls(/^Variable$/) && calls(/^(Problem|Minimize|Maximize)$/)));
}

export const PYTHON_READER: Reader = {
  outline,
  highlights: (text) =>
    highlightsOf(
      pythonTokens(text),
      ({ text }) => KEYWORDS.includes(text) || /^(M(in|ax)imize|Problem|Variable)$/.test(text),
    ),
};
