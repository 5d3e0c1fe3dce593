// Stores the site for offline use, and offers each new version. A tab reloads only when its own
// button is pressed; the address bar carries the open document across.
import type { Lab } from "../../state/lab";
import { isPresenting } from "../../state/route";

/** Milliseconds between two looks for a new version, in a page that is left open. */
const LOOK_EVERY = 30 * 60_000;

function reload(lab: Lab): void {
  lab.addressBar.flush();
  lab.address.reload();
}

/** Nothing is waiting where another tab has taken the update already. */
function update(lab: Lab, { waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return reload(lab);
  waiting.addEventListener("statechange", () => waiting.state !== "activating" && reload(lab));
  waiting.postMessage({ type: "SKIP_WAITING" });
}

/** The offer stays off a presentation's screen, and comes when that ends. */
function offer(lab: Lab, registration: ServiceWorkerRegistration): void {
  if (isPresenting(lab.router.getState().route)) {
    const stop = lab.router.subscribe(() => (stop(), offer(lab, registration)));
    return;
  }
  lab.notices.notify({
    topic: "update",
    tone: "news",
    text: "A new version of Fejér Lab is ready.",
    action: { label: "Update", run: () => update(lab, registration) },
  });
}

function watch(lab: Lab, registration: ServiceWorkerRegistration): void {
  // Whatever is installed after the first worker is a newer version than this page.
  const first = registration.active ?? registration.waiting ?? registration.installing;
  const follow = (worker: ServiceWorker | null) => {
    if (!worker || worker === first) return;
    const check = () =>
      worker.state === "installed" && registration.active && offer(lab, registration);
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

export function keepOffline(lab: Lab): void {
  try {
    void navigator.serviceWorker.register("sw.js", { updateViaCache: "none" }).then(
      (registration) => registration && watch(lab, registration),
      () => {},
    );
  } catch {
    // Over plain HTTP, and where storage is blocked, there is no service worker and no offline use.
  }
}
