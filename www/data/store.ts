// Keeps loaded files across a reload.
import { savedWork } from "../shared/savedCopy";
import type { Load } from "../worker/protocol";

/** The loads that the page starts with. Never rejects. */
export async function storedLoads(): Promise<readonly Load[]> {
  return savedWork?.loads ?? [];
}
