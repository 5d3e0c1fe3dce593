import type * as formats from "../formats";

export type Formats = typeof formats;

let loaded: Formats | null = null;

export const loadFormats = async (): Promise<Formats> => (loaded ??= await import("../formats"));
export const formatsIfLoaded = (): Formats | null => loaded;
