import { useRef, useState } from "preact/hooks";
import { type Diagnostic, type Engine, type Job, type Result, Stopped } from "../engine/types";
import { changed, countOf, infoOf } from "./jobs";

/** Seconds of counted work for the count that follows each draw, and for one that the user asks for. */
const QUICK_COUNT = 1;
const LONG_COUNT = 60;

const STAGES: Record<string, string> = {
  reading: "Reading the file",
  building: "Building the graph",
  finding_fewest: "Finding the fewest colors",
  sampling: "Drawing a coloring",
  counting: "Counting the colorings",
  writing: "Making the picture",
};

/** What `info --json` says. */
export interface Facts {
  format: string;
  vertices: number;
  edges: number;
  max_degree: number;
}

/** What `count --json` says. */
export interface Count {
  count?: string;
  ln: number | null;
  ln_low: number | null;
  ln_high: number | null;
  confidence: number;
  per_vertex: number;
}

export interface Draw {
  /** As it was asked, with its seed. */
  job: Job;
  status: Result["status"];
  diagnostics: Diagnostic[];
  facts: Facts | null;
  /** Null if there is no coloring to show. */
  result: Result | null;
  /** Empty if the graph is too large for a picture. */
  svg: string;
  count: Count | "pending" | "unknown";
}

interface Work {
  label: string;
  done: number;
  total: number;
}

/** Draws a coloring, then counts them all. */
export function useDraw(engine: Engine) {
  const [draw, setDraw] = useState<Draw | null>(null);
  const [work, setWork] = useState<Work | null>(null);
  const [wasStopped, setStopped] = useState(false);
  const latest = useRef(0);

  /** Later work takes the place of earlier work, whose results are dropped. */
  async function begin(task: (run: Runner, show: (draw: Draw) => void) => Promise<void>) {
    const turn = ++latest.current;
    const isLatest = () => turn === latest.current;
    const run: Runner = (job, outputName) =>
      isLatest()
        ? engine.run(job, {
            vocabulary: "graph",
            outputName,
            onProgress: (stage, done, total) =>
              isLatest() && setWork({ label: STAGES[stage] ?? "Working", done, total }),
          })
        : Promise.reject(new Stopped());
    setStopped(false);
    setWork({ label: "Working", done: 0, total: 0 });
    try {
      await task(run, (next) => isLatest() && setDraw(next));
    } catch (fault) {
      if (!(fault instanceof Stopped)) throw fault;
      if (isLatest()) {
        setStopped(true);
        setDraw((shown) => (shown?.count === "pending" ? { ...shown, count: "unknown" } : shown));
      }
    } finally {
      if (isLatest()) setWork(null);
    }
  }

  return {
    draw,
    work,
    wasStopped,
    start: (job: Job) =>
      begin(async (run, show) => {
        const drawn = await drawOne(job, run);
        show(drawn);
        if (drawn.result) show(await counted(drawn, QUICK_COUNT, run));
      }),
    countLonger: (shown: Draw) => begin(async (run, show) => show(await counted(shown, LONG_COUNT, run))),
  };
}

type Runner = (job: Job, outputName: string) => Promise<Result>;

async function drawOne(job: Job, run: Runner): Promise<Draw> {
  const info = await run(infoOf(job), "");
  const none = { job, facts: null, result: null, svg: "", count: "unknown" } as const;
  if (info.status !== "done") return { ...none, status: info.status, diagnostics: info.diagnostics };

  const one = changed(job, { samples: undefined, format: undefined });
  const pictured = await run(one, "picture.svg");
  // A picture's size is refused before anything is drawn.
  const result =
    pictured.status === "refused" ? await run(changed(one, { color_column: undefined }), "coloring.lines") : pictured;
  const isDrawn = result.colorings.length > 0;
  return {
    job,
    status: result.status,
    diagnostics: result.diagnostics.filter(({ code }) => !["read-as", "inferred-colors", "approximate"].includes(code)),
    facts: JSON.parse(textOf(info)) as Facts,
    result: isDrawn ? result : null,
    svg: isDrawn && result === pictured ? textOf(result) : "",
    count: isDrawn ? "pending" : "unknown",
  };
}

async function counted(draw: Draw, effort: number, run: Runner): Promise<Draw> {
  const text = textOf(await run(countOf(changed(draw.job, { colors: draw.result?.colors }), effort), ""));
  return { ...draw, count: text === "" ? "unknown" : (JSON.parse(text) as Count) };
}

function textOf({ output }: Result): string {
  return new TextDecoder().decode(output);
}
