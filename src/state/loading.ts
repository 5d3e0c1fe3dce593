// Parts of the page that load late, and what happens when they do not.
import type { Lab } from "./lab";

export function createLoading({ address, addressBar, notices }: Lab) {
  /** Loads that have failed, each as the function that tries it again. */
  const failed = new Set<() => Promise<void>>();

  function offerRetry(text: string): void {
    const action = { label: "Try again", run: () => void retry() };
    notices.notify({ topic: "loading", tone: "problem", text, action });
  }

  /**
   * Some browsers remember a failed import for the page's life, and a host may have dropped this
   * version's files. Only a reload mends either, and it is safe only while the host answers.
   */
  async function retry(): Promise<void> {
    await Promise.allSettled([...failed].map((again) => again()));
    if (failed.size === 0) return;
    if (!(await address.hostAnswers()))
      return offerRetry("There is still no connection. Your work is unchanged.");
    addressBar.flush();
    address.reload();
  }

  /** Gives `take` the part that `importPart` brings. If that fails, a notice offers to try again. */
  function load<Module>(
    importPart: () => Promise<Module>,
    take: (part: Module) => void,
  ): Promise<void> {
    const again = async () => {
      take(await importPart());
      failed.delete(again);
    };
    return again().catch(() => {
      failed.add(again);
      offerRetry("A part of the page could not be loaded. Your work is unchanged.");
    });
  }

  return { load };
}
