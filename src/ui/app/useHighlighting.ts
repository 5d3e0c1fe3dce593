import { useWindowEvent } from "../common/useWindowEvent";

/** The style sheet lights up whatever shares the subject named on the root: no render is needed. */
function highlight({ target, buttons }: Event & { buttons?: number }): void {
  const subject =
    !buttons &&
    target instanceof Element &&
    target.closest("[data-subject]")?.getAttribute("data-subject");
  const { dataset } = document.documentElement;
  if (subject) dataset.highlight = subject;
  else delete dataset.highlight;
}

export function useHighlighting(): void {
  useWindowEvent("pointerover", highlight);
  useWindowEvent("focusin", highlight);
}
