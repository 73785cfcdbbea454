// Fails unless the site at the given address, and its single file, start and solve without an error.
import { chromium, expect } from "@playwright/test";
import { launchOptions } from "./chromium.ts";

const PATIENCE = 90_000;

const browser = await chromium.launch(launchOptions);
try {
  for (const file of ["", "minsum.html"]) {
    const page = await browser.newPage();
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.goto(new URL(file, process.argv[2]).href);
    await expect(page.locator("body")).toHaveAttribute("data-status", "ready", { timeout: PATIENCE });
    expect(faults).toEqual([]);
  }
} finally {
  await browser.close();
}
