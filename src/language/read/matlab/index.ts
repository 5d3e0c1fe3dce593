// The reader of MATLAB, with CVX.
import { Refusal } from "../../../syntax/tree";
import { highlightsOf } from "../program/tokens";
import type { DeclaredOutline, Reader } from "../reader";
import { Interpreter } from "./interpreter";
import { isKeyword, MatlabParser, matlabTokens } from "./syntax";

function outline(text: string): DeclaredOutline {
  const [parser, interpreter] = [new MatlabParser(text), new Interpreter()];
  for (parser.skipEnds(); parser.next && !interpreter.hasEnded; parser.skipEnds())
    interpreter.run(parser.statement());
  const { draft, objective, constraints } = interpreter;
  const again = parser.rest.find(({ text }) => text === "cvx_begin");
  if (again)
    throw new Refusal(
      "the text solves several problems, and one is read at a time: keep one of them",
      again,
    );
  if (parser.next)
    draft.remarks.add("The lines after cvx_end are not run, since the problem is complete there.");
  const [first] = constraints;
  return draft.outline(objective, constraints, first ?? { from: 0, to: 0 });
}

function isReadable(text: string): boolean {
  try {
    outline(text);
    return true;
  } catch (refusal) {
    if (refusal instanceof Refusal) return false;
    throw refusal;
  }
}

/** It has CVX's frame, or else all of it is CVX, from "variable x(n)" to "minimize(…)", with its data first. */
export function isMatlab(text: string): boolean {
  const tokens = matlabTokens(text).filter(({ kind }) => kind !== "comment");
  if (tokens.some(({ text }) => text === "cvx_begin" || text === "cvx_end")) return true;
  const declares = tokens.some(
    ({ text }, k) => /^variables?$/.test(text) && tokens[k + 2]?.text === "(",
  );
  const goal = tokens.findIndex(
    ({ text }, k) => /^m(in|ax)imi[sz]e$/.test(text) && tokens[k + 1]?.text === "(",
  );
  return (
    declares &&
    goal >= 0 &&
    !tokens.slice(goal).some(({ text }) => text === "=") &&
    isReadable(text)
  );
}

export const MATLAB_READER: Reader = {
  outline,
  highlights: (text) => highlightsOf(matlabTokens(text), isKeyword),
};
