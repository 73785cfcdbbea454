import { expect, Lab, PHONE, type Point, SEARCH, test, WORKED } from "./lab.ts";

const DRAWING = "Drawing of the hypergraph";

/** Opens a blank canvas. Returns a function from offsets to points on the page. */
async function blank(lab: Lab) {
  await lab.choose("Blank canvas");
  await lab.page.getByRole("group", { name: DRAWING }).scrollIntoViewIfNeeded();
  await expect(lab.page.getByText("Click or tap to add a vertex.")).toBeVisible();
  const { x, y } = await lab.center(DRAWING, "group");
  return (across: number, down: number) => ({ x: x + across, y: y + down });
}

async function commit(lab: Lab, field: string, value: string) {
  await lab.page.getByRole("textbox", { name: field, exact: true }).fill(value);
  await lab.press("Enter");
}

test("the worked example, drawn with the pointer, has its LP value, and undoes to the start", async ({
  lab,
  page,
}) => {
  const at = await blank(lab);
  const [a, b, c, d, e, f, g] = [
    at(0, 0),
    at(0, -110),
    at(110, -60),
    at(110, 60),
    at(0, 120),
    at(-110, 60),
    at(-110, -60),
  ];
  for (const { x, y } of [a, b, c, d, e, f, g]) await page.mouse.click(x, y);
  const strokes = [
    [[a, d], "1", "2"],
    [[at(-140, -50), at(0, -145), at(140, -75), at(140, -40), at(0, 25), at(-135, -40)], "2", "2"],
    [[at(-140, 85), at(-140, -90), at(-90, -85), at(30, 0), at(-100, 88)], "3", "1"],
    [[e, f], "1", "3"],
    [[c, d], "2", "3"],
    [[f, g], "1", "3"],
  ] as const;
  for (const [path, k, weight] of strokes) {
    await lab.drag(...path);
    await commit(lab, "Requirement k", k);
    await commit(lab, "Weight", weight);
  }
  await lab.button("Deselect").click();
  await expect(lab.text).toHaveValue(WORKED);
  await lab.hasFigure("lp", 29.8333);

  const texts: string[] = [];
  while (await lab.button("Undo").isEnabled()) {
    await lab.button("Undo").click();
    texts.push(await lab.text.inputValue());
  }
  expect([texts.length, texts.at(-2), texts.at(-1)]).toEqual([7 + 6 + 8 + 1, "", SEARCH]);
  await lab.press("Control+y", "Control+Shift+z");
  await expect(lab.text).toHaveValue("vertices: a\n");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: PHONE });

  test("fingers add, join, lasso and pinch", async ({ lab, page }) => {
    const at = await blank(lab);
    const swipe = async (...frames: Point[][]) => (await lab.touch(...frames)).lift();
    for (const { x, y } of [at(-80, 0), at(0, -60), at(80, 0)]) await page.touchscreen.tap(x, y);
    await swipe([at(-80, 0)], [at(0, 10)], [at(80, 0)]);
    await swipe(...[at(-130, 50), at(-130, -100), at(130, -100), at(130, 50)].map((point) => [point]));
    await expect(lab.text).toHaveValue("vertices: a b c\nA: a c\nB: a b c\n");
    await swipe([at(-30, 60), at(30, 60)], [at(-50, 60), at(50, 60)], [at(-60, 60), at(60, 60)]);
    await expect
      .poll(async () => (await lab.center("Vertex c")).x - (await lab.center("Vertex a")).x)
      .toBeGreaterThan(200);
    await lab.hasFigure("optimum", 2);
  });
});

test("the keyboard alone builds and edits a hypergraph", async ({ lab, page }) => {
  const reach = async (name: string, key = "Tab") => {
    const focused = () =>
      page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);
    for (let presses = 0; (await focused()) !== name; presses++) {
      expect(presses, `Tab reaches ${name}`).toBeLessThan(80);
      await lab.press(key);
    }
  };
  for (const name of [
    "Search results for “jaguar”: Examples and saved work",
    "Blank canvas",
    "Add vertex",
    "Add vertex",
    "Add vertex",
    "Add vertex",
    "Vertex a",
    "Vertex b",
    "Vertex c",
    "Make edge",
    "Raise k",
  ]) {
    await reach(name);
    await lab.press("Enter");
  }
  await expect(lab.text).toHaveValue("vertices: a b c d\nA: a b c k=2\n");
  await reach("Vertex d", "Shift+Tab");
  const before = await lab.center("Vertex d");
  await lab.press("ArrowLeft", "ArrowLeft");
  expect(before.x - (await lab.center("Vertex d")).x).toBeCloseTo(20, -1);
  await lab.press("Delete");
  await expect(lab.text).toHaveValue("vertices: a b c\nA: a b c k=2\n");
  await lab.hasFigure("optimum", 2);
});

test("moving a vertex is one undo step, and solves nothing", async ({ worked: lab, page }) => {
  await page.evaluate(() => {
    const watch = () => document.body.dataset.status === "ready" || console.error("it is solving again");
    new MutationObserver(watch).observe(document.body, { attributes: true });
  });
  await lab.button("Draw").click();
  const start = await lab.center("Vertex e");
  await lab.drag(start, { x: start.x + 20, y: start.y }, { x: start.x + 50, y: start.y });
  expect(Math.abs((await lab.center("Vertex e")).x - start.x - 50)).toBeLessThan(2);
  await lab.button("Undo").click();
  expect(await lab.center("Vertex e")).toEqual(start);
  // What is left to undo is the opening of the example.
  await lab.button("Undo").click();
  await expect(lab.text).toHaveValue(SEARCH);
});

test("an edge is edited in place, the stage is kept, and a lowered k is announced", async ({
  worked: lab,
  page,
}) => {
  await lab.press("3");
  await lab.button("Draw").click();
  await lab.button("Edge C").click();
  await lab.button("Remove g").click();
  await expect(page.getByText("The k of C was lowered to 2")).toBeVisible();
  await page.getByRole("combobox", { name: "Add a member" }).selectOption("e");
  await commit(lab, "Edge name", "My edge");
  await lab.button("Vertex b").click();
  await commit(lab, "Vertex name", "bee");
  await expect(lab.text).toHaveValue(/B: a bee c g k=2 w=2\n"My edge": a f e k=2\n/);
  await lab.pick("Edit", "Set every k to 1");
  await expect(lab.text).not.toHaveValue(/k=/);
  await lab.ready();
  await lab.atStage("z");
});

test("incidence cells toggle", async ({ worked: lab }) => {
  await lab.setView("Incidence");
  await lab.button("a in A").click();
  await lab.button("a in A").focus();
  await lab.press("ArrowDown", "Enter");
  await expect(lab.text).toHaveValue(/A: d b w=2/);
});

test("typing keeps the caret and the positions, also through a half-typed line", async ({
  worked: lab,
  page,
}) => {
  await lab.button("Draw").click();
  const place = await lab.center("Vertex b");
  await lab.text.focus();
  await lab.press("Control+Home", "ArrowDown", "End");
  await page.keyboard.type("\nG:  b e k=");
  await expect(page.getByRole("alert")).toContainText("Line 3");
  await page.keyboard.type("2");
  await expect(lab.text).toHaveValue(/w=2\nG: {2}b e k=2\nB:/);
  await lab.ready();
  expect(await lab.center("Vertex b")).toEqual(place);
  await expect(lab.button("Edge G")).toBeAttached();
});

test("a generator makes the family that its sliders say", async ({ lab, page }) => {
  await lab.choose("Generate…");
  await page.getByRole("combobox", { name: "Family" }).selectOption("Cliques");
  await page.getByRole("slider", { name: "Cliques" }).fill("1");
  await page.getByRole("slider", { name: "Size of the largest" }).fill("4");
  await lab.button("Open in the Lab").click();
  await lab.hasFigure("optimum", 3 + 2 * 2 + 3);
});

test("no press is lost on a device so slow that rendering lags behind the keys", async ({ lab, page }) => {
  await blank(lab);
  // yew takes a break after 16 ms of work. Here it always does, and for long.
  await page.evaluate(() => {
    const [now, later] = [Date.now, setTimeout];
    let lag = 0;
    Date.now = () => now() + (lag += 20);
    Object.assign(window, { setTimeout: (run: () => void, wait: number) => later(run, wait || 400) });
  });
  await lab.button("Add vertex").focus();
  await lab.press("Enter", "Enter", "Enter", "Enter");
  await expect(lab.text).toHaveValue("vertices: a b c d\n");
  await lab.button("Vertex a").focus();
  await lab.press("Enter", "Tab", "Enter", "Tab", "Enter");
  await lab.button("Make edge").click();
  await lab.button("Raise k").focus();
  await lab.press("Enter", "Enter");
  await expect(lab.text).toHaveValue("vertices: a b c d\nA: a b c k=3\n");
});

test("on a phone, a blank canvas comes into sight", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.choose("Blank canvas");
  await expect(page.getByText("Click or tap to add a vertex.")).toBeInViewport();
});
