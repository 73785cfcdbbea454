import { readFileSync } from "node:fs";
import { corpus, expect, test } from "./lab.ts";

for (const [file, vertex] of [
  ["benches/instances/msvc-10000.txt", "v4321"],
  [corpus && `${corpus}/pace-hs/exact_004.hgr`, "777"],
]) {
  test(`stages, zoom, search and inspection work on ${file?.split("/").pop()}`, async ({ lab, page }) => {
    test.skip(!file, "MINSUM_CORPUS is not set");
    await lab.upload(file ?? "");
    await expect(page.getByRole("searchbox")).toBeVisible();
    await lab.ready();
    await expect(page.getByText(/above optimal/)).toBeVisible();
    await page.emulateMedia({ reducedMotion: "reduce" });
    const pixels = () =>
      page
        .locator("canvas")
        .evaluateAll((found: HTMLCanvasElement[]) => found.map((canvas) => canvas.toDataURL()).join());
    // An order is a list of names, and the stages between are heat maps.
    const picture = async () => (await pixels()) || lab.picture.innerHTML();
    const pictures = new Set<string>();
    const isNew = async () => {
      await expect.poll(async () => pictures.has(await picture())).toBe(false);
      pictures.add(await picture());
    };
    for (const [index, stage] of ["instance", "x", "z", "tau", "sigma"].entries()) {
      await lab.press(String(index + 1));
      await lab.atStage(stage);
      await isNew();
    }
    await lab.scrubber.fill("2.5");
    await isNew();
    const whole = await pixels();
    await lab.button("Zoom the heat map in").click();
    await expect.poll(async () => (await pixels()) === whole).toBe(false);

    await page.getByRole("searchbox").fill(vertex ?? "");
    await page.getByRole("button", { name: new RegExp(`^${vertex} in`) }).click();
    await expect(page.locator(".readout")).toContainText(`${vertex} is in`);
    await page.getByRole("searchbox").fill("e12");
    await lab.button("Edges").click();
    await page.getByRole("button", { name: /^e12 1 of/ }).click();
    await expect(page.locator(".readout")).toContainText("e12 needs 1 of");
    expect(await page.locator("*").count()).toBeLessThan(1500);
  });
}

/** Slow enough that a test is sure to catch it solving. */
function hardInstance() {
  let state = 1;
  const below = (bound: number) => (state = (state * 48271) % 2147483647) % bound;
  const edge = () =>
    `${Array.from({ length: 12 }, (_, part) => `v${12 * below(1000) + part}`).join(" ")} k=${1 + below(12)}`;
  return Array.from({ length: 25_000 }, edge).join("\n");
}

test("greedy and the bounds show while solving, and Stop rounds what there is", async ({ lab, page }) => {
  await lab.upload("hard.txt", hardInstance());
  await expect(page.getByText(/Greedy costs [\d,]+\. The LP is between/)).toBeVisible();
  await expect(page.getByRole("img", { name: "Bounds" })).toBeVisible();
  await lab.button("Stop").click();
  await lab.ready();
  await lab.press("End");
  expect(await lab.figure("best")).toBeLessThanOrEqual(await lab.figure("greedy"));
  expect(await lab.figure("lp")).toBeLessThan(await lab.figure("best"));
  await expect(lab.button("Solve to the end")).toBeVisible();
});

test("x is shown before the other figures, and stays as it is", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.upload("benches/instances/mssc-100.txt");
  await lab.isOpen("mssc-100");
  await lab.press("2");
  await lab.scrubber.fill("2.5");
  await lab.atStage("z");
  // The worker holds each message back until the next, so the finished run waits for `release`.
  const [solver] = page.workers();
  await solver.evaluate(`{
    const post = postMessage.bind(self);
    let held;
    self.release = () => held && post(...held);
    postMessage = (...message) => {
      release();
      held = message;
    };
  } 0`);
  const picture = () =>
    lab
      .region("Stage")
      .locator(".split > .canvas")
      .evaluate((panel) => panel.innerHTML + (panel.querySelector("canvas")?.toDataURL() ?? ""));
  await lab.type(`${readFileSync("benches/instances/mssc-100.txt", "utf8")}v1 v2 w=50\n`);
  await expect(page.locator("body")).toHaveAttribute("data-status", "solving");
  await expect(lab.region("Stage")).not.toHaveClass(/stale/);
  await expect(page.locator(".progress, [data-figure=best][data-value]")).toHaveCount(0);
  const early = await picture();

  await solver.evaluate("release()");
  await lab.ready();
  expect(await picture()).toBe(early);
});

test("an outdated solve is stopped", async ({ lab, page }) => {
  await lab.upload("hard.txt", hardInstance());
  await expect(lab.button("Stop")).toBeVisible();
  const stopped = page.workers()[0].waitForEvent("close");
  await lab.type("A: a b w=5");
  await stopped;
  await lab.hasFigure("optimum", 5);
});

test("an instance past the limits is refused, and the last one stays", async ({ worked: lab, page }) => {
  await lab.upload("vast.txt", Buffer.alloc(26e6, "a b\n"));
  await expect(page.getByRole("alert")).toContainText("limit of 25 MB");
  await lab.upload("vast.hgr", "p hs 100000000000 1\n1 2\n");
  await expect(page.getByRole("alert")).toContainText("the limit is 25,000");
  expect(await lab.figure("optimum")).toBe(32);
});
