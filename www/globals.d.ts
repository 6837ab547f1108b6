// Filled in by scripts/bundle.mjs.
declare const WORKER_SOURCE: string;
declare const VERSION: string;
/** The service worker's alone: a hash of the page, and the files of the site. */
declare const BUILD: string;
declare const SITE_FILES: string[];

declare module "*.css";

/** From www/boot.ts: a worker that has been given the wasm. */
declare const newWorker: () => Worker;
/** From www/main.tsx, for `salmoncast.run`, which is there before it. */
declare const runFromScript: (request: unknown) => Promise<unknown>;
