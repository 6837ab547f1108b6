// The Season view's parts, for the tests that use it.
import { readFileSync, writeFileSync } from "node:fs";
import { cli, expect, settled, test } from "./support";

export const ADOPTED = JSON.parse(readFileSync("data/2021-adopted.season.json", "utf8"));

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const section = (page, title) => page.locator("summary", { hasText: title });
export const lane = (page, area) => page.locator(".lane button", { hasText: area });
export const verdict = (page) => page.getByRole("region", { name: "Verdict" });
export const optionNames = (page) =>
  page.getByRole("radiogroup", { name: "Option on show" }).locator("label");

export async function click(page, target) {
  await target.click();
  await settled(page);
}

export async function type(page, label, text) {
  await field(page, label).fill(text);
  await field(page, label).press("Enter");
  await settled(page);
}

/** The 2021 season with other commercial dates in San Francisco, from June to August. */
export function withSanFranciscoDates(dates) {
  const season = structuredClone(ADOPTED);
  const shared = season.openings.find(({ areas }) => `${areas}` === "SF,MO");
  season.openings.push({ ...shared, areas: ["SF"], dates });
  shared.areas = ["MO"];
  return season;
}

export const seasonFile = (season, name = "option.season.json") => ({
  name,
  mimeType: "application/json",
  buffer: Buffer.from(typeof season === "string" ? season : JSON.stringify(season)),
});

export async function openSeasonFile(page, season) {
  await button(page, "New option").click();
  await page.getByLabel("Open a season file").setInputFiles(seasonFile(season));
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await settled(page);
}

/** What the command line makes of a season. */
export function scoreOf(season, ...flags) {
  const path = test.info().outputPath("scored.season.json");
  writeFileSync(path, JSON.stringify(season));
  return JSON.parse(cli("season", path, "--format", "json", ...flags));
}

export const figuresOf = (score) => [
  Math.round(score.escapement).toLocaleString("en-US"),
  `${(score.winter_impact_rate * 100).toFixed(1)}%`,
];

export const figures = (page) => verdict(page).locator("strong");

export async function expectScoreOf(page, season, ...flags) {
  await expect(figures(page)).toHaveText(figuresOf(scoreOf(season, ...flags)));
}

export async function sharedLink(page) {
  await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  await button(page, "Close").click();
  return link;
}
