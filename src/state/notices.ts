import { create } from "zustand";

export interface Notice {
  /** A new notice replaces the one on the same topic. */
  topic: string;
  text: string;
  tone: "problem" | "news";
  action?: { label: string; run(): void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export const dismiss = (topic: string): void =>
  useNotices.setState(({ notices }) => ({
    notices: notices.filter((notice) => notice.topic !== topic),
  }));

export function notify(notice: Notice): void {
  dismiss(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
}

export const complain = (topic: string, text: string): void =>
  notify({ topic, text, tone: "problem" });
