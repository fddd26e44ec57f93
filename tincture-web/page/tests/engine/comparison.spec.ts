import { existsSync, readFileSync } from "node:fs";
import { gunzipSync, inflateRawSync } from "node:zlib";
import { expect } from "@playwright/test";
import type { Request } from "../../src/engine/protocol";
import { test } from "./open";

/** A reply, with its file in Base64. */
interface Answer {
  json: string;
  output: string;
}

const REFERENCE = new URL("../../../target/reference.jsonl", import.meta.url);

/** The files of a zip archive, by its directory. Two compressors may pack them differently. */
function unzipped(zip: Buffer): string {
  let text = "";
  for (let at = zip.readUInt32LE(zip.length - 6); zip.readUInt32LE(at) === 0x02014b50; ) {
    const local = zip.readUInt32LE(at + 42);
    const start = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    const end = at + 46 + zip.readUInt16LE(at + 28);
    text += `${zip.subarray(at + 46, end)}\n${inflateRawSync(zip.subarray(start))}\n`;
    at = end + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return text;
}

/** Of a PNG, only the size: its letters are in the machine's fonts. */
function contentOf(file: Buffer): string {
  const magic = file.toString("latin1", 0, 4);
  if (magic === "\x89PNG") return `PNG ${file.readUInt32BE(16)} by ${file.readUInt32BE(20)}`;
  return magic === "PK\x03\x04" ? unzipped(file) : String(magic.startsWith("\x1f\x8b") ? gunzipSync(file) : file);
}

/** All but what may differ: times, and the XML parser's own words for a fault. */
function essence({ json, output }: Answer): string {
  const reply = json
    .replace(/(_seconds\\":)[\d.E-]+/g, "$1")
    .replace(/(truncated XML: ).*?(; correct the file)/g, "$1$2");
  return `${reply}\n${contentOf(Buffer.from(output, "base64"))}`;
}

function firstDifference(jvm: string, browser: string): string {
  let at = 0;
  while (jvm[at] === browser[at]) at++;
  const around = (text: string) => text.slice(Math.max(0, at - 80), at + 160);
  return `the JVM has ${around(jvm)} and the browser ${around(browser)}`;
}

test("the browser gives the JVM's results and diagnostics", async ({ page }) => {
  expect(existsSync(REFERENCE), "ReferenceRepliesTest writes the JVM's replies; see docs/architecture.md").toBe(true);
  const calls: (Request & Answer & { label: string })[] = JSON.parse(
    `[${readFileSync(REFERENCE, "utf8").trim().replaceAll("\n", ",")}]`,
  );
  expect(calls.length).toBeGreaterThan(500);
  const differences: string[] = [];
  for (const { label, json, output, ...request } of calls) {
    const answer = await page.evaluate(async (request) => {
      const reply = await window.channel.call(request);
      return { json: reply.json, output: window.toBase64(reply.output) };
    }, request);
    const [jvm, browser] = [essence({ json, output }), essence(answer)];
    if (jvm !== browser) differences.push(`${label}: ${firstDifference(jvm, browser)}`);
  }
  expect(differences).toEqual([]);
});
