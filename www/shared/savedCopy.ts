// The user's work, as it is carried inside a saved copy of the page.
import type { LoadMode } from "../generated/salmoncast";
import type { Load } from "../worker/protocol";
import { fromBase64, toBase64 } from "./base64";

export interface SavedWork {
  /** Keeps this copy's later edits apart from other copies', which share the disk's storage. */
  id: string;
  /** What `persisted` signals held, by key. */
  stored: Record<string, unknown>;
  loads: readonly Load[];
}

interface Format1 extends Omit<SavedWork, "loads"> {
  format: 1;
  loads: { mode: LoadMode; files: { name: string; base64: string }[] }[];
}

export function encodeWork({ id, stored, loads }: SavedWork): string {
  const encoded: Format1 = {
    format: 1,
    id,
    stored,
    loads: loads.map(({ mode, files }) => ({
      mode,
      files: files.map(({ name, bytes }) => ({ name, base64: toBase64(bytes) })),
    })),
  };
  // Otherwise a user's text could close the script element that holds it.
  return JSON.stringify(encoded).replaceAll("<", "\\u003c");
}

function decodeWork(text: string): SavedWork {
  const { id, stored, loads } = JSON.parse(text) as Format1;
  return {
    id,
    stored,
    loads: loads.map(({ mode, files }) => ({
      mode,
      files: files.map(({ name, base64 }) => ({ name, bytes: fromBase64(base64) })),
    })),
  };
}

const embedded = document.getElementById("saved")?.textContent;

/** Absent unless this page is a saved copy. */
export const savedWork: SavedWork | undefined = embedded ? decodeWork(embedded) : undefined;

/** The name under which this page keeps things in the browser. */
export const storageName: string = savedWork ? `salmoncast-${savedWork.id}` : "salmoncast";
