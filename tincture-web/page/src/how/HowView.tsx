import "./how.css";
import { useMemo } from "preact/hooks";
import type { Job } from "../engine/types";
import { ISLAND } from "../graph/examples";
import { Field, Segmented, Select } from "../shared/controls";
import { freshSeed } from "../shared/seed";
import { useSessionState } from "../shared/session";
import type { ViewProps } from "../shell/views";
import { Histogram } from "./Histogram";
import { type Method, Player } from "./Player";

/** Each opens with so few colors that clashes are common, and yet both recyclers finish. */
const GRAPHS = {
  square: { title: "Square lattice", source: { family: "grid:6x6" }, colors: 8 },
  honeycomb: { title: "Honeycomb", source: { family: "honeycomb:5x8" }, colors: 6 },
  triangular: { title: "Triangular lattice", source: { family: "triangular:5x5" }, colors: 10 },
  island: { title: "Map of an island", source: { graph: ISLAND }, colors: 8 },
};
type GraphId = keyof typeof GRAPHS;

const METHODS = {
  both: ["paper", "symmetric"],
  paper: ["paper"],
  symmetric: ["symmetric"],
} satisfies Record<string, Method[]>;

const COLORS = Array.from({ length: 11 }, (_, index) => String(index + 2));

interface Choice {
  graph: GraphId;
  colors: number;
  methods: keyof typeof METHODS;
  seed: string;
}

export function HowView({ engine, active }: ViewProps) {
  const [choice, setChoice] = useSessionState<Choice>("how.choice", () => ({
    graph: "square",
    colors: GRAPHS.square.colors,
    methods: matchMedia("(width < 40rem)").matches ? "symmetric" : "both",
    seed: freshSeed(),
  }));
  const { graph, colors, methods, seed } = choice;
  const change = (changes: Partial<Choice>) => setChoice({ ...choice, ...changes });
  const job = useMemo<Job>(
    () => ({ tincture_job: 1, question: "sample", ...GRAPHS[graph].source, colors, seed }),
    [graph, colors, seed],
  );
  return (
    <div class="stack how">
      <header>
        <h1>How it works</h1>
        <p class="muted">
          Neighbors must differ, and every way to color them should be equally likely. The <i>randomness recycler</i>{" "}
          colors one vertex at a time. After a clash it notes what it has seen, and repairs just that.
        </p>
      </header>
      <div class="how-layout">
        <section class="card stack" aria-labelledby="watch-title">
          <h2 id="watch-title">Watch a real run</h2>
          <div class="row choices no-print">
            <Field label="Graph">
              <Select
                label="Graph"
                value={graph}
                options={Object.entries(GRAPHS).map(([id, { title }]) => [id as GraphId, title] as const)}
                onChange={(id) => change({ graph: id, colors: GRAPHS[id].colors })}
              />
            </Field>
            <Field label="Colors">
              <Select
                label="Colors"
                value={String(colors)}
                options={COLORS.map((count) => [count, count] as const)}
                onChange={(count) => change({ colors: Number(count) })}
              />
            </Field>
            <Segmented
              label="Recycler"
              value={methods}
              options={[
                ["paper", "The paper’s"],
                ["symmetric", "Symmetric"],
                ["both", "Side by side"],
              ]}
              onChange={(chosen) => change({ methods: chosen })}
            />
          </div>
          <Player
            engine={engine}
            active={active}
            job={job}
            methods={METHODS[methods]}
            onNewRun={() => change({ seed: freshSeed() })}
          />
          <p class="muted small">
            The paper is by Kritika Bhandari and Mark Huber (arXiv:2512.24522), and one of its steps is repaired here.
            The symmetric recycler adds a rule: a lone frozen vertex is released. With at most Δ neighbors for each
            vertex, its expected time is proved linear from 2.45Δ + 1 colors.
          </p>
        </section>
        <Histogram engine={engine} active={active} />
      </div>
    </div>
  );
}
