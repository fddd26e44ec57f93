import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectAccessible, test } from "../page";
import {
  board,
  button,
  card,
  choose,
  draw,
  EIGHT,
  example,
  groupOf,
  groups,
  load,
  loadJob,
  open,
  person,
  settled,
} from "./view";

test.beforeEach(({ page }) => open(page));

const SPREAD = { colors: 2, seed: "1", rules: [{ rule: "balance" }, { rule: "spread", columns: ["Team"] }] };

test("an exact draw has its count, its totals and each pair's chances", async ({ page }) => {
  await loadJob(page, EIGHT, SPREAD);
  await expect(board(page)).toContainText("All 36 ways to keep your rules were equally likely");
  await expect(card(page, "Group 1")).toContainText("2 blue, 2 red");
  await page.getByRole("radio", { name: "Chances" }).check();
  await expect(page.getByRole("row", { name: "Ben" })).toContainText("33.3%");
  await expect(page.getByRole("row", { name: "Eli" })).toContainText("50.0%");
  await expectAccessible(page);
  await page.getByLabel("Person", { exact: true }).selectOption("");
  await expect(page.getByRole("img", { name: "A square of all pairs" })).toBeVisible();
});

test("an approximate draw says so", async ({ page }) => {
  await loadJob(page, EIGHT, { ...SPREAD, method: "chain", approximate: true });
  await expect(board(page)).toContainText("An approximate draw.");
});

test("every example is drawn, and none speaks of graphs", async ({ page }) => {
  const examples = [
    ["A trial", "An exactly fair draw.", [8, 8]],
    ["The World Cup", "An exactly fair draw.", Array(12).fill(4)],
    ["A year with friends", "Found by search.", [30, 30, 30, 30]],
    ["A wedding", "Preferences not met", null],
  ] as const;
  for (const [title, words, sizes] of examples) {
    await example(page, title);
    await expect(page.getByText(`Example: ${title}`)).toBeVisible();
    await settled(page);
    await expect(board(page)).toContainText(words);
    if (sizes) expect((await groups(page)).map((names) => names.length)).toEqual(sizes);
    await expect(page.getByRole("switch")).toBeChecked({ checked: title === "A trial" });
    await expect(page.locator(".groups-view")).not.toContainText(/vert(ex|ices)|colou?r|--[a-z]/i);
  }
});

test("Stop ends a draw that has no end, and only a search is then offered", async ({ page }) => {
  // A fair draw of this year is out of reach, and the job allows years for it.
  const roster = {
    name: "year.csv",
    text: readFileSync(new URL("../../src/groups/examples/year.csv", import.meta.url), "utf8"),
  };
  const rules = [{ rule: "balance" }, { rule: "friend", columns: ["Friend 1", "Friend 2", "Friend 3"] }];
  await choose(
    button(page, "Choose a file"),
    "job.json",
    JSON.stringify({ tincture_job: 1, question: "sample", roster, rules, colors: 4, seed: "1", effort: 1e8 }),
  );
  await expect(board(page)).toContainText("Repeating the saved draw");
  await button(page, "Stop").click();
  await expect(board(page)).toContainText("No groups yet");
  await page.getByRole("switch", { name: "Only exactly fair draws" }).check();
  await draw(page);
  await expect(board(page)).toContainText("No exactly fair draw came in that time");
  await expect(page.locator(".person")).toHaveCount(0);
  await button(page, "Allow a search").click();
  await expect(board(page)).toContainText("Found by search.");
  await expect(page.locator(".person")).toHaveCount(120);
});

test("when nothing fits, the rule is pointed at and can become a preference", async ({ page }) => {
  await loadJob(page, EIGHT, { colors: 2, rules: [{ rule: "balance" }, { rule: "apart", columns: ["Team"] }] });
  await expect(
    page.getByRole("listitem", { name: "Keep apart those with the same Team" }).getByRole("alert"),
  ).toBeVisible();
  await draw(page);
  await expect(board(page)).toContainText("No groups can keep all these rules");
  await expectAccessible(page);
  await button(page, "Make “Keep apart those with the same Team” a preference").click();
  await expect(board(page)).toContainText("Preferences not met: 4 misses");
  await expect(page.getByLabel("Must or prefer")).toHaveValue("prefer");
});

test("people are dragged, swapped, put back, locked and redrawn", async ({ page }) => {
  await loadJob(page, EIGHT, SPREAD);
  const drawn = await groups(page);
  const [first = [], second = []] = drawn;
  const [red = "", , , blue = ""] = first;

  await person(page, red).dragTo(card(page, "Group 2").getByRole("heading"));
  await expect(board(page)).toContainText("This is no longer a draw.");
  await expect(page.getByRole("region", { name: "Broken rules" })).toContainText("Spread Team evenly");
  await expect(card(page, "Group 2").getByLabel("Rules that it breaks").getByRole("listitem")).toHaveCount(2);
  await expectAccessible(page);
  await button(page, "Undo this move").click();
  await expect(board(page)).toContainText("An exactly fair draw.");
  expect(await groups(page)).toEqual(drawn);

  await person(page, blue).click();
  await person(page, second[3] ?? "").click();
  await expect(board(page)).toContainText("No rule is broken.");
  for (const name of [red, blue]) {
    await person(page, name).click();
    await button(page, "Lock").click();
  }
  await button(page, "Redraw the rest").click();
  await expect(board(page)).toContainText("All 9 ways to keep your rules and locks");
  expect([await groupOf(page, red), await groupOf(page, blue)]).toEqual([0, 1]);
});

test("the heavier of two preferences wins", async ({ page }) => {
  const wishes = ["together", "spread"].map((rule) => ({ rule, columns: ["Team"], prefer: true }));
  await loadJob(page, EIGHT, { question: "best", colors: 2, rules: [{ rule: "balance" }, ...wishes] });
  for (const [rule, weight, totals] of [
    ["Keep together those with the same Team", "20", "4 red"],
    ["Spread Team evenly", "400", "2 red"],
  ] as const) {
    const row = page.getByRole("listitem", { name: rule });
    await button(row, "Settings of this rule").click();
    await row.getByLabel("Weight").fill(weight);
    await draw(page);
    await expect(page.locator(".cards")).toContainText(totals);
  }
});

test("a next round repeats no pair where it need not", async ({ page }) => {
  const before = await groups(page);
  await button(page, "Next round").click();
  await expect(page.getByText("Every preference is met.")).toBeVisible();
  for (const names of await groups(page)) {
    expect(new Set(names.map((name) => before.findIndex((old) => old.includes(name)))).size).toBe(4);
  }
});

test("the menus state sizes, names, limits and sets of groups", async ({ page }) => {
  await load(page, "eight.csv", EIGHT);
  await page.getByLabel("Number of groups").fill("2");
  await page.getByText("Names and sizes").click();
  await page.getByLabel("Name of Group 1").fill("Large");
  await page.getByLabel("Sizes", { exact: true }).selectOption("ratio");
  await page.getByLabel("Share of Group 1").fill("3");
  await button(page, "Add a rule").click();
  await expectAccessible(page);
  await page.getByRole("region", { name: "All rules" }).getByRole("button", { name: "total of" }).click();
  await button(page, "Settings of this rule").click();
  await page.getByLabel("A different limit for each group").check();
  await page.getByLabel("Limit Large", { exact: true }).fill("100");
  await page.getByLabel("Limit Group 2", { exact: true }).fill("3");
  await draw(page);
  await expect(board(page)).toContainText("It is the only way to keep your rules");
  expect((await groups(page))[1]).toEqual(["Ada", "Ben"]);
  await expect(card(page, "Large")).toContainText("33");

  await button(page, "Remove this rule").click();
  await page.getByLabel("Sizes", { exact: true }).selectOption("even");
  await page.getByLabel("Number of groups").fill("4");
  await button(page, "Spread Team evenly").click();
  await button(page, "Settings of this rule").click();
  await page.getByLabel("Apply it to sets of groups").check();
  await draw(page);
  // Each day has two of each team in 36 ways, and is then halved in 6.
  await expect(board(page)).toContainText("All 1,296 ways");
});

test("a draw among all that are good enough keeps within the limit", async ({ page }) => {
  const rules = [{ rule: "balance" }, { rule: "apart", columns: ["Team"], prefer: true }];
  await loadJob(page, EIGHT, { question: "best", colors: 2, rules });
  await page.getByText("More settings").click();
  await page.getByLabel("Draw among all that are good enough").check();
  // Two pairs from each team meet in the best groups.
  await page.getByLabel("Most misses").fill("3");
  await draw(page);
  await expect(board(page)).toContainText("No groups can keep");
  await page.getByLabel("Most misses").fill("4");
  await draw(page);
  await expect(board(page)).toContainText("An exactly fair draw.");
  await expect(board(page)).toContainText("36 ways");
});
