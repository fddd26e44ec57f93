import { existsSync, readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import { board, button, card, example, loadJob, open, settled } from "../tests/groups/view";
import { test } from "../tests/page";

/** The section `page` of ./benchmark. It uses the views as a person would, and prints a line for each time. */

const YEAR = new URL("../../../../shared/wishes/year.csv", import.meta.url);
const BUSY = '[aria-busy="true"], progress';
const RUNS = 3;

declare global {
  interface Window {
    stopwatch: Promise<number>;
    longestPause: number;
  }
}

async function report(label: string, measure: () => Promise<number>) {
  const times: number[] = [];
  while (times.length < RUNS) times.push(await measure());
  console.log(`time\t${label}\t${(times.sort((a, b) => a - b)[RUNS >> 1] ?? Number.NaN) / 1000}`);
}

/** The milliseconds from a click to the first frame in which nothing is busy. */
async function timeClick(target: Locator): Promise<number> {
  await target.page().evaluate((busy) => {
    const frame = () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    window.stopwatch = new Promise<Event>((clicked) =>
      addEventListener("click", clicked, { capture: true, once: true }),
    ).then(async ({ timeStamp }) => {
      do await frame();
      while (document.querySelector(`.groups-view:is(${busy}, :has(${busy}))`));
      return performance.now() - timeStamp;
    });
  }, BUSY);
  await target.click();
  return target.page().evaluate(() => window.stopwatch);
}

async function timeDraw(page: Page, groups: number): Promise<number> {
  const time = await timeClick(button(page, /^Draw (the groups|again)$/));
  await expect(page.locator(".group")).toHaveCount(groups);
  return time;
}

async function timeSwap(page: Page): Promise<number> {
  const first = (title: string) => card(page, title).locator(".person").first();
  await first("Group 1").click();
  const time = await timeClick(first("Group 2"));
  await expect(board(page).getByRole("button", { name: "Undo this move" })).toBeVisible();
  return time;
}

const spread = (columns: string[]) => columns.map((column) => ({ rule: "spread", columns: [column] }));

test("opening", async ({ playwright, launchOptions }) => {
  await report("Opening the page, until its first example is drawn", async () => {
    const browser = await playwright.chromium.launch(launchOptions);
    const page = await browser.newPage();
    await page.addInitScript((busy) => {
      window.stopwatch = new Promise((done) => {
        const look = () =>
          document.querySelector(".person") && !document.querySelector(busy)
            ? done(performance.now())
            : requestAnimationFrame(look);
        look();
      });
    }, BUSY);
    await open(page);
    const time = await page.evaluate(() => window.stopwatch);
    await browser.close();
    return time;
  });
});

test("the examples", async ({ page }) => {
  await open(page);
  await report("Drawing the class", () => timeDraw(page, 6));
  await example(page, "The World Cup");
  await expect(page.locator(".person")).toHaveCount(48);
  await settled(page);
  await report("Drawing the World Cup", () => timeDraw(page, 12));
});

test("a year with friends", async ({ page }) => {
  test.skip(!existsSync(YEAR));
  await open(page);
  const rules = [
    { rule: "balance" },
    ...spread(["gender", "reading", "maths", "support"]),
    { rule: "apart_from", columns: ["avoid"] },
    { rule: "friend", columns: ["friend1", "friend2", "friend3"] },
  ];
  await loadJob(page, readFileSync(YEAR, "utf8"), { colors: 4, rules });
  await report("Placing 120 pupils in four balanced classes, each with a friend", () => timeDraw(page, 4));
  await report("Judging a swap among them", () => timeSwap(page));
});

test("a long roster", async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    window.longestPause = 0;
    new PerformanceObserver((tasks) => {
      window.longestPause = Math.max(window.longestPause, ...tasks.getEntries().map(({ duration }) => duration));
    }).observe({ type: "longtask" });
  });
  const rows = Array.from({ length: 2000 }, (_, row) => `Person ${row},${"FM"[row % 2]},Site ${(row * row) % 7}\n`);
  const rules = [{ rule: "balance" }, ...spread(["gender"])];
  await loadJob(page, `name,gender,site\n${rows.join("")}`, { colors: 40, rules });
  await report("Drawing 2,000 people into 40 groups", () => timeDraw(page, 40));
  await report("Judging a swap among them", () => timeSwap(page));
  await report("Showing their list", async () => {
    await page.getByRole("radio", { name: "The groups" }).check();
    return timeClick(page.getByRole("radio", { name: "The list" }));
  });
  await report("The longest that the page did not respond meanwhile", () => page.evaluate(() => window.longestPause));
});
