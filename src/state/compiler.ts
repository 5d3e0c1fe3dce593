// The language's compiler is too large for the first picture. It loads once a typed problem is open.
import { create } from "zustand";
import { loadOrOfferRetry } from "./loading";

type Language = typeof import("../language");

export const useCompiler = create<{ language: Language | null }>(() => ({ language: null }));

export const loadCompiler = (): Promise<void> =>
  loadOrOfferRetry(async () => useCompiler.setState({ language: await import("../language") }));
