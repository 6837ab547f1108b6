// What the reader has changed in History.
import { signal } from "@preact/signals";
import { isRecord, persisted } from "../shared/persisted";
import type { Report, RequestOf } from "../worker/protocol";

export type Settings = RequestOf<"hindcast">;
export type Hindcast = Report<"hindcast">;

const isChange = (value: unknown) => isRecord(value) && Array.isArray(value.closed ?? []);

/** Only the shape that the forms walk. The core checks the values. */
function isSettings(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const changes = value.what_if ?? [];
  return Array.isArray(changes) && changes.every(isChange);
}

export const settings = persisted<Settings>("history", {}, isSettings);

/** Which of the older method's series are drawn over the hindcast, and its constants. */
export const overlays = signal({ ocean: false, river: false });
export const indexSettings = signal<RequestOf<"cvi">>({});

/** The settings that made a report, which during a drag are not yet those in the form. */
export const settingsOf = (report: Hindcast) => report.provenance.settings as Required<Settings>;

export const MODEL_KEYS = [
  "natural_mortality",
  "dropoff_mortality",
  "legal_share_floor",
  "early_share",
  "commercial_release_mortality",
  "recreational_release_mortality",
  "early_years",
  "resample_years",
  "years",
] as const;

/** Without the keys that cannot change the hindcast's inputs, so those are not asked for again. */
export function modelSettings(): Settings {
  const given = MODEL_KEYS.filter((key) => key in settings.value);
  return Object.fromEntries(given.map((key) => [key, settings.value[key]]));
}
