import { useEffect, useState } from "preact/hooks";
import { type Engine, type Job, Stopped } from "../engine/types";
import { Button } from "../shared/controls";
import { inkOn, paint } from "../shared/palette";
import { freshSeed } from "../shared/seed";

const SQUARE: Job = { tincture_job: 1, question: "sample", family: "cycle:4", colors: 3 };

const DRAWS = 18_000;
const PAUSE_MS = 80;

/** A bar that fills its cell is this many times the fair share. */
const WIDEST = 2;

interface Tally {
  /** Every proper coloring, in a fixed order. */
  colorings: number[][];
  draws: number;
  oneByOne: number[];
  recycler: number[];
}

const EMPTY: Tally = { colorings: [], draws: 0, oneByOne: [], recycler: [] };

/** Draws colorings of a tiny graph in two ways, and shows how often each has come up. */
export function Histogram({ engine, active }: { engine: Engine; active: boolean }) {
  const [tally, setTally] = useState(EMPTY);
  const { colorings, draws } = tally;

  useEffect(() => {
    if (!active || tally.draws >= DRAWS) return;
    let isWanted = true;
    const timer = setTimeout(async () => {
      const next = await drawMore(engine, tally).catch((fault) =>
        fault instanceof Stopped ? { ...tally } : Promise.reject(fault),
      );
      if (isWanted) setTally(next);
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [engine, active, tally]);

  return (
    <section class="card stack" aria-labelledby="why-title">
      <h2 id="why-title">Why not color one by one?</h2>
      <p class="small">
        Four vertices in a ring have 18 proper colorings with three colors. Give each vertex in turn a random color that
        is still free, and six of them come up twice as often as the rest. The dashed line is the fair share.
      </p>
      <table class="histogram small">
        <thead>
          <tr>
            <th scope="col">Coloring</th>
            <th scope="col">One by one</th>
            <th scope="col">Recycler</th>
          </tr>
        </thead>
        <tbody>
          {colorings.map((coloring, row) => (
            <tr key={coloring.join()}>
              <th scope="row">
                {coloring.map((color, vertex) => (
                  <span key={vertex} class="dot" style={{ background: paint(color), color: inkOn(color) }}>
                    {color}
                  </span>
                ))}
              </th>
              <Bar kind="biased" share={(tally.oneByOne[row] ?? 0) / draws} fair={1 / colorings.length} />
              <Bar kind="exact" share={(tally.recycler[row] ?? 0) / draws} fair={1 / colorings.length} />
            </tr>
          ))}
        </tbody>
      </table>
      <div class="row spread">
        <span class="muted small">{draws.toLocaleString("en")} draws of each kind</span>
        <span class="no-print">
          <Button kind="quiet" icon="undo" onClick={() => setTally({ ...EMPTY, colorings })}>
            Count again
          </Button>
        </span>
      </div>
    </section>
  );
}

function Bar({ kind, share, fair }: { kind: string; share: number; fair: number }) {
  return (
    <td>
      <span class="track">
        <span class={`bar ${kind}`} style={{ width: `${Math.min(100, (100 * (share || 0)) / fair / WIDEST)}%` }} />
      </span>
      <span class="visually-hidden">{(100 * (share || 0)).toFixed(1)}%</span>
    </td>
  );
}

/** The batches grow, so that one sees both the early noise and what the bars settle on. */
async function drawMore(engine: Engine, tally: Tally): Promise<Tally> {
  const colorings = tally.colorings.length > 0 ? tally.colorings : await listAll(engine);
  const samples = Math.min(DRAWS - tally.draws, Math.max(18, Math.ceil(tally.draws / 8)));
  const seed = freshSeed();
  const exact = await engine.run(
    { ...SQUARE, method: "symmetric", samples, seed, format: "none" },
    { vocabulary: "graph", colorings: samples },
  );
  const add = (counts: number[], drawn: number[][]) =>
    colorings.map((coloring, row) => {
      const key = coloring.join();
      return (counts[row] ?? 0) + drawn.filter((each) => each.join() === key).length;
    });
  return {
    colorings,
    draws: tally.draws + samples,
    oneByOne: add(tally.oneByOne, await engine.drawOneByOne(SQUARE, samples, seed)),
    recycler: add(tally.recycler, exact.colorings),
  };
}

async function listAll(engine: Engine): Promise<number[][]> {
  const listed = await engine.run({ ...SQUARE, question: "list" }, { vocabulary: "graph", colorings: 100 });
  return listed.colorings.toSorted((a, b) => a.join().localeCompare(b.join()));
}
