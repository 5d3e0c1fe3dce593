import { useEffect, useState } from "react";
import { sameValue } from "../../formats/writeDocument";
import { useLab } from "../lab";

/** In milliseconds. */
export const GLIDE = 380;
export const easedOut = (t: number): number => t * (2 - t);

/** How to meet a new target: glide there, jump, or stay put for now. */
export type Approach = "glide" | "jump" | "hold";

/** A value that follows its target. `approach` sees the value last aimed at. */
export function useEased<T>(
  target: T,
  mix: (from: T, to: T, t: number) => T,
  approach: (aimed: T) => Approach,
): T {
  const lab = useLab();
  const [motion, setMotion] = useState({ from: target, to: target, t: 1 });
  const { from, to, t } = motion;
  const value = t >= 1 ? to : mix(from, to, easedOut(t));
  const how = sameValue(to, target) ? "hold" : approach(to);
  if (how !== "hold")
    setMotion({ from: value, to: target, t: how === "jump" || lab.prefersStillness() ? 1 : 0 });

  const moving = t < 1;
  useEffect(() => {
    if (!moving) return;
    let before = performance.now();
    let frame = requestAnimationFrame(function tick() {
      const elapsed = performance.now() - before;
      before += elapsed;
      setMotion((old) => ({ ...old, t: Math.min(1, old.t + elapsed / GLIDE) }));
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [moving]);
  return value;
}
