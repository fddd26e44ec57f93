import { useRef } from "preact/hooks";
import { useSessionState } from "../../shared/session";
import { EXAMPLES } from "../examples/examples";
import { type Draft, type Edit, newId } from "./draft";
import type { Grouping } from "./draw";

export interface Work {
  draft: Draft;
  grouping: Grouping | null;
}

export interface Workspace extends Work {
  /** The work at this moment, for code that has waited for the engine. */
  now: () => Work;
  change: (change: Partial<Work>, topic?: string) => void;
  edit: Edit;
  undo: (() => void) | null;
  redo: (() => void) | null;
}

const MOST_UNDONE = 100;

/** The user's work, which survives a reload, and in which every change can be undone. */
export function useWork(): Workspace {
  const [work, setWork] = useSessionState<Work>("groups.1", () => ({ draft: EXAMPLES[0].draft(), grouping: null }));
  const history = useRef({
    work,
    past: [] as Work[],
    future: [] as Work[],
    topic: undefined as string | undefined,
  }).current;

  const show = (next: Work, topic?: string) => {
    history.work = next;
    history.topic = topic;
    setWork(next);
  };
  const change = (changed: Partial<Work>, topic?: string) => {
    const isExampleDrawn = history.work.draft.example && !history.work.grouping && !changed.draft;
    if (!isExampleDrawn && (!topic || topic !== history.topic))
      history.past = [...history.past.slice(1 - MOST_UNDONE), history.work];
    history.future = [];
    show({ ...history.work, ...changed }, topic);
  };
  const travel = (from: Work[], to: Work[]) => {
    const next = from.pop();
    if (!next) return;
    to.push(history.work);
    show(next);
  };
  return {
    ...work,
    now: () => history.work,
    change,
    edit: (edited, topic) =>
      change({ draft: { ...history.work.draft, ...edited(history.work.draft), revision: newId() } }, topic),
    undo: history.past.length > 0 ? () => travel(history.past, history.future) : null,
    redo: history.future.length > 0 ? () => travel(history.future, history.past) : null,
  };
}
