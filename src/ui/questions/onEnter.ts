import type { KeyboardEvent } from "react";

/** Enter in a field, as a form would take it. A sandboxed frame may never submit a real form. */
export const onEnter =
  (run: () => void) =>
  ({ key, target, nativeEvent }: KeyboardEvent): void => {
    if (key === "Enter" && target instanceof HTMLInputElement && !nativeEvent.isComposing) run();
  };
