import { expect, type Lab, test } from "./lab.ts";

const view = (lab: Lab, key: string) => lab.open(`#v=1&analysis=${key}`);
const value = (lab: Lab, name: string | RegExp) =>
  lab.page.locator("dl > div", { hasText: name }).locator("dd");
const slider = (lab: Lab, name: string) => lab.page.getByRole("slider", { name, exact: true });

test("each edge goes through the proof, the tightest first", async ({ lab, page }) => {
  await view(lab, "chain");
  const rows = page.getByRole("table").locator("tbody tr");
  await expect(rows.first()).toHaveText(/^Edge E3\.00003\.2318.*3\.7255/);
  await page.getByRole("columnheader").getByRole("button").first().click();
  await expect(rows.first()).toHaveText(/^Edge C4\.16674\.5561.*4\.8631/);
  await lab.button("Edge B").click();
  await expect(page.getByText(/Crowding.*Here 3\.688 ≤/)).toBeVisible();
  await lab.button("Open in the Lab").click();
  await expect(page.getByText(/B needs 2 of/)).toBeVisible();
});

test("the rounds of cuts raise the bound, and the family opens in the Lab", async ({ lab, page }) => {
  await view(lab, "knapsack");
  await expect(page.getByText(/value is 27\.83.*Set aside/)).toBeVisible();
  await slider(lab, "Round").press("End");
  await expect(page.getByText(/value is 29\.83.*No row is violated/)).toBeVisible();
  await slider(lab, "Shared vertices").fill("4");
  await expect(value(lab, "Plain LP")).toHaveText("36");
  await lab.button("Open in the Lab").last().click();
  await lab.hasFigure("optimum", 126);
});

test("the worst shape can be found by hand, and the trade-off has its minima", async ({ lab, page }) => {
  await view(lab, "kernels");
  await lab.button("Clear the bars").click();
  const chart = page.getByRole("group", { name: "The edge's LP mass", exact: true });
  const box = await chart.boundingBox();
  await chart.click({ position: { x: (box?.width ?? 0) - 25, y: 80 } });
  await expect(page.getByText("You found it.")).toBeVisible();
  for (const minimum of ["any k: 4.642", "k = 1: 4 at β = 2", "k = all: 2.718 at β = 1"])
    await expect(page.getByText(minimum)).toBeVisible();
  await lab.button("Ratio against β as a table").click();
  await expect(page.getByRole("table")).toContainText("observed on the Lab's instance");
});

test("each choice of P gives its ratio", async ({ lab }) => {
  await view(lab, "tail");
  for (const [name, ratio] of Object.entries({
    weak: "4.9101",
    theorem: "4.6420",
    conjecture: "4.5231",
    floor: "4.5087",
  })) {
    await lab.button(name).click();
    await expect(value(lab, "by integration")).toHaveText(ratio);
  }
  await slider(lab, "k").fill("1");
  await slider(lab, "γ").fill("1");
  await expect(value(lab, "these coins")).toHaveText(((5 / 6) ** 6).toFixed(4));
});

test("greedy's dual is checked, and a large p changes the best order", async ({ lab, page }) => {
  await view(lab, "greedy");
  await expect(page.getByText("All 3 vertices pass that check")).toBeVisible();
  await expect(page.getByText("begins with a and finishes in slot 3")).toBeVisible();
  await slider(lab, "p").fill("5");
  await expect(page.getByText(/begins with [bc] and finishes in slot 2/)).toBeVisible();
});

test("the families show their finite ratios", async ({ lab, page }) => {
  await view(lab, "gap");
  const optimum = await value(lab, "The best order").textContent();
  await expect(page.getByText(`its best order costs ${optimum}.`)).toBeVisible();
  await slider(lab, "N").fill("5");
  await slider(lab, "k").fill("4");
  await expect(value(lab, "Ratio")).toHaveText("1.713");
  await view(lab, "hardness");
  await slider(lab, "p").fill("2");
  await expect(value(lab, "Its limit")).toHaveText("27");
  await view(lab, "preemption");
  await slider(lab, "Copies").fill("12");
  await expect(value(lab, "Ratio")).toHaveText(/^3\.\d+$/);
  await view(lab, "known");
  await expect(page.getByRole("row")).toHaveCount(6);
});
