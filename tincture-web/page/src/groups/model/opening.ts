import type { Diagnostic, Engine, Input, Job, Roster, Rule, Table } from "../../engine/types";
import { EXAMPLES } from "../examples/examples";
import {
  type Draft,
  emptyDraft,
  type Groups,
  groupLabels,
  type Likeness,
  MOST_GROUPS,
  type Source,
  type Statement,
  statement,
} from "./draft";
import { problemOf } from "./draw";
import { ADDED, isAdded, isLock, maxCostOf, pickedCell, problem, readingJob } from "./setup";

/** The draft that was opened, or why there is none. */
export type Opened =
  { draft: Draft; locked: string[]; diagnostics: Diagnostic[] } | { draft: null; diagnostics: Diagnostic[] };

const INPUT_KEYS = ["roster", "graph", "lists"];

function inputsOf(job: Job): Input[] {
  return INPUT_KEYS.flatMap((key) => (job[key] ?? []) as Input | Input[]);
}

/** The names of the files that a job refers to, and does not hold. */
export function missingFiles(job: Job): string[] {
  return [...new Set(inputsOf(job).flatMap(({ path, name }) => (path ? [name] : [])))];
}

/** The job with these files in place of the paths of the same name. A lone file for a lone path may have any name. */
export function withFiles(job: Job, files: Input[]): Job {
  const filled = structuredClone(job);
  const isLone = files.length === 1 && missingFiles(job).length === 1;
  for (const input of inputsOf(filled)) {
    const { path, sha256 } = input;
    const file = path && files.find(({ name }) => isLone || name === input.name);
    if (!file) continue;
    delete input.path;
    // The job's own digest stays, so that a changed file gets a warning.
    Object.assign(input, file, sha256 && { sha256 });
  }
  return filled;
}

/** A draft with other people. It keeps the groups, and whatever else of the user's own still fits. */
export function withPeople(
  old: Draft,
  oldNames: string[],
  source: Source,
  roster: Roster,
): { draft: Draft; diagnostics: Diagnostic[] } {
  const draft = { ...emptyDraft(source.roster), source };
  if (old.example) {
    const shown = EXAMPLES.find(({ title }) => title === old.example)?.draft().groups;
    const count = Math.min(4, Math.max(2, Math.floor(roster.names.length / 2)));
    draft.groups = JSON.stringify(shown) === JSON.stringify(old.groups) ? { ...draft.groups, count } : old.groups;
    return { draft, diagnostics: [] };
  }
  const headings = roster.table?.headings;
  const rowsNow = (rows: number[]) =>
    rows.map((row) => roster.names.indexOf(oldNames[row] ?? "")).filter((row) => row >= 0);
  const has = (column: string) => headings?.includes(column) ?? true;
  const rules = old.rules
    .map((stated) => ({ ...stated, people: stated.people && rowsNow(stated.people).sort((a, b) => a - b) }))
    .filter(({ rule, people }) => (people ? people.length > 1 : (rule.columns ?? []).every(has)));
  const lost = old.rules.length - rules.length;
  const text = `${lost === 1 ? "One rule was" : `${lost} rules were`} removed, since this list lacks the columns or people. Undo brings back the old list.`;
  const { groups, likeness, onlyExact } = old;
  return {
    draft: {
      ...draft,
      source: { ...source, split: old.source.split?.filter(has) },
      groups,
      likeness,
      onlyExact,
      rules,
      leftOut: rowsNow(old.leftOut),
    },
    diagnostics: lost > 0 ? [{ ...problem("rules-removed", text), severity: "warning" }] : [],
  };
}

/** The draft that states the same problem as a job whose inputs are all embedded. */
export async function draftOf(engine: Engine, job: Job): Promise<Opened> {
  const refusal = (text: string) => ({ draft: null, diagnostics: [problem("other-job", text)] });
  const { tincture_job, question, roster, roster_sheet, name_column, encoding, split, where, ...rest } = problemOf(job);
  const { rules = [], colors, color_names, color_column, metric, keep, max_imbalance, ...others } = rest;
  if (!roster || job.edges)
    return refusal("This job is about a graph, not a list of people. Open it under Color a graph.");
  const source = { roster, roster_sheet, name_column, encoding, split, where } as Source;
  const read = await engine.readRoster(readingJob(source));
  if (read.status !== "done" || !read.table) return { draft: null, diagnostics: read.diagnostics };
  const review = await engine.review(
    { ...problemOf(job), question: question === "best" ? "best" : "sample" },
    "groups",
  );
  const count = review.colors || color_names?.length || Number(colors);
  if (!count) return { draft: null, diagnostics: review.diagnostics };
  if (count > MOST_GROUPS) return refusal(`This job has ${count} groups, and this page shows at most ${MOST_GROUPS}.`);

  const draft: Draft = {
    ...emptyDraft(roster),
    source,
    others,
    maxCost: maxCostOf(job),
  };
  const sized = takeSizes(
    rules.filter(({ rule }) => rule !== "max_cost"),
    count,
  );
  const noun =
    typeof color_column === "string" ? color_column.replace(/^New (.)/, (_, first) => first.toUpperCase()) : "Group";
  draft.groups = { ...draft.groups, ...sized.groups, count, names: color_names ?? [], noun };
  draft.rules = sized.rules.map((rule) => statement(rule));
  draft.likeness = { metric, keep, max_imbalance } as Likeness;
  draft.onlyExact = question === "sample" && !job.approximate && rules.some(({ rule }) => rule === "similar");
  return { draft, locked: takeAddedColumns(draft, read.table, read.names), diagnostics: [] };
}

/** Takes out the rules that the section Groups can show. */
function takeSizes(rules: Rule[], count: number): { groups: Partial<Groups>; rules: Rule[] } {
  const plain = (kind: string) => rules.find((rule) => rule.rule === kind && !rule.blocks && !rule.prefer);
  const [balance, ratio, size] = [plain("balance"), plain("ratio"), plain("size")];
  const without = (...taken: Rule[]) => rules.filter((rule) => !taken.includes(rule));
  const shares = String(ratio?.value).split(":").map(Number);
  if (balance && ratio && shares.length === count && shares.every(Number.isInteger)) {
    return { groups: { sizes: "ratio", shares }, rules: without(balance, ratio) };
  }
  if (balance && !ratio) return { groups: { sizes: "even" }, rules: without(balance) };
  const capacities = String(size?.bounds)
    .split(",")
    .map((bound) => Number(/^\.\.(\d+)$/.exec(bound)?.[1]));
  if (size && [1, count].includes(capacities.length) && capacities.every(Number.isInteger)) {
    return { groups: { sizes: "capacity", capacities }, rules: without(size) };
  }
  return { groups: { sizes: "free" }, rules };
}

/** Turns the columns that this page added to a job back into picks and rows left out. It returns the locked names. */
function takeAddedColumns(draft: Draft, table: Table, names: string[]): string[] {
  const taken = new Set<string>();
  const cells = (heading: string) => table.rows.map((row) => row[table.headings.indexOf(heading)] ?? "");
  const uses = (heading: string) => draft.rules.filter(({ rule }) => rule.columns?.includes(heading)).length;
  const labels = groupLabels(draft.groups.names, draft.groups.count);
  let locked: string[] = [];

  draft.rules = draft.rules.flatMap((stated): Statement[] => {
    const { columns: [heading, second] = [], ...rule } = stated.rule;
    if (!heading || second || uses(heading) > 1) return [stated];
    const column = cells(heading);
    if (isLock(stated.rule) && column.every((cell) => !cell || labels.includes(cell))) {
      taken.add(heading);
      locked = names.filter((_, row) => column[row]);
      return [];
    }
    if ((rule.rule !== "apart_from" && rule.rule !== "together_with") || !isAdded(heading, ADDED.picked))
      return [stated];
    const named = new Set(column.flatMap((cell) => cell.split("; ")));
    const people = names.flatMap((name, row) => (column[row] || named.has(name) ? [row] : []));
    if (column.some((cell, row) => cell !== pickedCell(people, names, row))) return [stated];
    taken.add(heading);
    return [statement(rule as Rule, people)];
  });

  const leftOut = table.headings.find(
    (heading) => isAdded(heading, ADDED.leftOut) && draft.source.where?.includes(`${heading}!=yes`),
  );
  if (leftOut && uses(leftOut) === 0 && cells(leftOut).every((cell) => !cell || cell === "yes")) {
    taken.add(leftOut);
    draft.leftOut = cells(leftOut).flatMap((cell, row) => (cell ? [row] : []));
    draft.source.where = draft.source.where?.filter((condition) => condition !== `${leftOut}!=yes`);
  }
  const kept = (row: string[]) => row.filter((_, column) => !taken.has(table.headings[column] ?? ""));
  if (taken.size > 0) draft.table = { headings: kept(table.headings), rows: table.rows.map(kept) };
  return locked;
}
