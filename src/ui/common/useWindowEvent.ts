import { useEffect, useEffectEvent } from "react";

export function useWindowEvent<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): void {
  const handle = useEffectEvent(listener);
  useEffect(() => {
    const own = (event: WindowEventMap[Name]) => handle(event);
    addEventListener(name, own);
    return () => removeEventListener(name, own);
  }, [name]);
}
