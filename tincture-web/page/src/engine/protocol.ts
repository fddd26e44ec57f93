/** The messages between the page and its worker. */

/** A call of org.tincture.web.Engine. */
export interface Request {
  name: string;
  job: string;
  arguments: string;
}

export type ToWorker = { kind: "start"; wasm: ArrayBuffer } | ({ kind: "call" } & Request);

export interface Reply {
  json: string;
  output: Uint8Array;
}

export type FromWorker =
  | { kind: "progress"; stage: string; done: number; total: number }
  | ({ kind: "reply" } & Reply)
  /** The engine's state is in doubt after this. */
  | { kind: "crash"; reason: string };
