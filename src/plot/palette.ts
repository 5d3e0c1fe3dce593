/** The colours by name. */
export type Role = "A" | "B" | "H" | "Z" | "ink" | "muted" | "grid" | `other${number}`;
export type Palette = (role: Role | "paper") => string;

/** Each colour that text may take has a contrast of 4.5 or more on the paper and on the panels. */
export const PALETTES: Record<"light" | "dark", Record<string, string>> = {
  light: {
    paper: "#ffffff",
    ink: "#1c2029",
    muted: "#5b6372",
    grid: "#ebedf1",
    A: "#0666b3",
    B: "#b34a00",
    H: "#7043c4",
    Z: "#07764c",
    other1: "#c0217f",
    other2: "#7d6500",
    other3: "#0b7285",
    other4: "#c22f2f",
    other5: "#7a5240",
    other6: "#4a5f8f",
  },
  dark: {
    paper: "#14171d",
    ink: "#eceef3",
    muted: "#a2aab9",
    grid: "#232831",
    A: "#63b3f7",
    B: "#ffa05c",
    H: "#b99cf7",
    Z: "#4fd39a",
    other1: "#f783c4",
    other2: "#dcc64f",
    other3: "#5fd3e3",
    other4: "#ff8a8a",
    other5: "#d2a890",
    other6: "#a3b6e6",
  },
};

export const printPalette: Palette = (role) => PALETTES.light[role];
export const screenPalette: Palette = (role) => `var(--${role})`;
