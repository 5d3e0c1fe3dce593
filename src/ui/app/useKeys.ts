import { useRef } from "react";
import { cameraMode } from "../../figures/camera";
import { leadingPane } from "../../state/arranging";
import type { Lab } from "../../state/lab";
import { isPresenting } from "../../state/route";
import { useWindowEvent } from "../common/useWindowEvent";
import { useLab } from "../lab";

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches(
    "textarea, [contenteditable], input:not([type=range], [type=checkbox], [type=radio])",
  );

function toggleFollowing(lab: Lab): void {
  const id = leadingPane(lab);
  const shown = lab.screen.figures.get(id);
  if (!shown) return;
  const mode = cameraMode(shown.figure, lab.editor.getState().document.view.figures[id]?.camera);
  lab.editor.lookThrough(id, { camera: mode === "follow" ? "fit" : "follow" });
}

/** What a key does, unless the control that has the focus uses it itself. */
function actionOf(
  lab: Lab,
  { key, shiftKey }: KeyboardEvent,
  target: Element,
  clicked: boolean,
): (() => void) | null {
  const presenting = isPresenting(lab.router.getState().route);
  if (key === "?" && !lab.embedded) return () => lab.screen.openDialog("keys");
  if (key === "Escape" && presenting) return lab.router.stopPresenting;
  if (target.matches("select")) return null;
  if (key === "f") return () => toggleFollowing(lab);
  if (key === "p" && !lab.embedded)
    return presenting ? lab.router.stopPresenting : lab.router.startPresenting;
  if (key === " ") {
    // A button that was clicked has the focus by the way. One that was reached by Tab was meant.
    const pressable = target.matches("button, summary, a") && !clicked;
    return pressable || target.matches("input:not([type=range])") ? null : lab.player.togglePlaying;
  }
  if (target.matches("input:not([type=checkbox]), [role=tab], .scrolls, .statement")) return null;
  if (key === "Home") return () => lab.player.goTo(0);
  if (key === "End") return () => lab.player.goTo(Number.MAX_SAFE_INTEGER / 8);
  const by = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
  return by === 0
    ? null
    : () => (shiftKey ? lab.player.stepIteration(by) : lab.player.stepPhase(by));
}

function onKeyDown(lab: Lab, event: KeyboardEvent, clicked: boolean): void {
  const target = event.target instanceof Element ? event.target : document.body;
  if (event.defaultPrevented || event.altKey || target.closest("dialog")) return;
  // A lesson has no player and nothing to undo, but it can be presented.
  if (lab.router.getState().route.page === "lesson" && !["p", "Escape"].includes(event.key)) return;
  const command = event.ctrlKey || event.metaKey;
  const letter = event.key.toLowerCase();
  // A valid field has already changed the document, so undoing there means the document's undo.
  const undoesText = target.matches(
    "textarea, [contenteditable], [aria-invalid=true], .answer-field *",
  );
  const history =
    letter === "z"
      ? event.shiftKey
        ? lab.editor.redo
        : lab.editor.undo
      : letter === "y"
        ? lab.editor.redo
        : null;
  const action = command
    ? undoesText
      ? null
      : history
    : isTyping(target)
      ? null
      : actionOf(lab, event, target, clicked);
  if (!action) return;
  event.preventDefault();
  action();
}

export function useKeys(): void {
  const lab = useLab();
  const clicked = useRef(false);
  useWindowEvent("pointerup", () => (clicked.current = true));
  useWindowEvent("keydown", (event) => {
    if (event.key === "Tab") clicked.current = false;
    onKeyDown(lab, event, clicked.current);
  });
}
