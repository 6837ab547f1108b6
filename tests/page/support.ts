// What the browser tests share.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";

export { expect };

export const PAGE = pathToFileURL(resolve("dist/index.html")).href;
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const LAPTOP = { viewport: { width: 1280, height: 800 } };

/** Every test fails on a script error, a breach of the page's policy or a network request. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      const local = /^(file:|blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url());
      if (!local) faults.push(`request to ${request.url()}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Waits until nothing on the page is waiting for the worker. */
export async function settled(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
}

export async function open(page, view = "season") {
  await page.goto(`${PAGE}#${view}`);
  await expect(page.locator("#app h1")).toBeAttached();
  await settled(page);
}

export async function openEverySection(page) {
  const closed = page.locator("details:not([open]) > summary:visible");
  while ((await closed.count()) > 0) {
    await closed.first().click();
    await settled(page);
  }
}

export const runInPage = (page, request) =>
  page.evaluate((request) => window.salmoncast.run(request), request);

/** Standard output of the command line, in whichever build is newer. */
export function cli(...flags) {
  const [program] = ["target/release/salmoncast", "target/debug/salmoncast"]
    .filter((path) => existsSync(path))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  return execFileSync(program, flags, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}

/** The bytes of the file that `action` saves. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

/** A path in ../shared/field-files, which is not part of the project. Skips the test without it. */
export function fieldFile(name) {
  const path = resolve("../shared/field-files", name);
  test.skip(!existsSync(path), `no field file ${name}`);
  return path;
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ rules: { "target-size": { enabled: true } } }),
  );
  const findings = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`),
  );
  expect(findings).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(overflow, "the page scrolls sideways").toBeLessThanOrEqual(page.viewportSize().width);
}
