import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { engine } from "./build/engine";
import { seal } from "./build/seal";

/** With `--mode engine`, it builds the page that the tests of the engine open, which has no views. */
export default defineConfig(({ mode }) => ({
  root: mode === "engine" ? "tests/engine" : ".",
  plugins: [engine(), viteSingleFile(), seal(mode === "engine" ? "engine.html" : "tincture.html")],
  worker: { plugins: () => [engine()] },
  build: { target: "es2023", modulePreload: false, reportCompressedSize: false },
}));
