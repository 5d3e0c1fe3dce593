import { useEffect, useEffectEvent, useState } from "react";
import { useLab } from "../../state/store";

const INTERVAL = 130;

/** The value; but during a drag only a few times a second, which leaves the frames to the stage. */
export function useCalm<T>(value: T): T {
  const dragging = useLab(({ gesture }) => gesture !== null);
  const [held, setHeld] = useState(value);
  if (!dragging && held !== value) setHeld(value);
  const catchUp = useEffectEvent(() => setHeld(value));
  useEffect(() => {
    if (!dragging) return;
    const timer = setInterval(() => catchUp(), INTERVAL);
    return () => clearInterval(timer);
  }, [dragging]);
  return dragging ? held : value;
}
