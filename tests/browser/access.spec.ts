import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, Lab, test } from "./lab.ts";

const ANALYSIS = ["chain", "knapsack", "kernels", "tail", "greedy", "gap", "hardness", "preemption", "known"];
const TABS = [
  "lesson=order",
  "lesson=plain",
  "lesson=spread",
  "exercises=1",
  ...ANALYSIS.map((view) => `analysis=${view}`),
];

async function settled(page: Page) {
  await expect(page.getByText(/Solving…|is checking/)).toHaveCount(0);
}

async function audit(page: Page, place: string) {
  await settled(page);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${place}: ${id}: ${node.html.slice(0, 160)}`),
      ),
    )
    .toEqual([]);
}

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test("axe finds nothing in the Lab", async ({ lab, page }) => {
      await audit(page, "start");
      await lab.press("End");
      await lab.button("Edge B").click();
      await lab.button("Cost = area as a table").click();
      await audit(page, "selection");
      for (const name of [
        "Incidence",
        "List",
        "Examples",
        "Export",
        "Saved",
        "Share",
        "Keys and help",
        "Present",
      ]) {
        await lab.button(name).click();
        await audit(page, name);
        await lab.press("Escape");
      }
      await lab.pick("New", "Generate…");
      await audit(page, "generator");
      await lab.press("Escape");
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
for (const viewport of [
  { width: 390, height: 844 },
  { width: 640, height: 360 },
]) {
  test(`nothing scrolls sideways at ${viewport.width} px`, async ({ lab, page }) => {
    await page.setViewportSize(viewport);
    await lab.type(`"${"long name ".repeat(30)}": ${"x".repeat(300)} y k=2`);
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
const WIDTHS = [320, 390, 599, 600, 700, 860, 999, 1000, 1024, 1100, 1179, 1180, 1240, 1280, 1700];

for (const view of ["stage=instance", "stage=tau", "lesson=alpha", "embed=graph-stage-cost&stage=tau"]) {
  test(`no control or text is cut off at any width in ${view}`, async ({ page }) => {
    await new Lab(page).open(`#v=1&${view}`);
    await page.evaluate(() => document.fonts.ready);
    for (const width of WIDTHS) {
      await page.setViewportSize({ width, height: 768 });
      const faults = await page.locator(".panel :is(button, li, h2, .note, dd)").evaluateAll((elements) =>
        elements
          .filter((element) => {
            const room = element.closest(".panel")?.getBoundingClientRect().right ?? 0;
            const isShortened =
              getComputedStyle(element).textOverflow === "ellipsis" &&
              element.scrollWidth > element.clientWidth;
            return isShortened || element.getBoundingClientRect().right > room;
          })
          .map((element) => element.ariaLabel ?? element.textContent),
      );
      expect.soft(faults, `at ${width} px`).toEqual([]);
    }
  });
}

test("a line never breaks between a formula and its punctuation", async ({ lab }) => {
  await lab.press("End");
  await expect(lab.caption.getByText(/x;$/)).toHaveCSS("white-space", "nowrap");
});

test("the Lab fits 1280 × 720, and ? lists the keys", async ({ lab, page }) => {
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  await expect(page.locator(".stages .name:visible")).toHaveCount(5);
  await lab.press("?");
  await expect(page.getByRole("dialog")).toContainText("Play and pause");
});
