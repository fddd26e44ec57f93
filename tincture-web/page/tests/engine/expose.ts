import { toBase64 } from "../../src/engine/bytes";
import { Channel } from "../../src/engine/channel";
import { startEngine } from "../../src/engine/client";
import type { Engine } from "../../src/engine/types";

declare global {
  interface Window {
    engine: Engine;
    channel: Channel;
    toBase64: typeof toBase64;
  }
}

window.engine = startEngine();
window.channel = new Channel();
window.toBase64 = toBase64;
