import { load } from "virtual:engine-runtime";
import type { FromWorker, Request, ToWorker } from "./protocol";

/** See org.tincture.web.browser.Exports. */
interface Exports {
  call(
    name: string,
    job: string,
    parameters: string,
    progress: (stage: string, done: number, total: number) => void,
  ): { json: string; output: Int8Array<ArrayBuffer> };
}

const MILLISECONDS_PER_REPORT = 100;

let engine: Promise<{ exports: Exports }> | undefined;

function send(message: FromWorker, transfer: Transferable[] = []) {
  postMessage(message, { transfer });
}

function answer(exports: Exports, request: Request) {
  let last = { stage: "", time: 0 };
  const { json, output } = exports.call(request.name, request.job, request.arguments, (stage, done, total) => {
    const time = performance.now();
    if (stage !== last.stage || time - last.time >= MILLISECONDS_PER_REPORT) {
      last = { stage, time };
      send({ kind: "progress", stage, done, total });
    }
  });
  send({ kind: "reply", json, output: new Uint8Array(output.buffer) }, [output.buffer]);
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "start") {
    engine = load<Exports>(new Uint8Array(data.wasm));
    return;
  }
  try {
    if (!engine) throw new Error("the engine has not been started");
    answer((await engine).exports, data);
  } catch (thrown) {
    // Java can catch neither a stack overflow nor an array that the browser refuses.
    send({ kind: "crash", reason: String(thrown) });
  }
});
