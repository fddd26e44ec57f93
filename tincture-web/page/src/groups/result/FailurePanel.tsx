import { Button } from "../../shared/controls";
import { Diagnostics } from "../../shared/Diagnostics";
import type { Draft } from "../model/draft";
import type { Setup } from "../model/setup";
import type { Drawer, Failure } from "../model/useDraw";
import type { Workspace } from "../model/useWork";
import { preferring, say, wordingOf } from "../rules/catalog";

interface Props {
  failure: Failure;
  workspace: Workspace;
  setup: Setup | undefined;
  drawer: Drawer;
}

/** Says why a draw gave no groups, and offers ways on. */
export function FailurePanel({ failure, workspace, setup, drawer }: Props) {
  const { draft, grouping } = workspace;
  const { status, attempt, diagnostics } = failure;
  const redraw = (changed: Partial<Draft>) => {
    workspace.edit(() => changed);
    drawer.draw();
  };
  const isRefined =
    status === "gave_up" && grouping?.revision === draft.revision && (attempt === "fair" || attempt === "better");
  if (isRefined) {
    return (
      <div class="card stack failure no-print" role="alert">
        <h2>{attempt === "fair" ? "No fair draw came in that time" : "The longer search found nothing better"}</h2>
        <p class="muted">
          Your groups are as they were.{attempt === "fair" && " Fewer or looser rules make a fair draw easier."}
        </p>
      </div>
    );
  }

  const musts = draft.rules.filter((stated) => !stated.rule.prefer && !wordingOf(stated).isFirm);
  const blamed = musts.filter((stated) => diagnostics.some(({ rule }) => rule === draft.rules.indexOf(stated)));
  const relax = (some: typeof musts) =>
    redraw({
      rules: draft.rules.map((stated) =>
        some.includes(stated) ? { ...stated, rule: preferring(stated.rule, true) } : stated,
      ),
    });
  const isAboutSizes =
    diagnostics.length > 0 && diagnostics.every(({ rule }) => rule !== null && rule >= draft.rules.length);
  const title = {
    refused: "Something needs a fix first",
    refuted: "No groups can keep all these rules",
    gave_up: draft.onlyExact ? "No exactly fair draw came in that time" : "No groups were found in that time",
    done: "",
  }[status];
  return (
    <div class="card stack failure no-print">
      <div role="alert">
        <h2>{title}</h2>
      </div>
      {status === "gave_up" ? (
        <p class="muted">That does not prove that there are none. The rules may just be tight.</p>
      ) : (
        <Diagnostics diagnostics={diagnostics} />
      )}
      {status !== "refused" && (
        <div class="row">
          {status === "gave_up" && (
            <Button onClick={() => drawer.draw(draft.onlyExact ? "fair" : "better")}>Try longer</Button>
          )}
          {status === "gave_up" && draft.onlyExact && (
            <Button onClick={() => redraw({ onlyExact: false })}>Allow a search</Button>
          )}
          {blamed.map((stated) => (
            <Button key={stated.id} kind="primary" onClick={() => relax([stated])}>
              Make “{say(stated, setup?.roster.names)}” a preference
            </Button>
          ))}
          {musts.length > blamed.length && !isAboutSizes && (
            <Button onClick={() => relax(musts)}>Make the rules preferences, to see which give way</Button>
          )}
          {grouping && grouping.locked.length > 0 && (
            <Button
              icon="unlock"
              onClick={() => {
                workspace.change({ grouping: { ...grouping, locked: [] } });
                drawer.draw();
              }}
            >
              Unlock everyone and draw
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
