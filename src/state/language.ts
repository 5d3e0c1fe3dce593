// The language is over a quarter of the page's script, and the front page is first drawn without it.
import { createStore } from "zustand";
import type { Lab } from "./lab";
import type * as LanguagePart from "./languagePart";

export type Language = typeof LanguagePart;

export function createLanguage(lab: Lab) {
  const store = createStore<{ part: Language | null }>(() => ({ part: null }));

  async function load(): Promise<Language> {
    const part = await import("./languagePart");
    if (!store.getState().part) store.setState({ part });
    return part;
  }

  /** Gives `take` the language: at once if it is here, else when it has come. */
  async function whenLoaded(take: (language: Language) => void): Promise<void> {
    const { part } = store.getState();
    return part ? take(part) : lab.loading.load(load, take);
  }

  return { ...store, load, whenLoaded };
}
