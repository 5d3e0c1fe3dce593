// Lessons and presentations borrow the page, and give the person's own document back afterwards.
import { create } from "zustand";
import type { LabDocument } from "../problem/document";
import { dismiss } from "./notices";
import { rewindOpening } from "./player";
import { embedsTalk } from "./preferences";
import { replaceHistory, useLab, type History } from "./store";

interface Tour {
  /** The person's own work, while the page shows something else. */
  own: History | null;
  /** The open card of the course, by the name that its link has. */
  lesson: string | null;
  /** While the real-size page is open: its settings, as they stand in the link. */
  realSize: string | null;
  /** A file of data on its way to that page. */
  dataFile: File | null;
  presenting: boolean;
  /** The saved scene on show, if the presentation has any. */
  scene: number | null;
}

export const useTour = create<Tour>(() => ({
  own: null,
  lesson: null,
  realSize: null,
  dataFile: null,
  presenting: false,
  scene: null,
}));

export const ownDocument = (): LabDocument =>
  useTour.getState().own?.document ?? useLab.getState().document;

export function borrowPage(document: LabDocument, place: Partial<Tour>): void {
  const { document: mine, past, future } = useLab.getState();
  useTour.setState(({ own }) => ({
    own: own ?? { document: mine, past, future },
    realSize: null,
    ...place,
  }));
  replaceHistory({ document, past: [], future: [] });
}

export function returnPage(): void {
  const { own } = useTour.getState();
  useTour.setState({ own: null, lesson: null, scene: null, realSize: null });
  if (own) replaceHistory(own);
}

export function showRealSize(realSize: string): void {
  returnPage();
  dismiss("scenes");
  useTour.setState({ realSize });
}

export function showScene(index: number): void {
  const scene = ownDocument().scenes[index];
  if (scene) borrowPage({ ...scene.snapshot, scenes: [] }, { scene: index });
}

export function startPresenting(): void {
  useTour.setState({ presenting: true });
  if (!useTour.getState().lesson) {
    if (ownDocument().scenes.length > 0) showScene(0);
    else rewindOpening();
  }
  if (embedsTalk) return;
  document.onfullscreenchange = () => document.fullscreenElement || stopPresenting();
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  if (embedsTalk) return;
  if (useTour.getState().scene !== null) returnPage();
  useTour.setState({ presenting: false });
  if (document.fullscreenElement) void document.exitFullscreen();
}
