import type { Still } from "../../figures/still";

/** The figures as they are drawn just now, by their ids. Exports take them from here. */
export const onScreen = new Map<string, Still & { element: Element }>();

/** In reading order, each with its place on the page. */
export const placedFigures = () =>
  [...onScreen.values()]
    .map((still) => {
      const { x, y } = still.element.getBoundingClientRect();
      return { ...still, at: { x: Math.round(x), y: Math.round(y) } };
    })
    .sort((a, b) => a.at.y - b.at.y || a.at.x - b.at.x);
