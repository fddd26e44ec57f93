import packedWasm from "virtual:engine-wasm";
import { fromBase64 } from "./bytes";
import type { FromWorker, Reply, Request, ToWorker } from "./protocol";
import { type RunOptions, Stopped } from "./types";
import EngineWorker from "./worker?worker&inline";

type Progress = RunOptions["onProgress"];

interface Waiting {
  request: Request;
  onProgress: Progress;
  resolve(reply: Reply): void;
  reject(reason: Error): void;
}

function unpackedWasm(): Promise<ArrayBuffer> {
  const packed = new Blob([fromBase64(packedWasm)]).stream();
  return new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** What the engine would have replied, had it survived. */
function crashReply(reason: string): Reply {
  const [code, text] = /call stack|recursion/i.test(reason)
    ? ["stack-overflow", "this is too deeply nested or too long for a browser; the program tincture may manage it"]
    : /memory|too large|allocation|invalid (typed )?(array|string) length/i.test(reason)
      ? ["out-of-memory", "this needs more memory than the browser allows; the program tincture may manage it"]
      : ["internal", `internal error (${reason}); please report it, with the saved job`];
  const diagnostic = {
    severity: "error",
    code,
    text,
    input: "",
    line: 0,
    column: "",
    name: "",
    rule: null,
    remedies: [],
  };
  return { json: JSON.stringify({ status: "refused", diagnostics: [diagnostic] }), output: new Uint8Array() };
}

/** Hands calls to a worker one at a time, and replaces the worker when it is stopped or has crashed. */
export class Channel {
  private readonly wasm = unpackedWasm();
  private waiting: Waiting[] = [];
  private worker = this.start();

  call(request: Request, onProgress?: Progress): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ request, onProgress, resolve, reject }) === 1) this.sendNext();
    });
  }

  stop() {
    const stopped = this.waiting;
    this.waiting = [];
    if (stopped.length > 0) this.restart();
    for (const call of stopped) call.reject(new Stopped());
  }

  private start(): Worker {
    const worker = new EngineWorker();
    const hear = (message: FromWorker) => worker === this.worker && this.hear(message);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => hear(data);
    worker.onerror = (event) => {
      event.preventDefault();
      if (this.waiting.length > 0) hear({ kind: "crash", reason: event.message ?? "the worker did not start" });
    };
    this.send(worker, (wasm) => ({ kind: "start", wasm }));
    return worker;
  }

  private restart() {
    this.worker.terminate();
    this.worker = this.start();
  }

  /** Every message waits for the same promise, so they keep their order. */
  private send(worker: Worker, message: (wasm: ArrayBuffer) => ToWorker) {
    this.wasm.then((wasm) => worker.postMessage(message(wasm)));
  }

  private sendNext() {
    const next = this.waiting[0];
    if (next) this.send(this.worker, () => ({ kind: "call", ...next.request }));
  }

  private hear(message: FromWorker) {
    if (message.kind === "progress") {
      this.waiting[0]?.onProgress?.(message.stage, message.done, message.total);
      return;
    }
    if (message.kind === "crash") this.restart();
    this.waiting.shift()?.resolve(message.kind === "crash" ? crashReply(message.reason) : message);
    this.sendNext();
  }
}
