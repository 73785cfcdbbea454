// Checks the browser, starts the page, and gives it a way to start workers.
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

  /** @returns {Promise<void>} */
  async function start() {
    /** @param {string} name */
    const compile = async (name) => WebAssembly.compile(await load(name));
    const prepareWorkers = async () => {
      const [solver, glue] = await Promise.all([compile("worker_bg.wasm"), load("worker.js")]);
      const script = URL.createObjectURL(new Blob([glue, WORKER_START], { type: "text/javascript" }));
      const spawn = () => {
        const worker = new Worker(script);
        worker.postMessage(solver);
        return worker;
      };
      // The first worker starts while the page does.
      const early = [spawn()];
      window.minsumStartWorker = () => early.pop() ?? spawn();
    };
    const [page] = await Promise.all([compile("app_bg.wasm"), prepareWorkers()]);
    await wasm_bindgen({ module_or_path: page });
  }

  const hasWasm = typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(SIMD));
  if (hasWasm && typeof Worker === "function" && CSS.supports("color", "light-dark(red, red)")) {
    start().catch((/** @type {unknown} */ error) => {
      refuse(`The page could not be loaded (${String(error)}). Check the connection, and reload.`);
    });
  } else {
    refuse(
      "This browser lacks WebAssembly with SIMD, workers or current CSS. Use Chrome 123, Firefox 120, Safari 17.5 or newer.",
    );
  }
})();
