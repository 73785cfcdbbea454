// What the browser tests share. Every test also fails on a console error or a request to another origin.
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

export { expect };

export const WORKED =
  "vertices: a b c d e f g\nA: a d w=2\nB: a b c g k=2 w=2\nC: a f g k=3\nD: e f w=3\nE: c d k=2 w=3\nF: f g w=3\n";
export const SEARCH =
  "vertices: wiki zoo photos dealer video review\nBuyers: review dealer k=2 w=5\nCurious: wiki review w=5\n" +
  "Owners: wiki dealer w=2\nFamilies: zoo photos k=2 w=3\nPupils: wiki photos video k=2\n";
export const PHONE = { width: 390, height: 844 };
export const corpus = process.env.MINSUM_CORPUS;

export interface Point {
  x: number;
  y: number;
}

export async function boxOf(element: Locator) {
  await expect(element).toBeAttached();
  const box = await element.boundingBox();
  if (!box) throw new Error(`${element} is not shown`);
  return box;
}

export async function middleOf(element: Locator) {
  const box = await boxOf(element);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export class Lab {
  constructor(readonly page: Page) {}

  async open(fragment = "") {
    await this.page.goto(`./${fragment}`);
    await this.ready();
    return this;
  }

  get text() {
    return this.page.getByRole("textbox", { name: "Hypergraph as text" });
  }

  get caption() {
    return this.page.locator("[aria-live]");
  }

  /** The button that names the open instance, and lists the others. */
  get instances() {
    return this.page.getByRole("button", { name: /Examples and saved work$/ });
  }

  get scrubber() {
    return this.page.getByRole("slider", { name: "Step", exact: true });
  }

  /** The main picture. */
  get picture() {
    return this.region("Stage").locator(".split > .canvas > svg");
  }

  region(name: string) {
    return this.page.getByRole("region", { name, exact: true });
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  ready() {
    return expect(this.page.locator("body")).toHaveAttribute("data-status", "ready", { timeout: 90_000 });
  }

  painted() {
    return this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }

  atStage(stage: string) {
    return expect(this.page.locator("body")).toHaveAttribute("data-stage", stage);
  }

  async figure(name: string) {
    return Number(await this.page.locator(`[data-figure=${name}][data-value]`).getAttribute("data-value"));
  }

  async hasFigure(name: string, value: number) {
    await expect.poll(() => this.figure(name)).toBeCloseTo(value, 3);
    await this.ready();
  }

  async type(text: string) {
    await this.text.fill(text);
    await this.text.blur();
  }

  upload(file: string, content?: string | Buffer) {
    const made =
      content === undefined ? file : { name: file, mimeType: "text/plain", buffer: Buffer.from(content) };
    return this.page.locator("input[type=file]").setInputFiles(made);
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Opens Settings, unless it is open. */
  async settings() {
    const button = this.button("Settings");
    if ((await button.getAttribute("aria-expanded")) === "false") await button.click();
    return this.page.getByRole("group", { name: "Settings" });
  }

  async setSpeed(speed: string) {
    await (await this.settings()).getByRole("combobox", { name: "Speed" }).selectOption(speed);
  }

  async setView(view: "Drawing" | "Incidence" | "List") {
    await this.page.getByRole("combobox", { name: "View" }).selectOption(view);
  }

  /** Chooses an example, "Blank canvas", "Generate…" or "Saved". */
  async choose(item: string | RegExp) {
    await this.instances.click();
    await this.page.locator(".instances .menu-list").getByRole("button", { name: item }).click();
  }

  async example(title: string) {
    await this.choose(title);
    await this.isOpen(title);
    return this;
  }

  async isOpen(title: string) {
    await expect(this.instances).toContainText(title);
    await this.ready();
  }

  async exampleTitles() {
    await this.instances.click();
    await expect(this.page.locator(".described b").first()).toBeVisible();
    const titles = await this.page.locator(".described b").allTextContents();
    await this.instances.click();
    return titles;
  }

  /** Goes from the first step to the last, and calls `look` at each. Returns how many there were. */
  async atEveryStep(look: (step: number) => Promise<unknown>) {
    await this.press("Home");
    await expect(this.scrubber).toHaveAttribute("aria-valuetext", /step 0 of/);
    const last = Number((await this.scrubber.getAttribute("aria-valuetext"))?.split(" of ").pop());
    expect(last).toBeGreaterThan(5);
    for (let step = 0; step <= last; step++) {
      await expect(this.scrubber).toHaveAttribute("aria-valuetext", new RegExp(`step ${step} of`));
      await look(step);
      await this.press("ArrowRight");
    }
    return last + 1;
  }

  /** With Predict on, steps forward until a question is asked. */
  async askForPrediction() {
    await expect(async () => {
      await this.button("Step forward").click();
      await expect(this.button("Show the step")).toBeVisible({ timeout: 1000 });
    }).toPass({ intervals: [0], timeout: 60_000 });
  }

  /** A figure on the ladder of costs, if it is drawn. */
  rung(figure: string) {
    return this.page.locator(".rung").filter({ has: this.page.locator(`[data-figure=${figure}]`) });
  }

  async share() {
    await this.pick("Share", "Link, embed or offline copy…");
  }

  /** The address of this picture, as Share gives it. */
  async link() {
    await this.share();
    const link = await this.page.getByRole("textbox", { name: "Link" }).inputValue();
    await this.button("Close").click();
    return link;
  }

  async pick(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole("button", { name: item }).click();
  }

  async exported(item: string) {
    const download = this.page.waitForEvent("download");
    await this.pick("Share", item);
    return readFileSync(await (await download).path());
  }

  async run() {
    return JSON.parse((await this.exported("Whole run as JSON")).toString());
  }

  center(name: string, role: "button" | "slider" | "group" = "button") {
    return middleOf(this.page.getByRole(role, { name, exact: true }));
  }

  /** Moves the pointer to a mark of a picture. Marks take no events themselves. */
  async pointAt(mark: Locator) {
    const { x, y } = await middleOf(mark);
    await this.page.mouse.move(x, y);
  }

  /** Touches the screen at the first frame's points, and moves through the others. Returns a way to go on. */
  async touch(...frames: Point[][]) {
    const session = await this.page.context().newCDPSession(this.page);
    const send = (type: "touchStart" | "touchMove" | "touchEnd", touchPoints: Point[]) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    for (const [index, points] of frames.entries()) await send(index ? "touchMove" : "touchStart", points);
    return { move: (point: Point) => send("touchMove", [point]), lift: () => send("touchEnd", []) };
  }

  async drag(...path: Point[]) {
    await this.page.mouse.move(path[0].x, path[0].y);
    await this.page.mouse.down();
    for (const { x, y } of path.slice(1)) await this.page.mouse.move(x, y, { steps: 3 });
    await this.page.mouse.up();
  }

  /** Waits until the address, and so storage too, has caught up with what `act` does. */
  async kept(act: () => Promise<unknown>) {
    await expect(this.page).toHaveURL(/stage=/);
    const before = this.page.url();
    await act();
    await expect(this.page).not.toHaveURL(before);
  }
}

export const test = base.extend<{ lab: Lab; worked: Lab; watch: undefined }>({
  watch: [
    async ({ context, baseURL }, use) => {
      const faults: string[] = [];
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("request", (request) => {
        const isOwn =
          request.url().startsWith(new URL(baseURL ?? "").origin) || /^(blob|data|file):/.test(request.url());
        if (!isOwn) faults.push(`request to ${request.url()}`);
      });
      await use(undefined);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  lab: async ({ page }, use) => use(await new Lab(page).open()),
  worked: async ({ lab }, use) => use(await lab.example("Worked example")),
});

export function minsum(args: string[], input = "") {
  return execFileSync("target/release/minsum", args, {
    input,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1e9,
  });
}

/** What the command line's `solve --json` gives for the instance `text`. */
export function solved(text: string, ...flags: (string | number)[]) {
  return JSON.parse(minsum(["solve", "-", "--json", ...flags.map(String)], text));
}
