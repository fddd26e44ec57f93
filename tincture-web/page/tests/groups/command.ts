import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COMMAND = process.env.TINCTURE_COMMAND ?? fileURLToPath(new URL("../../../../tincture", import.meta.url));

/** What the real command prints. It throws unless that ends with 0. */
export function tincture(...args: string[]): string {
  return execFileSync(COMMAND, args, { encoding: "utf8" });
}
