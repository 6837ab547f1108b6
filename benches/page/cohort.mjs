// Loading and rebuilding a hatchery's worth of tags, on simulated files as wide as RMIS's own.

/** The made-up run leaves about this many recoveries for each fish released in a brood. */
const RECOVERIES_PER_RELEASE = 0.0082;
const UNREAD_COLUMNS = 32;

async function simulatedFiles(page, rows) {
  const released = Math.ceil((1.05 * rows) / RECOVERIES_PER_RELEASE);
  const request = { tool: "cohort-example", released };
  const { files } = await page.evaluate((request) => window.salmoncast.run(request), request);
  const padding = (cell) =>
    Array.from({ length: UNREAD_COLUMNS }, (_, n) => `,${cell(n)}`).join("");
  const filler = padding((n) => (n % 3 ? '"5000"' : ""));
  return files.map(({ name, text }) => {
    if (name.includes("recoveries")) {
      const [header, ...lines] = text.trimEnd().split("\n");
      if (lines.length < rows) throw new Error(`only ${lines.length} recoveries were simulated`);
      // Thinned evenly, so that every brood stays in.
      const kept = Array.from(
        { length: rows },
        (_, n) => lines[Math.floor((n * lines.length) / rows)],
      );
      text = [header + padding((n) => `other_${n}`), ...kept.map((line) => line + filler)].join(
        "\n",
      );
    }
    return { name, mimeType: "text/csv", buffer: Buffer.from(text) };
  });
}

/** From the choice of the files until the page says what was loaded. */
async function timeLoad(page, files) {
  await page.evaluate(() => {
    window.loadTime = new Promise((done) => {
      let start;
      addEventListener("change", () => (start = performance.now()), true);
      const outcome = document.querySelector(".file-drop .outcome");
      new MutationObserver(() => done(performance.now() - start)).observe(outcome, {
        childList: true,
      });
    });
  });
  await page.getByLabel("Choose files").setInputFiles(files);
  return page.evaluate(() => window.loadTime);
}

async function measure(bench, rows) {
  let page = await bench.open("data");
  const files = await simulatedFiles(page, rows);
  const loads = [];
  for (let run = 0; run < 5; run++) {
    await page.context().close();
    page = await bench.open("data");
    loads.push(await timeLoad(page, files));
  }
  const { recoveries } = await page.evaluate(() => window.salmoncast.run({ tool: "cohort" }));
  if (recoveries.used !== rows) throw new Error(`${recoveries.used} of ${rows} rows were used`);
  const replicates = await bench.time(page, { tool: "cohort", replicates: 1000 }, 5);
  await page.context().close();
  return { load: bench.median(loads), replicates };
}

export default async function (bench) {
  const small = await measure(bench, 9_000);
  const large = await measure(bench, 90_000);
  bench.report("Load 90,000 recoveries", large.load, "ms", { atMost: 1000 });
  bench.report("Rebuild them, with 1,000 replicates", large.replicates, "ms", { atMost: 3000 });
  bench.report("Load: 90,000 rows over 9,000", large.load / small.load, "times", { atMost: 12 });
  const ratio = large.replicates / small.replicates;
  bench.report("Rebuild: 90,000 rows over 9,000", ratio, "times", { atMost: 12 });
}
