import { useRef, useState } from "preact/hooks";
import { type Diagnostic, type Engine, type Job, type Outcome, Stopped } from "../../engine/types";

import { type Attempt, attemptDraw, type Grouping, groupingOf } from "./draw";
import { type Locks, type Preparer, unplaced } from "./setup";
import type { Workspace } from "./useWork";

/** Why the last attempt gave no groups. It holds until the draft or the groups change. */
export interface Failure extends Outcome {
  revision: number;
  grouping: Grouping | null;
  attempt: Attempt;
}

export interface Drawer {
  /** What is being done, while a draw runs. */
  doing: string | null;
  /** Whether one runs at this moment, which may be after the last render. */
  isDrawing: () => boolean;
  failure: Failure | null;
  draw: (attempt?: Attempt) => void;
  /** Runs a saved job as it is. */
  repeat: (job: Job, locked: string[]) => void;
  stop: () => void;
}

/** The warnings that a saved job may now give another draw. */
const CHANGED = ["changed-input", "other-release"];

export function useDraw(
  engine: Engine,
  preparer: Preparer,
  workspace: Workspace,
  show: (pane: "people" | "groups") => void,
): Drawer {
  const [doing, setDoing] = useState<string | null>(null);
  const [failure, setFailure] = useState<Failure | null>(null);
  const [fault, setFault] = useState<unknown>();
  const running = useRef<object | null>(null);
  if (fault) throw fault;

  const stop = () => {
    if (running.current) engine.stop();
    running.current = null;
    setDoing(null);
  };

  /** It ends with the pane that the user should look at. */
  const run = async (attempt: Attempt, saved?: { job: Job; locked: string[] }) => {
    const { draft, grouping: old } = workspace.now();
    const setup = await preparer.prepare(draft, locksOf(old));
    const fail = (status: Outcome["status"], diagnostics: Diagnostic[]) => {
      setFailure({ status, diagnostics, attempt, revision: draft.revision, grouping: old });
      const isInList = !setup.job || (status === "refused" && diagnostics.some(({ name, column }) => name && column));
      return isInList ? "people" : "groups";
    };
    const job = saved?.job ?? setup.job;
    const errors = [...setup.roster.diagnostics, ...setup.diagnostics].filter(({ severity }) => severity === "error");
    if (!job || setup.status === "refused" || setup.status === "refuted") return fail(setup.status, errors);

    const previous = old?.revision === draft.revision ? old : null;
    const result = await attemptDraw(engine, job, attempt, draft.onlyExact, previous, setDoing);
    const grouping = groupingOf(result, setup, saved?.locked ?? old?.locked ?? []);
    if (!grouping) {
      // A saved job has its rules in an order of its own.
      const causes = result.diagnostics.filter(({ severity }) => severity === "error").map(unplaced);
      return fail(result.status, saved ? causes.map((cause) => ({ ...cause, rule: null })) : causes);
    }
    if (attempt === "better" && (previous?.cost ?? Infinity) <= (grouping.cost ?? 0) && !grouping.isOptimal)
      return fail("gave_up", []);
    grouping.warnings = result.diagnostics.filter(({ code }) => CHANGED.includes(code));
    workspace.change({ grouping });
    return "groups";
  };

  const start = async (attempt: Attempt, saved?: { job: Job; locked: string[] }) => {
    stop();
    const token = {};
    running.current = token;
    setFailure(null);
    setDoing("Getting ready…");
    try {
      show(await run(attempt, saved));
    } catch (thrown) {
      if (!(thrown instanceof Stopped)) setFault(thrown);
    }
    if (running.current !== token) return;
    running.current = null;
    setDoing(null);
  };

  const holds = failure?.revision === workspace.draft.revision && failure.grouping === workspace.grouping;
  return {
    doing,
    isDrawing: () => running.current !== null,
    failure: holds ? failure : null,
    draw: (attempt = "usual") => start(attempt),
    repeat: (job, locked) => start("repeat", { job, locked }),
    stop,
  };
}

/** A lock is on a group's place in the order, so it holds when the group is renamed. */
function locksOf(grouping: Grouping | null): Locks {
  const locked = new Set(grouping?.locked);
  return new Map(
    grouping?.names.flatMap((name, person) => (locked.has(name) ? [[name, grouping.coloring[person] ?? 0]] : [])),
  );
}
