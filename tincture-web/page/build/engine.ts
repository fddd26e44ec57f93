import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";

/** Where Maven's profile `page` leaves TeaVM's output. */
const FOLDER = process.env.TINCTURE_WASM ?? join(import.meta.dirname, "../../target/wasm");

function read(name: string): Buffer {
  try {
    return readFileSync(join(FOLDER, name));
  } catch (cause) {
    throw new Error(`${FOLDER} has no ${name}; run tincture-web/build-page first.`, { cause });
  }
}

const MODULES: Record<string, () => string> = {
  "virtual:engine-wasm": () => `export default "${gzipSync(read("tincture.wasm"), { level: 9 }).toString("base64")}";`,
  "virtual:engine-runtime": () => read("tincture.wasm-runtime.js").toString(),
};

/** Provides the compiled engine and TeaVM's loader for it as modules. */
export function engine(): Plugin {
  return {
    name: "engine",
    enforce: "pre",
    // The loader can also run under Node, on a branch that a browser never takes.
    resolveId: (id) => (id in MODULES ? `\0${id}` : id === "node:fs/promises" ? { id, external: true } : null),
    load: (id) => MODULES[id.slice(1)]?.(),
  };
}
