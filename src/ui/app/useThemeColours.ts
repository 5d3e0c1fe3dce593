import { useLayoutEffect } from "react";
import { PALETTES } from "../../plot/palette";
import { useMedia } from "../common/useMedia";
import { usePreferences } from "../lab";

/** Hands the figures' colours to the style sheet, so that each is defined once. */
export function useThemeColours(): void {
  const chosen = usePreferences(({ theme }) => theme);
  const systemIsDark = useMedia("(prefers-color-scheme: dark)");
  const theme = chosen === "system" ? (systemIsDark ? "dark" : "light") : chosen;
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.dataset.theme = theme;
    for (const [role, colour] of Object.entries(PALETTES[theme]))
      root.style.setProperty(`--${role}`, colour);
  }, [theme]);
}
