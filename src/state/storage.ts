// The browser's storage may be blocked or full, and the page must go on without it.
import { range } from "../math/vector";
import type { StorageArea, StoragePort } from "./ports";

const PREFIX = "fejer-lab:";

export function createStorage(port: StoragePort) {
  function recall(key: string, area: StorageArea = "localStorage"): string | null {
    try {
      return port.area(area).getItem(PREFIX + key);
    } catch {
      return null;
    }
  }

  /** Null removes the entry. Returns why it could not be done, or null. */
  function remember(
    key: string,
    value: string | null,
    area: StorageArea = "localStorage",
  ): string | null {
    try {
      if (value === null) port.area(area).removeItem(PREFIX + key);
      else port.area(area).setItem(PREFIX + key, value);
      return null;
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError"
        ? "the browser's storage is full"
        : "the browser's storage is blocked";
    }
  }

  /** The keys that begin with `folder`, without it; null where storage is blocked. */
  function keysIn(folder: string): string[] | null {
    try {
      const start = PREFIX + folder;
      const area = port.area("localStorage");
      return range(area.length).flatMap((index) => {
        const key = area.key(index);
        return key?.startsWith(start) ? key.slice(start.length) : [];
      });
    } catch {
      return null;
    }
  }

  return { recall, remember, keysIn, onChange: port.onChange };
}
