import { useEffect, useState } from "preact/hooks";
import type { Engine, Job, Result } from "../../engine/types";
import { Button, Select } from "../../shared/controls";
import { Diagnostics, Notice } from "../../shared/Diagnostics";
import { download, svgAddress, svgToPng } from "../../shared/download";
import { Progress } from "../../shared/Progress";
import { askAbout, EFFORT, type Grouping } from "../model/draw";
import { hasWishes, isLock } from "../model/setup";
import { same } from "../rules/catalog";
import { fileName } from "./HandOn";

interface Chance {
  first: string;
  second: string;
  probability: number;
  low: number;
  high: number;
}

/** A picture of more people could not be read. */
const MOST_PICTURED = 150;
const MOST_LISTED = 200;
const EVERYONE = "";

interface Props {
  engine: Engine;
  isDrawing: () => boolean;
}

export function Chances({ grouping, isFresh, ...props }: Props & { grouping: Grouping | null; isFresh: boolean }) {
  if (grouping && isFresh) return <ChancesOf grouping={grouping} {...props} />;
  return (
    <div class="card empty-board no-print">
      <h2>Who is likely to be with whom?</h2>
      <p class="muted">Draw the groups first. This then shows how your rules shape each pair's chances.</p>
    </div>
  );
}

function ChancesOf({ engine, grouping, isDrawing }: Props & { grouping: Grouping }) {
  const { names, job, kind } = grouping;
  const [asked, ask] = useState({ person: names[0] ?? "", effort: EFFORT.chances });
  const [answer, setAnswer] = useState<{ asked: typeof asked; result: Result | null }>();
  const { person, effort } = asked;

  useEffect(() => {
    let isWaiting = true;
    const keys: Partial<Job> =
      person === EVERYONE ? { format: "svg", title: "The chance that two share a group" } : { of: person, json: true };
    const end = (result: Result | null) => {
      if (isWaiting) setAnswer({ asked, result });
      isWaiting = false;
    };
    engine
      .run(askAbout(grouping, "probabilities", { pairs: true, seed: job.seed, effort, ...keys }), {
        vocabulary: "groups",
      })
      .then(end, () => end(null));
    return () => {
      // An answer that nobody waits for must not hold up the engine.
      if (isWaiting && !isDrawing()) engine.stop();
      isWaiting = false;
    };
  }, [asked]);

  const result = answer?.asked === asked ? answer.result : undefined;
  const text = result?.status === "done" ? new TextDecoder().decode(result.output) : "";
  return (
    <div class="card stack no-print">
      <h2>Who is likely to be with whom?</h2>
      <div class="sentence">
        The chance of sharing a group with{" "}
        <Select
          label="Person"
          value={person}
          options={[
            ...(names.length <= MOST_PICTURED ? [[EVERYONE, "anyone: all pairs"] as const] : []),
            ...names.map(same),
          ]}
          onChange={(other) => ask({ person: other, effort })}
        />
      </div>
      <p class="muted small">
        This is for a fair draw under your rules{job.rules?.some(isLock) && " and locks"}
        {hasWishes(job) && ", among the groupings that do at least as well on your preferences"}.
        {kind === "search" && " A search may have other chances."}
      </p>
      {result === undefined && <Progress label="Working out the chances…" onStop={() => engine.stop()} />}
      {(result === null || result?.status === "gave_up") && (
        <Notice tone="note">
          <span>
            {result ? "The chances could not be worked out in that time, since these rules are tight." : "Stopped."}
          </span>
          <Button onClick={() => ask({ person, effort: result ? 4 * effort : effort })}>
            {result ? "Try longer" : "Try again"}
          </Button>
        </Notice>
      )}
      {(result?.status === "refused" || result?.status === "refuted") && (
        <Diagnostics diagnostics={result.diagnostics.slice(-1)} />
      )}
      {text && person !== EVERYONE && (
        <Bars person={person} {...(JSON.parse(text) as { exact: boolean; samples: number; rows: Chance[] })} />
      )}
      {text && person === EVERYONE && (
        <>
          <img
            class="heat-map"
            src={svgAddress(text)}
            alt="A square of all pairs, shaded by their chance. Pick a person above to read the numbers."
          />
          <div class="row">
            <Button icon="download" onClick={async () => download(fileName(job, "chances.png"), await svgToPng(text))}>
              Picture of the chances
            </Button>
          </div>
        </>
      )}
    </div>
  );
}

function Bars({ person, exact, samples, rows }: { person: string; exact: boolean; samples: number; rows: Chance[] }) {
  const named = rows.map((row) => ({ ...row, name: row.first === person ? row.second : row.first }));
  const never = named.filter(({ high }) => high === 0).map(({ name }) => name);
  const sorted = named.filter(({ high }) => high > 0).sort((a, b) => b.probability - a.probability);
  const most = sorted[0]?.probability || 1;
  const cut = Math.max(0, sorted.length - MOST_LISTED);
  return (
    <>
      <table class="chances" aria-label={`Chances of ${person}`}>
        <tbody>
          {sorted.toSpliced(MOST_LISTED / 2, cut).map(({ probability, low, high, name }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td class="chance-bar" aria-hidden="true">
                <span style={{ width: `${(100 * probability) / most}%` }} />
              </td>
              <td>
                {low === 1 ? "always" : percent(probability)}
                {low < high && (
                  <span class="muted">
                    {" "}
                    ({percent(low)} to {percent(high)})
                  </span>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {never.length > 0 && (
        <p class="small">
          <strong>Never with:</strong> {never.join(", ")}.
        </p>
      )}
      <p class="muted small">
        {exact
          ? "These chances are exact."
          : `These are estimates from ${samples.toLocaleString("en")} draws, each with its 95% confidence interval.`}
        {cut > 0 && ` The ${cut.toLocaleString("en")} people between the likeliest and the least likely are not shown.`}
      </p>
    </>
  );
}

function percent(chance: number): string {
  return chance > 0 && chance < 0.001 ? "under 0.1%" : `${(100 * chance).toFixed(1)}%`;
}
