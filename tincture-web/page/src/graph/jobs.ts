import type { Diagnostic, Job } from "../engine/types";

/** Keys that only a draw takes. */
const OF_A_DRAW = ["seed", "samples", "first", "method", "approximate", "effort", "timeout", "format", "color_column"];

const OF_THE_PROBLEM = ["colors", "color_names", "edges", "distance", "lists", "lists_sheet", "rules", "max_cost"];

/** The keys that say how to read a file, and that a user can set here. Those with two columns are lists. */
export const READING: { key: string; label: string; choices?: string[]; hint?: string }[] = [
  { key: "columns", label: "Columns of an edge’s ends", hint: "from,to or 1,3" },
  { key: "groups", label: "Columns of a group and its members", hint: "student,exam" },
  { key: "header", label: "First row is a header", choices: ["true", "false"] },
  { key: "sides", label: "The two ends are different kinds of thing", choices: ["true"] },
  { key: "ignore_case", label: "Ignore upper and lower case", choices: ["true"] },
  { key: "delimiter", label: "Separator", hint: "; or tab" },
  { key: "sheet", label: "Sheet of a workbook" },
  { key: "name_property", label: "Property that names a map’s regions" },
  { key: "layer", label: "Layer of a map" },
  { key: "touch", label: "Neighbors on a map share a", choices: ["border", "point"] },
  { key: "snap", label: "Close a map’s gaps up to" },
  { key: "names", label: "Name the vertices by", choices: ["ids", "labels"] },
  { key: "loops", label: "Loops", choices: ["drop", "error", "keep"] },
  { key: "repeats", label: "Repeated edges", choices: ["merge", "keep"] },
  { key: "graph_index", label: "Which graph of several" },
  { key: "input_format", label: "File format", hint: "csv, dimacs, adjlist, groups, …" },
  { key: "encoding", label: "Encoding", hint: "Shift_JIS" },
];

export function drawOf(keys: Partial<Job>): Job {
  return { tincture_job: 1, question: "sample", ...keys };
}

/** The job with these keys set, and without those that are undefined. */
export function changed(job: Job, changes: Record<string, unknown>): Job {
  return Object.fromEntries(Object.entries({ ...job, ...changes }).filter(([, value]) => value !== undefined)) as Job;
}

function without(job: Job, keys: string[]): Job {
  return changed(job, Object.fromEntries(keys.map((key) => [key, undefined])));
}

/** Why this view cannot show a saved job, or "" if it can. */
export function faultOfSaved(job: Job): string {
  if (job.roster) return "This job has a table of people. Open it under Make groups";
  if (job.question !== "sample")
    return "This job asks for something else than a draw. The command runs it: tincture run";
  return job.graph?.path
    ? `This job does not hold its graph, ${job.graph.name}. Save it again with its inputs embedded`
    : "";
}

export function infoOf(draw: Job): Job {
  return { ...without(draw, [...OF_A_DRAW, ...OF_THE_PROBLEM, "release"]), question: "info", json: true };
}

export function countOf(draw: Job, effort: number): Job {
  return { ...without(draw, [...OF_A_DRAW, "release"]), question: "count", json: true, seed: "1", effort };
}

/** The job with a key for reading set to what the user typed. The engine refuses what makes no sense. */
export function withReading(job: Job, key: string, text: string): Job {
  const pair = text.split(",");
  const values: Record<string, unknown> = { columns: pair, groups: [pair] };
  const value =
    values[key] ?? (READING.find((each) => each.key === key)?.choices?.includes("true") ? text === "true" : text);
  return changed(job, { [key]: text === "" ? undefined : value });
}

export function readingOf(job: Job, key: string): string {
  return job[key] === undefined ? "" : String(job[key]);
}

/** The changes that a message advises, as far as this view can make them. */
export function offers(job: Job, { remedies }: Diagnostic): { title: string; job: Job }[] {
  return remedies.flatMap(({ action, setting, value }) => {
    const reading = READING.find(({ key }) => key === setting);
    const text = value || (reading?.choices?.length === 1 ? "true" : "");
    if (action === "give" && reading && text !== "" && text !== "A,B") {
      const answer = text === "true" ? "yes" : text === "false" ? "no" : text;
      return [{ title: `${reading.label}: ${answer}`, job: withReading(job, setting, text) }];
    }
    if (action === "give" && setting === "approximate") {
      return [{ title: "Allow an approximate draw", job: changed(job, { approximate: true }) }];
    }
    if (action === "give" && setting === "colors" && /^\d+$/.test(value)) {
      return [{ title: `Use ${value} colors`, job: changed(job, { colors: Number(value) }) }];
    }
    return [];
  });
}
