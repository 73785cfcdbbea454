import puppeteer from "puppeteer-core";
import { expect, Lab, minsum, SEARCH, test, WORKED } from "./lab.ts";

test("the main job works in Firefox", async ({ baseURL }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const page = await browser.newPage();
    const faults: unknown[] = [];
    page.on("pageerror", (error) => faults.push(error));
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(baseURL ?? "");
    await page.waitForSelector("[data-figure=optimum][data-value='36']");
    await (await page.$("input[type=file]"))?.uploadFile(`${process.cwd()}/benches/instances/gmssc-40.txt`);
    const { lp } = JSON.parse(minsum(["solve", "benches/instances/gmssc-40.txt", "--json"]));
    await page.waitForSelector(`[data-figure=lp][data-value='${lp.lower}']`);
    for (const [index, stage] of ["instance", "x", "z", "tau", "sigma"].entries()) {
      await page.keyboard.type(String(index + 1));
      await page.waitForSelector(`body[data-stage=${stage}]`);
    }
    await page.waitForSelector("[data-figure=sigma][data-value]");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});

test("a browser without WebAssembly gets a plain message", async ({ page }) => {
  await page.addInitScript("delete window.WebAssembly");
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("This browser lacks WebAssembly");
});

test("the page explains itself while the wasm loads", async ({ page }) => {
  const { promise, resolve } = withResolvers();
  await page.route("**/app_bg.wasm*", (route) => promise.then(() => route.continue()));
  await page.goto("./");
  await expect(page.getByText("Put the vertices of a hypergraph in order")).toBeVisible();
  resolve();
  await new Lab(page).ready();
});

function withResolvers() {
  let resolve = () => {};
  const promise = new Promise<void>((done) => (resolve = done));
  return { promise, resolve };
}

test("the content security policy names no other origin", async ({ lab }) => {
  const policy = await lab.page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  const sources = policy?.split(";").flatMap((rule) => rule.trim().split(" ").slice(1));
  expect(policy).toMatch(/^default-src 'none'/);
  expect(new Set(sources)).toEqual(new Set(["'none'", "'self'", "'wasm-unsafe-eval'", "blob:", "data:"]));
});

for (const [death, sabotage] of [
  ["is killed", "setTimeout(close)"],
  ["crashes", "onmessage = () => { throw new Error('crash'); }; 0"],
]) {
  test(`a worker that ${death} is replaced`, async ({ lab, page }) => {
    await page.workers()[0].evaluate(sabotage);
    await lab.type("A: a b w=5");
    await lab.hasFigure("optimum", 5);
  });
}

test("if minilp overruns, the other engine takes over", async ({ lab, page }) => {
  // The worker falls silent after its first report, as it would if minilp cycled.
  await page
    .workers()[0]
    .evaluate(
      "{ const post = postMessage.bind(self); let left = 2; postMessage = (message) => left-- > 0 && post(message); } 0",
    );
  await lab.type(WORKED.replace("w=2", "w=2.5"));
  await lab.ready();
  expect((await lab.run()).lp.engine).toBe("first-order");
});

test("a panic in the page shows a message and the instance to copy", async ({ browser, baseURL }) => {
  // A page of its own, since the panic is rightly logged as an error.
  const lab = await new Lab(await browser.newPage({ baseURL })).open();
  await lab.page.evaluate(() => {
    Element.prototype.setAttribute = () => {
      throw new Error("broken on purpose");
    };
    dispatchEvent(new KeyboardEvent("keydown", { key: "3" }));
  });
  await expect(lab.page.getByRole("alert")).toContainText("Something went wrong");
  await lab.page.locator("textarea").click();
  await lab.press("Control+a", "Control+c");
  expect(await lab.page.evaluate(() => String(getSelection()))).toContain(SEARCH);
  await lab.page.close();
});

test("2,000 random actions end with a right result and steady memory", async ({ page, context }) => {
  test.setTimeout(900_000);
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate as (...args: unknown[]) => Promise<WebAssembly.Instance>;
    const spy = async (...args: unknown[]) => {
      const instance = await instantiate(...args);
      return Object.assign(window, { pageMemory: instance.exports.memory }) && instance;
    };
    Object.assign(WebAssembly, { instantiate: spy });
  });
  const lab = await new Lab(page).open();
  let state = 20_260_101;
  const below = (bound: number) => (state = (state * 48271) % 2147483647) % bound;
  const any = <T>(items: T[]) => items[below(items.length)];
  // Many controls come and go, so one that is absent is skipped rather than waited for.
  const hits = new Map<string, number>();
  const poke = async (selector: string) => {
    const isHit = await page.locator(selector).evaluateAll((found, pick) => {
      const click = new MouseEvent("click", { bubbles: true, cancelable: true });
      found.at(pick % found.length)?.dispatchEvent(click);
      return found.length > 0;
    }, below(1000));
    hits.set(selector, (hits.get(selector) ?? 0) + Number(isHit));
  };
  // A sheet beside the stage may hide the field at any moment.
  const enter = (selector: string, value: string) =>
    page.locator(selector).evaluateAll((fields: HTMLInputElement[], value) => {
      for (const field of fields) {
        field.value = value;
        for (const type of ["input", "change", "blur"])
          field.dispatchEvent(new Event(type, { bubbles: true }));
      }
    }, value);
  const point = () => ({ x: 20 + below(900), y: 170 + below(290) });
  const edge = () => `v${below(9)} v${below(9)} v${below(9)} k=${1 + below(2)} w=${1 + below(4)}`;
  const inLab = (act: () => Promise<unknown>) => async () =>
    (await lab.text.count()) ? act() : poke(".tabs a:first-child");
  const actions = [
    () => lab.press(any(["ArrowRight", "ArrowLeft", "Home", "End", "2", "3", "4", "Space", "Escape"])),
    () => lab.press(any(["Control+z", "Control+z", "Control+y"])),
    () => poke(any([".inspector button", ".zoom button", ".heading button", ".actions > [aria-pressed]"])),
    () =>
      poke(
        any([
          ".footer button:not(.copyable *)",
          ".rung",
          ".as-table",
          ".opens-settings",
          ".side button, .progress button, .footer .switch",
        ]),
      ),
    inLab(() => enter("select[aria-label=View]", String(below(2)))),
    inLab(() => lab.drag(point())),
    inLab(() => lab.drag(point(), point(), point())),
    inLab(() => enter(".text-box textarea", Array.from({ length: below(7) }, edge).join("\n"))),
    inLab(() => page.locator(".scrubber").fill(String(below(4) + 0.5))),
    inLab(() =>
      poke(".instances .menu > button").then(() =>
        below(2) ? poke(".described") : poke(".instances .menu > button"),
      ),
    ),
    inLab(() =>
      below(6)
        ? poke(".settings .switch")
        : lab.upload(`benches/instances/${any(["gmssc-70", "msvc-120", "gmssc-1000"])}.txt`),
    ),
    () => poke(below(3) ? ".proof nav a, .overview a, .dots a" : ".tabs a"),
  ];
  const session = await context.newCDPSession(page);
  await session.send("Performance.enable");
  const footprint = async () => {
    await lab.open("#v=1");
    await session.send("HeapProfiler.collectGarbage");
    const { metrics } = await session.send("Performance.getMetrics");
    const metric = (name: string) => metrics.find((entry) => entry.name === name)?.value ?? NaN;
    const wasm = Number(await page.evaluate("pageMemory.buffer.byteLength"));
    return { wasm, heap: metric("JSHeapUsedSize"), listeners: metric("JSEventListeners") };
  };
  const footprints = [];
  for (let round = 0; round < 2; round++) {
    for (let action = 0; action < 1000; action++) await any(actions)();
    await poke(".tabs a:first-child");
    await lab.example("Worked example");
    await lab.hasFigure("lp", 29.8333);
    footprints.push(await footprint());
  }
  console.log("after 1,000 and 2,000 actions:", JSON.stringify(footprints));
  expect([...hits].filter(([, count]) => count === 0)).toEqual([]);
  const [half, full] = footprints;
  // Undo keeps up to 500 versions, which accounts for a little growth.
  expect(full.wasm).toBeLessThan(half.wasm + 4e6);
  expect(full.heap).toBeLessThan(half.heap + 4e6);
  expect(full.listeners).toBeLessThan(half.listeners + 10);
  // The solver, the one that warms it up, and the one for files stay. A busy one that is terminated takes a moment to go.
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(3);
});
