import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/browsers.mjs";

export default defineConfig({
  testDir: "tests/page",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  // Generous, as no test is a test of speed.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: chromiumOptions(), actionTimeout: 30_000 },
});
