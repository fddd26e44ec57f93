import type { Diagnostic, Engine, Job, Outcome, Roster, Rule, Table } from "../../engine/types";
import {
  capacityOf,
  type Draft,
  freeHeading,
  type Groups,
  groupCount,
  groupHeading,
  groupLabels,
  nounOf,
  shareOf,
  withColumn,
} from "./draft";

/** A draft as the engine has read it. */
export interface Setup {
  draft: Draft;
  roster: Roster;
  /** How many rows take part. */
  present: number;
  /** What a cell calls each group. */
  labels: string[];
  /** Null if the people could not be read. Its first rules are the draft's, in their order. */
  job: Job | null;
  /** Whether the job may be drawn, is refused, or is seen to have no answer. */
  status: Outcome["status"];
  /** The notes on the groups and the rules. */
  diagnostics: Diagnostic[];
}

/** A job states picked people, rows left out and locks in columns that are added under these headings. */
export const ADDED = {
  picked: "Picked people",
  leftOut: "Left out",
  locks: "Locked in",
};

/** For each locked person's name, their group from 1. */
export type Locks = ReadonlyMap<string, number>;

export function isAdded(heading: string | undefined, added: string): boolean {
  return heading?.replace(/ \d+$/, "") === added;
}

export function isLock(rule: Rule): boolean {
  return rule.rule === "pin" && !rule.prefer && rule.columns?.length === 1 && isAdded(rule.columns[0], ADDED.locks);
}

export function hasWishes(job: Job): boolean {
  return (job.rules ?? []).some((rule) => rule.prefer);
}

/** The job as a draw among all groupings whose missed preferences weigh no more than this. */
export function withMaxCost(job: Job, cost: number): Job {
  const rules = (job.rules ?? []).filter(({ rule }) => rule !== "max_cost");
  return { ...job, question: "sample", rules: [...rules, { rule: "max_cost", value: String(cost) }] };
}

export function maxCostOf({ rules = [] }: Job): number | null {
  const bounds = rules.flatMap(({ rule, value }) => (rule === "max_cost" ? [Number(value)] : []));
  return bounds.length > 0 ? Math.min(...bounds) : null;
}

/** Each picked person names those picked after them, so that every pair is named once. */
export function pickedCell(people: readonly number[], names: readonly string[], row: number): string {
  const later = people.includes(row) ? people.filter((other) => other > row) : [];
  return later.map((other) => names[other]).join("; ");
}

export function problem(code: string, text: string, rule: number | null = null): Diagnostic {
  return { severity: "error", code, text, input: "", line: 0, column: "", name: "", rule, remedies: [] };
}

/** The lines of a table that was edited here are not those of the user's file. */
export function unplaced(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, input: "", line: 0 };
}

/** A job that only reads the people. An empty list is left out, since a job may not have one. */
export function readingJob(keys: object): Job {
  const stated = Object.entries(keys).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  return { tincture_job: 1, question: "sample", ...Object.fromEntries(stated) };
}

/** Makes jobs of drafts. It keeps the last roster, which most changes leave as it is. */
export class Preparer {
  private last: { draft: Draft; job: Job; roster: Roster } | null = null;

  constructor(private readonly engine: Engine) {}

  async prepare(draft: Draft, locks: Locks = new Map()): Promise<Setup> {
    const { job: reading, roster } = await this.read(draft);
    const present = roster.names.filter((_, row) => !roster.isLeftOut[row] && !draft.leftOut.includes(row)).length;
    const labels = groupLabels(draft.groups.names, groupCount(draft.groups, present));
    const setup = { draft, roster, present, labels };
    if (roster.status !== "done" || !roster.table) return { ...setup, job: null, status: "refused", diagnostics: [] };

    const { table, rules, where } = withAddedColumns(draft, roster.table, roster.names, locks, labels);
    const isNamed = labels.some((label, group) => label !== String(group + 1));

    const job = readingJob({
      ...draft.others,
      ...(table === roster.table ? reading : await this.withTable(draft, table, roster.separator)),
      where,
      ...(rules.some(({ rule }) => rule === "similar") && draft.likeness),
      rules: [...rules, ...sizeRules(draft.groups, labels.length)],
      ...(isNamed ? { color_names: labels } : { colors: labels.length }),
      format: "roster",
      color_column: groupHeading(table.headings, nounOf(draft.groups)),
      seed: draft.seed.trim() || undefined,
    });
    if (hasWishes(job))
      Object.assign(job, draft.maxCost === null ? { question: "best" } : withMaxCost(job, draft.maxCost));
    const unfinished = draft.rules.flatMap(({ people }, rule) =>
      people && people.length < 2 ? [problem("too-few-picked", "Pick at least two people.", rule)] : [],
    );
    const twice = labels.find((label, group) => labels.indexOf(label) < group);
    if (twice)
      unfinished.push(
        problem("group-named-twice", `Two groups are called ${twice}. Give each its own name.`, rules.length),
      );
    if (unfinished.length > 0) return { ...setup, job, status: "refused", diagnostics: unfinished };
    const { status, diagnostics } = await this.engine.review(job, "groups");
    const isNew = ({ text }: Diagnostic) => !roster.diagnostics.some((known) => known.text === text);
    return { ...setup, job, status, diagnostics: diagnostics.filter(isNew).map(unplaced) };
  }

  private async read(draft: Draft): Promise<{ job: Job; roster: Roster }> {
    if (this.last?.draft.source === draft.source && this.last.draft.table === draft.table) return this.last;
    const job = draft.table
      ? await this.withTable(draft, draft.table, await this.separatorOfFile(draft))
      : readingJob(draft.source);
    this.last = { draft, job, roster: await this.engine.readRoster(job) };
    return this.last;
  }

  /** An edited table keeps its file's separator, since a semicolon tells that a comma is a decimal point. */
  private async separatorOfFile({ source }: Draft): Promise<string> {
    if (this.last?.draft.source.roster === source.roster) return this.last.roster.separator;
    return (await this.engine.readRoster(readingJob(source))).separator;
  }

  private async withTable({ source }: Draft, table: Table, separator: string): Promise<Job> {
    const roster = await this.engine.embedTable(`${stem(source.roster.name)}.csv`, table, separator);
    return readingJob({ ...source, roster, roster_sheet: undefined, encoding: undefined });
  }
}

/** A file's name without its folder and extension. */
export function stem(name: string): string {
  return name.replace(/^.*[/\\]/, "").replace(/\.\w{1,5}(\.gz)?$/, "") || "people";
}

function withAddedColumns(draft: Draft, read: Table, names: string[], locks: Locks, labels: string[]) {
  let table = read;
  const add = (wanted: string, cell: (row: number) => string) => {
    const heading = freeHeading(table.headings, wanted);
    table = withColumn(table, heading, cell);
    return heading;
  };
  const rules = draft.rules.map(({ rule, people }) => {
    if (!people) return rule;
    return { ...rule, columns: [add(ADDED.picked, (row) => pickedCell(people, names, row))] };
  });
  const where = [...(draft.source.where ?? [])];
  if (draft.leftOut.length > 0) {
    where.push(`${add(ADDED.leftOut, (row) => (draft.leftOut.includes(row) ? "yes" : ""))}!=yes`);
  }
  if (names.some((name) => locks.has(name))) {
    const label = (group?: number) => (group ? (labels[group - 1] ?? String(group)) : "");
    rules.push({ rule: "pin", columns: [add(ADDED.locks, (row) => label(locks.get(names[row] ?? "")))] });
  }
  return { table, rules, where };
}

function sizeRules(groups: Groups, count: number): Rule[] {
  const each = (part: (group: number) => string | number) => Array.from({ length: count }, (_, group) => part(group));
  switch (groups.sizes) {
    case "even":
      return [{ rule: "balance" }];
    case "ratio":
      return [{ rule: "ratio", value: each((group) => shareOf(groups, group)).join(":") }, { rule: "balance" }];
    case "capacity":
      return [{ rule: "size", bounds: each((group) => `..${capacityOf(groups, group)}`).join(",") }];
    case "free":
      return [];
  }
}
