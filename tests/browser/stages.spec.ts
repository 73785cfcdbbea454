// What each stage shows, and when.
import { boxOf, expect, type Lab, SEARCH, solved, test } from "./lab.ts";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const CONTROLS = "a[href], button, input, select, textarea, summary, [role=button], [role=slider]";
const NAMES = ["wiki", "zoo", "photos", "dealer", "video", "review"];

/** The cost of an order of the search results, worked out from the problem's definition. */
function costOf(order: string[]) {
  const groups = [
    { members: ["review", "dealer"], k: 2, weight: 5 },
    { members: ["wiki", "review"], k: 1, weight: 5 },
    { members: ["wiki", "dealer"], k: 1, weight: 2 },
    { members: ["zoo", "photos"], k: 2, weight: 3 },
    { members: ["wiki", "photos", "video"], k: 2, weight: 1 },
  ];
  const slots = (members: string[]) => members.map((name) => order.indexOf(name) + 1).sort();
  return groups.reduce((sum, { members, k, weight }) => sum + weight * slots(members)[k - 1], 0);
}

const list = (lab: Lab) => lab.page.getByRole("textbox", { name: "Order", exact: true });

/** The names in the main picture, from left to right. */
async function pictured(lab: Lab) {
  const places = new Map<string, number>();
  for (const name of NAMES) {
    places.set(name, (await boxOf(lab.picture.getByText(name, { exact: true }).first())).x);
  }
  return NAMES.toSorted((a, b) => Number(places.get(a)) - Number(places.get(b)));
}

test("the first screen names the problem, and has an order to drag among at most 30 controls", async ({
  lab,
  page,
}) => {
  await expect(lab.text).toHaveValue(SEARCH);
  await expect(lab.region("This step").getByText("generalized min sum set cover")).toBeInViewport();
  await expect(page.getByRole("slider", { name: /^Slot of/ })).toHaveCount(NAMES.length);
  const controls = await page.locator(CONTROLS).filter({ visible: true }).count();
  expect(controls).toBeGreaterThan(NAMES.length);
  expect(controls).toBeLessThanOrEqual(30);
  await lab.hasFigure("trial", costOf(NAMES));
});

test("no figure is drawn before its stage, but programs can read those of the solver at once", async ({
  lab,
  page,
}) => {
  const { lp, cost } = solved(SEARCH);
  const known = { lp: lp.lower, optimum: 36, best: 36, greedy: 43, expected: cost.expected };
  const marks = { lp: /\bLP\b/, tau: /τ/, histogram: /draws, with a mean|cost of σ/ };
  const firstStages = new Map<string, string | null>();
  const histogramSteps: number[] = [];
  const steps = await lab.atEveryStep(async (step) => {
    const stage = await page.locator("body").getAttribute("data-stage");
    const drawn = await page.locator(".panel :is(text, b, p)").filter({ visible: true }).allTextContents();
    const words = drawn.join(" ").replace(/LP(?=\d)/, "LP ");
    for (const [name, mark] of Object.entries(marks)) {
      if (mark.test(words) && !firstStages.has(name)) firstStages.set(name, stage);
    }
    if (marks.histogram.test(words)) histogramSteps.push(step);
    for (const [name, value] of Object.entries(known)) expect(await lab.figure(name)).toBeCloseTo(value, 9);
    const reached = page.locator("[data-figure=tau][data-value], [data-figure=sigma][data-value]");
    if (stage !== "tau" && stage !== "sigma") await expect(reached).toHaveCount(0);
  });
  expect(Object.fromEntries(firstStages)).toEqual({ lp: "x", tau: "tau", histogram: "sigma" });
  expect(histogramSteps).toEqual([steps - 1]);
  const run = await lab.run();
  await lab.hasFigure("tau", run.cost.tau);
  await lab.hasFigure("sigma", run.cost.sigma);
});

test("a token is dragged, or moved by keys, and the cost follows", async ({ lab, page }) => {
  await lab.drag(await lab.center("Slot of review", "slider"), await lab.center("Slot of wiki", "slider"));
  const dragged = ["review", "wiki", "zoo", "photos", "dealer", "video"];
  await expect(list(lab)).toHaveValue(dragged.join(", "));
  expect(await pictured(lab)).toEqual(dragged);
  await lab.hasFigure("trial", costOf(dragged));
  await expect(lab.caption).toContainText(`Your order costs ${costOf(dragged)}`);

  await page.getByRole("slider", { name: "Slot of dealer" }).focus();
  await lab.press("ArrowLeft", "ArrowLeft", "ArrowLeft");
  const nudged = ["review", "dealer", "wiki", "zoo", "photos", "video"];
  await expect(list(lab)).toHaveValue(nudged.join(", "));
  await lab.hasFigure("trial", costOf(nudged));
  await lab.press("Control+z");
  await lab.hasFigure("trial", costOf(dragged));
});

test("each rung of the ladder shows its order in the pictures, and as a list", async ({ lab, page }) => {
  await lab.drag(await lab.center("Slot of zoo", "slider"), await lab.center("Slot of wiki", "slider"));
  await lab.press("End");
  const native = solved(SEARCH, "--seed", (await lab.run()).seed);
  const named = (order: number[]) => order.map((v) => NAMES[v]);
  for (const [figure, order] of Object.entries({
    best: named(native.best),
    greedy: named(native.greedy),
    trial: ["zoo", "wiki", "photos", "dealer", "video", "review"],
    sigma: named(native.sigma),
  })) {
    await lab
      .rung(figure)
      .locator("rect")
      .click({ position: { x: 3, y: 8 } });
    await expect(lab.rung(figure)).toHaveClass(/current/);
    await expect(list(lab)).toHaveValue(order.join(", "));
    expect(await pictured(lab)).toEqual(order);
    await expect(lab.caption).toContainText(`costs ${costOf(order)}.`);
    await expect(page.locator(".total")).toContainText(`: ${costOf(order)}`);
    await lab.hasFigure(figure, costOf(order));
  }
  await lab.button("Back").click();
  await expect(lab.caption).toContainText("Over many draws");
  await lab.rung("greedy").press("Enter");
  await expect(list(lab)).toHaveValue(named(native.greedy).join(", "));
});

test("Copy says whether it worked", async ({ lab, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const outcome = page.locator(".copyable").getByRole("status");
  await lab.rung("best").click();
  await lab.button("Copy order").click();
  await expect(outcome).toHaveText("Copied");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(costOf(copied.split(", "))).toBe(36);

  await lab.rung("greedy").click();
  await expect(outcome).toBeEmpty();
  await page.evaluate("navigator.clipboard.writeText = () => Promise.reject(new Error('refused')); 0");
  await lab.button("Copy order").click();
  await expect(outcome).toContainText("Not copied");
  expect(await page.evaluate(() => String(getSelection()))).toBe(await list(lab).inputValue());
});

test("the LP opens beside x, and a cell lights the rows that it stands in", async ({ lab, page }) => {
  const sheet = page.getByRole("group", { name: "The LP" });
  await lab.press("2");
  await expect(lab.button("Show the LP")).toBeVisible();
  await expect(sheet).toHaveCount(0);
  await lab.button("Show the LP").click();
  await expect(sheet.getByRole("listitem")).toHaveCount(1 + 5);
  for (const [name, slot, edges] of [
    ["dealer", 2, [/Buyers/, /Owners/]],
    ["photos", 3, [/Families/, /Pupils/]],
  ] as const) {
    const column = await boxOf(lab.picture.getByText(String(slot), { exact: true }).first());
    const row = await boxOf(lab.picture.getByText(name, { exact: true }).first());
    await page.mouse.move(column.x + column.width / 2, row.y + row.height / 2);
    await expect(sheet.locator(".lit")).toHaveText([new RegExp(`slot ${slot}`, "i"), ...edges]);
  }
});

test("a mid-sized instance shows the rows that matter by name, and folds the rest", async ({ lab, page }) => {
  const edge = (_: unknown, e: number) => `E${e}: hub${e % 17} hub${(3 * e + 1) % 13}x leaf${e}`;
  const text = Array.from({ length: 40 }, edge).join("\n");
  await lab.upload("hubs.txt", text);
  await lab.isOpen("hubs");
  const { vertices, lp } = solved(text, "--trace");
  await lab.press("2");
  const strip = lab.picture.getByText(/^Folded/);
  await expect(strip).toBeVisible();
  await expect(page.locator("canvas")).toHaveCount(0);
  const texts = await lab.picture.locator("text").allTextContents();
  const shown = vertices.filter((name: string) => texts.includes(name));
  const folded = (await strip.textContent())?.match(/\d+/g)?.map(Number) ?? [];
  expect(shown.length).toBeGreaterThan(8);
  expect(folded.reduce((sum, count) => sum + count, shown.length)).toBe(vertices.length);
  const firstSlot = lp.x.map((row: number[]) => row[0]);
  expect(shown).toContain(vertices[firstSlot.indexOf(Math.max(...firstSlot))]);

  await lab.button("Unfold").click();
  await expect(lab.picture.getByText(`All ${vertices.length} vertices`)).toBeVisible();
  await lab.button("Fold").click();
  await expect(strip).toBeVisible();
});
