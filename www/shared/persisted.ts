// Signals that survive a reload, and travel in a saved copy.
import { type Signal, signal } from "@preact/signals";
import { notify } from "./notices";
import { savedWork, storageName } from "./savedCopy";

const FORMAT = 1;

const signals = new Map<string, Signal<unknown>>();

export function warnOfLostStorage(): void {
  notify(
    "This browser's storage is full or blocked. Your work is still here, but a reload would " +
      "lose it: use Save offline copy, at the foot of the page, to keep it.",
  );
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function unwrap(text: string | null): unknown {
  try {
    const entry: unknown = JSON.parse(text ?? "null");
    return isRecord(entry) && entry.format === FORMAT ? entry.value : undefined;
  } catch {
    return undefined;
  }
}

function read(name: string, isValid: (value: unknown) => boolean): unknown {
  try {
    const text = localStorage.getItem(name);
    if (text === null) return undefined;
    if (isValid(unwrap(text))) return unwrap(text);
    // The next edit would overwrite it.
    localStorage.setItem(`${name}:unreadable`, text);
    localStorage.removeItem(name);
    notify(`Work kept in this browser could not be read. It is set aside as ${name}:unreadable.`);
  } catch {
    // Blocked storage is reported when there is something to keep.
  }
  return undefined;
}

/** Call once for each key, at the top level of a module. Keys and shapes are stored formats. */
export function persisted<T>(
  key: string,
  initial: T,
  isValid: (value: unknown) => boolean = isRecord,
): Signal<T> {
  const name = `${storageName}:${key}`;
  const state = signal((read(name, isValid) ?? savedWork?.stored[key] ?? initial) as T);
  let inStorage = state.peek();
  state.subscribe((value) => {
    if (value === inStorage) return;
    inStorage = value;
    try {
      localStorage.setItem(name, JSON.stringify({ format: FORMAT, value }));
    } catch {
      warnOfLostStorage();
    }
  });
  // Following other tabs keeps this one from overwriting their work with an older state.
  addEventListener("storage", (event) => {
    const value = event.key === name ? unwrap(event.newValue) : undefined;
    if (value === undefined || !isValid(value)) return;
    inStorage = value as T;
    state.value = inStorage;
  });
  signals.set(key, state);
  return state;
}

export function everythingPersisted(): Record<string, unknown> {
  return Object.fromEntries([...signals].map(([key, state]) => [key, state.peek()]));
}
