import type { Engine, Input, Roster } from "../../engine/types";
import type { Source } from "./draft";
import { readingJob } from "./setup";

const FULL_NAME = /^((your|full|student|pupil|guest|player|participant)('s)? )*name\W*$/i;
const FIRST_NAME = /^((first|given|christian)[ _]?name|first|forename|vorname|prénom|nombre)$/i;
const LAST_NAME = /^((last|family)[ _]?name|last|surname|nachname|nom|apellidos?)$/i;

/** Reads a new list, with the choices that its user would make next. The page shows them, and they can be changed. */
export async function readList(engine: Engine, input: Input): Promise<{ source: Source; roster: Roster }> {
  const read = async (source: Source) => ({ source, roster: await engine.readRoster(readingJob(source)) });
  const plain = await read({ roster: input });
  const headed = plain.roster.diagnostics.some(({ code }) => code === "missing-header") && withHeadings(input);
  if (headed) return read({ roster: headed });

  const headings = plain.roster.table?.headings ?? [];
  const [full, first, last] = [FULL_NAME, FIRST_NAME, LAST_NAME].map((pattern) =>
    headings.find((heading) => pattern.test(heading)),
  );
  const nameColumn = first && last ? `${first},${last}` : full;
  return nameColumn && nameColumn !== headings[0] ? read({ roster: input, name_column: nameColumn }) : plain;
}

export function madeUpHeadings(count: number): string[] {
  return Array.from({ length: count }, (_, column) => (column === 0 ? "Name" : `Column ${column + 1}`));
}

/** Cells that were copied from a spreadsheet without their headings get some. */
function withHeadings({ name, text = "" }: Input): Input | null {
  const cells = text.split("\n", 1)[0]?.split("\t").length ?? 0;
  return cells > 1 ? { name, text: `${madeUpHeadings(cells).join("\t")}\n${text}` } : null;
}

/** A single line such as "Ada, Ben, Cy" is names, since headings alone would be of no use. */
export function pastedInput(text: string): Input {
  const isOneLine = !/[\r\n]/.test(text.trim());
  return { name: "Pasted list", text: isOneLine ? text.trim().replace(/\s*[,;\t]\s*/g, "\n") : text };
}
