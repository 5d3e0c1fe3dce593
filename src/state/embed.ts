/** What an embed may show beside the stage, the player and sliders. */
export const EMBED_CONTROLS = {
  views: "Views and layers",
  handles: "Dragging",
  chart: "Convergence chart",
};

/** "?embed=talk" presents the document's scenes, and offers nothing else to go back to. */
export const TALK = "talk";

export interface Embed {
  embedded: boolean;
  embedsTalk: boolean;
  /** One of `EMBED_CONTROLS`, or the slider of a parameter by its name. */
  offers(control: string): boolean;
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
