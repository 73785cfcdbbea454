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
    `${[0, 1, 2, 3, 4, 5].map((part) => `v${6 * below(2000) + part}`).join(" ")} k=${1 + below(6)}`;
  return Array.from({ length: 50_000 }, edge).join("\n");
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
