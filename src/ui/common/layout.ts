import { useMedia } from "./useMedia";

/** Where the panel goes under the stage and the whole page scrolls. layout.css has the same. */
const STACKED = "(max-width: 759px), (max-height: 480px)";

export const isStacked = (): boolean => matchMedia(STACKED).matches;
export const useStacked = (): boolean => useMedia(STACKED);

/** Whether the header has room for Scenes, Present, Share and Export. */
export const useRoomyHeader = (): boolean => useMedia("(min-width: 1100px)");
