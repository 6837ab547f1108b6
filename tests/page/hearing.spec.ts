// What people do at a hearing: on a phone by touch, and on a laptop by keyboard alone.
import {
  button,
  expectScoreOf,
  field,
  figures,
  figuresOf,
  lane,
  optionNames,
  scoreOf,
  section,
  verdict,
  withSanFranciscoDates,
} from "./planner";
import { expect, LAPTOP, open, PHONE, settled, test, watched } from "./support";

const touch = (page) => ({
  async press(target) {
    await target.tap();
    await settled(page);
  },
  async enter(target, text) {
    await target.tap();
    await target.fill(text);
    await page.keyboard.press("Enter");
    await settled(page);
  },
  async toggleDays(month, first, last) {
    const heading = page.locator(".calendar h3");
    const months = ["March", "April", "May", "June", "July", "August", "September", "October"];
    const shown = async () => months.indexOf((await heading.innerText()).split(" ")[0]);
    while ((await shown()) !== months.indexOf(month)) {
      const turn = (await shown()) < months.indexOf(month) ? "Later month" : "Earlier month";
      await this.press(button(page, turn));
    }
    for (let day = first; day <= last; day++) await this.press(button(page, `${month} ${day}`));
  },
});

const keyboard = (page) => ({
  async reach(target, key = "Tab") {
    await target.waitFor();
    for (let presses = 0; presses < 150; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press(key);
    }
    throw new Error(`${key} never reaches ${target}`);
  },
  async press(target) {
    await this.reach(target);
    await page.keyboard.press("Enter");
    await settled(page);
  },
  async enter(target, text) {
    await this.reach(target);
    await page.keyboard.press("Control+a");
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
    await settled(page);
  },
  async toggleDays(month, first, last) {
    await this.reach(page.locator('.calendar-days [tabindex="0"]'));
    const wanted = `${month} ${first}`;
    for (let presses = 0; presses < 150; presses++) {
      if ((await page.locator(":focus").getAttribute("aria-label")) === wanted) break;
      await page.keyboard.press("ArrowRight");
    }
    for (let day = first; day <= last; day++) {
      await page.keyboard.press("Enter");
      await page.keyboard.press("ArrowRight");
    }
    await settled(page);
  },
});

const LONG_SUMMER = "May 1-September 30";

for (const [name, device, hands] of [
  ["at 360 px by touch", PHONE, touch],
  ["at 1280 px by keyboard", LAPTOP, keyboard],
]) {
  test.describe(name, () => {
    test.use(device);

    test("trade a June week for August days", async ({ page }) => {
      const user = hands(page);
      await open(page);
      await expect(figures(page)).toHaveText(["135,302", "13.1%"]);
      await user.press(lane(page, "San Francisco"));
      await user.toggleDays("June", 16, 22);
      await user.toggleDays("August", 18, 31);

      const traded = withSanFranciscoDates(["06-23/06-30", "07-17/07-22", "08-01/08-31"]);
      await expectScoreOf(page, traded);
      await expect(verdict(page)).toBeInViewport({ ratio: 1 });
      await expect(optionNames(page)).toHaveText(["A: 2021 adopted season", "B: My option"]);
      const gain = Math.round(scoreOf(traded).escapement - 135_302.4);
      const shown = await verdict(page).locator(".gauge-change").first().innerText();
      expect(Math.abs(Number(shown.replace("−", "-").replace(/[^\d-]/g, "")) - gain)).toBeLessThan(
        2,
      );
    });

    test("bring an over-limit season within limits", async ({ page }) => {
      const user = hands(page);
      await open(page);
      await user.press(lane(page, "San Francisco"));
      await user.enter(field(page, "Open dates"), LONG_SUMMER);
      await expect(verdict(page).getByRole("status")).toContainText(/^Leaves too few fish/);

      await user.press(button(page, "Fix it"));
      await expect(page.getByText(/^Cutting \d+ days meets both limits/)).toBeInViewport();
      await user.press(button(page, "Make these cuts"));
      await expect(verdict(page).getByRole("status")).toContainText(/^Meets both/);
      const spawners = Number((await figures(page).first().innerText()).replace(",", ""));
      // No day in the season costs 2,000 spawners, so the fewest cuts land just over the minimum.
      expect(spawners).toBeGreaterThanOrEqual(122_000);
      expect(spawners).toBeLessThan(124_000);
    });

    test("compare two options that have the same name", async ({ page }) => {
      const user = hands(page);
      await open(page);
      await user.press(lane(page, "San Francisco"));
      await user.enter(field(page, "Open dates"), "July 17-22; August 1-17; September 1-30");
      const before = await figures(page).allInnerTexts();
      await user.press(button(page, "Rename or save"));
      await user.enter(field(page, "Name"), "2021 adopted season");
      await user.press(button(page, "Close"));
      await user.press(section(page, "Which option is better?"));

      const table = page.locator("table.comparison");
      await expect(table.getByRole("columnheader")).toHaveText([
        "Option",
        "A: 2021 adopted season baseline",
        "B: 2021 adopted season",
      ]);
      const cells = (label) => table.getByRole("row", { name: label }).getByRole("cell");
      await expect(cells("Fall run left to spawn")).toContainText(["135,302", before[0]]);
      expect(before[0]).not.toBe("135,302");
      await expect(cells("San Francisco commercial").last()).toContainText("closes June 16-30");
    });

    test("open a shared link in a clean browser", async ({ page, browser }) => {
      const user = hands(page);
      await open(page);
      await user.press(lane(page, "San Francisco"));
      await user.toggleDays("June", 16, 18);
      await user.press(button(page, "Share"));
      await expect(page.getByRole("img", { name: "The link as a QR code" })).toBeVisible();
      const link = await field(page, "Link").inputValue();

      const expected = withSanFranciscoDates(["06-19/06-30", "07-17/07-22", "08-01/08-17"]);
      await watched(await browser.newPage(device), async (receiver) => {
        await receiver.goto(link);
        await expect(figures(receiver)).toHaveText(figuresOf(scoreOf(expected)));
        await settled(receiver);
        await expect(optionNames(receiver)).toHaveCount(2);
        await expect(receiver.getByText("differ from the sender's")).toHaveCount(0);
        await hands(receiver).press(section(receiver, "Which option is better?"));
        await expect(receiver.locator("table.comparison")).toContainText("closes June 16-18");
      });
    });
  });
}
