// Whether a method can run on a problem at all.
import type { Side } from "../../problem/problem";
import type { Span } from "../../syntax/tree";
import type { Operators } from "../system";
import { isIdentityL } from "./constants";
import { ancestryOf, type Method } from "./method";

export interface Obstacle {
  cause: string;
  /** Within the method's text. */
  span: Span;
  /** The blocks that have no single value, where that is the cause. */
  lacking?: { side: Side; blocks: number[] };
}

export function obstacleTo(method: Method, operators: Operators): Obstacle | null {
  const { mixesSpaces, traced, state, text } = method;
  if (mixesSpaces && !isIdentityL(operators))
    return { span: mixesSpaces.span, cause: `${mixesSpaces.cause}, which needs L = Id` };
  for (const value of ancestryOf([...state.flatMap(({ first }) => first ?? []), ...traced])) {
    if (value.type !== "forward") continue;
    const { side, span } = value;
    const blocks = operators[side].flatMap(({ built }, i) => (built.evaluate ? [] : [i]));
    if (blocks.length === 0) continue;
    const which = operators[side].length > 1 ? `its block ${blocks[0] + 1}` : "here it";
    return {
      span,
      lacking: { side, blocks },
      cause: `“${text.slice(span.from, span.to)}” needs ${side} to have one value at every point, as the gradient of a smooth function has, and ${which} is known only by its resolvent`,
    };
  }
  return null;
}
