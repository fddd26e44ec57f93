import { Channel } from "./channel";
import { embedFiles, embedTable, MOST_MEGABYTES, tooLarge } from "./inputs";
import type { Drawing, Engine, Input, Job, Outcome, Result, Roster, RunOptions, Verdict } from "./types";

/** The keys of a job that say how its roster is read. The others may be unfinished meanwhile. */
const ABOUT_ROSTER = ["roster", "roster_sheet", "name_column", "encoding", "split", "where"];

/** Half of a surrogate pair, which a field can hold and a file cannot, becomes the replacement character. */
function json(value: unknown, change: (part: unknown) => unknown = (part) => part): string {
  return JSON.stringify(value, (_, part) =>
    typeof part === "string" ? part.replace(/\p{Surrogate}/gu, "\ufffd") : (change(part) ?? undefined),
  );
}

function hasPath(part: unknown): part is Input & { path: string } {
  return typeof part === "object" && part !== null && "path" in part;
}

/** A job file has no empty list, and gives a name only to the inputs that it holds. */
function textOf(job: Job): string {
  return json(job, (part) =>
    hasPath(part) ? { ...part, name: undefined } : Array.isArray(part) && part.length === 0 ? undefined : part,
  );
}

function jobOf(text: string): Job | null {
  const named = (_: string, part: unknown) =>
    hasPath(part) ? { ...part, name: part.path.replace(/.*[/\\]/s, "") } : part;
  return text ? JSON.parse(text, named) : null;
}

export function startEngine(): Engine {
  const channel = new Channel();

  /** A call that is refused leaves out some fields of its reply, which then are as in `empty`. */
  async function call<Fields>(
    name: string,
    job: Job | string,
    empty: Fields,
    parameters: object = {},
    onProgress?: RunOptions["onProgress"],
  ): Promise<Outcome & Fields & { output: Uint8Array }> {
    const request = { name, job: typeof job === "string" ? job : textOf(job), arguments: json(parameters) };
    const reply = await channel.call(request, onProgress);
    return { ...empty, ...JSON.parse(reply.json), output: reply.output };
  }

  return {
    readRoster(job): Promise<Roster> {
      const keys = Object.fromEntries(ABOUT_ROSTER.map((key) => [key, job[key]]));
      const empty = {
        sheets: [],
        table: null,
        separator: ",",
        isLeftOut: [],
        names: [],
        lines: [],
        nameColumns: [],
        columns: [],
      };
      return call("readRoster", { tincture_job: 1, question: "sample", ...keys }, empty, { vocabulary: "groups" });
    },

    embedTable: async (name, table, separator) => embedTable(name, table, separator),

    embedFiles,

    async readJob(name, text) {
      // Base64 makes an input a third longer.
      const refused = tooLarge(name, text.length, 2 * MOST_MEGABYTES);
      if (refused) return { ...refused, job: null };
      const { status, diagnostics, jobText } = await call("readJob", text, { jobText: "" }, { name });
      return { status, diagnostics, job: jobOf(jobText) };
    },

    review: (job, vocabulary) => call("review", job, { colors: 0 }, { vocabulary }),

    async run(job, { onProgress, ...options }): Promise<Result> {
      const empty = { names: [], colorings: [], colors: 0, statisticsText: "null", jobText: "", trace: "" };
      const { statisticsText, ...result } = await call("run", job, empty, options, onProgress);
      return { ...result, statistics: JSON.parse(statisticsText), job: jobOf(result.jobText) };
    },

    judge(job, coloring, vocabulary): Promise<Verdict> {
      const empty = { breaches: [], cost: null, imbalance: null, summary: { headings: [], rows: [] } };
      return call("judge", job, empty, { coloring, vocabulary });
    },

    write: (job, coloring, outputName, origin) =>
      call("write", job, {}, { coloring, outputName, origin, vocabulary: job.roster ? "groups" : "graph" }),

    drawing: (job): Promise<Drawing> => call("drawing", job, { names: [], edges: [], points: [], maxDegree: 0 }),

    drawOneByOne: async (job, samples, seed) =>
      (await call("drawOneByOne", job, { colorings: [] }, { samples, seed })).colorings,

    stop: () => channel.stop(),
  };
}
