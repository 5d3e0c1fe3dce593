import type { Still } from "../../scene/still";

/** The figures as they are drawn just now, by their ids. Exports take them from here. */
export const onScreen = new Map<string, Still>();
