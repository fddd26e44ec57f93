import { expect, type Locator } from "@playwright/test";
import { expectAccessible, PAGE, test } from "../page";
import { board, button, card, draw, EIGHT, groupOf, groups, load, open, person, settled } from "./view";

test("a reload loses nothing, and another tab finds nothing", async ({ page, context }) => {
  await open(page);
  await load(page, "eight.csv", EIGHT);
  await button(page, "Spread Team evenly").click();
  await draw(page);
  await person(page, "Ada").click();
  await page.getByRole("button", { name: "Move here" }).first().click();
  await expect(board(page)).toContainText("Changed by hand.");
  const moved = await groups(page);

  await page.reload();
  await expect(page.getByRole("listitem", { name: "Spread Team evenly" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Broken rules" })).toBeVisible();
  expect(await groups(page)).toEqual(moved);
  expect(await page.evaluate(async () => [localStorage.length, await indexedDB.databases(), document.cookie])).toEqual([
    0,
    [],
    "",
  ]);

  await page.close();
  const other = await context.newPage();
  await other.goto(PAGE);
  await expect(other.getByText("Example: A class")).toBeVisible();
});

test("the view is in the address, and the work waits while another is shown", async ({ page }) => {
  await open(page);
  const drawn = await groups(page);
  await page.getByRole("link", { name: "Color a graph" }).click();
  await expect(page).toHaveURL(/#graph$/);
  await page.reload();
  await expect(page.getByRole("link", { name: "Color a graph" })).toHaveAttribute("aria-current", "page");
  await page.goBack();
  await expect(page).toHaveTitle("Make groups · Tincture");
  expect(await groups(page)).toEqual(drawn);
});

test("a browser without WebAssembly GC is told so", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto(PAGE);
  await expect(page.getByRole("heading", { name: "This browser cannot run Tincture" })).toBeVisible();
});

test("groups are made and changed by keyboard alone", async ({ page }) => {
  const tabTo = async (target: Locator) => {
    await expect(target).toBeVisible();
    for (
      let presses = 0;
      presses < 150 && !(await target.evaluate((own) => own === document.activeElement));
      presses++
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  };
  await open(page);
  await tabTo(button(page, "Paste names"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByRole("textbox")).toBeFocused();
  await page.keyboard.type("Ada, Ben, Cy, Dee");
  await tabTo(button(page, "Use this list"));
  await page.keyboard.press("Enter");
  await expect(page.getByText("Pasted list")).toBeVisible();
  await expect(button(page, "Paste names")).toBeFocused();
  await tabTo(button(page, "Draw the groups"));
  await page.keyboard.press("Enter");
  await expect(board(page)).toContainText("All 6 ways");
  await settled(page);

  const [[, mine = ""] = [], [, theirs = ""] = []] = await groups(page);
  await tabTo(card(page, "Group 1").locator(".person").first());
  for (const key of ["ArrowDown", "Space", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(board(page)).toContainText(`Swapped ${mine} and ${theirs}.`);
  await expect(person(page, mine)).toBeFocused();
  await page.keyboard.press("Control+z");
  await expect(board(page)).toContainText("An exactly fair draw.");
});

test.describe("on a phone in dark mode", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: "dark" });

  test("it fits, can be read, and a person is moved by touch", async ({ page }) => {
    await open(page);
    await button(page, "Draw again").tap();
    await settled(page);
    await expect(page.getByText("An exactly fair draw.")).toBeInViewport();
    const target = (await groupOf(page, "Ada")) === 0 ? 2 : 1;
    await person(page, "Ada").tap();
    await button(page, `Move here, to Group ${target}`).tap();
    await expect(card(page, `Group ${target}`)).toContainText("Ada");
    await settled(page);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
