import { useEffect } from "react";
import type { LessonStep } from "../../content/lessons/types";
import { isStacked } from "../common/layout";
import { useLessonSpot } from "./spot";

/** What may be out of sight in the panel. The one to act with comes first. */
const IN_PANEL = ["L", "chart", "promises", "compare", "kuhn-tucker", "gamma", "mu", "lambda"];

export const spotsOf = ({ uses, pointsAt }: LessonStep): string[] =>
  [uses ?? "", pointsAt].filter((spot) => IN_PANEL.includes(spot));

export const bringIntoView = (spots: string[]): void =>
  spots
    .toReversed()
    .flatMap((spot) => [...document.querySelectorAll(`[data-spot="${spot}"]`)])
    .forEach((element) => element.scrollIntoView({ block: "nearest" }));

/** Milliseconds for the room's panel to load and unfold, before it is scrolled. */
const UNFOLDING = 600;

/** Outlines a control or lights up an object. */
export function usePointing(step: LessonStep): void {
  useEffect(() => {
    const style = document.head.appendChild(document.createElement("style"));
    style.textContent = [
      `[data-spot="${step.pointsAt}"]{outline:var(--spotlight);outline-offset:-1px}`,
      `.stage [data-subject="${step.pointsAt}"]:not(span, [fill-opacity], [data-layer="level-curves"] *){filter:var(--glow)}`,
    ].join("");
    useLessonSpot.setState(step.pointsAt, true);
    scrollTo(0, 0);
    // Where the whole page scrolls, going to the panel would take the lesson itself out of sight.
    const timer = setTimeout(() => isStacked() || bringIntoView(spotsOf(step)), UNFOLDING);
    return () => {
      clearTimeout(timer);
      style.remove();
      useLessonSpot.setState(null, true);
    };
  }, [step]);
}
