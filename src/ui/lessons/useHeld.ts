import { useState, type DOMAttributes } from "react";
import { useWindowEvent } from "../common/useWindowEvent";

/** Whether a pointer or a key is down on the element that is given the handlers. */
export function useHeld(): [boolean, DOMAttributes<Element>] {
  const [held, setHeld] = useState(false);
  const [hold, release] = [() => setHeld(true), () => setHeld(false)];
  useWindowEvent("pointerup", release);
  useWindowEvent("pointercancel", release);
  useWindowEvent("keyup", release);
  useWindowEvent("blur", release);
  return [held, { onPointerDownCapture: hold, onKeyDownCapture: hold }];
}
