// WCAG 2.2 AA, as far as a program can check it.
import { button, click, lane, openSeasonFile, verdict, withSanFranciscoDates } from "./planner";
import {
  expect,
  expectAccessible,
  LAPTOP,
  open,
  openEverySection,
  PHONE,
  test,
  VIEWS,
} from "./support";

/** A laptop at 200% zoom. */
const ZOOMED = { viewport: { width: 640, height: 400 }, deviceScaleFactor: 2 };

for (const [name, device] of [
  ["a phone", PHONE],
  ["a phone in the dark", { ...PHONE, colorScheme: "dark" }],
  ["a laptop", LAPTOP],
  ["a laptop in the dark", { ...LAPTOP, colorScheme: "dark" }],
]) {
  test.describe(`on ${name}`, () => {
    test.use(device);

    test("every view has no axe finding, and each chart has its table", async ({ page }) => {
      test.slow();
      for (const view of VIEWS) {
        await open(page, view);
        await openEverySection(page);
        await expectAccessible(page);
        const charts = page.locator("figure:has(.plot)");
        const withTable = charts.filter({ has: button(page, "Show table") });
        await expect(withTable).toHaveCount(await charts.count());
      }
    });

    test("so has a season over its limits, with its editor and dialogs", async ({ page }) => {
      await open(page);
      await openSeasonFile(page, withSanFranciscoDates(["04-01/08-31"]));
      await click(page, lane(page, "San Francisco"));
      await openEverySection(page);
      await expectAccessible(page);
      for (const dialog of ["New option", "Rename or save", "Share"]) {
        await click(page, button(page, dialog));
        await expectAccessible(page);
        await page.keyboard.press("Escape");
        await expect(button(page, dialog)).toBeFocused();
      }
    });
  });
}

test.describe("at 200% zoom", () => {
  test.use(ZOOMED);

  test("no view scrolls sideways", async ({ page }) => {
    for (const view of VIEWS) {
      await open(page, view);
      await openEverySection(page);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width, view).toBeLessThanOrEqual(ZOOMED.viewport.width);
    }
  });

  test("the verdict never hides what has the focus", async ({ page }) => {
    await open(page);
    await click(page, lane(page, "San Francisco"));
    await button(page, "Save offline copy").focus();
    for (let stop = 0; stop < 30; stop++) {
      await page.keyboard.press("Shift+Tab");
      const [cover, focused] = [
        await verdict(page).boundingBox(),
        await page.locator(":focus").boundingBox(),
      ];
      const hidden = focused.y >= cover.y && focused.y + focused.height <= cover.y + cover.height;
      expect(hidden, await page.locator(":focus").innerText()).toBe(false);
    }
  });
});
