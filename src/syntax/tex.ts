import { texNumber } from "../math/tex";
import type { Expression } from "./parse";

const SUM = 1;
const PRODUCT = 2;
const ATOM = 3;

function level(e: Expression): number {
  if (e.type === "negate") return SUM;
  if (e.type !== "binary") return ATOM;
  return e.operation === "+" || e.operation === "-" ? SUM : PRODUCT;
}

/** The formula in TeX, with `variable` in the place of its variable. */
export function formulaTex(e: Expression, variable: string): string {
  const tex = (part: Expression, least = SUM) => {
    const text = formulaTex(part, variable);
    return level(part) < least ? `\\left(${text}\\right)` : text;
  };
  switch (e.type) {
    case "number":
      return e.name === "pi" ? "\\pi " : (e.name ?? texNumber(e.value));
    case "variable":
      return variable;
    case "negate":
      return `-${tex(e.of, PRODUCT)}`;
    case "call": {
      const args = e.args.map((arg) => tex(arg)).join(", ");
      if (e.name === "abs") return `\\left|${args}\\right|`;
      if (e.name === "sqrt") return `\\sqrt{${args}}`;
      if (e.name === "cbrt") return `\\sqrt[3]{${args}}`;
      return `\\${e.name === "atan" ? "arctan" : e.name}(${args})`;
    }
    case "binary": {
      if (e.operation === "/") return `\\frac{${tex(e.left)}}{${tex(e.right)}}`;
      if (e.operation === "^") return `{${tex(e.left, ATOM)}}^{${tex(e.right)}}`;
      const right = tex(e.right, PRODUCT);
      if (e.operation !== "*") return `${tex(e.left)} ${e.operation} ${right}`;
      const left = tex(e.left, e.left.type === "negate" ? SUM : PRODUCT);
      return `${left} ${/^(\{*\d|\\frac)/.test(right) ? "\\cdot " : ""}${right}`;
    }
  }
}
