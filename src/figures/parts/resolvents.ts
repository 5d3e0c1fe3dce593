import { lerp, type Vec } from "../../math/vector";
import type { Side } from "../../problem/problem";
import { revealed, type Moment } from "../figure";
import { spot, label, line, type Graphic, type Style } from "../../plot/graphics";

export const PHASE_OF = { A: 0, B: 1 } as const;
export const POINT_OF = { A: "a", B: "b" } as const;

/** A resolvent's move, drawn during its phase. A point picked by hand has no such move. */
export function resolventGraphics(
  moment: Moment,
  side: Side,
  from: Vec | null,
  to: Vec,
  text: string,
  hollow = false,
): Graphic[] {
  const shown = revealed(moment, PHASE_OF[side]);
  const point = POINT_OF[side];
  const style: Style = { layer: "construction", role: side, subject: point };
  if (shown === 0) return [];
  const move =
    from && !moment.step.byHand
      ? [
          line([from, lerp(from, to, shown)], {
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
    spot(to, hollow ? 4.5 : 5.5, { ...style, name: point }, hollow),
    ...(text ? [label(text, [to], style, text.includes(","))] : []),
  ];
}

/** Beyond the plane: A's resolvent replaces x by a, then B's replaces v* by b*. That is on Hₙ. */
export function anchorGraphics(
  moment: Moment,
  toView: (z: Vec) => Vec,
  shadows: boolean,
): Graphic[] {
  const { n, z, a, v, half } = moment.step;
  const [start, middle, anchor] = [z, [...a, ...v], half.anchor].map(toView);
  return [
    ...resolventGraphics(moment, "A", start, middle, `$(a_{${n}}, v*)$`, shadows),
    ...resolventGraphics(moment, "B", middle, anchor, `$(a_{${n}}, b*_{${n}})$`, shadows),
  ];
}
