import { cameraMode } from "../../figures/camera";
import { leadingPane } from "../../state/arranging";
import { goTo, stepIteration, stepPhase, togglePlaying } from "../../state/player";
import { embedded } from "../../state/preferences";
import { lookThrough, redo, undo, useLab } from "../../state/store";
import { startPresenting, stopPresenting, useTour } from "../../state/tour";
import { useWindowEvent } from "../common/useWindowEvent";
import { onScreen } from "../stage/onScreen";
import { openDialog } from "./dialog";

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches(
    "textarea, [contenteditable], input:not([type=range], [type=checkbox], [type=radio])",
  );

function toggleFollowing(): void {
  const id = leadingPane();
  const shown = onScreen.get(id);
  if (!shown) return;
  const mode = cameraMode(shown.figure, useLab.getState().document.view.figures[id]?.camera);
  lookThrough(id, { camera: mode === "follow" ? "fit" : "follow" });
}

/** What a key does, unless the control that has the focus uses it itself. */
function actionOf({ key, shiftKey }: KeyboardEvent, target: Element): (() => void) | null {
  const { presenting } = useTour.getState();
  if (key === "?" && !embedded) return () => openDialog("keys");
  if (key === "Escape" && presenting) return stopPresenting;
  if (target.matches("select")) return null;
  if (key === "f") return toggleFollowing;
  if (key === "p" && !embedded) return presenting ? stopPresenting : startPresenting;
  if (key === " ")
    return target.matches("button, summary, a, input:not([type=range])") ? null : togglePlaying;
  if (target.matches("input:not([type=checkbox]), [role=tab], .scrolls, .statement")) return null;
  if (key === "Home") return () => goTo(0);
  if (key === "End") return () => goTo(Number.MAX_SAFE_INTEGER / 8);
  const by = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
  return by === 0 ? null : () => (shiftKey ? stepIteration(by) : stepPhase(by));
}

function onKeyDown(event: KeyboardEvent): void {
  const target = event.target instanceof Element ? event.target : document.body;
  if (event.defaultPrevented || event.altKey || target.closest("dialog")) return;
  // A lesson has no player and nothing to undo, but it can be presented.
  if (useTour.getState().lesson && !["p", "Escape"].includes(event.key)) return;
  const command = event.ctrlKey || event.metaKey;
  const letter = event.key.toLowerCase();
  // A valid field has already changed the document, so undoing there means the document's undo.
  const undoesText = target.matches("textarea, [contenteditable], [aria-invalid=true]");
  const history = letter === "z" ? (event.shiftKey ? redo : undo) : letter === "y" ? redo : null;
  const action = command
    ? undoesText
      ? null
      : history
    : isTyping(target)
      ? null
      : actionOf(event, target);
  if (!action) return;
  event.preventDefault();
  action();
}

export const useKeys = (): void => useWindowEvent("keydown", onKeyDown);
