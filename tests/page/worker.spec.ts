import { cli, expect, open, runInPage, test } from "./support";

test("salmoncast.run returns what the command line prints", async ({ page }) => {
  await open(page, "tools");
  const printed = JSON.parse(cli("data", "--table", "winter_history", "--format", "json"));
  expect(await runInPage(page, { tool: "data", table: "winter_history" })).toEqual(printed);
});

test("a refused request names its fault, and the next one runs", async ({ page }) => {
  await open(page, "tools");
  await expect(runInPage(page, { tool: "trawl" })).rejects.toThrow(/tool: trawl is not allowed/);
  expect((await runInPage(page, { tool: "data" })).provenance.tool).toBe("data");
});

test("a number that JSON cannot hold is refused, not taken for a default", async ({ page }) => {
  await open(page, "tools");
  const request = { tool: "hindcast", what_if_effort: Number.NaN };
  await expect(runInPage(page, request)).rejects.toThrow(/NaN/);
});
