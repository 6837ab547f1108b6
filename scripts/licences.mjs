// The licence notices of the code inside the page, which must travel with every copy of it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, licence: string, folder: string }} Library */

/** @type {(command: string) => string} */
const cargo = (command) =>
  execFileSync("cargo", command.split(" "), { encoding: "utf8", maxBuffer: 2 ** 26 });

/** @type {() => Library[]} */
function crates() {
  const target = "wasm32-unknown-unknown";
  const linked = cargo(`tree --locked --target ${target} -e normal,no-proc-macro --prefix none`);
  /** @type {{ name: string, version: string, license: string, manifest_path: string }[]} */
  const all = JSON.parse(
    cargo(`metadata --locked --format-version 1 --filter-platform ${target}`),
  ).packages;
  return all
    .filter(({ name, version }) => `\n${linked}`.includes(`\n${name} v${version}`))
    .map((one) => ({ name: one.name, licence: one.license, folder: dirname(one.manifest_path) }));
}

/** @type {(sources: string[]) => Library[]} */
function npmPackages(sources) {
  const folders = sources.flatMap((path) => path.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return { name, licence: license, folder };
  });
}

/** @type {(library: Library) => string} */
function notice({ licence, folder }) {
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  // Where a library offers a choice of licence, we take one with a short text.
  const short = licence.includes(" AND ") ? [] : files.filter((file) => /mit|boost/i.test(file));
  const texts = (short.length > 0 ? short : files.filter((file) => !/apache/i.test(file))).map(
    (file) => readFileSync(join(folder, file), "utf8").replace(/\s+/g, " ").trim(),
  );
  return texts.join("\n") || `${licence}. The package holds no notice of its own.`;
}

/**
 * Each notice once, under the libraries that it covers.
 * @type {(sources: string[]) => string}
 */
export function licences(sources) {
  /** @type {Map<string, string[]>} */
  const namesByNotice = new Map();
  for (const library of [...crates(), ...npmPackages(sources)]) {
    const text = notice(library);
    namesByNotice.set(text, [...(namesByNotice.get(text) ?? []), library.name]);
  }
  return [...namesByNotice].map(([text, names]) => `${names.join(", ")}\n${text}`).join("\n\n");
}
