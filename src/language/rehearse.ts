// A worker compiles a typed text before the page does, and hands over what was costly to find.
import { ownFindings, type Findings } from "../math/findings";
import { attempt, TextError } from "../problem/inputError";
import type { Splitting } from "../problem/source";
import { compile, suggestedStart } from "./compile";

/** A model holds functions and an error loses its class, so neither can cross between threads. */
export interface Rehearsal {
  findings: Findings;
  refusal?: Pick<TextError, "reason" | "line" | "span" | "rewordings">;
}

export function rehearse(text: string, splitting: Splitting): Rehearsal {
  const outcome = attempt(() => suggestedStart(compile(text, splitting)));
  if (!(outcome instanceof TextError)) return { findings: ownFindings() };
  const { reason, line, span, rewordings } = outcome;
  return { findings: new Map(), refusal: { reason, line, span, rewordings } };
}
