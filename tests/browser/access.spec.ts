import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, Lab, PHONE, test } from "./lab.ts";

const ANALYSIS = ["chain", "knapsack", "kernels", "tail", "greedy", "gap", "hardness", "preemption", "known"];
const TABS = [
  "lesson=order",
  "lesson=plain",
  "lesson=spread",
  "exercises=1",
  ...ANALYSIS.map((view) => `analysis=${view}`),
];

/** Waits for a tab's content, and then for whatever in it is still being worked out. */
async function settled(page: Page) {
  await expect(page.locator("main :is(h2, .sentence)").filter({ visible: true }).first()).toBeVisible();
  await expect(page.locator("body")).toHaveAttribute("data-status", /ready|error/);
  await expect(
    page.locator(".progress, [aria-busy=true]").or(page.getByText(/Solving…|is checking/)),
  ).toHaveCount(0);
}

async function audit(page: Page, place: string) {
  await settled(page);
  const rules = { "label-content-name-mismatch": { enabled: true } };
  const { violations, passes } = await new AxeBuilder({ page }).options({ rules }).analyze();
  expect(passes.length).toBeGreaterThan(5);
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${place}: ${id}: ${node.html.slice(0, 160)}`),
      ),
    )
    .toEqual([]);
}

for (const [name, options] of Object.entries({
  light: { colorScheme: "light" },
  dark: { colorScheme: "dark" },
  narrow: { viewport: PHONE },
} as const)) {
  test.describe(name, () => {
    test.use({ ...options, contextOptions: { reducedMotion: "reduce" } });
    const isNarrow = "viewport" in options;

    test("axe finds nothing in the Lab's stages", async ({ lab, page }) => {
      await audit(page, "start");
      for (const [key, control] of [
        ["2", "Show the LP"],
        ["3", "Design a kernel"],
        ["4", "whole algorithm"],
        ["End", "Settings"],
      ]) {
        await lab.press(key);
        await lab.button(control).click();
        await audit(page, control);
        await lab.press("Escape");
      }
      await page.getByRole("checkbox", { name: "Without dice" }).check();
      await page.getByRole("checkbox", { name: "Predict" }).check();
      await lab.press("3");
      await lab.askForPrediction();
      await audit(page, "prediction");
    });

    test("axe finds nothing in the Lab's panels, menus and dialogs", async ({ worked: lab, page }) => {
      await lab.press("End");
      if (isNarrow) await lab.button("Cost").click();
      await lab.button("Cost chart as a table").click();
      await lab.rung("best").click();
      await audit(page, "cost");
      await lab.button("Draw").click();
      await lab.button("Edge B").click();
      await audit(page, "selection");
      for (const view of ["Incidence", "List"] as const) {
        await lab.setView(view);
        await audit(page, view);
      }
      for (const [place, open] of Object.entries({
        examples: () => lab.instances.click(),
        exports: () => lab.button("Share").click(),
        share: () => lab.share(),
        saved: () => lab.choose("Saved"),
        generator: () => lab.choose("Generate…"),
        keys: () => lab.press("?"),
        ...(isNarrow ? {} : { present: () => lab.button("Present").click() }),
      })) {
        await open();
        await expect(page.locator(".menu-list, dialog[open], .leave")).toBeVisible();
        await audit(page, place);
        await lab.press("Escape");
      }
      await lab.upload("bad.txt", "A: a k=2");
      await expect(page.getByRole("alert")).toBeVisible();
      await audit(page, "error");
    });

    test("axe finds nothing in the other tabs", async ({ lab, page }) => {
      for (const tab of TABS) {
        await lab.open(`#v=1&${tab}`);
        await audit(page, tab);
      }
    });
  });
}

// 640 × 360 is 1280 × 720 at 200% zoom.
for (const viewport of [PHONE, { width: 640, height: 360 }]) {
  test(`nothing scrolls sideways at ${viewport.width} px`, async ({ lab, page }) => {
    await lab.kept(() => lab.type(`"${"long name ".repeat(30)}": ${"x".repeat(300)} y k=2`));
    await page.setViewportSize(viewport);
    for (const tab of ["", ...TABS]) {
      await lab.open(`#v=1&${tab}`);
      await settled(page);
      const overflow = await page
        .locator("html, .page, .reading")
        .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
      expect.soft(Math.max(...overflow), tab).toBe(0);
    }
  });
}

// Phones, course pages, tablets and projectors, and both sides of each change of layout.
const WIDTHS = [320, 390, 599, 600, 700, 859, 860, 999, 1000, 1024, 1100, 1179, 1180, 1240, 1280, 1700];
const ONE_LINE_HEADER = 860;

for (const view of ["stage=instance", "stage=tau", "lesson=alpha", "embed=graph-stage-cost&stage=tau"]) {
  test(`no control or text is cut off at any width in ${view}`, async ({ page }) => {
    await new Lab(page).open(`#v=1&${view}`);
    await page.evaluate(() => document.fonts.ready);
    for (const width of WIDTHS) {
      await page.setViewportSize({ width, height: 768 });
      const parts = page
        .locator(".panel :is(button, select, li, h2, .note, .total, dd)")
        .filter({ visible: true });
      await expect(parts.first()).toBeVisible();
      const faults = await parts.evaluateAll((elements) =>
        elements
          .filter((element) => {
            // A panel whose parts are stacked has no box of its own.
            const room = element.closest(".panel")?.getBoundingClientRect().right || innerWidth;
            const isShortened =
              getComputedStyle(element).textOverflow === "ellipsis" &&
              element.scrollWidth > element.clientWidth;
            return isShortened || element.getBoundingClientRect().right > room;
          })
          .map((element) => element.ariaLabel ?? element.textContent),
      );
      expect.soft(faults, `at ${width} px`).toEqual([]);
      const header = page.locator("header.top");
      if (width >= ONE_LINE_HEADER && (await header.count()))
        expect.soft((await header.boundingBox())?.height, `the header at ${width} px`).toBeLessThan(60);
    }
  });
}

test("a line never breaks between a formula and its punctuation", async ({ lab }) => {
  await lab.press("End");
  await expect(lab.caption.locator(":has(> math)").filter({ hasText: /^\S+\.$/ })).toHaveCSS(
    "white-space",
    "nowrap",
  );
});

test("the Lab fits 1280 × 720, and ? lists the keys", async ({ lab, page }) => {
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  await expect(lab.text).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".stages .name:visible")).toHaveCount(5);
  await lab.press("?");
  await expect(page.getByRole("dialog")).toContainText("Play and pause");
});
