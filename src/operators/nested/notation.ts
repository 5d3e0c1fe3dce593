// A tree in TeX, and as text that `parse.ts` reads back as the same function.
import { significant } from "../../math/rounding";
import { texNumber, texOf, texTerm } from "../../math/tex";
import { isZero } from "../../math/vector";
import { texFunction } from "../../syntax/tex";
import { listed, type Written } from "./atoms/atom";
import { ABS } from "./atoms/piecewise";
import { isSize } from "./rules";
import { onlyPart, type Call, type Tree } from "./tree";

interface Style {
  /** Of factor·body for each term. The constant has no body. */
  sum(terms: readonly { factor: number; body: string }[]): string;
  variable(index: number): string;
  call(call: Call, args: readonly Written[]): string;
  powers(factors: readonly Power[]): string;
}

interface Power extends Written {
  exponent: number;
  /** Whether it is for a nonnegative base alone, though its exponent may not show that. */
  isCut: boolean;
}

/** t, where the argument is |t| in the place of a size. */
function withinBars(call: Call, i: number): Tree | null {
  const part = onlyPart(call.args[i]);
  return isSize(call, i) && part?.weight === 1 && part.call.atom === ABS ? part.call.args[0] : null;
}

function writtenCall(call: Call, style: Style): string {
  const { args, factors } = call;
  if (!factors)
    return style.call(
      call,
      args.map((arg, i) => written(withinBars(call, i) ?? arg, style)),
    );
  return style.powers(
    args.map((arg, i) => {
      const { exponent } = factors[i];
      const inner = exponent % 2 === 0 && withinBars(call, i);
      const isCut =
        !inner && arg.range[0] < 0 && (isSize(call, i) || (exponent === 1 && args.length === 1));
      return { ...written(inner || arg, style), exponent, isCut };
    }),
  );
}

function written(tree: Tree, style: Style): Written {
  const { linear, constant, parts } = tree;
  const terms = [
    ...parts.map(({ weight, call }) => ({ factor: weight, body: writtenCall(call, style) })),
    ...linear.flatMap((factor, i) => (factor ? { factor, body: style.variable(i) } : [])),
    ...(constant || (parts.length === 0 && isZero(linear)) ? [{ factor: constant, body: "" }] : []),
  ];
  const whole = style.sum(terms);
  const isSingle = terms.length === 1 && terms[0].factor === 1 && !parts[0]?.call.factors;
  return { whole, base: isSingle ? whole : `(${whole})` };
}

const TEXT: Style = {
  sum: (terms) =>
    texOf(
      terms.map(({ factor, body }) => {
        const size = significant(Math.abs(factor), 15);
        return {
          negative: factor < 0,
          body: !body ? `${size}` : size === 1 ? body : `${size}*${body}`,
        };
      }),
    ),
  variable: (i) => `y${i + 1}`,
  call: ({ atom }, args) => atom.text?.(args) ?? `${atom.name}(${listed(args)})`,
  powers: (factors) =>
    factors
      .map(({ whole, base, exponent, isCut }) =>
        isCut ? `pow_p(${whole}, ${exponent})` : `${base}^${exponent}`,
      )
      .join("*"),
};

export const treeText = (tree: Tree): string => written(tree, TEXT).whole;

function powersTex(factors: readonly Power[]): string {
  const row = (sign: number) => {
    const own = factors.filter(({ exponent }) => sign * exponent > 0);
    const powers = own.map(({ whole, base, exponent }) => {
      const p = sign * exponent;
      if (p === 1) return own.length > 1 || factors.length === own.length ? base : whole;
      return p === 0.5 ? `\\sqrt{${whole}}` : `{${base}}^{${texNumber(p)}}`;
    });
    return powers.join("\\,");
  };
  return row(-1) ? `\\frac{${row(1) || 1}}{${row(-1)}}` : row(1);
}

/** `variable` gives the TeX of each coordinate. */
export const treeTex = (tree: Tree, variable: (index: number) => string): string =>
  written(tree, {
    sum: (terms) =>
      texOf(
        terms.flatMap(({ factor, body }) =>
          body
            ? texTerm(body, factor)
            : { negative: factor < 0, body: texNumber(Math.abs(factor)) },
        ),
      ),
    variable,
    call: ({ atom }, args) => atom.tex?.(args) ?? `${texFunction(atom.name)}(${listed(args)})`,
    powers: powersTex,
  }).whole;
