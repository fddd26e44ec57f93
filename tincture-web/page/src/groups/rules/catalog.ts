import type { Column, Rule } from "../../engine/types";
import { listed } from "../inputs";
import type { Statement } from "../model/draft";

/** How a kind of rule is said. In `words`, each name in braces stands for a menu. */
export interface Wording {
  words: string;
  /** What it is good for. */
  about: string;
  /** Whether it can only be a must. */
  isFirm?: boolean;
}

export const WORDINGS: Record<string, Wording> = {
  spread: {
    words: "Spread {column} evenly",
    about: "Every group gets its share of each kind, such as girls and boys.",
  },
  apart: {
    words: "Keep apart those with the same {column}",
    about: "Such as siblings, or those who were together last time.",
  },
  together: { words: "Keep together those with the same {column}", about: "Such as a household." },
  friend: {
    words: "Keep each person with at least one of {columns}",
    about: "For columns in which people name their friends.",
  },
  apart_from: {
    words: "Keep each person away from those in {columns}",
    about: "For a column that names whom to avoid.",
  },
  together_with: { words: "Keep each person with all those in {columns}", about: "For a column that names a partner." },
  not_alone: { words: "Leave no one alone in a group with {column} {anyValue}", about: "Such as never just one girl." },
  quota: { words: "Give each group {bounds} with {column} {value}", about: "Such as at least one driver." },
  share: { words: "Give each group a value of {column} in common", about: "Such as an hour at which all are free." },
  mean: {
    words: "Keep each group's average of {column} {bounds}",
    about: "Such as a grade or a rating.",
    isFirm: true,
  },
  total: {
    words: "Keep each group's total of {column} {bounds}",
    about: "Such as the seats that bookings take.",
    isFirm: true,
  },
  similar: {
    words: "Make the groups alike in {columns}",
    about: "Draw only from the best balanced groupings, as in a trial.",
    isFirm: true,
  },
  pin: { words: "Place people in the group given in {columns}", about: "For fixed places, or for people's choices." },
  size: { words: "Give each group {bounds} people", about: "A least or a most size." },
  balance: { words: "Keep the sizes even", about: "They differ by at most one." },
  ratio: {
    words: "Share people out in the ratio {ratio}",
    about: "Even sizes and even spreads then follow this ratio.",
    isFirm: true,
  },
};

/** Only a job file can bring the pairs that this is about. */
const EDGES: Wording = { words: "Only prefer to keep the job file's pairs apart", about: "", isFirm: true };

const PICKED: Record<string, Wording> = {
  apart_from: { words: "Keep {people} apart", about: "" },
  together_with: { words: "Keep {people} together", about: "" },
};

export function wordingOf({ rule, people }: Pick<Statement, "rule" | "people">): Wording {
  return (people ? PICKED : WORDINGS)[rule.rule] ?? EDGES;
}

/** The words at even places, and the names of the menus between them. */
export function partsOf({ words }: Wording): string[] {
  return words.split(/[{}]/);
}

/** The rule as plain text. */
export function say(stated: Pick<Statement, "rule" | "people">, names: readonly string[] = []): string {
  const { rule, people = [] } = stated;
  const columns = listed(
    (rule.columns ?? []).map((heading) => (/\?|\s\S+\s/.test(heading) ? `“${heading}”` : heading)),
  );
  const menus: Record<string, string> = {
    column: columns,
    columns,
    people: listed(people.map((row) => names[row] ?? "…")),
    value: String(rule.value ?? ""),
    anyValue: String(rule.value ?? "of any kind"),
    ratio: String(rule.value ?? ""),
    bounds: listed(String(rule.bounds).split(",").map(sayRange)),
  };
  const text = partsOf(wordingOf(stated))
    .map((part, index) => (index % 2 === 0 ? part : menus[part]))
    .join("");
  return rule.blocks ? `${text}, for each ${rule.blocks.name}` : text;
}

export type RangeKind = "exactly" | "at least" | "at most" | "between" | "within";

/** One range of a rule's bounds. With one number, both ends are that. */
export function rangeOf(text: string): { kind: RangeKind; low: string; high: string } {
  if (text.startsWith("+-")) return { kind: "within", low: text.slice(2), high: text.slice(2) };
  const [low = "", high] = text.trim().split("..");
  if (high === undefined) return { kind: "exactly", low, high: low };
  return { kind: low && high ? "between" : low ? "at least" : "at most", low: low || high, high: high || low };
}

export function rangeText({ kind, low, high }: ReturnType<typeof rangeOf>): string {
  return {
    exactly: low,
    "at least": `${low}..`,
    "at most": `..${high}`,
    between: `${low}..${high}`,
    within: `+-${low}`,
  }[kind];
}

function sayRange(text: string): string {
  const { kind, low, high } = rangeOf(text);
  return `${kind} ${low}${kind === "between" ? ` and ${high}` : kind === "within" ? " of everyone's" : ""}`;
}

export const same = <T extends string>(text: T) => [text, text] as const;

/** The values of a column as a menu, with the present one even if the column has lost it. */
export function valueOptions(columns: readonly Column[], heading: string | undefined, present: string | undefined) {
  const values = columns.find((column) => column.heading === heading)?.values.map(({ value }) => value) ?? [];
  return (present === undefined || values.includes(present) ? values : [present, ...values]).map(
    (value) => [value, value || "empty"] as const,
  );
}

/** The columns for a kind of rule, those that fit it best first. */
export function columnsFor(kind: string, columns: readonly Column[]): Column[] {
  const rank = ({ fittingRules, kind: contents }: Column) =>
    fittingRules.includes(kind) ? fittingRules.indexOf(kind) : contents === "names" ? 200 : 100;
  return columns.toSorted((a, b) => rank(a) - rank(b));
}

export interface Scale {
  people: number;
  groups: number;
}

/** A whole rule of this kind, with numbers to start from. */
export function startingRule(
  kind: string,
  column: Column | undefined,
  columns: readonly Column[],
  { people, groups }: Scale,
): Rule {
  const around = (amount: number) => `${Math.floor(amount / groups)}..${Math.floor(amount / groups) + 1}`;
  if (kind === "size") return { rule: kind, bounds: `..${Math.ceil(people / groups)}` };
  if (kind === "ratio") return { rule: kind, value: Array(groups).fill(1).join(":") };
  if (kind === "balance" || !column) return { rule: kind };

  const rule = { rule: kind, columns: [column.heading] };
  const rarest = column.values.at(-1);
  const { least = 0, most = 0, total = 0 } = column.numbers ?? {};
  const unnumbered = ({ heading }: Column) => heading.replace(/\d+/g, "");
  switch (kind) {
    case "friend":
      return {
        ...rule,
        columns: columns.filter((other) => unnumbered(other) === unnumbered(column)).map(({ heading }) => heading),
      };
    case "quota":
      return { ...rule, value: rarest?.value ?? "", bounds: around(rarest?.rows ?? 0) };
    case "mean":
      return { ...rule, bounds: `+-${Number(((most - least) / 10).toPrecision(1)) || 1}` };
    case "total":
      return { ...rule, bounds: `..${Math.ceil((1.2 * total) / groups)}` };
    default:
      return rule;
  }
}

/** For each column that no rule uses yet, the rule that fits it best. */
export function suggestions(columns: readonly Column[], stated: readonly Statement[], scale: Scale): Rule[] {
  const used = new Set(stated.flatMap(({ rule }) => rule.columns ?? []));
  return columns.flatMap((column) => {
    const kind = column.fittingRules[0];
    if (!kind || used.has(column.heading)) return [];
    const rule = startingRule(kind, column, columns, scale);
    for (const heading of rule.columns ?? []) used.add(heading);
    return [rule];
  });
}

/** The rule as a must or as a preference. Only a preference has a weight. */
export function preferring({ prefer: _, weight: __, ...rule }: Rule, isWish: boolean): Rule {
  return (isWish ? { ...rule, prefer: true } : rule) as Rule;
}
