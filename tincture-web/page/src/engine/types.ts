/** All that the views know of Tincture. The engine is the job module, compiled to WebAssembly, in a worker. */

/** A file inside a job. The page embeds every input. */
export interface Input {
  name: string;
  /** Only in a job from `readJob` that names a file without holding it. Its `name` is then the path's last part. */
  path?: string;
  text?: string;
  base64?: string;
  sha256?: string;
  companions?: Record<string, { text?: string; base64?: string; sha256?: string }>;
}

/** A rule, as docs/job.schema.json has it. */
export interface Rule {
  rule: string;
  columns?: string[];
  value?: string;
  bounds?: string;
  blocks?: { name: string; colors: number[][] };
  [part: string]: unknown;
}

/** A job, as docs/job.schema.json has it. */
export interface Job {
  tincture_job: 1;
  question: string;
  graph?: Input;
  family?: string;
  roster?: Input;
  rules?: Rule[];
  colors?: number | "min";
  color_names?: string[];
  seed?: string;
  [key: string]: unknown;
}

/** Whether messages speak of people and groups, or of vertices and colors. Neither names a flag. */
export type Vocabulary = "groups" | "graph";

export interface Diagnostic {
  severity: "note" | "warning" | "error";
  code: string;
  /** The message without its place, in the vocabulary that was asked for. A rule in it is a short phrase, not a flag. */
  text: string;
  /** The place. What is not known is "" or 0. */
  input: string;
  line: number;
  column: string;
  name: string;
  /** The index in the job's rules of the one that it is about. */
  rule: number | null;
  /** `setting` is a key of a job, a kind of rule or a question. */
  remedies: { action: "give" | "omit"; setting: string; value: string }[];
}

export interface Outcome {
  status: "done" | "refuted" | "refused" | "gave_up";
  /** If a failure ended the call, that is the last. */
  diagnostics: Diagnostic[];
}

export interface Table {
  headings: string[];
  rows: string[][];
}

export interface Column {
  heading: string;
  /** `names` are the rows' own, `people` name other rows, `lists` have several values in a cell, `text` is nearly all distinct. */
  kind: "names" | "people" | "categories" | "lists" | "numbers" | "text" | "empty";
  /** Whether its cells need the job's `split` to be read as several values. */
  needsSplit: boolean;
  /** The most common first; at most 200. */
  values: { value: string; rows: number }[];
  numbers: { least: number; mean: number; most: number; total: number } | null;
  /** The kinds of rule that fit its contents, the likeliest first. */
  fittingRules: string[];
}

export interface Roster extends Outcome {
  /** The sheets of a workbook, also if it was refused. */
  sheets: string[];
  /** All its rows, also if a name is empty or repeated; null if it is no table. */
  table: Table | null;
  separator: string;
  /** For each row, whether the job's `where` drops it. */
  isLeftOut: boolean[];
  /** For each row, its name and its line in the file. */
  names: string[];
  lines: number[];
  nameColumns: number[];
  /** None if it was refused. */
  columns: Column[];
}

export interface RunOptions {
  vocabulary: Vocabulary;
  /** Its extension picks the format, if the job has none. */
  outputName?: string;
  /** How many of the colorings to return as arrays (default 1). */
  colorings?: number;
  trace?: boolean;
  onProgress?: (stage: string, done: number, total: number) => void;
}

export interface Result extends Outcome {
  /** What the command would write. */
  output: Uint8Array;
  /** The names of the things that are colored, and for each coloring their colors from 1. */
  names: string[];
  colorings: number[][];
  colors: number;
  /** The command's `--stats`, for a draw or a search. */
  statistics: Record<string, unknown> | null;
  /** The job that repeats this run, with its seed, and the text of its file. */
  job: Job | null;
  jobText: string;
  /** The lines of the trace. */
  trace: string;
}

/** One coloring, held against a job's rules. */
export interface Verdict extends Outcome {
  /** The first 500 of rules, and of wishes, each with the people and the colors that it is about. */
  breaches: (Diagnostic & { isWish: boolean; names: string[]; colors: number[] })[];
  cost: number | null;
  imbalance: number | null;
  /** For each color from 1, a row with its size and its count, total or mean for every rule. */
  summary: Table;
}

/** A graph small enough to animate. */
export interface Drawing extends Outcome {
  names: string[];
  edges: [number, number][];
  /** Each within 0 to 1, with y pointing down. */
  points: [number, number][];
  maxDegree: number;
}

/** Calls run one after another. None throws for a bad job or file: that is an outcome. */
export interface Engine {
  /** Reads a job's roster under its keys for that, such as `roster_sheet` and `name_column`. */
  readRoster(job: Job): Promise<Roster>;
  /** A table as an input that reads back cell for cell. */
  embedTable(name: string, table: Table, separator?: string): Promise<Input>;
  /** A file as an input, or the refusal of one that is past the page's limit. Further files are its companions. */
  embedFiles(files: File[]): Promise<Outcome & { input: Input | null }>;
  /** Checks the text of a job file, and gives the job in its plainest form. */
  readJob(name: string, text: string): Promise<Outcome & { job: Job | null }>;
  /** The notes on a job's rules, its number of colors, and why nothing fits if counting shows it. It draws nothing. */
  review(job: Job, vocabulary: Vocabulary): Promise<Outcome & { colors: number }>;
  run(job: Job, options: RunOptions): Promise<Result>;
  /** Quick for the same job as last time, since the problem is kept. */
  judge(job: Job, coloring: number[], vocabulary: Vocabulary): Promise<Verdict>;
  /** Writes a coloring in the format that a file name stands for. `origin` is the record's sentence on how it came about. */
  write(job: Job, coloring: number[], outputName: string, origin: string): Promise<Outcome & { output: Uint8Array }>;
  drawing(job: Job): Promise<Drawing>;
  /** Colors one vertex after another, each with a free color at random. That is biased, and the page shows it. */
  drawOneByOne(job: Job, samples: number, seed: string): Promise<number[][]>;
  /** Ends the worker and starts another. Every call that is waiting is rejected with a `Stopped`. */
  stop(): void;
}

export class Stopped extends Error {}
