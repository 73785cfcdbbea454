import { chromium } from "@playwright/test";
import { cpus } from "node:os";
import { launchOptions } from "../scripts/lib/chromium.ts";
import { serveSite } from "../scripts/lib/static-server.ts";
import { dice, frames, reading, redraw, weight } from "./page.ts";
import { large, solver } from "./solver.ts";

const wanted = process.argv.slice(2);
const site = await serveSite(0);
const browser = await chromium.launch(launchOptions);
console.log(`Chromium ${browser.version()}, ${String(cpus().length)} × ${cpus()[0]?.model ?? "unknown"}`);
for (const [name, section] of Object.entries({ solver, large, redraw, frames, dice, reading, weight })) {
  if (wanted.length === 0 || wanted.includes(name)) await section({ browser, address: site.address });
}
await browser.close();
site.close();
