// The page's size, and the wait for its first scored season when opened from disk.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const SLOWDOWN = 4;

/** Runs in the page. Notes when the verdict and the calendar have been painted. */
function stopwatch() {
  window.scored = new Promise((done) => {
    const watch = () =>
      document.querySelector(".verdict strong") && document.querySelector(".lane")
        ? setTimeout(() => done(performance.now()))
        : requestAnimationFrame(watch);
    watch();
  });
}

async function firstScore(bench, rate) {
  const times = [];
  for (let run = 0; run < 11; run++) {
    const page = await bench.browser.newPage({ viewport: { width: 360, height: 740 } });
    // The browser is still busy opening the tab, which is no part of the page's time.
    await page.waitForTimeout(1000);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate });
    await page.addInitScript(stopwatch);
    await page.goto(bench.url);
    times.push(await page.evaluate(() => window.scored));
    await page.context().close();
  }
  return bench.median(times);
}

export default async function (bench) {
  const size = gzipSync(readFileSync("dist/index.html")).length / 1000;
  bench.report("dist/index.html, gzipped", size, "kB", { atMost: 700 });
  const [usual, slowed] = [await firstScore(bench, 1), await firstScore(bench, SLOWDOWN)];
  bench.report("First scored season", usual, "ms");
  bench.report("  with the processor slowed four times", slowed, "ms", { atMost: 1000 });
}
