import type { Drawing } from "../../plot/drawing";
import type { Size } from "../../plot/viewport";

/** A pane, ready to be drawn for a file at any size. */
export interface Painter {
  /** Both are in the page's markup. They make the pane's heading. */
  title: string;
  nature: string;
  draw(size: Size): Drawing | Promise<Drawing>;
}
