import { useState } from "preact/hooks";
import type { Rule } from "../../engine/types";
import { Dialog } from "../Dialog";
import { PickDialog } from "../inputs";
import type { Setup } from "../model/setup";
import { columnsFor, partsOf, say, startingRule, WORDINGS, type Wording } from "./catalog";

interface Props {
  setup: Setup;
  suggested: Rule[];
  onAdd: (rule: Rule, people?: number[]) => void;
  onClose: () => void;
}

export function AddRule({ setup, suggested, onAdd, onClose }: Props) {
  const [picking, setPicking] = useState<"apart_from" | "together_with" | null>(null);
  const { columns, names } = setup.roster;
  if (picking) {
    return (
      <PickDialog
        title={picking === "apart_from" ? "Who should be kept apart?" : "Who should be kept together?"}
        options={names.map((name, row) => [row, name] as const)}
        picked={[]}
        least={2}
        onPick={(people) =>
          onAdd(
            { rule: picking },
            people.toSorted((a, b) => a - b),
          )
        }
        onClose={onClose}
      />
    );
  }
  const add = (rule: Rule) => {
    onClose();
    onAdd(rule);
  };
  const hasColumns = columns.some(({ kind }) => kind !== "names");
  const kinds = Object.entries(WORDINGS).filter(([, { words }]) => hasColumns || !words.includes("{column"));
  const fits = (kind: string) => Number(columns.some(({ fittingRules }) => fittingRules.includes(kind)));
  const scale = { people: setup.present, groups: setup.labels.length };
  return (
    <Dialog title="Add a rule" onClose={onClose}>
      {suggested.length > 0 && (
        <section class="choices" aria-label="Suggested for your columns">
          <h3>Suggested for your columns</h3>
          {suggested.slice(0, 6).map((rule) => (
            <Choice key={say({ rule })} title={say({ rule })} onClick={() => add(rule)} />
          ))}
        </section>
      )}
      <section class="choices" aria-label="Particular people">
        <h3>Particular people</h3>
        <Choice title="Keep people apart" about="Pick two or more." onClick={() => setPicking("apart_from")} />
        <Choice title="Keep people together" about="Pick two or more." onClick={() => setPicking("together_with")} />
      </section>
      <section class="choices" aria-label="All rules">
        <h3>All rules</h3>
        {kinds
          .sort(([a], [b]) => fits(b) - fits(a))
          .map(([kind, wording]) => (
            <Choice
              key={kind}
              title={withBlanks(wording)}
              about={wording.about}
              onClick={() => add(startingRule(kind, columnsFor(kind, columns)[0], columns, scale))}
            />
          ))}
      </section>
      {!hasColumns && <p class="muted small">For more rules, add a column such as Gender to the list.</p>}
    </Dialog>
  );
}

function Choice({ title, about, onClick }: { title: string; about?: string; onClick: () => void }) {
  return (
    <button type="button" class="choice" onClick={onClick}>
      <strong>{title}</strong>
      {about && <span class="muted small">{about}</span>}
    </button>
  );
}

function withBlanks(wording: Wording): string {
  return partsOf(wording)
    .map((part, index) => (index % 2 === 0 ? part : "…"))
    .join("")
    .replaceAll("… …", "…")
    .replaceAll(" …", "\u00a0…");
}
