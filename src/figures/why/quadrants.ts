// In the plane, each product is negative in two quadrants about its graph point. Z cannot be there.
import type { HalfSpace } from "../../math/halfSpace";
import type { Graphic } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import type { Side } from "../../problem/problem";
import type { Step } from "../../solver/run";
import { hatching } from "../parts/hatching";

function negativeParts(
  { a: [a], aStar: [aStar], b: [b], bStar: [bStar] }: Step,
  L: number,
  side: Side,
): HalfSpace[][] {
  // With L = 0 one factor is constant, and a half-plane is left.
  if (L === 0) {
    const normal = side === "A" ? [-aStar, 0] : [0, -b];
    return normal.some(Boolean) ? [[{ normal, anchor: [a, bStar] }]] : [];
  }
  const anchor = side === "A" ? [a, -aStar / L] : [b / L, bStar];
  const slope = side === "A" ? Math.sign(L) : -Math.sign(L);
  return [-1, 1].map((right) => [
    { normal: [-right, 0], anchor },
    { normal: [0, -right * slope], anchor },
  ]);
}

export function quadrantGraphics(step: Step, L: number, side: Side, viewport: Viewport): Graphic[] {
  return negativeParts(step, L, side).map((halves) =>
    hatching(
      halves,
      { layer: "construction", above: "level-curves", role: side, name: `forbidden-${side}` },
      viewport,
    ),
  );
}
