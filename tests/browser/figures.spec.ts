// Exported figures carry the page's font, so they do not depend on those of the machine.
import type { Page } from "@playwright/test";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Lab, test } from "./lab.ts";

const SYMBOLS = "αβστ×≤≥−…½⅓⅔·′÷→";

/** For each text of the page, whether every glyph came from a font that the page brought. */
async function usesOwnFont(page: Page) {
  await page.evaluate(() => document.fonts.ready);
  const session = await page.context().newCDPSession(page);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  const { root } = await session.send("DOM.getDocument");
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector: "text" });
  const answers = [];
  for (const nodeId of nodeIds) {
    const { fonts } = await session.send("CSS.getPlatformFontsForNode", { nodeId });
    answers.push(fonts.length > 0 && fonts.every((font) => font.isCustomFont));
  }
  return answers;
}

/** The number of bytes in which the pixels of two images differ, at the size of the first. */
function difference(page: Page, addresses: string[]) {
  return page.evaluate(async (addresses) => {
    const images = addresses.map((src) => Object.assign(new Image(), { src }));
    await Promise.all(images.map((image) => image.decode()));
    const { width, height } = images[0];
    const [first, second] = images.map((image) => {
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      const context = canvas.getContext("2d") as CanvasRenderingContext2D;
      context.drawImage(image, 0, 0, width, height);
      return context.getImageData(0, 0, width, height).data;
    });
    return first.filter((byte, index) => Math.abs(byte - second[index]) > 64).length;
  }, addresses);
}

for (const site of ["./", "minsum.html"]) {
  test(`an SVG from ${site} is set in its own font, which has the symbols`, async ({
    page,
    context,
  }, info) => {
    const lab = await new Lab(page).open(site);
    const svg = (await lab.exported("Hypergraph as SVG")).toString();
    const file = info.outputPath("figure.svg");
    writeFileSync(file, svg.replace("</svg>", `<text y="20">${SYMBOLS}</text></svg>`));
    const viewer = await context.newPage();
    await viewer.goto(pathToFileURL(file).href);
    const answers = await usesOwnFont(viewer);
    expect(answers.length).toBeGreaterThan(5);
    expect(answers).not.toContain(false);
  });

  test(`a PNG from ${site} is set in the same font`, async ({ page, context }) => {
    const lab = await new Lab(page).open(site);
    const svg = (await lab.exported("Hypergraph as SVG")).toString();
    const png = `data:image/png;base64,${(await lab.exported("Hypergraph as PNG")).toString("base64")}`;
    const viewer = await context.newPage();
    const differenceFrom = (svg: string) =>
      difference(viewer, [png, `data:image/svg+xml,${encodeURIComponent(svg)}`]);
    const inAnotherFont = await differenceFrom(svg.replace('font-family="Inter, ', 'font-family="'));
    expect(await differenceFrom(svg)).toBeLessThan(inAnotherFont / 10);
  });
}

test("a figure is still saved when its font cannot be fetched, and the page says so", async ({
  lab,
  page,
}) => {
  await page.evaluate("window.fetch = () => Promise.reject(new TypeError('offline')); 0");
  expect((await lab.exported("Hypergraph as SVG")).toString()).toContain("<text");
  await expect(page.getByRole("alert")).toContainText("without its font");
});
