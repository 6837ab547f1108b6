// The page's size, and the wait for its first scored season when opened from disk.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const SLOWDOWN = 4;

/** Runs in the page. Notes when the score is painted, and how long the worker was waited for. */
function stopwatch() {
  let inWorker = 0;
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (task) {
    const sent = performance.now();
    // An event's time is when it was made, not when a busy page came to it.
    this.addEventListener("message", (event) => (inWorker += event.timeStamp - sent), {
      once: true,
    });
    post.call(this, task);
  };
  window.scored = new Promise((done) => {
    const watch = () =>
      document.querySelector(".verdict strong")
        ? setTimeout(() => done({ elapsed: performance.now(), inWorker }))
        : requestAnimationFrame(watch);
    watch();
  });
}

async function firstScore(bench, rate) {
  const times = [];
  for (let run = 0; run < 7; run++) {
    const page = await bench.browser.newPage({ viewport: { width: 360, height: 740 } });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate });
    await page.addInitScript(stopwatch);
    await page.goto(bench.url);
    times.push(await page.evaluate(() => window.scored));
    await page.context().close();
  }
  return (key) => bench.median(times.map((time) => time[key]));
}

export default async function (bench) {
  const size = gzipSync(readFileSync("dist/index.html")).length / 1000;
  bench.report("dist/index.html, gzipped", size, "kB", { atMost: 700 });
  const [usual, slowed] = [await firstScore(bench, 1), await firstScore(bench, SLOWDOWN)];
  bench.report("First scored season", usual("elapsed"), "ms");
  bench.report("  of which waiting for the worker", usual("inWorker"), "ms");
  bench.report("  with the processor slowed four times", slowed("elapsed"), "ms", { atMost: 1000 });
}
