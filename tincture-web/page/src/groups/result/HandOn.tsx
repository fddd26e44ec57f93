import { useState } from "preact/hooks";
import type { Diagnostic, Engine, Job } from "../../engine/types";
import { Button } from "../../shared/controls";
import { Diagnostics } from "../../shared/Diagnostics";
import { download, svgToPng } from "../../shared/download";
import { type Grouping, isEdited } from "../model/draw";
import { problem, stem } from "../model/setup";
import { despiteStop } from "../model/useAnswer";
import { membersOf, origin, titlesOf } from "./describe";

export function fileName(job: Job, ending: string): string {
  return `${stem(job.roster?.name ?? "")}-${ending}`;
}

export function saveJob(job: Job): void {
  download(fileName(job, "job.json"), `${JSON.stringify(job, null, 2)}\n`);
}

export function HandOn({ engine, grouping }: { engine: Engine; grouping: Grouping }) {
  const [report, setReport] = useState<{ about: Grouping; text: string; diagnostics: Diagnostic[] }>();
  const tell = (text: string, diagnostics: Diagnostic[] = []) => setReport({ about: grouping, text, diagnostics });
  const { job, coloring } = grouping;

  const save = async (format: string, extension: string) => {
    const { headline, detail } = origin(grouping);
    const name = fileName(job, `groups.${extension}`);
    const isPicture = format === "svg";
    const keys = { format, color_column: isPicture ? grouping.noun : grouping.heading };
    try {
      const { status, diagnostics, output } = await despiteStop(() =>
        engine.write({ ...job, ...keys }, coloring, isPicture ? "groups.svg" : name, `${headline} ${detail}`),
      );
      if (status !== "done") return tell("", diagnostics);
      download(name, isPicture ? await svgToPng(new TextDecoder().decode(output)) : output);
      tell(`Saved as ${name}.`);
    } catch (fault) {
      tell("", [problem("not-saved", `The file could not be made: ${fault}`)]);
    }
  };
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(asText(grouping));
      tell("Copied. Paste it into a mail or a document.");
    } catch {
      tell("", [problem("not-copied", "The browser did not allow copying. Save a workbook or a CSV file instead.")]);
    }
  };
  const saveDraw = () => {
    saveJob(job);
    tell(
      `Saved as ${fileName(job, "job.json")}. It holds the list and the rules, and repeats the draw${isEdited(grouping) ? ", without your changes by hand. The workbook has those" : ""}.`,
    );
  };

  const current = report?.about === grouping ? report : undefined;
  return (
    <section class="card stack no-print" aria-label="Save or share">
      <h2>Save or share</h2>
      <div class="hand-on">
        <Button icon="download" onClick={() => save("xlsx", "xlsx")}>
          Workbook
        </Button>
        <Button icon="download" onClick={() => save("roster", "csv")}>
          CSV
        </Button>
        <Button icon="download" onClick={() => save("svg", "png")}>
          Picture
        </Button>
        <Button icon="print" onClick={() => print()}>
          Print
        </Button>
        <Button icon="copy" onClick={copy}>
          Copy
        </Button>
        <Button icon="download" onClick={saveDraw}>
          Job file
        </Button>
      </div>
      <p class="muted small" role="status">
        {current?.text ||
          "The workbook, the CSV file and the job file hold your whole list. The picture and the copy hold only names."}
      </p>
      <Diagnostics diagnostics={current?.diagnostics ?? []} />
    </section>
  );
}

/** A line for each group. A spreadsheet must find no formula at the start of a line, nor after a tab or a line break. */
function asText(grouping: Grouping): string {
  const titles = titlesOf(grouping);
  return membersOf(grouping)
    .map((people, group) => `${titles[group]}: ${people.map((person) => grouping.names[person]).join(", ")}`)
    .map((line) => line.replace(/[\t\r\n]+/g, " ").replace(/^(?=[=+\-@"])/, "'"))
    .join("\n");
}
