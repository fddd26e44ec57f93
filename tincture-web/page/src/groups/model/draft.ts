import type { Input, Job, Rule, Table } from "../../engine/types";

/** What the user has set up. A job is made from it. */
export interface Draft {
  /** New with every change, so that a result can tell whether it is out of date. */
  revision: number;
  /** The title of the example whose people these are. */
  example: string | null;
  source: Source;
  /** The table, once a cell, a row or a column was changed here. It then stands in for the file. */
  table: Table | null;
  /** Rows, from 0. */
  leftOut: number[];
  groups: Groups;
  rules: Statement[];
  /** It holds for all rules that make the groups alike. */
  likeness: Likeness;
  onlyExact: boolean;
  maxCost: number | null;
  seed: string;
  /** The keys of an opened job for which this view has no control. They still apply. */
  others: Partial<Job>;
}

/** The keys of a job that say where the people are, and how to read them. */
export interface Source {
  roster: Input;
  roster_sheet?: string;
  name_column?: string;
  encoding?: string;
  split?: string[];
  where?: string[];
}

export interface Groups {
  by: "number" | "size";
  count: number;
  size: number;
  /** What gives way if `size` does not divide the people. */
  rest: "smaller" | "larger";
  /** What one is called, such as Table. */
  noun: string;
  sizes: "even" | "ratio" | "capacity" | "free";
  /** These three may be shorter than the number of groups. */
  names: string[];
  shares: number[];
  capacities: number[];
}

export interface Likeness {
  metric?: string;
  keep?: string | number;
  max_imbalance?: number;
}

/** One rule. If it is about picked people, it has their rows in place of a column. */
export interface Statement {
  id: number;
  rule: Rule;
  people?: number[];
}

/** Changes the draft. Changes in a row with one `topic`, such as the letters of a word, are undone as one. */
export type Edit = (change: (draft: Draft) => Partial<Draft>, topic?: string) => void;

export const MOST_GROUPS = 1000;

export const newId = () => Math.random();

export function statement(rule: Rule, people?: number[]): Statement {
  return { id: newId(), rule, people };
}

export function emptyDraft(roster: Input): Draft {
  return {
    revision: newId(),
    example: null,
    source: { roster },
    table: null,
    leftOut: [],
    groups: {
      by: "number",
      count: 4,
      size: 4,
      rest: "smaller",
      noun: "Group",
      sizes: "even",
      names: [],
      shares: [],
      capacities: [],
    },
    rules: [],
    likeness: {},
    onlyExact: false,
    maxCost: null,
    seed: "",
    others: {},
  };
}

export function groupCount({ by, count, size, rest }: Groups, people: number): number {
  return by === "number" ? count : Math.max(1, (rest === "smaller" ? Math.ceil : Math.floor)(people / size));
}

export function nounOf({ noun }: Groups): string {
  return noun.trim() || "Group";
}

export function shareOf({ shares }: Groups, group: number): number {
  return shares[group] ?? 1;
}

/** A group with no capacity of its own is like the last that has one. */
export function capacityOf({ capacities, size }: Groups, group: number): number {
  return capacities[group] ?? capacities.at(-1) ?? size;
}

/** What a cell or a file calls each group: its name, or else its number. */
export function groupLabels(names: readonly string[] | undefined, count: number): string[] {
  return Array.from({ length: count }, (_, group) => names?.[group]?.trim() || String(group + 1));
}

/** "Table 3" and "Group B", but "Control". */
export function groupTitle(noun: string, label: string): string {
  return /^(\d+|\p{Lu})$/u.test(label) ? `${noun} ${label}` : label;
}

/** The heading, with a number if the table has it already. */
export function freeHeading(headings: readonly string[], wanted: string): string {
  const taken = new Set(headings.map((heading) => heading.toLowerCase()));
  let heading = wanted;
  for (let number = 2; taken.has(heading.toLowerCase()); number++) heading = `${wanted} ${number}`;
  return heading;
}

/** The heading of the column that says each person's group. */
export function groupHeading(headings: readonly string[], noun: string): string {
  return freeHeading(headings, noun) === noun ? noun : freeHeading(headings, `New ${noun.toLowerCase()}`);
}

/** The draft's parts that change when a row is taken out of its table. */
export function withoutRow({ leftOut, rules }: Draft, table: Table, row: number): Partial<Draft> {
  const renumbered = (rows: number[]) =>
    rows.filter((other) => other !== row).map((other) => (other > row ? other - 1 : other));
  return {
    table: { ...table, rows: table.rows.toSpliced(row, 1) },
    leftOut: renumbered(leftOut),
    rules: rules.map((stated) => ({ ...stated, people: stated.people && renumbered(stated.people) })),
  };
}

export function withColumn(table: Table, heading: string, cell: (row: number) => string): Table {
  return { headings: [...table.headings, heading], rows: table.rows.map((cells, row) => [...cells, cell(row)]) };
}
