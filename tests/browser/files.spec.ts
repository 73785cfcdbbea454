import loadHighs from "highs";
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Lab, minsum, SEARCH, test, WORKED } from "./lab.ts";

test("the page reads a sample of every format as the command line does", async ({ lab, page }) => {
  for (const name of readdirSync("tests/data/formats")) {
    const file = `tests/data/formats/${name}`;
    await lab.upload(file);
    await expect(page.getByRole("heading", { name })).toBeVisible();
    await expect(lab.text).toHaveValue(minsum(["convert", file, "--to", "text"]).replace(/^#.*\n/gm, ""));
  }
});

test("dropping and pasting open a file too", async ({ lab, page }) => {
  const overlayAfter = (kind: string) =>
    page.evaluate((kind) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["p hs 3 1\n1 3\n"], "dropped.hgr"));
      document.body.dispatchEvent(new DragEvent(kind, { dataTransfer, bubbles: true, cancelable: true }));
      return getComputedStyle(document.body, "::after").content;
    }, kind);
  expect(await overlayAfter("dragover")).toContain("Drop the file");
  expect(await overlayAfter("drop")).toBe("none");
  await expect(lab.text).toHaveValue("vertices: 1 2 3\n1 3\n");
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "\tf1\tf2\tf3\nt1\t1\t1\t0\nt2\t0\t0\t1\n");
    document.body.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await expect(lab.text).toHaveValue("vertices: t1 t2\nf1: t1\nf2: t1\nf3: t2\n");
  // 1 − 4/(2·3) + 1/4.
  await expect(page.getByText("APFD 0.583: the share of faults found")).toBeVisible();
  await expect(lab.region("Instance")).toContainText("rows are tests");
});

test("APFD is shown only for tests and faults", async ({ lab, page }) => {
  await lab.upload("tests.csv", "test,f1,f2\nlogin,1,0\nsearch,1,1\n");
  await expect(page.getByText("APFD 0.500")).toBeVisible();
  await lab.type("A: a b\nB: b c d");
  await expect(lab.region("Instance")).toHaveCount(0);
  await expect(page.getByText("APFD")).toHaveCount(0);
  await lab.upload("clubs.csv", ",chess,choir\nann,1,0\nbob,1,1\n");
  await lab.isOpen("clubs.csv");
  await expect(lab.region("Instance")).toContainText("rows are vertices, columns are edges");
  await expect(page.getByText("APFD")).toHaveCount(0);
});

test("the readers are fetched only for a file, and again after a failure", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => request.url().includes("files_bg.wasm") && fetched.push(request.url()));
  await page.route("**/files_bg.wasm*", (route) => route.fulfill({ body: "cut short" }));
  const lab = await new Lab(page).open();
  await lab.example("Worked example");
  expect((await lab.exported("Instance as text")).toString()).toContain(WORKED);
  expect(fetched).toHaveLength(0);

  await lab.upload("pair.txt", "a b\n");
  await expect(page.getByRole("alert")).toContainText("could not be loaded. Check the connection");
  await expect(lab.text).toHaveValue(WORKED);
  await page.unrouteAll();
  const before = fetched.length;
  const chooser = page.waitForEvent("filechooser");
  await lab.button("Open file").click();
  await expect.poll(() => fetched.length).toBe(before + 1);
  await (await chooser).setFiles("tests/data/formats/sets.txt");
  await lab.isOpen("sets.txt");
  expect(fetched).toHaveLength(before + 1);
});

test("the single file reads a workbook from disk", async ({ page }) => {
  await page.goto(pathToFileURL("dist/minsum.html").href);
  const lab = new Lab(page);
  await lab.ready();
  await lab.upload("tests/data/two-sheets.xlsx");
  await expect(lab.text).toHaveValue("vertices: login search cart\nf1: login search\nf2: search cart\n");
  await lab.button("Other readings").click();
  await page.getByRole("button", { name: "Read as sheet “Links”" }).click();
  await expect(lab.text).toHaveValue("vertices: a b c\na b w=2.5\nb c\n");
});

test("a sure reading asks nothing, and an unsure one shows the file beside the candidates", async ({
  lab,
  page,
}) => {
  const readings = page.getByRole("group", { name: "Readings" });
  await lab.upload("sure.csv", "Source,Target\na,b\nb,c\n");
  await lab.isOpen("sure.csv");
  await expect(readings).toHaveCount(0);

  await lab.upload("clubs.csv", "ida,chess\nomar,chess\nomar,choir\npia,choir\n");
  await expect(readings.getByRole("group", { name: "First lines" })).toContainText("ida,chess\nomar,chess");
  const candidates = readings.getByRole("button", { name: "Read as" });
  const listed = await candidates.allTextContents();
  const clubs = candidates.filter({ hasText: "chess: {ida, omar}" });
  await expect(clubs).toContainText("3 vertices, 2 edges");
  await clubs.click();
  await expect(lab.text).toHaveValue("vertices: ida omar pia\nchess: ida omar\nchoir: omar pia\n");
  await expect(readings.getByRole("button", { pressed: true })).toContainText("chess: {ida, omar}");
  await expect(candidates).toHaveText(listed);
  await lab.button("Keep this reading").click();
  await expect(readings).toHaveCount(0);
  await lab.button("Other readings").click();
  await candidates.first().click();
  await expect(lab.text).toHaveValue(/^vertices: ida chess omar/);
});

test("sets can be typed, and an error shows a line that would be right", async ({ lab, page }) => {
  await lab.type("A: {a,b,c} k=2\nS1 = {c, d}");
  await lab.hasFigure("optimum", 3);
  await expect(lab.button("Vertex a")).toBeVisible();
  await lab.type("A: {a,b,c");
  await expect(page.getByRole("alert")).toContainText(/Line 1: .*never closed.*“A: \{a, b, c\} k=2 w=1.5”/);
});

test("a table that is pasted into the text box can be read as one", async ({ lab }) => {
  await lab.text.fill("Source,Target\na,b\nb,c");
  await lab.press("ControlOrMeta+a", "ControlOrMeta+x", "ControlOrMeta+v");
  await lab.button("Read it as a file").click();
  await expect(lab.text).toHaveValue("vertices: a b c\na b\nb c\n");
});

test("the example of judgments opens as the file that it is made from", async ({ lab, page }) => {
  await lab.example("Judgments for “mercury”");
  await lab.hasFigure("optimum", 12);
  await lab.button("Open them as a file").click();
  await lab.isOpen("mercury.qrels");
  await expect(page.getByRole("combobox", { name: "Format" })).toContainText("TREC judgments");
  await expect(lab.text).toHaveValue(/7\.1: wiki nasa/);
  await lab.hasFigure("optimum", 12);
});

test("the reading is shown, with notices and switches", async ({ lab, page }) => {
  await lab.upload("triples.txt", "1 2 7\n2 3 8\n2 1 7\n");
  await expect(page.getByText("5 vertices, 3 edges, 9 incidences")).toBeVisible();
  await page
    .getByRole("button", { name: /^Read as graph edge list.* 3 vertices, 2 edges/ })
    .first()
    .click();
  await expect(lab.text).toHaveValue("vertices: 1 2 3\n1 2 w=7\n2 3 w=8\n");
  await expect(page.getByRole("list", { name: "Notices" })).toContainText("1 pair listed again");
  await page.getByRole("checkbox", { name: "Use weights" }).click();
  await expect(lab.text).toHaveValue("vertices: 1 2 3\n1 2\n2 3\n");
  await page.getByRole("checkbox", { name: "Transpose" }).click();
  await expect(lab.text).toHaveValue("vertices: 1 2\n1: 1\n2: 1 2\n3: 2\n");
});

test("a damaged file loses nothing, and can be read another way", async ({ lab, page }) => {
  await lab.upload("cut.hgr", "4 7\n1 2\n");
  await expect(page.getByRole("alert")).toContainText(
    "cut.hgr: Line 1: the header promises 4 edges, but the file has 1",
  );
  await expect(lab.text).toHaveValue(SEARCH);
  await lab.button("Dismiss").click();
  await page.getByRole("combobox", { name: "Format" }).selectOption("hyperedge list");
  await expect(lab.text).toHaveValue("vertices: 4 7 1 2\n4 7\n1 2\n");
});

test("exported text and HIF come back whole, and hMETIS says what it loses", async ({
  worked: lab,
  page,
}) => {
  const files = [await lab.exported("Instance as text"), await lab.exported("Instance as HIF")];
  expect(files[0].toString()).toContain("# positions: 140,130");
  await lab.exported("Instance as hMETIS");
  await expect(page.getByText("3 edges have k above 1")).toBeVisible();
  for (const [index, file] of files.entries()) {
    await lab.upload(`back-${index}`, file);
    await expect(page.getByRole("heading", { name: `back-${index}` })).toBeVisible();
    await expect(lab.text).toHaveValue(WORKED);
    expect((await lab.exported("Instance as text")).toString()).toBe(files[0].toString());
  }
});

test("HiGHS gets our value from the exported LP", async ({ worked: lab }) => {
  const highs = await loadHighs();
  expect(highs.solve((await lab.exported("LP as CPLEX LP")).toString()).ObjectiveValue).toBeCloseTo(
    179 / 6,
    6,
  );
  for (const line of readFileSync("tests/data/reference.jsonl", "utf8").split("\n").slice(0, 40)) {
    const { text, p, lp } = JSON.parse(line);
    const file = minsum(["convert", "-", "--to", "lp", "--p", String(p)], text);
    expect(highs.solve(file).ObjectiveValue / lp).toBeCloseTo(1, 5);
  }
});

test("hostile names stay text in every view and export", async ({ lab, page, context }) => {
  await lab.type(
    'vertices: "<img src=x onerror=alert(1)>" "=1+1" "$\\\\x*{"\n"</svg><script>": "=1+1" "$\\\\x*{" k=2\n"%&": "<img src=x onerror=alert(1)>" "=1+1"',
  );
  await lab.hasFigure("optimum", 3);
  for (const view of ["Incidence", "List", "Drawing"] as const) await lab.setView(view);
  for (let step = 0; step < 25; step++) {
    await lab.press("ArrowRight");
    await expect(page.locator("#app img, #app script")).toHaveCount(0);
  }
  expect((await lab.exported("Orders as CSV")).toString()).toContain(`"'=1+1"`);
  expect((await lab.exported("Cover times as CSV")).toString()).toContain(`"</svg><script>",2,2,1,`);
  expect((await lab.exported("Schedule as TikZ")).toString()).not.toContain("\\x*{");
  // A blank page, since the Lab's policy objects to the style element that holds a figure's font.
  const viewer = await context.newPage();
  for (const panel of ["Hypergraph", "Incidence", "Schedule", "Cost chart", "Draws"]) {
    const svg = (await lab.exported(`${panel} as SVG`)).toString();
    const tags = await viewer.evaluate(
      (svg) =>
        [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("*")].map(
          (element) => element.tagName,
        ),
      svg,
    );
    expect(
      tags.filter((tag) => !["svg", "title", "style", "g", "rect", "circle", "path", "text"].includes(tag)),
    ).toEqual([]);
    expect([tags.includes("text"), svg.includes("var(")]).toEqual([true, false]);
    const png = await lab.exported(`${panel} as PNG`);
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual([
      "PNG",
      Math.floor(3 * Number(/width="([\d.]+)"/.exec(svg)?.[1])),
    ]);
  }
});

test("a failed file's message goes with the next step, and its offer with the next instance", async ({
  lab,
  page,
}) => {
  await lab.upload("cut.hgr", "4 7\n1 2\n");
  await expect(page.getByRole("alert")).toBeVisible();
  await lab.button("Step forward").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByRole("combobox", { name: "Format" })).toBeVisible();
  await lab.example("Greedy loses");
  await expect(page.getByRole("combobox", { name: "Format" })).toHaveCount(0);
});
