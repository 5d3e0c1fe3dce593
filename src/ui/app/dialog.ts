import { create } from "zustand";
import { dismiss } from "../../state/notices";

export type DialogName = "gallery" | "lessons" | "scenes" | "export" | "share" | "keys";

export const useDialog = create<{ open: DialogName | null }>(() => ({ open: null }));

export function openDialog(open: DialogName): void {
  // The offer to present would cover the dialog, and outlast whatever is opened from it.
  dismiss("scenes");
  useDialog.setState({ open });
}

export const closeDialog = (): void => useDialog.setState({ open: null });
