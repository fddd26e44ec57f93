import { expect, type Locator, type Page } from "@playwright/test";
import { PAGE } from "../page";

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole("button", { name, exact: true });
export const card = (page: Page, title: string) => page.getByRole("region", { name: title, exact: true });
export const board = (page: Page) => page.getByRole("region", { name: "Result" });
export const person = (page: Page, name: string) =>
  page.locator(".person").filter({ has: page.getByText(name, { exact: true }) });

/** Waits until the view has the engine's answers to all that was done. */
export async function settled(page: Page): Promise<void> {
  await expect(page.locator('.groups-view:not([aria-busy="true"], :has([aria-busy="true"], progress))')).toBeVisible();
}

/** Opens the page, and waits for the example that it draws. */
export async function open(page: Page): Promise<void> {
  await page.goto(PAGE);
  await expect(page.getByText("An exactly fair draw.")).toBeVisible();
  await settled(page);
}

export async function choose(opener: Locator, name: string, content: string | Buffer): Promise<void> {
  const [chooser] = await Promise.all([opener.page().waitForEvent("filechooser"), opener.click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** Gives the page a file, and waits until it has taken the place of the example. */
export async function load(page: Page, name: string, content: string | Buffer): Promise<void> {
  await choose(button(page, "Choose a file"), name, content);
  await expect(page.getByText("Use your own list.")).toBeHidden();
  await settled(page);
}

/** Opens a job on a roster, which is drawn at once if it has a seed. */
export function loadJob(page: Page, text: string, keys: object): Promise<void> {
  return load(
    page,
    "job.json",
    JSON.stringify({ tincture_job: 1, question: "sample", roster: { name: "people.csv", text }, ...keys }),
  );
}

export async function draw(page: Page): Promise<void> {
  await button(page, /^Draw (the groups|again)$/).click();
  await settled(page);
}

export async function example(page: Page, title: string): Promise<void> {
  await button(page, "Examples").click();
  await page.getByRole("dialog").getByRole("button", { name: title }).click();
}

/** The names on each card. */
export function groups(page: Page): Promise<string[][]> {
  return page
    .locator(".group")
    .evaluateAll((cards) =>
      cards.map((own) => [...own.querySelectorAll(".person-name")].map((name) => name.textContent ?? "")),
    );
}

export async function groupOf(page: Page, name: string): Promise<number> {
  return (await groups(page)).findIndex((names) => names.includes(name));
}

export const EIGHT =
  "Name,Team,Score\nAda,red,1\nBen,red,2\nCy,red,3\nDee,red,4\nEli,blue,5\nFay,blue,6\nGus,blue,7\nHal,blue,8\n";
