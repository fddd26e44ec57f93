import { expect, type Page } from "@playwright/test";
import { expectAccessible, PAGE, test } from "./page";

const run = (page: Page, name: string) => page.getByRole("region", { name });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

test.beforeEach(async ({ page }) => {
  const choice = { graph: "square", colors: 9, methods: "both", seed: "1" };
  await page.addInitScript((json) => {
    if (!sessionStorage.getItem("tincture.how.choice")) sessionStorage.setItem("tincture.how.choice", json);
  }, JSON.stringify(choice));
  await page.goto(`${PAGE}#how`);
  await expect(run(page, "The symmetric recycler")).toContainText("Step 0");
});

test("a run is stepped by keyboard, survives a reload, and plays to a proper coloring", async ({ page }) => {
  await button(page, "Step").press("Enter");
  await expect(run(page, "The paper’s recycler")).toContainText("Remove ignored, line 3.");
  await page.reload();
  await expect(run(page, "The symmetric recycler")).toContainText("Step 1 · 1/36 done");
  await expectAccessible(page);

  await page.getByRole("slider", { name: "Speed" }).press("End");
  await button(page, "Play").click();
  for (const name of ["The paper’s recycler", "The symmetric recycler"]) {
    await expect(run(page, name)).toContainText("Finished.");
    const colors = await run(page, name).locator(".unrestricted > text").allTextContents();
    expect(colors).toHaveLength(36);
    expect(colors.filter((color, v) => color === colors[v + 6] || (v % 6 < 5 && color === colors[v + 1]))).toEqual([]);
  }
});

test("with too few colors a run is stopped, or shown to be impossible", async ({ page }) => {
  await page.getByRole("combobox", { name: "Colors" }).selectOption("3");
  await expect(async () => {
    await page.getByRole("slider", { name: "Position" }).press("End");
    await expect(run(page, "The paper’s recycler")).toContainText("Stopped.", { timeout: 500 });
  }).toPass();

  await page.getByRole("combobox", { name: "Graph" }).selectOption("island");
  await page.getByRole("combobox", { name: "Colors" }).selectOption("2");
  await expect(page.getByRole("alert")).toContainText("No coloring exists");
});

// The seeds are fresh. Each share is over 8 standard deviations from its limits, so a false alarm is below 1e-13.
test("coloring one by one is biased, and the recycler is not", async ({ page }) => {
  await expect(page.getByText("18,000 draws")).toBeVisible();
  const shares = async (column: number) =>
    (await page.locator(`.histogram td:nth-of-type(${column})`).allTextContents()).map(Number.parseFloat);

  expect((await shares(1)).filter((share) => share > 6.1)).toHaveLength(6);
  expect((await shares(2)).filter((share) => Math.abs(share - 100 / 18) < 1.5)).toHaveLength(18);
});
