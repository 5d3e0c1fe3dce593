/** What an embed may show beside the stage, the player and sliders. */
export const EMBED_CONTROLS = {
  statement: "Statement",
  views: "Views and layers",
  handles: "Dragging",
  chart: "Convergence chart",
};

/** "?embed=talk" presents the document's scenes, and offers nothing else to go back to. */
export const TALK = "talk";

/** "?worksheet" and "?embed=worksheet" give a student the document's scenes to work through. */
export const WORKSHEET = "worksheet";

/** The course fills its frame, and so asks for a fixed height, in pixels. */
export const COURSE_HEIGHT = 760;

export interface Embed {
  /** Whether the page shows only what its link holds, and leaves the person's own work alone. */
  embedded: boolean;
  /** A worksheet is a page of its own, or a part of someone else's. */
  worksheet: "page" | "embed" | null;
  embedsTalk: boolean;
  /** Whether it is the frame of a <fejer-lab>, which wants its height, its parameters and its answer. */
  reports: boolean;
  /** One of `EMBED_CONTROLS`, or a slider by its name in `view.sliders`. */
  offers(control: string): boolean;
}

/** Reads a query such as "?embed=gamma,mu". The full page offers everything. */
export function readEmbed(query: string): Embed {
  const asked = new URLSearchParams(query);
  const names = asked.get("embed")?.split(",");
  const reports = names !== undefined && asked.has("reports");
  // Each scene of a worksheet says what can be dragged.
  if (names?.includes(WORKSHEET) || asked.has(WORKSHEET))
    return {
      embedded: true,
      worksheet: names ? "embed" : "page",
      embedsTalk: false,
      reports,
      offers: (control) => control === "handles" || !!names?.includes(control),
    };
  return {
    worksheet: null,
    reports,
    embedded: names !== undefined,
    embedsTalk: names?.includes(TALK) ?? false,
    offers: (control) => names?.includes(control) ?? true,
  };
}
