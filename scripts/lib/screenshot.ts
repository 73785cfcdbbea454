import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.ts";
import { serveSite } from "./static-server.ts";

const site = await serveSite(0);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
// The page draws its seed at random; this makes it the same every time.
await page.addInitScript("crypto.getRandomValues = (bytes) => bytes.fill(3)");
await page.goto(site.address);
await page.locator("body[data-status=ready]").waitFor();
await page.keyboard.press("4");
await page.locator("body[data-stage=tau]").waitFor();
await page.evaluate("document.fonts.ready");
await page.screenshot({ path: "docs/lab.png" });
await browser.close();
site.close();
