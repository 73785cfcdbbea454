import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Lab, PHONE, test } from "./lab.ts";

/** A number to type, or the options to tick. */
type Given = string | string[];

async function answer(lab: Lab, given: Given): Promise<void> {
  if (typeof given === "string") await lab.page.getByRole("textbox", { name: "Your answer" }).fill(given);
  else for (const label of given) await lab.page.locator("form").getByLabel(label, { exact: true }).click();
  await lab.button("Check").click();
}

const verdict = (lab: Lab) => lab.page.locator(".verdict");
const chapter = (lab: Lab, key: string) => lab.page.locator(`[data-chapter=${key}]`);
const drawn = (lab: Lab) => lab.region("Picture").locator("svg > g:first-child").allTextContents();

const CHAPTERS: Record<string, string> = {
  order: "5",
  greedy: "51",
  fractions: "30",
  filler: "212",
  alpha: "6",
  plain: "1/4",
  spread: "0,25",
  landing: "5/6",
  ties: "3.5",
  box: "1.5",
  crowding: "4.56",
  balance: "4",
  expectation: "848",
  graphs: "16/9",
  knapsack: "3/4",
  coins: "7/64",
  theorem: "5.06",
  open: "1.11",
};

test("the lesson can be completed, each picture shows its answer, and progress is kept", async ({
  lab,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.getByRole("link", { name: "take the lesson" }).click();
  for (const [key, right] of Object.entries(CHAPTERS)) {
    await expect(chapter(lab, key)).toBeVisible();
    await expect.poll(async () => (await drawn(lab)).join("").length).toBeGreaterThan(20);
    const before = await drawn(lab);
    await answer(lab, right);
    await expect(verdict(lab)).toHaveText(/^Right\. .{30,}/);
    await expect.poll(() => drawn(lab)).not.toEqual(before);
    await page.getByRole("link", { name: /^(Next|On to the proofs)$/ }).click();
  }
  await expect(page.getByRole("heading", { name: "Why it works" })).toBeVisible();
  await page.reload();
  await page.getByRole("link", { name: "Lesson" }).click();
  await expect(chapter(lab, "open")).toBeVisible();
  await expect(verdict(lab)).toContainText("What is still open?");
  await expect.poll(async () => (await drawn(lab)).join("")).toContain("greedy 33");
  await expect(page.getByRole("link", { name: /\(done\)/ })).toHaveCount(Object.keys(CHAPTERS).length);
});

test("a mistake gets its hint, then the solution, and only fresh numbers earn the chapter", async ({
  lab,
  page,
}) => {
  await lab.open("#v=1&lesson=spread");
  await answer(lab, "a half");
  await expect(verdict(lab)).toContainText("Type a number");
  await answer(lab, "1/2");
  await expect(verdict(lab)).toHaveText(/^Not yet\. Divide by the slot that receives the trail/);
  await lab.atStage("x");
  await answer(lab, "1");
  await expect(verdict(lab)).toHaveText(/^The solution: .*= 0\.25/);
  await lab.atStage("z");
  await lab.button("Fresh numbers").click();
  await expect(page.locator(".prompt")).toContainText("ash in slot 3");
  await expect(page.getByRole("link", { name: "7. Spreading: from x to z", exact: true })).toBeVisible();
  await answer(lab, "1/3");
  await expect(page.getByRole("link", { name: "7. Spreading: from x to z (done)" })).toBeVisible();
});

test("after the answer the picture is the reader's, and a link leads to the proof", async ({ lab, page }) => {
  await lab.open("#v=1&lesson=order");
  await answer(lab, CHAPTERS.order);
  for (const name of ["wiki", "photos", "zoo", "dealer", "review"]) {
    const token = await lab.center(`Slot of ${name}`, "slider");
    const stage = await lab.region("Stage").boundingBox();
    await lab.drag(token, { x: (stage?.x ?? 0) + 15, y: token.y });
  }
  await expect(lab.region("Picture")).toContainText("It costs 36, the least possible.");

  await lab.open("#v=1&lesson=balance");
  await answer(lab, CHAPTERS.balance);
  await page.getByRole("slider", { name: "β" }).press("End");
  await expect(lab.region("Picture").locator("dd").last()).toHaveText("5.786");
  await verdict(lab).getByRole("link").click();
  await expect(page.locator("[data-step=balance]")).toBeVisible();
});

test("released links and stored progress open", async ({ page }) => {
  await page.addInitScript(() => (localStorage["minsum/lesson"] ??= "1 ties order greedy"));
  const lab = await new Lab(page).open("#v=1&lesson=resume");
  await expect(chapter(lab, "ties")).toBeVisible();
  await expect(page.getByRole("link", { name: /\(done\)/ })).toHaveText(["1", "2"]);
  for (const key of "order greedy fractions plain spread alpha expectation knapsack graphs open".split(" ")) {
    await lab.open(`#v=1&lesson=${key}`);
    await expect(chapter(lab, key).locator(".prompt")).toContainText("?");
  }
});

test("in Present a clicker shows the solution, and then goes on", async ({ lab, page }) => {
  await lab.open("#v=1&lesson=box");
  await lab.button("Present").click();
  await expect(page.locator("body")).toHaveAttribute("data-mode", "present");
  await lab.press("PageDown");
  await expect(verdict(lab)).toHaveText(/^The solution: /);
  await lab.press("PageDown");
  await expect(chapter(lab, "crowding").locator(".prompt")).toBeVisible();
  await lab.press("PageUp");
  await expect(chapter(lab, "box")).toBeVisible();
});

test("on a phone the solution and its picture are in sight together", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.open("#v=1&lesson=plain");
  await answer(lab, CHAPTERS.plain);
  await expect(verdict(lab)).toBeInViewport({ ratio: 0.9 });
  await expect(lab.region("Stage")).toBeInViewport({ ratio: 0.9 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await page.getByRole("link", { name: "Next" }).click();
  await expect(page.getByRole("heading", { name: "Spreading: from x to z" })).toBeInViewport();
});

// A wrong answer and what mends it, for the first set of tests/data/frozen/exercises-2.txt.
const EXERCISES: [Given, Given][] = [
  ["1", "3"],
  ["45", "46"],
  [["e"], ["b"]],
  ["2/3", "1/3"],
  ["1/4", "3/8"],
  ["3", "2"],
  [["a d b c e"], ["a b d c e"]],
  ["4", "16/3"],
  [["S = {e}"], ["S = {d}"]],
  ["0.53", "0.3"],
  ["16.32", "14.82"],
];

test("each kind of exercise gives a hint, and then takes the right answer", async ({ lab, page }) => {
  await page.getByRole("link", { name: "Exercises" }).click();
  for (const [index, [wrong, right]] of EXERCISES.entries()) {
    await expect.poll(async () => (await drawn(lab)).join("").length).toBeGreaterThan(20);
    await answer(lab, wrong);
    await expect(verdict(lab)).toHaveText(/^Not yet\. .{30,}/);
    await answer(lab, right);
    await expect(verdict(lab)).toHaveText(/^Right\. .{30,}/);
    await expect(lab.button(`Exercise ${index + 1} (right)`)).toBeVisible();
    await page.locator("form").getByRole("button").click();
  }
  await expect(page).toHaveURL(/exercises=\d\d+&count=11&edition=2$/);
});

test("a released set prints with its link, drawings and a name line, and states each answer", async ({
  lab,
  page,
}) => {
  await lab.open("#v=1&exercises=1&count=7");
  await page.getByRole("checkbox", { name: "Sheet for printing" }).click();
  await page.emulateMedia({ media: "print" });
  const questions = lab.region("Questions");
  await expect(questions.locator(".note")).toHaveText(/#v=1&exercises=1&count=7$/);
  await expect(questions.getByText("Name", { exact: true })).toBeVisible();
  await expect(questions.getByRole("listitem").filter({ has: page.getByRole("img") })).toHaveCount(7);
  await expect(lab.region("Answers")).toHaveCSS("break-before", "page");
  await expect(lab.region("Answers").getByText(/^Answer: /)).toHaveText(
    ["3", "46", "b", "2/5, or 0.4", "2", "a e c b d; e a c b d", "S = {d}"].map((text) => `Answer: ${text}`),
  );
});

test("Predict asks before a step, and hints before it tells", async ({ worked: lab, page }) => {
  await (await lab.settings()).getByRole("checkbox", { name: "Predict" }).click();
  await lab.button("Step forward").click();
  await expect(page.getByText("Weight 14 is waiting, and a takes slot 1")).toBeVisible();
  await answer(lab, "13");
  await expect(verdict(lab)).toContainText("Take off the weight");
  await answer(lab, "12");
  await expect(verdict(lab)).toContainText("Right.");
  await lab.button("Show the step").click();
  await expect(lab.caption).toContainText("a takes slot 1");
});

test("Present shows the Lab in large type, for a clicker", async ({ lab, page }) => {
  const typeSize = () => lab.caption.evaluate((caption) => parseFloat(getComputedStyle(caption).fontSize));
  const usual = await typeSize();
  await lab.button("Present").click();
  await expect(lab.region("Hypergraph")).toBeVisible();
  await expect.poll(typeSize).toBeGreaterThan(usual);
  await lab.press("PageDown", "PageDown", "PageUp");
  await expect(lab.caption).toContainText("slot 1");
  await lab.press("Escape");
  await expect(page.getByRole("banner")).toBeVisible();
});

test("an embed shows the chosen panels, and leaves saved work alone", async ({
  lab,
  page,
  context,
  baseURL,
}) => {
  await lab.share();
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
  const before = await stored();
  const embed = course.frameLocator("iframe");
  await expect(embed.locator("[data-figure=optimum]")).toHaveAttribute("data-value", "36");
  await expect(embed.locator(".panels > section")).toHaveClass([/stage/, /cost/]);
  await embed.getByRole("button", { name: "5 Final order σ" }).click();
  await embed.getByRole("button", { name: "New α" }).click();
  await expect.poll(() => course.frames()[1].url()).toContain("stage=sigma");
  expect(await stored()).toEqual(before);
});

test("the single file, downloaded from the page, solves from disk while offline", async ({
  lab,
  page,
  context,
}, info) => {
  await lab.share();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download minsum as one file" }).click();
  await (await download).saveAs(info.outputPath("minsum.html"));
  expect(readFileSync(info.outputPath("minsum.html")).equals(readFileSync("dist/minsum.html"))).toBe(true);
  await context.setOffline(true);
  await page.goto(pathToFileURL(info.outputPath("minsum.html")).href);
  await lab.hasFigure("lp", 33.5);
  await lab.upload("path.col", "p edge 3 2\ne 1 2\ne 2 3\n");
  await lab.hasFigure("optimum", 2);
});
