// Stores the site for offline use, and offers each new version. A tab reloads only when its own
// button is pressed; the address bar carries the open document across.
import { flushAddress } from "../../state/addressBar";
import { notify } from "../../state/notices";
import { useTour } from "../../state/tour";

/** Milliseconds between two looks for a new version, in a page that is left open. */
const LOOK_EVERY = 30 * 60_000;

function reload(): void {
  flushAddress();
  location.reload();
}

/** Nothing is waiting where another tab has taken the update already. */
function update({ waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return reload();
  waiting.addEventListener("statechange", () => waiting.state !== "activating" && reload());
  waiting.postMessage({ type: "SKIP_WAITING" });
}

/** The offer stays off a presentation's screen, and comes when that ends. */
function offer(registration: ServiceWorkerRegistration): void {
  if (useTour.getState().presenting) {
    const stop = useTour.subscribe(() => (stop(), offer(registration)));
    return;
  }
  notify({
    topic: "update",
    tone: "news",
    text: "A new version of Fejér Lab is ready.",
    action: { label: "Update", run: () => update(registration) },
  });
}

function watch(registration: ServiceWorkerRegistration): void {
  // Whatever is installed after the first worker is a newer version than this page.
  const first = registration.active ?? registration.waiting ?? registration.installing;
  const follow = (worker: ServiceWorker | null) => {
    if (!worker || worker === first) return;
    const check = () => worker.state === "installed" && registration.active && offer(registration);
    worker.addEventListener("statechange", check);
    check();
  };
  follow(registration.waiting);
  follow(registration.installing);
  registration.addEventListener("updatefound", () => follow(registration.installing));

  const look = () => void (navigator.onLine && registration.update().catch(() => {}));
  setInterval(look, LOOK_EVERY);
  addEventListener("online", look);
  document.addEventListener("visibilitychange", () => document.hidden || look());

  const entry = document.querySelector<HTMLScriptElement>("script[type=module]")?.src;
  registration.active?.postMessage({ type: "OPENED", entry });
}

try {
  void navigator.serviceWorker.register("sw.js", { updateViaCache: "none" }).then(
    (registration) => registration && watch(registration),
    () => {},
  );
} catch {
  // Over plain HTTP, and where storage is blocked, there is no service worker and no offline use.
}
