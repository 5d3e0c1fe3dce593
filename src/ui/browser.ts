// The lab's ports in a browser.
import type { Ports } from "../state/ports";
import { startWorker } from "../worker/start";
import { pageAddress } from "./savedPage";

export const browserPorts = (): Ports => ({
  workers: { cores: navigator.hardwareConcurrency ?? 2, start: startWorker },
  storage: {
    area: (name) => window[name],
    onChange: (listener) => addEventListener("storage", listener),
  },
  clock: {
    now: () => performance.now(),
    date: () => Date.now(),
    setTimeout: (run, delay) => window.setTimeout(run, delay),
    clearTimeout: (timer) => clearTimeout(timer),
    requestAnimationFrame: (run) => requestAnimationFrame(run),
    cancelAnimationFrame: (frame) => cancelAnimationFrame(frame),
  },
  address: {
    query: pageAddress().search,
    wasReloaded: performance
      .getEntriesByType("navigation")
      .some((entry) => "type" in entry && entry.type === "reload"),
    fragment: () => pageAddress().hash,
    note: () => history.state,
    write: (fragment, note, asNewEntry) =>
      history[asNewEntry ? "pushState" : "replaceState"](note, "", fragment),
    onChange: (listener) => addEventListener("hashchange", listener),
    onLeave(listener) {
      addEventListener("pagehide", listener);
      document.addEventListener("visibilitychange", () => document.hidden && listener());
    },
    hostAnswers: () =>
      fetch(location.pathname, { cache: "no-store" }).then(
        (response) => response.ok,
        () => false,
      ),
    reload: () => location.reload(),
  },
  prefersStillness: () => matchMedia("(prefers-reduced-motion: reduce)").matches,
});
