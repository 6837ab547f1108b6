// Keeps loaded files in IndexedDB, so that they survive a reload. Each load is a record of its
// own: a large file is written once, and one tab never erases what another has added.
import type { TableChange, Warning } from "../generated/salmoncast";
import { notify } from "../shared/notices";
import { isRecord, warnOfLostStorage } from "../shared/persisted";
import { savedWork, storageName } from "../shared/savedCopy";
import { loads } from "../worker/client";
import type { Load } from "../worker/protocol";

const FORMAT = 1;
const STORE = "loads";
/** Present once anything has been stored. Until then a saved copy's own files are in force. */
const IN_USE_KEY = 0;
/** Some browsers never answer a request to open a database. */
const OPEN_TIMEOUT_MS = 5000;

/** What a load did when it was made. */
export interface Receipt {
  changes: TableChange[];
  warnings: Warning[];
}

interface Format1 extends Load {
  format: 1;
  receipt?: Receipt;
}

export const receipts = new WeakMap<Load, Receipt>();

let database: IDBDatabase | undefined;
let keys = new Map<Load, IDBValidKey>();
let writing: Promise<void> = Promise.resolve();

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(storageName, 1);
    request.onupgradeneeded = () =>
      request.result.createObjectStore(STORE, { autoIncrement: true });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(() => reject(new Error("The database did not open.")), OPEN_TIMEOUT_MS);
  });
}

/** Runs `work` as one transaction, and gives its result once that is safely done. */
function transact<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => T): Promise<T> {
  return new Promise((resolve, reject) => {
    if (!database) throw new Error("Storage is blocked.");
    const transaction = database.transaction(STORE, mode);
    transaction.onabort = () => reject(transaction.error);
    try {
      const result = work(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(result);
    } catch {
      transaction.abort();
    }
  });
}

function isFormat1(record: unknown): record is Format1 {
  const isFile = (file: unknown) =>
    isRecord(file) && typeof file.name === "string" && file.bytes instanceof Uint8Array;
  return (
    isRecord(record) &&
    record.format === FORMAT &&
    Array.isArray(record.files) &&
    record.files.every(isFile)
  );
}

async function read(): Promise<readonly Load[] | undefined> {
  database = await open();
  const [found, records] = await transact(
    "readonly",
    (store) => [store.getAllKeys(), store.getAll()] as const,
  );
  found.result.forEach((key, index) => {
    const record: unknown = records.result[index];
    if (isFormat1(record)) {
      const load = { files: record.files, mode: record.mode };
      keys.set(load, key);
      if (record.receipt) receipts.set(load, record.receipt);
    } else if (key !== IN_USE_KEY) {
      notify("Some files kept in this browser are in a form that this version cannot read.");
    }
  });
  return found.result.length > 0 ? [...keys.keys()] : undefined;
}

async function write(current: readonly Load[]): Promise<void> {
  // Keys give the order, so everything from the first new load on takes a new key.
  const firstNew = current.findIndex((load) => !keys.has(load));
  const added = firstNew < 0 ? [] : current.slice(firstNew);
  const kept = [...keys].filter(([load]) => current.includes(load) && !added.includes(load));
  const next = new Map(kept);
  await transact("readwrite", (store) => {
    store.put({ format: FORMAT }, IN_USE_KEY);
    for (const [load, key] of keys) if (!next.has(load)) store.delete(key);
    for (const load of added) {
      const record: Format1 = { format: FORMAT, ...load, receipt: receipts.get(load) };
      const request = store.add(record);
      request.onsuccess = () => next.set(load, request.result);
    }
  });
  keys = next;
}

/** Settles once every change so far is stored, or known to be lost. */
export const stored = (): Promise<void> => writing;

/** The loads that the page starts with. From then on it stores each change. Never rejects. */
export async function storedLoads(): Promise<readonly Load[]> {
  // Blocked storage is reported when there is something to keep.
  const initial = (await read().catch(() => undefined)) ?? savedWork?.loads ?? [];
  const before = loads.peek();
  loads.subscribe((current) => {
    if (current === before || current === initial) return;
    // A turn later, whoever made the load has filed its receipt.
    writing = writing
      .then(() => new Promise((resume) => setTimeout(resume)))
      .then(() => write(loads.peek()))
      .catch(() => (loads.peek().length > 0 ? warnOfLostStorage() : undefined));
  });
  return initial;
}
