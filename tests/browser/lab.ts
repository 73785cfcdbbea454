// What the browser tests share. Every test also fails on a console error or a request to another origin.
import { test as base, expect, type Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

export { expect };

export const WORKED =
  "vertices: a b c d e f g\nA: a d w=2\nB: a b c g k=2 w=2\nC: a f g k=3\nD: e f w=3\nE: c d k=2 w=3\nF: f g w=3\n";
export const corpus = process.env.MINSUM_CORPUS;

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

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  ready() {
    return expect(this.page.locator("body")).toHaveAttribute("data-status", "ready", { timeout: 90_000 });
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

  async setSpeed(speed: string) {
    await this.page.getByRole("combobox", { name: "Speed" }).selectOption(speed);
  }

  async pick(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole("button", { name: item }).click();
  }

  async exported(item: string) {
    const download = this.page.waitForEvent("download");
    await this.pick("Export", item);
    return readFileSync(await (await download).path());
  }

  async run() {
    return JSON.parse((await this.exported("Whole run as JSON")).toString());
  }

  async center(name: string, role: "button" | "slider" | "group" = "button") {
    const box = await this.page.getByRole(role, { name, exact: true }).boundingBox();
    if (!box) throw new Error(`${name} is not on the page`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  async drag(...path: { x: number; y: number }[]) {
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

export const test = base.extend<{ lab: Lab; watch: undefined }>({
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
});

export function minsum(args: string[], input = "") {
  return execFileSync("target/release/minsum", args, {
    input,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1e9,
  });
}
