// Parts of the page that load late, and what happens when they do not.
import { flushAddress } from "./addressBar";
import { notify } from "./notices";

/** Loads that have failed, each as the function that tries it again. */
const failed = new Set<() => Promise<void>>();

function offerRetry(text: string): void {
  const action = { label: "Try again", run: () => void retry() };
  notify({ topic: "loading", tone: "problem", text, action });
}

const hostAnswers = () =>
  fetch(location.pathname, { cache: "no-store" }).then(
    (response) => response.ok,
    () => false,
  );

/**
 * Some browsers remember a failed import for the page's life, and a host may have dropped this
 * version's files. Only a reload mends either, and it is safe only while the host answers.
 */
async function retry(): Promise<void> {
  await Promise.allSettled([...failed].map((again) => again()));
  if (failed.size === 0) return;
  if (!(await hostAnswers()))
    return offerRetry("There is still no connection. Your work is unchanged.");
  flushAddress();
  location.reload();
}

/** Runs `load`, which imports a part of the page. If that fails, a notice offers to try again. */
export function loadOrOfferRetry(load: () => Promise<unknown>): Promise<void> {
  const again = () => load().then(() => void failed.delete(again));
  return again().catch(() => {
    failed.add(again);
    offerRetry("A part of the page could not be loaded. Your work is unchanged.");
  });
}
