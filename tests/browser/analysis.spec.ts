import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { expect, Lab, PHONE, test, WORKED } from "./lab.ts";

const step = (lab: Lab, key: string) => lab.open(`#v=1&analysis=${key}`);
const title = (page: Page) => page.getByRole("heading", { level: 2 });
const slider = (page: Page, name: string) => page.getByRole("slider", { name, exact: true });
const result = (page: Page, name: string) =>
  page.locator(".exhibit dl > div", { has: page.getByText(name, { exact: true }) }).locator("dd");

async function presses(page: Page, name: string, key: string, count: number) {
  for (let press = 0; press < count; press++) await slider(page, name).press(key);
}

async function typeInLab(lab: Lab, text: string, lp: number) {
  await lab.type(text);
  await lab.hasFigure("lp", lp);
}

/** Pages through every step, and waits for each picture. */
async function everyStep(lab: Lab, visit: (key: string) => Promise<void>) {
  await step(lab, "map");
  const links = lab.page.locator(".step-list a");
  const addresses = await links.evaluateAll((all) => all.map((link) => link.getAttribute("href") ?? ""));
  expect(addresses.length).toBeGreaterThan(13);
  await visit("map");
  for (const key of addresses.map((address) => address.replace(/.*=/, ""))) {
    await lab.press("PageDown");
    await expect(lab.page.locator(`[data-step=${key}]`).locator("dd, td").first()).toBeAttached();
    await visit(key);
  }
}

test("every step passes the audit", async ({ lab, page }) => {
  test.slow();
  await everyStep(lab, async (key) => {
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect.soft(violations.map(({ id, nodes }) => `${key}: ${id}: ${nodes[0].html}`)).toEqual([]);
  });
});

test("every step fits a phone", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await everyStep(lab, async (key) => {
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), key).toBe(PHONE.width);
  });
});

test("the keys of the first release open their successors", async ({ lab, page }) => {
  const successors = {
    chain: "One edge through the proof",
    knapsack: "Why a cap is not enough",
    kernels: "From x to z",
    tail: "A sharper tail bound?",
    greedy: "Greedy is within 4",
    gap: "cannot beat 16/9",
    hardness: "Beating 4 is NP-hard",
    preemption: "Within 2 of preemption?",
    known: "What is known",
  };
  for (const [key, heading] of Object.entries(successors)) {
    await step(lab, key);
    await expect(title(page)).toContainText(heading);
  }
});

test("the box is dragged, and each mistake has its own hint", async ({ lab, page }) => {
  await step(lab, "box");
  await expect(page.locator(".told mi.z, .told .inked.z").first()).toBeVisible();
  const corner = await lab.center("Slot T", "slider");
  await lab.drag(corner, { x: corner.x + 600, y: corner.y });
  await expect(result(page, "box")).toHaveText("10");
  await expect(result(page, "both ÷ box")).toHaveText("2");
  await slider(page, "β").fill("3");
  await expect(result(page, "tail")).toHaveText("5");
  const reply = page.locator(".reply");
  await lab.button("It grows").click();
  await expect(reply).toContainText("compare it with the box");
  await lab.button("It shrinks").click();
  await expect(reply).toContainText("past the right end");
  await lab.button("It stays").click();
  await expect(reply).toContainText("Right.");
  await expect(page.getByRole("link", { name: /a box and a tail \(answered\)/ })).toBeVisible();
});

test("a finger moves a handle, and scrolls the page elsewhere", async ({ browser, baseURL }) => {
  const context = await browser.newContext({ baseURL, viewport: PHONE, hasTouch: true, isMobile: true });
  const page = await context.newPage();
  const lab = await step(new Lab(page), "water");
  const session = await context.newCDPSession(page);
  const swipe = async ({ x, y }: { x: number; y: number }, rise: number) => {
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (const share of [0.25, 0.5, 0.75, 1])
      await session.send("Input.dispatchTouchEvent", {
        type: "touchMove",
        touchPoints: [{ x, y: y - rise * share }],
      });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await slider(page, "Water line c").evaluate((handle) => handle.scrollIntoView({ block: "center" }));
  await swipe(await lab.center("Water line c", "slider"), 160);
  await expect(result(page, "the line")).toHaveText("too high");
  const before = await lab.center("Water line c", "slider");
  await swipe({ x: PHONE.width - 50, y: before.y }, -100);
  await expect
    .poll(async () => (await lab.center("Water line c", "slider")).y)
    .toBeGreaterThan(before.y + 40);
  await context.close();
});

test("mass moved by hand reaches the LP", async ({ lab, page }) => {
  await step(lab, "lp");
  await expect(result(page, "your x")).toHaveText("10");
  await presses(page, "b in slot 1", "ArrowRight", 3);
  await slider(page, "c in slot 2").press("End");
  await presses(page, "d in slot 2", "ArrowRight", 3);
  await expect(result(page, "your x")).toHaveText("9");
  await expect(result(page, "the LP")).toHaveText("9");
  await expect(page.locator(".canvas text", { hasText: "filler" })).toBeVisible();
});

test("the balance, the cube and 4.642 can be found", async ({ lab, page }) => {
  await step(lab, "balance");
  await slider(page, "β").press("Home");
  await presses(page, "β", "ArrowRight", 20);
  await expect(result(page, "= ratio")).toHaveText("4");
  await step(lab, "cube");
  await slider(page, "Decay a").press("Home");
  await presses(page, "Decay a", "ArrowRight", 13);
  await expect(result(page, "= ratio")).toHaveText("1.778");
  await step(lab, "area");
  await slider(page, "β").fill("2.07");
  await expect(result(page, "= ratio")).toHaveText("4.642");
});

test("a cap is not enough, and the family opens in the Lab", async ({ lab, page }) => {
  await step(lab, "cap");
  for (const [rows, cost] of Object.entries({
    "capped at 1": "18.75",
    "knapsack cover": "30",
    plain: "15",
  })) {
    await lab.button(rows).click();
    await expect(result(page, "this LP")).toHaveText(cost);
  }
  await slider(page, "Shared vertices").fill("4");
  await lab.button("Open in the Lab").click();
  await lab.hasFigure("optimum", 126);
});

test("the conjecture's crossing can be found", async ({ lab, page }) => {
  await step(lab, "tail");
  await expect(title(page)).toContainText("Refuted");
  await slider(page, "Heads needed").fill("2");
  await presses(page, "γ", "ArrowRight", 10);
  await expect(result(page, "the bound allows")).toHaveText("0.31601");
  await expect(result(page, "1,000 coins fail")).toHaveText("0.31689");
});

test("steps take the user's own edges, whose names stay text", async ({ lab, page }) => {
  await typeInLab(lab, WORKED.replace("E:", '"<b>$x$":'), 29.8333);
  await page.getByRole("link", { name: "Analysis" }).click();
  await page.getByRole("link", { name: "One edge through the proof" }).click();
  await lab.button("<b>$x$").click();
  await expect(page.getByText("This is <b>$x$.")).toBeVisible();
  await expect(result(page, "LP cost")).toHaveText("3");
  const wait = (await result(page, "wait in σ").textContent()) ?? "";
  await page.getByRole("link", { name: /all steps/ }).click();
  await page.getByRole("link", { name: "Crowding, and random ties" }).click();
  await page.getByRole("combobox", { name: "What to show" }).selectOption("Your edge <b>$x$");
  const fair = Number(await result(page, "wait in σ").textContent());
  // The Lab's β is 2.0715, and this step's is 2.
  expect(Math.abs(fair - Number(wait))).toBeLessThan(0.1);
  await page.getByRole("checkbox", { name: "This edge loses every tie" }).check();
  await expect.poll(async () => Number(await result(page, "wait in σ").textContent())).toBeGreaterThan(fair);
});

test("a proved inequality holds on an instance too large to sample fairly", async ({ lab, page }) => {
  test.slow();
  await step(lab, "gap");
  await presses(page, "Largest clique N", "ArrowRight", 13);
  await lab.button("Open in the Lab").click();
  await expect(page.getByRole("region", { name: "Hypergraph" })).toBeVisible();
  await lab.ready();
  await page.getByRole("link", { name: "Analysis" }).click();
  await page.getByRole("link", { name: "One edge through the proof" }).click();
  const crowding = page.locator(".told p", { hasText: "Crowding:" });
  await expect(crowding).toContainText("Here", { timeout: 60_000 });
  const [, wait, limit] = /Here ([\d.]+)≤([\d.]+\d)/.exec((await crowding.textContent()) ?? "") ?? [];
  expect(Number(wait)).toBeLessThanOrEqual(Number(limit));
});

test("the best kernel for an instance goes to the Lab", async ({ lab, page }) => {
  await typeInLab(lab, WORKED, 29.8333);
  await page.getByRole("link", { name: "Analysis" }).click();
  await page.getByRole("link", { name: "Design a kernel" }).click();
  await expect(title(page)).toContainText("Not from the paper");
  await slider(page, "Decay a and strength β").press("Home");
  await presses(page, "Decay a and strength β", "ArrowUp", 6);
  await expect(result(page, "a = 0, β = 6")).toHaveText(/^1\.\d+$/);
  await lab.button("Go to the best").click();
  const best = (await result(page, "the best here").textContent()) ?? "";
  await expect(page.locator(".exhibit dd").first()).toHaveText(best);
  await lab.button("Use this kernel in the Lab").click();
  await expect.poll(async () => (await lab.figure("expected")) / 29.8333).toBeCloseTo(Number(best), 2);
});

test("the trap's chart is solved member by member", async ({ lab, page }) => {
  await step(lab, "trap");
  await presses(page, "Hubs", "ArrowRight", 3);
  await expect(result(page, "greedy ÷ best")).toHaveText("1.561");
  await expect(result(page, "rounding ÷ best")).toHaveText(/^1(\.00\d)?$/);
});

test("a step is presented, paged and saved as a figure", async ({ lab, page }) => {
  await step(lab, "box");
  for (const [format, content] of Object.entries({ SVG: "both ÷ box", TikZ: "tikzpicture", PNG: "PNG" })) {
    const download = page.waitForEvent("download");
    await lab.button(format).click();
    expect(readFileSync(await (await download).path(), "utf8")).toContain(content);
  }
  await lab.button("Present").click();
  await lab.press("PageDown");
  await expect(title(page)).toHaveText("One slot is the worst case");
  await lab.press("PageUp", "PageUp");
  await expect(title(page)).toHaveText("Misses multiply");
  await expect(page.locator("body")).toHaveAttribute("data-mode", "present");
});
