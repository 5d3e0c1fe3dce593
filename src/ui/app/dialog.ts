import { create } from "zustand";

export type DialogName = "gallery" | "lessons" | "scenes" | "export" | "share" | "keys";

export const useDialog = create<{ open: DialogName | null }>(() => ({ open: null }));

export const openDialog = (open: DialogName): void => useDialog.setState({ open });
export const closeDialog = (): void => useDialog.setState({ open: null });
