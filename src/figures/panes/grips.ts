// Where a term's handles lie in a pane.
import { apply, applyTransposed, invert } from "../../math/matrix";
import { sub, type Vec } from "../../math/vector";
import { tidy } from "../../operators/fields";
import { kindOf } from "../../operators/kinds";
import { setOf } from "../../operators/traits";
import type { Moment } from "../figure";
import type { Handle } from "../handle";
import { offersGrips } from "../ownWords";
import { gripHandle } from "../parts/graphs";
import { argumentOf, centerOf, type PaneTerm } from "./terms";

/** The pane's point nearest to 0 at which a term's argument is y; null where M is not onto. */
function preimage(term: PaneTerm, y: Vec): Vec | null {
  const inverse = invert(term.M.map((row) => apply(term.M, row)));
  return inverse && applyTransposed(term.M, apply(inverse, sub(y, term.offset)));
}

/** The centre of a norm or a distance, where that is one point of the pane. */
export function centreIn(term: PaneTerm): Vec | null {
  const center = centerOf(term);
  return center && !term.sliced && term.block.dim >= term.M[0].length
    ? preimage(term, center)
    : null;
}

/** A block's own grips. A typed problem has the handles of its text instead. */
export function termHandles(moment: Moment, term: PaneTerm): Handle[] {
  const { system } = moment;
  if (!offersGrips(moment) || (term.sliced && !term.pulled)) return [];
  const { operator, dim } = term.block;
  const kind = kindOf(operator);
  const grips =
    (term.conjugate ? kind.rangeGrips?.(operator, dim) : kind.grips?.(operator, dim)) ?? [];
  // A centre that is a whole line or plane of this space would be a handle on nothing.
  if (dim < term.M[0].length && !setOf(operator)) return [];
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
