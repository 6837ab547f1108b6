// Serves one version of the site from the cache. A newer one waits until the user asks for it, or
// until no page is open.

// The page's compiler settings do not know a service worker's globals.
interface WorkerEvent {
  request: Request;
  waitUntil: (work: Promise<unknown>) => void;
  respondWith: (response: Promise<Response>) => void;
}
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim: () => Promise<void> };
  skipWaiting: () => void;
  addEventListener: (type: string, listener: (event: WorkerEvent) => void) => void;
};

const { scope } = worker.registration;
/** Several copies of the site may share a host, and so its caches. */
const PREFIX = `salmoncast ${scope} `;
const CACHE = PREFIX + BUILD;

async function fillCache(): Promise<void> {
  const fresh = ["./", ...SITE_FILES].map((file) => new Request(file, { cache: "reload" }));
  await (await caches.open(CACHE)).addAll(fresh);
}

async function dropOldCaches(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  return (await caches.match(address, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(fillCache()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOldCaches()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));

export {};
