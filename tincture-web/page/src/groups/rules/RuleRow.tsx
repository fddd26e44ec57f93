import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Diagnostic, Rule } from "../../engine/types";
import { Button, Select } from "../../shared/controls";
import { Diagnostics } from "../../shared/Diagnostics";
import { MultiPick } from "../inputs";
import type { Statement } from "../model/draft";
import type { Setup } from "../model/setup";
import { BoundsInput } from "./BoundsInput";
import { columnsFor, partsOf, preferring, same, say, startingRule, valueOptions, wordingOf } from "./catalog";
import { partTitles, RuleSettings } from "./RuleSettings";

interface Props {
  stated: Statement;
  setup: Setup;
  diagnostics: Diagnostic[];
  onChange: (changed: Statement, topic?: string) => void;
  onRemove: () => void;
  /** Further settings. */
  children: ComponentChildren;
}

const STRENGTHS = [
  ["must", "Must"],
  ["prefer", "Prefer"],
] as const;

/** One rule, as a sentence whose parts are menus. */
export function RuleRow({ stated, setup, diagnostics, onChange, onRemove, children }: Props) {
  const [isOpen, setOpen] = useState(stated.rule.rule === "similar");
  const { rule, people = [] } = stated;
  const { columns, names } = setup.roster;
  const wording = wordingOf(stated);
  const set = (changed: Partial<Rule>, topic?: string) => onChange({ ...stated, rule: { ...rule, ...changed } }, topic);
  const heading = rule.columns?.[0] ?? "";
  const headings = columnsFor(rule.rule, columns).map((column) => column.heading);
  const value = rule.value === undefined ? undefined : String(rule.value);
  const setColumn = (other: string) => {
    const column = columns.find((known) => known.heading === other);
    set({
      value: undefined,
      ...startingRule(rule.rule, column, columns, { people: setup.present, groups: setup.labels.length }),
    });
  };
  const menus: Record<string, () => ComponentChildren> = {
    column: () => (
      <Select
        label="Column"
        value={heading}
        options={(headings.includes(heading) ? headings : [heading, ...headings]).map(same)}
        onChange={setColumn}
      />
    ),
    columns: () => (
      <MultiPick
        title="Which columns?"
        options={headings.map(same)}
        picked={rule.columns ?? []}
        least={1}
        onPick={(picked) => set({ columns: picked })}
      />
    ),
    value: () => (
      <Select
        label="Value"
        value={value ?? ""}
        options={valueOptions(columns, heading, value)}
        onChange={(other) => set({ value: other })}
      />
    ),
    anyValue: () => (
      <Select
        label="Value"
        value={value ?? ""}
        options={[["", "of any kind"], ...valueOptions(columns, heading, value)]}
        onChange={(other) => set({ value: other || undefined })}
      />
    ),
    bounds: () => (
      <BoundsInput
        rule={rule}
        setup={setup}
        titles={partTitles(rule, setup)}
        onChange={(bounds) => set({ bounds }, "bounds")}
      />
    ),
    ratio: () => (
      <input
        aria-label="Ratio"
        size={8}
        value={value}
        onInput={(event) => set({ value: event.currentTarget.value }, "ratio")}
      />
    ),
    people: () => (
      <MultiPick
        title="Which people?"
        options={names.map((name, row) => [row, name] as const)}
        picked={people}
        least={2}
        onPick={(picked) => onChange({ ...stated, people: picked.toSorted((a, b) => a - b) })}
      />
    ),
  };
  const isAtFault = diagnostics.some(({ severity }) => severity === "error");
  return (
    <li class={isAtFault ? "rule is-at-fault" : "rule"} aria-label={say(stated, names)}>
      <div class="sentence">
        {partsOf(wording).map((part, index) => (index % 2 === 0 ? part : menus[part]?.()))}
        {rule.blocks && `, for each ${rule.blocks.name}`}
      </div>
      <div class="rule-tools">
        {wording.isFirm ? (
          <span class="always-must">{rule.prefer ? "Prefer" : "Must"}</span>
        ) : (
          <Select
            label="Must or prefer"
            value={rule.prefer ? "prefer" : "must"}
            options={STRENGTHS}
            onChange={(strength) => onChange({ ...stated, rule: preferring(rule, strength === "prefer") })}
          />
        )}
        <Button
          kind="quiet"
          icon="more"
          label="Settings of this rule"
          expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
        <Button kind="quiet" icon="close" label="Remove this rule" onClick={onRemove} />
      </div>
      {isOpen && (
        <RuleSettings rule={rule} setup={setup} set={set}>
          {children}
        </RuleSettings>
      )}
      <Diagnostics diagnostics={diagnostics} />
    </li>
  );
}
