import { createStore } from "zustand";

export interface Notice {
  /** A new notice replaces the one on the same topic. */
  topic: string;
  text: string;
  tone: "problem" | "news";
  action?: { label: string; run(): void };
}

export function createNotices() {
  const store = createStore<{ notices: Notice[] }>(() => ({ notices: [] }));

  const dismiss = (topic: string): void =>
    store.setState(({ notices }) => ({
      notices: notices.filter((notice) => notice.topic !== topic),
    }));

  function notify(notice: Notice): void {
    dismiss(notice.topic);
    store.setState(({ notices }) => ({ notices: [...notices, notice] }));
  }

  const complain = (topic: string, text: string): void => notify({ topic, text, tone: "problem" });

  return { ...store, dismiss, notify, complain };
}
