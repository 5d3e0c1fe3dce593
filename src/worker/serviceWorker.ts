// Keeps the site for offline use. Each build has a cache of its own, which outlives the build for
// as long as a page may still ask for one of its parts.

/** The build fills this in. Paths are relative to the site's folder. */
declare const BUILD: { id: string; entry: string; files: string[] };

interface Extendable {
  waitUntil(work: Promise<unknown>): void;
}

interface Events {
  install: Extendable;
  activate: Extendable;
  message: Extendable & { data?: { type?: string; entry?: string } };
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
}

/** What is used of the global scope. TypeScript's own types for it cannot stand beside the DOM's. */
declare const self: {
  registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  addEventListener<Name extends keyof Events>(name: Name, on: (event: Events[Name]) => void): void;
};

const { id, entry, files } = BUILD;
const { scope } = self.registration;
const PAGE = "index.html";

/** An address has no space in it, so no copy's prefix begins another's. */
const PREFIX = `fejer-lab ${scope} `;
const CACHE = PREFIX + id;
const FIRST_RELEASE_CACHE = `workbox-precache-v2-${scope}`;

/** Such a file has its hash in its name, so a copy from any build is the right one. */
const isAsset = (file: string) => /^assets\/[^/]+$/.test(file);

const otherCaches = async () =>
  (await caches.keys()).filter(
    (name) => name !== CACHE && (name.startsWith(PREFIX) || name === FIRST_RELEASE_CACHE),
  );

async function stored(file: string): Promise<Response | undefined> {
  const own = await caches.match(scope + file, { cacheName: CACHE });
  if (own || !isAsset(file)) return own;
  for (const cacheName of await otherCaches()) {
    const other = await caches.match(scope + file, { cacheName });
    if (other) return other;
  }
}

async function download(file: string): Promise<Response> {
  const response = await fetch(scope + file, { cache: isAsset(file) ? "default" : "reload" });
  const type = response.headers.get("Content-Type") ?? "";
  const body = await response.blob();
  // While an upload is under way a host has the old page, or its own page for a missing file.
  const isRight = file === PAGE ? (await body.text()).includes(entry) : !type.includes("html");
  if (!response.ok || !isRight) throw new Error(`The host does not have this build's ${file}.`);
  // A new response, since one that was redirected may not answer a navigation.
  return new Response(body, { headers: response.headers });
}

async function install(): Promise<void> {
  const responses = await Promise.all(
    files.map(async (file) => (isAsset(file) && (await stored(file))) || download(file)),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(files.map((file, i) => cache.put(scope + file, responses[i])));
}

/** Called when a page of this build has opened: if it is the only page, no other build is in use. */
async function dropOtherBuilds(): Promise<void> {
  const others = await otherCaches();
  const clients = await self.clients.matchAll({ includeUncontrolled: true });
  const pages = clients.filter(({ url }) => new URL(".", url).href === scope);
  const { installing, waiting } = self.registration;
  if (pages.length <= 1 && !installing && !waiting)
    await Promise.all(others.map((name) => caches.delete(name)));
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  // Pages of every release ask for an update with this word.
  if (event.data?.type === "SKIP_WAITING") event.waitUntil(self.skipWaiting());
  if (event.data?.type === "OPENED" && event.data.entry === scope + entry)
    event.waitUntil(dropOtherBuilds());
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).split(/[?#]/)[0] || PAGE;
  if (files.includes(file) || isAsset(file)) {
    const kept = stored(file).catch(() => undefined);
    event.respondWith(kept.then((response) => response ?? fetch(request)));
  }
});

export {};
