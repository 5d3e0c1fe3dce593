import { create } from "zustand";
import { openDialog, useDialog } from "../app/dialog";

/** The pane whose menu opened the dialog, while that is open. */
export const useAskedPane = create<{ pane: string | null }>(() => ({ pane: null }));

useDialog.subscribe(({ open }) => open === "export" || useAskedPane.setState({ pane: null }));

export function exportPane(pane: string): void {
  useAskedPane.setState({ pane });
  openDialog("export");
}
