import { useWindowEvent } from "../common/useWindowEvent";

const termStyle = document.head.appendChild(document.createElement("style"));

/** A typed term lights up wherever it shows: in the text, in how it was read, and in the figures. */
function termRules(ids: string): string {
  const marks = `:is(${ids.split(" ").map((id) => `[data-term~="${CSS.escape(id)}"]`)})`;
  return (
    `aside ${marks}{background:var(--caution-back)}` +
    `.stage ${marks}:not([fill-opacity]){filter:var(--glow);stroke-opacity:1}` +
    `.stage ${marks}[fill-opacity]{stroke-width:4.5px}`
  );
}

/** The style sheet lights up whatever shares the subject or the term: no render is needed. */
function highlight({ target, buttons }: Event & { buttons?: number }): void {
  const named = (attribute: string) =>
    !buttons &&
    target instanceof Element &&
    target.closest(`[${attribute}]`)?.getAttribute(attribute);
  const term = named("data-term");
  const subject = !term && named("data-subject");
  const rules = term ? termRules(term) : "";
  if (termStyle.textContent !== rules) termStyle.textContent = rules;
  const { dataset } = document.documentElement;
  if (subject) dataset.highlight = subject;
  else delete dataset.highlight;
}

export function useHighlighting(): void {
  useWindowEvent("pointerover", highlight);
  useWindowEvent("focusin", highlight);
}
