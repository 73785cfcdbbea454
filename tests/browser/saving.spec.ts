import { readFileSync } from "node:fs";
import { expect, Lab, SEARCH, test, WORKED } from "./lab.ts";

const frozen = (name: string) => readFileSync(`tests/data/frozen/${name}`, "utf8").trim();
const MINE = "vertices: x y\nMine: x y w=7\n";
const stored = (lab: Lab) => lab.page.evaluate(() => JSON.stringify({ ...localStorage }));

test("work comes back after a reload and on the next visit", async ({ lab, page, context }) => {
  await lab.kept(() => lab.type(MINE));
  await lab.kept(() => lab.press("3"));
  await page.reload();
  await lab.atStage("z");
  await expect(lab.text).toHaveValue(MINE);
  await page.close();
  await expect((await new Lab(await context.newPage()).open()).text).toHaveValue(MINE);
});

test("a link opens to the same picture in a fresh profile", async ({ worked: lab, page, browser }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.button("Draw").click();
  const vertex = await lab.center("Vertex e");
  await lab.drag(vertex, { x: vertex.x + 40, y: vertex.y - 10 });
  await lab.button("Fit").click();
  await lab.button("Draw").click();
  await lab.press("3");
  await page.getByRole("slider", { name: "β", exact: true }).fill("1.5");
  await lab.ready();
  await lab.button("4 Tentative τ").click();
  await page.getByRole("slider", { name: "α of a" }).press("ArrowUp");
  await lab.button("Step back").click();
  const link = await lab.link();
  await page.mouse.move(0, 0);
  expect(link).toMatch(/#[a-zA-Z0-9=&]{100,700}$/);

  const other = new Lab(await browser.newPage({ viewport: page.viewportSize() }));
  await other.page.goto(`${link}).`);
  await other.ready();
  const picture = (lab: Lab) =>
    lab.page.locator(".canvas > svg > g:first-child > *").evaluateAll((marks) =>
      marks.map((mark) =>
        [...mark.attributes]
          .map(({ name, value }) => name + value)
          .sort()
          .join(),
      ),
    );
  await expect.poll(() => picture(other)).toEqual(await picture(lab));
  await other.page.close();
});

test("someone's link and a second tab overwrite nothing", async ({ lab, context }) => {
  await lab.kept(() => lab.type(MINE));
  const guest = await new Lab(await context.newPage()).open(frozen("link-1.txt"));
  await expect(guest.text).toHaveValue(WORKED);
  await guest.atStage("tau");
  await guest.kept(() => guest.type("Guest: p q"));
  const second = await new Lab(await context.newPage()).open(new URL(lab.page.url()).hash);
  await second.kept(() => second.type("Second: r s"));
  for (const name of ["Mine", "Guest", "Second"]) await expect.poll(() => stored(lab)).toContain(name);
});

test("several named instances are kept, opened and deleted", async ({ lab, page }) => {
  const rename = async (name: string) => {
    await lab.choose("Saved");
    await page.getByRole("textbox", { name: "Name of this instance" }).fill(name);
    await lab.kept(() => lab.press("Enter"));
  };
  await rename("Monday");
  await lab.press("Escape");
  await lab.choose("Greedy loses");
  await rename("Tuesday");
  await page.getByRole("button", { name: /^Monday/ }).click();
  await expect(lab.text).toHaveValue(SEARCH);
  await lab.choose("Saved");
  await lab.button("Delete").click();
  expect(await stored(lab)).toContain("Tuesday");
  await lab.button("Delete for good").click();
  expect(await stored(lab)).not.toContain("Tuesday");
});

test("storage of version 1 opens, and what cannot be read is kept and reported", async ({ page }) => {
  const entries = {
    "minsum/instance/5": `1700000000000 ${frozen("document-1.json")}`,
    "minsum/instance/6": "1700000000001 {broken",
    "minsum/instance/0": '1700000000002 {"version":99}',
    "minsum/lesson": "1 ties order greedy",
  };
  await page.addInitScript((entries) => Object.assign(localStorage, entries), entries);
  const lab = await new Lab(page).open();
  await expect(page.getByText("Some saved work could not be read")).toBeVisible();
  await lab.settings();
  await expect(page.getByRole("textbox", { name: "Value of p" })).toHaveValue("1.5");
  await lab.kept(() => lab.choose("Greedy loses"));
  for (const kept of ["{broken", ":99}"]) expect(await stored(lab)).toContain(kept);
  await page.getByRole("link", { name: "Lesson", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Crowds, and random ties" })).toBeVisible();
  await expect(page.getByRole("link", { name: /\(done\)/ })).toHaveCount(2);
});

for (const [cause, sabotage] of [
  [
    "blocks storage",
    "Object.defineProperty(window, 'localStorage', { get() { throw new Error('denied'); } })",
  ],
  ["storage is full", "Storage.prototype.setItem = () => { throw new Error('quota'); }"],
]) {
  test(`the page works and says so if the browser ${cause}`, async ({ page }) => {
    await page.addInitScript(sabotage);
    const lab = await new Lab(page).open();
    await expect(page.getByText(cause)).toBeVisible();
    await expect(lab.button("Download it")).toBeVisible();
    await lab.type(MINE);
    await lab.hasFigure("optimum", 7);
  });
}

test("a cut-off, newer or oversized link gets a message", async ({ context }) => {
  const link = frozen("link-1.txt");
  for (const [fragment, message] of [
    [link.slice(0, 150), "cut off"],
    [link.replace("v=1", "v=2"), "newer version"],
    [link + "a".repeat(120_000), "too large"],
  ]) {
    const page = await context.newPage();
    await page.goto(`./${fragment}`);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(new Lab(page).text).toHaveValue(SEARCH);
  }
});

test("an instance too large for a link is offered as a file, and survives a reload", async ({
  lab,
  page,
}) => {
  await lab.upload("benches/instances/msvc-1000.txt");
  await expect(page).toHaveURL(/saved=/);
  await page.reload();
  await expect(lab.instances).toContainText("msvc-1000.txt");
  await lab.share();
  const download = page.waitForEvent("download");
  await lab.button("Download the instance").click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("v999");
});

test("saving does not undo a navigation that the page has not heard of yet", async ({ lab, page }) => {
  await lab.kept(() => lab.press("3"));
  await page.evaluate(() => {
    location.hash = "#v=1&analysis=tail";
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await expect(page.getByRole("link", { name: "Analysis", exact: true })).toHaveAttribute("aria-current");
  await expect(page).toHaveURL(/analysis=tail/);
});

const DRAFT = "A: a b c\nB: c d k=3\nC: d e\nD: e f a";

test("a draft with an error outlives a click, undo, another tab and a reload", async ({ lab, page }) => {
  await lab.text.press("Control+a");
  await page.keyboard.type(DRAFT);
  const drawing = page.getByRole("group", { name: "Drawing of the hypergraph" });
  for (const act of [
    () => drawing.click({ position: { x: 4, y: 4 } }),
    () => lab.button("Undo").click(),
    () => page.getByRole("link", { name: "Exercises" }).click(),
    () => page.reload(),
  ]) {
    await act();
    await page.getByRole("link", { name: "Lab", exact: true }).click();
    await expect(lab.text).toHaveValue(DRAFT, { timeout: 5000 });
    await expect(page.getByRole("alert")).toContainText("Line 2");
    await expect(drawing.getByText("k", { exact: true })).toHaveCount(0);
  }
});

test("Back moves between views and instances, and rolls no edit back", async ({ lab, page }) => {
  await lab.kept(() => lab.type(MINE));
  await page.getByRole("link", { name: "Exercises" }).click();
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  const later = `${MINE}Later: x\n`;
  await lab.kept(() => lab.type(later));
  await lab.kept(() => lab.choose("Greedy loses"));
  await page.goBack();
  await expect(lab.text).toHaveValue(later, { timeout: 5000 });
  await page.goBack();
  await expect(page.getByRole("link", { name: "Exercises" })).toHaveAttribute("aria-current");
  await page.reload();
  await page.goBack();
  await expect(lab.text).toHaveValue(later);
  expect((await stored(lab)).match(/Mine/g)).toHaveLength(2); // As an edge, and as typed: one entry.
});

test("an instance too large for storage is named, offered as a file, and missed after a reload", async ({
  lab,
  page,
}) => {
  const edge = (_: unknown, index: number) => `${"long".repeat(500)}${index}: a b`;
  await lab.upload("vast.txt", Array.from({ length: 3000 }, edge).join("\n"));
  await expect(page.getByText(/“vast.txt” .* too large for the browser's storage/)).toBeVisible();
  const download = page.waitForEvent("download");
  await lab.button("Download it").click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("long2999: a b");
  await page.reload();
  await expect(page.getByText(/“vast.txt” .* was not saved/)).toBeVisible();
});
