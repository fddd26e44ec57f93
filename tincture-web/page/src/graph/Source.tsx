import { useState } from "preact/hooks";
import type { Job } from "../engine/types";
import { Button, Checkbox, Field, Segmented, Select } from "../shared/controls";
import { FileButton } from "../shared/files";
import { useSessionState } from "../shared/session";
import { EXAMPLES, FAMILIES, isOf } from "./examples";
import { changed, drawOf, READING, readingOf, withReading } from "./jobs";

export type SourceKind = "example" | "family" | "file";

interface Props {
  job: Job;
  kind: SourceKind;
  onKind: (kind: SourceKind) => void;
  onEdit: (job: Job) => void;
  /** Takes another graph, which is drawn at once. */
  onChoose: (job: Job) => void;
  onFiles: (files: File[]) => void;
}

/** Where the graph comes from. */
export function Source(props: Props) {
  const { job, kind, onKind, onChoose } = props;
  const switchTo = (next: SourceKind) => {
    onKind(next);
    if (next === "family" && !job.family) onChoose(usualOf("grid"));
  };
  return (
    <div class="stack">
      <Segmented
        label="Source of the graph"
        value={kind}
        options={[
          ["example", "Examples"],
          ["family", "A family"],
          ["file", "Your own"],
        ]}
        onChange={switchTo}
      />
      {kind === "example" && (
        <div class="row">
          {EXAMPLES.map(({ title, job: keys }) => (
            <Button key={title} pressed={isOf(job, keys)} onClick={() => onChoose(drawOf(keys))}>
              {title}
            </Button>
          ))}
        </div>
      )}
      {kind === "family" && <FamilyFields {...props} />}
      {kind === "file" && <OwnGraph {...props} />}
    </div>
  );
}

function usualOf(name: string): Job {
  const { usual = "", colors = 3 } = FAMILIES[name] ?? {};
  return drawOf({ family: usual ? `${name}:${usual}` : name, colors });
}

function FamilyFields({ job, onEdit, onChoose }: Props) {
  const [name = "", written = ""] = (job.family ?? "").split(":");
  const family = FAMILIES[name];
  const given = written.split(/[x,]/);
  const sizes = family?.sizes.map((_, index) => given[index] ?? given[0] ?? "") ?? [];
  const resize = (index: number, size: string) =>
    onEdit(changed(job, { family: `${name}:${sizes.with(index, size).join(family?.separator)}` }));
  return (
    <>
      <Field label="Family">
        <Select
          label="Family"
          value={name}
          options={[
            ...(family ? [] : [[name, job.family ?? ""] as const]),
            ...Object.entries(FAMILIES).map(([id, { title }]) => [id, title] as const),
          ]}
          onChange={(id) => onChoose(usualOf(id))}
        />
      </Field>
      <div class="pair">
        {family?.sizes.map((label, index) => (
          <Field key={label} label={label}>
            <input
              type="number"
              min="0"
              step="any"
              defaultValue={sizes[index]}
              key={`${name} ${label}`}
              onInput={(event) => resize(index, event.currentTarget.value)}
            />
          </Field>
        ))}
      </div>
      {family?.wraps && (
        <Checkbox
          checked={job.periodic === true}
          onChange={(on) => onEdit(changed(job, { periodic: on || undefined }))}
        >
          Wrap around, as on a torus
        </Checkbox>
      )}
    </>
  );
}

function OwnGraph({ job, onEdit, onChoose, onFiles }: Props) {
  const [typed, setTyped] = useSessionState("graph.typed", "");
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <div class="drop-hint stack">
        <FileButton multiple onFiles={onFiles}>
          Open a graph or a map
        </FileButton>
        <p class="muted small">
          Or drop it here. A table of edges, a workbook, GeoJSON, a shapefile, DIMACS, GraphML, graph6 and a saved job
          will all do.
        </p>
      </div>
      <Field label="Or type the edges, one on each line">
        <textarea
          rows={3}
          placeholder={"a b\nb c\nc a"}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </Field>
      <Button
        disabled={typed.trim() === ""}
        onClick={() => onChoose(drawOf({ graph: { name: "Your edges", text: typed }, colors: "min" }))}
      >
        Use these edges
      </Button>
      {job.graph && (
        <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary class="small">How to read {job.graph.name}</summary>
          <div class="stack reading">
            {READING.map(({ key, label, choices, hint }) => (
              <Field key={key} label={label}>
                {choices ? (
                  <Select
                    label={label}
                    value={readingOf(job, key)}
                    options={[["", "As it seems"], ...choices.map((choice) => [choice, shown(choice)] as const)]}
                    onChange={(text) => onEdit(withReading(job, key, text))}
                  />
                ) : (
                  <input
                    placeholder={hint}
                    value={readingOf(job, key)}
                    onInput={(event) => onEdit(withReading(job, key, event.currentTarget.value))}
                  />
                )}
              </Field>
            ))}
          </div>
        </details>
      )}
    </>
  );
}

function shown(choice: string): string {
  return choice === "true" ? "yes" : choice === "false" ? "no" : choice;
}
