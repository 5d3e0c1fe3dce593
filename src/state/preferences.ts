// What the browser remembers of the person, apart from their work.
import { createStore } from "zustand";
import type { Lab } from "./lab";

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

export const PROBLEM_TABS = [
  ["text", "Text"],
  ["form", "Form"],
  ["file", "File"],
] as const;
export type ProblemTab = (typeof PROBLEM_TABS)[number][0];

interface Preferences {
  theme: Theme;
  problemTab: ProblemTab;
  /** The cards of the course whose task or prediction has been answered. */
  tasksDone: readonly string[];
  /** The card at which the course was left, or empty. */
  bookmark: string;
  /** Where the page is hosted, as it was typed for the links of a copy that runs locally. */
  publicAddress: string;
}

export function createPreferences({ storage }: Lab) {
  const storedTasks = () => storage.recall("tasks-done")?.split(" ") ?? [];
  // Version 1 kept no bookmark, but its tasks are in the order in which they were done.
  const storedBookmark = () => storage.recall("bookmark") ?? storedTasks().at(-1) ?? "";
  const storedTab = storage.recall("problem-tab", "sessionStorage");
  const store = createStore<Preferences>(() => ({
    theme: THEMES.find((theme) => theme === storage.recall("theme")) ?? "system",
    problemTab: PROBLEM_TABS.find(([name]) => name === storedTab)?.[0] ?? "text",
    tasksDone: storedTasks(),
    bookmark: storedBookmark(),
    publicAddress: storage.recall("public-address") ?? "",
  }));

  /** Another tab may have finished tasks meanwhile, so what is stored is only ever added to. */
  const mergeTasks = (...more: string[]) =>
    store.setState(({ tasksDone }) => ({
      tasksDone: [...new Set([...storedTasks(), ...tasksDone, ...more])],
    }));
  storage.onChange(() => {
    mergeTasks();
    store.setState({ bookmark: storedBookmark() });
  });

  return {
    ...store,
    setTheme(theme: Theme): void {
      store.setState({ theme });
      storage.remember("theme", theme);
    },
    setProblemTab(problemTab: ProblemTab): void {
      store.setState({ problemTab });
      storage.remember("problem-tab", problemTab, "sessionStorage");
    },
    markDone(card: string): void {
      mergeTasks(card);
      storage.remember("tasks-done", store.getState().tasksDone.join(" "));
    },
    setBookmark(bookmark: string): void {
      store.setState({ bookmark });
      storage.remember("bookmark", bookmark);
    },
    /** Returns why it cannot be remembered, or null. */
    setPublicAddress(publicAddress: string): string | null {
      store.setState({ publicAddress });
      return storage.remember("public-address", publicAddress);
    },
  };
}
