/** A module that declares one struct type, which only a browser with WebAssembly GC accepts. */
const STRUCT_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x5f, 1, 0x78, 0];

export function supportsWasmGc(): boolean {
  return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(STRUCT_MODULE));
}

export function OldBrowser() {
  return (
    <main class="page">
      <div class="card stack">
        <h1>This browser cannot run Tincture</h1>
        <p>
          Tincture does all its work on your own computer. For that it needs WebAssembly with garbage collection, which
          this browser lacks or has turned off.
        </p>
        <p>Please open this file in a recent Chrome, Edge, Firefox or Safari.</p>
      </div>
    </main>
  );
}
