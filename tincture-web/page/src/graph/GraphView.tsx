import "./graph.css";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Diagnostic, Engine, Job } from "../engine/types";
import { Button, Checkbox, Field, Switch } from "../shared/controls";
import { Diagnostics, Notice } from "../shared/Diagnostics";
import { DropTarget } from "../shared/files";
import { Progress } from "../shared/Progress";
import { freshSeed } from "../shared/seed";
import { useSessionState } from "../shared/session";
import type { ViewProps } from "../shell/views";
import { Drawn } from "./Drawn";
import { EXAMPLES, titleOf } from "./examples";
import { changed, drawOf, faultOfSaved, offers } from "./jobs";
import { Source, type SourceKind } from "./Source";
import { useDraw } from "./useDraw";

/** Seconds of counted work, for a draw that gave up in the usual time. */
const LONG_EFFORT = 120;

export function GraphView({ engine }: ViewProps) {
  const [job, setJob] = useSessionState("graph.job", () => drawOf(EXAMPLES[0]?.job ?? {}));
  const [kind, setKind] = useSessionState<SourceKind>("graph.kind", "example");
  /** The draw that a reload shows again, less its file, which the job has. */
  const [last, setLast] = useSessionState<Job | null>("graph.last", null);
  const [refusals, setRefusals] = useState<Diagnostic[]>([]);
  const { draw, work, wasStopped, start, countLonger } = useDraw(engine);
  const outcome = useRef<HTMLElement>(null);

  const begin = (asked: Job) => {
    const seeded = changed(asked, { seed: asked.seed ?? freshSeed() });
    setRefusals([]);
    setLast(changed(seeded, { graph: undefined }));
    start(seeded);
  };
  const choose = (next: Job) => {
    setJob(next);
    begin(next);
  };
  const drawAgain = () => {
    begin(job);
    outcome.current?.scrollIntoView({ block: "nearest" });
  };
  const open = async (files: File[]) => {
    setKind("file");
    const opened = await jobFrom(files, engine);
    if (opened.job) {
      // Its own draw is shown, and the next one is fresh.
      setJob(changed(opened.job, { seed: undefined }));
      begin(opened.job);
    }
    setRefusals(opened.diagnostics.map(worded));
  };
  useEffect(() => begin(last ? changed(last, { graph: job.graph }) : job), []);

  const actions = (diagnostic: Diagnostic) => (
    <div class="row no-print">
      {offers(job, diagnostic).map((offer) => (
        <Button key={offer.title} onClick={() => choose(offer.job)}>
          {offer.title}
        </Button>
      ))}
      {draw?.status === "refuted" && diagnostic.severity === "error" && job.colors !== "min" && (
        <Button onClick={() => choose(changed(job, { colors: "min" }))}>Use the fewest colors that will do</Button>
      )}
      {draw?.status === "gave_up" && diagnostic.severity === "error" && Number(draw.job.effort ?? 0) < LONG_EFFORT && (
        <Button onClick={() => begin(changed(draw.job, { effort: LONG_EFFORT }))}>Try for two minutes</Button>
      )}
    </div>
  );
  return (
    <DropTarget onFiles={open}>
      <div class="stack graph">
        <header>
          <h1>Color a graph</h1>
          <p class="muted">Neighbors get different colors, and every such coloring is equally likely.</p>
        </header>
        <div class="graph-layout">
          <section class="card stack no-print" aria-label="Settings">
            <h2>Graph</h2>
            <Source job={job} kind={kind} onKind={setKind} onEdit={setJob} onChoose={choose} onFiles={open} />
            <Diagnostics diagnostics={refusals} />
            <h2>Colors</h2>
            <Colors job={job} lastCount={draw?.result?.colors ?? 4} onEdit={setJob} />
            <Button kind="primary" icon="shuffle" onClick={drawAgain}>
              Draw a coloring
            </Button>
          </section>
          <section ref={outcome} class="card stack outcome" aria-label="Result" aria-busy={work !== null}>
            <div class="row spread heading">
              <h2>{titleOf(draw?.job ?? job)}</h2>
              {work && <Progress {...work} onStop={() => engine.stop()} />}
            </div>
            {wasStopped && <Notice tone="note">Stopped.</Notice>}
            {draw && <Diagnostics diagnostics={draw.diagnostics.map(worded)} actions={actions} />}
            {draw?.result && (
              <Drawn
                key={draw.job.seed}
                engine={engine}
                draw={draw}
                result={draw.result}
                onCountLonger={() => countLonger(draw)}
              />
            )}
          </section>
        </div>
      </div>
    </DropTarget>
  );
}

function Colors({ job, lastCount, onEdit }: { job: Job; lastCount: number; onEdit: (job: Job) => void }) {
  const set = (key: string, value: unknown) => onEdit(changed(job, { [key]: value }));
  const isFewest = job.colors === "min";
  return (
    <>
      <div class="pair">
        <Field label="How many">
          <input
            type="number"
            min="1"
            placeholder={isFewest ? "fewest" : undefined}
            value={isFewest ? "" : (job.colors ?? "")}
            onInput={({ currentTarget }) =>
              set("colors", currentTarget.value === "" ? undefined : currentTarget.valueAsNumber)
            }
          />
        </Field>
        <Checkbox checked={isFewest} onChange={(on) => set("colors", on ? "min" : lastCount)}>
          The fewest
        </Checkbox>
      </div>
      <details>
        <summary class="small">More choices</summary>
        <div class="stack reading">
          <Checkbox checked={job.edges === true} onChange={(on) => set("edges", on || undefined)}>
            Color the edges, not the vertices
          </Checkbox>
          <Checkbox checked={job.distance === 2} onChange={(on) => set("distance", on ? 2 : undefined)}>
            Those two steps apart differ too
          </Checkbox>
          <Switch checked={job.approximate === true} onChange={(on) => set("approximate", on || undefined)}>
            Allow an approximate draw, if no exact one is in reach
          </Switch>
          <Field label="Seed" hint="The same seed gives the same draw.">
            <input
              inputMode="numeric"
              placeholder="a fresh one each time"
              value={job.seed ?? ""}
              onInput={({ currentTarget }) => set("seed", currentTarget.value.trim() || undefined)}
            />
          </Field>
        </div>
      </details>
    </>
  );
}

/** A message with its line. After giving up, the buttons take the place of its advice. */
function worded(diagnostic: Diagnostic): Diagnostic {
  if (["gave-up", "out-of-effort"].includes(diagnostic.code)) {
    return {
      ...diagnostic,
      text: "No exact draw came within reach. With few colors that can happen although colorings exist",
    };
  }
  return diagnostic.line > 0 ? { ...diagnostic, text: `Line ${diagnostic.line}: ${diagnostic.text}` } : diagnostic;
}

/** A saved draw as it is, or else a draw of the graph in the files, with the fewest colors. */
async function jobFrom(files: File[], engine: Engine): Promise<{ job: Job | null; diagnostics: Diagnostic[] }> {
  const { input, diagnostics } = await engine.embedFiles(files);
  if (!input?.text?.includes('"tincture_job"')) {
    return { job: input && drawOf({ graph: input, colors: "min" }), diagnostics };
  }
  const saved = await engine.readJob(input.name, input.text);
  if (!saved.job) return saved;
  const fault = faultOfSaved(saved.job);
  const place = { input: "", line: 0, column: "", name: "", rule: null, remedies: [] };
  return fault ? { job: null, diagnostics: [{ severity: "error", code: "other-job", text: fault, ...place }] } : saved;
}
