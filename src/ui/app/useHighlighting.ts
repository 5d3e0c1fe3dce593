import { useEffect } from "react";
import type { Lab } from "../../state/lab";
import { useWindowEvent } from "../common/useWindowEvent";
import { useLab } from "../lab";

const TERM_STYLE = "term-style";

const termStyle = () =>
  document.getElementById(TERM_STYLE) ??
  document.head.appendChild(Object.assign(document.createElement("style"), { id: TERM_STYLE }));

/** A typed term lights up wherever it shows: in the text, in how it was read, and in the figures. */
function termRules(ids: string): string {
  const marks = `:is(${ids.split(" ").map((id) => `[data-term~="${CSS.escape(id)}"]`)})`;
  return (
    `aside ${marks}{background:var(--caution-back)}` +
    // A glow round curves that fill the pane would cost most of a frame, so those are darkened.
    `.stage [data-layer="level-curves"] ${marks}{stroke-opacity:.8}` +
    `.stage ${marks}:not([fill-opacity], [data-layer="level-curves"] *){filter:var(--glow)}` +
    `.stage ${marks}[fill-opacity]{stroke-width:4.5px}`
  );
}

/** The style sheet lights up whatever shares the subject or the term: no render is needed. */
function highlight(
  lab: Lab,
  { target, buttons }: { target: EventTarget | null; buttons?: number },
): void {
  const named = (attribute: string) =>
    !buttons &&
    !lab.editor.getState().gesture &&
    target instanceof Element &&
    target.closest(`[${attribute}]`)?.getAttribute(attribute);
  const term = named("data-term");
  const subject = !term && named("data-subject");
  const rules = term ? termRules(term) : "";
  if (termStyle().textContent !== rules) termStyle().textContent = rules;
  const { dataset } = document.documentElement;
  if (subject) dataset.highlight = subject;
  else delete dataset.highlight;
}

export function useHighlighting(): void {
  const lab = useLab();
  useWindowEvent("pointerover", (event) => highlight(lab, event));
  useWindowEvent("focusin", (event) => highlight(lab, event));
  // What is dragged is in plain sight, and its glow would slow every frame.
  useEffect(
    () =>
      lab.editor.subscribe(({ gesture }, before) => {
        if (gesture && !before.gesture) highlight(lab, { target: null });
      }),
    [lab],
  );
}
