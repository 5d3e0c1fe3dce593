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

/** "?embed=talk" presents the document's scenes, and offers nothing else to go back to. */
export const TALK = "talk";

export interface Embed {
  embedded: boolean;
  embedsTalk: boolean;
  offers(control: EmbedControl): boolean;
}

/** Reads a query such as "?embed=gamma,mu". The full page offers everything. */
export function readEmbed(query: string): Embed {
  const names = new URLSearchParams(query).get("embed")?.split(",");
  return {
    embedded: names !== undefined,
    embedsTalk: names?.includes(TALK) ?? false,
    offers: (control) => names?.includes(control) ?? true,
  };
}
