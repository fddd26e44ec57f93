import { expect } from "@playwright/test";
import { expectAccessible, test } from "../page";
import { board, button, choose, draw, EIGHT, groupOf, groups, load, open, settled } from "./view";

test.beforeEach(({ page }) => open(page));

test("pasted names are mended, added to, left out and kept apart", async ({ page }) => {
  await button(page, "Paste names").click();
  await page.getByRole("dialog").getByRole("textbox").fill("Ada\nSam\nBen\nSam\nCy");
  await button(page, "Use this list").click();
  await expect(page.getByText("The list needs a fix")).toBeVisible();
  const rows = page.getByRole("table", { name: "People" }).locator("tbody tr");
  await expect(rows.nth(4).getByRole("alert")).toContainText("Sam");
  await expectAccessible(page);

  await rows.nth(3).getByRole("textbox").fill("Sam B");
  await page.keyboard.press("Enter");
  await expect(page.getByText("5 people")).toBeVisible();
  await page.getByLabel("Name to add").fill("Dee");
  await button(page, "Add a person").click();
  await page.getByLabel("Include Cy").uncheck();
  await button(page, "Add a rule").click();
  await page.getByRole("button", { name: "Keep people apart" }).click();
  await page.getByRole("dialog").getByLabel("Ada").check();
  await page.getByRole("dialog").getByLabel("Dee").check();
  await button(page, "Done").click();
  await draw(page);

  // Ada's group takes one or two of the other three, and either group may be hers.
  await expect(board(page)).toContainText("All 12 ways to keep your rules were equally likely");
  expect((await groups(page)).flat().sort()).toEqual(["Ada", "Ben", "Dee", "Sam", "Sam B"]);
  expect(await groupOf(page, "Ada")).not.toBe(await groupOf(page, "Dee"));
});

test("a dropped file is read by its name columns, a condition and lists in cells", async ({ page }) => {
  const text =
    'No,Called,Family,Coming,Free\n1,Ada,Berg,yes,"Mon, Tue"\n2,Ben,Cole,no,Mon\n3,Cy,Diaz,yes,"Wed, Thu"\n4,Dee,Eng,yes,"Tue, Fri"\n5,Eli,Fox,yes,"Thu, Sat"\n';
  await page.locator(".drop-target").evaluate((target, content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], "form.csv"));
    target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, text);
  await expect(page.getByText("form.csv", { exact: false }).first()).toBeVisible();
  await page.getByTitle("Which columns make up a name?").click();
  const dialog = page.getByRole("dialog");
  for (const box of await dialog.getByRole("checkbox").all()) await box.uncheck();
  await dialog.getByLabel("Called").check();
  await dialog.getByLabel("Family").check();
  await button(page, "Done").click();
  await settled(page);
  await button(page, "Take only some rows").click();
  await page.getByLabel("Column of the condition").selectOption("Coming");
  await expect(page.getByText("4 people")).toBeVisible();
  await button(page, "Add a rule").click();
  await dialog.getByRole("region", { name: "All rules" }).getByRole("button", { name: "in common" }).click();
  await page.getByLabel("Column", { exact: true }).selectOption("Free");
  await draw(page);
  expect((await groups(page)).sort()).toEqual([
    ["Ada Berg", "Dee Eng"],
    ["Cy Diaz", "Eli Fox"],
  ]);
});

test("a form's answers are named by their column of names, and one sent twice is removed", async ({ page }) => {
  await load(
    page,
    "form.csv",
    "Timestamp,Your name,Friend\n9:01,Ada,Ben\n9:02,Ben,Ada\n9:03,Cyril,Dee\n9:04,Ada,Ben\n9:05,Dee,Cyrel\n",
  );
  await button(page, "Remove this row").click();
  await expect(page.getByText("4 people")).toBeVisible();
  await button(page, "Keep each person with at least one of Friend").click();
  await button(page, "Go to the cell").click();
  await expect(page.getByLabel("Friend of Dee")).toBeFocused();
  await page.getByLabel("Friend of Dee").fill("Cyril");
  await draw(page);
  expect((await groups(page)).sort()).toEqual([
    ["Ada", "Ben"],
    ["Cyril", "Dee"],
  ]);
});

test("a file that cannot be read leaves the work as it was, and so does Undo", async ({ page }) => {
  await load(page, "eight.csv", EIGHT);
  await button(page, "Spread Team evenly").click();
  await draw(page);
  const drawn = await groups(page);
  for (const [name, content] of [
    ["broken.xlsx", "PK\x03\x04 not a workbook"],
    ["job.json", '{"tincture_job": 1, "question": "guess"}'],
  ] as const) {
    await choose(button(page, "Choose a file"), name, content);
    await expect(page.getByRole("region", { name: "People" }).getByRole("alert")).toContainText(name);
    expect(await groups(page)).toEqual(drawn);
  }
  await choose(button(page, "Choose a file"), "other.csv", "Name\nIda\nJo\n");
  await expect(page.getByText("One rule was removed")).toBeVisible();
  await button(page, "Undo").click();
  await expect(page.getByRole("listitem", { name: "Spread Team evenly" })).toBeVisible();
  expect(await groups(page)).toEqual(drawn);
});

test("a list of 2,000 is shown a page at a time, and drawn in full", async ({ page }) => {
  const rows = Array.from({ length: 2000 }, (_, row) => `Person ${row + 1},${"abc"[row % 3]}`);
  await load(page, "many.csv", `Name,Kind\n${rows.join("\n")}\n`);
  await expect(page.getByText("1 to 50 of 2,000")).toBeVisible();
  await page.getByLabel("Search the list").fill("person 1999");
  await page.getByLabel("Include Person 1999").uncheck();
  await draw(page);
  await button(page, "Show everyone").click();
  await expect(page.locator(".person")).toHaveCount(1999);
});

test("a first row that was taken for headings can be a person", async ({ page }) => {
  await load(page, "four.csv", "Ada,red\nBen,green\nCy,blue\nDee,blue\n");
  await button(page, "The first row is a person, not headings").click();
  await page.getByLabel("Number of groups").fill("2");
  await draw(page);
  expect((await groups(page)).flat().sort()).toEqual(["Ada", "Ben", "Cy", "Dee"]);
});
