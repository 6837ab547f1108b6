// Rescoring a season, and each search, through the worker. The seasons over their limits are made up.
import { readFileSync } from "node:fs";

const ADOPTED = JSON.parse(readFileSync("data/2021-adopted.season.json", "utf8"));
const opening = (sector, areas, dates, size_limit) => ({ sector, areas, dates, size_limit });

/** Everything open that has an estimate: about 3,000 days to choose among. */
const WIDE_OPEN = {
  ...ADOPTED,
  openings: [
    opening("commercial", ["NO", "CO", "KO", "FB", "SF", "MO"], ["04-01/10-31"], 27),
    opening("recreational", ["NO", "CO", "KO", "KC", "FB", "SF", "MO"], ["03-01/11-15"], 20),
  ],
};

const OVER_LIMITS = {
  "2021 on a low fall forecast": { ...ADOPTED, sacramento_index: 200_000 },
  "2021 on a low winter forecast": { ...ADOPTED, winter_forecast: 400 },
  "2021 with both low": { ...ADOPTED, sacramento_index: 230_000, winter_forecast: 400 },
  "every area open all season": WIDE_OPEN,
  "the same, on a low winter forecast": { ...WIDE_OPEN, winter_forecast: 400 },
};

export default async function (bench) {
  const page = await bench.open();
  const rescoring = await bench.time(page, { tool: "season", season: ADOPTED }, 49);
  bench.report("Rescore the 2021 season", rescoring, "ms", { atMost: 16 });

  const search = async (label, request) =>
    bench.report(label, await bench.time(page, request), "ms", { atMost: 200 });
  const longest = {
    ...ADOPTED,
    sacramento_index: 240_000,
    openings: [
      ...ADOPTED.openings.filter(({ sector }) => sector === "recreational"),
      opening("commercial", ["NO", "CO"], ["03-01/03-02"], 28),
    ],
  };
  await search("Latest closing date, from March to the year's end", {
    tool: "season-extend",
    season: longest,
    opening: longest.openings.length - 1,
  });
  const quota = ADOPTED.openings.findIndex((one) => one.quota);
  await search("Largest quota", { tool: "season-extend", season: ADOPTED, opening: quota });
  await search("The cost of a day, everywhere", { tool: "season-day-cost", season: ADOPTED });
  await search("Calibration factors", {
    tool: "season-calibrate",
    season: ADOPTED,
    escapement: 133_913,
    winter_impact_rate: 0.147,
  });
  for (const [name, season] of Object.entries(OVER_LIMITS)) {
    const request = { tool: "season-cut", season };
    const { days, at_least } = await page.evaluate((one) => window.salmoncast.run(one), request);
    if (!(days > 0)) throw new Error(`${name} has no cut to find`);
    const bound = at_least < days ? `, at least ${at_least}` : "";
    await search(`Fewest days: ${name} (${days}${bound})`, request);
  }
}
