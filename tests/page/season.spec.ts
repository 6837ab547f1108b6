// Drafting a season and asking questions of it. Changed seasons here are made up.
import { writeFileSync } from "node:fs";
import {
  ADOPTED,
  button,
  click,
  expectScoreOf,
  field,
  figures,
  lane,
  openSeasonFile,
  optionNames,
  scoreOf,
  seasonFile,
  section,
  sharedLink,
  type,
  verdict,
  withSanFranciscoDates,
} from "./planner";
import {
  cli,
  downloaded,
  expect,
  LAPTOP,
  loadCsv,
  open,
  PHONE,
  runInPage,
  settled,
  test,
  watched,
} from "./support";

test.use(LAPTOP);
test.beforeEach(({ page }) => open(page));

const dates = (page) => field(page, "Open dates");

async function savedSeason(page) {
  await button(page, "Rename or save").click();
  const bytes = await downloaded(page, () => button(page, "Save as a season file").click());
  await button(page, "Close").click();
  return JSON.parse(bytes.toString());
}

/** The middle of a day on an area's track, which runs from March to November of 2021. */
async function pointOn(page, area, month, day) {
  const track = lane(page, area).locator(".track");
  await track.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const box = await track.boundingBox();
  const days = (Date.UTC(2021, month - 1, day) - Date.UTC(2021, 2, 1)) / 86_400_000;
  return { x: box.x + (box.width * (days + 0.5)) / 275, y: box.y + box.height / 2 };
}

test("page and command line give identical reports", async ({ page }) => {
  const season = withSanFranciscoDates(["05-01/08-31"]);
  expect(await runInPage(page, { tool: "season", season })).toEqual(scoreOf(season));
  for (const tool of ["season", "estimates"]) {
    expect(await runInPage(page, { tool })).toEqual(JSON.parse(cli(tool, "--format", "json")));
  }
  expect(await runInPage(page, { tool: "forecast", year: 2022, jacks: 17003 })).toEqual(
    JSON.parse(cli("forecast", "--year", "2022", "--jacks", "17003", "--format", "json")),
  );
});

test("a drag opens days, a drag from an open day closes them, and both undo", async ({ page }) => {
  const drag = async (from, to) => {
    const start = await pointOn(page, "San Francisco", ...from);
    const end = await pointOn(page, "San Francisco", ...to);
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 4 });
    await page.mouse.up();
    await settled(page);
  };
  await drag([5, 10], [5, 20]);
  await drag([6, 30], [6, 21]);
  const opened = withSanFranciscoDates([
    "05-10/05-20",
    "06-16/06-30",
    "07-17/07-22",
    "08-01/08-17",
  ]);
  const cut = withSanFranciscoDates(["05-10/05-20", "06-16/06-20", "07-17/07-22", "08-01/08-17"]);
  await expectScoreOf(page, cut);
  await click(page, button(page, "Undo"));
  await expectScoreOf(page, opened);
  await page.keyboard.press("Control+z");
  await expectScoreOf(page, ADOPTED);
  await page.keyboard.press("Control+Shift+z");
  await click(page, button(page, "Redo"));
  await expectScoreOf(page, cut);
});

test("arrows and Shift select days on the timeline", async ({ page }) => {
  await lane(page, "San Francisco").focus();
  for (const key of ["ArrowRight", "Shift+PageDown"]) await page.keyboard.press(key);
  await expect(page.getByText("Close June 16 to June 23")).toBeVisible();
  await page.keyboard.press("Enter");
  await expectScoreOf(page, withSanFranciscoDates(["06-24/06-30", "07-17/07-22", "08-01/08-17"]));
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger drags along an area", async ({ page }) => {
    const device = await page.context().newCDPSession(page);
    const send = (type, touchPoints) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints });
    await send("touchStart", [await pointOn(page, "Fort Bragg", 5, 3)]);
    for (const day of [12, 20, 28])
      await send("touchMove", [await pointOn(page, "Fort Bragg", 5, day)]);
    await send("touchEnd", []);
    // A day is about a pixel wide here.
    await expect(lane(page, "Fort Bragg")).toContainText(/May [2-4]-2[7-9]; Aug 1-17/);
  });
});

test("dates that cannot be read are explained, and stay to be mended", async ({ page }) => {
  await click(page, lane(page, "Fort Bragg"));
  await type(page, "Open dates", "June 16-31");
  await expect(page.getByRole("alert")).toContainText("June");
  await expect(dates(page)).toHaveValue("June 16-31");
  await expectScoreOf(page, ADOPTED);
  await type(page, "Open dates", "may 1-12, 20-27; Jun 16-30");
  await expect(dates(page)).toHaveValue("May 1-12, 20-27; June 16-30");
});

test("an opening's rules and the river reach the season file and the score", async ({ page }) => {
  await click(page, lane(page, "Fort Bragg"));
  await click(page, page.locator(".opening summary").first());
  await type(page, "Size limit", "28");
  await type(page, "Quota (Chinook)", "5,000");
  await click(page, button(page, "Sun"));
  await click(page, page.getByLabel("Coho may be kept"));
  await click(page, page.getByLabel("Catch and release only"));
  await click(page, section(page, "Forecasts and river fishery"));
  await page.getByLabel("Sacramento River fishery").selectOption("A quota");
  await type(page, "River quota (fall-run adults)", "9000");

  const season = await savedSeason(page);
  expect(season.river).toEqual({ kind: "quota", quota: 9000 });
  expect(season.openings.find(({ areas }) => `${areas}` === "FB")).toMatchObject({
    size_limit: 28,
    quota: 5000,
    weekdays: ["mon", "tue", "wed", "thu", "fri", "sat"],
    coho: true,
    retention: false,
  });
  await expectScoreOf(page, season);
});

test("an opening outside the winter-run window is warned of", async ({ page }) => {
  await openSeasonFile(page, withSanFranciscoDates(["04-28/04-30"]));
  await expect(page.getByLabel("Warnings")).toContainText(/San Francisco.*April 28-30/);
});

test("a year brings its forecasts, and asks for those that the history lacks", async ({ page }) => {
  await click(page, button(page, "Use this year's"));
  await page.getByLabel("Year", { exact: true }).selectOption("2022");
  await expect(field(page, "Fall-run forecast")).toHaveValue("396,458");
  await expect(page.getByText("On 2022 forecasts")).toBeVisible();

  await page.getByLabel("Year", { exact: true }).selectOption("2026");
  await expect(page.getByRole("alert")).toContainText("no winter-run forecast for 2026");
  await expect(page.getByText("On 2022 forecasts")).toBeVisible();
  await type(page, "Winter-run forecast", "500");
  // 392,349 * (1 - 0.52), and the cap's corner at 500 fish.
  await expect(verdict(page)).toContainText("minimum 188,328");
  await expect(verdict(page)).toContainText("over the 10.0% cap");
});

test("no fishing leaves all but last fall's catch", async ({ page }) => {
  await button(page, "New option").click();
  await click(page, button(page, "Start from no fishing"));
  // 270,958 - 18,805.
  await expect(figures(page)).toHaveText(["252,153", "0.0%"]);
});

test("the latest closing date is applied in one tap", async ({ page }) => {
  await openSeasonFile(page, withSanFranciscoDates(["05-01/05-02"]));
  await click(page, section(page, "How far can I go?"));
  await page.getByLabel("Opening").selectOption("San Francisco commercial: May 1-2");
  await click(page, button(page, "Use this closing date"));
  await expect(verdict(page)).toContainText("Meets both");

  const season = await savedSeason(page);
  const opening = season.openings.find((o) => `${o.areas}` === "SF" && o.dates[0] < "06");
  const last = new Date(`2021-${opening.dates[0].slice(6)}`);
  opening.dates = [`05-01/${new Date(+last + 86_400_000).toISOString().slice(5, 10)}`];
  expect(scoreOf(season).meets_fall_limit).toBe(false);
});

test("where no cut is enough, the page says why", async ({ page }) => {
  await openSeasonFile(page, { ...ADOPTED, sacramento_index: 80_000 });
  await click(page, button(page, "Fix it"));
  await expect(page.getByText("No cut of days is enough")).toContainText("the river fishery");
});

test("calibration matches the Council, and passes to options made from it", async ({ page }) => {
  await click(page, section(page, "Can it match the Council's number?"));
  await type(page, "Published spawners", "133,913");
  await type(page, "Published winter-run rate", "14.7");
  await click(page, button(page, "Use these factors"));
  await expect(figures(page)).toHaveText(["133,913", "14.7%"]);
  const { calibration } = await savedSeason(page);

  await click(page, lane(page, "Fort Bragg"));
  await type(page, "Open dates", "");
  const option = await savedSeason(page);
  expect(option.calibration).toEqual(calibration);
  await expectScoreOf(page, option);
});

test("the page says how close it comes to the Council, and what it leaves out", async ({
  page,
}) => {
  await click(page, button(page, "See how close it comes"));
  for (const figure of ["133,913", "135,302", "189,235", "214,009", "14.7%", "14.6%", "Klamath"]) {
    await expect(page.locator("#how-sure")).toContainText(figure);
  }
});

test("work survives a reload, and a saved file opens to the same numbers", async ({ page }) => {
  const season = withSanFranciscoDates(["07-01/07-20"]);
  await openSeasonFile(page, season);
  await page.reload();
  await expectScoreOf(page, season);
  await openSeasonFile(page, await savedSeason(page));
  await expect(optionNames(page)).toHaveCount(3);
  await expectScoreOf(page, season);
});

test("a bad season file is named with its fault, and changes nothing", async ({ page }) => {
  await button(page, "New option").click();
  const file = seasonFile({ ...ADOPTED, rivre: {} }, "typo.json");
  await page.getByLabel("Open a season file").setInputFiles(file);
  await expect(page.getByRole("alert")).toContainText(/typo\.json.*rivre/);
  await expect(optionNames(page)).toHaveCount(1);
});

test("Season follows loaded data, and a link's receiver is told of it", async ({
  page,
  browser,
}, info) => {
  const csv = "year,month,area,sector,effort\n2019,6,SF,commercial,4000\n";
  writeFileSync(info.outputPath("effort.csv"), csv);
  await loadCsv(page, csv, "Season");
  await expectScoreOf(page, ADOPTED, "--data", info.outputPath("effort.csv"));
  const [spawners] = await figures(page).allInnerTexts();
  expect(spawners).not.toBe("135,302");

  const link = await sharedLink(page);
  await watched(await browser.newPage(), async (receiver) => {
    await receiver.goto(link);
    await expect(receiver.getByRole("alert")).toContainText(`records ${spawners} spawners`);
    await expect(figures(receiver).first()).toHaveText("135,302");
  });
});

test("a link adds to the receiver's work, and one cut short loses nothing", async ({ page }) => {
  await openSeasonFile(page, { ...withSanFranciscoDates(["07-01/07-20"]), name: "Theirs" });
  const link = await sharedLink(page);
  await button(page, "Rename or save").click();
  await click(page, button(page, "Delete this option"));
  await openSeasonFile(page, { ...ADOPTED, name: "Mine" });

  await page.goto(link.slice(0, -40));
  await expect(page.getByText("cut short or damaged")).toBeVisible();
  await page.goto(link);
  await expect(optionNames(page)).toHaveText([/2021 adopted/, /Mine/, /Theirs/]);
});

test("the print is one page, with calendar, results, assumptions and version", async ({ page }) => {
  const pages = async () =>
    (await page.pdf({ format: "Letter" })).toString().match(/\/Type \/Page\b/g);
  expect(await pages()).toHaveLength(1);
  // With a baseline, a broken limit and warnings.
  await openSeasonFile(page, withSanFranciscoDates(["03-01/08-31", "11-01/11-30"]));
  expect(await pages()).toHaveLength(1);
  await page.emulateMedia({ media: "print" });
  const printed = await page.locator("body").innerText();
  for (const part of ["March 1-Aug 31", "Leaves too few", "Klamath and coho", "Salmoncast 0."]) {
    expect(printed).toContain(part);
  }
});
