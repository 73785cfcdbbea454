import { corpus, expect, Lab, test } from "./lab.ts";

// Each turns the true time of a frame into the time that the page is told.
const CLOCKS = {
  coarse: "Math.floor(time / 100) * 100",
  repeated: "(frame++ % 3 ? told : time)",
  // A hidden tab gets no frames, and then one that is much later.
  "hidden for a while": "time + Math.floor(frame++ / 20) * 600000",
};

async function playToTheEnd(lab: Lab) {
  await lab.page.evaluate(() => {
    const stages: unknown[] = [];
    const note = () =>
      stages.at(-1) === document.body.dataset.stage || stages.push(document.body.dataset.stage);
    new MutationObserver(note).observe(document.body, { attributeFilter: ["data-stage"] });
    Object.assign(window, { stages });
  });
  await lab.setSpeed("4×");
  await lab.page.locator(".play").click();
  await expect(lab.page.locator("body")).toHaveAttribute("data-stage", "sigma", { timeout: 70_000 });
  await expect(lab.button("Pause")).toHaveCount(0);
  await expect(lab.page.locator("[data-figure=sigma]")).toHaveAttribute("data-value");
  expect(await lab.page.evaluate("stages.filter((stage) => stage !== 'instance')")).toEqual([
    "x",
    "z",
    "tau",
    "sigma",
  ]);
}

for (const [name, clock] of Object.entries(CLOCKS)) {
  test(`Play reaches the end when frame times are ${name}`, async ({ page }) => {
    await page.addInitScript(`{
      const ask = requestAnimationFrame.bind(window);
      let frame = 0, told = 0;
      window.requestAnimationFrame = (run) => ask((time) => run((told = ${clock})));
    }`);
    await playToTheEnd(await new Lab(page).open());
  });
}

test("the karate club shows an LP value of 319, and plays to the end", async ({ lab }) => {
  test.skip(!corpus, "MINSUM_CORPUS is not set");
  await lab.upload(`${corpus}/pace-gr/karate_club_graph.gr`);
  await lab.hasFigure("lp", 319);
  await expect(lab.page.locator("[data-figure=lp]")).toHaveText("319");
  await expect(lab.page.locator("[data-figure=lp]")).toBeVisible();
  await playToTheEnd(lab);
});
