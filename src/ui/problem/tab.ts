import { create } from "zustand";
import { readDocument } from "../../formats/readDocument";
import { loadOrOfferRetry } from "../../state/loading";
import { goToDocument } from "../../state/navigation";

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

export const useProblemTab = create<ProblemTab>(() => ({ tab: "text", invites: false }));

/** Opens the first of the forms to start from, in the editor. */
export const startNewProblem = (): Promise<void> =>
  loadOrOfferRetry(async () => {
    const { STARTERS } = await import("../../language");
    goToDocument(readDocument({ text: STARTERS[0].text, view: { room: "problem" } }));
    useProblemTab.setState({ tab: "text", invites: true });
  });
