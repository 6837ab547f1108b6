// The page's only way to the core. Jobs run in order; a lost worker is replaced and given the
// user's files again.
import { signal } from "@preact/signals";
import type { ToolInfo } from "../generated/salmoncast";
import { notify } from "../shared/notices";
import { Connection, Refusal } from "./connection";
import type { BaseReport, Load, Report, RequestOf, Task, ToolName } from "./protocol";

/** A cancelled job that ends within this time is cheaper to wait for than a new worker. */
const GRACE_MS = 400;

export class Cancelled extends Error {}

export interface JobOptions {
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

/** Every load in force, oldest first. */
export const loads = signal<readonly Load[]>([]);
/** Each tool's controls and defaults. Empty until the worker has started. */
export const tools = signal<readonly ToolInfo[]>([]);

let connection: Connection | undefined;
let queue: Promise<unknown> = Promise.resolve();

function enqueue<T>(job: () => Promise<T>): Promise<T> {
  const result = queue.then(job);
  queue = result.catch(() => {});
  return result;
}

async function replay(worker: Connection): Promise<void> {
  for (const load of loads.peek()) {
    try {
      await worker.ask({ kind: "load", load });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      notify(`Files that you loaded before are not in use. ${error.message}`);
    }
  }
}

async function connect(): Promise<Connection> {
  if (connection?.alive) return connection;
  connection = new Connection();
  tools.value = (await connection.ask({ kind: "tools" })) as ToolInfo[];
  await replay(connection);
  return connection;
}

async function perform(task: Task, { signal, onProgress }: JobOptions): Promise<unknown> {
  let timer: number | undefined;
  let stop = (): void => {};
  try {
    const worker = await connect();
    if (signal?.aborted) throw new Cancelled("Cancelled.");
    stop = () => {
      timer = window.setTimeout(() => worker.close(new Cancelled("Cancelled.")), GRACE_MS);
    };
    signal?.addEventListener("abort", stop);
    const value = await worker.ask(task, onProgress);
    if (task.kind === "load" && signal?.aborted) {
      // The worker has the files already, so only a new one is without them.
      worker.close();
      throw new Cancelled("Cancelled.");
    }
    return value;
  } catch (error) {
    if (error instanceof Refusal || error instanceof Cancelled) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new Error(`The calculator stopped unexpectedly (${cause}). Your work is kept.`);
  } finally {
    signal?.removeEventListener("abort", stop);
    clearTimeout(timer);
  }
}

/** Starts the worker. No job runs before the stored files are in. */
export function start(stored: Promise<readonly Load[]>): Promise<void> {
  return enqueue(async () => {
    const [worker, earlier] = await Promise.all([connect(), stored]);
    if (earlier.length === 0) return;
    loads.value = earlier;
    await replay(worker);
  });
}

/** JSON would pass NaN off as "not given", and the core cannot read half of an emoji. */
function forJson(_key: string, value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  return typeof value === "string" ? value.toWellFormed() : value;
}

/** Sends a request as a script wrote it, for `salmoncast.run`. */
export async function runRequest(request: unknown, options: JobOptions = {}): Promise<unknown> {
  const json = JSON.stringify(request ?? null, forJson);
  return enqueue(() => perform({ kind: "run", json }, options));
}

export function run<T extends ToolName>(
  tool: T,
  request: RequestOf<T>,
  options?: JobOptions,
): Promise<Report<T>> {
  return runRequest({ tool, ...request }, options) as Promise<Report<T>>;
}

/** Loads files over the tables in use. If it fails or is cancelled, nothing has changed. */
export function load(added: Load, options: JobOptions = {}): Promise<BaseReport> {
  return enqueue(async () => {
    const report = await perform({ kind: "load", load: added }, options);
    loads.value = [...loads.value, added];
    return report as BaseReport;
  });
}

/** Goes back to the bundled figures with only these loads over them. */
export function replaceLoads(kept: readonly Load[]): Promise<void> {
  return enqueue(async () => {
    connection?.close();
    loads.value = kept;
  });
}
