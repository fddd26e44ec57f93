import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, type Page } from "@playwright/test";
import { downloadFrom, expectAccessible, PAGE, test } from "./page";

const TINCTURE = fileURLToPath(new URL("../../../tincture", import.meta.url));

const result = (page: Page) => page.getByRole("region", { name: "Result" });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const settled = (page: Page) => expect(result(page)).toHaveAttribute("aria-busy", "false");

async function openFile(page: Page, name: string, text: string) {
  await page.getByRole("radio", { name: "Your own" }).check();
  await page
    .locator(".graph input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

test.beforeEach(async ({ page }) => {
  await page.goto(`${PAGE}#graph`);
  await expect(result(page).getByRole("img")).toBeVisible();
  await settled(page);
});

test("a map is drawn and counted, and a reload shows the same draw", async ({ page }) => {
  await button(page, "The US states").click();
  await expect(result(page)).toContainText("25,623,183,458,304");
  await expect(result(page)).toContainText("exactly uniform");
  await expectAccessible(page);

  const picture = (await result(page).getByRole("img").getAttribute("src")) ?? "";
  await page.reload();
  await expect(result(page).getByRole("img")).toHaveAttribute("src", picture);
  await button(page, "Draw a coloring").click();
  await expect(result(page).getByRole("img")).not.toHaveAttribute("src", picture);
});

test("every download holds the coloring, and the command repeats its job", async ({ page }) => {
  const saved = async (title: string) => (await downloadFrom(button(page, title))).bytes.toString("latin1");
  expect(await saved("SVG")).toContain("<svg");
  expect(await saved("PNG")).toMatch(/^\x89PNG/);
  expect(await saved("Workbook")).toMatch(/^PK/);
  expect(await saved("GraphML")).toContain("<graphml");
  expect(JSON.parse(await saved("GeoJSON")).features[0].properties).toHaveProperty("color");

  const job = await downloadFrom(button(page, "Job file"));
  const table = await saved("CSV");
  expect(execFileSync(TINCTURE, ["run", job.path], { encoding: "latin1" })).toBe(table);

  await button(page, "A league of eight").click();
  await expect(result(page)).toContainText("7 (the fewest)");
  await openFile(page, "job.json", job.bytes.toString());
  await expect(button(page, "GeoJSON")).toBeVisible();
  expect(await saved("CSV")).toBe(table);
});

test("a proof that nothing fits offers the fewest colors", async ({ page }) => {
  await page.getByRole("radio", { name: "A family" }).check();
  await page.getByRole("combobox", { name: "Family" }).selectOption("petersen");
  await page.getByLabel("How many").fill("2");
  await button(page, "Draw a coloring").click();
  await expect(result(page).getByRole("alert")).toContainText("odd cycle");
  await expectAccessible(page);

  await button(page, "Use the fewest colors that will do").click();
  await expect(result(page)).toContainText("3 (the fewest)");
  await expect(result(page).locator(".count")).toContainText("120");
});

test("a draw that gives up can be made approximate, and then says so", async ({ page }) => {
  const job = { tincture_job: 1, question: "sample", family: "petersen", colors: 4, seed: "1" };
  await openFile(page, "job.json", JSON.stringify({ ...job, family: "grid:30x30", colors: 3, effort: 0.001 }));
  await expect(button(page, "Allow an approximate draw")).toBeVisible();
  await expect(result(page)).not.toContainText("--");

  await openFile(page, "job.json", JSON.stringify({ ...job, method: "chain", approximate: true }));
  await expect(result(page)).toContainText("An approximate draw");
  await expect(result(page)).not.toContainText("exactly uniform");
});

test("Stop ends a long draw, and the next one works", async ({ page }) => {
  const hopeless = { tincture_job: 1, question: "sample", family: "grid:60x60", colors: 3, effort: 1000 };
  await openFile(page, "job.json", JSON.stringify(hopeless));
  await expect(result(page).getByRole("status")).toHaveText("Drawing a coloring");
  await button(page, "Stop").click();
  await expect(result(page)).toContainText("Stopped.");

  await page.getByLabel("Or type the edges").fill("a b\nb c\nc a\n");
  await button(page, "Use these edges").click();
  await expect(result(page).locator(".count dd")).toHaveText("6");
});

test("a file in doubt is mended from its message, and its names stay text", async ({ page }) => {
  const name = "<img src=x onerror=alert(1)>";
  await openFile(page, "pairs.csv", `${name},5,=1+1\nb,6,${name}\nc,7,b\n`);
  await result(page)
    .getByRole("button", { name: /Columns of an edge’s ends: 1,3/ })
    .click();
  await expect(result(page).getByRole("img")).toBeVisible();

  expect((await downloadFrom(button(page, "CSV"))).bytes.toString()).toContain("'=1+1");
  expect((await downloadFrom(button(page, "SVG"))).bytes.toString()).not.toContain("<img");
});
