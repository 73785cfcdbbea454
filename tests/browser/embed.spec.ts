// An embed as a course site has it: on another origin, in a sandbox, from a server that sends no special header.
import type { Page } from "@playwright/test";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import puppeteer from "puppeteer-core";
import { expect, type Lab, test as base } from "./lab.ts";

// The best order is a, b, c, which costs 5·1 + 2·3.
const INSTANCE = "A: a w=5\nB: b c k=2 w=2";
const OPTIMUM = "[data-figure=optimum][data-value='11']";

const test = base.extend<{ publish: (snippet: string) => string; visitor: Page }>({
  // eslint-disable-next-line no-empty-pattern
  publish: async ({}, use) => {
    let body = "";
    const server = createServer((_, response) =>
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(body),
    );
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    await use((snippet) => {
      body = `<!doctype html><link rel="icon" href="data:,"><h1>Week 3</h1>${snippet}`;
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    });
    server.close();
  },
  // A page of its own, since the lab's may not visit another origin.
  visitor: async ({ browser }, use) => {
    const page = await browser.newPage();
    await use(page);
    await page.close();
  },
});

async function embedCode(lab: Lab) {
  await lab.type(INSTANCE);
  await lab.ready();
  await lab.share();
  return lab.page.getByRole("textbox", { name: "Embed code" }).inputValue();
}

async function playToTheEnd(visitor: Page) {
  const embed = visitor.frameLocator("iframe");
  await expect(embed.locator("body")).toHaveAttribute("data-status", "ready");
  await embed.getByRole("button", { name: "5 Final order σ" }).click();
  await expect(embed.locator("body")).toHaveAttribute("data-stage", "sigma");
  await expect(embed.locator(OPTIMUM)).toBeAttached();
  return embed;
}

test("the embed code works in a sandbox on another origin, without an error", async ({
  lab,
  publish,
  visitor,
}) => {
  const faults: string[] = [];
  const requests: string[] = [];
  visitor.on("pageerror", (error) => faults.push(error.message));
  visitor.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  visitor.on("request", (request) => request.url().startsWith("http") && requests.push(request.url()));
  await visitor.goto(publish(await embedCode(lab)));
  await expect(visitor.locator("iframe")).toHaveAttribute("sandbox", "allow-scripts");
  const embed = await playToTheEnd(visitor);

  const frame = visitor.frames()[1];
  await expect(frame.evaluate("localStorage")).rejects.toThrow("SecurityError");
  // The address is written when storage would be, so any complaint about either has been made by then.
  await expect.poll(() => frame.evaluate("location.hash")).toContain("stage=sigma");
  await expect(embed.getByRole("alert")).toHaveCount(0);
  await expect(embed.getByText(/storage/i)).toHaveCount(0);
  expect(requests.map((address) => address.split("/").pop())).toEqual(["", "minsum.html"]);
  expect(faults).toEqual([]);
});

test("an embed works where the history refuses to be written", async ({ lab, publish, visitor }) => {
  const faults: string[] = [];
  visitor.on("pageerror", (error) => faults.push(error.message));
  await visitor.addInitScript(() => {
    History.prototype.replaceState = History.prototype.pushState = () => {
      Object.assign(window, { wasRefused: true });
      throw new DOMException("refused on purpose", "SecurityError");
    };
  });
  await visitor.goto(publish(await embedCode(lab)));
  await expect.poll(() => visitor.frames()[1].evaluate("window.wasRefused")).toBe(true);
  const embed = await playToTheEnd(visitor);
  await expect(embed.getByRole("alert")).toHaveCount(0);
  expect(faults).toEqual([]);
});

test("an embed that names the served page still works when a course site adds a sandbox", async ({
  lab,
  publish,
  visitor,
}) => {
  const snippet = await embedCode(lab);
  expect(snippet).toContain("/minsum.html#");
  await visitor.goto(publish(snippet.replace("/minsum.html#", "/#")));
  await playToTheEnd(visitor);
});

test("the embed code works in Firefox", async ({ lab, publish }) => {
  const course = publish(await embedCode(lab));
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(course);
    const frame = await page.waitForFrame((frame) => frame.url().includes("minsum.html"));
    await frame.waitForSelector("body[data-status=ready]");
    await frame.$eval(".stages .sigma", (button) => (button as HTMLElement).click());
    await frame.waitForSelector("body[data-stage=sigma]");
    await frame.waitForSelector(OPTIMUM);
  } finally {
    await browser.close();
  }
});
