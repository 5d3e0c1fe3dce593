import { useEffect } from "react";
import type { LessonStep } from "../../content/lessons/types";

const IN_PANELS = [
  "gamma",
  "mu",
  "lambda",
  "L",
  "map",
  "chart",
  "promises",
  "compare",
  "kuhn-tucker",
];

/** The panels and controls beside the stage that a step needs, the one to act with first. */
export const panelsOf = ({ uses, pointsAt }: LessonStep): string[] =>
  [uses ?? "", pointsAt].filter((spot) => IN_PANELS.includes(spot));

export const bringIntoView = (spots: string[]): void =>
  spots
    .toReversed()
    .forEach((spot) =>
      document.querySelector(`[data-spot="${spot}"]`)?.scrollIntoView({ block: "nearest" }),
    );

/** Outlines a panel or lights up an object. Where the panels share a column, the step's come first. */
export function usePointing(step: LessonStep): void {
  useEffect(() => {
    const panels = panelsOf(step);
    const style = document.head.appendChild(document.createElement("style"));
    style.textContent = [
      `[data-spot="${step.pointsAt}"]{box-shadow:var(--spotlight)}`,
      `.stage [data-subject="${step.pointsAt}"]:not(span, [fill-opacity], [data-layer="level-curves"] *){filter:var(--glow)}`,
      ...panels.map(
        (spot, i) =>
          `aside>:is([data-spot="${spot}"],:has([data-spot="${spot}"])){order:${i - 9}!important}`,
      ),
    ].join("");
    for (const scroller of document.querySelectorAll("html, aside, .panels"))
      scroller.scrollTo(0, 0);
    // Where the whole page scrolls, going to a panel would take the lesson itself out of sight.
    const timer = setTimeout(
      () => matchMedia("(min-width: 760px)").matches && bringIntoView(panels),
      600,
    );
    return () => {
      clearTimeout(timer);
      style.remove();
    };
  }, [step]);
}
