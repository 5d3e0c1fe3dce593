import type { Figure } from "../../figures/figure";
import type { Viewport } from "../../plot/viewport";

/** The figures as they are drawn just now, by their ids. */
export const onScreen = new Map<string, { figure: Figure; viewport: Viewport }>();
