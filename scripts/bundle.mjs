// Folds the page, its worker and the wasm into one dist/index.html that also runs from disk.
// The other files of dist/ only let a hosted copy be installed and reloaded offline.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { licences } from "./licences.mjs";

/** @type {(text: string) => string} */
const sha256 = (text) => createHash("sha256").update(text).digest("base64");

/** @type {(entry: string, options?: import("esbuild").BuildOptions) => Promise<{ js: string, css: string, sources: string[] }>} */
async function compile(entry, options = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outdir: "dist",
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    format: "iife",
    // As the message for old browsers in www/index.html has them.
    target: ["chrome111", "firefox119", "safari16.4"],
    ...options,
  });
  /** @type {(ending: string) => string} */
  const text = (ending) => outputFiles?.find((file) => file.path.endsWith(ending))?.text ?? "";
  const sources = Object.values(metafile?.outputs ?? {}).flatMap(({ inputs }) =>
    Object.keys(inputs),
  );
  return { js: text(".js"), css: text(".css"), sources };
}

/**
 * xz leaves the wasm a fifth smaller than gzip does, for a decoder of 8 kB.
 * @type {(file: string) => Buffer}
 */
function packed(file) {
  const flags = ["--stdout", "--check=crc32", "--lzma2=dict=2MiB,lc=4,pb=0"];
  return execFileSync("xz", [...flags, file], { maxBuffer: 1 << 26 });
}

const version = readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m)?.[1];
const worker = await compile("www/worker/worker.ts");
const boot = await compile("www/boot.ts", {
  define: { WORKER_SOURCE: JSON.stringify(worker.js) },
});
const plot = await compile("www/shared/plotLibrary.ts", { globalName: "plotLibrary" });
const page = await compile("www/main.tsx", { define: { VERSION: JSON.stringify(version) } });
const scriptHashes = [boot, plot, page].map(({ js }) => `'sha256-${sha256(js)}'`).join(" ");

/** @type {Record<string, string>} */
const parts = {
  policy: [
    "default-src 'none'",
    `script-src ${scriptHashes} 'wasm-unsafe-eval'`,
    `style-src 'sha256-${sha256(page.css)}'`,
    "worker-src blob: 'self'",
    "img-src data: blob: 'self'",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; "),
  icon: `data:image/svg+xml;base64,${readFileSync("www/site/icon.svg", "base64")}`,
  style: `<style>${page.css}</style>`,
  wasm: packed("www/generated/salmoncast_bg.wasm").toString("base64"),
  boot: `<script>${boot.js}</script>`,
  plot: plot.js,
  page: page.js,
  licences: licences([worker, boot, plot, page].flatMap(({ sources }) => sources)),
};
const html = readFileSync("www/index.html", "utf8").replace(
  /\{\{(\w+)\}\}/g,
  (_, name) => parts[name] ?? "",
);

rmSync("dist", { recursive: true, force: true });
cpSync("www/site", "dist", { recursive: true });
writeFileSync("dist/index.html", html);
const serviceWorker = await compile("www/app/serviceWorker.ts", {
  define: {
    BUILD: JSON.stringify(sha256(html)),
    SITE_FILES: JSON.stringify(readdirSync("www/site")),
  },
});
writeFileSync("dist/service-worker.js", serviceWorker.js);
console.log(`dist/index.html: ${Math.round(gzipSync(html).length / 1000)} kB gzipped`);
