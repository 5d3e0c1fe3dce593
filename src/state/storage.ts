// The browser's storage may be blocked or full, and the page must go on without it.
type Area = "localStorage" | "sessionStorage";

const PREFIX = "fejer-lab:";

export function recall(key: string, area: Area = "localStorage"): string | null {
  try {
    return window[area].getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Null removes the entry. Returns why it could not be done, or null. */
export function remember(
  key: string,
  value: string | null,
  area: Area = "localStorage",
): string | null {
  try {
    if (value === null) window[area].removeItem(PREFIX + key);
    else window[area].setItem(PREFIX + key, value);
    return null;
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError"
      ? "the browser's storage is full"
      : "the browser's storage is blocked";
  }
}

/** The keys that begin with `folder`, without it; null where storage is blocked. */
export function keysIn(folder: string): string[] | null {
  try {
    const start = PREFIX + folder;
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(start) ? key.slice(start.length) : [],
    );
  } catch {
    return null;
  }
}
