// What parts of the page tell each other. None of it is in a link, or is stored.
import { createStore } from "zustand";
import type { Example } from "../content/examples";
import type { TermId } from "../content/lessons/glossary";
import type { Figure } from "../figures/figure";
import type { Drawing } from "../plot/drawing";
import type { Viewport } from "../plot/viewport";
import type { Lab } from "./lab";

export type DialogName = "gallery" | "lessons" | "scenes" | "export" | "share" | "keys";

interface Screen {
  dialog: DialogName | null;
  /** The pane whose menu opened the dialog, if one did. */
  dialogPane: string | null;
  /** What the glossary shows: one term, all of them, or nothing. */
  glossary: TermId | "all" | null;
  /** The modal elements that are open, the topmost last. */
  modals: readonly HTMLDialogElement[];
  /** Whether the editor should take the focus with its text selected, ready to be typed over. */
  selectsText: boolean;
  /** Whether the stage is so small that it shows one pane at a time. */
  panesTakeTurns: boolean;
  /** What the handles may move in a worksheet's scene. Null leaves all of them free. */
  draggable: readonly string[] | null;
}

export function createScreen({ notices }: Lab) {
  const store = createStore<Screen>(() => ({
    dialog: null,
    dialogPane: null,
    glossary: null,
    modals: [],
    selectsText: false,
    panesTakeTurns: false,
    draggable: null,
  }));
  return {
    ...store,
    /** The figures as they are drawn just now, by their ids. */
    figures: new Map<string, { figure: Figure; viewport: Viewport }>(),
    thumbnails: new Map<Example, Drawing>(),
    openDialog(dialog: DialogName, dialogPane: string | null = null): void {
      // The offer to present would cover the dialog, and outlast whatever is opened from it.
      notices.dismiss("scenes");
      store.setState({ dialog, dialogPane });
    },
    closeDialog(): void {
      notices.dismiss("dialog");
      store.setState({ dialog: null });
    },
    lookUp: (glossary: Screen["glossary"]): void => store.setState({ glossary }),
  };
}
