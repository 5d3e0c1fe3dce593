import { create } from "zustand";
import { recall, remember } from "./storage";

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

export const useTheme = create<{ theme: Theme }>(() => ({
  theme: THEMES.find((theme) => theme === recall("theme")) ?? "system",
}));

export function setTheme(theme: Theme): void {
  useTheme.setState({ theme });
  remember("theme", theme);
}

/** What an embed may show beside the stage and the player. */
export const EMBED_CONTROLS = {
  gamma: "γ",
  mu: "μ",
  lambda: "λ",
  views: "Views and layers",
  handles: "Dragging",
  chart: "Convergence chart",
};
export type EmbedControl = keyof typeof EMBED_CONTROLS;

/** The controls named by "?embed=gamma,mu", or null on the full page. */
export const embedded: readonly string[] | null =
  new URLSearchParams(location.search).get("embed")?.split(",") ?? null;

/** "?embed=talk" presents the document's scenes, and offers nothing else to go back to. */
export const TALK = "talk";
export const embedsTalk = embedded?.includes(TALK) ?? false;

export const offers = (control: EmbedControl): boolean => embedded?.includes(control) ?? true;
