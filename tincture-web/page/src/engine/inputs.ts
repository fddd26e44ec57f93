import { toBase64 } from "./bytes";
import type { Input, Outcome, Table } from "./types";

/** The most that the files of one input may hold. The manual states it. */
export const MOST_MEGABYTES = 25;

export function refusal(code: string, input: string, text: string): Outcome {
  const place = { input, line: 0, column: "", name: "" };
  return { status: "refused", diagnostics: [{ severity: "error", code, text, ...place, rule: null, remedies: [] }] };
}

/** The refusal of so many bytes, if they are too many. */
export function tooLarge(name: string, bytes: number, megabytes = MOST_MEGABYTES): Outcome | null {
  const text = `${name} has ${Math.ceil(bytes / 1e6)} MB, and the page takes up to ${megabytes} MB; the program tincture reads larger files`;
  return bytes > megabytes * 1e6 ? refusal("file-too-large", name, text) : null;
}

/** As text where that gives the same bytes back. */
async function contentOf(file: File): Promise<{ text: string } | { base64: string }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = bytes.includes(0) ? "\ufffd" : new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return text.includes("\ufffd") ? { base64: toBase64(bytes) } : { text };
}

export async function embedFiles(files: File[]): Promise<Outcome & { input: Input | null }> {
  const main = files.find((file) => /\.shp(\.gz)?$/i.test(file.name)) ?? files[0];
  if (!main) return { ...refusal("no-file", "", "no file was chosen"), input: null };
  const refused = tooLarge(
    main.name,
    files.reduce((bytes, file) => bytes + file.size, 0),
  );
  if (refused) return { ...refused, input: null };
  try {
    const input: Input = { name: main.name, ...(await contentOf(main)) };
    for (const file of files.filter((other) => other !== main)) {
      const extension = file.name.replace(/.*\./s, "").toLowerCase();
      input.companions = { ...input.companions, [extension]: await contentOf(file) };
    }
    return { status: "done", diagnostics: [], input };
  } catch {
    const text = `${main.name} could not be read; if it is a folder, choose the files in it`;
    return { ...refusal("unreadable", main.name, text), input: null };
  }
}

/** Every cell is quoted, so that none can be taken for a comment, a separator or a missing value. */
export function embedTable(name: string, table: Table, separator = ","): Input {
  const line = (cells: string[]) => `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(separator)}\n`;
  return { name, text: [table.headings, ...table.rows].map(line).join("") };
}
