// zₙ₊₁ lies on a smaller circle about a point of Z than zₙ does: that is (2.1).
import { clipPolyline } from "../../math/convex";
import { numeral } from "../../math/numerals";
import { distance, lerp, range, reject, sub, unit, type Vec } from "../../math/vector";
import { label, line, type Graphic, type Style } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { circlePoints } from "./step";

/** Places for a length along its radius, the best first. In a small pane only an end may have room. */
const SHARES = [0.5, 0.65, 0.35, 0.8, 0.2, 0.92, 0.08];

/** Both circles with their radii, written to as many digits as tell them apart. */
export function fejerCircles(
  center: Vec,
  z: Vec,
  next: Vec,
  viewport: Viewport,
  withNext = true,
): Graphic[] {
  const style: Style = { layer: "fejer-circles", role: "Z" };
  const [before, after] = [z, next].map((point) => distance(point, center));
  const digits = range(6, 3).find((count) => numeral(before, count) !== numeral(after, count)) ?? 3;
  const circle = (through: Vec, other: Vec, when: string, more: Partial<Style>) => {
    const radius = distance(through, center);
    const [spoke] = clipPolyline([center, through], viewport.walls);
    const anchors = spoke ? SHARES.map((t) => lerp(spoke[0], spoke[1], t)) : [];
    return [
      line(circlePoints(center, radius, viewport), {
        ...style,
        name: `circle-${when}`,
        ...more,
        width: 1,
        opacity: 0.45,
      }),
      line([center, through], { ...style, name: `radius-${when}`, ...more }),
      label(`${numeral(radius, digits)} ${when}`, anchors, {
        ...style,
        name: `distance-${when}`,
        close: true,
        toward: reject(sub(through, other), [unit(sub(through, center))]),
      }),
    ];
  };
  return [
    ...circle(z, next, "before", { width: 1.3, dash: "dashed" }),
    ...(withNext ? circle(next, z, "after", { width: 1.6 }) : []),
  ];
}
