import { expect } from "@playwright/test";
import type { Job, Table } from "../../src/engine/types";
import { test } from "./open";

const QUICK: Job = { tincture_job: 1, question: "count", family: "petersen", colors: 3 };
const ENDLESS: Job = {
  tincture_job: 1,
  question: "sample",
  family: "grid:50x50",
  colors: 20,
  samples: 1e12,
  format: "none",
};

test("Stop rejects every waiting call, and the next one runs", async ({ page }) => {
  const seen = await page.evaluate(
    async ({ quick, endless }) => {
      const { engine } = window;
      const onProgress = (stage: string, done: number) => stage === "sampling" && done > 0 && engine.stop();
      const calls = [
        engine.run(endless, { vocabulary: "graph", onProgress }),
        engine.run(quick, { vocabulary: "graph" }),
      ];
      const ends = (await Promise.allSettled(calls)).map(({ status }) => status);
      return [...ends, new TextDecoder().decode((await engine.run(quick, { vocabulary: "graph" })).output)];
    },
    { quick: QUICK, endless: ENDLESS },
  );
  expect(seen).toEqual(["rejected", "rejected", expect.stringContaining("120 (exact)")]);
});

test("a crash of the worker is an outcome, and the calls behind it still run", async ({ page }) => {
  const [worker] = page.workers().length > 0 ? page.workers() : [await page.waitForEvent("worker")];
  await page.evaluate((job) => window.engine.review(job, "graph"), QUICK);
  // The engine reads the clock when it reports progress, so this overflows the stack beneath Java's frames.
  await worker?.evaluate(() => {
    const descend = (): number => descend() + 1;
    performance.now = descend;
  });
  const ends = await page.evaluate(
    (job) => Promise.all([job, job].map((each) => window.engine.run(each, { vocabulary: "graph" }))),
    QUICK,
  );
  expect(ends.map(({ status, diagnostics }) => [status, diagnostics.at(-1)?.code])).toEqual([
    ["refused", "stack-overflow"],
    ["done", undefined],
  ]);
});

test("a graph too large for the page is refused, and the engine goes on", async ({ page }) => {
  const ends = await page.evaluate(async (job) => {
    const vast = await window.engine.run({ ...job, family: "grid:9000x9000" }, { vocabulary: "graph" });
    return [vast.status, (await window.engine.run(job, { vocabulary: "graph" })).status];
  }, QUICK);
  expect(ends).toEqual(["refused", "done"]);
});

test("a file past the limit is refused unread", async ({ page }) => {
  const outcome = await page.evaluate(() => {
    const file = new File([new Uint8Array(25_000_001)], "large.csv");
    file.arrayBuffer = () => Promise.reject(new Error("it was read"));
    return window.engine.embedFiles([file]);
  });
  expect(outcome).toMatchObject({ status: "refused", input: null, diagnostics: [{ code: "file-too-large" }] });
});

const TABLES: Table[] = [
  { headings: ["Name"], rows: [["Lee, Ann"], ["Bo"], ["#3"]] },
  {
    headings: ["Name", "Note; more"],
    rows: [
      ["=1+1", 'a "b"'],
      ["<img onerror=x>", "two\nlines"],
      ["NA", "NA"],
      ["Zoë 😀", ""],
    ],
  },
  {
    headings: ["id", "2024"],
    rows: [
      ["3", "1,5"],
      ["4", "-2"],
    ],
  },
];

for (const separator of [",", ";", "\t"]) {
  test(`a table reads back cell for cell, with ${JSON.stringify(separator)}`, async ({ page }) => {
    for (const table of TABLES) {
      const read = await page.evaluate(
        async ({ table, separator }) => {
          const roster = await window.engine.embedTable("people.csv", table, separator);
          return window.engine.readRoster({ tincture_job: 1, question: "sample", roster });
        },
        { table, separator },
      );
      expect(read.table, JSON.stringify(read.diagnostics)).toEqual(table);
    }
  });
}

test("a job that names a file comes back with its path, and is refused if it is run", async ({ page }) => {
  const { job, code } = await page.evaluate(async () => {
    const { job } = await window.engine.readJob(
      "a.json",
      '{"tincture_job":1,"question":"info","graph":{"path":"data/g.col"}}',
    );
    return { job, code: job && (await window.engine.run(job, { vocabulary: "graph" })).diagnostics.at(-1)?.code };
  });
  expect(job?.graph).toEqual({ path: "data/g.col", name: "g.col" });
  expect(code).toBe("not-embedded");
});

test("each run gets a fresh seed, which repeats its draw", async ({ page }) => {
  const runs = await page.evaluate(async () => {
    const job = { tincture_job: 1, question: "sample", family: "grid:5x5", colors: 9 } as const;
    const run = (each: Job) => window.engine.run(each, { vocabulary: "graph" });
    const fresh = [await run(job), await run(job)];
    return [...fresh, await run(fresh[0]?.job ?? job)].map(({ job, colorings }) => ({ seed: job?.seed, colorings }));
  });
  expect(runs[2]).toEqual(runs[0]);
  expect(runs[1]?.seed).not.toEqual(runs[0]?.seed);
});
