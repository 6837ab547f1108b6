// Filled in by scripts/bundle.mjs.
declare const WORKER_SOURCE: string;
declare const VERSION: string;

declare module "*.css";
