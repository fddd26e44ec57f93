import { readFileSync, writeFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { downloadFrom, test } from "../page";
import { tincture } from "./command";
import { board, button, choose, draw, EIGHT, groups, load, loadJob, open, person, settled } from "./view";

test.beforeEach(({ page }) => open(page));

async function asClasses(page: Page): Promise<string> {
  return (await groups(page)).map((names, group) => `${group + 1}: ${names.join(", ")}\n`).join("");
}

test("a saved job gives the same draw with the command, and here again", async ({ page }) => {
  await page.getByRole("radio", { name: "The list" }).check();
  await page.getByLabel("Include Zoe").uncheck();
  await draw(page);
  await person(page, "Ada").click();
  await button(page, "Lock").click();
  await draw(page);
  const drawn = await asClasses(page);
  const { path, bytes } = await downloadFrom(button(page, "Job file"));
  expect(tincture("run", path, "--format", "classes", "-q")).toBe(drawn);

  await load(page, "job.json", bytes);
  expect(await asClasses(page)).toBe(drawn);
  await expect(page.getByRole("listitem", { name: "Keep Ben and Finn apart" })).toBeVisible();
  await expect(page.getByText("1 left out")).toBeVisible();
  await expect(button(page, "Unlock all 1")).toBeVisible();
});

test("the command's job asks for its file, and gives the same draw", async ({ page }, info) => {
  const [roster, linked, embedded] = [
    info.outputPath("eight.csv"),
    info.outputPath("linked.json"),
    info.outputPath("embedded.json"),
  ];
  writeFileSync(roster, EIGHT);
  const sample = [
    "sample",
    "--roster",
    roster,
    "--size",
    "2",
    "--mean",
    "Score:+-2",
    "--format",
    "classes",
    "-q",
    "--save-job",
  ];

  const first = tincture(...sample, linked, "--seed", "1");
  await choose(button(page, "Open a saved job"), "linked.json", readFileSync(linked));
  await expect(page.getByText("It needs eight.csv")).toBeVisible();
  await choose(button(page, "Choose that file"), "eight.csv", EIGHT);
  await expect.poll(() => asClasses(page)).toBe(first);

  const second = tincture(...sample, embedded, "--embed-inputs", "--seed", "2");
  expect(second).not.toBe(first);
  await choose(button(page, "Open a saved job"), "embedded.json", readFileSync(embedded));
  await expect.poll(() => asClasses(page)).toBe(second);
});

test("hostile names stay text in the page and in every download", async ({ page, context }) => {
  const tag = "<img src=x onerror=alert(1)>";
  const names = [tag, "=1+1", "</script>", "@SUM(A1)"];
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await loadJob(
    page,
    `Name,<b>Kind</b>\n${names.map((name, row) => `${name},${row % 2 ? "=2+2" : "<i>"}`).join("\n")}\n`,
    {
      color_names: ["=3+3", tag],
      seed: "1",
      rules: [{ rule: "spread", columns: ["<b>Kind</b>"] }],
    },
  );
  expect((await groups(page)).flat().sort()).toEqual(names.toSorted());
  await person(page, tag).click();
  await page.getByRole("button", { name: "Move here" }).click();
  await expect(page.getByRole("region", { name: "Broken rules" })).toContainText("<b>Kind</b>");
  await expect(page.locator("main :is(img, b, i, script)")).toHaveCount(0);

  const csv = (await downloadFrom(button(page, "CSV"))).bytes.toString();
  expect(csv).toContain("'=1+1");
  expect(csv).not.toMatch(/(^|,)"?[=@]/m);
  const picture = await downloadFrom(button(page, "Picture"));
  expect([picture.name, picture.bytes.subarray(1, 4).toString()]).toEqual(["people-groups.png", "PNG"]);
  const job = JSON.parse((await downloadFrom(button(page, "Job file"))).bytes.toString());
  expect(job.roster.text).toContain("\n=1+1,");
  await button(page, "Copy").click();
  await expect(board(page)).toContainText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^'=3\+3: .*\n<img/);

  // A formula in the workbook would read back as its value, or be refused.
  const moved = await groups(page);
  const workbook = await downloadFrom(button(page, "Workbook"));
  await choose(button(page, "Choose a file"), workbook.name, workbook.bytes);
  await expect(page.getByText("people-groups.xlsx", { exact: false }).first()).toBeVisible();
  await settled(page);

  await expect(page.getByLabel("Group of =1+1")).toHaveValue(moved[0]?.includes("=1+1") ? "=3+3" : tag);
  await page.getByLabel("Sheet", { exact: true }).selectOption("Summary");
  await expect(page.getByRole("columnheader", { name: "size" })).toBeVisible();
});

test("a print has the groups and their origin, and no controls", async ({ page }) => {
  await page.getByLabel("Show details").uncheck();
  await page.getByRole("radio", { name: "The list" }).check();
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
  await page.getByRole("radio", { name: "The groups" }).check();
  await button(page, "Print").click();
  await expect(page.locator("body")).toHaveAttribute("data-printed");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".person:visible")).toHaveCount(24);
  await expect(page.locator(":is(input, select, .button, nav):visible")).toHaveCount(0);
  const printed = await page.locator("body").innerText();
  expect(printed).toContain("An exactly fair draw.");
  expect(printed).not.toContain("girl");
});
