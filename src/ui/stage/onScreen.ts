import type { Figure } from "../../figures/figure";
import type { Drawing } from "../../plot/drawing";
import type { Viewport } from "../../plot/viewport";

interface Shown {
  figure: Figure;
  viewport: Viewport;
  element: Element;
  /** Without what only invites a click. */
  forExport(): Drawing;
}

/** The figures as they are drawn just now, by their ids. Exports take them from here. */
export const onScreen = new Map<string, Shown>();

/** In reading order, each with its place on the page. */
export const placedFigures = () =>
  [...onScreen.values()]
    .map((still) => {
      const { x, y } = still.element.getBoundingClientRect();
      return {
        figure: still.figure,
        drawing: still.forExport(),
        at: { x: Math.round(x), y: Math.round(y) },
      };
    })
    .sort((a, b) => a.at.y - b.at.y || a.at.x - b.at.x);
