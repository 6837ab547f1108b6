// Lets a hosted page reload with no network, and be added to a home screen.
import { notify } from "../shared/notices";
import { savedWork } from "../shared/savedCopy";

function addLink(rel: string, href: string): void {
  document.head.append(Object.assign(document.createElement("link"), { rel, href }));
}

function offerUpdate(waiting: ServiceWorker): void {
  const update = () => {
    // Another tab may have taken the update already.
    if (waiting.state !== "installed") return location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    waiting.postMessage("take over");
  };
  notify("A new version of Salmoncast is ready. Updating keeps your work.", {
    label: "Update now",
    run: update,
  });
}

export async function installForOffline(): Promise<void> {
  // A file on disk, or a saved copy put on some host, has no neighbours to ask for.
  if (savedWork || !location.protocol.startsWith("http")) return;
  addLink("manifest", "manifest.webmanifest");
  addLink("apple-touch-icon", "icon-192.png");
  const registration = await navigator.serviceWorker?.register("service-worker.js").catch(() => {});
  if (!registration) return;
  const check = () => {
    if (registration.waiting && navigator.serviceWorker.controller)
      offerUpdate(registration.waiting);
  };
  const watch = () => registration.installing?.addEventListener("statechange", check);
  registration.addEventListener("updatefound", watch);
  watch();
  check();
}
