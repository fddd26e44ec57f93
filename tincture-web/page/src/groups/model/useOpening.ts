import { useState } from "preact/hooks";
import type { Diagnostic, Engine, Input, Job } from "../../engine/types";
import { useSessionState } from "../../shared/session";
import type { Example } from "../examples/examples";
import { pastedInput, readList } from "./lists";
import { draftOf, missingFiles, withFiles, withPeople } from "./opening";
import { type Preparer, problem } from "./setup";
import { despiteStop } from "./useAnswer";
import type { Drawer } from "./useDraw";
import type { Workspace } from "./useWork";

export interface Opener {
  isReading: boolean;
  /** What there is to say of the last file. If it was refused, the work is as it was. */
  diagnostics: Diagnostic[];
  /** The files that an opened job waits for. */
  missing: string[];
  openFiles: (files: File[]) => void;
  openText: (text: string) => void;
  openExample: (example: Example) => void;
  dismiss: () => void;
}

/** Takes in a list, a job or an example, and then calls `show` with what the user should look at. */
export function useOpening(
  engine: Engine,
  preparer: Preparer,
  workspace: Workspace,
  drawer: Drawer,
  show: (pane: "people" | "groups") => void,
): Opener {
  const [diagnostics, setDiagnostics] = useState<Diagnostic[]>([]);
  const [waiting, setWaiting] = useSessionState<Job | null>("groups.waiting", null);
  const [isReading, setReading] = useState(false);

  const openList = async (input: Input) => {
    const { source, roster } = await readList(engine, input);
    // With a table or with other sheets, the user can mend it here.
    if (!roster.table && roster.sheets.length < 2) return setDiagnostics(roster.diagnostics);
    const old = workspace.now().draft;
    const oldNames = old.example ? [] : (await preparer.prepare(old)).roster.names;
    const { draft, diagnostics } = withPeople(old, oldNames, source, roster);
    setDiagnostics(diagnostics);
    workspace.change({ draft, grouping: null });
    show("people");
  };

  const openJob = async (job: Job) => {
    const isWhole = missingFiles(job).length === 0;
    setWaiting(isWhole || !job.roster ? null : job);
    if (!isWhole && job.roster) return;
    const opened = await draftOf(engine, job);
    setDiagnostics(opened.diagnostics);
    if (!opened.draft) return;
    workspace.change({ draft: opened.draft, grouping: null });
    const isDraw = ["sample", "best"].includes(job.question) && job.seed !== undefined;
    show(isDraw ? "groups" : "people");
    if (isDraw)
      drawer.repeat({ ...job, samples: undefined, format: job.color_column ? "roster" : undefined }, opened.locked);
  };

  const openFiles = async (files: File[]) => {
    const inputs: Input[] = [];
    for (const file of files) {
      const { input, diagnostics } = await engine.embedFiles([file]);
      if (!input) return setDiagnostics(diagnostics);
      inputs.push(input);
    }
    const saved = inputs.findIndex(({ name, text }) => /\.json$/i.test(name) || text?.includes('"tincture_job"'));
    const jobFile = files[saved];
    if (jobFile) {
      const { job, diagnostics } = await engine.readJob(jobFile.name, await jobFile.text());
      return job ? openJob(withFiles(job, inputs.toSpliced(saved, 1))) : setDiagnostics(diagnostics);
    }
    if (waiting) return openJob(withFiles(waiting, inputs));
    if (inputs[0]) return openList(inputs[0]);
  };

  const dismiss = () => {
    setDiagnostics([]);
    setWaiting(null);
  };
  const reading = (open: () => Promise<void>) => {
    drawer.stop();
    setDiagnostics([]);
    setReading(true);
    despiteStop(open)
      .catch((fault) => setDiagnostics([problem("unreadable", `The file could not be read: ${fault}`)]))
      .finally(() => setReading(false));
  };
  return {
    isReading,
    diagnostics,
    missing: waiting ? missingFiles(waiting) : [],
    openFiles: (files) => reading(() => openFiles(files)),
    openText: (text) => {
      dismiss();
      reading(() => openList(pastedInput(text)));
    },
    openExample: (example) => {
      dismiss();
      workspace.change({ draft: example.draft(), grouping: null });
      show("groups");
      drawer.draw();
    },
    dismiss,
  };
}
