import type { Job, Roster, Rule, Table } from "../../engine/types";
import { counted } from "../inputs";
import { groupLabels, groupTitle } from "../model/draft";
import { type Grouping, isEdited } from "../model/draw";
import { ADDED, hasWishes, isAdded, isLock, maxCostOf } from "../model/setup";
import { say } from "../rules/catalog";

export function titlesOf({ job, groups, noun }: Grouping): string[] {
  return groupLabels(job.color_names, groups).map((label) => groupTitle(noun, label));
}

/** For each group from 0, its people. */
export function membersOf({ coloring, groups }: Grouping): number[][] {
  const members = Array.from({ length: groups }, (): number[] => []);
  for (const [person, group] of coloring.entries()) members[group - 1]?.push(person);
  return members;
}

/** Locks bind the next draw, and not the user's hand. */
export function withoutLocks(job: Job): Job {
  const rules = job.rules?.filter((rule) => !isLock(rule));
  return { ...job, rules: rules?.length ? rules : undefined };
}

/** A rule of a job in a few words. */
export function ruleTitle(rule: Rule | undefined): string {
  if (!rule) return "Keep the job file's pairs apart";
  if (rule.rule === "max_cost") return "Allow few misses";
  if (rule.rule === "size" && rule.bounds?.includes(",")) return "Keep to its size";
  if (isAdded(rule.columns?.[0], ADDED.picked))
    return `Keep the picked people ${rule.rule === "apart_from" ? "apart" : "together"}`;
  return say({ rule });
}

/** Whether a breach of it is down to certain people, and not to a group as a whole. */
export function isPersonal(rule: Rule | undefined): boolean {
  return (
    !rule || ["apart", "together", "apart_from", "together_with", "friend", "not_alone", "pin"].includes(rule.rule)
  );
}

/** What kind of result it is. `count` is the number of possible draws, in digits. */
export function origin(grouping: Grouping, count?: string): { headline: string; detail: string } {
  const { kind, job, isOptimal } = grouping;
  if (isEdited(grouping)) return { headline: "Changed by hand.", detail: "This is no longer a draw." };
  const hasMisses = hasWishes(job) && (job.question === "best" ? grouping.cost : maxCostOf(job)) !== 0;
  const musts = `${hasMisses ? "the rules marked Must" : "your rules"}${job.rules?.some(isLock) ? " and locks" : ""}`;
  const wishes = !hasMisses
    ? ""
    : job.question === "best"
      ? " and do best on your preferences"
      : ` and have at most ${counted(maxCostOf(job) ?? 0, "miss", "misses")}`;
  switch (kind) {
    case "exact":
      return {
        headline: "An exactly fair draw.",
        detail:
          count === "1"
            ? `It is the only way to keep ${musts}${wishes}.`
            : `All ${count ? `${sayCount(count)} ` : ""}ways to keep ${musts}${wishes} were equally likely.`,
      };
    case "approximate":
      return {
        headline: "An approximate draw.",
        detail: `It keeps ${musts} and passed its check for fairness, but is not proved to be exactly fair.`,
      };
    case "search":
      return {
        headline: "Found by search.",
        detail: `It keeps ${musts}${hasMisses && isOptimal ? ", and none does better on your preferences" : ""}. The order of your list played no part, but this is not a fair draw: some groupings are likelier than others.`,
      };
  }
}

function sayCount(digits: string): string {
  if (digits.length <= 15) return Number(digits).toLocaleString("en");
  const power = String(digits.length - 1).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));
  return `of the roughly ${digits[0]}.${digits[1]}\u00a0×\u00a010${power}`;
}

export interface Total {
  label: string;
  parts: string[];
}

/** What a card says of its group: a line for each column of the user's that a rule counts or adds up. */
export function totalsOf({ rules = [] }: Job, { headings, rows }: Table, group: number): Total[] {
  const totals = new Map<string, string[]>();
  for (const { rule, columns = [] } of rules) {
    if (Object.values(ADDED).some((added) => isAdded(columns[0], added))) continue;
    const cell = (heading: string) => rows[group]?.[headings.indexOf(heading)];
    const add = (label: string, text: string | undefined) =>
      text !== undefined && totals.set(label, [text.replaceAll(";", ", ") || "none"]);
    const all = columns.join(",");
    if (rule === "friend" || rule === "together_with")
      add(rule === "friend" ? "With a friend" : `With ${columns.join(", ")}`, cell(`with one of ${all}`));
    if (rule === "pin" && rules.some((other) => other.prefer && other.columns === columns))
      add(`As in ${columns.join(", ")}`, cell(`placed by ${all}`));
    for (const column of columns) {
      const values = headings
        .filter((heading) => heading.startsWith(`${column}=`))
        .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
      const shown = values.length > 4 ? values.filter((heading) => cell(heading) !== "0") : values;
      if (values.length > 0)
        totals.set(
          column,
          shown.map((heading) => countOf(cell(heading), heading.slice(column.length + 1))),
        );
      add(`${column}, average`, rounded(cell(`mean ${column}`)));
      add(`${column}, total`, cell(`total ${column}`));
      add(`${column}, shared`, cell(`shared ${column}`));
    }
  }
  return [...totals].map(([label, parts]) => ({ label, parts }));
}

/** A value that is itself a number needs a sign to part it from its count. */
function countOf(count: string | undefined, value: string): string {
  return /^[-\d]/.test(value) ? `${count}\u00a0×\u00a0${value}` : `${count}\u00a0${value}`;
}

function rounded(number: string | undefined): string | undefined {
  return (
    number &&
    Number(number).toLocaleString(
      "en",
      Math.abs(Number(number)) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 },
    )
  );
}

/** For each name, the short values that rules speak of, and the whole row. */
export type Facts = Map<string, { tags: string; all: string }>;

const TAGGED_KINDS = ["spread", "quota", "not_alone", "apart", "together", "mean", "total", "similar"];

export function factsOf(job: Job, roster: Roster | undefined): Facts {
  if (!roster?.table) return new Map();
  const { headings, rows } = roster.table;
  const ruled = new Set(job.rules?.flatMap(({ rule, columns = [] }) => (TAGGED_KINDS.includes(rule) ? columns : [])));
  const tagged = [...ruled]
    .map((heading) => headings.indexOf(heading))
    .filter((column) => column >= 0)
    .slice(0, 2);
  return new Map(
    rows.map((cells, row) => {
      const name = roster.names[row] ?? "";
      const tags = tagged.map((column) => cells[column]).filter((cell) => cell && !name.endsWith(` ${cell}`));
      const all = cells.flatMap((cell, column) =>
        cell && !roster.nameColumns.includes(column) ? [`${headings[column]}: ${cell}`] : [],
      );
      return [name, { tags: tags.join(" · "), all: all.join(" · ") }];
    }),
  );
}
