import { lerp, type Vec } from "../../math/vector";
import { spot, label, line, type Graphic, type Style } from "../../plot/graphics";
import type { Side } from "../../problem/problem";
import { pointAt } from "../../solver/run";
import { ageOf, STALE_LOOK } from "../blocks/staleness";
import { phaseOf, revealed, type Moment } from "../figure";
import type { ToView } from "./paths";

export const PHASE_OF = { A: 0, B: 1 } as const;
export const POINT_OF = { A: "a", B: "b" } as const;

interface Showing {
  hollow?: boolean;
  /** Those of the side's coordinates that the point has, if not all. */
  coordinates?: Vec;
}

/**
 * A resolvent's move, drawn during its phase from the iterate that it read, which `from` places.
 * A point that was picked by hand, or kept from an earlier step, has no such move.
 */
export function resolventGraphics(
  moment: Moment,
  side: Side,
  from: ToView | null,
  to: Vec,
  text: string,
  { hollow = false, coordinates }: Showing = {},
): Graphic[] {
  if (phaseOf(moment, PHASE_OF[side]) === Infinity) return [];
  const { isKept, readFrom, words } = ageOf(moment, side, coordinates);
  const shown = isKept ? 1 : revealed(moment, PHASE_OF[side]);
  const point = POINT_OF[side];
  const style: Style = { layer: "construction", role: side, subject: point };
  if (shown === 0) return [];
  const start = from && readFrom !== null && from(pointAt(moment.run, readFrom));
  const move = start
    ? [
        line([start, lerp(start, to, shown)], {
          ...style,
          name: `resolvent-${point}`,
          width: 1.6,
          dash: "dashed",
        }),
      ]
    : [];
  if (shown < 1) return move;
  return [
    ...move,
    words
      ? spot(to, 6, { ...style, ...STALE_LOOK, name: `stale-${point}` }, true)
      : spot(to, hollow ? 4.5 : 5.5, { ...style, name: point }, hollow),
    ...(text
      ? [label(words ? `${text} ${words}` : text, [to], style, !!words || text.includes(","))]
      : []),
  ];
}

/** Beyond the plane: A's resolvent replaces x by a, then B's replaces v* by b*. That is on Hₙ. */
export function anchorGraphics(moment: Moment, toView: ToView, hollow: boolean): Graphic[] {
  const { n, a, v, half } = moment.step;
  const withA: ToView = (z) => toView([...a, ...z.slice(a.length)]);
  const [middle, anchor] = [[...a, ...v], half.anchor].map(toView);
  // From an old iterate the two moves would not join up.
  const [fromZ, fromMiddle] = moment.problem.activation?.delay ? [null, null] : [toView, withA];
  return [
    ...resolventGraphics(moment, "A", fromZ, middle, `$(a_{${n}}, v*)$`, { hollow }),
    ...resolventGraphics(moment, "B", fromMiddle, anchor, `$(a_{${n}}, b*_{${n}})$`, { hollow }),
  ];
}
