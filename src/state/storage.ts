// The browser's storage may be blocked or full, and the page must go on without it.
import { createStore } from "zustand";
import { range } from "../math/vector";
import type { StorageArea, StoragePort } from "./ports";

const PREFIX = "fejer-lab:";

/** Undefined where nothing was stored, or what was cannot be read. */
export function parseStored(text: string | null): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

export function createStorage(port: StoragePort) {
  /** Counts the changes of the lasting storage, by this tab or another. */
  const store = createStore(() => ({ revision: 0 }));
  const noteChange = () => store.setState(({ revision }) => ({ revision: revision + 1 }));
  port.onChange(noteChange);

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
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError"
        ? "the browser's storage is full"
        : "the browser's storage is blocked";
    }
    if (area === "localStorage") noteChange();
    return null;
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

  return { ...store, recall, remember, keysIn, onChange: port.onChange };
}
