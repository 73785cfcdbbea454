import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Lab, test } from "./lab.ts";

async function answer(lab: Lab, given: string | string[]) {
  if (typeof given === "string") await lab.page.getByRole("textbox", { name: "Your answer" }).fill(given);
  else for (const label of given) await lab.page.locator("form").getByLabel(label, { exact: true }).click();
  await lab.button("Check").click();
}

async function arrange(lab: Lab, names: string[]) {
  for (const name of [...names].reverse()) {
    const token = await lab.center(`Slot of ${name}`, "slider");
    const stage = await lab.page.getByRole("region", { name: "Stage" }).boundingBox();
    await lab.drag(token, { x: (stage?.x ?? 0) + 15, y: token.y });
  }
}

test("a first visit offers the lesson, which can be completed and is remembered", async ({ lab, page }) => {
  await page.getByRole("link", { name: "Take the lesson" }).click();
  const tasks: [string, () => Promise<unknown>][] = [
    ["Order these yourself", () => arrange(lab, ["review", "dealer", "team", "wiki", "photos"])],
    ["Greedy, and where it fails", () => arrange(lab, ["p", "q"])],
    ["Fractions are cheaper", () => lab.press("ArrowRight", "ArrowRight", "ArrowRight")],
    ["Plain rounding fails", () => answer(lab, "1/4")],
    ["Spreading", () => page.getByRole("slider", { name: "β" }).fill("2")],
    [
      "α-points",
      async () => lab.drag(await lab.center("α of a", "slider"), await lab.center("α of c", "slider")),
    ],
    ["Ties and crowding", () => answer(lab, ["1"])],
    [
      "One draw against the expectation",
      () => lab.button("New α").first().click({ clickCount: 5, delay: 20 }),
    ],
    ["Larger k, and knapsack cover", () => page.getByRole("checkbox", { name: "Knapsack cover" }).click()],
    [
      "Graphs and their kernel",
      () => page.getByRole("combobox", { name: "Kernel" }).selectOption({ label: "cubic" }),
    ],
    ["What is still open", () => answer(lab, ["A ratio of 4 for any k"])],
  ];
  for (const [title, task] of tasks) {
    await expect(page.getByRole("heading", { name: title })).toBeVisible();
    await expect(page.locator("[data-figure=lp]")).toBeAttached();
    await expect(page.getByText("Done.")).toHaveCount(0);
    await task();
    await expect(page.getByRole("status").getByText("Done.")).toBeVisible();
    await page.getByRole("link", { name: /^(Next|To the exercises)$/ }).click();
  }
  await lab.open("#v=1&lesson=spread");
  await expect(page.getByRole("heading", { name: "Spreading" })).toBeVisible();
  await expect(page).toHaveURL(/lesson=spread/);
  await page.reload();
  await expect(page.getByRole("link", { name: /\(done\)/ })).toHaveCount(tasks.length);
  await page.locator(".term", { hasText: "K is the kernel" }).first().focus();
  await expect(page.getByRole("tooltip")).toContainText("K is the kernel");
});

test("an order of one's own is costed as it is dragged", async ({ lab, page }) => {
  await arrange(lab, ["f", "d", "c", "a", "g"]);
  await lab.hasFigure("trial", 32);
  await page.getByRole("slider", { name: "Slot of f" }).press("ArrowRight");
  await lab.hasFigure("trial", 36);
  expect(await lab.figure("sigma")).toBeGreaterThanOrEqual(32);
});

// The set with seed 1 is in tests/data/frozen/exercises-1.txt.
const ANSWERS = [
  ["3", "2"],
  ["46", "45"],
  [["b"], ["e"]],
  ["0,4", "2/3"],
  ["4/2", "3"],
  [["a e c b d", "e a c b d"], ["a e c b d"]],
  [["S = {d}"], ["S = {c}"]],
];

for (const [index, verdict] of ["Right.", "Not quite."].entries()) {
  test(`each kind of exercise can be marked “${verdict}”`, async ({ lab, page }) => {
    await lab.open("#v=1&exercises=1&count=7");
    for (const [number, answers] of ANSWERS.entries()) {
      await lab.button(`Exercise ${number + 1}`).click();
      const pictures = () => page.getByRole("img", { name: "The schedule" }).innerHTML();
      const before = await pictures();
      await answer(lab, answers[index]);
      await expect(page.locator(".verdict")).toHaveText(new RegExp(`^${verdict} .{30,}`));
      // The knapsack-cover row is on the picture from the start.
      expect((await pictures()) === before).toBe(number === 6);
    }
  });
}

test("a set prints with its answers on a page of their own", async ({ lab, page }) => {
  await lab.open("#v=1&exercises=1&count=7");
  await page.getByRole("checkbox", { name: "Sheet for printing" }).click();
  await expect(page.getByRole("textbox", { name: "Link to this set" })).toHaveValue(
    /#v=1&exercises=1&count=7$/,
  );
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("banner")).toBeHidden();
  await expect(page.getByRole("region", { name: "Questions" }).getByRole("listitem")).toHaveCount(7);
  await expect(page.getByRole("region", { name: "Answers" })).toHaveCSS("break-before", "page");
  await expect(page.getByRole("region", { name: "Answers" })).toContainText("= 46");
});

test("Predict asks before a step", async ({ lab, page }) => {
  await page.getByRole("checkbox", { name: "Predict" }).click();
  await lab.button("Play").click();
  await expect(page.getByText("Weight 14 is waiting, and a takes slot 1")).toBeVisible();
  await answer(lab, "12");
  await expect(page.getByText("Right.")).toBeVisible();
  await lab.button("Show the step").click();
  await expect(lab.caption).toContainText("a takes slot 1");
});

test("Present shows the stage and chart in large type, for a clicker", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await lab.button("Present").click();
  await expect(page.getByRole("region", { name: "Hypergraph" })).toHaveCount(0);
  expect(
    await lab.caption.evaluate((caption) => parseFloat(getComputedStyle(caption).fontSize)),
  ).toBeGreaterThan(22);
  await lab.press("PageDown", "PageDown", "PageUp");
  await expect(lab.caption).toContainText("slot 1");
  await lab.press("Escape");
  await expect(lab.text).toBeVisible();
});

test("an embed shows the chosen panels, and leaves saved work alone", async ({
  lab,
  page,
  context,
  baseURL,
}) => {
  await lab.button("Share").click();
  await page.getByRole("checkbox", { name: "Hypergraph" }).click();
  const snippet = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  await lab.press("Escape");
  await lab.kept(() => lab.type("Mine: x y"));
  await page.close();

  const course = await context.newPage();
  await course.route("**/week-3.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<link rel="icon" href="data:,"><h1>Week 3</h1>${snippet}`,
    }),
  );
  await course.goto(`${baseURL}week-3.html`);
  const stored = () => course.evaluate(() => ({ ...localStorage }));
  const [before, embed] = [await stored(), course.frameLocator("iframe")];
  await expect(embed.locator("[data-figure=optimum]")).toHaveAttribute("data-value", "32");
  await expect(embed.getByRole("region", { name: "Hypergraph" })).toHaveCount(0);
  await embed.getByRole("button", { name: "New α" }).click();
  await embed.getByRole("button", { name: "Go to the end" }).click();
  await expect.poll(() => course.frames()[1].url()).toContain("stage=sigma");
  expect(await stored()).toEqual(before);
});

test("the single file, downloaded from the page, solves from disk while offline", async ({
  lab,
  page,
  context,
}, info) => {
  await lab.button("Share").click();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download minsum as one file" }).click();
  await (await download).saveAs(info.outputPath("minsum.html"));
  expect(readFileSync(info.outputPath("minsum.html")).equals(readFileSync("dist/minsum.html"))).toBe(true);
  await context.setOffline(true);
  await page.goto(pathToFileURL(info.outputPath("minsum.html")).href);
  await lab.hasFigure("lp", 29.8333);
  await lab.upload("path.col", "p edge 3 2\ne 1 2\ne 2 3\n");
  await lab.hasFigure("optimum", 2);
});

test("on a phone, a task done in the picture is confirmed in sight", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await lab.open("#v=1&lesson=fractions");
  await expect(page.locator("[data-figure=lp]")).toBeAttached();
  for (let step = 0; step < 3; step++) await lab.button("Step forward").click();
  await expect(page.locator(".toast")).toBeInViewport();
  await page.locator(".toast").getByRole("link", { name: "Next" }).click();
  await expect(page.getByRole("heading", { name: "Plain rounding fails" })).toBeInViewport();
});
