/** The modules that build/engine.ts makes of TeaVM's output. */

declare module "virtual:engine-wasm" {
  /** Packed with gzip, in Base64. */
  const packed: string;
  export default packed;
}

declare module "virtual:engine-runtime" {
  export function load<Exports>(wasm: Uint8Array): Promise<{ exports: Exports }>;
}
