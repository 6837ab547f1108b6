import { download } from "../shared/download";
import { notify } from "../shared/notices";
import { everythingPersisted } from "../shared/persisted";
import { encodeWork, homeAddress } from "../shared/savedCopy";
import { loads } from "../worker/client";

// This script is a running copy of one that the page holds already.
document.currentScript?.remove();
/** The page as it was served, taken before anything is drawn in it or added to it. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

/** Downloads the page with the user's options and data inside it. */
export function saveOfflineCopy(): void {
  try {
    const copy = pristine.cloneNode(true) as HTMLElement;
    const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
    const work = { id, home: homeAddress, stored: everythingPersisted(), loads: loads.value };
    copy.querySelector("#saved")?.replaceChildren(encodeWork(work));
    download("salmoncast.html", `<!doctype html>\n${copy.outerHTML}`, "text/html");
  } catch (error) {
    notify(`The copy could not be made (${error}). Remove the largest loaded files and try again.`);
  }
}
