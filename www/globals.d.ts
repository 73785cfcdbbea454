/** From app.js, which wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

interface Window {
  minsumStartWorker: () => Worker;
}
