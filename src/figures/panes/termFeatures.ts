// Where a term's handles lie in a pane.
import { apply, applyTransposed, invert } from "../../math/matrix";
import { sub, type Vec } from "../../math/vector";
import { tidy } from "../../operators/fields";
import { kindOf } from "../../operators/kinds";
import { namingOf } from "../../problem/source";
import type { Moment } from "../figure";
import type { Handle } from "../handle";
import { gripHandle } from "../parts/graphs";
import { argumentOf, type Term } from "./terms";

/** The pane's point nearest to 0 at which a term's argument is y; null where M is not onto. */
export function preimage(term: Term, y: Vec): Vec | null {
  const inverse = invert(term.M.map((row) => apply(term.M, row)));
  return inverse && applyTransposed(term.M, apply(inverse, sub(y, term.offset)));
}

export function termHandles({ system, problem }: Moment, term: Term): Handle[] {
  // A grip would part a typed problem's blocks from its text.
  if (namingOf(problem) || (term.sliced && !term.pulled)) return [];
  const { operator, dim } = term.block;
  const kind = kindOf(operator);
  const grips =
    (term.conjugate ? kind.rangeGrips?.(operator, dim) : kind.grips?.(operator, dim)) ?? [];
  // A centre that is a whole line or plane of this space would be a handle on nothing.
  if (dim < term.M[0].length && !("set" in operator)) return [];
  return grips.flatMap((grip) => {
    const at = preimage(term, grip.at);
    return at
      ? [
          gripHandle(system, term.side, term.index, grip, at, (to, snap) =>
            snap(argumentOf(term, to)).map(tidy),
          ),
        ]
      : [];
  });
}
