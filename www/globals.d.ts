/** From app.js, which wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

interface Window {
  /** A file of the site, by its name in dist/. */
  minsumLoad: (name: string) => Promise<ArrayBuffer>;
  /** Loads the worker that index.html builds from this binary, and gives a function that starts one. */
  minsumLoadWorker: (program: string) => Promise<() => Worker>;
  /** Starts a solver, whose program is loaded before the page starts. */
  minsumStartWorker: () => Worker;
}
