import { create } from "zustand";

/** The dialogs that are open, the topmost last. */
export const useModals = create<HTMLDialogElement[]>(() => []);
