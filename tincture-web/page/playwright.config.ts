import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** The system's Chromium, so that Playwright downloads no browser. */
function chromium(): string {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error("The browser tests need chromium on the PATH.");
  return found;
}

export default defineConfig({
  testDir: "tests",
  workers: 1,
  retries: 0,
  reporter: "list",
  // These limits only end a test that hangs. No test measures time.
  timeout: 240_000,
  expect: { timeout: 90_000 },
  use: { launchOptions: { executablePath: chromium() }, offline: true, viewport: { width: 1280, height: 900 } },
});
