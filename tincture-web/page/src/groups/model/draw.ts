import type { Diagnostic, Engine, Job, Result } from "../../engine/types";
import { groupHeading, newId, nounOf } from "./draft";
import { hasWishes, type Setup, withMaxCost } from "./setup";

/** Seconds of counted work. */
export const EFFORT = { draw: 2, search: 2, longer: 15, count: 0.3, chances: 4 };

/** Groups that the engine made, and what the user has since done to them. */
export interface Grouping {
  id: number;
  /** That of the draft which it answers. */
  revision: number;
  kind: "exact" | "approximate" | "search";
  /** The job that repeats it. */
  job: Job;
  noun: string;
  /** The heading of the column of groups in a file. */
  heading: string;
  groups: number;
  names: string[];
  /** Each person's group from 1, as it was drawn and as it is now. */
  drawn: number[];
  coloring: number[];
  locked: string[];
  /** The weight of the preferences that the draw missed, and whether none can miss less. */
  cost: number | null;
  isOptimal: boolean;
  warnings: Diagnostic[];
}

export type Attempt = "usual" | "fair" | "better" | "repeat";

/** The keys that say what is asked and how to answer, as opposed to what the problem is. */
const ASKING = [
  "$schema",
  "release",
  "seed",
  "samples",
  "first",
  "limit",
  "method",
  "approximate",
  "error",
  "confidence",
]
  .concat(["up_to_renaming", "part", "merge", "pairs", "of", "from", "colorings", "colorings_sheet", "each"])
  .concat(["timeout", "timeout_each", "effort", "format", "json", "notation", "group_by", "title"]);

export function problemOf(job: Job): Job {
  return Object.fromEntries(Object.entries(job).filter(([key]) => !ASKING.includes(key))) as Job;
}

/** A question about the groupings that a fair draw would choose from: with preferences, those no worse than this one. */
export function askAbout({ job, cost }: Grouping, question: string, keys: Partial<Job>): Job {
  const bounded = job.question === "best" && hasWishes(job) ? withMaxCost(job, cost ?? 0) : job;
  return { ...problemOf(bounded), question, color_column: undefined, ...keys };
}

export function isEdited({ drawn, coloring }: Grouping): boolean {
  return coloring.some((group, person) => group !== drawn[person]);
}

/** Runs a job in the way that the attempt asks for, and tells what it is doing. */
export async function attemptDraw(
  engine: Engine,
  job: Job,
  attempt: Attempt,
  onlyExact: boolean,
  previous: Grouping | null,
  tell: (label: string) => void,
): Promise<Result> {
  const run = (label: string, keys: Partial<Job>) => {
    tell(label);
    return engine.run({ ...job, ...keys }, { vocabulary: "groups" });
  };
  const search = (keys: Partial<Job> = {}) =>
    run("Searching for groups that fit…", { question: "best", effort: EFFORT.search, ...keys });
  const sample = (keys: Partial<Job>) => run("Drawing fairly…", { question: "sample", ...keys });
  const isOpenEnded = job.question === "best";

  if (attempt === "repeat") return run("Repeating the saved draw…", {});
  if (attempt === "better") return search({ effort: 2 * EFFORT.longer });
  if (attempt === "usual" && !isOpenEnded) {
    const fair = await sample({ effort: EFFORT.draw });
    return fair.status === "gave_up" && !onlyExact ? search({ effort: EFFORT.longer }) : fair;
  }
  let bound = {};
  if (isOpenEnded) {
    let cost = attempt === "fair" ? previous?.cost : undefined;
    if (typeof cost !== "number") {
      const found = await search();
      if (found.status !== "done" || kindOf(found) === "exact" || (attempt === "usual" && !onlyExact)) return found;
      cost = Number(found.statistics?.cost);
    }
    bound = withMaxCost(job, cost);
  }
  const fair = await sample({ ...bound, effort: attempt === "fair" ? EFFORT.longer : EFFORT.draw });
  if (fair.status !== "gave_up" || onlyExact) return fair;
  return run("Trying an approximate draw…", {
    ...bound,
    question: "sample",
    method: "chain",
    approximate: true,
    effort: EFFORT.longer,
  });
}

function kindOf({ statistics, job }: Result): Grouping["kind"] {
  if (statistics?.exact === true || statistics?.uniform_among_optima === true) return "exact";
  return job?.question === "best" ? "search" : "approximate";
}

/** Null unless the run ended with groups. A chain that failed its check has not. */
export function groupingOf(result: Result, { draft, roster }: Setup, locked: string[]): Grouping | null {
  const {
    job,
    names,
    statistics,
    colorings: [coloring],
  } = result;
  if (result.status !== "done" || !job || !coloring) return null;
  return {
    id: newId(),
    revision: draft.revision,
    kind: kindOf(result),
    job,
    noun: nounOf(draft.groups),
    heading: groupHeading(roster.table?.headings ?? [], nounOf(draft.groups)),
    groups: result.colors,
    names,
    drawn: coloring,
    coloring,
    locked: locked.filter((name) => names.includes(name)),
    cost: typeof statistics?.cost === "number" ? statistics.cost : null,
    isOptimal: statistics?.optimal === true,
    warnings: [],
  };
}
