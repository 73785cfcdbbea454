import { corpus, expect, Lab, minsum, solved, test, WORKED } from "./lab.ts";

async function stepThroughEveryStage(lab: Lab) {
  const stages = new Set<string | null>();
  const captions = new Set<string | null>();
  await lab.page.emulateMedia({ reducedMotion: "reduce" });
  const steps = await lab.atEveryStep(async () => {
    stages.add(await lab.page.locator("body").getAttribute("data-stage"));
    captions.add(await lab.caption.textContent());
  });
  expect([...stages]).toEqual(["instance", "x", "z", "tau", "sigma"]);
  expect(captions.size).toBeGreaterThan(steps * 0.8);
  expect(await lab.figure("sigma")).toBeGreaterThanOrEqual(await lab.figure("lp"));
}

test("the worked example opens solved, with later figures still to come", async ({ worked: lab, page }) => {
  await expect(lab.text).toHaveValue(WORKED);
  for (const [name, value] of Object.entries({
    lp: 29.8333,
    optimum: 32,
    best: 32,
    greedy: 33,
    expected: 34.254,
  })) {
    await lab.hasFigure(name, value);
  }
  await expect(page.locator("[data-figure=sigma]")).not.toHaveAttribute("data-value");
  await stepThroughEveryStage(lab);
});

test("no picture is shown before its panel has been measured", async ({ page }) => {
  await page.addInitScript(() => {
    const seen = { unmeasured: 0, shown: 0 };
    const look = () => {
      for (const svg of document.querySelectorAll("svg[role][viewBox='0 0 1 1']")) {
        seen.unmeasured++;
        seen.shown += Number(svg.checkVisibility({ visibilityProperty: true }));
      }
    };
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
    Object.assign(window, { seen });
  });
  await new Lab(page).open();
  expect(await page.evaluate("seen.unmeasured")).toBeGreaterThan(0);
  expect(await page.evaluate("seen.shown")).toBe(0);
  for (const name of ["Drawing of the hypergraph", "Weight still waiting in each slot", "Costs"])
    await expect(page.getByRole("group", { name })).toBeVisible();
});

test("a file of the project's own is read and stepped through", async ({ lab }) => {
  await lab.upload("benches/instances/gmssc-20.txt");
  await expect.poll(() => lab.figure("lp")).toBeGreaterThan(267.519115 / 1.001);
  expect(await lab.figure("lp")).toBeLessThan(267.51912);
  await stepThroughEveryStage(lab);
});

test("the karate club has an LP value of 319", async ({ lab }) => {
  test.skip(!corpus, "MINSUM_CORPUS is not set");
  await lab.upload(`${corpus}/pace-gr/karate_club_graph.gr`);
  await lab.hasFigure("lp", 319);
  await stepThroughEveryStage(lab);
});

test("Les Misérables runs to the end", async ({ lab }) => {
  test.skip(!corpus, "MINSUM_CORPUS is not set");
  await lab.upload(`${corpus}/hif/lesmis.hif.json`);
  await expect.poll(() => lab.figure("lp")).toBeGreaterThan(2271 / 1.001);
  expect(await lab.figure("lp")).toBeLessThan(2271.0001);
  await stepThroughEveryStage(lab);
});

test("keys, buttons and the scrubber drive the animation and the pseudocode", async ({ lab, page }) => {
  const litLine = page.getByRole("list", { name: "Pseudocode" }).locator("[aria-current]");
  await lab.press("2");
  await lab.button("whole algorithm").click();
  for (const [key, stage, line] of [
    ["2", "x", /LP/],
    ["4", "tau", /first/],
    ["End", "sigma", /ties/],
  ] as const) {
    await lab.press(key);
    await lab.atStage(stage);
    await expect(litLine).toHaveText(line);
  }
  await expect(page.getByRole("list", { name: "Pseudocode" })).toContainText("Given");
  await lab.press("Home");
  await lab.atStage("instance");
  await lab.setSpeed("4×");
  await lab.button("Watch the algorithm").click();
  await lab.atStage("x");
  await lab.press("Space");
  await expect(lab.button("Play")).toBeVisible();
  await lab.scrubber.fill("2.5");
  await lab.atStage("z");
  await lab.scrubber.fill("3.5");
  await lab.atStage("tau");
  await lab.button("New α").click();
  await lab.press("Space");
  await lab.button("Pause").click();
  await lab.press("3", "ArrowRight");
  await lab.atStage("tau");
  await lab.button("Step back").click();
  await lab.atStage("z");
});

test("a step passes through frames between, unless motion is reduced", async ({ lab, page }) => {
  // The positions that the scrubber has on its way to where it comes to rest.
  const positionsBetween = () =>
    lab.scrubber.evaluate(async (scrubber: HTMLInputElement) => {
      const RESTING_FRAMES = 20;
      const seen = new Set([scrubber.value]);
      dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
      for (let resting = 0; resting < RESTING_FRAMES || seen.size === 1;) {
        await new Promise(requestAnimationFrame);
        resting = seen.has(scrubber.value) ? resting + 1 : 0;
        seen.add(scrubber.value);
      }
      return seen.size - 2;
    });
  expect(await positionsBetween()).toBeGreaterThan(2);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await positionsBetween()).toBe(0);
  await expect(lab.caption).toContainText("slot 2");
});

test("α, the kernel and β change the rounding without solving the LP again", async ({
  worked: lab,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.press("4");
  const solveTime = () => page.locator("[data-seconds]").getAttribute("data-seconds");
  const before = await solveTime();
  const handle = await lab.center("α of c", "slider");
  await lab.drag(handle, { ...handle, y: handle.y + 60 });
  await expect(page.getByRole("slider", { name: "α of c" })).toHaveAttribute("aria-valuenow", "0.01");
  const early = await lab.run();
  await lab.drag(await lab.center("α of c", "slider"), { ...handle, y: handle.y - 70 });
  const late = await lab.run();
  expect([early.alpha[2], early.tau[2], late.alpha[2], late.tau[2]]).toEqual([0.01, 2, 1, 4]);
  await lab.press("End");
  await lab.hasFigure("sigma", late.cost.sigma);
  await lab.button("New α").click();
  expect((await lab.run()).alpha).not.toEqual(late.alpha);

  await lab.settings();
  await page.getByRole("textbox", { name: "Value of β" }).fill("3");
  await lab.press("Enter");
  await lab.hasFigure("expected", solved(WORKED, "--beta", 3).cost.expected);
  await page.getByRole("combobox", { name: "Kernel" }).selectOption("identity");
  await expect(page.getByText("No ratio is proved")).toBeVisible();
  expect(await solveTime()).toBe(before);
});

test("p and knapsack cover change the LP", async ({ worked: lab, page }) => {
  await lab.settings();
  await page.getByRole("checkbox", { name: "Knapsack cover" }).click();
  await lab.hasFigure("lp", 27.8333);
  await lab.press("Control+z");
  await page.getByRole("slider", { name: "p", exact: true }).fill("2");
  await lab.hasFigure("lp", solved(WORKED, "--p", 2).lp.lower);
});

test("pointing at an edge lights it in the stage, and gives its values", async ({ worked: lab, page }) => {
  const rings = page
    .getByRole("region", { name: "Stage" })
    .locator("rect[stroke='var(--text)'][stroke-width='2.2']");
  await expect(rings).toHaveCount(0);
  await lab.pointAt(lab.region("Hypergraph").locator("svg").getByText("B ×2", { exact: true }));
  await expect(rings).toHaveCount(4);
  await expect(page.getByText(/B needs 2 of a, b, c and g/)).toBeVisible();
  await lab.press("3");
  const label = await lab.center("A row for each vertex and a column for each slot", "group");
  await page.mouse.move(label.x, label.y - 60);
  await expect(page.locator(".readout")).toContainText(/= \(2\.07\/\d\) · \(/);
});

test("text that a script puts in the box is read", async ({ lab }) => {
  await lab.text.evaluate((box: HTMLTextAreaElement, text) => {
    box.value = text;
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }, WORKED);
  await lab.hasFigure("optimum", 32);
});

test("an error names its line and leaves the last good instance", async ({ worked: lab, page }) => {
  await lab.type("A: a b\nB: a k=3");
  await expect(page.getByRole("alert")).toContainText("Line 2: k is 3");
  await expect(page.locator("body")).toHaveAttribute("data-status", "error");
  expect(await lab.figure("optimum")).toBe(32);
  await lab.type("A: a b\nB: a k=1");
  await lab.hasFigure("optimum", 2);
});

test("every example solves and says what to watch", async ({ lab, page }) => {
  const titles = await lab.exampleTitles();
  await lab.instances.click();
  const lines = await page.locator(".described .note").allTextContents();
  await lab.instances.click();
  expect(new Set(lines.filter(Boolean)).size).toBe(titles.length);
  expect(titles.length).toBeGreaterThanOrEqual(8);
  for (const title of titles) {
    await lab.example(title);
    await lab.press("End");
    expect(await lab.figure("sigma")).toBeGreaterThanOrEqual((await lab.figure("best")) - 1e-9);
  }
});

test("the browser and the command line give the same σ for the same seed", async ({ lab }) => {
  for (const name of ["gmssc-20", "latency-50", "msvc-120", "gmssc-1000"]) {
    await lab.upload(`benches/instances/${name}.txt`);
    await lab.isOpen(name);
    const shown = await lab.run();
    const native = JSON.parse(
      minsum(["solve", `benches/instances/${name}.txt`, "--json", "--seed", String(shown.seed)]),
    );
    expect([shown.sigma, shown.lp.lower, shown.cost]).toEqual([native.sigma, native.lp.lower, native.cost]);
  }
  await lab.type(WORKED);
  await lab.hasFigure("optimum", 32);
  const shown = await lab.run();
  expect(shown).toEqual(solved(WORKED, "--trace", "--seed", shown.seed));
});
