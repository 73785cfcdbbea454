// Checks the browser, starts the page, and gives it ways to load files and start workers.
// The single file holds its parts in script elements; the served site fetches them.
(() => {
  /** A module with one SIMD instruction. */
  const SIMD = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98,
    11,
  ];
  // The first message brings the compiled module. Starting is synchronous, so no later message is lost.
  const WORKER_START = ";onmessage = (event) => wasm_bindgen.initSync({ module: event.data });";
  const build = (document.currentScript?.getAttribute("src") ?? "").replace(/^[^?]*/, "");

  /** @param {string} text */
  function refuse(text) {
    const status = document.getElementById("notice-status");
    document.body.dataset.status = "error";
    status?.setAttribute("role", "alert");
    status?.replaceChildren(text);
  }

  /**
   * @param {string} name
   * @returns {Promise<ArrayBuffer>}
   */
  async function load(name) {
    const packed = document.getElementById(name)?.textContent;
    const response = await fetch(packed ? `data:application/octet-stream;base64,${packed}` : name + build);
    if (!response.ok) throw new Error(`${name}: ${response.statusText}`);
    return response.arrayBuffer();
  }

  /**
   * @param {string} program
   * @returns {Promise<WebAssembly.Module>}
   */
  async function compile(program) {
    return WebAssembly.compile(await load(`${program}_bg.wasm`));
  }

  /**
   * @param {string} program
   * @returns {Promise<() => Worker>}
   */
  async function prepareWorker(program) {
    const [module, glue] = await Promise.all([compile(program), load(`${program}.js`)]);
    const script = URL.createObjectURL(new Blob([glue, WORKER_START], { type: "text/javascript" }));
    return () => {
      const worker = new Worker(script);
      worker.postMessage(module);
      return worker;
    };
  }

  /** @type {Map<string, Promise<() => Worker>>} */
  const prepared = new Map();

  /**
   * Loads a worker's program once. After a failure, the next call tries again.
   * @param {string} program
   * @returns {Promise<() => Worker>}
   */
  function loadWorker(program) {
    const spawner = prepared.get(program) ?? prepareWorker(program);
    prepared.set(program, spawner);
    spawner.catch(() => prepared.delete(program));
    return spawner;
  }

  /** @returns {Promise<void>} */
  async function prepareSolver() {
    const spawn = await loadWorker("worker");
    // The first worker starts while the page does.
    const early = [spawn()];
    window.minsumStartWorker = () => early.pop() ?? spawn();
  }

  /** @returns {Promise<void>} */
  async function start() {
    window.minsumLoad = load;
    window.minsumLoadWorker = loadWorker;
    const [page] = await Promise.all([compile("app"), prepareSolver()]);
    await wasm_bindgen({ module_or_path: page });
  }

  const hasWasm = typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(SIMD));
  // A sandboxed frame has no origin, so a plain server's files are out of its reach.
  const needsSingleFile = window.origin === "null" && !document.getElementById("app_bg.wasm");
  if (needsSingleFile) {
    location.replace(`minsum.html${location.hash}`);
  } else if (hasWasm && typeof Worker === "function" && CSS.supports("color", "light-dark(red, red)")) {
    start().catch((/** @type {unknown} */ error) => {
      refuse(`The page could not be loaded (${String(error)}). Check the connection, and reload.`);
    });
  } else {
    refuse(
      "This browser lacks WebAssembly with SIMD, workers or current CSS. Use Chrome 123, Firefox 120, Safari 17.5 or newer.",
    );
  }
})();
