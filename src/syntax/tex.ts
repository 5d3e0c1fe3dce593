import { texNumber } from "../math/tex";
import type { Expression } from "./expression";

const SUM = 1;
const PRODUCT = 2;
const ATOM = 3;

function level(e: Expression): number {
  if (e.type === "negate" || (e.type === "number" && e.value < 0)) return SUM;
  if (e.type !== "binary" || e.operation === "min" || e.operation === "max") return ATOM;
  return e.operation === "+" || e.operation === "-" ? SUM : PRODUCT;
}

/** A function's name as TeX sets it. */
export const texFunction = (name: string): string =>
  /^(min|max|exp|log|ln|(sin|cos|tan)h?)$/.test(name)
    ? `\\${name}`
    : `\\operatorname{${name.replace(/^a(?=sin|cos|tan)/, "arc").replaceAll("_", "\\_")}}`;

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
    case "call":
      if (e.name === "abs") return `\\left|${tex(e.of)}\\right|`;
      if (e.name === "sqrt") return `\\sqrt{${tex(e.of)}}`;
      if (e.name === "cbrt") return `\\sqrt[3]{${tex(e.of)}}`;
      return `${texFunction(e.name)}(${tex(e.of)})`;
    case "binary": {
      if (e.operation === "min" || e.operation === "max")
        return `\\${e.operation}(${tex(e.left)}, ${tex(e.right)})`;
      if (e.operation === "/") return `\\frac{${tex(e.left)}}{${tex(e.right)}}`;
      if (e.operation === "^") return `{${tex(e.left, ATOM)}}^{${tex(e.right)}}`;
      const right = tex(e.right, PRODUCT);
      if (e.operation !== "*") return `${tex(e.left)} ${e.operation} ${right}`;
      const signed = e.left.type === "negate" || e.left.type === "number";
      return `${tex(e.left, signed ? SUM : PRODUCT)} ${/^(\{*\d|\\frac)/.test(right) ? "\\cdot " : ""}${right}`;
    }
  }
}
