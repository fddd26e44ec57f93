import "./groups.css";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { Button, Segmented } from "../shared/controls";
import { DropTarget, FileButton } from "../shared/files";
import { useSessionState } from "../shared/session";
import type { ViewProps } from "../shell/views";
import { DrawBar } from "./DrawBar";
import { GroupsStep } from "./GroupsStep";
import { Preparer } from "./model/setup";
import { useAnswer } from "./model/useAnswer";
import { useDraw } from "./model/useDraw";
import { useOpening } from "./model/useOpening";
import { useWork } from "./model/useWork";
import { PeopleStep } from "./people/PeopleStep";
import { PeopleTable } from "./people/PeopleTable";
import { Chances } from "./result/Chances";
import { saveJob } from "./result/HandOn";
import { ResultPane } from "./result/ResultPane";
import { RulesStep } from "./rules/RulesStep";

type Pane = "people" | "groups" | "chances";

const PANES = [
  ["people", "The list"],
  ["groups", "The groups"],
  ["chances", "Chances"],
] as const;

export function GroupsView({ engine, active }: ViewProps) {
  const workspace = useWork();
  const { draft, grouping, edit } = workspace;
  const preparer = useMemo(() => new Preparer(engine), [engine]);
  const [setup, isSetupCurrent] = useAnswer(draft, (subject) => preparer.prepare(subject));
  const [pane, setPane] = useSessionState<Pane>("groups.pane", "groups");
  const board = useRef<HTMLElement>(null);
  const isAsked = useRef(false);

  /** On a narrow screen the board is below the steps. The example that is drawn unasked does not scroll to it. */
  const show = (next: Pane) => {
    setPane(next);
    const top = board.current?.getBoundingClientRect().top ?? 0;
    if (isAsked.current && (top < 0 || top > innerHeight / 2)) board.current?.scrollIntoView();
  };
  const drawer = useDraw(engine, preparer, workspace, show);
  const opener = useOpening(engine, preparer, workspace, drawer, show);

  /** A draw that is under way belongs to the work that is being left. */
  const travel = (step: (() => void) | null) => {
    if (!step) return;
    drawer.stop();
    step();
  };

  useEffect(() => {
    if (draft.example && !grouping) drawer.draw();
  }, []);

  useEffect(() => {
    if (!active) return;
    const isTyping = ({ target }: Event) =>
      target instanceof Element && target.closest("dialog, textarea, input:not([type=radio], [type=checkbox])");
    const paste = (event: ClipboardEvent) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!isTyping(event) && text.trim().includes("\n")) opener.openText(text);
    };
    const key = (event: KeyboardEvent) => {
      if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z" && !isTyping(event))
        travel(event.shiftKey ? workspace.redo : workspace.undo);
    };
    const note = () => {
      isAsked.current = true;
    };
    const listening = new AbortController();
    addEventListener("paste", paste, { signal: listening.signal });
    addEventListener("keydown", key, { signal: listening.signal });
    addEventListener("click", note, { signal: listening.signal, capture: true });
    return () => listening.abort();
  });

  const isFresh = grouping?.revision === draft.revision;
  const job = isFresh ? grouping.job : isSetupCurrent && setup?.job;
  return (
    <DropTarget onFiles={opener.openFiles}>
      <div class="groups-view" aria-busy={!isSetupCurrent || opener.isReading}>
        <div class="groups-head no-print">
          <div class="groups-title">
            <h1>Make fair groups</h1>
            <p class="muted">Bring a list, say what matters, and let chance do the rest.</p>
          </div>
          <div class="row">
            <Button kind="quiet" icon="undo" disabled={!workspace.undo} onClick={() => travel(workspace.undo)}>
              Undo
            </Button>
            <Button
              kind="quiet"
              icon="redo"
              label="Redo"
              disabled={!workspace.redo}
              onClick={() => travel(workspace.redo)}
            />
            <FileButton kind="quiet" label="Open a saved job" accept=".json" onFiles={opener.openFiles}>
              Open
            </FileButton>
            <Button
              kind="quiet"
              icon="download"
              label="Save this job"
              disabled={!job}
              onClick={() => job && saveJob(job)}
            >
              Save
            </Button>
          </div>
        </div>
        <div class="steps no-print">
          <PeopleStep draft={draft} setup={setup} opener={opener} onShowList={() => show("people")} />
          <GroupsStep groups={draft.groups} setup={setup} edit={edit} />
          <RulesStep draft={draft} setup={setup} failure={drawer.failure} edit={edit} />
          <DrawBar draft={draft} hasResult={isFresh} drawer={drawer} edit={edit} />
        </div>
        <section class="board stack" ref={board} aria-label="Result">
          <div class="panes no-print">
            <Segmented label="Show" value={pane} options={PANES} onChange={setPane} />
          </div>
          {pane === "people" && setup && <PeopleTable draft={draft} setup={setup} edit={edit} />}
          {pane === "chances" && (
            <Chances
              key={grouping?.id}
              engine={engine}
              grouping={grouping}
              isFresh={isFresh}
              isDrawing={drawer.isDrawing}
            />
          )}
          <div class={pane === "groups" ? "stack" : "stack print-only"}>
            <ResultPane engine={engine} workspace={workspace} setup={setup} drawer={drawer} />
          </div>
        </section>
      </div>
    </DropTarget>
  );
}
