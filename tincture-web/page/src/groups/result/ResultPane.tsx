import "./result.css";
import { useMemo } from "preact/hooks";
import type { Engine } from "../../engine/types";
import { Button, Checkbox } from "../../shared/controls";
import { Diagnostics, Notice } from "../../shared/Diagnostics";
import { Icon } from "../../shared/Icon";
import { Progress } from "../../shared/Progress";
import { useSessionState } from "../../shared/session";
import { counted } from "../inputs";
import { type Draft, newId, statement, withColumn } from "../model/draft";
import { askAbout, EFFORT, type Grouping, isEdited } from "../model/draw";
import { hasWishes, type Setup } from "../model/setup";
import { useAnswer } from "../model/useAnswer";
import type { Drawer } from "../model/useDraw";
import type { Workspace } from "../model/useWork";
import { Cards } from "./Cards";
import { origin, titlesOf, withoutLocks } from "./describe";
import { FailurePanel } from "./FailurePanel";
import { HandOn } from "./HandOn";

interface Props {
  engine: Engine;
  workspace: Workspace;
  setup: Setup | undefined;
  drawer: Drawer;
}

export function ResultPane({ engine, workspace, setup, drawer }: Props) {
  const { grouping } = workspace;
  return (
    <>
      {drawer.failure && <FailurePanel failure={drawer.failure} workspace={workspace} setup={setup} drawer={drawer} />}
      {grouping ? (
        <Result engine={engine} workspace={workspace} setup={setup} drawer={drawer} grouping={grouping} />
      ) : drawer.doing ? (
        <div class="card empty-board">
          <Progress label={drawer.doing} onStop={drawer.stop} />
        </div>
      ) : (
        !drawer.failure && (
          <div class="card empty-board">
            <h2>No groups yet</h2>
            <p class="muted">Choose how many groups, add any rules, and press Draw.</p>
          </div>
        )
      )}
    </>
  );
}

function Result({ engine, workspace, setup, drawer, grouping }: Props & { grouping: Grouping }) {
  const [showsDetails, setShowsDetails] = useSessionState("groups.details", true);
  const { id, job, coloring, kind, locked } = grouping;
  const judged = useMemo(() => withoutLocks(job), [job]);
  const [answer, isJudged] = useAnswer(coloring, async () => ({
    id,
    verdict: await engine.judge(judged, coloring, "groups"),
  }));
  const [tally] = useAnswer(id, async () => ({
    id,
    count: kind === "exact" ? await countDraws(engine, grouping) : undefined,
  }));
  const verdict = answer?.id === id ? answer.verdict : undefined;
  const { headline, detail } = origin(grouping, tally?.id === id ? tally.count : undefined);
  const isFresh = grouping.revision === workspace.draft.revision;
  const isChanged = isEdited(grouping);
  const tone = isChanged ? "edited" : kind;
  const broken = verdict?.breaches.filter(({ isWish }) => !isWish) ?? [];
  const missed = verdict?.breaches.filter(({ isWish }) => isWish) ?? [];
  const nextRound = () => {
    if (!setup) return;
    workspace.change({ draft: withRound(workspace.draft, setup, grouping), grouping: { ...grouping, locked: [] } });
    drawer.draw();
  };

  return (
    <div class="stack" aria-busy={!isJudged || drawer.doing !== null}>
      {drawer.doing ? (
        <div key="doing" class="origin">
          <Progress label={drawer.doing} onStop={drawer.stop} />
        </div>
      ) : (
        !isFresh && (
          <div key="stale" class="origin is-stale no-print">
            <Icon name="note" />
            <p>
              <strong>You have changed the setup.</strong> These groups are from before.
            </p>
            {!drawer.failure && <Button onClick={drawer.draw}>Draw with the changes</Button>}
          </div>
        )
      )}
      <div class={`origin is-${tone}${isFresh && !drawer.doing ? "" : " print-only"}`}>
        <Icon name={({ exact: "check", approximate: "note", search: "search", edited: "edit" } as const)[tone]} />
        <p role="status">
          <strong>{headline}</strong> {detail}
          {isChanged &&
            verdict &&
            (broken.length === 0
              ? "  No rule is broken."
              : ` It breaks ${counted(new Set(broken.map(({ rule }) => rule)).size, "rule")}.`)}
        </p>
        <div class="row no-print">
          {isChanged && (
            <Button onClick={() => workspace.change({ grouping: { ...grouping, coloring: grouping.drawn } })}>
              Back to the draw
            </Button>
          )}
          {tone === "search" && hasWishes(job) && !grouping.isOptimal && (
            <Button onClick={() => drawer.draw("better")}>Search longer</Button>
          )}
          {tone === "search" && <Button onClick={() => drawer.draw("fair")}>Try longer for a fair draw</Button>}
        </div>
      </div>
      <Diagnostics
        diagnostics={[...grouping.warnings, ...(verdict?.status === "refused" ? verdict.diagnostics : [])]}
      />
      <div class="row spread no-print">
        <div class="row">
          <Button icon="shuffle" disabled={drawer.doing !== null} onClick={drawer.draw}>
            {locked.length > 0 ? "Redraw the rest" : "Redraw"}
          </Button>
          <Button icon="next" disabled={drawer.doing !== null || !isFresh} onClick={nextRound}>
            Next round
          </Button>
          {locked.length > 0 && (
            <Button
              kind="quiet"
              icon="unlock"
              onClick={() => workspace.change({ grouping: { ...grouping, locked: [] } })}
            >
              Unlock all {locked.length}
            </Button>
          )}
        </div>
        <span class="small">
          <Checkbox checked={showsDetails} onChange={setShowsDetails}>
            Show details
          </Checkbox>
        </span>
      </div>
      <Cards
        key={id}
        grouping={grouping}
        roster={setup?.roster}
        verdict={verdict}
        isJudged={isJudged}
        isDimmed={!isFresh || drawer.doing !== null}
        showsDetails={showsDetails}
        onChange={(changed) => workspace.change({ grouping: { ...grouping, ...changed } })}
        onUndo={workspace.undo}
      />
      {broken.length > 0 && (
        <section class="stack no-print" aria-label="Broken rules">
          <h2>Broken rules</h2>
          <Diagnostics diagnostics={broken.map((breach) => ({ ...breach, severity: "warning" }))} />
        </section>
      )}
      {missed.length > 0 && (
        <details class="no-print">
          <summary>Preferences not met: {counted(verdict?.cost ?? missed.length, "miss", "misses")}</summary>
          <Diagnostics diagnostics={missed.map((breach) => ({ ...breach, severity: "note" }))} />
        </details>
      )}
      {verdict && hasWishes(job) && missed.length === 0 && <Notice tone="good">Every preference is met.</Notice>}
      <HandOn engine={engine} grouping={grouping} />
      <p class="muted small">
        {isChanged ? "The draw before the changes had" : "Made by Tincture with"} the seed {job.seed}.
        {isFresh &&
          workspace.draft.seed.trim() &&
          " You fixed it under More settings, so a redraw gives the same groups."}
        {typeof verdict?.imbalance === "number" && ` The imbalance is ${Number(verdict.imbalance.toPrecision(3))}.`}
      </p>
    </div>
  );
}

/** The number of possible draws, if that is cheap. */
async function countDraws(engine: Engine, grouping: Grouping): Promise<string | undefined> {
  const job = askAbout(grouping, "count", {
    method: "exact",
    effort: EFFORT.count,
    json: true,
  });
  const { status, output } = await engine.run(job, { vocabulary: "groups" });
  return status === "done" ? (JSON.parse(new TextDecoder().decode(output)) as { count?: string }).count : undefined;
}

/** The draft with these groups as a column, and a preference that those who met there do not meet again. */
function withRound(draft: Draft, { roster }: Setup, grouping: Grouping): Draft {
  const table = roster.table ?? { headings: [], rows: [] };
  let round = 1;
  while (table.headings.some((heading) => heading.toLowerCase() === `round ${round}`)) round++;
  const titles = titlesOf(grouping);
  const titleOf = new Map(grouping.names.map((name, person) => [name, titles[(grouping.coloring[person] ?? 0) - 1]]));
  const heading = `Round ${round}`;
  return {
    ...draft,
    revision: newId(),
    table: withColumn(table, heading, (row) => titleOf.get(roster.names[row] ?? "")?.replaceAll(";", ",") ?? ""),
    rules: [...draft.rules, statement({ rule: "apart", columns: [heading], prefer: true })],
  };
}
