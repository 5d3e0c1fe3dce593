// What the editor knows of a method's text: its keywords, and how a word may go on.
import type { CompletionContext } from "@codemirror/autocomplete";
import { KEYWORDS } from "../../methods/text/syntax";
import type { EditorLanguage } from "../problem/text/editorSetup";

const LINES = {
  parameters: "numbers with sliders: gamma = 1, …",
  needs: "a condition for convergence",
  start: "further state: w = x, …",
  metric: "the squared norm in which it nears Z",
};

const CALLS = {
  J: "the resolvent: J(gamma A, y)",
  solve: "solve(A + rho L* L, r)",
  project: "x, v = project(x, v, lambda)",
  haugazeau: "x, v = haugazeau(x, v, lambda)",
  beta: "the cocoercivity of A or B",
  lipschitz: "the Lipschitz constant of A or B",
  norm: "the length of a vector, or ‖L‖",
  sqrt: "the square root",
  min: "the least",
  max: "the greatest",
  abs: "the absolute value",
  exp: "the exponential",
  log: "the natural logarithm",
  signif: "signif(x, 2) keeps two digits",
};

const optionsOf = (details: Record<string, string>, after: string) =>
  Object.entries(details).map(([label, detail]) => ({ label, detail, apply: label + after }));

function complete(context: CompletionContext) {
  const word = context.matchBefore(/\p{L}[\p{L}\d_]*/u);
  const from = word?.from ?? context.pos;
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, from - line.from);
  const typed = word?.text ?? "";
  if (before.includes("#") || (!context.explicit && typed.length < 2)) return null;
  const text = context.state.doc.toString().replace(/#.*/g, "");
  const names = new Set(text.match(/\p{L}[\p{L}\d_]*(?=\s*=)/gu));
  const own = [...names].filter((name) => name !== typed).map((label) => ({ label }));
  const options = before.trim() === "" ? optionsOf(LINES, " ") : [...own, ...optionsOf(CALLS, "(")];
  return { from, options: options.filter(({ label }) => label.startsWith(typed)), filter: false };
}

const MARKED = new RegExp(`#.*|^[ \\t]*(?:${KEYWORDS.join("|")})\\b|^[^#:=;\\n]+:(?!=)`, "gm");

export const METHOD_LANGUAGE: EditorLanguage = {
  label: "Method text",
  example: "parameters gamma = 1\nv = B(L x)\nx = J(gamma A, x - gamma L* v)",
  complete,
  highlights: (text) =>
    [...text.matchAll(MARKED)].map(({ 0: found, index }) => ({
      from: index,
      to: index + found.length,
      type: /^#|:$/.test(found) ? "comment" : "keyword",
    })),
};
