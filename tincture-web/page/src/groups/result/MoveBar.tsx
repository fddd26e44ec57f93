import type { Verdict } from "../../engine/types";
import { Button } from "../../shared/controls";
import { sentence } from "../../shared/Diagnostics";
import { Icon } from "../../shared/Icon";
import { counted } from "../inputs";

interface Props {
  picked: { name: string; isLocked: boolean; facts: string | undefined } | null;
  lastMove: string | null;
  /** Undefined until the last move has been judged. */
  verdict: Verdict | undefined;
  onLock: () => void;
  onCancel: () => void;
  onUndo: (() => void) | null;
  onDismiss: () => void;
}

/** It stays in sight while the cards scroll, and says what can be done with a person, or what a move did. */
export function MoveBar({ picked, lastMove, verdict, onLock, onCancel, onUndo, onDismiss }: Props) {
  return (
    <div class={picked || lastMove ? "move-bar is-open no-print" : "move-bar no-print"}>
      <p role="status">
        {picked ? (
          <>
            <strong>{picked.name}</strong>: pick someone to swap with, or a group to move to.
            <span class="move-detail">{picked.facts}</span>
          </>
        ) : lastMove ? (
          <>
            <strong>{lastMove}</strong> {verdict && <Consequence verdict={verdict} />}
          </>
        ) : (
          "Drag a name, or select it, to move, swap or lock that person."
        )}
      </p>
      {picked && (
        <div class="row">
          <Button icon={picked.isLocked ? "unlock" : "lock"} onClick={onLock}>
            {picked.isLocked ? "Unlock" : "Lock"}
          </Button>
          <Button onClick={onCancel}>Cancel</Button>
        </div>
      )}
      {!picked && lastMove && (
        <div class="row">
          {onUndo && (
            <Button icon="undo" label="Undo this move" onClick={onUndo}>
              Undo
            </Button>
          )}
          <Button kind="quiet" icon="close" label="Dismiss" onClick={onDismiss} />
        </div>
      )}
    </div>
  );
}

function Consequence({ verdict: { status, breaches, cost } }: { verdict: Verdict }) {
  const [first, ...more] = breaches.filter(({ isWish }) => !isWish);
  if (status === "refused" || status === "gave_up") return <>The rules could not be checked.</>;
  if (!first) return <>No rule is broken.{cost ? ` Preferences have ${counted(cost, "miss", "misses")}.` : ""}</>;
  return (
    <span class="move-detail is-fault">
      <Icon name="warning" /> {sentence(first)} {more.length > 0 && `And ${more.length} more.`}
    </span>
  );
}
