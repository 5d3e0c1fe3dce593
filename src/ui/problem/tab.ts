import { create } from "zustand";
import { readDocument } from "../../formats/readDocument";
import { loadOrOfferRetry } from "../../state/loading";
import { goToDocument } from "../../state/navigation";
import { recall, remember } from "../../state/storage";

export const PROBLEM_TABS = [
  ["text", "Text"],
  ["form", "Form"],
  ["file", "File"],
] as const;

interface ProblemTab {
  tab: (typeof PROBLEM_TABS)[number][0];
  /** Whether the editor should take the focus with its text selected, ready to be typed over. */
  invites: boolean;
}

const KEY = "problem-tab";

export const useProblemTab = create<ProblemTab>(() => ({
  tab: PROBLEM_TABS.find(([name]) => name === recall(KEY, "sessionStorage"))?.[0] ?? "text",
  invites: false,
}));
useProblemTab.subscribe(({ tab }) => remember(KEY, tab, "sessionStorage"));

/** Opens the first of the forms to start from, in the editor. */
export const startNewProblem = (): Promise<void> =>
  loadOrOfferRetry(async () => {
    const { STARTERS } = await import("../../language");
    goToDocument(readDocument({ text: STARTERS[0].text, view: { room: "problem" } }));
    useProblemTab.setState({ tab: "text", invites: true });
  });
