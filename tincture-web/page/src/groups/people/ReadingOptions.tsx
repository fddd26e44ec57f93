import type { Roster } from "../../engine/types";
import { Button, Select } from "../../shared/controls";
import { MultiPick } from "../inputs";
import type { Draft, Edit, Source } from "../model/draft";
import { madeUpHeadings } from "../model/lists";
import { same, valueOptions } from "../rules/catalog";

interface Props {
  draft: Draft;
  roster: Roster;
  edit: Edit;
}

/** Sentences that say how the list is read: its sheet, its names, its lists in a cell, and which rows count. */
export function ReadingOptions({ draft, roster, edit }: Props) {
  const { source } = draft;
  const headings = (draft.table ?? roster.table)?.headings ?? [];
  const set = (changed: Partial<Source>) => edit((now) => ({ source: { ...now.source, ...changed } }));
  const setSheet = (sheet: string) =>
    edit(({ rules }) => ({
      source: { roster: source.roster, roster_sheet: sheet },
      table: null,
      leftOut: [],
      rules: rules.filter(({ people }) => !people),
    }));
  const where = source.where ?? [];
  const filterable = roster.columns.filter(({ kind, values }) => kind !== "names" && values.length > 0);
  const firstCondition = (heading: string) =>
    `${heading}=${filterable.find((column) => column.heading === heading)?.values[0]?.value ?? ""}`;
  const likeliest = filterable.find(({ kind }) => kind === "categories") ?? filterable[0];
  const split = source.split ?? [];
  const isUntouched =
    !draft.table && !draft.example && draft.rules.length + draft.leftOut.length + where.length + split.length === 0;
  const takeHeadingsAsRow = () =>
    edit(() => ({
      source: { ...source, name_column: undefined },
      table: {
        headings: madeUpHeadings(headings.length),
        rows: [headings, ...(roster.table?.rows ?? [])],
      },
    }));
  return (
    <div class="reading">
      {roster.sheets.length > 1 && (
        <div class="sentence">
          Read the sheet{" "}
          <Select
            label="Sheet"
            value={source.roster_sheet ?? roster.sheets[0] ?? ""}
            options={roster.sheets.map(same)}
            onChange={setSheet}
          />
        </div>
      )}
      {headings.length > 1 && (
        <div class="sentence">
          The names are in{" "}
          <MultiPick
            title="Which columns make up a name?"
            options={headings.map(same)}
            picked={roster.nameColumns.map((column) => headings[column] ?? "")}
            least={1}
            onPick={(columns) => set({ name_column: columns.join(",") })}
          />
        </div>
      )}
      {(split.length > 0 || roster.columns.some(({ needsSplit }) => needsSplit)) && (
        <div class="sentence">
          Commas separate values in{" "}
          <MultiPick
            title="Which columns hold several values, with commas between them?"
            options={headings.map(same)}
            picked={split}
            least={0}
            onPick={(columns) => set({ split: columns })}
          >
            {split.length === 0 ? "no column" : undefined}
          </MultiPick>
        </div>
      )}
      {where.map((condition, index) => {
        const { heading, sign, value } = partsOf(condition, headings);
        const restate = (text: string) => set({ where: where.with(index, text) });
        return (
          <div key={index} class="sentence">
            Take only those whose{" "}
            <Select
              label="Column of the condition"
              value={heading}
              options={[...new Set([heading, ...filterable.map((column) => column.heading)])].map(same)}
              onChange={(other) => restate(firstCondition(other))}
            />{" "}
            <Select
              label="Comparison"
              value={sign}
              options={[
                ["=", "is"],
                ["!=", "is not"],
              ]}
              onChange={(other) => restate(heading + other + value)}
            />{" "}
            <Select
              label="Value of the condition"
              value={value}
              options={valueOptions(roster.columns, heading, value)}
              onChange={(other) => restate(heading + sign + other)}
            />
            <Button
              kind="quiet"
              icon="close"
              label="Remove this condition"
              onClick={() => set({ where: where.toSpliced(index, 1) })}
            />
          </div>
        );
      })}
      <div class="row">
        {isUntouched && !source.name_column && headings.length > 1 && (
          <Button kind="quiet" onClick={takeHeadingsAsRow}>
            The first row is a person, not headings
          </Button>
        )}
        {likeliest && (
          <Button
            kind="quiet"
            icon="plus"
            onClick={() => set({ where: [...where, firstCondition(likeliest.heading)] })}
          >
            Take only some rows
          </Button>
        )}
      </div>
    </div>
  );
}

/** A heading may itself hold an equals sign. */
function partsOf(condition: string, headings: string[]): { heading: string; sign: string; value: string } {
  const fitting = headings.filter(
    (heading) => condition.startsWith(`${heading}=`) || condition.startsWith(`${heading}!=`),
  );
  const heading = fitting.sort((a, b) => b.length - a.length)[0] ?? condition.replace(/!?=.*/s, "");
  const sign = condition[heading.length] === "!" ? "!=" : "=";
  return { heading, sign, value: condition.slice(heading.length + sign.length) };
}
