// The page from disk, from a host, and as a saved copy. The loaded effort is made up.

import { appendFileSync, copyFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/serve.mjs";
import {
  button,
  figures,
  openSeasonFile,
  optionNames,
  sharedLink,
  withSanFranciscoDates,
} from "./planner";
import { test as base, downloaded, expect, loadCsv, settled, watched } from "./support";

const EFFORT = "year,month,area,sector,effort\n2019,6,SF,commercial,4000\n";
const OPTION = { ...withSanFranciscoDates(["07-01/07-20"]), name: "July" };

/** A copy of dist/, served under a sub-path. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  site: async ({}, use, info) => {
    const folder = info.outputPath("site");
    cpSync("dist", folder, { recursive: true });
    const server = await serve(folder, 0);
    const asked = [];
    server.on("request", (request) => asked.push(request.url));
    const stop = () => server.close().closeAllConnections();
    await use({ folder, asked, stop, url: `http://127.0.0.1:${server.address().port}/a/b/` });
    stop();
  },
});

async function visit(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await expect(figures(page)).toHaveCount(2);
}

async function saveCopy(page, name) {
  const path = test.info().outputPath(name);
  writeFileSync(path, await downloaded(page, () => button(page, "Save offline copy").click()));
  return pathToFileURL(path).href;
}

test("index.html alone, offline, scores, draws and loads a CSV", async ({ page }, info) => {
  copyFileSync("dist/index.html", info.outputPath("alone.html"));
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(info.outputPath("alone.html")).href);
  await expect(figures(page)).toHaveText(["135,302", "13.1%"]);
  await page.getByRole("link", { name: "History" }).click();
  await expect(page.locator(".plot svg").first()).toBeVisible();
  const lead = await page.locator(".lead").innerText();

  await loadCsv(page, EFFORT, "History");
  await expect(page.locator(".lead")).not.toHaveText(lead);
  await page.getByRole("link", { name: "Season" }).click();
  await expect(figures(page).first()).not.toHaveText("135,302");
});

test("after one visit it reloads with no network, and can be installed", async ({ page, site }) => {
  await visit(page, site.url);
  await openSeasonFile(page, OPTION);
  const [before, link] = [await figures(page).allInnerTexts(), await sharedLink(page)];
  const devtools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  // A test's browser profile is a private one, which can install nothing.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  expect((await devtools.send("Page.getAppManifest")).manifest.startUrl).toBe(site.url);
  expect(site.asked.filter((path) => !path.startsWith("/a/b/"))).toEqual([]);

  site.stop();
  await page.context().setOffline(true);
  await page.reload();
  await expect(figures(page)).toHaveText(before);
  for (const address of [`${site.url}index.html?from=mail`, link]) {
    await page.goto(address);
    await expect(figures(page)).toHaveText(before);
  }
});

test("a new version is offered, and waits until it is asked for", async ({ page, site }) => {
  await visit(page, site.url);
  await openSeasonFile(page, OPTION);
  appendFileSync(`${site.folder}/index.html`, '<meta name="newer">');
  const worker = `${site.folder}/service-worker.js`;
  writeFileSync(worker, readFileSync(worker, "utf8").replace(/[\w+/]{43}=/, "newer"));

  await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
  await expect(page.getByText("A new version of Salmoncast is ready")).toBeVisible();
  await page.reload();
  await expect(button(page, "Update now")).toBeVisible();
  await expect(page.locator('meta[name="newer"]')).toHaveCount(0);

  await button(page, "Update now").click();
  await expect(page.locator('meta[name="newer"]')).toHaveCount(1);
  await expect(optionNames(page).last()).toHaveText("B: July");
});

test("a saved copy holds options and data, and saves itself again", async ({
  page,
  browser,
  site,
}) => {
  await visit(page, site.url);
  await openSeasonFile(page, OPTION);
  const bundled = await figures(page).allInnerTexts();
  await loadCsv(page, EFFORT, "Season");
  const loaded = await figures(page).allInnerTexts();
  expect(loaded).not.toEqual(bundled);
  let copy = await saveCopy(page, "first.html");
  site.stop();

  for (const options of [2, 3]) {
    await watched(await browser.newPage({ offline: true }), async (elsewhere) => {
      await elsewhere.goto(copy);
      await expect(figures(elsewhere)).toHaveText(loaded);
      await expect(optionNames(elsewhere)).toHaveCount(options);
      expect(await sharedLink(elsewhere)).toContain(`${site.url}#season/`);
      await openSeasonFile(elsewhere, OPTION);
      await elsewhere.reload();
      await expect(optionNames(elsewhere)).toHaveCount(options + 1);
      await settled(elsewhere);
      copy = await saveCopy(elsewhere, `with-${options + 1}.html`);
    });
  }
});

test("a saved copy carries the licences of the code inside it", async ({ page, site }) => {
  await visit(page, site.url);
  await page.goto(`${await saveCopy(page, "copy.html")}#about`);
  await page.getByRole("heading", { name: "Software licences" }).click();
  for (const library of ["salmoncast", "quick-xml", "preact", "@observablehq/plot"]) {
    await expect(page.locator(".licences")).toContainText(library);
  }
  await expect(page.locator(".licences")).toContainText("Permission is hereby granted");
});

test("the page is at most 700 kB gzipped", () => {
  expect(gzipSync(readFileSync("dist/index.html")).length).toBeLessThanOrEqual(700_000);
});
