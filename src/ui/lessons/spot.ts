import { create } from "zustand";

/** The panel or control that the open lesson step points at, so that it can unfold itself. */
export const useLessonSpot = create<string | null>(() => null);
