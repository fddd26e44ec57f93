import { test as base } from "@playwright/test";

/** Its page is the engine alone. */
export const test = base.extend({
  page: async ({ page }, use) => {
    await page.goto(new URL("dist/engine.html", import.meta.url).href);
    await use(page);
  },
});
