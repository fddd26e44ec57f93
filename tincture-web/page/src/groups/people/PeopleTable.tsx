import { Fragment } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Column, Diagnostic, Table } from "../../engine/types";
import { Button, Checkbox } from "../../shared/controls";
import { Diagnostics } from "../../shared/Diagnostics";
import { counted, matches } from "../inputs";
import { type Draft, type Edit, freeHeading, withColumn, withoutRow } from "../model/draft";
import type { Setup } from "../model/setup";
import { Adder, Cell, moveDown } from "./cells";
import { ReadingOptions } from "./ReadingOptions";

const PAGE_ROWS = 50;

const cellId = (row: number, column: number) => `cell-${row}-${column}`;

interface Props {
  draft: Draft;
  setup: Setup;
  edit: Edit;
}

/** The table as it was read, a page at a time, with each note under the row that it is about. */
export function PeopleTable({ draft, setup, edit }: Props) {
  const [search, setSearch] = useState("");
  const [onlyNoted, setOnlyNoted] = useState(false);
  const [wantedPage, setPage] = useState<number | null>(null);
  const { roster } = setup;
  const table = draft.table ?? roster.table;
  const notes = useMemo(() => notesByRow(setup), [setup]);
  const general = <Diagnostics diagnostics={notes.get(-1) ?? []} />;
  if (!table) {
    return (
      <div class="card stack no-print">
        <ReadingOptions draft={draft} roster={roster} edit={edit} />
        {general}
      </div>
    );
  }

  const noted = [...notes.keys()].filter((row) => row >= 0);
  const rows = table.rows.flatMap((cells, row) =>
    (onlyNoted && noted.length > 0 && !notes.has(row)) || (search && !matches(cells.join(" "), search)) ? [] : [row],
  );
  const firstFault = rows.findIndex((row) => notes.get(row)?.some(({ severity }) => severity === "error"));
  const lastPage = Math.max(0, Math.ceil(rows.length / PAGE_ROWS) - 1);
  const page = Math.min(lastPage, wantedPage ?? Math.floor(Math.max(0, firstFault) / PAGE_ROWS));
  const shown = rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);
  const widths = table.headings.map((_, column) =>
    Math.min(28, Math.max(4, ...shown.map((row) => table.rows[row]?.[column]?.length ?? 0))),
  );
  const nameColumn = roster.nameColumns[0] ?? 0;

  const editTable = (change: (table: Table) => Table) => edit((now) => ({ table: change(now.table ?? table) }));
  const setCell = (row: number, column: number, text: string) => {
    const cells = table.rows[row]?.with(column, text) ?? [];
    // A reader would skip an empty row, and the rows after it would be taken for others.
    if (!cells.some(Boolean)) return setPresent(row, false);
    setPage(page);
    editTable((old) => ({ ...old, rows: old.rows.with(row, cells) }));
  };
  const setPresent = (row: number, isPresent: boolean) =>
    edit(({ leftOut }) => ({ leftOut: [...leftOut.filter((other) => other !== row), ...(isPresent ? [] : [row])] }));
  const addPerson = (name: string) => {
    editTable((old) => ({
      ...old,
      rows: [...old.rows, old.headings.map((_, column) => (column === nameColumn ? name : ""))],
    }));
    setSearch("");
    setOnlyNoted(false);
    setPage(Infinity);
  };

  const remedies = ({ severity, column, remedies: advised }: Diagnostic, row: number) => {
    const nameColumns = advised.find(
      ({ action, setting, value }) => action === "give" && setting === "name_column" && value,
    )?.value;
    const cell = table.headings.indexOf(column);
    const isRefused = severity === "error" && roster.status !== "done";
    if (!nameColumns && cell < 0 && !isRefused) return null;
    return (
      <div class="row">
        {nameColumns && (
          <Button onClick={() => edit(({ source }) => ({ source: { ...source, name_column: nameColumns } }))}>
            Use those columns
          </Button>
        )}
        {cell >= 0 && (
          <Button icon="edit" onClick={() => document.getElementById(cellId(row, cell))?.focus()}>
            Go to the cell
          </Button>
        )}
        {isRefused && (
          <Button onClick={() => edit((now) => withoutRow(now, now.table ?? table, row))}>Remove this row</Button>
        )}
      </div>
    );
  };

  return (
    <div class="card stack no-print">
      <ReadingOptions draft={draft} roster={roster} edit={edit} />
      {general}
      <div class="row spread">
        <input
          type="search"
          aria-label="Search the list"
          placeholder="Search the list"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        {noted.length > 0 ? (
          <Checkbox checked={onlyNoted} onChange={setOnlyNoted}>
            Only rows with notes ({noted.length})
          </Checkbox>
        ) : (
          <span class="muted small">Type in a cell to correct it. Untick someone to leave them out.</span>
        )}
      </div>
      <div class="scroller people-table">
        <table class="data" aria-label="People" onKeyDown={moveDown}>
          <thead>
            <tr>
              <th scope="col">In</th>
              {table.headings.map((heading, column) => (
                <th key={column} scope="col">
                  {heading}
                  <span class="column-kind">{describe(roster.columns.find((known) => known.heading === heading))}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => {
              const name = roster.names[row] || `row ${row + 1}`;
              const isPresent = !roster.isLeftOut[row] && !draft.leftOut.includes(row);
              return (
                <Fragment key={row}>
                  <tr class={isPresent ? undefined : "is-left-out"}>
                    <td>
                      <input
                        type="checkbox"
                        aria-label={`Include ${name}`}
                        checked={isPresent}
                        disabled={roster.isLeftOut[row]}
                        onChange={(event) => setPresent(row, event.currentTarget.checked)}
                      />
                    </td>
                    {table.rows[row]?.map((cell, column) => (
                      <td key={column}>
                        <Cell
                          id={cellId(row, column)}
                          label={`${table.headings[column]} of ${name}`}
                          text={cell}
                          width={widths[column] ?? 4}
                          onChange={(text) => setCell(row, column, text)}
                        />
                      </td>
                    ))}
                  </tr>
                  {notes.has(row) && (
                    <tr class="row-notes">
                      <td colSpan={table.headings.length + 1}>
                        <Diagnostics diagnostics={notes.get(row) ?? []} actions={(note) => remedies(note, row)} />
                      </td>
                    </tr>
                  )}
                </Fragment>
              );
            })}
          </tbody>
        </table>
      </div>
      {rows.length === 0 && <p class="muted">No row matches that.</p>}
      {lastPage > 0 && (
        <div class="row spread">
          <Button disabled={page === 0} onClick={() => setPage(page - 1)}>
            Previous
          </Button>
          <span class="muted small" role="status">
            {page * PAGE_ROWS + 1} to {page * PAGE_ROWS + shown.length} of {rows.length.toLocaleString("en")}
          </span>
          <Button disabled={page === lastPage} onClick={() => setPage(page + 1)}>
            Next
          </Button>
        </div>
      )}
      <div class="field-pair">
        <Adder label="Add a person" placeholder="Name" onAdd={addPerson} />
        <Adder
          label="Add a column"
          placeholder="Heading"
          onAdd={(heading) => editTable((old) => withColumn(old, freeHeading(old.headings, heading), () => ""))}
        />
      </div>
    </div>
  );
}

/** Row -1 has the reader's notes that are about no one row. Those of the rules stand beside the rules. */
function notesByRow({ roster, diagnostics }: Setup): Map<number, Diagnostic[]> {
  const notes = new Map<number, Diagnostic[]>();
  const add = (row: number, note: Diagnostic) =>
    notes.set(row, [...(notes.get(row) ?? []), row < 0 ? note : { ...note, input: "" }]);
  const rowNamed = ({ name }: Diagnostic) => (name ? roster.names.indexOf(name) : -1);
  for (const note of roster.diagnostics) {
    const text =
      note.code === "no-header" ? "This first line was read as a name. If it is a heading, untick it." : note.text;
    add(note.line > 0 ? roster.lines.indexOf(note.line) : rowNamed(note), { ...note, text });
  }
  for (const note of diagnostics) if (rowNamed(note) >= 0) add(rowNamed(note), note);
  return notes;
}

function describe(column: Column | undefined): string {
  if (!column) return "";
  if (column.kind === "numbers" && column.numbers) return `${column.numbers.least} to ${column.numbers.most}`;
  if (column.kind === "categories") return counted(column.values.length, "value");
  return { names: "names", people: "other people", lists: "lists", numbers: "numbers", text: "text", empty: "empty" }[
    column.kind
  ];
}
