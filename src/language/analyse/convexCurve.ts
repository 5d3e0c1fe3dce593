// Whether a function of one affine expression is convex where the constraints let it be.
import { numeral } from "../../math/numerals";
import { domainOf } from "../../operators/convexFunction";
import { LIMITS } from "../../problem/limits";
import { derivative } from "../../syntax/derivative";
import { functionOf } from "../../syntax/evaluate";
import { binary, number, VARIABLE, type Expression } from "../../syntax/expression";
import type { Affine } from "./algebra";
import { formulaText, line, sizeOf, substituted, tidied } from "./curves";
import { Impossible } from "./operations";
import { onlyCoordinate, type Space } from "./terms";

/** Null for a formula that is too long for a file. */
export function shortText(f: Expression): string | null {
  const text = sizeOf(f, LIMITS.formulaLength) <= LIMITS.formulaLength ? formulaText(f) : null;
  return text !== null && text.length <= LIMITS.formulaLength ? text : null;
}

export const TOO_LONG = `as one formula this passes the limit of ${LIMITS.formulaLength} characters`;

export function checkedText(f: Expression): string {
  const text = shortText(f);
  if (text === null) throw new Impossible(TOO_LONG);
  return text;
}

/** f between the ends, and its tangents beyond. An end at which f has no tangent is left as it is. */
function withTangents(f: Expression, [low, high]: [number, number]): Expression {
  const [value, slope] = [functionOf(f), functionOf(derivative(f))];
  const ends = [["max", "min", low] as const, ["min", "max", high] as const].filter(([, , end]) =>
    Number.isFinite(end + value(end) + slope(end)),
  );
  const clamped = ends.reduce<Expression>(
    (x, [inward, , end]) => binary(inward, x, number(end)),
    VARIABLE,
  );
  return ends.reduce(
    (sum, [, outward, end]) => {
      const beyond = binary(outward, line(1, -end), number(0));
      return slope(end) === 0 ? sum : binary("+", sum, line(slope(end), 0, beyond));
    },
    substituted(f, clamped),
  );
}

export interface ConvexCurve {
  f: Expression;
  /** What the person should know of how it was read. */
  remark: string | null;
}

/** f itself if it is convex; else a convex function that equals it wherever the constraints hold. */
export function convexCurve(f: Expression, row: Affine, space: Space): ConvexCurve | null {
  const own = shortText(f);
  if (own === null) return null;
  const domain = domainOf(own);
  const extent = space.extent(row);
  const isApart =
    typeof domain !== "string" && (extent[1] <= domain.lower || extent[0] >= domain.upper);
  if ((typeof domain === "string" || isApart) && extent.some(Number.isFinite)) {
    const continued = withTangents(f, extent);
    const text = shortText(continued);
    if (text !== own)
      return text === null || typeof domainOf(text) === "string"
        ? null
        : {
            f: continued,
            remark: "is convex where the constraints hold, and goes on straight beyond",
          };
  }
  if (typeof domain === "string") return null;
  // A domain that the formula does not show by itself, as for 1/x, is worth a word.
  const value = functionOf(f);
  const end = [domain.lower, domain.upper].find(
    (at, side) =>
      Number.isFinite(at) &&
      Number.isFinite(value(at + (side ? 1 : -1))) &&
      (side ? extent[1] > at : extent[0] < at),
  );
  if (end === undefined) return { f, remark: null };
  const i = onlyCoordinate(row);
  if (i < 0) return { f, remark: "is taken on the side of its pole or root where it is convex" };
  const isAbove = (end === domain.lower) === row.linear[i] > 0;
  const at = tidied(Number(((end - row.constant) / row.linear[i]).toFixed(12)));
  return {
    f,
    remark: `is taken only for ${space.names[i]} ${isAbove ? "above" : "below"} ${numeral(at)}`,
  };
}
