import { useRef } from "react";
import { useWindowEvent } from "../common/useWindowEvent";

/** Milliseconds in which the click of a tap has landed. */
const TAP = 150;

function typingPlace() {
  const focused = document.activeElement;
  if (focused?.matches("aside [contenteditable]")) return "text";
  return focused?.matches(".entry") ? "field" : "nowhere";
}

/**
 * Tells the styles where a phone's keyboard is typing, so that they make room. That outlasts the press
 * that takes the focus away: were the page to move at once, that click would land on something else.
 */
export function useTypingPlace(): void {
  const pressed = useRef(false);
  const update = () =>
    setTimeout(() => {
      if (!pressed.current) document.documentElement.dataset.typing = typingPlace();
    }, TAP);
  const release = () => {
    pressed.current = false;
    update();
  };
  useWindowEvent("pointerdown", () => (pressed.current = true));
  useWindowEvent("pointerup", release);
  useWindowEvent("pointercancel", release);
  useWindowEvent("focusin", update);
  useWindowEvent("focusout", update);
}
