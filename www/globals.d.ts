// Filled in by scripts/bundle.mjs.
declare const WORKER_SOURCE: string;
declare const VERSION: string;
/** The service worker's alone: a hash of the page, and the files of the site. */
declare const BUILD: string;
declare const SITE_FILES: string[];

declare module "*.css";
