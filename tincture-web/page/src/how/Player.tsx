import { useEffect, useState } from "preact/hooks";
import { type Diagnostic, type Drawing, type Engine, type Job, Stopped } from "../engine/types";
import { Button } from "../shared/controls";
import { Diagnostics } from "../shared/Diagnostics";
import { useSessionState } from "../shared/session";
import { Board, Legend } from "./Board";
import { parseTrace, type Step, sentenceOn, statesAfter, titleOf } from "./trace";

export type Method = "paper" | "symmetric";

const TITLES: Record<Method, string> = { paper: "The paper’s recycler", symmetric: "The symmetric recycler" };

/** Seconds of counted work: some thousands of steps, which is more than anybody watches. */
const EFFORT = 0.0005;

const STEPS_PER_SECOND = [1, 2, 4, 10, 30, 120];
const SHORTEST_FRAME_MS = 33;

interface Run {
  method: Method;
  steps: Step[];
  isFinished: boolean;
}

interface Runs {
  drawing: Drawing;
  runs: Run[];
  /** Why there is nothing to show. */
  refusals: Diagnostic[];
}

interface Props {
  engine: Engine;
  active: boolean;
  /** A draw, with its graph, its colors and its seed. */
  job: Job;
  methods: readonly Method[];
  onNewRun: () => void;
}

/** Plays the traces of real runs. */
export function Player({ engine, active, job, methods, onNewRun }: Props) {
  const shown = useRuns(engine, job, methods);
  const identity = JSON.stringify([job, methods]);
  const [place, setPlace] = useSessionState("how.place", { identity, position: 0 });
  const [speed, setSpeed] = useSessionState("how.speed", 1);
  const [wantsPlay, setPlaying] = useState(false);
  const length = Math.max(0, ...(shown?.runs.map(({ steps }) => steps.length) ?? []));
  const position = place.identity === identity ? Math.min(place.position, length) : 0;
  const isPlaying = wantsPlay && position < length;
  const moveTo = (step: number) => setPlace({ identity, position: Math.min(step, length) });

  useEffect(() => {
    if (!isPlaying || !active) return;
    const wait = 1000 / (STEPS_PER_SECOND[speed] ?? 1);
    const stride = Math.ceil(SHORTEST_FRAME_MS / wait);
    const timer = setTimeout(() => moveTo(position + stride), wait * stride);
    return () => clearTimeout(timer);
  });

  const play = () => {
    if (position === length) moveTo(0);
    setPlaying(!isPlaying);
  };
  const jumpTo = (step: number) => {
    setPlaying(false);
    moveTo(step);
  };
  return (
    <div class="stack" aria-busy={!shown}>
      <div class="row no-print">
        <Button kind="primary" icon={isPlaying ? "pause" : "play"} disabled={length === 0} onClick={play}>
          {isPlaying ? "Pause" : "Play"}
        </Button>
        <Button icon="step" disabled={position === length} onClick={() => jumpTo(position + 1)}>
          Step
        </Button>
        <Button icon="shuffle" onClick={onNewRun}>
          New run
        </Button>
        <label class="slider">
          Speed
          <input
            type="range"
            max={STEPS_PER_SECOND.length - 1}
            value={speed}
            aria-valuetext={`${STEPS_PER_SECOND[speed]} steps a second`}
            onInput={(event) => setSpeed(event.currentTarget.valueAsNumber)}
          />
        </label>
        <label class="slider wide">
          Position
          <input
            type="range"
            max={length}
            value={position}
            aria-valuetext={`step ${position} of ${length}`}
            onInput={(event) => jumpTo(event.currentTarget.valueAsNumber)}
          />
        </label>
      </div>
      <Diagnostics diagnostics={shown?.refusals ?? []} />
      <div class="runs">
        {shown?.runs.map((run) => (
          <RunPanel key={run.method} run={run} drawing={shown.drawing} position={position} isPlaying={isPlaying} />
        ))}
      </div>
      <Legend />
    </div>
  );
}

function RunPanel(props: { run: Run; drawing: Drawing; position: number; isPlaying: boolean }) {
  const { run, drawing, isPlaying } = props;
  const position = Math.min(props.position, run.steps.length);
  const states = statesAfter(run.steps, position);
  const step = run.steps[position - 1];
  const free = [...states.values()].filter(({ condition }) => condition === "unrestricted").length;
  const tally = `${free} of ${drawing.names.length} vertices unrestricted`;
  const hasEnded = position === run.steps.length;
  return (
    <section class="run" aria-label={TITLES[run.method]}>
      <div class="row spread">
        <h3>{TITLES[run.method]}</h3>
        <span class="muted small">
          Step {position.toLocaleString("en")} · {free}/{drawing.names.length} done
        </span>
      </div>
      <Board drawing={drawing} states={states} marked={hasEnded ? undefined : step?.vertex} label={tally} />
      <p class="narration" aria-live={isPlaying ? "off" : "polite"}>
        {hasEnded ? (
          run.isFinished ? (
            <>
              <b>Finished.</b> Every vertex is unrestricted, so this coloring is exactly as likely as any other.
            </>
          ) : (
            <>
              <b>Stopped.</b> With so few colors, the repairs undo more than the draws gain. Try one more color.
            </>
          )
        ) : step ? (
          <>
            <b>{titleOf(step)}.</b> {sentenceOn(step, statesAfter(run.steps, position - 1))}
          </>
        ) : (
          "No vertex has a color yet. Press Play, or take one step at a time."
        )}
      </p>
    </section>
  );
}

/** The runs of the latest job that has been traced. */
function useRuns(engine: Engine, job: Job, methods: readonly Method[]): Runs | null {
  const [runs, setRuns] = useState<Runs | null>(null);
  useEffect(() => {
    let isWanted = true;
    const load = (): Promise<unknown> =>
      trace(engine, job, methods).then(
        (traced) => isWanted && setRuns(traced),
        // Stop in another view ends this work too.
        (fault) => (fault instanceof Stopped ? isWanted && load() : Promise.reject(fault)),
      );
    load();
    return () => {
      isWanted = false;
    };
  }, [engine, job, methods]);
  return runs;
}

async function trace(engine: Engine, job: Job, methods: readonly Method[]): Promise<Runs> {
  const drawing = await engine.drawing(job);
  const runs: Run[] = [];
  for (const method of methods) {
    const result = await engine.run({ ...job, method, effort: EFFORT }, { vocabulary: "graph", trace: true });
    const steps = parseTrace(result.trace);
    if (result.status === "refuted" || result.status === "refused") {
      return { drawing, runs: [], refusals: result.diagnostics.slice(-1) };
    }
    runs.push({ method, steps, isFinished: result.status === "done" });
  }
  return { drawing, runs, refusals: [] };
}
