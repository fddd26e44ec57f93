import "./rules.css";
import { useState } from "preact/hooks";
import type { Input, Rule } from "../../engine/types";
import { Button, Checkbox, Field } from "../../shared/controls";
import { Diagnostics, Notice } from "../../shared/Diagnostics";
import { Icon } from "../../shared/Icon";
import { listed, NumberInput, Step } from "../inputs";
import { type Draft, type Edit, type Statement, statement } from "../model/draft";
import type { Setup } from "../model/setup";
import type { Failure } from "../model/useDraw";
import { AddRule } from "./AddRule";
import { say, suggestions } from "./catalog";
import { RuleRow } from "./RuleRow";
import { LikenessSettings } from "./RuleSettings";

interface Props {
  draft: Draft;
  setup: Setup | undefined;
  failure: Failure | null;
  edit: Edit;
}

export function RulesStep({ draft, setup, failure, edit }: Props) {
  const [isAdding, setAdding] = useState(false);
  if (!setup)
    return (
      <Step number={3} title="Rules">
        {null}
      </Step>
    );

  const { columns } = setup.roster;
  const suggested = suggestions(columns, draft.rules, { people: setup.present, groups: setup.labels.length });
  /** A rule on a column whose cells are lists with commas reads them as lists. */
  const setRules = (change: (rules: Statement[]) => Statement[], rule?: Rule, topic?: string) =>
    edit(({ rules, source }) => {
      const split = source.split ?? [];
      const lists = columns.filter(
        ({ heading, needsSplit }) => needsSplit && rule?.columns?.includes(heading) && !split.includes(heading),
      );
      return {
        rules: change(rules),
        source: lists.length > 0 ? { ...source, split: [...split, ...lists.map(({ heading }) => heading)] } : source,
      };
    }, topic);
  const add = (rule: Rule, people?: number[]) => setRules((rules) => [...rules, statement(rule, people)], rule);
  const found = [
    ...setup.diagnostics,
    ...(failure?.diagnostics ?? []).filter(({ text }) => !setup.diagnostics.some((known) => known.text === text)),
  ];

  return (
    <Step
      number={3}
      title="Rules"
      aside={
        <Button icon="plus" disabled={!setup.job} onClick={() => setAdding(true)}>
          Add a rule
        </Button>
      }
    >
      {draft.rules.length === 0 ? (
        <p class="muted small">With no rules, anyone may end up with anyone.</p>
      ) : (
        <ul class="rules plain-list">
          {draft.rules.map((stated) => (
            <RuleRow
              key={stated.id}
              stated={stated}
              setup={setup}
              diagnostics={found.filter(({ rule }) => rule !== null && setup.draft.rules[rule]?.id === stated.id)}
              onChange={(changed, topic) =>
                setRules(
                  (rules) => rules.map((old) => (old.id === stated.id ? changed : old)),
                  changed.rule,
                  topic && `${topic} ${stated.id}`,
                )
              }
              onRemove={() => setRules((rules) => rules.filter(({ id }) => id !== stated.id))}
            >
              {stated.rule.rule === "similar" && <LikenessSettings likeness={draft.likeness} edit={edit} />}
            </RuleRow>
          ))}
        </ul>
      )}
      <OtherKeys draft={draft} edit={edit} />
      <Diagnostics diagnostics={setup.diagnostics.filter(({ rule }) => rule === null)} />
      {!draft.example && suggested.length > 0 && (
        <ul class="suggestions plain-list" aria-label="Suggested rules">
          {suggested.slice(0, 3).map((rule) => (
            <li key={say({ rule })}>
              <button type="button" class="suggestion" onClick={() => add(rule)}>
                <Icon name="plus" /> {say({ rule })}
              </button>
            </li>
          ))}
        </ul>
      )}

      <DrawSettings draft={draft} edit={edit} />
      {isAdding && <AddRule setup={setup} suggested={suggested} onAdd={add} onClose={() => setAdding(false)} />}
    </Step>
  );
}

/** What an opened job asks for, beyond the rules that this view can change. */
function OtherKeys({ draft: { others }, edit }: { draft: Draft; edit: Edit }) {
  const names = (inputs: unknown) => listed([inputs as Input | Input[]].flat().map(({ name }) => name));
  const parts = [
    ...(others.graph ? [`keeps apart the pairs in ${names(others.graph)}`] : []),
    ...(others.family ? [`keeps apart the pairs of ${others.family}`] : []),
    ...(others.lists ? [`limits people to the groups in ${names(others.lists)}`] : []),
  ];
  if (parts.length === 0) return null;
  return (
    <Notice tone="note">
      <span>This job also {listed(parts)}.</span>
      <Button onClick={() => edit(() => ({ others: {} }))}>Remove that</Button>
    </Notice>
  );
}

function DrawSettings({ draft, edit }: { draft: Draft; edit: Edit }) {
  const { maxCost, seed } = draft;
  const hasWishes = draft.rules.some(({ rule }) => rule.prefer);
  return (
    <details>
      <summary class="small">More settings{seed || (hasWishes && maxCost !== null) ? " (in use)" : ""}</summary>
      <div class="stack">
        <Field
          label="Seed"
          hint="The same whole number always gives the same draw. Leave it empty for a new draw each time."
        >
          <input
            inputMode="numeric"
            value={seed}
            onInput={({ currentTarget: { value } }) =>
              edit(() => ({ seed: /^-?\d{0,19}/.exec(value.trim())?.[0] ?? "" }), "seed")
            }
          />
        </Field>
        {hasWishes && (
          <Checkbox checked={maxCost !== null} onChange={(isOn) => edit(() => ({ maxCost: isOn ? 0 : null }))}>
            Draw among all that are good enough
          </Checkbox>
        )}
        {hasWishes && maxCost !== null && (
          <div class="sentence">
            Allow at most{" "}
            <NumberInput
              label="Most misses"
              value={maxCost}
              least={0}
              onChange={(most) => edit(() => ({ maxCost: most }), "misses")}
            />{" "}
            misses of preferences
          </div>
        )}
      </div>
    </details>
  );
}
