// A tree in TeX, and as text that `parse.ts` reads back as the same function.
import { significant } from "../../math/rounding";
import { texNumber, texOf, texTerm } from "../../math/tex";
import { isZero } from "../../math/vector";
import { texFunction } from "../../syntax/tex";
import { listed, unproved, type Written } from "./atoms/atom";
import { ABS, MAX } from "./atoms/piecewise";
import { isSize } from "./rules";
import { isConstant, onlyPart, times, type Call, type Tree } from "./tree";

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

/** A minimum is held as the negative of a maximum. It is written as itself where that saves signs. */
const MIN = unproved("min", "a minimum");
const isMinimum = ({ atom, args }: Call) =>
  atom === MAX &&
  args.every(({ parts }) => parts.every(({ weight }) => weight < 0)) &&
  args.some(({ parts }) => parts.length > 0) &&
  !args.some(isConstant);

/** The arguments as they are written: a norm or an even power needs no bars round its own. */
export const writtenArguments = (call: Call): Tree[] =>
  call.args.map((arg, i) => {
    if (isMinimum(call)) return times(arg, -1);
    const needsBars = call.factors && call.factors[i].exponent % 2 !== 0;
    return (!needsBars && withinBars(call, i)) || arg;
  });

function writtenCall(call: Call, style: Style): string {
  const { args, factors } = call;
  const shown = writtenArguments(call).map((arg) => written(arg, style));
  if (!factors) return style.call(call, shown);
  return style.powers(
    factors.map(({ exponent }, i) => {
      const hidesDomain = isSize(call, i) || (exponent === 1 && args.length === 1);
      return { ...shown[i], exponent, isCut: hidesDomain && args[i].range[0] < 0 };
    }),
  );
}

function written(tree: Tree, style: Style): Written {
  const { linear, constant, parts } = tree;
  const terms = [
    ...parts.map(({ weight, call }) =>
      isMinimum(call)
        ? {
            factor: -weight,
            body: writtenCall({ ...call, atom: MIN, args: writtenArguments(call) }, style),
          }
        : { factor: weight, body: writtenCall(call, style) },
    ),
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
