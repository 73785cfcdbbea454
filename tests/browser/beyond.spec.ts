// What is not from the paper: designing a kernel, and rounding without dice. The command line gives the answers.
import { readFileSync } from "node:fs";
import { expect, Lab, SEARCH, solved, test, WORKED } from "./lab.ts";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const sheet = (lab: Lab) => lab.page.getByRole("group", { name: "Design a kernel" });
const dice = (lab: Lab) => lab.page.getByRole("checkbox", { name: "Without dice" });
const power = (beta: number, decay: number) => ["--kernel", "power", "--beta", beta, "--decay", decay];

async function design(lab: Lab) {
  await lab.press("3");
  await lab.button("Design a kernel").click();
  await expect(sheet(lab)).toContainText("Not from the paper");
}

function entry(lab: Lab, term: string) {
  return sheet(lab).locator("dt", { hasText: term }).locator("+ dd");
}

/** Checks the sheet's figures against the command line's for `flags`. */
async function agrees(lab: Lab, text: string, flags: (string | number)[], load: number) {
  const { cost } = solved(text, ...flags);
  await expect.poll(() => lab.figure("expected")).toBeCloseTo(cost.expected, 6);
  await lab.ready();
  expect(Number(await entry(lab, "Expected cost, exactly").textContent())).toBeCloseTo(cost.expected, 1);
  const [numerator, denominator = 1] = (await entry(lab, "Load").innerText()).split("/").map(Number);
  expect(numerator / denominator).toBeCloseTo(load, 1);
}

test("dragging the trail's handles changes the kernel, its load and the expected cost", async ({ lab }) => {
  await design(lab);
  const pull = async (handle: string, up: number) => {
    const grip = lab.page.getByRole("slider", { name: handle });
    const before = (await grip.getAttribute("aria-valuenow")) ?? "";
    const from = await lab.center(handle, "slider");
    await lab.drag(from, { x: from.x, y: from.y - up });
    await expect(grip).not.toHaveAttribute("aria-valuenow", before);
    await lab.ready();
    const { kernel } = await lab.run();
    expect(kernel.name).toBe("power");
    await agrees(lab, SEARCH, power(kernel.beta, kernel.decay), kernel.beta / (1 + kernel.decay));
    return kernel;
  };
  const stronger = await pull("Height of the trail's first bar", 12);
  expect(stronger.beta).toBeGreaterThan(solved(SEARCH).kernel.beta);
  expect(stronger.decay).toBe(0);
  const steeper = await pull("Decay of the trail", -9);
  expect(steeper.decay).toBeGreaterThan(0);
  // The first bar stays where it is, and it decides the load.
  expect(steeper.beta / (1 + steeper.decay)).toBeCloseTo(stronger.beta, 1);
  await lab.button("The paper's kernel").click();
  await lab.hasFigure("expected", solved(SEARCH).cost.expected);
});

test("one slider turns the harmonic kernel into the cubic one", async ({ lab, page }) => {
  await lab.example("Vertex cover: two cliques");
  const text = await lab.text.inputValue();
  await design(lab);
  const slider = page.getByRole("slider", { name: "harmonic to cubic" });
  await slider.fill("0");
  await agrees(lab, text, ["--kernel", "harmonic", "--beta", 2], 2);
  await slider.fill("0.5");
  await agrees(lab, text, power(3, 1), 3 / 2);
  await expect(entry(lab, "Proved ratio")).toHaveText("none");
  await slider.fill("1");
  await agrees(lab, text, ["--kernel", "cubic"], 4 / 3);
  await expect(entry(lab, "Proved ratio")).toHaveText("1.778");
});

test("min latency, and no other kind, is offered the kernel that proves 2", async ({ lab }) => {
  await design(lab);
  await expect(lab.button("Use it")).toHaveCount(0);
  await lab.example("Min latency");
  const text = await lab.text.inputValue();
  await lab.press("3");
  if (!(await sheet(lab).isVisible())) await design(lab);
  await expect(entry(lab, "Proved ratio")).toHaveText("2.718");
  await lab.button("Use it").click();
  await expect(entry(lab, "Proved ratio")).toHaveText("2");
  await agrees(lab, text, power(2, 1), 1);
});

test("without dice the expectation steps down to the order that the command line gives", async ({
  worked: lab,
  page,
}) => {
  const { cost, derandomized, vertices } = solved(WORKED, "--derandomize");
  await lab.press("4");
  await dice(lab).check();
  await lab.ready();
  await expect(lab.button("New α")).toBeDisabled();
  const expectations = [cost.expected];
  const stages = new Set<string | null>();
  const headlines: string[] = [];
  await lab.atEveryStep(async () => {
    headlines.push(await lab.region("This step").innerText());
    if ((await lab.rung("conditional").count()) === 0) return;
    expectations.push(await lab.figure("conditional"));
    stages.add(await page.locator("body").getAttribute("data-stage"));
  });
  expect([...stages]).toEqual(["tau", "sigma"]);
  expect(headlines.join()).toContain("Not from the paper");
  expect(new Set(expectations).size).toBeGreaterThan(2);
  for (const [step, value] of expectations.slice(1).entries()) {
    expect(value).toBeLessThanOrEqual(expectations[step] + 1e-9);
  }
  expect(expectations.at(-1)).toBeCloseTo(cost.derandomized, 9);
  await lab.hasFigure("sigma", cost.derandomized);
  const names = derandomized.map((v: number) => vertices[v]);
  await expect(page.getByRole("textbox", { name: "Order" })).toHaveValue(names.join(", "));
  expect((await lab.run()).derandomized).toEqual(derandomized);
});

test("rounding without dice shows its progress, and Stop goes back to dice", async ({ lab, page }) => {
  const file = "benches/instances/gmssc-1000.txt";
  await lab.upload(file);
  await lab.isOpen("gmssc-1000");
  await lab.press("4");
  const withDice = await lab.figure("expected");
  // The answer would come too soon to be stopped for sure, so the worker holds back its last message.
  await page.workers()[0].evaluate(`{
    const post = postMessage.bind(self);
    let held;
    postMessage = (...message) => {
      if (held) post(...held);
      held = message;
    };
  } 0`);
  await dice(lab).check();
  await expect(page.getByText(/[\d,]+ of 1,000 vertices have their slot/)).toBeVisible();
  await lab.button("Stop").click();
  await expect(dice(lab)).not.toBeChecked();
  await lab.hasFigure("expected", withDice);

  await dice(lab).check();
  await lab.press("End");
  await lab.ready();
  await lab.hasFigure("sigma", solved(readFileSync(file, "utf8"), "--derandomize").cost.derandomized);
});

test("for p > 1 rounding without dice is declined with its reason, and the dice roll", async ({
  lab,
  page,
}) => {
  const exponent = (await lab.settings()).getByRole("slider", { name: "p", exact: true });
  await lab.button("5 Final order σ").click();
  await exponent.fill("2");
  await dice(lab).check();
  const notice = page.getByRole("status").filter({ hasText: "Rounding without dice needs p = 1" });
  await expect(notice).toBeVisible();
  await expect(lab.button("New α")).toBeEnabled();
  const { seed, derandomized } = await lab.run();
  expect(derandomized).toBeNull();
  await lab.hasFigure("sigma", solved(SEARCH, "--p", 2, "--seed", seed).cost.sigma);
  await exponent.fill("1");
  await expect(notice).toHaveCount(0);
  await lab.hasFigure("sigma", solved(SEARCH, "--derandomize").cost.derandomized);
});

test("a link carries the decay and Without dice", async ({ worked: lab, page, browser }) => {
  await design(lab);
  await page.getByRole("slider", { name: /^strength/ }).fill("2.5");
  await page.getByRole("slider", { name: /^decay/ }).fill("0.75");
  await lab.button("5 Final order σ").click();
  await dice(lab).check();
  await lab.ready();

  const other = new Lab(await browser.newPage());
  await other.page.goto(await lab.link());
  const { cost } = solved(WORKED, ...power(2.5, 0.75), "--derandomize");
  await other.hasFigure("expected", cost.expected);
  await other.hasFigure("sigma", cost.derandomized);
  await expect(dice(other)).toBeChecked();
  await expect((await other.settings()).getByRole("textbox", { name: /^Value of a/ })).toHaveValue("0.75");
  await other.page.close();
});
