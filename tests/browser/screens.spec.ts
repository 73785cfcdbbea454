// The Lab on a projector and on a phone, and the size of its type.
import type { Page } from "@playwright/test";
import { boxOf, expect, type Lab, PHONE, test } from "./lab.ts";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const PROJECTOR = { width: 1024, height: 768 };
const SMALLEST_TYPE = 12;

/** The sizes on screen of the page's texts. Indices in formulas are left out: they are smaller by rule. */
function typeSizes(page: Page) {
  return page.evaluate(() => {
    const sizes: { text: string; size: number }[] = [];
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const text = texts.currentNode.textContent?.trim();
      const element = texts.currentNode.parentElement;
      if (!text || !element?.getBoundingClientRect().width || element.closest(".unseen")) continue;
      if (element.closest(":is(msub, msup, msubsup, munder, munderover) > :not(:first-child)")) continue;
      const scale = element instanceof SVGGraphicsElement ? (element.getScreenCTM()?.a ?? 0) : 1;
      sizes.push({ text, size: parseFloat(getComputedStyle(element).fontSize) * scale });
    }
    return sizes;
  });
}

/** By how many pixels the headline's lines stick out of their room. */
function overflowOfHeadline(lab: Lab) {
  return lab.region("This step").evaluate((headline) => {
    const room = headline.getBoundingClientRect();
    const lines = [...headline.querySelectorAll(".sentence, .detail, math")];
    if (!headline.querySelector(".sentence")?.textContent) throw new Error("there is no headline");
    const excess = ({ top, bottom, left, right }: DOMRect) =>
      Math.max(room.top - top, bottom - room.bottom, room.left - left, right - room.right);
    return Math.max(...lines.map((line) => excess(line.getBoundingClientRect())));
  });
}

for (const viewport of [PHONE, { width: 860, height: 620 }, PROJECTOR, { width: 1280, height: 720 }]) {
  test(`at ${viewport.width} px no step of any example has a clipped headline or type under 12 px`, async ({
    lab,
    page,
  }) => {
    test.slow();
    await page.setViewportSize(viewport);
    await page.evaluate(() => document.fonts.ready);
    const faults = new Set<string>();
    const look = async (place: string) => {
      const overflow = await overflowOfHeadline(lab);
      if (overflow > 1)
        faults.add(`${place}: ${overflow} px too much of “${await lab.caption.textContent()}”`);
      const sizes = await typeSizes(page);
      expect(sizes.length).toBeGreaterThan(20);
      // A picture is scaled to a whole number of pixels.
      const small = sizes.find(({ size }) => size < SMALLEST_TYPE - 0.05);
      if (small) faults.add(`“${small.text}” is ${small.size.toFixed(1)} px`);
    };
    const titles = await lab.exampleTitles();
    for (const title of titles) {
      await lab.example(title);
      await lab.atEveryStep((step) => look(`${title}, step ${step}`));
    }
    await lab.example(titles[0]);
    await lab.press("4");
    await page.getByRole("checkbox", { name: "Without dice" }).check();
    await lab.ready();
    await lab.atEveryStep((step) => look(`without dice, step ${step}`));
    expect([...faults]).toEqual([]);
  });
}

test("Present shows the hypergraph, and switches example, settings and panels", async ({ lab, page }) => {
  await lab.button("Present").click();
  await expect(page.getByRole("banner")).toHaveCount(0);
  await expect(lab.region("Hypergraph").getByText("wiki", { exact: true })).toBeInViewport();
  const settings = await lab.settings();
  await lab.example("Worked example");
  await lab.hasFigure("lp", 29.8333);
  await settings.getByRole("checkbox", { name: "Knapsack cover" }).uncheck();
  await lab.hasFigure("lp", 27.8333);
  for (const panel of ["Hypergraph", "Stage", "Cost"]) {
    const toggle = settings.getByRole("checkbox", { name: panel, exact: true });
    await toggle.uncheck();
    await expect(lab.region(panel)).toHaveCount(0);
    await expect(page.locator(".panel")).toHaveCount(2);
    await toggle.check();
    await expect(lab.region(panel)).toBeInViewport({ ratio: 1 });
  }
  await lab.button("Leave").click();
  await expect(page.getByRole("banner")).toBeVisible();
});

for (const mode of ["the Lab", "Present"]) {
  test(`Predict covers neither the headline nor the picture at 1024 × 768 in ${mode}`, async ({
    lab,
    page,
  }) => {
    await page.setViewportSize(PROJECTOR);
    if (mode === "Present") await lab.button("Present").click();
    await (await lab.settings()).getByRole("checkbox", { name: "Predict" }).check();
    await lab.press("3");
    await lab.askForPrediction();
    const question = page.locator(".prediction form");
    await expect(question).toBeInViewport({ ratio: 1 });
    for (const part of [lab.region("This step"), lab.picture]) {
      await expect(part).toBeInViewport({ ratio: 1 });
      const { y, height } = await boxOf(part);
      expect(y + height).toBeLessThanOrEqual((await boxOf(question)).y);
    }
  });
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`the switch overrules a ${colorScheme} system, in the page and in a heat map`, async ({
    lab,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    const isDark = () =>
      page
        .locator("body")
        .evaluate((body) => Number(/\d+/.exec(getComputedStyle(body).backgroundColor)) < 128);
    const heat = () => page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    await lab.example("400 vertices");
    await lab.press("3");
    const toggle = (await lab.settings()).getByRole("checkbox", { name: "Dark" });
    const startsDark = colorScheme === "dark";
    await expect(toggle).toBeChecked({ checked: startsDark });
    expect(await isDark()).toBe(startsDark);
    const before = await heat();
    await toggle.click();
    await expect.poll(isDark).toBe(!startsDark);
    await expect.poll(async () => (await heat()) === before).toBe(false);
    await toggle.click();
    await expect.poll(isDark).toBe(startsDark);
    await expect.poll(async () => (await heat()) === before).toBe(true);
  });
}

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: PHONE });

  const parts = (lab: Lab) => [
    lab.region("This step"),
    lab.picture,
    lab.button("Step back"),
    lab.button("Step forward"),
  ];
  const places = (lab: Lab) => Promise.all(parts(lab).map(boxOf));

  test("the headline, its picture and the step buttons are on screen together at every step", async ({
    lab,
  }) => {
    const first = await places(lab);
    expect(first[1].height).toBeGreaterThan(PHONE.height / 2);
    await lab.atEveryStep(async () => {
      for (const part of parts(lab)) await expect(part).toBeInViewport({ ratio: 1 });
      expect(await places(lab)).toEqual(first);
    });
    for (const [tab, region] of [
      ["Hypergraph", "Hypergraph"],
      ["Cost", "Cost"],
      ["Steps", "Stage"],
    ]) {
      await lab.button(tab).tap();
      await expect(lab.region(region)).toBeInViewport({ ratio: 1 });
    }
  });

  /** Drags a slider of the picture by `moves`, and returns its value after each and after letting go. */
  async function slide(lab: Lab, name: string, moves: { x: number; y: number }[]) {
    const handle = lab.page.getByRole("slider", { name, exact: true });
    const start = await lab.center(name, "slider");
    const before = await places(lab);
    const values: number[] = [];
    const look = async () => {
      await lab.painted();
      expect(await places(lab)).toEqual(before);
      values.push(Number(await handle.getAttribute("aria-valuenow")));
    };
    const finger = await lab.touch([start]);
    for (const { x, y } of moves) {
      await finger.move({ x: start.x + x, y: start.y + y });
      await look();
    }
    await finger.lift();
    await look();
    return values;
  }

  test("nothing shifts while a finger drags a token", async ({ lab }) => {
    const slot =
      (await lab.center("Slot of zoo", "slider")).x - (await lab.center("Slot of wiki", "slider")).x;
    const moves = [1, 2, 3].map((slots) => ({ x: slots * slot, y: 0 }));
    expect(await slide(lab, "Slot of wiki", moves)).toEqual([2, 3, 4, 4]);
  });

  test("nothing shifts while a finger drags an α, and it stays where it is let go", async ({ lab, page }) => {
    await lab.press("4");
    await page.getByRole("slider", { name: "α of dealer" }).focus();
    await lab.press(...Array<string>(20).fill("ArrowDown"));
    const moves = [20, 28, 36].map((pixels) => ({ x: 0, y: -pixels }));
    const [low, middle, high, left] = await slide(lab, "α of dealer", moves);
    expect(middle).toBeGreaterThan(low);
    expect(high - middle).toBeCloseTo(middle - low, 1);
    expect(left).toBe(high);
  });
});
